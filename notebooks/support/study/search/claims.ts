import type { Comparison, Experiment, Run } from "../../../../lib/mod.ts";

/** One of the paper's claims on search, checked against an experiment. */
export interface SearchFinding {
  comparison: Comparison;
  /** For each problem, whether the claim holds there. */
  cases: boolean[];
}

/** The paper's claims on search (section 6.3.3). */
export const CLAIMS = {
  makespan: "Guidance gives better makespans in most trials",
  speed: "The guided algorithm converges faster",
  clusters: "The guided algorithm visits more clusters",
} as const;

const SIGNIFICANCE_LEVEL = 0.05;
const EARLY_SHARE = 0.25;

/** The three claims for a pair of solvers. The experiment must have measured `clusters`. */
export function findingsOf(
  experiment: Experiment,
  guided: string,
  pure: string,
): Record<keyof typeof CLAIMS, SearchFinding> {
  const significant = (comparison: Comparison): SearchFinding => ({
    comparison,
    cases: comparison.problems.map(({ gain, adjustedP }) => gain.estimate > 0 && adjustedP < SIGNIFICANCE_LEVEL),
  });
  const comparison = experiment.compare(guided, pure);
  return {
    makespan: { comparison, cases: comparison.problems.map(({ wins, pairs }) => wins > pairs / 2) },
    speed: significant(experiment.compare(guided, pure, { value: meanInFirstQuarter })),
    clusters: significant(experiment.compare(guided, pure, { value: clustersVisited, maximise: true })),
  };
}

/** The best objective so far, averaged over the first quarter of the run's evaluations. */
export function meanInFirstQuarter({ trace, evaluations }: Pick<Run, "trace" | "evaluations">): number {
  const end = EARLY_SHARE * evaluations;
  const area = trace.reduce((sum, step, index) => {
    const until = Math.min(end, trace[index + 1]?.evaluations ?? end);
    return sum + step.objective * Math.max(0, until - step.evaluations);
  }, 0);
  return area / (end - trace[0].evaluations);
}

/** The number of clusters that the run's population has been in. */
export function clustersVisited({ measures }: Run): number {
  return measures.clusters.at(-1)!.value;
}
