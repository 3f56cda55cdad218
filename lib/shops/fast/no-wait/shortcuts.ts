import type { Order } from "../../../core/order.ts";
import { Distances } from "../../../problems/travelling-salesman/distances.ts";
import type { ShopModel } from "../../model/shop-model.ts";
import type { Shortcuts } from "../fast-path.ts";
import { shiftShortcuts } from "../flow-shop/shortcuts.ts";
import type { Evaluator } from "../flow-shop/tables.ts";
import { searchAsTour } from "./as-tour.ts";
import { startDelays } from "./delays.ts";

/** The table of delays then takes 72 MB. */
const MAX_JOBS = 3000;

/** The no-wait flow shop's values in linear time and, where its makespan is a tour, its fast moves and search. */
export function noWaitSearch(model: ShopModel): Shortcuts {
  const { timeScale, objective, timetable: { tables }, shop: { jobs: { length: jobs } } } = model;
  if (jobs > MAX_JOBS) return {};
  let made: Distances | undefined;
  const delays = (): Distances => made ??= new Distances({ size: jobs + 1, values: startDelays(tables) });
  if (objective.name === "makespan" && !objective.hasReleases) {
    return {
      ...shiftShortcuts(model, () => tourEvaluator(delays())),
      auto: (search) => searchAsTour(search, delays(), timeScale),
    };
  }
  const ends = new Float64Array(jobs);
  return {
    value(order: Order): number {
      const distances = delays();
      for (let position = 0, previous = jobs, start = 0; position < jobs; previous = order[position++]) {
        const job = order[position];
        start = Math.max(start + distances.between(previous, job), objective.releases[job]);
        ends[job] = start + distances.between(job, jobs);
      }
      return objective.value(ends);
    },
  };
}

function tourEvaluator(delays: Distances): Evaluator {
  const [dummy, lengths] = [delays.size - 1, new Float64Array(delays.size)];
  return {
    value: (order) => delays.around([dummy, ...order]),
    insertions: (partial, job) => delays.insertions([dummy, ...partial], job, lengths).subarray(1),
  };
}
