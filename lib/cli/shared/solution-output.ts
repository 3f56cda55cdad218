import { join } from "node:path";
import { type Schedule, type ScheduledOperation, timesOfJobs } from "../../core/schedule.ts";
import type { Solution } from "../../core/solution.ts";
import { listed } from "../../core/wording.ts";
import { alignedLines } from "../../notebook/display/display.ts";
import { toCsv } from "../../files/tables/csv.ts";
import { checkOutput, type Output } from "../../files/system/output-folder.ts";
import { writeFileAtomic } from "../../files/system/write-file.ts";
import type { ProblemWithSource } from "../../files/benchmarks/format.ts";
import { machineUse } from "../../shops/model/machine-use.ts";
import type { Alternative } from "../../solve/result.ts";
import { alternativesText, solutionLines, type Summarised } from "../../solve/summary.ts";
import { savePictures, writeFiles } from "./output-files.ts";
import { print, warn } from "./terminal.ts";

/** A solution, and what its command adds to the summary and the JSON object. */
interface Answer {
  solution: Summarised;
  lines?: [string, string][];
  fields?: Record<string, unknown>;
  /** The search's warnings, which may repeat the reader's. */
  warnings?: readonly string[];
  /** Makes the text of model.lp. */
  model?: () => Promise<string>;
}

const SCHEDULE_FILES = ["schedule.csv", "machine-use.csv", "job-times.csv", "gantt.svg", "gantt.png"];
const DUE_FILES = ["due-dates.svg", "due-dates.png"];
const ALTERNATIVE_FILES = ["alternatives.csv", "alternative-schedules.csv", "alternatives.svg", "alternatives.png"];
const FRONT_FILES = ["front.csv", "front.svg", "front.png"];
const OPTIONAL_FILES = ["model.lp", ...SCHEDULE_FILES, ...DUE_FILES, ...ALTERNATIVE_FILES, ...FRONT_FILES];
const MAX_MACHINES_PRINTED = 24;

/** The files that --out asks for, if it is given. It throws now if they could not be written. */
export async function prepareOut(
  problem: ProblemWithSource,
  { out, force, model, alternatives, front }: {
    out?: string;
    force?: boolean;
    model?: boolean;
    alternatives?: boolean;
    front?: boolean;
  },
): Promise<Output | undefined> {
  if (out === undefined) return undefined;
  const names = ["summary.txt", "result.json", ...front ? FRONT_FILES : ["order.csv"]];
  if (problem.schedule) names.push(...SCHEDULE_FILES, ...DUE_FILES);
  if (alternatives) names.push(...ALTERNATIVE_FILES);
  if (model) names.push("model.lp");
  const optional = (name: string): boolean => OPTIONAL_FILES.includes(name);
  const owner = "solve or evaluate";
  const output: Output = { folder: out, owner, names, optional, inputs: problem.files, force, costly: true };
  await checkOutput(output);
  return output;
}

/** Prints the answer, and then writes it, so that a full disk does not lose it. */
export async function reportSolution(
  problem: ProblemWithSource,
  answer: Answer,
  { json, output }: { json?: boolean; output?: Output },
): Promise<void> {
  // The reader's warnings were shown when the problem was read.
  const unseen = (answer.warnings ?? []).filter((warning) => !problem.warnings.includes(warning));
  const whole = { ...answer, warnings: [...problem.warnings, ...unseen] };
  const object = toJson(problem, whole);
  if (json) warn(unseen);
  print(json ? JSON.stringify(object) : await toText(problem, { ...answer, warnings: unseen }, MAX_MACHINES_PRINTED));
  if (!output) return;
  await writeFiles(output, async (folder) => {
    const { table } = await import("../../notebook/display/table.ts");
    await writeFileAtomic(join(folder, "result.json"), `${JSON.stringify(object, undefined, 2)}\n`);
    await writeFileAtomic(join(folder, "summary.txt"), `${await toText(problem, whole, Infinity)}\n`);
    const { order, schedule, alternatives } = answer.solution;
    const places = order.map((object, index) => ({ position: index + 1, name: nameOf(problem, object) }));
    await table(places, { columns: ["position", "name"] }).save(join(folder, "order.csv"));
    if (schedule) await writeSchedule(schedule, folder);
    if (alternatives) await writeAlternatives(problem, alternatives, folder);
    if (answer.model) await writeFileAtomic(join(folder, "model.lp"), await answer.model());
  });
  if (!json) print(`\nWritten to ${output.folder}`);
}

function scheduleColumns({ operations }: Schedule): string[] {
  const leave = operations.some(({ leave }) => leave !== undefined) ? ["leave"] : [];
  return ["job", "stage", "machine", "setup_start", "start", "end", ...leave];
}

function scheduleRows({ operations }: Schedule): (Omit<ScheduledOperation, "setupStart"> & { setup_start: number })[] {
  return operations.toSorted((a, b) => a.start - b.start).map(({ setupStart, ...row }) => ({
    ...row,
    setup_start: setupStart,
  }));
}

/** Writes a schedule's operations as CSV. */
export async function saveOperations(schedule: Schedule, path: string): Promise<void> {
  const { table } = await import("../../notebook/display/table.ts");
  await table(scheduleRows(schedule), { columns: scheduleColumns(schedule) }).save(path);
}

/** The headings for `solutionCells`. An order has one column per position, so that a name with a comma in it stays whole. */
export function solutionHeadings({ order, choices = [], numbers = [] }: Solution): string[] {
  return Object.entries({ position: order, choice: choices, number: numbers })
    .flatMap(([name, part]) => part.map((_, index) => `${name}_${index + 1}`));
}

