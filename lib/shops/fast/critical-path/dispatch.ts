import type { Order } from "../../../core/order.ts";
import type { Random } from "../../../core/random.ts";
import type { Steps } from "../../../search/interfaces.ts";
import type { Operations } from "./operations.ts";

/** A priority is raised at random by up to this share. */
const PRIORITY_NOISE = 0.5;
/** An operation is brought forward at random by up to this share of the template's length. */
const ORDER_NOISE = 0.1;
const PLACEMENTS_BETWEEN_PAUSES = 2000;

/**
 * Builds a non-delay schedule: no machine is idle while a job could use it. Of the operations that can start, it picks
 * (with some noise) the first in `template` or, without one, the one whose job and machine have the most work left.
 */
export function* dispatch(operations: Operations, random: Random, template?: Order): Steps<Order> {
  const { count, job, machine, duration, anyRoute, firstOfJob } = operations;
  const left = operations.work();
  const jobFree = new Float64Array(operations.jobs);
  const machineFree = new Float64Array(operations.machines);
  const waiting = Array.from(machineFree, (): number[] => []);
  for (let operation = 0; operation < count; operation++) {
    if (anyRoute || operation === firstOfJob[job[operation]]) waiting[machine[operation]].push(operation);
  }

  const planned = new Float64Array(count);
  template?.forEach((operation, position) => planned[operation] = 1 - position / count + ORDER_NOISE * random.next());

  function priorityOf(operation: number): number {
    if (template) return planned[operation];
    return (left.ofJob[job[operation]] + left.ofMachine[machine[operation]]) * (1 + PRIORITY_NOISE * random.next());
  }

  function highestPriority(now: number): number {
    let [chosen, highest] = [-1, -Infinity];
    for (let idle = 0; idle < waiting.length; idle++) {
      if (machineFree[idle] > now) continue;
      for (const operation of waiting[idle]) {
        if (jobFree[job[operation]] > now) continue;
        const priority = priorityOf(operation);
        if (priority > highest) [chosen, highest] = [operation, priority];
      }
    }
    return chosen;
  }

  const order: number[] = [];
  for (let now = 0; order.length < count;) {
    const operation = highestPriority(now);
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
