import { copyOf, givenSolution, type Solution, withOrder } from "../../core/solution.ts";
import { generalAuto } from "../algorithms/auto.ts";
import type { Scored, Steps } from "../interfaces.ts";
import { costOf } from "../rescore.ts";
import { indexOfLowest } from "./costs.ts";
import type { FrontSearch } from "./interfaces.ts";

/** Runs the `auto` of one objective alone from the archive's best, and offers what it finds. */
export function* searchEnd(search: FrontSearch, objective: number): Steps {
  const problem = search.problem.singles![objective];
  const { members } = search.archive;
  const best = members[indexOfLowest(members, ({ costs }) => costs[objective])];
  let [lowest, bound] = [best.costs[objective], problem.bound ?? -Infinity];
  let latest: Scored | undefined;
  // Scoring a solution in all objectives takes far longer than a fast move, so only each step's last one is offered.
  function note(found: Scored): Scored {
    if (found.cost <= lowest) [latest, lowest] = [found, found.cost];
    return found;
  }
  const scored = (solution: Solution): Scored => ({ ...solution, cost: costOf(problem, solution) });
  const [given, start] = [givenSolution(problem), copyOf(best)];
  const isResumed = best.schedule && search.problem.hasGivenSchedule;
  const steps = (problem.algorithms?.auto ?? generalAuto)({
    ...search,
    problem,
    // A search only polishes a schedule that it is given, so it gets the best one only if the user has started from schedules.
    starts: [{ ...scored(start), ...isResumed && { whole: { ...start, schedule: best.schedule, cost: lowest } } }],
    evaluate: (solutions) =>
      solutions.map((one) => {
        search.spend(1);
        return note(scored("order" in one ? withOrder(one, one.order) : withOrder(given, one)));
      }),
    offer: note,
    prove: (proved) => void (bound = Math.max(bound, proved)),
  }) as Steps;
  try {
    for (let population: readonly Scored[] = []; lowest > bound;) {
      const step = steps.next(population);
      if (step.done) break;
      if (latest) search.offer(latest);
      latest = undefined;
      yield population = step.value;
    }
  } finally {
    steps.return();
    if (latest) search.offer(latest);
  }
}
