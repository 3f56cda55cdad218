import { InputError } from "../../core/input-error.ts";
import { announced, buildProblem, type ShopProblem } from "../build-problem.ts";
import { operationObjects } from "../model/operation-objects.ts";
import type { ShopData } from "../model/shop.ts";
import type { ShopOptions } from "../options.ts";
import { byOperations } from "./by-operations.ts";
import { checkedVisit, type ShopDetails, shopFrom, type ShortForm, type Visit } from "./short-forms.ts";

/** A job shop as plain data. */
export interface JobShop extends ShopDetails {
  /** Each job's visits, in the order in which it must make them. It may skip a machine, or come back to one. */
  routes: readonly (readonly Visit[])[];
}

const ROUTES: ShortForm<"routes", readonly Visit[]> = {
  owner: "jobShop",
  member: "routes",
  checked: (rows, subject) =>
    rows.map((route, job) =>
      Array.from(route, (visit, step) => checkedVisit(visit, () => `${subject}[${job}][${step}]`))
    ),
  routes: (rows) => rows,
};

/**
 * The job shop problem: each job has its own route, and by default the makespan is minimised. The objects are the operations,
 * job by job, and "J3.2" names the second of job 3. In an order, an operation stands for the next of its job, so every
 * order gives a schedule.
 *
 * ```ts
 * import { jobShop } from "@permart/kit";
 *
 * const problem = jobShop({
 *   routes: [
 *     [{ machine: 0, time: 3 }, { machine: 1, time: 2 }],
 *     [{ machine: 1, time: 4 }, { machine: 0, time: 1 }],
 *   ],
 * });
 * problem.cost([0, 2, 1, 3]); // 6
 * ```
 */
export function jobShop(data: JobShop | ShopData, options?: ShopOptions): ShopProblem {
  return announced("jobShop", options, (options) => rebuild({ data, options }));
}

/** Workers call this too. */
export function rebuild({ data: given, options }: { data: JobShop | ShopData; options: ShopOptions }): ShopProblem {
  const { data, ...checked } = shopFrom(given, ROUTES), { shop } = checked;
  if (shop.anyRoute) throw new InputError("jobShop needs fixed routes, and this shop has anyRoute. Use openShop.");
  const objects = operationObjects(shop);
  return buildProblem(checked, {
    ...byOperations(shop, objects),
    name: "job shop",
    counts: { jobs: shop.jobs.length, machines: shop.machines.length, operations: objects.length },
    names: objects.map(({ job, step }) => `${given.jobs?.[job].name ?? `J${job + 1}`}.${step + 1}`),
    source: { module: import.meta.url, data },
  }, options);
}
