import type { Random } from "../../core/random.ts";
import { addTo, dot, type Observation } from "./observations.ts";

/** Suggests up to `count` groups, each as the number of rows that it has of each observation. */
export type Proposer = (observations: readonly Observation[], count: number, random: Random) => Float64Array[];

/** The first vigilance, and the step by which it falls, in standard deviations of the correlation of unrelated rankings. */
const DEVIATIONS = { first: 3.5, step: 0.5 };
const MAX_VIGILANCE = 0.8;
/** A pass ends, and the vigilance falls, when there are this many clusters for each that is wanted. */
const MAX_SURPLUS = 4;
const MIN_CLUSTERS_ALLOWED = 240;

/**
 * The largest clusters of one pass of an ART network whose prototypes are their members' means. An input matches a prototype
 * by their rank correlation, and the vigilance is what unrelated rankings rarely reach.
 */
export const proposeByNetwork: Proposer = (observations, count, random) => {
  const deviation = 1 / Math.sqrt(Math.max(1, observations[0].order.length - 1));
  const order = random.permutation(observations.length);
  const maxClusters = Math.max(MIN_CLUSTERS_ALLOWED, MAX_SURPLUS * count);
  for (
    let vigilance = Math.min(MAX_VIGILANCE, DEVIATIONS.first * deviation);;
    vigilance -= DEVIATIONS.step * deviation
  ) {
    const clusters = onePass(observations, order, { vigilance, maxClusters });
    if (!clusters) continue;
    return clusters.sort((a, b) => b.rows - a.rows).slice(0, count).map(({ members }) => {
      const weights = new Float64Array(observations.length);
      for (const member of members) weights[member] = observations[member].count;
      return weights;
    });
  }
};

interface Cluster {
  /** The sum of the members' points, and its length. */
  prototype: Float64Array;
  length: number;
  members: number[];
  rows: number;
}

function onePass(
  observations: readonly Observation[],
  order: readonly number[],
  { vigilance, maxClusters }: { vigilance: number; maxClusters: number },
): Cluster[] | undefined {
  const clusters: Cluster[] = [];
  for (const member of order) {
    const { point, count } = observations[member];
    let [winner, highest]: [Cluster | undefined, number] = [undefined, vigilance * Math.sqrt(dot(point, point))];
    for (const cluster of clusters) {
      const match = dot(point, cluster.prototype) / cluster.length || 0;
      if (match >= highest) [winner, highest] = [cluster, match];
    }
    if (!winner && clusters.length === maxClusters) return undefined;
    if (!winner) clusters.push(winner = { prototype: new Float64Array(point.length), length: 0, members: [], rows: 0 });
    addTo(winner.prototype, point, count);
    winner.length = Math.sqrt(dot(winner.prototype, winner.prototype));
    winner.members.push(member);
    winner.rows += count;
  }
  return clusters;
}
