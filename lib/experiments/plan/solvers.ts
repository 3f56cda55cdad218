import { InputError, show } from "../../core/input-error.ts";
import type { RunBudget } from "./plan.ts";
import { namesModule } from "./user-module.ts";

/** Values by name, as a plan gives them. */
export type Options = Record<string, unknown>;

const DEFAULT_BUDGET: RunBudget = { evaluations: 100_000 };
const BUDGET_OPTIONS: readonly string[] = ["evaluations", "seconds", "generations"];
/** The options of `solve` that the experiment sets, and a plan may not. */
const RESERVED_OPTIONS: readonly string[] = ["seed", "workers", "signal", "onProgress", "observer"];

/** Whether a value is an object with named members. */
export function isRecord(value: unknown): value is Options {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Whether a value contains code, which cannot be sent to a worker. */
export function containsFunction(value: unknown): boolean {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return typeof value === "function";
  // An instance of a class would reach a worker without its methods.
  const isPlain = Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value));
  return !isPlain || Object.values(value).some(containsFunction);
}

/** A plan's solvers by name, one for each point of a grid, each with its budget. */
export function expandSolvers(solvers: Options, budget: RunBudget): Map<string, Options> {
  const expanded = new Map<string, Options>();
  for (const [name, options] of Object.entries(solvers).flatMap(([name, solver]) => gridPoints(name, solver))) {
    if (expanded.has(name)) throw new InputError(`Two solvers are named ${show(name)}. Rename or remove one.`);
    refuseReserved(Object.keys(defined(options)), `Solver ${show(name)}`);
    const limits = [options, budget as Options].find(hasBudget) ?? DEFAULT_BUDGET;
    expanded.set(name, { ...defined(options), ...defined(limits as Options) });
  }
  return expanded;
}

function refuseReserved(options: string[], owner: string): void {
  if (options.includes("objective")) {
    throw new InputError(
      `${owner}: solvers must share an objective. Set it on the problem, as in { "path": …, "objective": … }.`,
    );
  }
  const reserved = RESERVED_OPTIONS.find((option) => options.includes(option));
  if (reserved) throw new InputError(`${owner}: the experiment sets ${show(reserved)} itself. Remove it.`);
}

function hasBudget(options: Options): boolean {
  return BUDGET_OPTIONS.some((option) => options[option] !== undefined);
}

function defined(options: Options): Options {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

function gridPoints(name: string, solver: unknown): [string, Options][] {
  const owner = `Solver ${show(name)}`;
  if (!isRecord(solver)) {
    throw new InputError(`${owner} must be an object such as { "algorithm": "ga" }, not ${show(solver)}.`);
  }
  const { grid = {}, ...fixed } = solver;
  if (!isRecord(grid)) throw new InputError(`${owner}: grid must be an object of lists, not ${show(grid)}.`);
  let points: [string, Options][] = [[name, fixed]];
  for (const [option, values] of Object.entries(grid)) {
    if (!Array.isArray(values) || values.length === 0) {
      throw new InputError(`${owner}: grid.${option} must be a list of at least one value, not ${show(values)}.`);
    }
    if (Object.hasOwn(fixed, option)) throw new InputError(`${owner} sets ${show(option)} and has it in its grid too.`);
    points = points.flatMap(([label, options]): typeof points =>
      values.map((value, index) => [`${label} ${option}=${labelOf(value, index)}`, { ...options, [option]: value }])
    );
  }
  return points;
}

function labelOf(value: unknown, index: number): string {
  const custom = `custom${index + 1}`;
  if (typeof value === "function") return value.name || custom;
  if (isRecord(value) && "module" in value) return String(value.export ?? value.module);
  if (containsFunction(value)) return custom;
  return typeof value === "object" ? asJson(value) : String(value);
}

/** Options as JSON text, in which a function stands as its name. */
export function asJson(value: unknown): string {
  return JSON.stringify(value, (_, part) => {
    if (typeof part === "bigint") throw new InputError(`A plan cannot hold the BigInt ${part}n. Write ${part}.`);
    return typeof part === "function" ? part.name || "custom" : part;
  });
}

/** The options that a solver has on one problem. A budget in `perProblem` replaces the solver's whole budget. */
export function optionsOn(problem: string, { perProblem = {}, ...shared }: Options): Options {
  const given = new Map(Object.entries(perProblem as Record<string, Options>)).get(problem) ?? {};
  if (hasBudget(given)) {
    for (const limit of BUDGET_OPTIONS) delete shared[limit];
  }
  return { ...shared, ...defined(given) };
}

/** Throws unless a solver's `perProblem` holds options for some of these problems. */
export function checkPerProblem({ perProblem = {} }: Options, problems: ReadonlyMap<string, unknown>): void {
  if (!isRecord(perProblem) || !Object.values(perProblem).every(isRecord)) {
    throw new InputError(`perProblem must be like { "ta001": { "population": 50 } }, not ${show(perProblem)}.`);
  }
  for (const [problem, options] of Object.entries(perProblem as Record<string, Options>)) {
    if (!problems.has(problem)) throw new InputError(`perProblem: the plan has no problem named ${show(problem)}.`);
    refuseReserved(Object.keys(options), "perProblem");
    const module = Object.keys(options).find((option) => namesModule(options[option]));
    if (module) throw new InputError(`perProblem: ${show(module)} names a module. Set it for the whole solver.`);
  }
}
