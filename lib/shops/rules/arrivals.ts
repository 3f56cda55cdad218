import { groupBy } from "../../core/group-by.ts";
import type { Schedule, ScheduledOperation } from "../../core/schedule.ts";
import { routeOf, type Shop } from "../model/shop.ts";

/** For each operation of a flow shop's schedule but a job's last: when the job arrives at its next machine. */
export function nextArrivals({ operations }: Schedule, shop: Shop): Map<ScheduledOperation, number> {
  const arrivals = new Map<ScheduledOperation, number>();
  const byJob = groupBy(operations, ({ job }) => job);
  for (const job of shop.jobs) {
    const byStage = new Map(byJob.get(job.name)?.map((done) => [done.stage, done]));
    const route = routeOf(job).map(({ stage, attached }) => ({ done: byStage.get(shop.stages[stage])!, attached }));
    route.slice(1).forEach(({ done, attached }, step) =>
      arrivals.set(route[step].done, attached ? done.setupStart : done.start)
    );
  }
  return arrivals;
}
