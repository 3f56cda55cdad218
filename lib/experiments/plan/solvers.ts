import { InputError, show } from "../../core/input-error.ts";
import { sizedBudget } from "./growing-budget.ts";
import type { ProblemOutline } from "./outline.ts";
import type { RunBudget } from "./plan.ts";
import { argumentsText, namesModule } from "./user-module.ts";

/** Values by name, as a plan gives them. */
export type Options = Record<string, unknown>;

const DEFAULT_BUDGET: RunBudget = { evaluations: 100_000 };
/** The options that limit a run. */
export const BUDGET_OPTIONS: readonly string[] = ["evaluations", "seconds", "generations"];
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
  for (const [option, what] of [["objective", "an objective"], ["rule", "a rule"]]) {
    if (!options.includes(option)) continue;
    throw new InputError(
      `${owner}: solvers must share ${what}. Set it on the problem, as in { "path": …, "${option}": … }.`,
    );
  }
  if (options.includes("objectives")) {
    throw new InputError(`${owner}: solvers must share objectives. Set them on the plan.`);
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
    if ((!Array.isArray(values) && !isRecord(values)) || namesModule(values) || Object.keys(values).length === 0) {
      throw new InputError(`${owner}: grid.${option} must be a list of at least one value, not ${show(values)}.`);
    }
    if (Object.hasOwn(fixed, option)) throw new InputError(`${owner} sets ${show(option)} and has it in its grid too.`);
    const labelled = Array.isArray(values)
      ? values.map((value, index) => [labelOf(value, index), value])
      : Object.entries(values);
    const shown = option.slice(option.indexOf(".") + 1);
    points = points.flatMap(([label, options]): typeof points =>
      labelled.map(([text, value]) => [`${label} ${shown}=${text}`, { ...options, [option]: value }])
    );
  }
  return points.map(([label, options]) => [label, withArguments(options, owner)]);
}

/** Moves an option such as `algorithm.cooling` among the arguments of the module that `algorithm` names. */
function withArguments(options: Options, owner: string): Options {
  const merged = { ...options };
  for (const [key, value] of Object.entries(options)) {
    const [, option, argument] = /^([^.]+)\.(.+)$/.exec(key) ?? [];
    if (!option) continue;
    const module = merged[option];
    if (!namesModule(module)) {
      throw new InputError(`${owner}: ${show(key)} is an argument for a module, but ${show(option)} names none.`);
    }
    merged[option] = { ...module, arguments: { ...module.arguments, [argument]: value } };
    delete merged[key];
  }
  return merged;
}

function labelOf(value: unknown, index: number): string {
  const custom = `custom${index + 1}`;
  if (typeof value === "function") return value.name || custom;
  if (isRecord(value) && "module" in value) return String(value.export ?? value.module) + argumentsText(value);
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

/**
 * The options that a solver has on one problem, with its budget as numbers. A budget in `perProblem` replaces the solver's
 * whole budget.
 */
export function optionsOn(
  { name, dimensions = {} }: Pick<ProblemOutline, "name" | "dimensions">,
  { perProblem = {}, ...shared }: Options,
): Options {
  const given = Object.hasOwn(perProblem as object, name) ? (perProblem as Record<string, Options>)[name] : {};
  if (hasBudget(given)) {
    for (const limit of BUDGET_OPTIONS) delete shared[limit];
  }
  const options = { ...shared, ...defined(given) };
  for (const limit of BUDGET_OPTIONS) {
    if (isRecord(options[limit])) options[limit] = sizedBudget(limit, options[limit], dimensions);
  }
  return options;
}

/** Throws unless a solver's `perProblem` holds options for some of these problems. */
export function checkPerProblem({ perProblem = {} }: Options, problems: ReadonlyMap<string, unknown>): void {
  if (!isRecord(perProblem) || !Object.values(perProblem).every(isRecord)) {
    throw new InputError(`perProblem must be like { "ta001": { "population": 50 } }, not ${show(perProblem)}.`);
  }
  for (const [problem, options] of Object.entries(perProblem as Record<string, Options>)) {
    if (!problems.has(problem)) throw new InputError(`perProblem: the plan has no problem named ${show(problem)}.`);
    refuseReserved(Object.keys(options), "perProblem");
    const module = Object.keys(options).find((option) => option === "command" || namesModule(options[option]));
    if (module) {
      throw new InputError(`perProblem: ${show(module)} names a module or a program. Set it for the whole solver.`);
    }
  }
}
