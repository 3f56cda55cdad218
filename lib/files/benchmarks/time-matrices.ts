import type { JobTerms } from "../../core/schedule.ts";
import { counted } from "../../core/wording.ts";
import { countsUp } from "../tables/table.ts";
import { isNumber } from "../tables/parse-number.ts";
import type { Problem } from "../../search/interfaces.ts";
import { permutationFlowShop } from "../../shops/kinds/flow-shop.ts";
import { recogniseTaillard } from "../../shops/generators/taillard.ts";
import { openShop } from "../../shops/kinds/open-shop.ts";
import { type Format, layoutOf, type Source, UNLABELLED } from "./format.ts";
import { checkSize, gridFit, peekSize, readSize, readTimes } from "./grid.ts";
import { readJobSection } from "./job-section.ts";
import { Numbers } from "./numbers.ts";

/** Jobs and machines, if the file gives them, then each job's times. */
export const flowShopJobs: Format = {
  description: "a flow shop with one row per job",
  transposes: true,
  fit: (source) =>
    isBare(source) && !isHeaded(source) ? UNLABELLED : gridFit(source, ({ jobs, machines }) => [[jobs, machines]]),
  read: (source) => readFlowShop(source, "job"),
};

/** Jobs and machines, if the file gives them, then each machine's times. */
export const flowShopMachines: Format = {
  description: "a flow shop with one row per machine",
  transposes: true,
  fit: (source) =>
    isBare(source) && !isHeaded(source) ? UNLABELLED : gridFit(source, ({ jobs, machines }) => [[machines, jobs]]),
  read: (source) => readFlowShop(source, "machine"),
};

type RowFor = "job" | "machine";

/** Whether a file is rows of numbers of equal width, with no size above them. */
function isBare(source: Source): boolean {
  const numbers = new Numbers(source);
  const rows = numbers.lines.map((line) => numbers.words(line));
  const [first] = rows;
  // Above rows of two numbers, a first row with a 2 in it may be the size.
  if (first.length < 2 || rows.length < 2 || (first.length === 2 && first.includes("2"))) return false;
  return rows.every((words) => words.length === first.length && words.every(isNumber));
}

/** Whether a line of as many words stands above the numbers, which makes them a table. */
function isHeaded(source: Source): boolean {
  const numbers = new Numbers(source);
  const above = source.lines[source.lines.length - numbers.lines.length - 1];
  return above !== undefined && above.text.split(/[,;\t]/).length >= numbers.words(numbers.lines[0]).length - 1 &&
    /[,;\t]/.test(above.text);
}

/** The times by job and machine. With --transpose, the rows are the other kind than `expected`. */
function readMatrix(source: Source, expected: RowFor): { times: number[][]; rowFor: RowFor; layout: string } {
  const [rowFor, other]: RowFor[] = (expected === "job") !== Boolean(source.transpose)
    ? ["job", "machine"]
    : ["machine", "job"];
  const numbers = new Numbers(source);
  const [rows, width] = [numbers.lines.length, numbers.words(numbers.lines.at(-1)!).length];
  let size = rowFor === "job" ? { jobs: rows, machines: width } : { jobs: width, machines: rows };
  if (!isBare(source)) {
    const { jobs, machines } = readSize(numbers);
    // A transposed file may have its size in either order, and its rows show which.
    const swapped = source.transpose && width === (rowFor === "job" ? jobs : machines);
    size = swapped ? { jobs: machines, machines: jobs } : { jobs, machines };
  } else if (rows > 2 && countsUp(numbers.lines.map((line) => numbers.words(line)[0]))) {
    source.report.fail(
      numbers.place,
      "the first column counts the rows. Remove it or, if it holds times, write the size above.",
    );
  }
  checkSize(numbers, size);
  const times = readTimes(numbers, size, rowFor);
  numbers.finish();
  return { times, rowFor, layout: layoutOf(rowFor, other) };
}

function readFlowShop(source: Source, expected: RowFor): ReturnType<Format["read"]> {
  const { file, report } = source;
  const { times, rowFor, layout } = readMatrix(source, expected);
  const [jobs, machines] = [times.length, times[0].length];
  const doubt = rowFor === "job" && startsWithCounts(times)
    ? "the first row may count each stage's machines, and then a job's row is missing."
    : rowFor === "machine" && holdsPairs(times)
    ? "the rows may be machine and time pairs, and then half the jobs are missing."
    : jobs < machines && "the size may give the machines first. If it does, give --transpose.";
  if (doubt && !source.formatGiven && source.transpose === undefined) {
    const reading = `${counted(jobs, "job")} on ${counted(machines, "machine")}`;
    report.fail(file, `${doubt} For ${reading}, give --format flow-shop-${rowFor}s.`);
  }
  return Object.assign(flowShopOf(times, source), { layout });
}

