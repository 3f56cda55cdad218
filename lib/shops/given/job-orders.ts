// The orders of the jobs that a schedule suggests.
import { groupBy } from "../../core/group-by.ts";
import { show } from "../../core/input-error.ts";
import { identity, type Order, positionsOf } from "../../core/order.ts";
import { machineKey, type Schedule, type ScheduledOperation, timesOfJobs } from "../../core/schedule.ts";
import { topologicalOrder } from "../../core/topological-order.ts";
import { describe } from "../model/check-schedule.ts";

/** An operation, and the job that follows it on its machine. Jobs are indices. */
interface Succession {
  done: ScheduledOperation;
  job: number;
  next: number;
}

/** The jobs by their first start, and then an order in which every machine takes them, if there is one. */
export function jobOrders(schedule: Schedule): Order[] {
  const times = timesOfJobs(schedule);
  const byStart = identity(times.length).sort((a, b) =>
    times[a].start - times[b].start || times[a].completion - times[b].completion
  );
  const before = groupBy(successions(schedule), ({ next }) => next);
  const common = topologicalOrder(byStart, (next) => before.get(next)?.map(({ job }) => job) ?? []);
  return common ? [byStart, common] : [byStart];
}

/** The check of a permutation flow shop. */
export function checkSameOrder(schedule: Schedule): string[] {
  const [byStart, common] = jobOrders(schedule), rank = positionsOf(byStart);
  return common
    ? []
    : successions(schedule).filter(({ job, next }) => rank[next] < rank[job]).map(({ done, next }) =>
      `${describe(done)} overtakes job ${show(schedule.jobs[next])}, ` +
      "but in a permutation flow shop all machines take the jobs in one order."
    );
}

function successions({ jobs, operations }: Schedule): Succession[] {
  const indices = new Map(jobs.map((name, job) => [name, job]));
  return [...groupBy(operations, machineKey).values()].flatMap((own) => {
    own.sort((a, b) => a.start - b.start || a.end - b.end);
    // Operations that take no time can coincide, and then have no order among each other.
    const groups = [...groupBy(own, ({ start, end }) => `${start} ${end}`).values()];
    return groups.slice(1).flatMap((later, at) =>
      groups[at].flatMap((done) =>
        later.map(({ job }) => ({ done, job: indices.get(done.job)!, next: indices.get(job)! }))
      )
    );
  });
}
