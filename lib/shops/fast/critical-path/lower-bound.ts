import type { Operations } from "./operations.ts";

/** An operation's duration, and the work that its job must do before (head) and after it (tail): 0 in an open shop. */
interface Demand {
  head: number;
  work: number;
  tail: number;
}

/**
 * A lower bound on the makespan, in ticks. Any set of one machine's operations needs its shortest head, all its work
 * and its shortest tail (Carlier 1982). The sets with the longest heads, and those with the longest tails, are tried.
 */
export function lowerBound(operations: Operations): number {
  const { job, machine, duration, timeScale, anyRoute } = operations;
  const { ofJob } = operations.work();
  const done = new Float64Array(operations.jobs);
  const byMachine = Array.from({ length: operations.machines }, (): Demand[] => []);
  duration.forEach((work, operation) => {
    const head = done[job[operation]];
    done[job[operation]] += work;
    const tail = ofJob[job[operation]] - done[job[operation]];
    byMachine[machine[operation]].push(anyRoute ? { head: 0, work, tail: 0 } : { head, work, tail });
  });
  let bound = ofJob.reduce((longest, work) => Math.max(longest, work), 0);
  for (const demands of byMachine) {
    for (const side of ["head", "tail"] as const) {
      const set: Demand = { head: Infinity, work: 0, tail: Infinity };
      for (const { head, work, tail } of demands.sort((a, b) => b[side] - a[side])) {
        set.head = Math.min(set.head, head);
        set.work += work;
        set.tail = Math.min(set.tail, tail);
        bound = Math.max(bound, set.head + set.work + set.tail);
      }
    }
  }
  return timeScale.safeBound(bound);
}
