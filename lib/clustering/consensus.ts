import { groupBy } from "../core/group-by.ts";
import { identity } from "../core/order.ts";
import { type Dataset, rowsAt } from "../core/partial-rankings.ts";
import type { Random } from "../core/random.ts";
import { adjustedRandIndex } from "./criteria/adjusted-rand-index.ts";
import type { Labelling } from "./criteria/reliability.ts";
import { equalRows } from "./mixture/observations.ts";

const MAX_ROUNDS = 20;
/** The start is the best of so many passes, since comparing all pairs of passes would take longer than making them. */
const STARTS = 5;

/**
 * The clustering that agrees best with `passes` clusterings of the rows in random orders: the median partition, sought by
 * moving one row at a time (Filkov and Skiena, 2004). The rows are sorted first, so their given order does not matter,
 * and equal rows stay together. The largest cluster gets the label 0.
 */
export function consensusLabels(
  rows: Dataset,
  label: Labelling,
  { passes, random, step }: { passes: number; random: Random; step?: (share: number) => void },
): number[] {
  const copies = equalRows(rows);
  const sorted = copies.flat();
  const votes = identity(passes).map((pass) => {
    step?.(pass / passes);
    const order = random.shuffle(sorted.slice());
    const labels = identity(rows.length);
    label(rowsAt(rows, order), random).forEach((label, at) => labels[order[at]] = label);
    return copies.map(([first]) => labels[first]);
  });
  const clusters = medianPartition(votes, copies.map(({ length }) => length));
  const labels = identity(rows.length);
  [...groupBy(identity(copies.length), (item) => clusters[item]).values()]
    .map((items) => items.flatMap((item) => copies[item]))
    .sort((a, b) => b.length - a.length)
    .forEach((members, label) => members.forEach((row) => labels[row] = label));
  return labels;
}

/** Each item goes where most is gained. Every other member counts the share of votes that pair the two, less a half. */
function medianPartition(votes: readonly number[][], weights: readonly number[]): number[] {
  const agreement = (one: number[]): number => votes.reduce((sum, other) => sum + adjustedRandIndex(one, other), 0);
  const [{ start }] = votes.slice(0, STARTS).map((start) => ({ start, score: agreement(start) }))
    .sort((a, b) => b.score - a.score);
  const clusters = start.slice();
  const sizes: number[] = [];
  /** By vote and by its label: the weight that lies in each cluster. */
  const shared = votes.map((): Map<number, number>[] => []);
  function count(item: number, sign: number): void {
    const [cluster, weight] = [clusters[item], sign * weights[item]];
    sizes[cluster] = (sizes[cluster] ?? 0) + weight;
    votes.forEach((vote, index) => {
      const counts = shared[index][vote[item]] ??= new Map();
      const total = (counts.get(cluster) ?? 0) + weight;
      if (total > 0) counts.set(cluster, total);
      else counts.delete(cluster);
    });
  }
  function bestCluster(item: number): number {
    const pairings = new Map<number, number>();
    votes.forEach((vote, index) => {
      for (const [cluster, weight] of shared[index][vote[item]]) {
        pairings.set(cluster, (pairings.get(cluster) ?? 0) + weight);
      }
    });
    const gain = (cluster: number): number => 2 * (pairings.get(cluster) ?? 0) - votes.length * (sizes[cluster] ?? 0);
    return [...pairings.keys(), sizes.length].reduce(
      (best, other) => gain(other) > gain(best) ? other : best,
      clusters[item],
    );
  }

  clusters.forEach((_, item) => count(item, 1));
  for (let round = 0, moved = true; moved && round < MAX_ROUNDS; round++) {
    moved = false;
    clusters.forEach((cluster, item) => {
      count(item, -1);
      clusters[item] = bestCluster(item);
      moved ||= clusters[item] !== cluster;
      count(item, 1);
    });
  }
  return clusters;
}
