// The result of `cluster` for a network, or for a user's clusterer.
import { InputError } from "../core/input-error.ts";
import { type Dataset, isPartial, objectsIn } from "../core/partial-rankings.ts";
import { counted } from "../core/wording.ts";
import { displayAs } from "../notebook/display/display.ts";
import { displayAsRows } from "../notebook/display/rows.ts";
import { table } from "../notebook/display/table.ts";
import { formatNumber } from "../notebook/display/tables/grid.ts";
import { shownAsTable } from "./cluster-quality.ts";
import {
  byMeanPosition,
  type Clustering,
  firstNames,
  MAX_CLUSTERS_SHOWN,
  nameOf,
  rowHeading,
  withMethods,
} from "./clustering.ts";
import { groupsOf } from "./criteria/centroids.ts";
import { measureQuality } from "./criteria/quality.ts";
import type { Reliability } from "./criteria/reliability.ts";
import { judge, passesOf } from "./labelling.ts";
import type { Known, NewRankings } from "./named-rows.ts";
import { createNetwork } from "./networks/create-network.ts";
import type { RankingNetwork } from "./networks/network.ts";
import { describeSettings } from "./networks/settings.ts";
import type { ClusterSettings } from "./settings.ts";

type Labelled = Pick<Clustering, "labels" | "settings"> & Known;

/** The result for checked permutations that a network has labelled. */
export function networkClustering(
  rows: Dataset,
  { labels, settings, names, ids, origins, match }: Labelled,
): Clustering {
  const groups = groupsOf(rows, labels);
  const clusters = groups.map(({ members, centroid }) => ({
    size: members.length,
    consensus: byMeanPosition(centroid),
  }));
  const quality = shownAsTable(measureQuality(rows, { labels, groups, origins }));
  displayAsRows(clusters);
  const result: Clustering = withMethods({ labels, clusters, quality, settings, ...names && { names } }, {
    predict: predictor(rows, settings, match),
    rowTable: () => table(labels.map((label, row) => ({ ...rowHeading(row, ids), cluster: label + 1 }))),
  }, () => judge(rows, settings)());
  return displayAs(result, () => clusteringText(result));
}

/** The network is trained again when it is first needed, since a result that kept it would hold all its prototypes. */
function predictor(rows: Dataset, settings: ClusterSettings, match: Known["match"]): Clustering["predict"] {
  const objects = objectsIn(rows);
  const networks = new Map<boolean, RankingNetwork>();
  return (data: NewRankings) => {
    if (settings.clusterer || settings.consensus) {
      throw new InputError(`The clusters of a ${settings.clusterer ? "clusterer" : "consensus"} cannot take new rows.`);
    }
    const fresh = match(data);
    const partial = isPartial(rows) || isPartial(fresh);
    if (!networks.has(partial)) {
      const network = createNetwork(objects, settings, { partial });
      network.learnAll(rows);
      networks.set(partial, network);
    }
    return fresh.map((row) => networks.get(partial)!.predict(row));
  };
}

/** A clustering in a few lines, with its largest clusters. */
export function clusteringText({ labels, clusters, quality, settings, names, reliability }: Clustering): string {
  const largest = [...clusters.entries()].sort(([, a], [, b]) => b.size - a.size).slice(0, MAX_CLUSTERS_SHOWN);
  const rows = largest.map(([label, { size, consensus }]) => ({
    "Cluster": label + 1,
    "Size": size,
    "Consensus order": firstNames(consensus.map((object) => nameOf(object, names))),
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
    : "They depend on the order of the rows, which a consensus avoids.";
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
