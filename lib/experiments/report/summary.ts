import { max, mean, min, sampleStandardDeviation } from "simple-statistics";
import { groupRuns, type Results } from "../results.ts";
import { yardsticksOf } from "./deviations.ts";

/** One solver on one problem. Without runs, the numbers are absent. */
export type SummaryRow = {
  /** The problem's name. */
  problem: string;
  /** The solver's name. */
  solver: string;
  /** The number of finished runs. */
  runs: number;
  /** The best objective of the runs. */
  best?: number;
  /** Their mean objective. */
  mean?: number;
  /** Their sample standard deviation, from two runs up. */
  deviation?: number;
  /** The problem's best published objective, or else the best of all the experiment's runs on it. */
  reference?: number;
  /** Which of the two the reference is. */
  source?: "best known" | "best found";
  /** The relative percentage deviation: how much worse the mean is than the reference. Absent if that is 0. */
  rpd?: number;
  /** The relative deviation index, from 0 for the best value to 100 for the worst run. Present only if some reference is 0. */
  rdi?: number;
};

/** A row for each problem and solver. */
export function summaryRows(results: Results): SummaryRow[] {
  const groups = groupRuns(results);
  const yardsticks = yardsticksOf(results);
  const needsIndex = [...yardsticks.values()].some(({ reference }) => reference === 0);
  return results.outline.problems.flatMap(({ name: problem, maximise, bestKnown }) => {
    const bestOf = maximise ? max : min;
    const solvers = [...groups.get(problem)!];
    return solvers.map(([solver, runs]): SummaryRow => {
      if (runs.length === 0) return { problem, solver, runs: 0 };
      const objectives = runs.map((run) => run.objective);
      const average = mean(objectives);
      const { reference, rpd, rdi } = yardsticks.get(problem)!;
      return {
        problem,
        solver,
        runs: runs.length,
        best: bestOf(objectives),
        mean: average,
        deviation: runs.length > 1 ? sampleStandardDeviation(objectives) : undefined,
        reference,
        source: bestKnown === undefined ? "best found" : "best known",
        rpd: reference === 0 ? undefined : rpd(average),
        ...needsIndex && { rdi: rdi(average) },
      };
    });
  });
}
