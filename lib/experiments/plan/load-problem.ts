import { existsSync } from "node:fs";
import { resolve } from "node:path";
import * as z from "zod";
import { InputError, show } from "../../core/input-error.ts";
import { parseOptions } from "../../core/options.ts";
import { Random } from "../../core/random.ts";
import { hasParts, partsOf } from "../../core/solution.ts";
import { drawSolution } from "../../search/variation.ts";
import { costAsGiven } from "../../search/rescore.ts";
import { READ_OPTIONS } from "../../files/benchmarks/format.ts";
import { readProblem } from "../../files/read-problem.ts";
import { asProblem } from "../../shops/as-problem.ts";
import type { Problem, Recipe } from "../../search/interfaces.ts";
import { hasCosts } from "../../solve/fronts/front-problem.ts";
import { howToMakeProblem } from "../../solve/user-problem.ts";
import { digest } from "./digest.ts";
import { isRecord } from "./solvers.ts";
import { argumentsText, loadExport, type LocatedExport, locateExport, namesModule } from "./user-module.ts";

/** What a worker needs in order to build a problem for itself. */
export type ProblemMessage = { recipe: Recipe } | LocatedExport;

/** A plan's problem, ready to be solved. */
export interface LoadedProblem {
  /** The name that it has when the plan gives it none. */
  name?: string;
  problem: Problem;
  /** Absent if the problem cannot be sent to a worker. */
  message?: ProblemMessage;
  /** The file or folder that it was read from, and which of its instances it is. */
  file?: { path: string; instance?: string | number };
}

/** Loads any `ProblemSource`. Paths are relative to `folder`. */
export async function loadProblem(given: unknown, folder: string): Promise<LoadedProblem> {
  const source: unknown = await asProblem(given as Problem);
  if (typeof source === "string") return await loadFile({ path: source }, folder);
  if (isProblem(source)) {
    return { name: nameOfProblem(source), problem: source, message: source.recipe && { recipe: source.recipe } };
  }
  if (isRecord(source) && "path" in source) return await loadFile(source, folder);
  if (!namesModule(source)) {
    const kinds = "a path, a name, { size, cost }, { path } or { module }";
    throw new InputError(`it must be ${kinds}, not ${show(source)}.${howToMakeProblem(source)}`);
  }
  const message = await locateExport(source, folder);
  const problem: unknown = await asProblem(await loadExport(message) as Problem);
  if (!isProblem(problem)) {
    throw new InputError(
      `the export ${show(message.export)} of ${source.module} must have a size and a cost function.`,
    );
  }
  const name = nameOfProblem(problem) ??
    (source.export ? `${source.module}#${source.export}` : source.module) + argumentsText(source);
  return { name, problem, message };
}

function nameOfProblem({ name, ruleNames = [] }: Problem): string | undefined {
  return name && [name, ...ruleNames].join("#");
}

const SAMPLE_ORDERS = 16;

/** A digest of the members of a problem that a search uses, and of its costs for a few fixed orders. */
export function behaviourDigest(problem: Problem): string {
  const { size, choices, numbers, maximise, bound, encoder, algorithms } = problem;
  const cost = hasCosts(problem) ? problem.costs : problem.cost;
  const random = new Random("probes");
  const costs = Array.from({ length: SAMPLE_ORDERS }, () => {
    try {
      const solution = drawSolution(problem, random);
      return hasCosts(problem) ? problem.costs(solution.order, partsOf(solution)) : costAsGiven(problem, solution);
    } catch {
      // The runs that meet this error report it.
      return "error";
    }
  });
  // The cost of `maximising` is the kit's function, and the user's is `value`.
  const value = Reflect.get(problem, "value"), parts = hasParts(problem) && { choices, numbers };
  return digest({ size, ...parts, cost, value, maximise, bound, encoder, algorithms, costs });
}

function isProblem(value: unknown): value is Problem {
  return isRecord(value) && (typeof value.cost === "function" || hasCosts(value));
}

async function loadFile(given: Record<string, unknown>, folder: string): Promise<LoadedProblem> {
  const loaded = async (value: unknown): Promise<unknown> =>
    namesModule(value) ? await loadExport(await locateExport(value, folder)) : value;
  const { objective, rule } = given;
  if (Array.isArray(objective) || "objectives" in given) {
    throw new InputError('a list of objectives belongs to the whole plan, as its "objectives".');
  }
  const source = {
    ...given,
    objective: await loaded(objective),
    rule: await (Array.isArray(rule) ? Promise.all(rule.map(loaded)) : loaded(rule)),
  };
  const { path, ...options } = parseOptions("A problem file", { path: z.string(), ...READ_OPTIONS }, source);
  const located = locate(path, folder);
  const problem = await readProblem(located, options);
  return {
    name: nameOfFile(given),
    problem,
    message: problem.recipe && { recipe: problem.recipe },
    file: problem.files.length > 0 ? { path: located, instance: options.instance } : undefined,
  };
}

/** The name that a problem file has when the plan gives it none. */
export function nameOfFile({ path, sheet, instance, objective, rule, machineChoice }: Record<string, unknown>): string {
  const rules = [rule].flat().map((one) =>
    namesModule(one) ? (one.export ?? one.module) + argumentsText(one) : isRecord(one) ? one.name : one
  );
  const parts = [path, sheet, instance, typeof objective === "string" ? objective : undefined, ...rules, machineChoice];
  return parts.filter((part) => part !== undefined).join("#");
}

/** Resolves a path. A benchmark's name is left as it is, unless a file beside the plan has that name. */
function locate(path: string, folder: string): string {
  const file = resolve(folder, path);
  return /^ta\d+$/i.test(path) && !existsSync(file) ? path : file;
}
