import { InputError } from "../core/input-error.ts";
import type { Schedule } from "../core/schedule.ts";
import { ONLY_GIVEN_ORDER } from "../core/wording.ts";
import { copyOf, describeSolution, partsOf } from "../core/solution.ts";
import type { Outcome } from "../search/driver.ts";
import type { Problem, Scored } from "../search/interfaces.ts";
import type { Prepared } from "./prepare.ts";
import { distanceBetween } from "../search/keep-apart.ts";
import { agree, changingCostError } from "../search/rescore.ts";
import { decisionCount } from "../search/variation.ts";
import type { Alternative, Result } from "./result.ts";

/** A cost as results show it. */
export function objectiveOf({ maximise }: Pick<Problem, "maximise">, cost: number): number {
  return maximise ? 0 - cost : cost;
}

/** A search's outcome in the user's terms. The best solution is scored afresh, in case a fast path got its cost wrong. */
export function toResult(prepared: Prepared, outcome: Outcome): Result {
  const { problem, record } = prepared;
  const { best, givenCost, bound, trace, kept, searched, warnings, alternatives, ...counts } = outcome;
  const { cost, ...solution } = confirm(prepared, best);
  checkBound(bound, cost, problem);
  const warehouse = kept && [...kept]
    .flatMap(([cluster, members]) => members.map((solution) => ({ cluster, ...solution })))
    .sort((a, b) => a.cost - b.cost)
    .map(({ cluster, cost, schedule, ...solution }) => ({
      cluster,
      ...copyOf(solution),
      objective: objectiveOf(problem, cost),
      ...schedule && { schedule },
    }));
  const optimal = cost <= bound;
  const idle = !searched && !optimal && outcome.stopped !== "target" && decisionCount(problem) > 0;
  const allWarnings = [...problem.warnings ?? [], ...idle ? [nothingSearched(prepared, outcome)] : [], ...warnings];
  const result: Result = {
    objective: objectiveOf(problem, cost),
    objectiveName: problem.objectiveName,
    objectives: solution.schedule && problem.objectives?.(solution.schedule),
    ...solution,
    maximise: problem.maximise ?? false,
    bound: bound > -Infinity ? objectiveOf(problem, bound) : undefined,
    optimal,
    givenObjective: objectiveOf(problem, givenCost),
    ...record,
    ...counts,
    trace: trace.map(({ cost, ...moment }) => ({ ...moment, objective: objectiveOf(problem, cost) })),
    warehouse,
    alternatives: alternatives?.map((_, index) => toAlternative(prepared, alternatives, index)),
    warnings: allWarnings.length > 0 ? allWarnings : undefined,
  };
  return Object.fromEntries(Object.entries(result).filter(([, value]) => value !== undefined)) as unknown as Result;
}

function toAlternative(prepared: Prepared, all: readonly Scored[], index: number): Alternative {
  const { problem } = prepared;
  const { cost, schedule, decodable: _, ...solution } = confirm(prepared, all[index]);
  const distances = all.slice(0, index).map((other) => distanceBetween(problem, other, solution));
  return {
    objective: objectiveOf(problem, cost),
    ...solution,
    ...index > 0 && { distance: Math.min(...distances) },
    ...schedule && { schedule },
  };
}

/** The warning for a search that has found nothing by itself. */
export function nothingSearched({ setup }: Prepared, { stopped, best, front }: Outcome): string {
  const isStart = setup.starts.some(({ order, whole }) => front || order === best.order || whole === best);
  const answer = isStart ? "the result is only the best of your starts" : ONLY_GIVEN_ORDER;
  const advice = stopped === "seconds" || stopped === "evaluations" ? ` Give it more ${stopped}.` : "";
  return `The search ended before it had scored a solution of its own, so ${answer}.${advice}`;
}

/** A search stops at the bound, so a wrong one would make any solution look optimal. Rounding is allowed for. */
function checkBound(bound: number, cost: number, problem: Problem): void {
  if (cost >= bound - 1e-6 * (1 + Math.abs(cost))) return;
  const subject = bound === problem.bound ? "The problem's bound" : "The bound given to search.prove";
  throw new InputError(
    `${subject} is ${bound}, but a solution costs ${cost}. A bound is a cost that nothing can go below.`,
  );
}

function confirm({ problem, hasOwnCost }: Prepared, best: Scored): Scored & { decodable: boolean } {
  const solution = copyOf(best);
  const cost = problem.cost(solution.order, partsOf(solution));
  const decodable = !best.schedule || cost <= best.cost;
  const schedule = decodable ? problem.schedule?.(solution.order, partsOf(solution)) : best.schedule;
  const ofSchedule = schedule && statedCost(problem, schedule);
  const confirmed = decodable ? cost : ofSchedule ?? best.cost;
  // Only the kit's own fast moves can drift from the full cost, since a user's are scored again when they are offered.
  if (hasOwnCost && !(decodable && best.schedule) && !agree(confirmed, best.cost)) {
    throw changingCostError(solution, best.cost, confirmed);
  }
  if (ofSchedule !== undefined && !agree(confirmed, ofSchedule)) {
    throw new InputError(
      `${describeSolution(solution).replace("the", "The")} costs ${confirmed}, but its schedule costs ${ofSchedule}. ` +
        "The problem's cost must be that of its schedule.",
    );
  }
  const [violation] = decodable ? [] : problem.check?.(schedule!) ?? [];
  if (violation) throw new Error(`The algorithm's best schedule breaks a rule: ${violation}`);
  return { ...solution, cost: confirmed, decodable, schedule };
}

/** The schedule's cost, if the problem says how the two are related. */
function statedCost({ scheduleCost, objectiveName }: Problem, schedule: Schedule): number | undefined {
  return scheduleCost?.(schedule) ?? (objectiveName === "makespan" ? schedule.makespan : undefined);
}
