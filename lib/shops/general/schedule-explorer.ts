import type { Schedule } from "../../core/schedule.ts";
import { weightedSum } from "../../search/fronts/costs.ts";
import type { Explorer, FrontSearch, Point } from "../../search/fronts/interfaces.ts";
import { within } from "../../search/fronts/within.ts";
import type { Steps } from "../../search/interfaces.ts";
import type { Range } from "../../search/local/phase.ts";
import { costOfSchedule } from "../../search/rescore.ts";
import type { Assignment } from "../model/flat-timetable.ts";
import type { ObjectiveFunction } from "../model/objectives.ts";
import type { ShopModel } from "../model/shop-model.ts";
import { lazySchedule, solutionOf, toSchedule } from "../model/to-schedule.ts";
import { annealSchedules } from "./schedule-annealing.ts";

const RUN_LENGTH_PER_SQUARED_OPERATION = 30;
const END_SHARE = 0.7;
const SCANNED_PER_OPERATION = 30;

/** Anneals whole schedules, and scores each in full. An objective that is missing is a user's function. */
export function scheduleExplorer(model: ShopModel, objectives: readonly (ObjectiveFunction | undefined)[]): Explorer {
  const { timetable, timeScale } = model, { placements } = timetable;
  const operations = timetable.tables.attached.length;

  function anneal(search: FrontSearch, start: Point, acceptance: Range, value: (costs: number[]) => number): Steps {
    function score(): number {
      let schedule: Schedule | undefined;
      const costs = objectives.map((objective, at) => {
        if (objective) return objective.cost(objective.value(placements.jobEnds));
        schedule ??= lazySchedule(timeScale.time(timetable.makespan()), () => toSchedule(timetable));
        return costOfSchedule(search.problem.singles![at], schedule);
      });
      if (search.archive.admits(costs)) {
        const placed = Array.from({ length: operations }, (_, at): Assignment => (
          { job: placements.job[at], machine: placements.machine[at] }
        ));
        search.offer(Object.assign(solutionOf(model, () => placed, costs[0]), { costs }));
      }
      return value(costs);
    }
    return annealSchedules({ ...search, offer: () => {} }, model, { start, acceptance, score });
  }

  const first = Math.min(0.15, 2 / operations);
  return {
    endShare: END_SHARE,
    runLength: RUN_LENGTH_PER_SQUARED_OPERATION * operations * operations,
    anneal: (search, start, weights) =>
      anneal(search, start, [first, first / 10], (costs) => weightedSum(costs, weights)),
    scan(search: FrontSearch, point: Point): Steps {
      // Only the point itself has a finite value, so no move is made.
      let count = 0;
      const length = SCANNED_PER_OPERATION * operations;
      return within(search, { length }, (part) => anneal(part, point, [1, 1], () => count++ === 0 ? 0 : Infinity));
    },
  };
}
