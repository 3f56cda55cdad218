import { InputError, show } from "../../../core/input-error.ts";
import { groupBy } from "../../../core/group-by.ts";
import { counted } from "../../../core/wording.ts";
import { checkOrder, identity } from "../../../core/order.ts";
import { checkDataset, type Dataset, forEachRanked, locate, objectsIn } from "../../../core/partial-rankings.ts";
import { Random } from "../../../core/random.ts";
import { checkNotEmpty } from "../points.ts";

/** The rows of one cluster, or of all the small ones, in a picture of clusters. */
export interface ClusterBand {
  /** Such as "Cluster 3", counted from 1. */
  name: string;
  /** How many permutations it has. */
  size: number;
  /** The objects that are shown, from left to right. */
  objects: number[];
  /** For each permutation that is shown, those objects' positions, counted from 0. An unranked object has −1. */
  positions: number[][];
}

const MAX = { bands: 20, objects: 100, strips: 100, sorted: 2000 };

/** The largest clusters first, each with a random sample of its permutations in proportion to its size. */
export function clusterBands(permutations: Dataset, labels: ArrayLike<number>): ClusterBand[] {
  checkClustering(permutations, labels);
  const clusters = [...groupBy(permutations.keys(), (row) => labels[row])]
    .sort(([a, first], [b, second]) => second.length - first.length || a - b)
    .map(([label, rows]) => ({ name: `Cluster ${label + 1}`, rows }));
  if (clusters.length > MAX.bands) {
    const rest = clusters.splice(MAX.bands - 1);
    clusters.push({ name: counted(rest.length, "other cluster"), rows: rest.flatMap(({ rows }) => rows) });
  }
  const size = objectsIn(permutations);
  const random = new Random("cluster plot");
  const sample = (rows: number[]): number[][] =>
    random.sample(rows, MAX.sorted).map((row) => {
      const positions = new Array<number>(size).fill(-1);
      forEachRanked(permutations[row], (object, first) => positions[object] = first);
      return positions;
    });
  const largest = random.sample(clusters[0].rows, MAX.sorted).map((row) =>
    locate(permutations[row], new Float64Array(size))
  );
  const objects = quantiles(byMeanPosition(largest), MAX.objects);
  return clusters.map(({ name, rows }) => {
    // Sorting makes equal rankings form blocks whose heights show how common they are.
    const sorted = sample(rows).map((positions) => objects.map((object) => positions[object])).sort(lexicographically);
    const strips = Math.ceil(MAX.strips * rows.length / permutations.length);
    return { name, size: rows.length, objects, positions: quantiles(sorted, Math.max(4, strips)) };
  });
}

function checkClustering(permutations: Dataset, labels: ArrayLike<number>): void {
  checkNotEmpty(permutations, "clusterPlot: the permutations");
  if (labels?.length !== permutations.length) {
    throw new InputError(
      `clusterPlot: give a label for each of the ${permutations.length} permutations, not ${show(labels)}.`,
    );
  }
  if (permutations.objects) checkDataset(permutations, "clusterPlot");
  permutations.forEach((order, row) => {
    if (!permutations.objects) checkOrder(order, `clusterPlot: row ${row + 1}`, permutations[0]?.length);
    if (Number.isInteger(labels[row]) && labels[row] >= 0) return;
    throw new InputError(
      `clusterPlot: label ${row + 1} must be a whole number of at least 0, not ${show(labels[row])}.`,
    );
  });
  if (permutations[0].length === 0) throw new InputError("clusterPlot: the permutations have no objects.");
}

/** Evenly spaced items of a sorted list, which keep its proportions. */
function quantiles<Item>(items: Item[], count: number): Item[] {
  return items.length <= count
    ? items
    : identity(count).map((at) => items[Math.floor((at + 0.5) * items.length / count)]);
}

function byMeanPosition(rows: Float64Array[]): number[] {
  const totals = rows[0].map((_, object) => rows.reduce((total, positions) => total + positions[object], 0));
  return identity(totals.length).sort((a, b) => totals[a] - totals[b]);
}

function lexicographically(a: number[], b: number[]): number {
  const at = a.findIndex((value, index) => value !== b[index]);
  return at < 0 ? 0 : a[at] - b[at];
}
