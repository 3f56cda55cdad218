import type { Operations } from "../operations/operations.ts";

/** An operation's duration, and the work that its job has before and after it. */
interface Demand {
  head: number;
  work: number;
  tail: number;
}

/**
 * A makespan in ticks that no schedule can beat. Any set of one machine's operations needs its least head, all its work
 * and its least tail (Carlier 1982). The sets tried are those of the longest heads, and those of the longest tails.
 */
export function lowerBound(operations: Operations): number {
  const { job, machine, duration, timeScale } = operations;
  const { ofJob } = operations.work();
  const done = new Float64Array(operations.jobs);
  const byMachine = Array.from({ length: operations.machines }, (): Demand[] => []);
  duration.forEach((work, operation) => {
    const head = done[job[operation]];
    done[job[operation]] += work;
    byMachine[machine[operation]].push({ head, work, tail: ofJob[job[operation]] - done[job[operation]] });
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
