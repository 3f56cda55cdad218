import { type Outline, runsOf } from "./plan/outline.ts";
import { type Failure, isFailure, type Outcome, type Run, type RunName } from "./run/run.ts";

/** A run of the plan that has no result. */
export interface Missing extends RunName {
  /** Why: it has not run, it failed, its record is torn, or its record was made from another plan, kit or problem. */
  reason: "not run" | "failed" | "damaged" | "other settings";
}

/** An experiment's plan and what came of it, in the order problem, trial, solver. */
export interface Results {
  /** The plan as plain data. */
  outline: Outline;
  /** The finished runs. */
  runs: Run[];
  /** The runs that failed. */
  failures: Failure[];
  /** Every run that has no result, the failed ones too. */
  missing: Missing[];
}

/** Goes through a plan's runs, and asks `find` for each. */
export function gather(outline: Outline, find: (name: RunName) => Outcome | Missing["reason"]): Results {
  const results: Results = { outline, runs: [], failures: [], missing: [] };
  for (const name of runsOf(outline)) {
    const found = find(name);
    if (typeof found === "string") results.missing.push({ ...name, reason: found });
    else if (!isFailure(found)) results.runs.push(found);
    else {
      results.failures.push(found);
      results.missing.push({ ...name, reason: "failed" });
    }
  }
  return results;
}

/** The runs of each solver on each problem, by trial. Both maps have every name of the plan, in its order. */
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
