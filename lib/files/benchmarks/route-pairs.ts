import { sameOrder } from "../../core/order.ts";
import { parseNumber } from "../tables/parse-number.ts";
import type { Problem } from "../../search/interfaces.ts";
import type { Format, Source } from "./format.ts";
import { gridFit, peekSize, readSize } from "./grid.ts";
import { Numbers } from "./numbers.ts";
import { finishRoutes, jobShopOf, type Route } from "./routes.ts";
import { flowShopOf } from "./time-matrices.ts";

/** The layout of OR-Library and of Vallada, Ruiz and Framinan (2015). */
export const flowShopPairs: Format = {
  description: "a flow shop with one row of machine and time pairs per job",
  fit: (source) => routesFit(source, "same"),
  read: readFlowShop,
};

function readFlowShop(source: Source): Problem {
  const routes = readRoutes(source);
  const other = routes.find(({ machines }) => !sameOrder(machines, routes[0].machines));
  if (other) {
    const error = `this job visits the machines in a different order from the job on line ${routes[0].place.line}`;
    source.report.fail(other.place, `${error}, so the file is a job shop, not a flow shop.`);
  }
  return flowShopOf(routes.map(({ times }) => times), source);
}

/** A flow shop's times, by job and machine, as a file of pairs. This layout is unambiguous at every size. */
export function flowShopText(times: readonly (readonly number[])[]): string {
  const rows = times.map((row) => row.map((time, machine) => `${machine} ${time}`).join(" "));
  return `${times.length} ${times[0].length}\n${rows.join("\n")}\n`;
}

/** The layout of OR-Library and JSPLIB. */
export const jobShopPairs: Format = {
  description: "a job shop with one row of machine and time pairs per job",
  fit: (source) => routesFit(source, "different"),
  read: (source) => jobShopOf(readRoutes(source), source),
};

/**
 * The fit of a file that has its size, then one row of machine and time pairs per job. It is a flow shop when the
 * routes are all the same and a job shop when they differ, so only one of the two fits exactly.
 */
function routesFit(source: Source, routes: "same" | "different"): number {
  const fit = gridFit(source, ({ jobs, machines }) => [[jobs, 2 * machines]]);
  if (fit === 0) return 0;
  const numbers = new Numbers(source);
  const [first, ...others] = numbers.lines.slice(peekSize(numbers)!.headerLines)
    .map((line) => numbers.words(line).filter((_, at) => at % 2 === 0).map(parseNumber));
  const same = others.every((route) => route.every((machine, visit) => machine === first[visit]));
  return same === (routes === "same") ? fit : 0.99 * fit;
}

/** Reads a file of pairs, whose machines count from 0 or from 1, and throws its errors. */
function readRoutes(source: Source): Route[] {
  const numbers = new Numbers(source);
  const size = readSize(numbers);
  const routes = Array.from({ length: size.jobs }, (_, job): Route => {
    const pairs = numbers.row(2 * size.machines, `the machine and time pairs of job ${job + 1}`);
    const [machines, times] = [0, 1].map((half) => pairs.filter((_, at) => at % 2 === half));
    return { machines, times, place: numbers.place };
  });
  return finishRoutes(routes, numbers);
}
