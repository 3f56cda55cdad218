import { mean } from "simple-statistics";
import type { Order } from "../../../../core/order.ts";
import { FEW_OBJECTS, generalAuto } from "../../../../search/algorithms/auto.ts";
import type { Scored, Search, Steps } from "../../../../search/interfaces.ts";
import { Phase, type Range, valueAt } from "../../../../search/local/phase.ts";
import { bestOf, Recent } from "../../../../search/solutions.ts";
import type { ObjectiveFunction } from "../../../model/objectives.ts";
import type { ShopModel } from "../../../model/shop-model.ts";
import { priorityOrders } from "../../../model/priorities.ts";
import { nextWidth } from "../auto.ts";
import { perform } from "../turns.ts";
import { fitsKernel, MAX_HORIZON } from "../kernel.ts";
import { FlowTables } from "../tables.ts";
import { forwardBeam, widestForwardBeam } from "./beam.ts";
import { annealerFor } from "./kernel.ts";

// The settings were tuned on shops from Taillard's generator with other seeds than his.
const MOVES_PER_GENERATION = 2000;
const BEAM_SHARE = 0.6;
/** The beam treats all jobs as if they will be late. Where fewer are, annealing alone does better. */
const MIN_SHARE_LATE = 0.75;
/** The most places that a move spans. */
const REACH = 30;
/** The temperature falls over so many moves at most. It then rises again, and the search goes on from its best order. */
const MOVES_PER_SQUARED_JOB = 10_000;
/** For a count these are numbers of jobs, and otherwise multiples of `temperatureUnit`. */
const TEMPERATURES: Readonly<Record<ObjectiveFunction["combine"], Range>> = {
  sum: [5, 0.35],
  max: [0.15, 0.03],
  count: [0.15, 0.015],
};
/** The beam's order is good already, and the full temperature would destroy it. */
const AFTER_BEAM: Range = [0.5, 0.1];

/**
 * The flow shop's `auto` for every objective but the makespan without releases. It anneals the best order that a
 * dispatching rule gives or, for a sum without weights, that ever wider beam searches give.
 */
export function* autoForOtherObjectives(search: Search, model: ShopModel): Steps {
  const { shop, timeScale, objective } = model;
  const { problem: { size }, random, starts } = search;
  if (size <= FEW_OBJECTS) return yield* generalAuto(search);
  // Times that the kernel cannot hold are rounded. Its values only steer the search, and are never reported.
  const scale = fitsKernel(timeScale) ? 1 : MAX_HORIZON / timeScale.horizon;
  const tables = new FlowTables(model, scale);
  let best = bestOf([...starts, ...search.evaluate(priorityOrders(shop, objective))]);
  const score = (order: Order): Scored => {
    const [scored] = search.evaluate([order]);
    best = bestOf([best, scored]);
    return scored;
  };

  const annealer = annealerFor(tables, objective, { scale, random });
  const dues = objective.from.map((from) => scale * Math.min(from, timeScale.horizon));
  let beamed = objective.combine === "sum" && !tables.hasSetups && !objective.hasReleases &&
    objective.weights.every((weight) => weight === objective.weights[0]);
  for (let width = 1, widest = 0; beamed && width > widest;) {
    const started = search.progress();
    yield [score((yield* perform(search, forwardBeam(tables, dues, width))).value!)];
    annealer.start(best.order);
    beamed = annealer.lateWeight() >= MIN_SHARE_LATE * size * objective.weights[0];
    widest = width;
    const wanted = nextWidth(width, { started, ended: search.progress(), deadline: BEAM_SHARE });
    width = Math.min(widestForwardBeam(tables), wanted);
  }

  const unit = temperatureUnit(tables, objective);
  const recent = new Recent();
  for (let fresh = !beamed;; fresh = true) {
    const temperatures = fresh ? TEMPERATURES[objective.combine] : AFTER_BEAM;
    const phase = new Phase(search, { share: 1, maxSteps: MOVES_PER_SQUARED_JOB * size * size });
    annealer.start(best.order);
    let lowest = annealer.bestValue();
    do {
      search.spend(MOVES_PER_GENERATION);
      phase.steps += MOVES_PER_GENERATION;
      annealer.anneal(
        MOVES_PER_GENERATION,
        unit(annealer.lateWeight()) * valueAt(temperatures, phase.done()),
        Math.min(size, REACH),
      );
      if (annealer.bestValue() < lowest) score(annealer.best());
      lowest = annealer.bestValue();
      const shown = score(annealer.order());
      const next = yield* recent.review(shown);
      if (next !== shown) annealer.start(next.order);
    } while (phase.done() < 1);
  }
}

/** The mean time of an operation. In a sum it grows with the weight of the late jobs, since a move delays more of them. */
export function temperatureUnit(
  { times, setups }: FlowTables,
  { combine, weights }: ObjectiveFunction,
): (lateWeight: number) => number {
  const meanTime = mean(Array.from(times)) + mean(Array.from(setups));
  if (combine !== "sum") return () => combine === "max" ? meanTime : 1;
  const meanWeight = mean(Array.from(weights));
  return (lateWeight) => meanTime * Math.sqrt(meanWeight * Math.max(lateWeight, meanWeight) / 40);
}
