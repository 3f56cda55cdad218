import * as z from "zod";
import { parseOptions } from "../core/options.ts";
import { groupsOf } from "./criteria/centroids.ts";
import { checkDataset, type Dataset, objectsIn, type PartialRankings, rowsAt } from "../core/partial-rankings.ts";
import { type Batch, checkGroups } from "./criteria/check-batch.ts";
import { measureQuality } from "./criteria/quality.ts";
import { identity } from "../core/order.ts";
import { displayAs } from "../notebook/display/display.ts";
import { inSteps } from "../notebook/display/stop-button.ts";
import { displayAsRows } from "../notebook/display/rows.ts";
import { adviceFor } from "./advice.ts";
import { type ClusterQualityOptions, shownAsTable } from "./cluster-quality.ts";
import { type Cluster, type Clustering, clusteringText } from "./clustering.ts";
import type { Reliability } from "./criteria/reliability.ts";
import { judge, labelRows } from "./labelling.ts";
import { type ClusterOptions, clusterShape } from "./settings.ts";

/**
 * Clusters permutations in one pass of an ART network: by default Improved ART-1 with the paper's method 1. One pass
 * depends on the order of the rows: the result's `reliability` says how much, and the option `consensus` avoids it.
 *
 * ```ts
 * import { cluster, perturbedSeeds } from "@permart/kit";
 *
 * const { labels, clusters } = cluster(perturbedSeeds({ seeds: 3 }).permutations, { vigilance: 0.5 });
 * clusters.map(({ size }) => size); // 500, 500, 500
 * ```
 */
export function cluster(
  permutations: Batch | PartialRankings,
  options?: ClusterOptions & ClusterQualityOptions,
): Clustering {
  checkDataset(permutations, "cluster");
  const shape = { ...clusterShape(objectsIn(permutations), options), origins: z.unknown().optional() };
  const { origins, ...settings } = parseOptions("cluster", shape, options);
  if (origins !== undefined) checkGroups(origins, "cluster: the origins", permutations.length);
  const labels = inSteps("Clustering", (step) => labelRows(permutations, settings, { step }));
  return describeClusters(permutations, { labels, settings, origins });
}

/** The result for checked permutations that a network has labelled. */
export function describeClusters(
  orders: Dataset,
  { labels, settings, origins }: Pick<Clustering, "labels" | "settings"> & ClusterQualityOptions,
): Clustering {
  const groups = groupsOf(orders, labels);
  const clusters = groups.map(({ members, centroid }): Cluster => ({
    size: members.length,
    consensus: identity(centroid.length).sort((a, b) => centroid[a] - centroid[b]),
  }));
  const quality = shownAsTable(measureQuality(orders, { labels, groups, origins }));
  const advice = adviceFor(orders, clusters.length, settings);
  displayAsRows(clusters);
  const rows = rowsAt(orders, identity(orders.length));
  let reliability: Reliability | undefined;
  const result = Object.defineProperty(
    { labels, clusters, quality, settings, ...advice && { advice } },
    "reliability",
    {
      get: () => reliability ??= judge(rows, settings)(),
    },
  ) as Clustering;
  return displayAs(result, () => clusteringText(result));
}
