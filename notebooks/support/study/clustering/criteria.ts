import { mean } from "simple-statistics";
import { bootstrapInterval, type Interval, type Quality } from "../../../../lib/mod.ts";

/** The paper's three criteria. */
export const CRITERIA = ["misclassified", "homogeneity", "averageDistance"] as const;

/** One of the paper's criteria. */
export type Criterion = typeof CRITERIA[number];

/** A criterion, or one of the two numbers that the kit adds. */
export type Measure = Criterion | "clusters" | "adjustedRand";

/** The measures as headings. */
export const LABELS: Readonly<Record<Measure, string>> = {
  clusters: "Clusters",
  misclassified: "Misclassified",
  homogeneity: "Homogeneity (%)",
  averageDistance: "Average distance",
  adjustedRand: "Adjusted Rand index",
};

/** A measure's value in each run. */
export function valuesOf(runs: readonly Quality[], measure: Measure): number[] {
  return runs.map((quality) => quality[measure]!);
}

/** A measure's mean over the runs. */
export function meanOf(runs: readonly Quality[], measure: Measure): number {
  return mean(valuesOf(runs, measure));
}

/** A mean with its 95% bootstrap interval, as "7.3 (7.2 to 7.4)". The interval is left out if both ends round alike. */
export function withInterval(values: readonly number[], digits: number = 0): string {
  const { estimate, low, high }: Interval = bootstrapInterval(values);
  const [middle, from, to] = [estimate, low, high].map((value) => Number(value.toFixed(digits)).toFixed(digits));
  return from === to ? middle : `${middle} (${from} to ${to})`;
}

/** A table's cells for some runs: every measure's mean and interval. */
export function summaryOf(runs: readonly Quality[]): Record<string, string> {
  const digits = { clusters: 1, misclassified: 0, homogeneity: 1, averageDistance: 1, adjustedRand: 2 };
  const measures = Object.keys(LABELS) as Measure[];
  return Object.fromEntries(measures.map((name) => [LABELS[name], withInterval(valuesOf(runs, name), digits[name])]));
}
