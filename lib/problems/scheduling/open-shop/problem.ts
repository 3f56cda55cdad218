import { parseOptions, refusePromise } from "../../../core/options.ts";
import type { Problem } from "../../../search/interfaces.ts";
import { PROBLEM_OPTIONS, type ProblemOptions } from "../../problem-options.ts";
import { warnOfUnknownMembers } from "../../unknown-members.ts";
import { Operations } from "../operations/operations.ts";
import { checkRows, orderOfOperations } from "../operations/problem.ts";
import { checkedTimes, routesOf } from "../routes.ts";

/** An open shop as plain data. */
export interface OpenShop {
  /** The processing times, by job and then machine. A job that does not need a machine has 0 there. */
  times: readonly ArrayLike<number>[];
}

/**
 * The open shop problem: each job visits every machine, in any order, and the makespan is to be shortest. The objects
 * are the operations, job by job, and "J3M2" names that of job 3 on machine 2.
 *
 * ```ts
 * import { openShop } from "@permart/kit";
 *
 * const problem = openShop({ times: [[3, 2], [1, 4]] });
 * problem.cost([0, 3, 1, 2]); // 6
 * ```
 */
export function openShop(shop: OpenShop, options?: ProblemOptions): Problem {
  refusePromise(shop, "openShop");
  const about = parseOptions("openShop", PROBLEM_OPTIONS, options);
  checkRows(shop?.times, "openShop: times");
  const times = checkedTimes(shop.times, "openShop: times").map((row) => Array.from(row));
  const operations = new Operations(routesOf(times), { anyRoute: true });
  return Object.assign(orderOfOperations(operations), {
    ...about,
    description: `open shop (jobs: ${operations.jobs}, machines: ${operations.machines})`,
    names: times.flatMap((row, job) => row.map((_, machine) => `J${job + 1}M${machine + 1}`)),
    warnings: warnOfUnknownMembers({ kind: "the open shop", objects: [shop], known: ["times"] }),
    recipe: { module: import.meta.url, data: { times, about } },
  });
}

/** Rebuilds the problem on a worker. */
export function rebuild({ times, about }: OpenShop & { about: ProblemOptions }): Problem {
  return openShop({ times }, about);
}
