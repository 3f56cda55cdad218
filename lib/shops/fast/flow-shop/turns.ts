import type { Scored, Search, Steps } from "../../../search/interfaces.ts";
import { Recent } from "../../../search/solutions.ts";
import type { ShopModel } from "../../model/shop-model.ts";
import type { TimeScale } from "../../model/time-scale.ts";
import { Greedy, type GreedyStyle, type Work } from "./greedy.ts";
import { fitsKernel, type Kernel, MAX_HORIZON } from "./kernel.ts";
import { FlowTables } from "./tables.ts";

/** What iterated greedy and a beam search share while they take turns on a flow shop. Its costs are in the kernel's ticks. */
export class Turns {
  /** Times that the kernel cannot hold are rounded. Its makespans then steer the search, but are not reported. */
  readonly exact: boolean;
  readonly tables: FlowTables;
  readonly kernel: Kernel;
  /** The solution that iterated greedy goes on from. A beam may replace it. */
  current: Scored | undefined;
  bestCost: number = Infinity;
  readonly #search: Search;
  readonly #timeScale: TimeScale;

  constructor(search: Search, model: ShopModel, kernelFor: (tables: FlowTables) => Kernel) {
    this.#search = search;
    this.#timeScale = model.timeScale;
    this.exact = fitsKernel(model.timeScale);
    this.tables = new FlowTables(model, this.exact ? 1 : MAX_HORIZON / model.timeScale.horizon);
    this.kernel = kernelFor(this.tables);
  }

  inTicks({ order }: Pick<Scored, "order">): Scored {
    return { order, cost: this.kernel.value(order) };
  }

  /** Offers a solution to the search if it is the best so far. */
  report(found: Scored): void {
    if (found.cost >= this.bestCost) return;
    this.bestCost = found.cost;
    this.#search.offer(this.#inTime(found));
  }

  /** Goes on from `current`, which must be set. The beam gets `ratio` evaluations for each of iterated greedy's. */
  *run(beam: Work<unknown>, { ratio, style }: { ratio: number; style?: GreedyStyle }): Steps {
    const search = this.#search, { kernel, tables } = this;
    const greedy = new Greedy(tables, { kernel, random: search.random, report: (found) => this.report(found), style });
    const recent = new Recent();
    let beamAllowance = 0;
    while (true) {
      const round = yield* perform(search, greedy.round(this.current!));
      this.current = round.value!;
      beamAllowance += ratio * round.spent;
      beamAllowance -= (yield* perform(search, beam, beamAllowance)).spent;
      const shown = this.#inTime(this.current);
      const next = yield* recent.review(shown);
      if (next !== shown) this.report(this.current = this.inTicks(next));
    }
  }

  #inTime({ order, cost }: Scored): Scored {
    return this.exact ? { order, cost: this.#timeScale.time(cost) } : this.#search.evaluate([order])[0];
  }
}

/** Continues some work until it ends or has used its allowance. */
export function* perform<Value>(
  search: Search,
  work: Work<Value>,
  allowance = Infinity,
): Steps<{ value?: Value; spent: number }> {
  let spent = 0;
  while (spent < allowance) {
    const step = work.next();
    if (step.done) return { value: step.value, spent };
    search.spend(step.value);
    spent += step.value;
    yield [];
  }
  return { spent };
}
