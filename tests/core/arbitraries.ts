import * as fc from "fast-check";

/** A permutation of `size` objects. */
export function orderOf(size: number): fc.Arbitrary<number[]> {
  return fc.shuffledSubarray([...Array(size).keys()], { minLength: size });
}

/** Two permutations of the same length, up to `most`. */
export function orderPairs(most: number): fc.Arbitrary<[number[], number[]]> {
  return fc.nat(most).chain((size) => fc.tuple(orderOf(size), orderOf(size)));
}
