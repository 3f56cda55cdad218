import { mean } from "simple-statistics";
import { partsOf } from "../../../core/solution.ts";
import { type Costs, weightedSum } from "../../../search/fronts/costs.ts";
import type { Explorer, FrontSearch, Point } from "../../../search/fronts/interfaces.ts";
import type { Steps } from "../../../search/interfaces.ts";
import { valueAt } from "../../../search/local/phase.ts";
import type { ObjectiveFunction } from "../../model/objectives.ts";
import type { ShopModel } from "../../model/shop-model.ts";
import { solutionOf } from "../../model/to-schedule.ts";
import { SUMS } from "./cooling.ts";
import { assignmentsIn, listingOf, MOVES_PER_OPERATION } from "./current-schedule.ts";
import { type Kernel, loadShop } from "./kernel.ts";
import { MAX_EXPONENT, MAX_TASKS, MIN_JOBS_DELAYED } from "./search.ts";

const RUN_LENGTH_PER_SQUARED_OPERATION = 30;
const END_SHARE = 0.55;
/** Each run starts from a share of the cooling between these. A hot start finds other schedules, and a cool one keeps its own. */
const RESUME_AT = [0.1, 0.6];

/** Searches between the ends of a flexible flow shop's front, by sweeps over whole schedules for a weighted sum. */
export function sweepExplorer(model: ShopModel, objectives: readonly ObjectiveFunction[]): Explorer | undefined {
  const { shop, timetable } = model, operations = timetable.tables.attached.length;
  if (operations === 0 || shop.jobs.length * shop.machines.length > MAX_TASKS) return undefined;
  const opening = objectives[0].releases.reduce((first, release) => Math.min(first, release));
  const costsOf = (ends: Float64Array): Costs => objectives.map((objective) => objective.cost(objective.value(ends)));
  const meanWeights = objectives.map(({ weights }) => mean(Array.from(weights)));

  /** What it costs to delay one machine's share of the jobs, as in the search for one sum. */
  function temperatureUnit({ ends }: Kernel, delay: number, weights: readonly number[]): number {
    const [now, delayed] = [costsOf(ends), costsOf(ends.map((end) => end + delay))];
    const units = objectives.map((objective, at) => {
      const oneJob = { max: 0, sum: meanWeights[at] * delay, count: 1 }[objective.combine];
      const rise = (delayed[at] - now[at]) * shop.stages.length / shop.machines.length;
      return Math.max(objective.cost(MIN_JOBS_DELAYED * oneJob), rise);
    });
    return weightedSum(units, weights);
  }

  let kernel: Kernel | undefined;
  return {
    hasFastMoves: true,
    endShare: END_SHARE,
    runLength: RUN_LENGTH_PER_SQUARED_OPERATION * operations * operations,
    *anneal(search: FrontSearch, start: Point, weights: readonly number[]): Steps {
      kernel ??= yield* loadShop(model, search.random, objectives);
      kernel.weigh(objectives.map((objective, at) => objective.cost(weights[at])));
      kernel.setSequences(listingOf(shop, start.schedule ?? search.problem.schedule!(start.order, partsOf(start))));
      const from = RESUME_AT[0] + search.random.next() * (RESUME_AT[1] - RESUME_AT[0]);
      for (let makespan = kernel.time();; yield []) {
        search.spend(MOVES_PER_OPERATION * operations);
        const [cooled, span] = [from + (1 - from) * search.progress(), makespan - opening];
        const delay = kernel.work() / operations || 1;
        const smoothing = Math.max(valueAt(SUMS.smoothing, cooled) * delay, span / MAX_EXPONENT);
        const temperature = valueAt(SUMS.sequences, cooled) * temperatureUnit(kernel, delay, weights);
        kernel.sweepSum(makespan, span, smoothing, temperature, MOVES_PER_OPERATION);
        makespan = kernel.time();
        const costs = costsOf(kernel.ends);
        if (!search.archive.admits(costs)) continue;
        const listing = kernel.sequences();
        search.offer(Object.assign(solutionOf({ timetable }, () => assignmentsIn(listing), costs[0]), { costs }));
      }
    },
  };
}
