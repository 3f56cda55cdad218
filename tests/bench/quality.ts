// How close `auto` comes to the best-known values of public benchmark sets, on one thread.
//
//   deno task bench:quality --data DIR [SET]… [--only REGEX] [--seeds 1,2,3]
//
// DIR has one folder per set, with the instances and a best_known.csv. The exit status is 1 if a target is missed.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { parseArgs } from "node:util";
// @ts-types="@types/papaparse"
import Papa from "papaparse";
import { max, mean } from "simple-statistics";
import { InputError, show } from "../../lib/core/input-error.ts";
import { lookUp } from "../../lib/core/names.ts";
import { checkOrder } from "../../lib/core/order.ts";
import { partsOf } from "../../lib/core/solution.ts";
import { taillardInstance } from "../../lib/shops/generators/taillard.ts";
import type { ObjectiveName } from "../../lib/shops/model/objectives.ts";
import { readProblem } from "../../lib/files/read-problem.ts";
import type { Problem } from "../../lib/search/interfaces.ts";
import type { Result } from "../../lib/solve/result.ts";
import { solve } from "../../lib/solve/solve.ts";

interface BenchmarkSet {
  folder: string;
  /** The column of best_known.csv that gaps are measured from. */
  column: string;
  /** The largest mean gap, in per cent. */
  mean: number;
  /** The largest gap of an instance, over its seeds. */
  worst?: number;
  format?: string;
  objective?: ObjectiveName;
  rule?: "blocking" | "no-wait";
  /** The file of best-known values, if it is not best_known.csv. */
  table?: string;
  /** The instances are Taillard's flow shops, which are read by name. */
  taillard?: boolean;
  /** Each instance is run with one seed, for jobs × machines × 3 ms. */
  scaled?: boolean;
  /** Otherwise the time of a run, if it is not the usual one. */
  seconds?: number;
  /** Smaller instances are left out. */
  minJobs?: number;
  /** An instance with a lower best-known value stays out of the mean, since its gap in per cent says little. */
  minBestKnown?: number;
}

type Row = Record<string, string>;

const SECONDS = 10;

// deno-fmt-ignore
const SETS: Record<string, BenchmarkSet> = {
  "taillard":      { folder: "taillard", column: "upper_bound", mean: 0.08, taillard: true, scaled: true },
  "vrf":           { folder: "vrf", column: "upper_bound", mean: 0.8, worst: 1.5, seconds: 5, minJobs: 100 },
  "flow-time":     { folder: "taillard", column: "best_known", mean: 0.6, taillard: true, scaled: true,
                     objective: "flow-time", table: "flowtime.csv" },
  "blocking":      { folder: "taillard", column: "upper_bound", mean: 0.7, taillard: true, scaled: true,
                     rule: "blocking", table: "blocking.csv" },
  "no-wait":       { folder: "taillard", column: "upper_bound", mean: 0.05, taillard: true, scaled: true,
                     rule: "no-wait", table: "no-wait.csv" },
  "tardiness":     { folder: "tardiness", column: "best_known", mean: 2, scaled: true, objective: "tardiness",
                     format: "flow-shop-due-dates", minBestKnown: 10_000 },
  "sdst-flowshop": { folder: "sdst-flowshop", column: "upper_bound", mean: 0.5, worst: 1.5 },
  "tsplib":        { folder: "tsplib", column: "optimum", mean: 1, worst: 3 },
  "qaplib":        { folder: "qaplib", column: "sln_value", mean: 0.2, worst: 0.6 },
  "lolib":         { folder: "lolib", column: "best_known", mean: 0.3, worst: 0.9 },
  "jobshop":       { folder: "jobshop", column: "upper_bound", mean: 1.5, worst: 4.5 },
  "openshop":      { folder: "openshop", column: "upper_bound", mean: 1, worst: 3, format: "open-shop" },
  "flexible-jobshop": { folder: "flexible-jobshop", column: "upper_bound", mean: 0.3 },
  "carlier-neron": { folder: "hybrid-flowshop/carlier-neron", column: "upper_bound", mean: 0, worst: 0 },
  "naderi-2023":   { folder: "hybrid-flowshop/naderi-2023", column: "upper_bound", mean: 0.5 },
};

async function main(): Promise<boolean> {
  const text = { type: "string" } as const;
  const { values, positionals } = parseArgs({
    options: { data: text, only: text, seeds: text },
    allowPositionals: true,
  });
  if (!values.data) throw new InputError(`Give --data DIR, and any of the sets ${Object.keys(SETS).join(", ")}.`);
  const names = positionals.length > 0 ? positionals : Object.keys(SETS);
  for (const name of names) lookUp(SETS, name, "set");
  const verdicts: boolean[] = [];
  for (const name of names) {
    const met = await measureSet(name, {
      data: values.data,
      only: values.only,
      seeds: values.seeds?.split(",").map(Number),
    });
    if (met !== undefined) verdicts.push(met);
  }
  if (verdicts.length === 0) throw new InputError(`No instance matches --only ${show(values.only)}.`);
  return verdicts.every(Boolean);
}

