import { FEW_OBJECTS, generalAuto } from "../../../search/algorithms/auto.ts";
import type { Scored, Search, Steps } from "../../../search/interfaces.ts";
import { bestOf, Recent } from "../../../search/solutions.ts";
import type { ShopModel } from "../../model/shop-model.ts";
import { perform } from "../flow-shop/auto.ts";
import { Greedy, type GreedyStyle } from "../flow-shop/greedy.ts";
import { fitsKernel, Kernel, MAX_HORIZON } from "../flow-shop/kernel.ts";
import { FlowTables } from "../flow-shop/tables.ts";
import { learningPasses } from "./passes.ts";

const STYLE: GreedyStyle = { removals: 5, removedRun: 2, movedRun: 2, temperature: 0.03 };
/** The beam's evaluations for each of the iterated greedy's. */
const BEAM_RATIO = 3;
/** Iterated greedy goes on from a beam's order unless that is worse than its own by more than this share. */
const TOLERANCE = 0.007;

/** The blocking flow shop's `auto`. Rounds of iterated greedy take turns with slices of ever wider beam searches. */
export function* auto(search: Search, model: ShopModel): Steps {
  const { problem, random, starts } = search, { timeScale } = model;
  // The first beam has no order to show before it has scored half of this many.
  const hasTinyBudget = (search.limits.evaluations ?? Infinity) < problem.size * problem.size;
  if (problem.size <= FEW_OBJECTS || hasTinyBudget) return yield* generalAuto(search);
  // Times that the kernel cannot hold are rounded. Its makespans then steer the search, but are not reported.
  const exact = fitsKernel(timeScale);
  const tables = new FlowTables(model, exact ? 1 : MAX_HORIZON / timeScale.horizon);
  const kernel = new Kernel(tables, 0, { isBlocking: true });
  const inTicks = ({ order }: Pick<Scored, "order">): Scored => ({ order, cost: kernel.value(order) });
  const inTime = ({ order, cost }: Scored): Scored =>
    exact ? { order, cost: timeScale.time(cost) } : search.evaluate([order])[0];
  let bestCost = Infinity;
  function report(found: Scored): void {
    if (found.cost >= bestCost) return;
    bestCost = found.cost;
    search.offer(inTime(found));
  }

  let current = starts.length > 0 ? bestOf(starts.map(inTicks)) : undefined;
  const beam = learningPasses(tables, random, (order) => {
    const found = inTicks({ order });
    if (!current || found.cost < (1 + TOLERANCE) * current.cost) report(current = found);
  });
  while (!current) yield* perform(search, beam, 1);
  const greedy = new Greedy(tables, { kernel, random, report, style: tables.hasSetups ? undefined : STYLE });
  const recent = new Recent();
  for (let beamAllowance = 0;;) {
    const round: { value?: Scored; spent: number } = yield* perform(search, greedy.round(current));
    current = round.value!;
    beamAllowance += BEAM_RATIO * round.spent;
    beamAllowance -= (yield* perform(search, beam, beamAllowance)).spent;
    const shown = inTime(current);
    const next = yield* recent.review(shown);
    if (next !== shown) report(current = inTicks(next));
  }
}
