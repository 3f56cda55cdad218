import { parseOptions } from "../../../core/options.ts";
import { InputError } from "../../../core/input-error.ts";
import { counted } from "../../../core/wording.ts";
import { builtInProblem } from "../../../search/built-in-problem.ts";
import type { Problem } from "../../../search/interfaces.ts";
import { checkedTime, checkRows } from "../operations/check-data.ts";
import { Operations } from "../operations/operations.ts";
import { orderOfOperations } from "../operations/problem.ts";
import { PROBLEM_OPTIONS, type ProblemOptions } from "../../problem-options.ts";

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
  const about = parseOptions("openShop", PROBLEM_OPTIONS, options);
  const times = checkedTimes(shop?.times);
  const routes = times.map((row) => row.map((time, machine) => ({ machine, time })));
  const operations = new Operations(routes, { anyRoute: true });
  return builtInProblem({
    ...orderOfOperations(operations),
    ...about,
    description: `open shop (jobs: ${operations.jobs}, machines: ${operations.machines})`,
    names: times.flatMap((row, job) => row.map((_, machine) => `J${job + 1}M${machine + 1}`)),
    bound: operations.timeScale.time(lowerBound(operations)),
    recipe: { module: import.meta.url, data: { times, about } },
  });
}

/** The problem on a worker. */
export function rebuild({ times, about }: OpenShop & { about: ProblemOptions }): Problem {
  return openShop({ times }, about);
}

/** The most work that one job or one machine has, in ticks. */
function lowerBound(operations: Operations): number {
  const { ofJob, ofMachine } = operations.work();
  const most = [...ofJob, ...ofMachine].reduce((most, work) => Math.max(most, work), 0);
  return operations.timeScale.safeBound(most);
}

function checkedTimes(times: OpenShop["times"]): number[][] {
  checkRows(times, "openShop: times");
  return times.map((row, job) => {
    if (row.length !== times[0].length) {
      const fault = `times[${job}] has ${counted(row.length, "time")}, but times[0] has ${times[0].length}`;
      throw new InputError(`openShop: ${fault}. Give each job a time on each machine, 0 if it needs none.`);
    }
    return Array.from(row, (time, machine) => checkedTime(time, () => `openShop: times[${job}][${machine}]`));
  });
}
