import { identity } from "../../core/order.ts";
import { flatten, type Rows } from "../../core/plain-data.ts";
import type { JobDetails } from "./job-terms.ts";
import type { Shop } from "./shop.ts";

/** One operation of a job: a machine and a time. */
export interface Visit {
  /** The machine, counted from 0. */
  machine: number;
  /** The processing time; at least 0. */
  time: number;
}

/** A checked copy of rows of times. Each row must be as long as the first, unless `width` is given. */
export function checkedTimes(rows: Rows, subject: string, width: number = rows[0]?.length ?? 0): Float64Array[] {
  const values = flatten(rows, subject, { width, min: 0 });
  return rows.map((_, row) => values.subarray(row * width, (row + 1) * width));
}

/** The routes of jobs that visit every machine, from their times by job and machine. */
export function routesOf(times: Rows): Visit[][] {
  return times.map((row) => Array.from(row, (time, machine) => ({ machine, time })));
}

/** What a flow, job or open shop has besides its routes. */
export interface ShopDetails {
  jobs?: readonly JobDetails[];
  machineNames?: readonly string[];
  /** By machine, previous job and job. */
  setups?: readonly Rows[];
}

/** Numbers from 1, as the names of the machines that these routes need. */
export function numberedMachines(routes: readonly (readonly Visit[])[]): string[] {
  const machines = routes.flat().reduce((count, { machine }) => Math.max(count, machine + 1), 0);
  return identity(machines).map((machine) => String(machine + 1));
}

/** A flow, job or open shop as a `Shop` with one machine per stage. */
export function shopOf(
  routes: readonly (readonly Visit[])[],
  { setups, jobs, machineNames }: ShopDetails = {},
): Shop {
  const stages = machineNames ?? numberedMachines(routes);
  const noSetups = new Uint8Array(routes.length);
  return {
    stages,
    machines: stages.map((name, stage) => ({ name, stage, release: 0 })),
    jobs: routes.map((route, job) => ({
      name: String(job + 1),
      ...jobs?.[job],
      batchSize: 1,
      operations: route.map(({ machine, time }) => {
        const setupAfter = setups?.[machine].map((after) => after[job]) ?? noSetups;
        return { stage: machine, attached: false, choices: [{ machine, unitTime: time, firstSetup: 0, setupAfter }] };
      }),
    })),
  };
}
