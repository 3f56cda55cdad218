import { InputError, show } from "../core/input-error.ts";
import type { Order } from "../core/order.ts";
import { isClose } from "../core/rounding.ts";
import type { Schedule } from "../core/schedule.ts";
import type { Problem, Scored } from "./interfaces.ts";

/** A cost that is updated move by move drifts further from the full cost than a single sum does. */
const TOLERANCE = 1e-6;

/** Whether two computations of a cost agree. */
export function agree(cost: number, other: number): boolean {
  return Math.abs(cost - other) <= TOLERANCE * Math.abs(cost) + TOLERANCE ** 2;
}

/** The problem's cost of an order, which must be a finite number. */
export function costOf(problem: Problem, order: Order): number {
  const cost = problem.cost(order);
  if (Number.isFinite(cost)) return cost;
  const advice = cost === Infinity ? " Give a forbidden order a large penalty instead." : "";
  throw new InputError(`The cost of the order ${show(order)} is ${show(cost)}, not a finite number.${advice}`);
}

/** The problem's cost of a schedule, which must be a finite number. */
export function costOfSchedule(problem: Problem, schedule: Schedule): number {
  const cost = problem.scheduleCost!(schedule);
  if (Number.isFinite(cost)) return cost;
  throw new InputError(`The objective of a schedule is ${show(cost)}, not a finite number.`);
}

/** The cost of an order, which two calls must agree on. */
export function repeatableCost(problem: Problem, order: Order): number {
  const [cost, again] = [costOf(problem, order), costOf(problem, order)];
  if (isClose(cost, again)) return cost;
  throw changingCostError(order, cost, again);
}

/** The error for an order that has had two costs. */
export function changingCostError(order: Order, cost: number, later: number): InputError {
  return new InputError(
    `The cost changes between calls: the order ${show(order)} cost ${cost}, and then ${later}. ` +
      "The same order must always get the same cost. If the cost draws random numbers, start each call with new Random(1).",
  );
}

/** A solution that an algorithm scored, with the problem's own cost. It is undefined if the problem cannot tell. */
export function rescore(problem: Problem, found: Scored): Scored | undefined {
  const { order, schedule } = found;
  if (schedule && problem.scheduleCost) return { ...found, cost: problem.scheduleCost(schedule) };
  const decoded = { order, cost: costOf(problem, order) };
  if (!schedule || found.cost >= decoded.cost || agree(decoded.cost, found.cost)) return decoded;
  const own = problem.schedule?.(order);
  if (JSON.stringify(own) === JSON.stringify(schedule)) return decoded;
  if (own && agree(decoded.cost, own.makespan)) return { ...found, cost: schedule.makespan };
  // The problem's cost is not the makespan, so an algorithm that claims the makespan has measured the wrong thing.
  return own && found.cost === schedule.makespan ? decoded : undefined;
}
