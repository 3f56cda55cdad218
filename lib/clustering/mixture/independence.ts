// If the members of a group judge each object with an error of its own, whatever its distribution, then "a before b" says
// nothing about "c before d". In a union of two real groups it does, since it hints at the row's group.
import { identity } from "../../core/order.ts";
import type { Observation } from "./observations.ts";

/** The test takes time in proportion to the pairs, and longer rankings were not seen to need it. */
const MAX_OBJECTS = 20;
/** The covariance must be below this share of what two groups would give, and below that by this many standard errors. */
const SHORTFALL = { share: 0.5, errors: 2.5 };

/** Whether pairs with no object in common covary far less in the union of two sets of rows than two real groups would make them. */
export function movesIndependently(
  observations: readonly Observation[],
  first: Float64Array,
  second: Float64Array,
): boolean {
  const objects = observations[0].order.length;
  if (objects < 4 || objects > MAX_OBJECTS) return false;
  const pairs = identity(objects).flatMap((b) => identity(b).map((a) => [a, b]));
  const members = identity(observations.length).filter((row) => first[row] + second[row] > 0);
  const sign = (row: number, [a, b]: number[]): number =>
    Math.sign(observations[row].point[a] - observations[row].point[b]);
  const [one, other] = [first, second].map((weights) => {
    const rows = weights.reduce((sum, weight) => sum + weight);
    return {
      rows,
      means: pairs.map((pair) => members.reduce((sum, row) => sum + weights[row] * sign(row, pair), 0) / rows),
    };
  });
  const rows = one.rows + other.rows, share = one.rows / rows;
  const gaps = one.means.map((mean, at) => mean - other.means[at]);

  /** The sum of the products of the values of any two pairs that share no object: all products, less those that do. */
  function disjointProducts(values: readonly number[]): number {
    const byObject = new Float64Array(objects);
    let [sum, squares] = [0, 0];
    values.forEach((value, at) => {
      sum += value;
      squares += value * value;
      for (const object of pairs[at]) byObject[object] += value;
    });
    return byObject.reduce((rest, own) => rest - own * own, sum * sum + squares);
  }
  // Each pair counts by how much the two sets differ on it.
  let [covariance, meanSquare] = [0, 0];
  for (const row of members) {
    const own = disjointProducts(gaps.map((gap, at) => gap * (sign(row, pairs[at]) - other.means[at] - share * gap)));
    covariance += (first[row] + second[row]) / rows * own;
    meanSquare += (first[row] + second[row]) / rows * own * own;
  }
  const ofTwoGroups = share * (1 - share) * disjointProducts(gaps.map((gap) => gap * gap));
  const error = Math.sqrt((meanSquare - covariance * covariance) / rows);
  return Math.abs(covariance) < SHORTFALL.share * ofTwoGroups && ofTwoGroups - covariance > SHORTFALL.errors * error;
}
