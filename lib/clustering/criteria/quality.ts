import { max, sum } from "simple-statistics";
import { adjustedRandIndex } from "./adjusted-rand-index.ts";
import { distance, type Group, rowsByLabel } from "./centroids.ts";
import { type Dataset, locate, objectsIn } from "../../core/partial-rankings.ts";
import { countMisclassified } from "./misclassified.ts";

/** The paper's three criteria (section 4.2), for one cluster or for all permutations. */
export interface Criteria {
  /** The number of permutations. */
  size: number;
  /** How many are strictly nearer to another cluster's centroid than to their own. */
  misclassified: number;
  /** The percentage that come from their cluster's most common origin. Only when the origins are known. */
  homogeneity?: number;
  /** Their mean Euclidean distance from their cluster's centroid. A permutation's coordinates are its positions. */
  averageDistance: number;
}

/** How good a clustering is. Its criteria weight the clusters by size. */
export interface Quality extends Criteria {
  /** The number of clusters. */
  clusters: number;
  /** The agreement between labels and origins: 1 if perfect, about 0 by chance. Only when the origins are known. */
  adjustedRand?: number;
  /** Each cluster's own criteria, by ascending label, or for names in order of appearance. */
  perCluster: (Criteria & { label: number | string })[];
}

/** The quality of checked permutations, whose `groups` are those of the `labels`. */
export function measureQuality(
  orders: Dataset,
  { labels, groups, origins }: {
    labels: ArrayLike<number | string>;
    groups: Group[];
    origins?: ArrayLike<number | string>;
  },
): Quality {
  const point = new Float64Array(objectsIn(orders));
  const totals = groups.map((group): Totals => {
    const distances = group.members.map((member) => distance(locate(orders[member], point), group.centroid));
    return {
      size: distances.length,
      misclassified: countMisclassified(group, { orders, groups, distances }),
      fromDominatingSeed: origins ? countCommonest(group.members.map((member) => origins[member])) : 0,
      distance: sum(distances),
    };
  });
  const criteriaOf = (parts: Totals[]): Criteria => {
    const total = (name: keyof Totals): number => sum(parts.map((part) => part[name]));
    const size = total("size");
    return {
      size,
      misclassified: total("misclassified"), // section 4.2.1
      ...origins && { homogeneity: 100 * total("fromDominatingSeed") / size }, // section 4.2.2
      averageDistance: total("distance") / size, // section 4.2.3
    };
  };
  return {
    clusters: groups.length,
    ...criteriaOf(totals),
    ...origins && { adjustedRand: adjustedRandIndex(labels, origins) },
    perCluster: groups.map(({ label }, index) => ({ label, ...criteriaOf([totals[index]]) })),
  };
}

/** Sums over a cluster's members. */
interface Totals {
  size: number;
  misclassified: number;
  fromDominatingSeed: number;
  distance: number;
}

function countCommonest(values: readonly unknown[]): number {
  return max(Array.from(rowsByLabel(values).values(), (rows) => rows.length));
}
