// The matrix and precedence encoders for rankings that are incomplete or have ties. A permutation gets the same ones as
// from the plain encoders. A tie adds ones, and an unranked object takes some away, so these vectors differ in norm.
import { InputError } from "../../core/input-error.ts";
import { forEachRanked, type PartialRanking } from "../../core/partial-rankings.ts";

/** The function from a ranking of `size` objects to the indices of its ones. */
export function partialEncoder(
  { encoder, halfWidth }: { encoder: unknown; halfWidth: number },
  size: number,
): (ranking: PartialRanking) => number[] {
  if (encoder === "matrix") return (ranking) => matrixOnes(ranking, size, halfWidth);
  if (encoder === "precedence") return (ranking) => precedenceOnes(ranking, size);
  throw new InputError("Rankings that are incomplete or have ties need the encoder matrix or precedence.");
}

/** An object's band covers all positions of its tie. An unranked object has no band. */
function matrixOnes(ranking: PartialRanking, size: number, halfWidth: number): number[] {
  const ones: number[] = [];
  forEachRanked(ranking, (object, first, last) => {
    for (let column = Math.max(0, first - halfWidth); column <= Math.min(size - 1, last + halfWidth); column++) {
      ones.push(object * size + column);
    }
  });
  return ones;
}

/** A ranked object comes before an unranked one. A tied pair sets both of its bits, and an unranked pair neither. */
function precedenceOnes(ranking: PartialRanking, size: number): number[] {
  const places = new Int32Array(size).fill(size);
  forEachRanked(ranking, (object, first) => places[object] = first);
  const ones: number[] = [];
  for (let higher = 1, pair = 0; higher < size; higher++) {
    for (let lower = 0; lower < higher; lower++, pair++) {
      if (places[lower] < size && places[lower] <= places[higher]) ones.push(2 * pair);
      if (places[higher] < size && places[higher] <= places[lower]) ones.push(2 * pair + 1);
    }
  }
  return ones;
}