/** A solution as the cells of a CSV row. */
export function solutionCells(
  problem: ProblemWithSource,
  { order, choices = [], numbers = [] }: Solution,
): (string | number)[] {
  return [...order.map((object) => nameOf(problem, object)), ...choices, ...numbers];
}

async function writeAlternatives(
  problem: ProblemWithSource,
  alternatives: Alternative[],
  folder: string,
): Promise<void> {
  const rows = alternatives.map((
    one,
    index,
  ) => [index + 1, one.objective, one.distance ?? "", ...solutionCells(problem, one)]);
  await writeFileAtomic(
    join(folder, "alternatives.csv"),
    toCsv([["alternative", "objective", "distance", ...solutionHeadings(alternatives[0])], ...rows]),
  );
  if (!alternatives[0].schedule) return;
  const { table } = await import("../../notebook/display/table.ts");
  const { gantt } = await import("../../plots/charts/gantt/gantt.ts");
  const operations = alternatives.flatMap(({ schedule }, index) =>
    scheduleRows(schedule!).map((row) => ({ alternative: index + 1, ...row }))
  );
  await table(operations, { columns: ["alternative", ...scheduleColumns(alternatives[0].schedule)] }).save(
    join(folder, "alternative-schedules.csv"),
  );
  await savePictures(gantt(alternatives), join(folder, "alternatives"));
}

/** Writes a schedule with its tables and charts. */
export async function writeSchedule(schedule: Schedule, folder: string): Promise<void> {
  const { table } = await import("../../notebook/display/table.ts");
  const { gantt } = await import("../../plots/charts/gantt/gantt.ts");
  await saveOperations(schedule, join(folder, "schedule.csv"));
  await table(machineUse(schedule)).save(join(folder, "machine-use.csv"));
  const names = new Set(schedule.operations.flatMap(({ job, stage, machine }) => [job, stage, machine]));
  await savePictures(gantt(schedule), join(folder, "gantt"), [...names]);
  const jobs = timesOfJobs(schedule);
  const jobColumns = ["job", "release", "due", "weight", "start", "completion", "lateness"];
  await table(jobs, { columns: jobColumns }).save(join(folder, "job-times.csv"));
  if (jobs.every(({ due }) => due === undefined)) return;
  const { dueDatePlot } = await import("../../plots/charts/due-date-plot.ts");
  await savePictures(dueDatePlot(schedule), join(folder, "due-dates"));
}

/** How the problem's file was read, as lines of a summary. */
export function sourceLines({ format, layout, columns }: ProblemWithSource): [string, string | undefined][] {
  return [["Format", [format, layout].filter(Boolean).join(": ")], ["Times from", columns && listed(columns)]];
}

async function toText(
  problem: ProblemWithSource,
  { solution, lines = [], warnings = [] }: Answer,
  maxMachines: number,
): Promise<string> {
  const all: [string, string | undefined][] = [...solutionLines(problem, solution), ...lines];
  for (const warning of warnings) all.push(["Warning", warning]);
  const { schedule, alternatives } = solution;
  const head = alignedLines(all.toSpliced(1, 0, ...sourceLines(problem))) +
    (alternatives ? `\n\n${alternativesText(problem, alternatives)}` : "");
  if (!schedule) return head;
  if (schedule.machines.length > maxMachines) {
    return `${head}\n\n--out writes each machine's busy, setup and idle time.`;
  }
  const { table } = await import("../../notebook/display/table.ts");
  return `${head}\n\n${table(machineUse(schedule)).text()}`;
}

function toJson(problem: ProblemWithSource, { solution, fields, warnings }: Answer): Record<string, unknown> {
  const { objective, order, choices, numbers, schedule, decodable, given, bound, bestKnown, alternatives } = solution;
  return {
    problem: problem.name,
    format: problem.format,
    layout: problem.layout,
    columns: problem.columns,
    objective,
    objectiveName: problem.objectiveName,
    rules: problem.ruleNames,
    objectives: schedule && problem.objectives?.(schedule),
    order: order.map((object) => nameOf(problem, object)),
    choices,
    numbers,
    decodable,
    maximise: problem.maximise ?? false,
    givenObjective: given,
    bound,
    optimal: bound === undefined ? undefined : objective === bound,
    bestKnown,
    gap: bestKnown
      ? 100 * (problem.maximise ? bestKnown - objective : objective - bestKnown) / Math.abs(bestKnown)
      : undefined,
    ...fields,
    warnings: warnings?.length ? warnings : undefined,
    schedule: operationsOf(problem, schedule),
    alternatives: alternatives?.map(({ objective, order, choices, numbers, distance = null, schedule }) => ({
      ...{ objective, order: order.map((object) => nameOf(problem, object)), choices, numbers },
      ...{ distance, schedule: operationsOf(problem, schedule) },
    })),
  };
}

/** A schedule as JSON has it. Where the input has no names, jobs, stages and machines are numbers, counted from 1. */
export function operationsOf({ names }: ProblemWithSource, schedule?: Schedule): object[] | undefined {
  const label = (name: string): string | number => !names && /^\d+$/.test(name) ? Number(name) : name;
  return schedule?.operations.map(({ job, stage, machine, ...times }) => (
    { job: label(job), stage: label(stage), machine: label(machine), ...times }
  ));
}

/** An object's name, or else its number from 1. */
export function nameOf({ names }: ProblemWithSource, object: number): string | number {
  return names?.[object] ?? object + 1;
}
