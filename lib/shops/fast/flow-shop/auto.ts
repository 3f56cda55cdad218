import { FEW_OBJECTS, generalAuto } from "../../../search/algorithms/auto.ts";
import { nehSolution } from "../../../search/algorithms/neh.ts";
import type { Scored, Search, Steps } from "../../../search/interfaces.ts";
import { bestOf, Recent } from "../../../search/solutions.ts";
import type { ShopModel } from "../../model/shop-model.ts";
import { BEAM_WORDS, beamSearch, type BeamStyle, PROVING, widestBeam, WITH_SETUPS } from "./beam.ts";
import { styleFor, varied } from "./beam-guide.ts";
import { FastBeam, NODE_OVERHEAD } from "./fast-beam.ts";
import { Greedy, type Work } from "./greedy.ts";
import { fitsKernel, Kernel, MAX_HORIZON } from "./kernel.ts";
import { FlowTables } from "./tables.ts";

/** The beam's evaluations for each of the iterated greedy's. Those without setups take far less time, if a node has many children. */
const BEAM_RATIO = { withSetups: 2, without: 12 };
const WIDENING = 3;
/** How far a pass strays from the usual style. It strays further after a pass that has found nothing better. */
const SPREAD = { usual: 0.15, afterFailure: 1 };
/** The width of a pass that tries for a proof, as a share of the pass before it. */
const PROVING_SHARE = 0.02;
/** The share of the budget by which the last beam should have ended, so that its order can be improved. */
const BEAM_DEADLINE = 0.9;
/** A pass without setups narrows if it would otherwise end after this share. */
const FAST_DEADLINE = 0.95;

/**
 * The flow shop's `auto`. From NEH's order, rounds of iterated greedy take turns with slices of ever wider beam searches.
 * Iterated greedy lowers the limit that the beam prunes by, and continues from any better order that the beam finds.
 */
export function* auto(search: Search, model: ShopModel): Steps {
  const { problem, random, starts } = search, { timeScale } = model;
  if (problem.size <= FEW_OBJECTS) return yield* generalAuto(search);
  // Times that the kernel cannot hold are rounded. Its makespans then steer the search, but are not reported.
  const exact = fitsKernel(timeScale);
  const scale = exact ? 1 : MAX_HORIZON / timeScale.horizon;
  const tables = new FlowTables(model, scale);
  const kernel = new Kernel(tables, BEAM_WORDS);
  const inTicks = ({ order }: Scored): Scored => ({ order, cost: kernel.value(order) });
  const inTime = ({ order, cost }: Scored): Scored =>
    exact ? { order, cost: timeScale.time(cost) } : search.evaluate([order])[0];

  // NEH works on the kernel's makespans, since a shop that was given as a flexible one has no fast insertions.
  const inKernel: Search = {
    ...search,
    problem: {
      size: problem.size,
      cost: (order) => kernel.value(order),
      insertions: (partial, job) => kernel.insertions(partial, job),
    },
    offer: ({ order, cost }) => search.offer({ order, cost: exact ? timeScale.time(cost) : problem.cost(order) }),
  };
  let current = bestOf([...starts.map(inTicks), yield* nehSolution(inKernel)]);
  let bestCost = current.cost;
  function report(found: Scored): void {
    if (found.cost >= bestCost) return;
    bestCost = found.cost;
    search.offer(inTime(found));
  }

  /** One pass. Returns whether it has proved the optimum. */
  function* beamPass(style: BeamStyle, width: number): Work<boolean> {
    // Random, so that passes of equal width, and parallel searches, differ.
    const idleWeight = style.idleWeight * (0.6 + 0.8 * random.next());
    const { best, complete } = yield* beamSearch(kernel, { ...style, width, idleWeight, limit: () => bestCost });
    if (best && best.cost < bestCost) report(current = best);
    return complete;
  }

  const fast = tables.hasSetups || bestCost === 0 ? undefined : new FastBeam(tables);
  const usual = styleFor(tables.machines);
  let hasFailed = false;
  /** Returns whether a pass has proved the optimum. */
  function* passes(width: number): Work<boolean> {
    // The bound ignores future setups, so with setups it is too weak to choose a side by.
    if (!fast) return yield* beamPass(WITH_SETUPS, width);
    const style = varied(usual, hasFailed ? SPREAD.afterFailure : SPREAD.usual, random);
    const order = yield* fast.pass({
      width,
      style,
      limit: () => bestCost,
      left: () => FAST_DEADLINE - search.progress(),
    });
    const found = order && inTicks({ order, cost: NaN });
    hasFailed = !(found && found.cost < bestCost);
    if (!hasFailed) report(current = found!);
    const narrow = Math.min(widestBeam(kernel), Math.floor(PROVING_SHARE * width));
    return narrow > 0 && (yield* beamPass(PROVING, narrow));
  }

  function* beams(): Work<void> {
    for (let width = 1; width > 0;) {
      const started = search.progress();
      if (yield* passes(width)) return exact ? search.prove(timeScale.time(bestCost)) : undefined;
      width = Math.min(fast?.widest ?? widestBeam(kernel), nextWidth(width, { started, ended: search.progress() }));
    }
  }

  const greedy = new Greedy(tables, { kernel, random, report });
  const recent = new Recent();
  const beam = beams();
  const ratio = fast ? BEAM_RATIO.without * problem.size / (problem.size + 2 * NODE_OVERHEAD) : BEAM_RATIO.withSetups;
  let beamAllowance = 0;
  while (true) {
    const round = yield* perform(search, greedy.round(current));
    current = round.value!;
    beamAllowance += ratio * round.spent;
    beamAllowance -= (yield* perform(search, beam, beamAllowance)).spent;
    const shown = inTime(current);
    const next = yield* recent.review(shown);
    if (next !== shown) report(current = inTicks(next));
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

/**
 * The next width: `WIDENING` times more or, if only one more pass fits, the widest that ends in time. 0 if none fits.
 */
export function nextWidth(
  width: number,
  { started, ended, deadline = BEAM_DEADLINE }: { started: number; ended: number; deadline?: number },
): number {
  const room = (deadline - ended) / Math.max(ended - started, 1e-9);
  if (room < 0.5) return 0;
  return Math.floor(width * (room < 3 * WIDENING ? room : WIDENING));
}
