import type { Order } from "../core/order.ts";
import { counted } from "../core/wording.ts";
import { table } from "../display/table.ts";
import { formatNumber } from "../display/tables/grid.ts";
import type { Quality } from "./criteria/quality.ts";
import { describeSettings, type NetworkSettings } from "./networks/settings.ts";

/** One cluster of permutations. */
export interface Cluster {
  /** The number of its members. */
  size: number;
  /** The objects in order of their mean position in the members (Borda's rule). A tie goes to the lower object. */
  consensus: Order;
}

/** The result of `cluster`. It shows as a short summary, which counts from 1. */
export interface Clustering {
  /** Each permutation's cluster, in input order. Clusters count from 0, in the order of their creation. */
  labels: number[];
  /** The clusters, by label. */
  clusters: Cluster[];
  /** The paper's criteria. Homogeneity needs the option `origins`. */
  quality: Quality;
  /** The settings that were used, defaults included. */
  settings: NetworkSettings;
  /** What to change, if all permutations fell into one cluster or nearly every one has a cluster of its own. */
  advice?: string;
}

const MAX_CLUSTERS_SHOWN = 10;
const MAX_CONSENSUS_LENGTH = 60;

/** A clustering in a few lines, with its largest clusters. Objects are called by `names`, or numbered from 1. */
export function clusteringText(
  { labels, clusters, quality, settings, advice }: Clustering,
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
    describeSettings(settings),
    `${quality.misclassified} misclassified, average distance ${formatNumber(quality.averageDistance)}`,
    "",
    table(rows).text(),
    ...rest > 0 ? [`and ${counted(rest, "more cluster")}`] : [],
    ...advice ? ["", advice] : [],
  ].join("\n");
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
