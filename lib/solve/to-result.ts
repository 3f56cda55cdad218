import { InputError } from "../core/input-error.ts";
import type { Outcome } from "../search/driver.ts";
import type { Problem, Scored } from "../search/interfaces.ts";
import type { Prepared } from "./prepare.ts";
import { distanceBetween } from "../search/keep-apart.ts";
import type { Alternative, Result } from "./result.ts";

/** A cost as results show it. */
export function objectiveOf({ maximise }: Pick<Problem, "maximise">, cost: number): number {
  return maximise ? 0 - cost : cost;
}

/** A search's outcome in the user's terms. The best solution is scored afresh, in case a fast path got its cost wrong. */
export function toResult({ problem, record }: Prepared, outcome: Outcome): Result {
  const { best, bound, trace, kept, searched, warnings, alternatives, ...counts } = outcome;
  const { cost, ...solution } = confirm(problem, best);
  checkBound(bound, cost, problem);
  const warehouse = kept && [...kept]
    .flatMap(([cluster, members]) => members.map((solution) => ({ cluster, ...solution })))
    .sort((a, b) => a.cost - b.cost)
    .map(({ cluster, order, cost, schedule }) => ({
      cluster,
      order,
      objective: objectiveOf(problem, cost),
      ...schedule && { schedule },
    }));
  const optimal = cost <= bound;
  const idle = !searched && !optimal && outcome.stopped !== "target" && problem.size > 1;
  const allWarnings = [...idle ? [nothingSearched(outcome)] : [], ...warnings];
  const result: Result = {
    objective: objectiveOf(problem, cost),
    objectiveName: problem.objectiveName,
    objectives: solution.schedule && problem.objectives?.(solution.schedule),
    ...solution,
    maximise: problem.maximise ?? false,
    bound: bound > -Infinity ? objectiveOf(problem, bound) : undefined,
    optimal,
    ...record,
    ...counts,
    trace: trace.map(({ cost, ...moment }) => ({ ...moment, objective: objectiveOf(problem, cost) })),
    warehouse,
    alternatives: alternatives?.map((_, index) => toAlternative(problem, alternatives, index)),
    warnings: allWarnings.length > 0 ? allWarnings : undefined,
  };
  return Object.fromEntries(Object.entries(result).filter(([, value]) => value !== undefined)) as unknown as Result;
}

function toAlternative(problem: Problem, all: readonly Scored[], index: number): Alternative {
  const { cost, order, schedule } = confirm(problem, all[index]);
  const distances = all.slice(0, index).map((other) => distanceBetween(problem, other.order, order));
  return {
    objective: objectiveOf(problem, cost),
    order,
    ...index > 0 && { distance: Math.min(...distances) },
    ...schedule && { schedule },
  };
}

function nothingSearched({ stopped, trace }: Outcome): string {
  const answer = trace.length > 1 ? "the best of your starts" : "the given order";
  const advice = stopped === "seconds" || stopped === "evaluations" ? ` Give it more ${stopped}.` : "";
  return `The search ended before it had scored a solution of its own, so the result is only ${answer}.${advice}`;
}

/** A search stops at the bound, so a wrong one would make any solution look optimal. Rounding is allowed for. */
function checkBound(bound: number, cost: number, problem: Problem): void {
  if (cost >= bound - 1e-6 * (1 + Math.abs(cost))) return;
  const subject = bound === problem.bound ? "The problem's bound" : "The bound given to search.prove";
  throw new InputError(
    `${subject} is ${bound}, but a solution costs ${cost}. A bound is a cost that nothing can go below.`,
  );
}

function confirm(problem: Problem, best: Scored): Scored & { decodable: boolean } {
  const order = best.order.slice();
  const cost = problem.cost(order);
  const { schedule } = best;
  if (!schedule || cost <= best.cost) return { order, cost, decodable: true, schedule: problem.schedule?.(order) };
  const [violation] = problem.check?.(schedule) ?? [];
  if (violation) throw new Error(`The algorithm's best schedule breaks a rule: ${violation}`);
  return { order, cost: problem.scheduleCost?.(schedule) ?? best.cost, decodable: false, schedule };
}
