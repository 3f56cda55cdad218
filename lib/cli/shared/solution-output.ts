import { join } from "node:path";
import { type Schedule, type ScheduledOperation, timesOfJobs } from "../../core/schedule.ts";
import { alignedLines } from "../../display/display.ts";
import { toCsv } from "../../io/csv.ts";
import { writeFileAtomic } from "../../io/write-file.ts";
import type { ProblemWithSource } from "../../problems/formats/format.ts";
import { machineUse } from "../../problems/scheduling/machine-use.ts";
import type { Alternative } from "../../solve/result.ts";
import { alternativesText, type Solution, solutionLines } from "../../solve/summary.ts";
import { prepareFolder, savePictures, warnOfLeftovers } from "./output-folder.ts";
import { print } from "./terminal.ts";

/** A solution, and what its command adds to the summary and the JSON object. */
interface Answer {
  solution: Solution;
  lines?: [string, string][];
  fields?: Record<string, unknown>;
}

const SCHEDULE_FILES = ["schedule.csv", "machine-use.csv", "job-times.csv", "gantt.svg", "gantt.png"];
const DUE_FILES = ["due-dates.svg", "due-dates.png"];
const ALTERNATIVE_FILES = ["alternatives.csv", "alternative-schedules.csv", "alternatives.svg", "alternatives.png"];
const FILES = [
  "summary.txt",
  "result.json",
  "order.csv",
  "model.lp",
  ...SCHEDULE_FILES,
  ...DUE_FILES,
  ...ALTERNATIVE_FILES,
];
const SCHEDULE_COLUMNS = ["job", "stage", "machine", "setup_start", "start", "end"];
const MAX_MACHINES_PRINTED = 24;

/** Creates the folder that --out names, if there is one. */
export async function prepareOut(folder: string | undefined, problem: ProblemWithSource): Promise<void> {
  if (folder !== undefined) await prepareFolder(folder, { names: FILES, inputs: problem.files });
}

/** Prints the answer, and then writes it, so that a full disk does not lose it. */
export async function reportSolution(
  problem: ProblemWithSource,
  answer: Answer,
  { json, out }: { json?: boolean; out?: string },
): Promise<void> {
  const object = toJson(problem, answer);
  print(json ? JSON.stringify(object) : await toText(problem, answer, MAX_MACHINES_PRINTED));
  if (out === undefined) return;
  const { table } = await import("../../display/table.ts");
  await writeFileAtomic(join(out, "result.json"), `${JSON.stringify(object, undefined, 2)}\n`);
  await writeFileAtomic(join(out, "summary.txt"), `${await toText(problem, answer, Infinity)}\n`);
  const { order, schedule, alternatives } = answer.solution;
  const places = order.map((object, index) => ({ position: index + 1, name: nameOf(problem, object) }));
  await table(places, { columns: ["position", "name"] }).save(join(out, "order.csv"));
  if (schedule) await writeSchedule(schedule, out);
  else await warnOfLeftovers(out, (name) => [...SCHEDULE_FILES, ...DUE_FILES].includes(name));
  if (alternatives) await writeAlternatives(problem, alternatives, out);
  else await warnOfLeftovers(out, (name) => ALTERNATIVE_FILES.includes(name));
  if (!json) print(`\nWritten to ${out}`);
}

function scheduleRows({ operations }: Schedule): (Omit<ScheduledOperation, "setupStart"> & { setup_start: number })[] {
  return operations.toSorted((a, b) => a.start - b.start).map(({ setupStart, ...row }) => ({
    ...row,
    setup_start: setupStart,
  }));
}

