import { mean } from "simple-statistics";
import * as z from "zod";
import { InputError, show } from "../../core/input-error.ts";
import { callback, oneOf, parseOptions } from "../../core/options.ts";
import { completeTrials, groupRuns, type Results } from "../results.ts";
import type { Run } from "../run/run.ts";
import { bootstrapInterval, type Interval, resampledRange } from "../../statistics/bootstrap-interval.ts";
import { checkNumbers } from "../../statistics/samples.ts";
import { holm } from "../../statistics/holm.ts";
import { rankSumTest } from "../../statistics/rank-sum-test.ts";
import { effectSizeAt, signedRanks, signedRankTest } from "../../statistics/signed-rank-test.ts";
import { pairedDifferences, tiedDifferences } from "../../statistics/ties.ts";

/** A solver against a baseline, over the trials that both finished. Positive numbers favour the solver. */
export interface Contrast {
  /** The number of paired trials. */
  pairs: number;
  /** The mean gain in per cent of the baseline's mean on the problem, with its 95% bootstrap interval. */
  gain: Interval;
  /** The trials in which the solver did better. */
  wins: number;
  /** The trials in which the two did equally well. */
  ties: number;
  /** The trials in which the solver did worse. */
  losses: number;
  /** The two-sided p-value of Wilcoxon's signed-rank test. */
  p: number;
  /** The matched-pairs rank-biserial correlation, from −1 to 1, with its 95% bootstrap interval. */
  effectSize: Interval;
}

/** A contrast on one problem. */
export interface ProblemContrast extends Contrast {
  /** The problem's name. */
  problem: string;
  /** `p` after Holm's adjustment for the number of problems. */
  adjustedP: number;
  /** The two-sided p-value of the rank-sum test, which ignores the pairing. Not adjusted. */
  rankSumP: number;
}

/** A solver against a baseline. */
export interface Comparison {
  /** The solver's name. */
  solver: string;
  /** The baseline's name. */
  baseline: string;
  /** Each problem that has a paired trial. */
  problems: ProblemContrast[];
  /** The gains of all problems' trials together. Its conclusions apply to these problems only. */
  pooled: Contrast;
}

/** What to compare. */
export interface CompareOptions {
  /** The number to compare for each run. Default: its objective. */
  value?: (run: Run) => number;
  /** Whether a larger `value` is better. Default: as each problem says for the objective, and false for a `value`. */
  maximise?: boolean;
}

/** Compares two solvers trial by trial. Returns undefined if they have no trial in common. */
export function compare(
  results: Results,
  names: { solver: string; baseline: string },
  options: CompareOptions = {},
): Comparison | undefined {
  const name = oneOf(results.outline.solvers.map((solver) => solver.name));
  const { solver, baseline } = parseOptions("compare", { solver: name, baseline: name }, names);
  if (solver === baseline) throw new InputError(`compare: ${show(solver)} needs another solver as its baseline.`);
  const { value, maximise } = parseOptions("compare", {
    value: callback<(run: Run) => number>().optional(),
    maximise: z.boolean().optional(),
  }, options);

  const groups = groupRuns(results);
  const samples = results.outline.problems.flatMap((problem) => {
    const runs = groups.get(problem.name)!;
    const pairs = completeTrials([runs.get(solver)!, runs.get(baseline)!]);
    if (pairs.length === 0) return [];
    const [ours, theirs] = [0, 1].map((side) => pairs.map((pair) => value ? value(pair[side]) : pair[side].objective));
    checkNumbers([...ours, ...theirs], `compare: the values on ${show(problem.name)}`);
    const largerIsBetter = maximise ?? (!value && problem.maximise);
    const gains = relativeGains(ours, theirs).map((gain) => largerIsBetter ? 0 - gain : gain);
    return [{ problem: problem.name, gains, rankSumP: rankSumTest(ours, theirs).p }];
  });
  if (samples.length === 0) return undefined;

  const contrasts = samples.map(({ gains }) => contrast(gains));
  const adjusted = holm(contrasts.map(({ p }) => p));
  return {
    solver,
    baseline,
    problems: samples.map(({ problem, rankSumP }, at) => ({
      problem,
      ...contrasts[at],
      adjustedP: adjusted[at],
      rankSumP,
    })),
    pooled: samples.length === 1 ? contrasts[0] : contrast(samples.flatMap(({ gains }) => gains)),
  };
}

/** All trials share one divisor, because dividing each by its own baseline would bias the mean against the solver. */
function relativeGains(ours: number[], theirs: number[]): number[] {
  const scale = mean(theirs.map(Math.abs)) || mean(ours.map(Math.abs)) || 1;
  return pairedDifferences(theirs, ours).map((difference) => 100 * difference / scale);
}

/**
 * Summarises paired gains as `compare` does: their mean with its interval, the wins and losses, and Wilcoxon's test. Use
 * it for gains that you work out yourself, for example across several experiments.
 *
 * ```ts
 * import { contrast } from "@permart/kit";
 *
 * contrast([1.5, 0, -0.5, 2]).wins; // 2
 * ```
 */
export function contrast(gains: readonly number[]): Contrast {
  checkNumbers(gains, "contrast: the gains");
  const tied = tiedDifferences(gains);
  const count = (sign: number): number => tied.filter((gain) => Math.sign(gain) === sign).length;
  return {
    pairs: gains.length,
    gain: bootstrapInterval(gains),
    wins: count(1),
    ties: count(0),
    losses: count(-1),
    p: signedRankTest(gains).p,
    effectSize: {
      estimate: signedRanks(tied).effectSize,
      ...resampledRange(tied.length, effectSizeAt(tied), { resamples: 2000 }),
    },
  };
}
