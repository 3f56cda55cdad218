import { counted } from "../core/wording.ts";
import { table } from "../display/table.ts";
import { formatNumber } from "../display/tables/grid.ts";
import type { Clustering } from "./clustering.ts";
import { describeSettings } from "./settings.ts";

const MAX_CLUSTERS_SHOWN = 10;
const LONGEST_CONSENSUS = 60;

/** A clustering in a few lines, with its largest clusters. Objects go by `names`, or count from 1. */
export function summarise(
  { labels, clusters, quality, settings, advice }: Clustering,
  names?: readonly string[],
): string {
  const largest = [...clusters.entries()].sort(([, a], [, b]) => b.size - a.size).slice(0, MAX_CLUSTERS_SHOWN);
  const rows = largest.map(([label, { size, consensus }]) => ({
    "Cluster": label + 1,
    "Size": size,
    "Consensus order": opening(consensus.map((object) => names?.[object] ?? String(object + 1))),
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
function opening(names: readonly string[]): string {
  let line = names[0] ?? "";
  for (const name of names.slice(1)) {
    if (line.length + name.length > LONGEST_CONSENSUS) return `${line}, …`;
    line += `, ${name}`;
  }
  return line;
}
