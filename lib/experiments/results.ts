import { type Outline, runsOf } from "./plan/outline.ts";
import { type Failure, isFailure, type Outcome, type Run, type RunName } from "./run/run.ts";
import { hasFronts, scoreFronts } from "./score-fronts.ts";

/** A run of the plan that has no result. */
export interface Missing extends RunName {
  /** Why there is no result. "other settings" means that the record was made with another plan, kit or problem. */
  reason: "not run" | "failed" | "damaged" | "other settings" | "unknown format";
  /** The record, where its format is unknown to this version of the kit. */
  file?: string;
}

/** An experiment's plan and its results, sorted by problem, then trial, then solver. */
export interface Results {
  /** The plan as plain data. */
  outline: Outline;
  /** The finished runs. */
  runs: Run[];
  /** The runs that failed. */
  failures: Failure[];
  /** Every run that has no result, the failed ones too. */
  missing: Missing[];
  /** In a selected part, the solvers of the whole experiment. */
  allSolvers?: string[];
}

/** Builds the results by calling `find` for each run of the plan. */
export function collectResults(outline: Outline, find: (name: RunName) => Outcome | Missing): Results {
  const results: Results = { outline, runs: [], failures: [], missing: [] };
  for (const name of runsOf(outline)) {
    const found = find(name);
    if ("reason" in found) results.missing.push(found);
    else if (!isFailure(found)) results.runs.push(found);
    else {
      results.failures.push(found);
      results.missing.push({ ...name, reason: "failed" });
    }
  }
  return hasFronts(outline) ? { ...results, ...scoreFronts(outline, results.runs) } : results;
}

/** The runs by problem and then by solver. Both maps have every name of the plan, in the plan's order. */
export function groupRuns({ outline, runs }: Results): Map<string, Map<string, Run[]>> {
  const groups = new Map(
    outline.problems.map(({ name }) => [name, new Map(outline.solvers.map((solver) => [solver.name, [] as Run[]]))]),
  );
  for (const run of runs) groups.get(run.problem)!.get(run.solver)!.push(run);
  return groups;
}

/** Regroups each solver's runs by trial, and keeps only the trials that every solver finished. */
export function completeTrials(solvers: Run[][]): Run[][] {
  const trials = new Map(solvers[0].map((run) => [run.trial, [] as Run[]]));
  for (const run of solvers.flat()) trials.get(run.trial)?.push(run);
  return [...trials.values()].filter((runs) => runs.length === solvers.length);
}
