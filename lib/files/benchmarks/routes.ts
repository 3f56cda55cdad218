import { warnOfZeroTime } from "../shops/row-per-route.ts";
import type { Place } from "../tables/report.ts";
import type { Problem } from "../../search/interfaces.ts";
import { jobShop } from "../../shops/kinds/job-shop.ts";
import type { Source } from "./format.ts";
import { readJobSection } from "./job-section.ts";
import { Numbers } from "./numbers.ts";

/** A job's route through the machines. */
export interface Route {
  /** Every machine once, counted from 0, in the order of the visits. */
  machines: number[];
  /** The time of each visit. */
  times: number[];
  /** The job's line. */
  place: Place;
}

/** Checks the routes that were read and ends the reading. Their machines then count from 0. */
export function finishRoutes(routes: readonly Route[], numbers: Numbers): Route[] {
  const fromZero = routes.filter(({ machines }) => machines.includes(0)).length;
  const first = fromZero >= routes.filter(({ machines }) => machines.includes(machines.length)).length ? 0 : 1;
  for (const { machines, place } of routes) {
    const error = machines.includes(NaN) ? undefined : routeError(machines, first);
    if (error) numbers.report.error(place, error);
  }
  numbers.finish();
  return routes.map((route) => ({ ...route, machines: route.machines.map((machine) => machine - first) }));
}

function routeError(machines: readonly number[], first: number): string | undefined {
  const last = first + machines.length - 1;
  const seen = new Set<number>();
  for (const machine of machines) {
    if (!Number.isInteger(machine) || machine < first || machine > last) {
      return `machine ${machine} is not one of the machines ${first} to ${last}.`;
    }
    if (seen.has(machine)) return `machine ${machine} appears twice, but a job visits each machine once.`;
    seen.add(machine);
  }
}

/** The job shop with these routes. */
export function jobShopOf(routes: readonly Route[], source: Source): Problem {
  warnOfZeroTime(routes.find(({ times }) => times.includes(0))?.place, source.report);
  const visits = routes.map(({ machines, times }) => machines.map((machine, at) => ({ machine, time: times[at] })));
  return jobShop({ routes: visits, jobs: readJobSection(source, routes.length) }, { name: source.name });
}
