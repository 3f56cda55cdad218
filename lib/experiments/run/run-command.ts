import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError, show } from "../../core/input-error.ts";
import { looksLikeSchedule, parseSchedule } from "../../core/parse-schedule.ts";
import { parseSolution } from "../../core/parse-solution.ts";
import { rowLength } from "../../clustering/encoders/solution.ts";
import { flowShopText } from "../../files/benchmarks/flow-shop-text.ts";
import type { Problem, Scored } from "../../search/interfaces.ts";
import { costOf } from "../../search/rescore.ts";
import type { ShopProblem } from "../../shops/build-problem.ts";
import { startAt } from "../../solve/starts.ts";
import { objectiveOf } from "../../solve/to-result.ts";
import { type LocatedCommand, mentions, ownFile, stampOf } from "../plan/command.ts";
import type { LoadedProblem } from "../plan/load-problem.ts";
import type { Run } from "./run.ts";
import { seedOf, type Trial } from "./run-trial.ts";
import { type Ending, runProgram } from "./subprocess.ts";

/** The time beyond its budget that a program gets for starting and printing. Past half of it, the run has a warning. */
const GRACE = { share: 0.1, seconds: 1 };
/** How many of a program's earlier lines are looked at, for its convergence curve. */
const MAX_LINES = 100;
const CHARACTERS_PER_OPERATION = 1000;

type Printed = { line: string; seconds: number };

/** Carries out one run of an outside program, and scores the solution that it prints last. */
export async function runCommand(loaded: LoadedProblem, trial: Trial, signal: AbortSignal): Promise<Run> {
  const { problem } = loaded;
  const budget = trial.options.seconds as number | undefined;
  const grace = GRACE.seconds + GRACE.share * (budget ?? 0);
  const { printed, ending } = await launch(loaded, trial, { seconds: budget && budget + grace, signal });
  const fail = (cause: string): never => {
    throw new Error(ending.errors ? `${cause} Its error output ends with: ${ending.errors}` : cause);
  };
  if (ending.timedOut) {
    fail(`The program was stopped after ${ending.seconds.toFixed(1)} s, past its time limit of ${budget} s.`);
  }
  if (ending.status !== 0) {
    fail(`The program ended with ${ending.signal ? `the signal ${ending.signal}` : `status ${ending.status}`}.`);
  }
  if (printed.length === 0) fail("The program printed no order.");

  const steps = printed.flatMap(({ line, seconds }, index) => {
    let found: Scored;
    try {
      found = scoreLine(line.trim(), problem);
    } catch (error) {
      return error instanceof InputError && index < printed.length - 1 ? [] : fail((error as Error).message);
    }
    const { cost, schedule, ...solution } = found;
    return {
      solution,
      schedule,
      cost,
      seconds: Math.min(seconds, ending.seconds),
      evaluations: 0,
      objective: objectiveOf(problem, cost),
    };
  });
  const last = steps.at(-1)!;
  let lowest = Infinity;
  const improvements = steps.filter((step) =>
    step.cost >= last.cost && step.cost < lowest && (lowest = step.cost, true)
  );
  const isLate = budget !== undefined && ending.seconds > budget + grace / 2;
  return {
    ...trial.name,
    seed: seedOf(trial),
    objective: last.objective,
    ...last.solution,
    ...last.schedule && { schedule: last.schedule },
    ...{ evaluations: 0, generations: 0, interventions: 0, replacements: 0 },
    seconds: ending.seconds,
    stopped: "finished",
    trace: improvements.map(({ evaluations, seconds, objective }) => ({ evaluations, seconds, objective })),
    measures: Object.fromEntries(Object.keys(trial.measures).map((name) => [name, []])),
    ...trial.trajectories &&
      { trajectory: steps.map(({ evaluations, objective, solution }) => ({ evaluations, objective, ...solution })) },
    ...isLate && { warnings: [`The program took clearly longer than its ${budget} s.`] },
  };
}

/** The order or the schedule on a line. The cost is the kit's, whatever the program claims. */
function scoreLine(line: string, problem: Problem): Scored {
  const subject = "The program's last line";
  if (problem.scheduleFrom && problem.scheduleCost && looksLikeSchedule(line)) {
    return startAt(problem.scheduleFrom(parseSchedule(line, subject)), problem).whole;
  }
  if (/^[\]}]+$/.test(line)) throw new InputError(`${subject} is ${show(line)}. Print a schedule on a single line.`);
  const solution = parseSolution(line, problem, subject);
  return { ...solution, cost: costOf(problem, solution) };
}

/** The length of a line that has any order or schedule of the problem, with room to spare. */
function maxLineOf(problem: Problem): number {
  const { jobs = [] } = (problem as Partial<ShopProblem>).shop ?? {};
  const operations = jobs.reduce((count, { operations }) => count + operations.length, 0);
  return 10_000 + 32 * rowLength(problem) + (problem.names?.join().length ?? 0) + CHARACTERS_PER_OPERATION * operations;
}

async function launch(
  loaded: LoadedProblem,
  trial: Trial,
  { seconds, signal }: { seconds?: number; signal: AbortSignal },
): Promise<{ printed: Printed[]; ending: Ending }> {
  const command = trial.options.command as LocatedCommand;
  const { folder, files, stamp } = command.place;
  if (stampOf(files) !== stamp) {
    throw new Error("The program, or a file that the command names, has changed since the experiment started.");
  }
  const own = ownFile(command, loaded);
  const scratch = !own && mentions(command, "file") ? await mkdtemp(join(tmpdir(), "permart-")) : undefined;
  const file = own ?? join(scratch ?? "", "instance.txt");
  const values: Record<string, unknown> = {
    ...trial.options,
    file,
    seed: seedOf(trial),
    instance: loaded.file?.instance ?? 1,
  };
  delete values.command;
  const words = command.words.slice(1)
    .map((word) =>
      word.replace(/\{(\w+)\}/g, (whole, name) => Object.hasOwn(values, name) ? String(values[name]) : whole)
    );

  let printed: Printed[] = [];
  function onLine(line: string, seconds: number): void {
    if (printed.length === MAX_LINES) printed = printed.filter((_, index) => index % 2 === 0);
    printed.push({ line, seconds });
  }
  const maxLine = maxLineOf(loaded.problem);
  try {
    if (scratch) await writeFile(file, flowShopText(loaded.problem)!);
    const ending = await runProgram({ program: files[0], words, folder, seconds, signal, maxLine, onLine });
    return { printed, ending };
  } finally {
    if (scratch) await rm(scratch, { recursive: true, force: true });
  }
}
