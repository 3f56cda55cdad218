// What there is to say about each group.
import { identity, pairCount } from "../core/order.ts";
import { type Dataset, locate, objectsIn } from "../core/partial-rankings.ts";
import { byMeanPosition, type Cluster, nameOf } from "./clustering.ts";
import { discordanceWith } from "./mixture/mallows.ts";
import type { Assignment } from "./mixture/model.ts";
import { observer } from "./mixture/observations.ts";

/** One group of rankings. */
export interface RankingGroup extends Cluster {
  /** Its estimated share of all rows, from 0 to 1. Each row counts by its probability of belonging to the group. */
  share: number;
  /** The consensus under the objects' names, or their numbers from 1. */
  consensusNames: string[];
  /** Of the pairs of objects that its members rank, the share that are in the consensus's order. Chance gives 0.5. */
  agreement: number;
  /** By object: its mean position in the members, from 0. */
  meanPositions: number[];
  /** By object: the standard deviation of that position. */
  spreads: number[];
  /** Up to three objects that it places most unlike all other rows. `shift` is in places, and negative for earlier. */
  distinctive: { object: number; name: string; shift: number }[];
}

const MAX_DISTINCTIVE = 3;

/** The groups of assigned rows, by label. */
export function describeGroups(
  rows: Dataset,
  { labels, probabilities }: Assignment,
  names?: readonly string[],
): RankingGroup[] {
  const objects = objectsIn(rows);
  const [observe, point, overall] = [observer(objects), new Float64Array(objects), new Float64Array(objects)];
  for (const row of rows) locate(row, point).forEach((position, object) => overall[object] += position);
  return probabilities[0].map((_, label) => {
    const own = identity(rows.length).filter((row) => labels[row] === label);
    // A group that the option `groups` forced may be no row's first choice. It then stands for the rows likeliest to be in it.
    const likeliest = probabilities.reduce((highest, row) => Math.max(highest, row[label]), 0);
    const members = own.length > 0
      ? own
      : identity(rows.length).filter((row) => probabilities[row][label] === likeliest);
    const [sums, squares] = [new Float64Array(objects), new Float64Array(objects)];
    for (const member of members) {
      locate(rows[member], point);
      for (let object = 0; object < objects; object++) {
        sums[object] += point[object];
        squares[object] += point[object] * point[object];
      }
    }
    const meanPositions = Array.from(sums, (sum) => sum / members.length);
    const consensus = byMeanPosition(meanPositions, names);
    const discordance = discordanceWith(consensus);
    let [ranked, discordant] = [0, 0];
    for (const member of members) {
      const observation = observe(rows[member]);
      ranked += observation.shape.ties.reduce((pairs, size) => pairs - pairCount(size), pairCount(objects));
      discordant += discordance(observation);
    }
    const others = rows.length - members.length;
    const shifts = consensus.map((object) => ({
      object,
      name: nameOf(object, names),
      shift: others && meanPositions[object] - (overall[object] - sums[object]) / others,
    }));
    return {
      size: own.length,
      // Rounding removes the last digits, which depend on the order in which the rows are added.
      share: Number((probabilities.reduce((sum, row) => sum + row[label], 0) / rows.length).toFixed(9)),
      consensus,
      consensusNames: consensus.map((object) => nameOf(object, names)),
      agreement: 1 - discordant / Math.max(1, ranked),
      meanPositions,
      spreads: meanPositions.map((mean, object) =>
        Math.sqrt(Math.max(0, squares[object] / members.length - mean * mean))
      ),
      distinctive: shifts.filter(({ shift }) => shift !== 0).sort((a, b) => Math.abs(b.shift) - Math.abs(a.shift))
        .slice(0, MAX_DISTINCTIVE),
    };
  });
}
