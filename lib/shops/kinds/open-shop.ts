import { parseOptions, refusePromise } from "../../core/options.ts";
import type { Problem } from "../../search/interfaces.ts";
import { warnOfUnknownMembers } from "../../problems/unknown-members.ts";
import { Operations } from "../fast/critical-path/operations.ts";
import { checkRows, orderOfOperations } from "../fast/critical-path/problem.ts";
import { checkedJobs, type JobDetails, jobRecords } from "../model/job-terms.ts";
import { checkedTimes, routesOf } from "../model/routes.ts";
import { SHOP_OPTIONS, type ShopOptions } from "../model/shop-problem.ts";

/** An open shop as plain data. */
export interface OpenShop {
  /** The processing times, by job and then machine. A job that does not need a machine has 0 there. */
  times: readonly ArrayLike<number>[];
  /** Each job's name, release, due date and weight. Default: none. */
  jobs?: readonly JobDetails[];
}

/**
 * The open shop problem: each job visits every machine, in any order, and by default the makespan is minimised. The objects
 * are the operations, job by job, and "J3M2" names that of job 3 on machine 2.
 *
 * ```ts
 * import { openShop } from "@permart/kit";
 *
 * const problem = openShop({ times: [[3, 2], [1, 4]] });
 * problem.cost([0, 3, 1, 2]); // 6
 * ```
 */
export function openShop(shop: OpenShop, options?: ShopOptions): Problem {
  refusePromise(shop, "openShop");
  checkRows(shop?.times, "openShop: times");
  const times = checkedTimes(shop.times, "openShop: times").map((row) => Array.from(row));
  const problem = rebuild({ times, jobs: checkedJobs(shop.jobs, times.length, "openShop"), about: options });
  const own = { kind: "the open shop", objects: [shop], known: ["times", "jobs"] };
  return Object.assign(problem, { warnings: warnOfUnknownMembers(own, jobRecords(shop.jobs)) });
}

/** Builds the problem from checked data. Workers call it too. */
export function rebuild({ about, ...shop }: OpenShop & { about?: ShopOptions }): Problem {
  const options = parseOptions("openShop", SHOP_OPTIONS, about);
  const { times, jobs } = shop;
  const operations = new Operations(routesOf(times), { jobs, anyRoute: true });
  const recipe = { module: import.meta.url, data: { ...shop, about: options } };
  return Object.assign(
    orderOfOperations(operations, { options, recipe, rebuild: (about) => rebuild({ ...shop, about }) }),
    {
      description: `open shop (jobs: ${times.length}, machines: ${operations.shop.machines.length})`,
      names: times.flatMap((row, job) =>
        Array.from(row, (_, machine) => `${jobs?.[job].name ?? `J${job + 1}`}M${machine + 1}`)
      ),
    },
  );
}
