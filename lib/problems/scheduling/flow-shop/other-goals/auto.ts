import { mean } from "simple-statistics";
import type { Order } from "../../../../core/order.ts";
import { FEW_OBJECTS, generalAuto } from "../../../../search/algorithms/auto.ts";
import type { Scored, Search, Steps } from "../../../../search/interfaces.ts";
import { Phase, type Range, valueAt } from "../../../../search/local/phase.ts";
import { bestOf, Recent } from "../../../../search/solutions.ts";
import type { ShopModel } from "../../objectives.ts";
import { ruleOrders } from "../../shop-problem.ts";
import { TUNE } from "../../tune.ts";
import { nextWidth, perform } from "../auto.ts";
import type { FlowShop } from "../flow-shop.ts";
import { fitsKernel, MAX_HORIZON } from "../kernel.ts";
import { Line } from "../line.ts";
import { forwardBeam, widestForwardBeam } from "./beam.ts";
import { annealerFor } from "./kernel.ts";

const MOVES_PER_GENERATION = 2000;

/**
 * The flow shop's `auto` for every objective but the makespan without releases. It anneals the best order that a
 * dispatching rule gives or, for the plain total flow time, that ever wider beam searches give.
 */
export function* autoForGoal(search: Search, flowShop: FlowShop, { shop, timeScale, goal }: ShopModel): Steps {
  const { problem: { size }, random, starts } = search;
  if (size <= FEW_OBJECTS) return yield* generalAuto(search);
  // Times that the kernel cannot hold are rounded. Its values only steer the search, and are never reported.
  const scale = fitsKernel(timeScale) ? 1 : MAX_HORIZON / timeScale.horizon;
  const line = new Line(flowShop, (time) => Math.floor(scale * timeScale.ticks(time)));
  let best = bestOf([...starts, ...search.evaluate(ruleOrders(shop, goal))]);
  const score = (order: Order): Scored => {
    const [scored] = search.evaluate([order]);
    best = bestOf([best, scored]);
    return scored;
  };

  const suitsBeam = goal.combine === "sum" && !line.hasSetups && goal.from.every((from) => from === 0) &&
    !goal.hasReleases &&
    goal.weights.every((weight) => weight === goal.weights[0]);
  if (suitsBeam && TUNE.beam > 0) {
    for (let width = 1, widest = 0; width > widest;) {
      const started = search.progress();
      yield [score((yield* perform(search, forwardBeam(line, width, 1))).value!)];
      widest = width;
      width = Math.min(
        widestForwardBeam(line),
        nextWidth(width, { started, ended: search.progress(), deadline: TUNE.beam }),
      );
    }
  }

  const annealer = annealerFor(line, goal, { scale, random });
  const meanTime = mean(Array.from(line.times)) + mean(Array.from(line.setups));
  const unit = goal.combine === "count"
    ? 0.3
    : goal.combine === "max"
    ? 0.15 * meanTime
    : meanTime * mean(Array.from(goal.weights)) * Math.exp((TUNE.pow ?? 0.5) * Math.log(size / 50));
  const recent = new Recent();
  for (let fresh = !suitsBeam;; fresh = true) {
    const temperatures: Range = [fresh ? TUNE.t0 : TUNE.b0, TUNE.t1];
    const phase = new Phase(search, { share: 1, maxSteps: TUNE.cycle * size * size });
    annealer.start(best.order);
    let lowest = annealer.bestValue();
    do {
      search.spend(MOVES_PER_GENERATION);
      phase.steps += MOVES_PER_GENERATION;
      annealer.anneal(MOVES_PER_GENERATION, unit * valueAt(temperatures, phase.done()), Math.min(size, TUNE.reach));
      if (annealer.bestValue() < lowest) score(annealer.best());
      lowest = annealer.bestValue();
      const shown = score(annealer.order());
      const next = yield* recent.review(shown);
      if (next !== shown) annealer.start(next.order);
    } while (phase.done() < 1);
  }
}
