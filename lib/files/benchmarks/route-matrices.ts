// Taillard's layout for job shops and open shops: each job's times in the order of its visits, then its machines.
import type { Line } from "../tables/lines.ts";
import type { Problem } from "../../search/interfaces.ts";
import { openShop } from "../../shops/kinds/open-shop.ts";
import type { Format, Source } from "./format.ts";
import { type Block, gridFit, hasLongHeader, peekSize, readSize, readTimes, type Size } from "./grid.ts";
import { readJobSection } from "./job-section.ts";
import { Numbers, numbersBelow } from "./numbers.ts";
import { finishRoutes, jobShopOf, type Route } from "./routes.ts";

/** Taillard's job shop and open shop files differ only in the wording of their heading. */
const JOB_SHOP_HEADING = /^nb of jobs\W+nb of machines\W+time seed/i;
const OPEN_SHOP_HEADING = /^number of jobs\W+number of machines\W+time seed/i;
const MATRIX_HEADING = /^(times|processing times|machines)\W*$/i;
const SEEDS_AND_BOUNDS = 4;

/** With or without Taillard's headings, and his seeds and bounds. */
export const jobShopMatrices: Format = {
  description: "a job shop with a matrix of times and one of machines",
  fit: (source) => fit(source, JOB_SHOP_HEADING),
  read: (source) => jobShopOf(readRoutes(source), source),
};

/** The same, where the order of a job's visits is free. */
export const openShopMatrices: Format = {
  description: "an open shop with a matrix of times and one of machines",
  fit: (source) => fit(source, OPEN_SHOP_HEADING),
  read: readOpenShop,
};

function fit(source: Source, heading: RegExp): number {
  if (heading.test(source.lines[0].text)) return 1;
  const bare = { ...source, lines: withoutHeadings(source) };
  if (isHeaded(source) || bare.lines.length === 0) return 0;
  const blockOf = ({ jobs, machines }: Size): Block => [2 * jobs, machines];
  if (hasLongHeader(bare, SEEDS_AND_BOUNDS, blockOf)) return 1;
  const { jobs = 0, machines = 0 } = peekSize(new Numbers(bare)) ?? {};
  // Anything short of the exact shape is more likely a flow shop with a row too many.
  return Number(jobs > 1 && machines > 1 && gridFit(bare, (size) => [blockOf(size)]) === 1);
}

function isHeaded({ lines }: Source): boolean {
  return JOB_SHOP_HEADING.test(lines[0].text) || OPEN_SHOP_HEADING.test(lines[0].text);
}

function withoutHeadings(source: Source): Line[] {
  return source.lines.slice(Number(isHeaded(source))).filter(({ text }) => !MATRIX_HEADING.test(text));
}

function readOpenShop(source: Source): Problem {
  const byMachine = readRoutes(source).map(({ machines, times }) => {
    const row = times.slice();
    machines.forEach((machine, visit) => row[machine] = times[visit]);
    return row;
  });
  return openShop({ times: byMachine, jobs: readJobSection(source, byMachine.length) }, { name: source.name });
}

function readRoutes(source: Source): Route[] {
  const numbers = numbersBelow(source.lines[0], { ...source, lines: withoutHeadings(source) });
  const size = readSize(numbers);
  // The bounds date from 1993, and are not used.
  if (numbers.words(numbers.lines[0]).length > 2) numbers.take(SEEDS_AND_BOUNDS, "the two seeds and the two bounds");
  const routes = readTimes(numbers, size, "job").map((times, job): Route => (
    { times, machines: numbers.row(size.machines, `the machines of job ${job + 1}`), place: numbers.place }
  ));
  return finishRoutes(routes, numbers);
}