/** An order has one column per position, so that a name with a comma in it stays whole. */
async function writeAlternatives(
  problem: ProblemWithSource,
  alternatives: Alternative[],
  folder: string,
): Promise<void> {
  const positions = alternatives[0].order.map((_, position) => `position_${position + 1}`);
  const rows = alternatives.map((
    { objective, distance = "", order },
    index,
  ) => [index + 1, objective, distance, ...order.map((object) => nameOf(problem, object))]);
  await writeFileAtomic(
    join(folder, "alternatives.csv"),
    toCsv([["alternative", "objective", "distance", ...positions], ...rows]),
  );
  if (!alternatives[0].schedule) return;
  const { table } = await import("../../display/table.ts");
  const { gantt } = await import("../../plots/charts/gantt/gantt.ts");
  const operations = alternatives.flatMap(({ schedule }, index) =>
    scheduleRows(schedule!).map((row) => ({ alternative: index + 1, ...row }))
  );
  await table(operations, { columns: ["alternative", ...SCHEDULE_COLUMNS] }).save(
    join(folder, "alternative-schedules.csv"),
  );
  await savePictures(gantt(alternatives), join(folder, "alternatives"));
}

async function writeSchedule(schedule: Schedule, folder: string): Promise<void> {
  const { table } = await import("../../display/table.ts");
  const { gantt } = await import("../../plots/charts/gantt/gantt.ts");
  const rows = scheduleRows(schedule);
  await table(rows, { columns: SCHEDULE_COLUMNS }).save(join(folder, "schedule.csv"));
  await table(machineUse(schedule)).save(join(folder, "machine-use.csv"));
  const names = new Set(rows.flatMap(({ job, stage, machine }) => [job, stage, machine]));
  await savePictures(gantt(schedule), join(folder, "gantt"), [...names]);
  const jobs = timesOfJobs(schedule);
  const jobColumns = ["job", "release", "due", "weight", "start", "completion", "lateness"];
  await table(jobs, { columns: jobColumns }).save(join(folder, "job-times.csv"));
  if (jobs.every(({ due }) => due === undefined)) {
    return await warnOfLeftovers(folder, (name) => DUE_FILES.includes(name));
  }
  const { dueDatePlot } = await import("../../plots/charts/due-date-plot.ts");
  await savePictures(dueDatePlot(schedule), join(folder, "due-dates"));
}

async function toText(
  problem: ProblemWithSource,
  { solution, lines = [] }: Answer,
  maxMachines: number,
): Promise<string> {
  const { format, layout } = problem;
  const all: [string, string][] = [...solutionLines(problem, solution), ...lines];
  const { schedule, alternatives } = solution;
  const head = alignedLines(all.toSpliced(1, 0, ["Format", [format, layout].filter(Boolean).join(": ")])) +
    (alternatives ? `\n\n${alternativesText(problem, alternatives)}` : "");
  if (!schedule) return head;
  if (schedule.machines.length > maxMachines) {
    return `${head}\n\n--out writes each machine's busy, setup and idle time.`;
  }
  const { table } = await import("../../display/table.ts");
  return `${head}\n\n${table(machineUse(schedule)).text()}`;
}

function toJson(problem: ProblemWithSource, { solution, fields }: Answer): Record<string, unknown> {
  const { objective, order, schedule, decodable, given, bound, bestKnown, alternatives } = solution;
  // Where the input has no names, jobs, stages and machines are JSON numbers, counted from 1.
  const label = (name: string): string | number => !problem.names && /^\d+$/.test(name) ? Number(name) : name;
  const operationsOf = (schedule?: Schedule): object[] | undefined =>
    schedule?.operations.map(({ job, stage, machine, ...times }) => (
      { job: label(job), stage: label(stage), machine: label(machine), ...times }
    ));
  return {
    problem: problem.name,
    format: problem.format,
    layout: problem.layout,
    objective,
    objectiveName: problem.objectiveName,
    objectives: schedule && problem.objectives?.(schedule),
    order: order.map((object) => nameOf(problem, object)),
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
    schedule: operationsOf(schedule),
    alternatives: alternatives?.map(({ objective, order, distance = null, schedule }) => (
      { objective, order: order.map((object) => nameOf(problem, object)), distance, schedule: operationsOf(schedule) }
    )),
  };
}

function nameOf({ names }: ProblemWithSource, object: number): string | number {
  return names?.[object] ?? object + 1;
}
