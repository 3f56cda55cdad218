import * as z from "zod";
import { parseOptions } from "../core/options.ts";
import { groupsOf } from "./criteria/centroids.ts";
import { checkDataset, type PartialRankings } from "../core/partial-rankings.ts";
import { type Batch, checkGroups } from "./criteria/check-batch.ts";
import { measureQuality, type Quality } from "./criteria/quality.ts";
import { displayAs } from "../notebook/display/display.ts";
import { type Table, table } from "../notebook/display/table.ts";

/** What is known about the permutations. */
export interface ClusterQualityOptions {
  /** Each row's true group, as a number or a name. Homogeneity and the adjusted Rand index need it. Default: none. */
  origins?: ArrayLike<number | string>;
}

/**
 * The paper's criteria (section 4.2) for any labels, which may be numbers or names. Shows as a table.
 *
 * ```ts
 * import { cluster, clusterQuality, perturbedSeeds } from "@permart/kit";
 *
 * const { permutations, origins } = perturbedSeeds();
 * clusterQuality(permutations, cluster(permutations).labels, { origins }).homogeneity; // 100
 * ```
 */
export function clusterQuality(
  permutations: Batch | PartialRankings,
  labels: ArrayLike<number | string>,
  options?: ClusterQualityOptions,
): Quality {
  const { origins } = parseOptions("clusterQuality", { origins: z.unknown().optional() }, options);
  checkDataset(permutations, "clusterQuality");
  checkGroups(labels, "clusterQuality: the labels", permutations.length);
  if (origins !== undefined) checkGroups(origins, "clusterQuality: the origins", permutations.length);
  return shownAsTable(measureQuality(permutations, { labels, groups: groupsOf(permutations, labels), origins }));
}

/** Makes a quality show as its table. */
export function shownAsTable(quality: Quality): Quality {
  return displayAs(quality, () => qualityTable(quality));
}

function qualityTable(quality: Quality): Table {
  const { size, clusters, misclassified, homogeneity, averageDistance, adjustedRand } = quality;
  return table([{
    "Permutations": size,
    "Clusters": clusters,
    "Misclassified": misclassified,
    "Average distance": averageDistance,
    ...homogeneity !== undefined && { "Homogeneity (%)": homogeneity, "Adjusted Rand index": adjustedRand },
  }]);
}
