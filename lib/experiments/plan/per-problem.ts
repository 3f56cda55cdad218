import { InputError, show } from "../../core/input-error.ts";
import { BUDGET_OPTIONS, ENGINE_OPTIONS, isRecord } from "./expand-solvers.ts";
import { namesModule } from "./user-module.ts";

type Options = Record<string, unknown>;

/** The options that a solver has on one problem. A budget in `perProblem` replaces the solver's whole budget. */
export function optionsOn(problem: string, { perProblem = {}, ...shared }: Options): Options {
  const given = new Map(Object.entries(perProblem as Record<string, Options>)).get(problem) ?? {};
  const own = Object.entries(given).filter(([, value]) => value !== undefined);
  if (own.some(([option]) => BUDGET_OPTIONS.includes(option))) {
    for (const limit of BUDGET_OPTIONS) delete shared[limit];
  }
  return { ...shared, ...Object.fromEntries(own) };
}

/** Throws unless a solver's `perProblem` holds options for some of these problems. */
export function checkPerProblem({ perProblem = {} }: Options, problems: ReadonlyMap<string, unknown>): void {
  if (!isRecord(perProblem) || !Object.values(perProblem).every(isRecord)) {
    throw new InputError(`perProblem must be like { "ta001": { "population": 50 } }, not ${show(perProblem)}.`);
  }
  for (const [problem, options] of Object.entries(perProblem as Record<string, Options>)) {
    if (!problems.has(problem)) throw new InputError(`perProblem: the plan has no problem named ${show(problem)}.`);
    for (const [option, value] of Object.entries(options)) {
      if (ENGINE_OPTIONS.includes(option)) {
        throw new InputError(`perProblem: the experiment sets ${show(option)} itself. Remove it.`);
      }
      if (namesModule(value)) {
        throw new InputError(`perProblem: ${show(option)} names a module. Set it for the whole solver.`);
      }
    }
  }
}
