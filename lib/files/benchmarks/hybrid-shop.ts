import type { Place, Report } from "../tables/report.ts";
import type { Problem } from "../../search/interfaces.ts";
import { flexibleFlowShop } from "../../shops/kinds/flexible-flow-shop.ts";
import type { Choice, Job, Machine, Operation } from "../../shops/model/shop.ts";
import type { Format, Source } from "./format.ts";
import { type Block, gridFit, peekSize, readSize, readTimes, type Size } from "./grid.ts";
import { readJobSection } from "./job-section.ts";
import { Numbers } from "./numbers.ts";

/** A flow shop with identical parallel machines at each stage. */
interface HybridShop {
  jobs: number;
  /** The number of machines at each stage. */
  machines: readonly number[];
  /** What a job takes on any machine of a stage, or nothing when it skips the stage. Setups are attached. */
  visit(job: number, stage: number): Omit<Choice, "machine"> | undefined;
}

/** Throws unless these can be the numbers of machines at the stages of a shop with this many jobs. */
export function checkMachineCounts({ jobs, machines }: Omit<HybridShop, "visit">, place: Place, report: Report): void {
  report.check();
  const wrong = machines.findIndex((count) => !Number.isInteger(count) || count < 1);
  if (wrong >= 0) {
    report.fail(place, `stage ${wrong + 1} has ${machines[wrong]} machines, but needs a whole number of at least 1.`);
  }
  const total = machines.reduce((total, count) => total + count, 0);
  report.checkLimits(place, { machine: total, operation: total * jobs });
}

/** The hybrid flow shop as a flexible one, with everything numbered from 1. */
export function hybridProblem(hybrid: HybridShop, source: Source): Problem {
  const terms = readJobSection(source, hybrid.jobs);
  const machines: Machine[] = [];
  const atStage = hybrid.machines.map((length, stage) =>
    Array.from({ length }, (_, index) => machines.push({ name: String(index + 1), stage, release: 0 }) - 1)
  );
  const jobs = Array.from({ length: hybrid.jobs }, (_, job): Job => {
    const operations = atStage.flatMap((eligible, stage): Operation[] => {
      const visit = hybrid.visit(job, stage);
      return visit ? [{ stage, attached: true, choices: eligible.map((machine) => ({ machine, ...visit })) }] : [];
    });
    return { name: String(job + 1), batchSize: 1, operations, ...terms?.[job] };
  });
  const stages = atStage.map((_, stage) => String(stage + 1));
  return flexibleFlowShop({ stages, machines, jobs }, { name: source.name, numbered: true });
}

type RowFor = "job" | "stage";

/** The layout of Naderi, Ruiz and Roshanaei (2023): jobs; stages; each stage's machines; each job's times. */
export const hybridJobs: Format = {
  description: "a hybrid flow shop with one row per job",
  fit: (source) => fit(source, "job"),
  read: (source) => read(source, "job"),
};

/** The layout of Carlier and Néron (2000): jobs and stages; each stage's machines; each stage's times. */
export const hybridStages: Format = {
  description: "a hybrid flow shop with one row per stage",
  fit: (source) => fit(source, "stage"),
  read: (source) => read(source, "stage"),
};

function fit(source: Source, rowFor: RowFor): number {
  const times = ({ jobs, machines }: Size): Block => rowFor === "job" ? [jobs, machines] : [machines, jobs];
  const fit = gridFit(source, (size) => [[1, size.machines], times(size)]);
  if (fit === 0) return 0;
  const numbers = new Numbers(source);
  const { jobs, headerLines } = peekSize(numbers)!;
  // A flow shop with one row too many has the same shape, but its times are too large to be numbers of machines.
  const counts = numbers.lines.slice(headerLines, headerLines + 1).flatMap((line) => numbers.words(line));
  return counts.some((count) => Number(count) > Math.max(jobs, 10)) ? 0.1 * fit : fit;
}

function read(source: Source, rowFor: RowFor): Problem {
  const numbers = new Numbers(source);
  const size = readSize(numbers);
  const counts = { jobs: size.jobs, machines: numbers.row(size.machines, "the stages' numbers of machines") };
  const { place } = numbers;
  const times = readTimes(numbers, size, rowFor);
  numbers.finish();
  checkMachineCounts(counts, place, source.report);
  const setupAfter = new Float64Array(size.jobs);
  const visit: HybridShop["visit"] = (job, stage) => ({ unitTime: times[job][stage], firstSetup: 0, setupAfter });
  return hybridProblem({ ...counts, visit }, source);
}
