import type { Order } from "../core/order.ts";
import { counted } from "../core/wording.ts";
import { table } from "../notebook/display/table.ts";
import { formatNumber } from "../notebook/display/tables/grid.ts";
import type { Quality } from "./criteria/quality.ts";
import type { Reliability } from "./criteria/reliability.ts";
import { passesOf } from "./labelling.ts";
import { describeSettings } from "./networks/settings.ts";
import type { ClusterSettings } from "./settings.ts";

/** One cluster of permutations. */
export interface Cluster {
  /** The number of its members. */
  size: number;
  /** The objects in order of their mean position in the members (Borda's rule). A tie goes to the lower object. */
  consensus: Order;
}

/** The result of `cluster`. It shows as a short summary, which counts from 1. */
export interface Clustering {
  /** Each permutation's cluster, in input order. Clusters count from 0, in the order of their creation, or under `consensus` of their size. */
  labels: number[];
  /** The clusters, by label. */
  clusters: Cluster[];
  /** The paper's criteria. Homogeneity needs the option `origins`. */
  quality: Quality;
  /** The settings that were used, defaults included. */
  settings: ClusterSettings;
  /** How far the clusters can be trusted. It is computed when it is first read or shown, and is not part of the JSON. */
  readonly reliability: Reliability;
  /** What to change, if all permutations fell into one cluster or nearly every one has a cluster of its own. */
  advice?: string;
}

const MAX_CLUSTERS_SHOWN = 10;
const MAX_CONSENSUS_LENGTH = 60;

/** A clustering in a few lines, with its largest clusters. Objects are called by `names`, or numbered from 1. */
export function clusteringText(
  { labels, clusters, quality, settings, advice, reliability }: Clustering,
  names?: readonly string[],
): string {
  const largest = [...clusters.entries()].sort(([, a], [, b]) => b.size - a.size).slice(0, MAX_CLUSTERS_SHOWN);
  const rows = largest.map(([label, { size, consensus }]) => ({
    "Cluster": label + 1,
    "Size": size,
    "Consensus order": firstNames(consensus.map((object) => names?.[object] ?? String(object + 1))),
  }));
  const rest = clusters.length - largest.length;
  return [
    `${counted(labels.length, "permutation")} of ${counted(clusters[0].consensus.length, "object")} ` +
    `in ${counted(clusters.length, "cluster")}`,
    describeSettings(settings) + (settings.consensus ? `, consensus of ${passesOf(settings)} orders of the rows` : ""),
    `${quality.misclassified} misclassified, average distance ${formatNumber(quality.averageDistance)}`,
    ...reliabilityLines(reliability, { rows: labels.length, settings }),
    "",
    table(rows).text(),
    ...rest > 0 ? [`and ${counted(rest, "more cluster")}`] : [],
    ...advice ? ["", advice] : [],
  ].join("\n");
}

/** The figures beside those of random rankings, and what they mean. */
function reliabilityLines(
  found: Reliability,
  { rows, settings }: { rows: number; settings: ClusterSettings },
): string[] {
  const [stability, silhouette, randomStability, randomSilhouette] = [
    found.stability,
    found.silhouette,
    found.randomStability,
    found.randomSilhouette,
  ].map((figure) => (Number(figure.toFixed(2)) + 0).toFixed(2));
  const sample = found.rows < rows ? ` (on a sample of ${counted(found.rows, "row")})` : "";
  const cause = settings.consensus
    ? "Another seed gives another consensus."
    : "They depend on the order of the rows, which --consensus (or the option consensus) avoids.";
  return [
    `Stability ${stability} and silhouette ${silhouette}; random rankings give ${randomStability} and ${randomSilhouette}${sample}`,
    {
      stable: "The clusters are stable, and better separated than those of random rankings.",
      unstable: `The clusters are better separated than those of random rankings, but not stable. ${cause}`,
      meaningless:
        "These clusters mean nothing: they are too small, or show no more structure than those of random rankings.",
    }[found.verdict],
  ];
}

/** As many of the first names as fit on a line. */
function firstNames(names: readonly string[]): string {
  let line = names[0] ?? "";
  for (const name of names.slice(1)) {
    if (line.length + name.length > MAX_CONSENSUS_LENGTH) return `${line}, …`;
    line += `, ${name}`;
  }
  return line;
}
