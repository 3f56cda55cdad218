import { counted } from "../../core/wording.ts";
import type { Problem } from "../../search/interfaces.ts";
import { flexibleJobShop as problemOf } from "../../shops/kinds/flexible-job-shop.ts";
import type { Visit } from "../../shops/kinds/short-forms.ts";
import { parseNumber } from "../tables/parse-number.ts";
import type { Format, Source } from "./format.ts";
import { readJobSection } from "./job-section.ts";
import { Numbers } from "./numbers.ts";

/** The layout of Brandimarte (1993), in files that usually end in `.fjs`. */
export const flexibleJobShop: Format = {
  description: "a flexible job shop with one row of operations and their machines per job",
  fit,
  read,
};

/** A row of another format can look like a route by chance, so without the ending or the third number it never wins a tie. */
function fit(source: Source): number {
  const numbers = new Numbers(source);
  const header = numbers.words(numbers.lines[0]).map(parseNumber);
  const isNamed = /\.fjs$/i.test(source.file.path);
  if (header.length < 2 || header.length > 3 || !header.every(Number.isFinite)) return isNamed ? 0.5 : 0;
  const rows = numbers.lines.slice(1);
  const routes = rows.filter((line) => isRoute(numbers.words(line).map(parseNumber))).length;
  if (routes === header[0] && routes === rows.length) return isNamed || header.length === 3 ? 1.1 : 0.995;
  return isNamed ? 0.995 : 0.9 * routes / (rows.length + 1);
}

/** Whether a row's counts account for exactly its numbers. */
function isRoute(row: readonly number[]): boolean {
  let [at, left] = [1, row[0]];
  for (; left > 0 && row[at] >= 1; left--) at += 1 + 2 * row[at];
  return left === 0 && at === row.length;
}

function read(source: Source): Problem {
  const numbers = new Numbers(source), { report } = source;
  const jobs = numbers.count("the number of jobs");
  const machines = numbers.count("the number of machines");
  report.checkLimits(numbers.place, { job: jobs, machine: machines });
  if (numbers.words(numbers.lines[0]).length === 3) numbers.take(1, "the mean number of machines per operation");
  // With a row per job, a number too few or too many is reported on its own line. Other files are read as they come.
  const hasRows = numbers.lines.length === jobs + 1;
  const misfit = numbers.lines.slice(1).findIndex((line) => hasRows && !isRoute(numbers.words(line).map(parseNumber)));
  const routes = Array.from({ length: jobs }, (_, job) => {
    const route: { visits: Visit[]; place: Numbers["place"] }[] = [];
    for (let left = numbers.count(`the number of operations of job ${job + 1}`); left > 0; left--) {
      const what = `operation ${route.length + 1} of job ${job + 1}`;
      const count = numbers.count(`the number of machines for ${what}`);
      const pairs = numbers.take(2 * count, `the machine and time pairs of ${what}`);
      const visits = Array.from({ length: count }, (_, at) => ({ machine: pairs[2 * at], time: pairs[2 * at + 1] }));
      route.push({ visits, place: numbers.place });
      if (job === misfit && numbers.place !== numbers.lines[job + 1]) break;
    }
    if (job !== misfit) return route;
    report.check();
    const error = `the row of job ${job + 1} does not have the numbers that its counts announce.`;
    return report.fail(numbers.lines[job + 1], `${error} Is one missing, or one too many?`);
  });
  const operations = routes.flat();
  report.checkLimits(numbers.place, { operation: operations.length });
  const uses = (wanted: number): number =>
    operations.filter(({ visits }) => visits.some(({ machine }) => machine === wanted)).length;
  const first = uses(0) > uses(machines) ? 0 : 1;
  for (const { visits, place } of operations) {
    const used = visits.map(({ machine }) => machine).filter((machine) => !Number.isNaN(machine));
    const wrong = used.find((machine) => !Number.isInteger(machine) || machine < first || machine >= first + machines);
    const twice = used.find((machine, at) => used.indexOf(machine) < at);
    if (wrong !== undefined) {
      report.error(place, `machine ${wrong} is not one of the ${counted(machines, "machine")}, counted from ${first}.`);
    } else if (twice !== undefined) report.error(place, `machine ${twice} appears twice for one operation.`);
  }
  numbers.finish();
  return problemOf({
    machineNames: Array.from({ length: machines }, (_, machine) => String(machine + 1)),
    routes: routes.map((route) =>
      route.map(({ visits }) => visits.map(({ machine, time }) => ({ machine: machine - first, time })))
    ),
    jobs: readJobSection(source, jobs),
  }, { name: source.name });
}
