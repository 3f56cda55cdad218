import { FEW_OBJECTS, generalAuto } from "../../../search/algorithms/auto.ts";
import { nehSolution } from "../../../search/algorithms/neh.ts";
import type { Search, Steps } from "../../../search/interfaces.ts";
import { bestOf } from "../../../search/solutions.ts";
import type { ShopModel } from "../../model/shop-model.ts";
import { BEAM_WORDS, beamSearch, type BeamStyle, PROVING, widestBeam, WITH_SETUPS } from "./beam.ts";
import { styleFor, varied } from "./beam-guide.ts";
import { FastBeam, NODE_OVERHEAD } from "./fast-beam.ts";
import type { Work } from "./greedy.ts";
import { Kernel } from "./kernel.ts";
import { Turns } from "./turns.ts";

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
  const turns = new Turns(search, model, (tables) => new Kernel(tables, BEAM_WORDS));
  const { exact, tables, kernel } = turns;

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
  turns.current = bestOf([...starts.map((start) => turns.inTicks(start)), yield* nehSolution(inKernel)]);
  turns.bestCost = turns.current.cost;

  /** One pass. Returns whether it has proved the optimum. */
  function* beamPass(style: BeamStyle, width: number): Work<boolean> {
    // Random, so that passes of equal width, and parallel searches, differ.
    const idleWeight = style.idleWeight * (0.6 + 0.8 * random.next());
    const { best, complete } = yield* beamSearch(kernel, { ...style, width, idleWeight, limit: () => turns.bestCost });
    if (best && best.cost < turns.bestCost) turns.report(turns.current = best);
    return complete;
  }

  const fast = tables.hasSetups || turns.bestCost === 0 ? undefined : new FastBeam(tables);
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
      limit: () => turns.bestCost,
      left: () => FAST_DEADLINE - search.progress(),
    });
    const found = order && turns.inTicks({ order });
    hasFailed = !(found && found.cost < turns.bestCost);
    if (!hasFailed) turns.report(turns.current = found!);
    const narrow = Math.min(widestBeam(kernel), Math.floor(PROVING_SHARE * width));
    return narrow > 0 && (yield* beamPass(PROVING, narrow));
  }

  function* beams(): Work<void> {
    for (let width = 1; width > 0;) {
      const started = search.progress();
      if (yield* passes(width)) return exact ? search.prove(timeScale.time(turns.bestCost)) : undefined;
      width = Math.min(fast?.widest ?? widestBeam(kernel), nextWidth(width, { started, ended: search.progress() }));
    }
  }

  const ratio = fast ? BEAM_RATIO.without * problem.size / (problem.size + 2 * NODE_OVERHEAD) : BEAM_RATIO.withSetups;
  yield* turns.run(beams(), { ratio });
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
