// A group whose shape the family lacks takes several components. This joins those that no valley separates.
import { identity } from "../../core/order.ts";
import type { Mixture } from "./fit.ts";
import { addTo, cosine, dot, type Observation, weightedSum } from "./observations.ts";

/**
 * Components are different groups, however much they overlap, unless their mean rankings correlate this much: in all, and apart
 * from the few objects on which they differ most. "This object moved far" is a common pattern within a group.
 */
const MIN_CORRELATION = { all: 0.5, trimmed: 0.9 };
/** A valley counts if it is this many standard errors deep, and this share of its lower rim. */
const MIN_DEPTH = { errors: 2.5, share: 1 / 3 };
/** The width of a window in which rows are counted, as a share of the distance between the two means. */
const WINDOW = 0.4;

interface Group {
  components: number[];
  /** By observation: how many of its rows belong to the group. */
  weights: Float64Array;
  mean: Float64Array;
}

/** The mixture's components in groups. */
export function joinComponents(observations: readonly Observation[], { responsibilities }: Mixture): number[][] {
  let groups = responsibilities.map((weights, component) => group([component], weights));
  const apart = new Set<string>();
  function group(components: number[], weights: Float64Array): Group {
    const rows = weights.reduce((sum, weight) => sum + weight);
    return { components, weights, mean: weightedSum(observations, weights).map((sum) => sum / rows) };
  }
  while (true) {
    const pairs = groups.flatMap((a, at) =>
      groups.slice(0, at).map((b) => ({ a, b, correlation: cosine(a.mean, b.mean) }))
    )
      .filter(({ correlation }) => correlation > MIN_CORRELATION.all).sort((x, y) => y.correlation - x.correlation);
    const pair = pairs.find(({ a, b }) => {
      const key = `${a.components}/${b.components}`;
      if (apart.has(key)) return false;
      const isAlike = trimmedCorrelation(a.mean, b.mean) > MIN_CORRELATION.trimmed;
      if (isAlike && !hasValley(observations, a.weights, b.weights)) return true;
      apart.add(key);
    });
    if (!pair) return groups.map(({ components }) => components);
    const { a, b } = pair;
    const joined = group([...b.components, ...a.components], a.weights.map((weight, row) => weight + b.weights[row]));
    groups = [...groups.filter((other) => other !== a && other !== b), joined];
  }
}

/** The correlation of two means without the tenth of the objects on which they differ most. */
function trimmedCorrelation(a: Float64Array, b: Float64Array): number {
  const gaps = a.map((value, object) => Math.abs(value - b[object]));
  const kept = identity(a.length).sort((x, y) => gaps[y] - gaps[x]).slice(Math.ceil(a.length / 10));
  const [first, second] = [a, b].map((mean) => {
    const middle = kept.reduce((sum, object) => sum + mean[object], 0) / kept.length;
    return Float64Array.from(kept, (object) => mean[object] - middle);
  });
  return cosine(first, second);
}

/**
 * Whether the rows of two groups thin out between them. Each half of the rows is projected on the line through the means of
 * the other half, since rows always look apart on a line that was fitted to them.
 */
function hasValley(observations: readonly Observation[], first: Float64Array, second: Float64Array): boolean {
  const places = new Float64Array(observations.length);
  const members = identity(observations.length).filter((row) => first[row] + second[row] > 0);
  const sumOver = (weights: Float64Array, value: (row: number) => number): number =>
    members.reduce((sum, row) => sum + weights[row] * value(row), 0);
  // A ranking that several rows give lies in both halves.
  const shareIn = (half: number, row: number): number => {
    const { count } = observations[row];
    return Math.floor((count + (row + half) % 2) / 2) / count;
  };
  const lines = [0, 1].map((half) => {
    const line = new Float64Array(observations[0].point.length);
    for (const [weights, sign] of [[first, -1], [second, 1]] as const) {
      const rows = sumOver(weights, (row) => shareIn(half, row));
      if (rows > 0) {
        addTo(
          line,
          weightedSum(observations, weights.map((weight, row) => weight * shareIn(half, row))),
          sign / rows,
        );
      }
    }
    return line;
  });
  const windows = new Float64Array(9);
  for (const half of [0, 1]) {
    for (const row of members) places[row] = dot(observations[row].point, lines[1 - half]);
    const [from, to] = [first, second].map((weights) =>
      sumOver(weights, (row) => shareIn(half, row) * places[row]) / sumOver(weights, (row) => shareIn(half, row))
    );
    if (!(to > from)) continue;
    for (const row of members) {
      const place = (places[row] - from) / (to - from);
      windows.forEach((_, at) => {
        if (Math.abs(place - at / 8) <= WINDOW / 2) windows[at] += (first[row] + second[row]) * shareIn(half, row);
      });
    }
  }
  return windows.some((count, at) => {
    const rim = Math.min(Math.max(...windows.subarray(0, at + 1)), Math.max(...windows.subarray(at)));
    return rim - count > Math.max(MIN_DEPTH.errors * Math.sqrt(rim + count), MIN_DEPTH.share * rim);
  });
}