/** Prints a set's lines, and says whether its targets are met, if any instance matches `only`. */
export async function measureSet(
  name: string,
  { data, only = "", seeds: wanted }: { data: string; only?: string; seeds?: number[] },
): Promise<boolean | undefined> {
  const set = lookUp(SETS, name, "set");
  const folder = join(data, set.folder);
  const seeds = wanted ?? (set.scaled ? [1] : [1, 2, 3]);
  const text = readFileSync(join(folder, set.table ?? "best_known.csv"), "utf8");
  const rows = Papa.parse<Row>(text, { header: true, skipEmptyLines: true }).data;
  const gaps: number[] = [];
  let reachesZeros = true;
  for (
    const row of rows.filter(({ instance, jobs }) => new RegExp(only).test(instance) && !(Number(jobs) < set.minJobs!))
  ) {
    const bestKnown = parseFloat(row[set.column]);
    if (!(bestKnown >= 0)) throw new InputError(`The table in ${folder} has no ${set.column} for ${row.instance}.`);
    const gap = await measure(row, { ...set, folder }, { seeds, bestKnown });
    if (bestKnown > (set.minBestKnown ?? 0)) gaps.push(gap);
    if (bestKnown === 0 && gap > 0) reachesZeros = false;
  }
  if (gaps.length === 0) return undefined;
  const met = reachesZeros && mean(gaps) <= set.mean && max(gaps) <= (set.worst ?? Infinity);
  console.log(
    `${name}, ${gaps.length} of ${rows.length} instances: mean ${percent(mean(gaps))} (target ${set.mean}%), ` +
      `worst ${percent(max(gaps))}${set.worst === undefined ? "" : ` (target ${set.worst}%)`}: ` +
      `${met ? "met" : "MISSED"}\n`,
  );
  return met;
}

/** Prints an instance's line, and returns its mean gap in per cent. */
async function measure(
  row: Row,
  set: BenchmarkSet,
  { seeds, bestKnown }: { seeds: number[]; bestKnown: number },
): Promise<number> {
  const { instance } = row;
  const { format, objective, rule } = set;
  const problem = await readProblem(set.taillard ? instance : fileOf(instance, set.folder), {
    format,
    objective,
    rule,
  });
  if (row.order_flowtime) checkPublishedOrder(problem, row);
  const { jobs, machines } = set.taillard ? taillardInstance(instance).settings : row;
  const seconds = set.scaled ? Number(jobs) * Number(machines) * 3 / 1000 : set.seconds ?? SECONDS;
  const results: Result[] = [];
  for (const seed of seeds) results.push(await solve(problem, { seconds, seed, workers: 1 }));
  const objectives = results.map((result) => checkedObjective(problem, result));
  const excess = (problem.maximise ? -1 : 1) * (mean(objectives) - bestKnown);
  const gap = excess && 100 * excess / bestKnown;
  const longest = max(results.map((result) => result.seconds)).toFixed(2);
  console.log(
    `  ${instance.padEnd(12)}${percent(gap).padStart(8)}  ${longest.padStart(5)} s  ` +
      `best known ${bestKnown}, found ${objectives.join(" ")}`,
  );
  return gap;
}

function checkPublishedOrder(problem: Problem, row: Row): void {
  const cost = problem.cost(row.order_0_based.split(" ").map(Number));
  if (cost === Number(row.order_flowtime)) return;
  throw new Error(`${row.instance}: the published order costs ${cost}, not ${row.order_flowtime}.`);
}

function fileOf(instance: string, folder: string): string {
  const files = readdirSync(folder);
  const file = ["", ".txt", ".dat", ".tsp", ".atsp", ".fjs"].map((end) => instance + end).find((name) =>
    files.includes(name)
  );
  if (!file) throw new InputError(`${folder} has no file for the instance ${instance}.`);
  return join(folder, file);
}

/** The result's objective. Throws if its order, its schedule and its objective do not agree. */
export function checkedObjective(problem: Problem, result: Result): number {
  const { objective, order, schedule, decodable } = result;
  checkOrder(order, "The result's order", problem.size);
  const errors = problem.check ? problem.check(schedule!) : [];
  const cost = decodable ? problem.cost(order, partsOf(result)) : problem.scheduleCost!(schedule!);
  if (objective !== (problem.maximise ? -cost : cost)) {
    errors.push(`The objective is ${objective}, but the cost is ${cost}.`);
  }
  if (schedule && problem.scheduleCost!(schedule) !== objective) {
    errors.push(`The schedule does not cost ${objective}.`);
  }
  if (errors.length > 0) throw new Error(`${problem.name}: ${errors.join(" ")}`);
  return objective;
}

function percent(gap: number): string {
  return `${gap.toFixed(3)}%`;
}

/** Runs a benchmark as a program: status 1 if it misses a target, and 2 for wrong arguments. */
export async function runBenchmark(benchmark: () => Promise<boolean>): Promise<void> {
  try {
    process.exitCode = await benchmark() ? 0 : 1;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(error.message);
    process.exitCode = 2;
  }
}

if (import.meta.main) await runBenchmark(main);
