import type { Interval, Quality } from "../../../../lib/mod.ts";
import { CRITERIA, type Criterion, meanOf, valuesOf } from "./criteria.ts";
import type { Method } from "./design.ts";
import { covers, predictionInterval } from "./prediction.ts";
import { published } from "./published.ts";

/** Our mean of one criterion with its prediction interval, beside the paper's value if it has one. */
export interface Comparison extends Partial<Interval> {
  estimate: number;
  criterion: Criterion;
  paper?: number;
  /** Whether the paper's value lies in the interval. A single run gives no interval, and so no answer. */
  inside?: boolean;
  /** Whether our mean is within 5% of the batch for misclassified, 5 points of homogeneity, or 10% of the distance. */
  near: boolean;
}

const NO_INTERVAL = "needs 2 runs";

/** Compares each result with the paper's Table 2, on each of the three criteria. */
export function compareWithPaper<Result extends Method & { objects: number; runs: readonly Quality[] }>(
  results: readonly Result[],
): (Result & Comparison)[] {
  return results.flatMap((result) =>
    CRITERIA.map((criterion) => {
      const { size } = result.runs[0];
      const paper = published(result)?.[criterion];
      const estimate = meanOf(result.runs, criterion);
      const max = { misclassified: size, homogeneity: 100, averageDistance: Infinity }[criterion];
      const tolerance = { misclassified: 0.05 * size, homogeneity: 5, averageDistance: 0.1 * (paper ?? 0) }[criterion];
      const near = paper !== undefined && Math.abs(estimate - paper) <= tolerance;
      if (result.runs.length === 1) return { ...result, criterion, paper, estimate, near };
      const { low, high } = predictionInterval(valuesOf(result.runs, criterion));
      const interval = { estimate, low: Math.max(0, low), high: Math.min(max, high) };
      const inside = paper !== undefined && covers(interval, paper);
      return { ...result, criterion, paper, ...interval, inside, near };
    })
  );
}

/** How many of the published values pass a test, as "34 of 48". */
export function tally(comparisons: readonly Comparison[], test: "inside" | "near" = "inside"): string {
  const judged = comparisons.filter(({ paper }) => paper !== undefined);
  if (judged.some((comparison) => comparison[test] === undefined)) return NO_INTERVAL;
  return `${judged.filter((comparison) => comparison[test]).length} of ${judged.length}`;
}

/** A table's cell: the interval, with a tick if the paper's value lies in it. */
export function intervalCell({ criterion, low, high, inside }: Comparison): string {
  if (low === undefined || high === undefined) return NO_INTERVAL;
  const digits = criterion === "misclassified" ? 0 : 1;
  return `${low.toFixed(digits)} to ${high.toFixed(digits)}${inside ? " ✓" : ""}`;
}
