import type { Problem } from "../../search/interfaces.ts";
import { permutationFlowShop } from "../scheduling/flow-shop/problem.ts";
import { recogniseTaillard } from "../scheduling/flow-shop/taillard.ts";
import { openShop } from "../scheduling/open-shop/problem.ts";
import type { Format, Source } from "./format.ts";
import { gridFit, peekSize, readSize, readTimes } from "./grid.ts";
import { Numbers } from "./numbers.ts";

/** Jobs and machines, then each job's times. */
export const flowShopJobs: Format = {
  description: "a flow shop with one row per job",
  fit: (source) => gridFit(source, ({ jobs, machines }) => [[jobs, machines]]),
  read: (source) => readFlowShop(source, "job"),
};

/** Jobs and machines, then each machine's times. */
export const flowShopMachines: Format = {
  description: "a flow shop with one row per machine",
  fit: (source) => gridFit(source, ({ jobs, machines }) => [[machines, jobs]]),
  read: (source) => readFlowShop(source, "machine"),
};

function readMatrix(source: Source, rowFor: "job" | "machine"): number[][] {
  const numbers = new Numbers(source);
  const times = readTimes(numbers, readSize(numbers), rowFor);
  numbers.finish();
  return times;
}

function readFlowShop(source: Source, rowFor: "job" | "machine"): Problem {
  const { file, formatGiven, report } = source;
  const times = readMatrix(source, rowFor);
  if (rowFor === "job" && !formatGiven && startsWithCounts(times)) {
    const doubt = "If it counts each stage's machines, a job's row is missing.";
    report.warn(file, `the first row was read as a job's times. ${doubt}`);
  }
  if (rowFor === "machine" && !formatGiven && holdsPairs(times)) {
    const doubt = "If they are machine and time pairs, half the jobs are missing.";
    report.warn(file, `the rows were read as the machines' times. ${doubt}`);
  }
  return flowShopOf(times, source);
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
export function flowShopOf(times: number[][], { name }: Source): Problem {
  return permutationFlowShop({ times }, { name, bestKnown: recogniseTaillard(times)?.bestKnown });
}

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
  return permutationFlowShop({ times, setups }, { name });
}

/** Jobs and machines, then each job's time on each machine. */
export const openShopMatrix: Format = {
  description: "an open shop with one row per job",
  // A flow shop looks the same. The published open shops are square, so any other shape is left to the flow shop.
  fit(source: Source): number {
    const size = peekSize(new Numbers(source));
    return size && size.jobs === size.machines ? flowShopJobs.fit(source) : 0;
  },
  read: (source) => openShop({ times: readMatrix(source, "job") }, { name: source.name }),
};
