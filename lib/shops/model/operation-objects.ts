import { routeOf, type Shop } from "./shop.ts";

/** One of the objects that an order of a job shop or an open shop lists. */
export interface OperationObject {
  job: number;
  /** Its first eligible machine. */
  machine: number;
  /** Its index among the job's operations, or −1 for a machine that a job of an open shop does not need. */
  step: number;
}

/** The objects job by job: each operation of its route, or in an open shop each machine. */
export function operationObjects({ jobs, machines, anyRoute }: Shop): OperationObject[] {
  return jobs.flatMap((data, job) => {
    const route = routeOf(data).map(({ choices: [{ machine }] }, step) => ({ job, machine, step }));
    if (!anyRoute) return route;
    const all = machines.map((_, machine) => ({ job, machine, step: -1 }));
    for (const visit of route) all[visit.machine] = visit;
    return all;
  });
}
