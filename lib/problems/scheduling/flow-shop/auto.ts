import { FEW_OBJECTS, generalAuto } from "../../../search/algorithms/auto.ts";
import { nehSolution } from "../../../search/algorithms/neh.ts";
import type { Scored, Search, Steps } from "../../../search/interfaces.ts";
import { bestOf, Recent } from "../../../search/solutions.ts";
import type { TimeScale } from "../time-scale.ts";
import { type BeamStyle, PROVING, WITH_SETUPS, WITHOUT_SETUPS } from "./beam-style.ts";
import { BEAM_WORDS, beamSearch, widestBeam } from "./beam.ts";
import type { FlowShop } from "./flow-shop.ts";
import { Greedy, type Work } from "./greedy.ts";
import { fitsKernel, Kernel, LONGEST_HORIZON } from "./kernel.ts";
import { Line } from "./line.ts";

/** The beam's evaluations for each of the iterated greedy's. */
const BEAM_RATIO = 2;
const WIDENING = 3;
/** The width of a pass that tries for a proof, as a share of the pass before it. */
const PROVING_SHARE = 0.1;
/** The share of the budget by which the last beam should have ended, so that its order can be polished. */
const BEAM_DEADLINE = 0.9;

/**
 * The flow shop's `auto`. From NEH's order, rounds of iterated greedy take turns with slices of ever wider beam searches.
 * The first sharpens the limit that the second prunes by, and goes on from any better order that the second finds.
 */
export function* auto(search: Search, flowShop: FlowShop, timeScale: TimeScale): Steps {
  const { problem, random, starts } = search;
  if (problem.size <= FEW_OBJECTS) return yield* generalAuto(search);
  // Times that the kernel cannot hold are rounded. Its makespans then steer the search, but are not reported.
  const exact = fitsKernel(timeScale);
  const scale = exact ? 1 : LONGEST_HORIZON / timeScale.horizon;
  const line = new Line(flowShop, (time) => Math.floor(scale * timeScale.ticks(time)));
  const kernel = new Kernel(line, BEAM_WORDS);
  const inTicks = ({ order }: Scored): Scored => ({ order, cost: kernel.makespan(order) });
  const inTime = ({ order, cost }: Scored): Scored =>
    exact ? { order, cost: timeScale.time(cost) } : search.evaluate([order])[0];

  let current = inTicks(bestOf([...starts, yield* nehSolution(search)]));
  let least = current.cost;
  function report(found: Scored): void {
    if (found.cost >= least) return;
    least = found.cost;
    search.offer(inTime(found));
  }

  /** One pass. Returns whether it has settled the optimum. */
  function* sweep(style: BeamStyle, width: number): Work<boolean> {
    // Drawn by lot, so that passes of one width, and the threads, differ.
    const idleWeight = style.idleWeight * (0.6 + 0.8 * random.next());
    const { best, complete } = yield* beamSearch(kernel, { ...style, width, idleWeight, limit: () => least });
    if (best && best.cost < least) report(current = best);
    return complete;
  }

  function* beams(): Work<void> {
    for (let width = 1; width > 0;) {
      const started = search.progress();
      // The bound knows none of the setups to come, so with them it is too weak to choose a side by.
      const settled = line.hasSetups
        ? yield* sweep(WITH_SETUPS, width)
        : (yield* sweep(WITHOUT_SETUPS, width)) || (yield* sweep(PROVING, Math.ceil(PROVING_SHARE * width)));
      if (settled) return exact ? search.prove(timeScale.time(least)) : undefined;
      width = Math.min(widestBeam(kernel), nextWidth(width, { started, ended: search.progress() }));
    }
  }

  const greedy = new Greedy(line, { kernel, random, report });
  const recent = new Recent();
  const beam = beams();
  let owed = 0;
  while (true) {
    const round = yield* perform(search, greedy.round(current));
    current = round.value!;
    owed += BEAM_RATIO * round.spent;
    owed -= (yield* perform(search, beam, owed)).spent;
    const shown = inTime(current);
    const next = yield* recent.review(shown);
    if (next !== shown) report(current = inTicks(next));
  }
}

/** Goes on with some work until it ends or has used its allowance. */
function* perform<Value>(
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

/** A wider beam, or the widest that ends in time if there is no room for two more; 0 if that is not worth a pass. */
function nextWidth(width: number, { started, ended }: { started: number; ended: number }): number {
  const room = (BEAM_DEADLINE - ended) / Math.max(ended - started, 1e-9);
  if (room < 0.5) return 0;
  return Math.floor(width * (room < 3 * WIDENING ? room : WIDENING));
}
