import { type Order, positionsOf } from "../../../core/order.ts";
import type { Operations } from "./operations.ts";

/** Dispatches without delay: of the operations that can start soonest, that of the job which comes first in `jobs`. */
export function byPriority(
  { count, job, machine, duration, release, anyRoute, machines }: Operations,
  jobs: Order,
): Order {
  const rank = positionsOf(jobs);
  const [jobFree, machineFree] = [release.slice(), new Float64Array(machines)];
  const startOf = (operation: number): number => Math.max(jobFree[job[operation]], machineFree[machine[operation]]);
  const follows = (operation: number): boolean => !anyRoute && job[operation] === job[operation - 1];
  const ready = new Set([...job.keys()].filter((operation) => !follows(operation)));
  return Array.from({ length: count }, () => {
    let next = -1;
    for (const other of ready) {
      if (next < 0 || (startOf(other) - startOf(next) || rank[job[other]] - rank[job[next]]) < 0) next = other;
    }
    jobFree[job[next]] = machineFree[machine[next]] = startOf(next) + duration[next];
    ready.delete(next);
    if (follows(next + 1)) ready.add(next + 1);
    return next;
  });
}
