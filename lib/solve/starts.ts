import { InputError } from "../core/input-error.ts";
import { isList } from "../core/order.ts";
import { type Schedule, scheduleOf } from "../core/schedule.ts";
import { type Solution, toSolution } from "../core/solution.ts";
import type { Problem, Scored, Start } from "../search/interfaces.ts";
import { costOf, costOfSchedule } from "../search/rescore.ts";
import { bestOf } from "../search/solutions.ts";

/** An entry of the option `starts`, checked. `subject` opens an error's message. */
export function toStart(given: unknown, problem: Problem, subject: string): Omit<Start, "cost"> {
  const { order, schedule, operations } = Object(given);
  if (isList(given) || !(order ?? schedule ?? operations)) return toSolution(given, subject, problem);
  if ((schedule ?? operations) && problem.scheduleFrom && problem.scheduleCost) {
    const stated = Array.isArray(schedule) ? schedule : scheduleOf(given, subject).operations;
    try {
      return startAt(problem.scheduleFrom(stated), problem, order ? ifFitting(given, problem) : []);
    } catch (error) {
      throw error instanceof InputError ? new InputError(`${subject}: ${error.message}`, { cause: error }) : error;
    }
  }
  if (!order) {
    throw new InputError(`${subject} is a schedule, which only a shop's problem can score. Give an order or a result.`);
  }
  const whole = scored(problem, toSolution(given, subject, problem));
  return { ...whole, whole };
}

/** A checked schedule as a start. Its solution is the best of those near the schedule, and of any `others`. */
export function startAt(schedule: Schedule, problem: Problem, others: Solution[] = []): Start & { whole: Scored } {
  const near = problem.solutionsNear!(schedule), cost = costOfSchedule(problem, schedule);
  const nearest = bestOf([...others, ...near].map((solution) => scored(problem, solution)));
  return { ...nearest, whole: { ...nearest.cost === cost ? nearest : near[0], schedule, cost } };
}

/** A result's own solution, unless it is of another problem with the same shop. */
function ifFitting(result: unknown, problem: Problem): Solution[] {
  try {
    return [toSolution(result, "A result", problem)];
  } catch {
    return [];
  }
}

function scored(problem: Problem, solution: Solution): Scored {
  return { ...solution, cost: costOf(problem, solution) };
}
