import { mean } from "simple-statistics";
import { oneOf, parseOptions } from "../../core/options.ts";
import { completeTrials, groupRuns, type Results } from "../results.ts";
import { friedmanTest } from "../../statistics/friedman-test.ts";

/** All solvers ranked together by Friedman's test. */
export interface Ranking {
  /** What the solvers were ranked within. */
  within: "problems" | "trials";
  /** The number of those problems or trials. Only trials that every solver finished count. */
  blocks: number;
  /** Each solver's mean rank, best first. The best possible is 1. */
  solvers: { solver: string; meanRank: number }[];
  /** Friedman's chi-squared statistic. */
  statistic: number;
  /** The p-value of the hypothesis that all solvers rank alike. */
  p: number;
  /** Each pair of solvers, with the p-value of their difference in mean rank and Holm's adjustment of it, which is at least `p`. */
  pairs: { better: string; worse: string; p: number; adjustedP: number }[];
}

/** How to rank. */
export interface RankOptions {
  /**
   * `"problems"` ranks the mean objectives on each problem, so the result extends to similar problems. `"trials"` ranks
   * each trial's runs, so it applies to these problems only. Default: problems, or trials if there is only one problem.
   */
  within?: "problems" | "trials";
}

/** Ranks the solvers. Returns undefined if there is only one, or if no trial was finished by all. */
export function rank(results: Results, options: RankOptions = {}): Ranking | undefined {
  const { problems, solvers } = results.outline;
  const { within } = parseOptions("rank", {
    within: oneOf(["problems", "trials"]).default(problems.length > 1 ? "problems" : "trials"),
  }, options);
  const groups = groupRuns(results);
  const blocks = problems.flatMap(({ name, maximise }) => {
    const trials = completeTrials([...groups.get(name)!.values()])
      .map((runs) => runs.map(({ objective }) => maximise ? -objective : objective));
    if (within === "trials" || trials.length === 0) return trials;
    return [solvers.map((_, solver) => mean(trials.map((costs) => costs[solver])))];
  });
  if (solvers.length < 2 || blocks.length === 0) return undefined;

  const { meanRanks, statistic, p, pairs } = friedmanTest(blocks);
  return {
    within,
    blocks: blocks.length,
    solvers: solvers.map(({ name }, at) => ({ solver: name, meanRank: meanRanks[at] }))
      .sort((a, b) => a.meanRank - b.meanRank),
    statistic,
    p,
    pairs: pairs.map(({ first, second, ...test }) => {
      const [better, worse] = meanRanks[first] <= meanRanks[second] ? [first, second] : [second, first];
      return { better: solvers[better].name, worse: solvers[worse].name, ...test };
    }),
  };
}
