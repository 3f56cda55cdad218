import { InputError, show } from "../../core/input-error.ts";
import { holdsFunction } from "../run/problem-message.ts";
import type { RunBudget } from "./plan.ts";

type Options = Record<string, unknown>;

const DEFAULT_BUDGET: RunBudget = { evaluations: 100_000 };
/** The options that limit a run. */
export const BUDGET_OPTIONS: readonly string[] = ["evaluations", "seconds", "generations"];
/** The options of `solve` that the experiment sets, and a plan may not. */
export const ENGINE_OPTIONS: readonly string[] = ["seed", "workers", "signal", "onProgress", "observer"];

/** Whether a value is an object with named members. */
export function isRecord(value: unknown): value is Options {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A plan's solvers by name, one for each point of a grid, each with its budget. */
export function expandSolvers(solvers: Options, budget: RunBudget): Map<string, Options> {
  const expanded = new Map<string, Options>();
  for (const [name, options] of Object.entries(solvers).flatMap(([name, solver]) => gridPoints(name, solver))) {
    if (expanded.has(name)) throw new InputError(`Two solvers are named ${show(name)}. Rename or remove one.`);
    const taken = ENGINE_OPTIONS.find((option) => options[option] !== undefined);
    if (taken) throw new InputError(`Solver ${show(name)}: the experiment sets ${show(taken)} itself. Remove it.`);
    const limits = [options, budget as Options].find(hasBudget) ?? DEFAULT_BUDGET;
    expanded.set(name, { ...defined(options), ...defined(limits as Options) });
  }
  return expanded;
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
    points = points.flatMap(([label, options]) =>
      values.map((
        value,
        index,
      ): [string, Options] => [`${label} ${option}=${labelOf(value, index)}`, { ...options, [option]: value }])
    );
  }
  return points;
}

function labelOf(value: unknown, index: number): string {
  const custom = `custom${index + 1}`;
  if (typeof value === "function") return value.name || custom;
  if (isRecord(value) && "module" in value) return String(value.export ?? value.module);
  if (holdsFunction(value)) return custom;
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}
