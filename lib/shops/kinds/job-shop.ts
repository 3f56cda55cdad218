import { InputError, show } from "../../core/input-error.ts";
import { parseOptions, refusePromise } from "../../core/options.ts";
import { LIMITS } from "../../core/limits.ts";
import type { Problem } from "../../search/interfaces.ts";
import { checkedNumber } from "../../core/plain-data.ts";
import { parseLabels } from "../../problems/problem-options.ts";
import { warnOfUnknownMembers } from "../../problems/unknown-members.ts";
import { Operations } from "../fast/critical-path/operations.ts";
import { checkRows, orderOfOperations } from "../fast/critical-path/problem.ts";
import { checkedJobs, type JobDetails, jobRecords } from "../model/job-terms.ts";
import type { Visit } from "../model/routes.ts";
import { SHOP_OPTIONS, type ShopOptions } from "../model/shop-problem.ts";

/** A job shop as plain data. */
export interface JobShop {
  /** Each job's visits, in the order in which it must make them. It may skip a machine, or come back to one. */
  routes: readonly (readonly Visit[])[];
  /** Each job's name, release, due date and weight. Default: none. */
  jobs?: readonly JobDetails[];
  /** The machines' names, all different. Default: numbers from 1. */
  machineNames?: readonly string[];
}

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
export function jobShop(shop: JobShop, options?: ShopOptions): Problem {
  refusePromise(shop, "jobShop");
  const routes = checkedRoutes(shop?.routes);
  const jobs = checkedJobs(shop.jobs, routes.length, "jobShop");
  const machines = routes.flat().reduce((count, { machine }) => Math.max(count, machine + 1), 0);
  const { names: machineNames } = parseLabels("jobShop: machineNames", { names: shop.machineNames }, machines);
  return Object.assign(rebuild({ routes, jobs, machineNames, about: options }), {
    warnings: warnOfUnknownMembers(
      { kind: "the job shop", objects: [shop], known: ["routes", "jobs", "machineNames"] },
      { kind: "a visit", objects: shop.routes.flatMap((route) => Array.from(route)), known: ["machine", "time"] },
      jobRecords(shop.jobs),
    ),
  });
}

/** Builds the problem from checked data. Workers call it too. */
export function rebuild({ about, ...shop }: JobShop & { about?: ShopOptions }): Problem {
  const options = parseOptions("jobShop", SHOP_OPTIONS, about);
  const operations = new Operations(shop.routes, { ...shop, anyRoute: false });
  const { jobs, machines, count } = operations;
  const recipe = { module: import.meta.url, data: { ...shop, about: options } };
  return Object.assign(
    orderOfOperations(operations, { options, recipe, rebuild: (about) => rebuild({ ...shop, about }) }),
    {
      description: `job shop (jobs: ${jobs}, machines: ${machines}, operations: ${count})`,
      names: shop.routes.flatMap((route, job) =>
        route.map((_, step) => `${shop.jobs?.[job].name ?? `J${job + 1}`}.${step + 1}`)
      ),
    },
  );
}

function checkedRoutes(routes: JobShop["routes"]): Visit[][] {
  checkRows(routes, "jobShop: routes");
  return routes.map((route, job) =>
    Array.from(route, (visit, step) => {
      const subject = (): string => `jobShop: routes[${job}][${step}]`;
      if (visit?.machine === undefined) {
        throw new InputError(`${subject()} must be like { machine: 0, time: 5 }, not ${show(visit)}.`);
      }
      const { machine, time } = visit;
      if (!Number.isInteger(machine) || machine < 0 || machine >= LIMITS.machine) {
        const range = `a whole number from 0 to ${LIMITS.machine - 1}`;
        throw new InputError(`${subject()}.machine must be ${range}, not ${show(machine)}.`);
      }
      return { machine, time: checkedNumber(time, 0, () => `${subject()}.time`) };
    })
  );
}
