// Rankings in the one form that the mixtures read, whether they are complete, cut short or tied.
import { groupBy } from "../../core/group-by.ts";
import { identity } from "../../core/order.ts";
import { type Dataset, forEachRanked, keyOf, locate, type PartialRanking } from "../../core/partial-rankings.ts";
import type { Random } from "../../core/random.ts";

/** Where a ranking has ties. The objects that it leaves out are one tie at the end. Rankings of one shape share this. */
export interface Shape {
  /** By position: the first position of its tie, which for an object that stands alone is its own. */
  tieStart: Int32Array;
  /** The sizes of the ties of two or more objects. */
  ties: number[];
}

/** A ranking, and the number of rows that give it. */
export interface Observation {
  /** All objects, first to last. Tied ones are in ascending order. */
  order: Int32Array;
  shape: Shape;
  /** By object: its position less the middle one. The cosine of two of these is Spearman's rank correlation. */
  point: Float64Array;
  count: number;
}

/** Makes the function that turns a checked ranking of this many objects into an observation. */
export function observer(objects: number): (ranking: PartialRanking, count?: number) => Observation {
  const shapes = new Map<string, Shape>();
  return (ranking, count = 1) => {
    const point = locate(ranking, new Float64Array(objects));
    for (let object = 0; object < objects; object++) point[object] -= (objects - 1) / 2;
    const isStrict = ranking.length === objects;
    const order = Int32Array.from(
      isStrict ? ranking as ArrayLike<number> : identity(objects).sort((a, b) => point[a] - point[b]),
    );
    const key = isStrict ? "" : Array.from(ranking, (place) => typeof place === "number" ? 1 : place.length).join();
    if (!shapes.has(key)) shapes.set(key, shapeOf(ranking, objects));
    return { order, shape: shapes.get(key)!, point, count };
  };
}

function shapeOf(ranking: PartialRanking, objects: number): Shape {
  const tieStart = new Int32Array(objects);
  let position = 0;
  const ranked = forEachRanked(ranking, (_object, first) => tieStart[position++] = first);
  tieStart.fill(ranked, ranked);
  const ties = Array.from(groupBy(tieStart, (first) => first).values(), ({ length }) => length);
  return { tieStart, ties: ties.filter((size) => size > 1) };
}

/** The indices of the rows that give each different ranking. The list does not depend on the order of the rows. */
export function equalRows(rows: Dataset): number[][] {
  return [...groupBy(identity(rows.length), (row) => keyOf(rows[row]))]
    .sort(([a], [b]) => a < b ? -1 : 1).map(([, equal]) => equal);
}

/** The different rankings in random order. If there are more than `max`, they are those of that many random rows. */
export function sampleObservations(
  rows: Dataset,
  { equal, objects, max, random }: { equal: number[][]; objects: number; max: number; random: Random },
): Observation[] {
  const drawn = equal.length <= max
    ? equal
    : [...groupBy(random.sample(equal.flatMap((copies) => copies.map(() => copies[0])), max), (row) => row).values()];
  const observe = observer(objects);
  return random.shuffle(drawn.slice()).map((copies) => observe(rows[copies[0]], copies.length));
}

/** The sum of the observations' points, each times its weight. */
export function weightedSum(observations: readonly Observation[], weights: ArrayLike<number>): Float64Array {
  const sum = new Float64Array(observations[0].point.length);
  for (let row = 0; row < observations.length; row++) {
    if (weights[row] > 0) addTo(sum, observations[row].point, weights[row]);
  }
  return sum;
}

/** Adds `weight` times a point to a sum. */
export function addTo(sum: Float64Array, point: Float64Array, weight: number): void {
  for (let axis = 0; axis < sum.length; axis++) sum[axis] += weight * point[axis];
}

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let axis = 0; axis < a.length; axis++) sum += a[axis] * b[axis];
  return sum;
}

/** The cosine of the angle between two points, or 0 if one is the origin. */
export function cosine(a: Float64Array, b: Float64Array): number {
  return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b)) || 0;
}

/** The logarithm of n!. */
export function logFactorial(n: number): number {
  let sum = 0;
  for (let factor = 2; factor <= n; factor++) sum += Math.log(factor);
  return sum;
}
