import { checkOrder, positionsOf } from "./order.ts";

/**
 * Kendall's distance: the number of pairs of objects that the two orders rank differently. Takes n log n time.
 *
 * ```ts
 * import { kendallDistance } from "@permart/kit";
 *
 * kendallDistance([0, 1, 2], [2, 0, 1]); // 2
 * ```
 */
export function kendallDistance(a: ArrayLike<number>, b: ArrayLike<number>): number {
  checkPair("kendallDistance", a, b);
  return countDiscordant(a, positionsOf(b));
}

/** Kendall's distance without the checks, given each object's position in the second order. `a` may leave objects out. */
export function countDiscordant(a: ArrayLike<number>, positionInB: ArrayLike<number>): number {
  // A Fenwick tree over b's positions counts the earlier objects of a that are also earlier in b.
  const tree = new Array<number>(positionInB.length + 1).fill(0);
  let disagreements = 0;
  for (let earlier = 0; earlier < a.length; earlier++) {
    const position = positionInB[a[earlier]];
    disagreements += earlier;
    for (let node = position; node > 0; node -= node & -node) disagreements -= tree[node];
    for (let node = position + 1; node < tree.length; node += node & -node) tree[node]++;
  }
  return disagreements;
}

/** Spearman's footrule: how many positions each object moves between the two orders, summed. Takes linear time. */
export function footruleDistance(a: ArrayLike<number>, b: ArrayLike<number>): number {
  checkPair("footruleDistance", a, b);
  return sumDifferences(positionsOf(a), positionsOf(b));
}

/** Spearman's footrule without the checks, given each object's position in the two orders. */
export function sumDifferences(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let object = 0; object < a.length; object++) total += Math.abs(a[object] - b[object]);
  return total;
}

/** Hamming's distance: the number of positions at which the two orders differ. Takes linear time. */
export function hammingDistance(a: ArrayLike<number>, b: ArrayLike<number>): number {
  checkPair("hammingDistance", a, b);
  return countDiffering(a, b);
}

/** Hamming's distance without the checks. */
export function countDiffering(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let differing = 0;
  for (let position = 0; position < a.length; position++) if (a[position] !== b[position]) differing++;
  return differing;
}

function checkPair(owner: string, a: ArrayLike<number>, b: ArrayLike<number>): void {
  checkOrder(a, `${owner}: the first order`);
  checkOrder(b, `${owner}: the second order`, a.length);
}
