// Ranks depend on which numbers are equal, and rounding hides that: 0.3 − 0.1 is not 0.4 − 0.2. Every rank test first
// makes such numbers exactly equal here. The tolerances are relative, so a change of unit changes no rank.
import { max } from "simple-statistics";
import { ROUNDING } from "../core/rounding.ts";

/** How many times larger than a difference its unknown operands are assumed to be. */
const CANCELLATION = 1000;

/** The values, with those that differ only by rounding made equal. Rounding is relative to each one's `magnitudes`. */
export function withTies(values: readonly number[], magnitudes: readonly number[] = values.map(Math.abs)): number[] {
  const ascending = [...values.keys()].sort((a, b) => values[a] - values[b]);
  const tied = [...values];
  let first = ascending[0];
  for (const index of ascending) {
    if (values[index] - values[first] > ROUNDING * Math.max(magnitudes[index], magnitudes[first])) first = index;
    tied[index] = values[first];
  }
  return tied;
}

/** `first` − `second` pair by pair. Sizes that differ only by rounding are equal, and mere rounding is 0. */
export function pairedDifferences(first: readonly number[], second: readonly number[]): number[] {
  return withTiedSizes(
    first.map((value, pair) => value - second[pair]),
    first.map((value, pair) => Math.max(Math.abs(value), Math.abs(second[pair]))),
  );
}

/** The same for differences that are given without the numbers that were subtracted. */
export function tiedDifferences(differences: readonly number[]): number[] {
  const sizes = differences.map(Math.abs);
  const largest = max(sizes);
  return withTiedSizes(differences, sizes.map((size) => Math.max(CANCELLATION * size, largest)));
}

function withTiedSizes(differences: readonly number[], magnitudes: readonly number[]): number[] {
  const sizes = differences.map(Math.abs).map((size, at) => size > ROUNDING * magnitudes[at] ? size : 0);
  // An exact 0 has no rounding, so it cannot absorb the small differences of small numbers.
  const tied = withTies(sizes, magnitudes.map((magnitude, at) => sizes[at] === 0 ? 0 : magnitude));
  return tied.map((size, at) => differences[at] < 0 ? 0 - size : size);
}
