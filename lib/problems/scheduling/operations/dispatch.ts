import type { Order } from "../../../core/order.ts";
import type { Random } from "../../../core/random.ts";
import type { Steps } from "../../../search/interfaces.ts";
import type { Operations } from "./operations.ts";

/** The share by which chance may raise an urgency. */
const NOISE = 0.5;
/** The share of a given order by which chance may bring an operation forward. */
const SLIP = 0.1;
const PLACEMENTS_BETWEEN_PAUSES = 2000;

/**
 * Builds a non-delay schedule, which is called dense in an open shop: no machine stands idle while a job could use it.
 * Of the operations that could start it takes, give or take some noise, the first in the order `like` or, without one,
 * that whose job and machine have most work left.
 */
export function* dispatch(
  operations: Operations,
  random: Random,
  like?: Order,
): Steps<Order> {
  const { count, job, machine, duration, anyRoute, firstOfJob } = operations;
  const left = operations.work();
  const jobFree = new Float64Array(operations.jobs);
  const machineFree = new Float64Array(operations.machines);
  const waiting = Array.from(machineFree, (): number[] => []);
  for (let operation = 0; operation < count; operation++) {
    if (anyRoute || operation === firstOfJob[job[operation]]) waiting[machine[operation]].push(operation);
  }

  const planned = new Float64Array(count);
  like?.forEach((operation, position) => planned[operation] = 1 - position / count + SLIP * random.next());

  function urgencyOf(operation: number): number {
    if (like) return planned[operation];
    return (left.ofJob[job[operation]] + left.ofMachine[machine[operation]]) * (1 + NOISE * random.next());
  }

  function mostUrgent(now: number): number {
    let [chosen, highest] = [-1, -Infinity];
    for (let idle = 0; idle < waiting.length; idle++) {
      if (machineFree[idle] > now) continue;
      for (const operation of waiting[idle]) {
        if (jobFree[job[operation]] > now) continue;
        const urgency = urgencyOf(operation);
        if (urgency > highest) [chosen, highest] = [operation, urgency];
      }
    }
    return chosen;
  }

  const order: number[] = [];
  for (let now = 0; order.length < count;) {
    const operation = mostUrgent(now);
    if (operation < 0) {
      now = machineFree.reduce((next, free) => free > now && free < next ? free : next, Infinity);
      continue;
    }
    jobFree[job[operation]] = machineFree[machine[operation]] = now + duration[operation];
    left.ofJob[job[operation]] -= duration[operation];
    left.ofMachine[machine[operation]] -= duration[operation];
    const queue = waiting[machine[operation]];
    queue.splice(queue.indexOf(operation), 1);
    if (!anyRoute && job[operation + 1] === job[operation]) waiting[machine[operation + 1]].push(operation + 1);
    if (order.push(operation) % PLACEMENTS_BETWEEN_PAUSES === 0) yield [];
  }
  return order;
}
