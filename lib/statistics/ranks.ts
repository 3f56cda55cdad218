import { sum } from "simple-statistics";

/** Each value's rank, from 1 for the smallest. Equal values share the mean of their ranks. */
export function ranks(values: readonly number[]): number[] {
  const ascending = [...values.keys()].sort((a, b) => values[a] - values[b]);
  const ranked = new Array<number>(values.length);
  for (let first = 0, end = 0; first < values.length; first = end) {
    do end++; while (end < values.length && values[ascending[end]] === values[ascending[first]]);
    for (let tied = first; tied < end; tied++) ranked[ascending[tied]] = (first + 1 + end) / 2;
  }
  return ranked;
}

/** The sum of squares of ranks about their mean. The tests' variances follow from it, corrected for ties. */
export function rankSpread(ranked: readonly number[]): number {
  const middle = (ranked.length + 1) / 2;
  return sum(ranked.map((rank) => (rank - middle) * (rank - middle)));
}
