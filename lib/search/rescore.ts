import { InputError, show } from "../core/input-error.ts";
import { isClose } from "../core/rounding.ts";
import type { Schedule } from "../core/schedule.ts";
import { describeSolution, partsOf, type Solution, withOrder } from "../core/solution.ts";
import type { Problem, Scored } from "./interfaces.ts";

/** A cost that is updated move by move drifts further from the full cost than a single sum does. */
const TOLERANCE = 1e-6;

/** Whether two computations of a cost agree. */
export function agree(cost: number, other: number): boolean {
  return Math.abs(cost - other) <= TOLERANCE * Math.abs(cost) + TOLERANCE ** 2;
}

/** The problem's cost of a solution, unchecked. Only a problem that declares parts gets a second argument. */
export function costAsGiven(problem: Problem, solution: Solution): number {
  const isDeclared = problem.choices !== undefined || problem.numbers !== undefined;
  return isDeclared ? problem.cost(solution.order, partsOf(solution)) : problem.cost(solution.order);
}

/** The problem's cost of a solution, which must be a finite number. */
export function costOf(problem: Problem, solution: Solution): number {
  const cost = costAsGiven(problem, solution);
  if (Number.isFinite(cost)) return cost;
  const advice = cost === Infinity ? " Give a forbidden order a large penalty instead." : "";
  throw new InputError(`The cost of ${describeSolution(solution)} is ${show(cost)}, not a finite number.${advice}`);
}

/** The problem's cost of a schedule, which must be a finite number. */
export function costOfSchedule(problem: Problem, schedule: Schedule): number {
  const cost = problem.scheduleCost!(schedule);
  if (Number.isFinite(cost)) return cost;
  throw new InputError(`The objective of a schedule is ${show(cost)}, not a finite number.`);
}

/** The cost of a solution, which two calls must agree on. */
export function repeatableCost(problem: Problem, solution: Solution): number {
  const [cost, again] = [costOf(problem, solution), costOf(problem, solution)];
  if (isClose(cost, again)) return cost;
  throw changingCostError(solution, cost, again);
}

/** The error for a solution that has had two costs. */
export function changingCostError(solution: Solution, cost: number, later: number): InputError {
  return new InputError(
    `The cost changes between calls: ${describeSolution(solution)} cost ${cost}, and then ${later}. ` +
      "The same order must always get the same cost. If the cost draws random numbers, start each call with new Random(1).",
  );
}

/** A solution that an algorithm scored, with the problem's own cost. It is undefined if the problem cannot tell. */
export function rescore(problem: Problem, found: Scored): Scored | undefined {
  const { order, schedule } = found;
  if (schedule && problem.scheduleCost) return { ...found, cost: problem.scheduleCost(schedule) };
  const decoded = { ...withOrder(found, order), cost: costOf(problem, found) };
  if (!schedule || found.cost >= decoded.cost || agree(decoded.cost, found.cost)) return decoded;
  const own = problem.schedule?.(order, partsOf(found));
  if (JSON.stringify(own) === JSON.stringify(schedule)) return decoded;
  if (own && agree(decoded.cost, own.makespan)) return { ...found, cost: schedule.makespan };
  // The problem's cost is not the makespan, so an algorithm that claims the makespan has measured the wrong thing.
  return own && found.cost === schedule.makespan ? decoded : undefined;
}
