import * as z from "zod";
import { concerning, InputError, show } from "../../core/input-error.ts";
import { parseOptions, positiveNumber, wholeNumber } from "../../core/options.ts";
import { prepareFront } from "../../solve/fronts/prepare-front.ts";
import { checkSolveOptions } from "../../solve/solve.ts";
import { MeasureRecorder } from "../run/measures.ts";
import type { RunName } from "../run/run.ts";
import { checkCommand, locateCommand } from "./command.ts";
import { isForFront, outlineFronts } from "./fronts.ts";
import type { Outline } from "./outline.ts";
import type { RunBudget } from "./plan.ts";
import { listProblems } from "./problem-list.ts";
import { addPublishedValues, loadProblems, type PlannedProblem, storedWarnings } from "./problem-outlines.ts";
import {
  asJson,
  checkPerProblem,
  containsFunction,
  expandSolvers,
  isRecord,
  type Options,
  optionsOn,
} from "./solvers.ts";
import { withTunedSettings } from "./tuned-settings.ts";
import { loadExports, locateExport, namesModule } from "./user-module.ts";

/** A plan that has been checked, with its problems loaded, its grids expanded and its modules and programs found. */
export interface LoadedPlan {
  outline: Outline;
  problems: Map<string, PlannedProblem>;
  solvers: Map<string, Options>;
  measures: Options;
  /** The number of generations between samples. */
  measureEvery: number;
}

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;
const isFilled = (value: unknown): boolean => isObject(value) && Object.keys(value).length > 0;

/** A growing budget is checked on each problem. */
function limitOption(given: unknown, number: z.ZodType<number>): z.ZodType<unknown> {
  return (isRecord(given) ? z.unknown() : number).optional();
}

/** Checks a plan as far as that is possible without running it. Paths are relative to `folder`. */
export async function loadPlan(
  plan: unknown,
  { folder, title }: { folder: string; title: string },
): Promise<LoadedPlan> {
  const written = isRecord(plan) ? plan : {};
  const given = parseOptions(title, {
    problems: z.custom<unknown[] | Options>(
      (value) =>
        isFilled(value) && Object.values(value as object).every((part) => !Array.isArray(part) || isFilled(part)),
      "a list of at least one problem, or problems by name",
    ),
    solvers: z.custom<Options>((value) => isRecord(value) && isFilled(value), "at least one solver, by name"),
    trials: wholeNumber(1, 1_000_000).default(10),
    seed: wholeNumber(0).default(1),
    evaluations: limitOption(written.evaluations, wholeNumber(1)),
    seconds: limitOption(written.seconds, positiveNumber()),
    generations: limitOption(written.generations, wholeNumber(1)),
    measures: z.custom<unknown[] | Options>(isObject, "a list of names, or measures by name").default([]),
    measureEvery: wholeNumber(1).default(10),
    trajectories: z.boolean().optional(),
    objectives: z.unknown().optional(),
    bestKnown: z.unknown().optional(),
    quoted: z.custom<Options>(isRecord, 'files by label, such as { "IG 2007": "published.csv" }').optional(),
  }, plan);
  const { trials, seed, evaluations, seconds, generations, measureEvery, bestKnown, quoted } = given;

  const measures = await locateModules(namedMeasures(given.measures), folder);
  new MeasureRecorder(await loadExports(measures), measureEvery); // Throws if a measure is unknown.
  const problems = await loadProblems(await listProblems(given.problems, folder), folder);
  const shared = given.objectives === undefined ? {} : await locateModules({ objectives: given.objectives }, folder);
  await outlineFronts(problems, { ...given, ...shared });
  const warnings = await addPublishedValues(problems, { bestKnown, quoted, folder });
  const tuned: [string, unknown][] = [];
  for (const [name, solver] of Object.entries(given.solvers)) {
    tuned.push([name, await concerning(`Solver ${show(name)}`, () => withTunedSettings(solver, folder))]);
  }
  const solvers = expandSolvers(Object.fromEntries(tuned), { evaluations, seconds, generations } as RunBudget);
  const outline: Outline = {
    problems: Array.from(problems.values(), ({ outline }) => outline),
    solvers: [...solvers].map(([name, options]) => ({ name, settings: JSON.parse(asJson(options)) })),
    trials,
    seed,
    measures: Object.keys(measures),
    ...given.trajectories && { trajectories: true },
    ...storedWarnings(warnings, folder),
  };
  for (const [name, options] of solvers) {
    solvers.set(name, { ...await concerning(`Solver ${show(name)}`, () => locateSolver(options, folder)), ...shared });
  }
  for (const [name, located] of solvers) await checkSolver(`Solver ${show(name)}`, located, problems);
  return { outline, problems, solvers, measures, measureEvery };
}

/** The options of one run, with its budget as numbers. */
export function optionsOf({ problems, solvers }: LoadedPlan, { problem, solver }: RunName): Options {
  return optionsOn(problems.get(problem)!.outline, solvers.get(solver)!);
}

/** Whether a run can go to a worker. It cannot if it needs a function that exists only on this thread. */
export function isPortable(plan: LoadedPlan, { problem, solver }: RunName): boolean {
  if (plan.solvers.get(solver)!.command) return true;
  const values = [...Object.values(plan.solvers.get(solver)!), ...Object.values(plan.measures)];
  return plan.problems.get(problem)!.message !== undefined && !values.some(containsFunction);
}

async function checkSolver(title: string, located: Options, problems: LoadedPlan["problems"]): Promise<void> {
  const options = await concerning(title, () => loadExports(located));
  await concerning(title, () => checkPerProblem(options, problems));
  for (const [name, planned] of problems) {
    await concerning(`${title} on ${show(name)}`, () => {
      const own = optionsOn(planned.outline, options);
      if (!isForFront(planned.problem, own)) {
        return own.command ? checkCommand(own, planned) : checkSolveOptions(planned.problem, own);
      }
      if (own.command) throw new InputError("an outside program prints one solution, so it cannot give a front.");
      prepareFront(planned.problem, own);
    });
  }
}

function namedMeasures(measures: unknown[] | Options): Options {
  if (!Array.isArray(measures)) return measures;
  if (measures.every((measure) => typeof measure === "string")) {
    return Object.fromEntries(measures.map((name) => [name, name]));
  }
  throw new InputError(`The plan: a measure of your own needs a name, as in measures: { "spread": … }.`);
}

async function locateSolver(options: Options, folder: string): Promise<Options> {
  return "command" in options
    ? { ...options, command: locateCommand(options.command, folder) }
    : await locateModules(options, folder);
}

async function locateModules(values: Options, folder: string): Promise<Options> {
  const located = Object.entries(values)
    .map(async ([key, value]) => [key, namesModule(value) ? await locateExport(value, folder) : value]);
  return Object.fromEntries(await Promise.all(located));
}
