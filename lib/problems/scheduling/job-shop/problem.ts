import { InputError, show } from "../../../core/input-error.ts";
import { parseOptions, refusePromise } from "../../../core/options.ts";
import { LIMITS } from "../../../io/limits.ts";
import type { Problem } from "../../../search/interfaces.ts";
import { checkedNumber } from "../../plain-data.ts";
import { parseLabels, PROBLEM_OPTIONS, type ProblemOptions } from "../../problem-options.ts";
import { warnOfUnknownMembers } from "../../unknown-members.ts";
import { Operations } from "../operations/operations.ts";
import { checkRows, orderOfOperations } from "../operations/problem.ts";
import type { ShopNames, Visit } from "../routes.ts";

/** A job shop as plain data. */
export interface JobShop extends ShopNames {
  /** Each job's visits, in the order in which it must make them. It may skip a machine, or come back to one. */
  routes: readonly (readonly Visit[])[];
}

/**
 * The job shop problem: each job has its own route, and the makespan is to be shortest. The objects are the operations,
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
export function jobShop(shop: JobShop, options?: ProblemOptions): Problem {
  refusePromise(shop, "jobShop");
  const about = parseOptions("jobShop", PROBLEM_OPTIONS, options);
  const routes = checkedRoutes(shop?.routes);
  const names = checkedNames(shop, routes);
  const operations = new Operations(routes, { anyRoute: false, ...names });
  const { jobs, machines, count } = operations;
  return Object.assign(orderOfOperations(operations), {
    ...about,
    description: `job shop (jobs: ${jobs}, machines: ${machines}, operations: ${count})`,
    names: routes.flatMap((route, job) =>
      route.map((_, step) => `${names.jobNames?.[job] ?? `J${job + 1}`}.${step + 1}`)
    ),
    warnings: warnOfUnknownMembers(
      { kind: "the job shop", objects: [shop], known: ["routes", "jobNames", "machineNames"] },
      { kind: "a visit", objects: shop.routes.flatMap((route) => Array.from(route)), known: ["machine", "time"] },
    ),
    recipe: { module: import.meta.url, data: { routes, ...names, about } },
  });
}

/** Rebuilds the problem on a worker. */
export function rebuild({ about, ...shop }: JobShop & { about: ProblemOptions }): Problem {
  return jobShop(shop, about);
}

function checkedNames({ jobNames, machineNames }: ShopNames, routes: JobShop["routes"]): ShopNames {
  const machines = routes.flat().reduce((count, { machine }) => Math.max(count, machine + 1), 0);
  return {
    ...jobNames && { jobNames: parseLabels("jobShop: jobNames", { names: jobNames }, routes.length).names },
    ...machineNames && { machineNames: parseLabels("jobShop: machineNames", { names: machineNames }, machines).names },
  };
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
