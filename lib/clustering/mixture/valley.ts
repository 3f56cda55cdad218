import { identity } from "../../core/order.ts";
import { addTo, dot, type Observation, weightedSum } from "./observations.ts";

/** A valley counts if it is this many standard errors deep, and this share of its lower rim. */
const MIN_DEPTH = { errors: 2.5, share: 1 / 3 };
/** The width of a window in which rows are counted, as a share of the distance between the two means. */
const WINDOW = 0.4;

/**
 * Whether the rows of two groups thin out between them. Each half of the rows is projected on the line through the means of
 * the other half, since rows always look apart on a line that was fitted to them.
 */
export function hasValley(observations: readonly Observation[], first: Float64Array, second: Float64Array): boolean {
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
