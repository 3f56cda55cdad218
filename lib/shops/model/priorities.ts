import { identity, type Order } from "../../core/order.ts";
import type { ObjectiveFunction } from "./objectives.ts";
import type { Shop } from "./shop.ts";

/** The jobs by earliest due date. Those without one come last. */
export function byDueDate({ jobs }: Shop): Order {
  return identity(jobs.length).sort((a, b) => (jobs[a].due ?? Number.MAX_VALUE) - (jobs[b].due ?? Number.MAX_VALUE));
}

/** The jobs by due date, by weighted work and by release. A search for this objective can start from these orders. */
export function priorityOrders(shop: Shop, { weights, releases }: ObjectiveFunction): Order[] {
  const work = shop.jobs.map(({ batchSize, operations }) =>
    operations.reduce((sum, { choices }) => sum + batchSize * choices[0].unitTime, 0)
  );
  const by = (key: (job: number) => number): Order => identity(work.length).sort((a, b) => key(a) - key(b) || 0);
  return [byDueDate(shop), by((job) => work[job] / weights[job]), by((job) => releases[job])];
}