/** Half a file of pairs, with twice as many jobs as machines, has the shape of a matrix with one row per machine. */
function holdsPairs(times: number[][]): boolean {
  const machines = times[0].length;
  return machines > 2 && times.length === 2 * machines && times[0].every((_, row) => {
    const named = new Set(times.filter((_, column) => column % 2 === 0).map((job) => job[row]));
    return named.size === machines && Math.max(...named) <= machines;
  });
}

/** A hybrid flow shop that has lost its last row has exactly the shape of a flow shop. */
function startsWithCounts([first, ...others]: number[][]): boolean {
  return first.length > 2 && first.every((time) => time <= 5) && others.every((row) => row.some((time) => time > 5));
}

/** The flow shop with these times. One of Taillard's gets its best-known makespan, whatever its file's layout. */
export function flowShopOf(
  times: number[][],
  source: Source,
  jobs: JobTerms[] | undefined = readJobSection(source, times.length),
): Problem {
  const bestKnown = jobs?.some(({ release }) => release) ? undefined : recogniseTaillard(times)?.bestKnown;
  return permutationFlowShop({ times, jobs }, { name: source.name, bestKnown });
}

/** The layout of Vallada, Ruiz and Minella (2008): jobs; machines; the jobs' due dates; each job's times. */
export const flowShopDueDates: Format = {
  description: "a flow shop with a row of due dates, then one row per job",
  fit(source: Source): number {
    const fit = gridFit(source, ({ jobs, machines }) => [[1, jobs], [jobs, machines]]);
    if (fit === 0) return 0;
    // In a square shop that row could count each stage's machines, or be one job too many.
    const numbers = new Numbers(source);
    const { jobs, machines, headerLines } = peekSize(numbers)!;
    const rows = numbers.lines.slice(headerLines).map((line) => numbers.words(line).map(Number));
    if (jobs !== machines && rows[0]?.length === machines) return 0;
    const [first = 0, ...others] = rows.map((row) => Math.max(...row));
    return jobs !== machines || others.every((longest) => first > longest) ? fit : 0.05 * fit;
  },
  read(source: Source): Problem {
    const numbers = new Numbers(source);
    const size = readSize(numbers);
    const dues = numbers.row(size.jobs, "the due dates", { signed: true });
    const times = readTimes(numbers, size, "job");
    numbers.finish();
    const [section] = source.jobSection ?? [];
    if (section) source.report.fail(section, "the file has a row of due dates already. Remove that, or this section.");
    return flowShopOf(times, source, dues.map((due) => ({ due })));
  },
};

/**
 * The layout of Naderi, Ruiz and Roshanaei (2023): each job's times, then for each machine a row of setups after each
 * job. A setup may run before its job arrives, and a machine's first job has none.
 */
export const flowShopSetups: Format = {
  description: "a flow shop with one row per job, then a matrix of setups for each machine",
  fit: (source) => gridFit(source, ({ jobs, machines }) => [[jobs, machines], [machines * jobs, jobs]]),
  read: readWithSetups,
};

function readWithSetups(source: Source): Problem {
  const { name, report } = source;
  const numbers = new Numbers(source);
  const { jobs, machines } = readSize(numbers);
  report.checkLimits(numbers.place, { number: machines * jobs * jobs });
  const times = readTimes(numbers, { jobs, machines }, "job");
  const setups = times[0].map((_, machine) =>
    times.map((_, previous) => numbers.row(jobs, `the setups after job ${previous + 1} on machine ${machine + 1}`))
  );
  numbers.finish();
  return permutationFlowShop({ times, setups, jobs: readJobSection(source, jobs) }, { name });
}

/** Jobs and machines, then each job's time on each machine. */
export const openShopMatrix: Format = {
  description: "an open shop with one row per job",
  // A flow shop looks the same. The published open shops are square, so any other shape is left to the flow shop.
  fit(source: Source): number {
    const size = peekSize(new Numbers(source));
    return size && size.jobs === size.machines ? flowShopJobs.fit(source) : 0;
  },
  transposes: true,
  read(source: Source): ReturnType<Format["read"]> {
    const { times, layout } = readMatrix(source, "job");
    return Object.assign(openShop({ times, jobs: readJobSection(source, times.length) }, { name: source.name }), {
      layout,
    });
  },
};
