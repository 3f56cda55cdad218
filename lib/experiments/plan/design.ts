import * as z from "zod";
import { InputError, show } from "../../core/input-error.ts";
import { parseOptions, positiveNumber, wholeNumber } from "../../core/options.ts";
import { hasReplacedCost } from "../../search/built-in-problem.ts";
import type { Problem } from "../../search/interfaces.ts";
import { checkSolveOptions } from "../../solve/solve.ts";
import { asJson, checkPerProblem, expandSolvers, isRecord, type Options, optionsOn } from "./solvers.ts";
import { type LoadedProblem, loadProblem } from "./load-problem.ts";
import { MeasureRecorder } from "../run/measures.ts";
import type { Outline, ProblemOutline } from "./outline.ts";
import { loadExports, locateExport, namesModule } from "./user-module.ts";

/** A plan that has been checked, with its problems loaded, its grids expanded and its modules found. */
export interface Design {
  outline: Outline;
  problems: Map<string, LoadedProblem>;
  solvers: Map<string, Options>;
  measures: Options;
  /** The number of generations between samples. */
  measureEvery: number;
}

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;
const isFilled = (value: unknown): boolean => isObject(value) && Object.keys(value).length > 0;

/** Checks a plan as far as that is possible without running it. Paths are relative to `folder`. */
export async function designOf(plan: unknown, { folder, title }: { folder: string; title: string }): Promise<Design> {
  const given = parseOptions(title, {
    problems: z.custom<unknown[] | Options>(isFilled, "a list of at least one problem, or problems by name"),
    solvers: z.custom<Options>((value) => isRecord(value) && isFilled(value), "at least one solver, by name"),
    trials: wholeNumber(1, 1_000_000).default(10),
    seed: wholeNumber(0).default(1),
    evaluations: wholeNumber(1).optional(),
    seconds: positiveNumber().optional(),
    generations: wholeNumber(1).optional(),
    measures: z.custom<unknown[] | Options>(isObject, "a list of names, or measures by name").default([]),
    measureEvery: wholeNumber(1).default(10),
  }, plan);
  const { trials, seed, evaluations, seconds, generations, measureEvery } = given;

  const measures = await locateModules(namedMeasures(given.measures), folder);
  new MeasureRecorder(await loadExports(measures), measureEvery); // Throws if a measure is unknown.
  const problems = await loadProblems(given.problems, folder);
  const solvers = expandSolvers(given.solvers, { evaluations, seconds, generations });
  const outline: Outline = {
    problems: [...problems].map(([name, { problem }]) => problemOutline(name, problem)),
    solvers: [...solvers].map(([name, options]) => ({ name, settings: plainSettings(options) })),
    trials,
    seed,
    measures: Object.keys(measures),
  };
  for (const [name, options] of solvers) {
    solvers.set(name, await concerning(`Solver ${show(name)}`, () => locateModules(options, folder)));
  }
  for (const [name, located] of solvers) await checkSolver(`Solver ${show(name)}`, located, problems);
  return { outline, problems, solvers, measures, measureEvery };
}

async function loadProblems(sources: unknown[] | Options, folder: string): Promise<Map<string, LoadedProblem>> {
  const problems = new Map<string, LoadedProblem>();
  for (const [key, source] of Object.entries(sources)) {
    const title = `Problem ${Array.isArray(sources) ? problems.size + 1 : show(key)}`;
    const loaded = await concerning(title, () => loadProblem(source, folder));
    const name = Array.isArray(sources) ? loaded.name ?? title : key;
    if (problems.has(name)) {
      throw new InputError(`Two problems are named ${show(name)}. Name them in the plan: { "one": …, "two": … }.`);
    }
    problems.set(name, loaded);
  }
  return problems;
}

function problemOutline(name: string, problem: Problem): ProblemOutline {
  const { maximise = false, bestKnown, names } = problem;
  const objectiveName = hasReplacedCost(problem) ? undefined : problem.objectiveName;
  return {
    name,
    maximise,
    objectiveName: objectiveName === "makespan" ? undefined : objectiveName,
    bestKnown: hasReplacedCost(problem) ? undefined : bestKnown,
    names,
  };
}

async function checkSolver(title: string, located: Options, problems: Design["problems"]): Promise<void> {
  const options = await concerning(title, () => loadExports(located));
  await concerning(title, () => checkPerProblem(options, problems));
  for (const [name, { problem }] of problems) {
    await concerning(`${title} on ${show(name)}`, () => checkSolveOptions(problem, optionsOn(name, options)));
  }
}

function namedMeasures(measures: unknown[] | Options): Options {
  if (!Array.isArray(measures)) return measures;
  if (measures.every((measure) => typeof measure === "string")) {
    return Object.fromEntries(measures.map((name) => [name, name]));
  }
  throw new InputError(`The plan: a measure of your own needs a name, as in measures: { "spread": … }.`);
}

async function locateModules(values: Options, folder: string): Promise<Options> {
  const located = Object.entries(values)
    .map(async ([key, value]) => [key, namesModule(value) ? await locateExport(value, folder) : value]);
  return Object.fromEntries(await Promise.all(located));
}

function plainSettings(options: Options): Options {
  return JSON.parse(asJson(options));
}

/** Runs `action`, and adds `subject` to the message of any `InputError` that it throws. */
async function concerning<Value>(subject: string, action: () => Value | Promise<Value>): Promise<Value> {
  try {
    return await action();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${subject}: ${error.message}`, { cause: error }) : error;
  }
}
