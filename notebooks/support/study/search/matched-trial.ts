import { mean } from "simple-statistics";
import { type Problem, type Result, solve, type SolveOptions } from "../../../../lib/mod.ts";

/** The flags that the guide waits for by default. */
export const DEFAULT_FLAGS: number = 100;

/** The runs of one algorithm on one instance, all with the same seed and budget. */
export type MatchedTrial = Record<"unguided" | "standard" | "scaled" | "timer" | "blind", Result>;

/**
 * Runs a search unguided, with the paper's guide at the default flags, with it at `flags`, which must be no more, and with
 * two controls that spread that run's number of interventions evenly over its number of generations.
 */
export async function matchedTrial(
  problem: Problem,
  search: SolveOptions,
  { flags, vigilance }: { flags: number; vigilance: number },
): Promise<MatchedTrial> {
  const run = (guidance: SolveOptions): Promise<Result> => solve(problem, { ...search, ...guidance });
  const unguided = await run({});
  const scaled = await run({ guide: "art", vigilance, flags });
  // A guide that never steps in leaves the run as it was, and a more patient one would not step in either.
  if (scaled.interventions === 0) return { unguided, standard: scaled, scaled, timer: unguided, blind: unguided };
  const period = Math.max(1, Math.round(scaled.generations / (scaled.interventions + 0.5)));
  return {
    unguided,
    standard: flags === DEFAULT_FLAGS ? scaled : await run({ guide: "art", vigilance, flags: DEFAULT_FLAGS }),
    scaled,
    timer: await run({ guide: "restart", period }),
    blind: await run({ guide: "blind", flags: period - 1 }),
  };
}

/** In each trial, how much better one kind of run is than another, in per cent of the rival's mean objective. */
export function gainsOf(
  trials: readonly MatchedTrial[],
  [solver, rival]: readonly (keyof MatchedTrial)[],
  { maximise }: Pick<Problem, "maximise">,
): number[] {
  const scale = (maximise ? -1 : 1) * mean(trials.map((trial) => Math.abs(trial[rival].objective)));
  // Rounding lets equal tours tie, in whatever order their legs were added up.
  return trials.map((trial) => 100 * Number((trial[rival].objective - trial[solver].objective).toFixed(6)) / scale + 0);
}
