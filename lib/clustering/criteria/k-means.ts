import { sum } from "simple-statistics";
import { parseOptions, wholeNumber } from "../../core/options.ts";
import { Random } from "../../core/random.ts";
import { inSteps } from "../../notebook/display/stop-button.ts";
import { distance, groupsOf } from "./centroids.ts";
import { checkDataset, locate, objectsIn, type PartialRankings } from "../../core/partial-rankings.ts";
import type { Batch } from "./check-batch.ts";

/** The settings of k-means. */
export interface KMeansOptions {
  /** How many clusters to make, from 1 to the number of rows. There are fewer if too few rows differ. Required. */
  clusters: number;
  /** How many starts to try; the least sum of squared distances wins. At least 1; default 10. */
  restarts?: number;
  /** The seed of the random numbers. Default 1. */
  seed?: number;
}

const MAX_ROUNDS = 100;

/**
 * A baseline for the networks: k-means on the objects' positions, from k-means++ starts (Arthur and Vassilvitskii,
 * 2007). Unlike a network it must be told the number of clusters. Returns each row's cluster, numbered from 0 in order
 * of appearance.
 *
 * ```ts
 * import { kMeans } from "@permart/kit";
 *
 * kMeans([[0, 1, 2, 3], [3, 2, 1, 0], [1, 0, 2, 3]], { clusters: 2 }); // 0, 1, 0
 * ```
 */
export function kMeans(permutations: Batch | PartialRankings, options: KMeansOptions): number[] {
  // simple-statistics has a k-means, but it starts from uniform draws and throws when two of them are the same row.
  checkDataset(permutations, "kMeans");
  const { clusters, restarts, seed } = parseOptions("kMeans", {
    clusters: wholeNumber(1, permutations.length),
    restarts: wholeNumber(1).default(10),
    seed: wholeNumber(0).default(1),
  }, options);
  const random = new Random(seed);
  const points = permutations.map((order) => locate(order, new Float64Array(objectsIn(permutations))));
  let best: Assignment = { labels: [], error: Infinity };
  inSteps("k-means", (step) => {
    for (let start = 0; start < restarts; start++) {
      let current = assign(points, spreadCentres(points, clusters, random));
      for (let round = 0; round < MAX_ROUNDS; round++) {
        step(start / restarts);
        const next = assign(points, groupsOf(permutations, current.labels).map(({ centroid }) => centroid));
        if (next.error >= current.error) break;
        current = next;
      }
      if (current.error < best.error) best = current;
    }
  });
  const numbers = new Map(Array.from(new Set(best.labels), (label, index) => [label, index]));
  return best.labels.map((label) => numbers.get(label)!);
}

interface Assignment {
  labels: number[];
  /** The sum of squared distances. */
  error: number;
}

function assign(points: Float64Array[], centres: Float64Array[]): Assignment {
  let error = 0;
  const labels = points.map((point) => {
    let [nearest, shortest] = [0, Infinity];
    for (let label = 0; label < centres.length; label++) {
      const length = distance(point, centres[label], shortest);
      if (length < shortest) [nearest, shortest] = [label, length];
    }
    error += shortest * shortest;
    return nearest;
  });
  return { labels, error };
}

/** Draws each centre with a chance in proportion to its squared distance from the nearest one so far. */
function spreadCentres(points: Float64Array[], count: number, random: Random): Float64Array[] {
  const centres = [points[random.below(points.length)]];
  let gaps = points.map(() => Infinity);
  while (centres.length < count) {
    gaps = gaps.map((gap, row) => Math.min(gap, distance(points[row], centres.at(-1)!, gap)));
    const weights = gaps.map((gap) => gap * gap);
    let ticket = random.next() * sum(weights);
    const row = weights.findIndex((weight) => (ticket -= weight) < 0);
    if (row < 0) break;
    centres.push(points[row]);
  }
  return centres;
}
