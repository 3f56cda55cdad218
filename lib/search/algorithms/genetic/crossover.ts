import { type Order, positionsOf } from "../../../core/order.ts";
import type { Random } from "../../../core/random.ts";

/** Makes two children of two parents. */
export type Crossover = (mother: Order, father: Order, random: Random) => readonly [Order, Order];

/** The built-in crossovers. */
export type CrossoverName = "single-point" | "order" | "linear-order" | "partially-mapped" | "cycle";

/** The positions from `from` up to, but not including, `to`. */
interface Segment {
  from: number;
  to: number;
}

/** The built-in crossovers by name. Both children of a pair are cut at the same positions. */
export const CROSSOVERS: Readonly<Record<CrossoverName, Crossover>> = {
  "single-point": (mother, father, random) => {
    const cut = 1 + random.below(mother.length - 1);
    return [singlePointChild(mother, father, cut), singlePointChild(father, mother, cut)];
  },
  "order": onRandomSegment(orderChild),
  "linear-order": onRandomSegment(linearOrderChild),
  "partially-mapped": onRandomSegment(partiallyMappedChild),
  "cycle": (mother, father) => [cycleChild(mother, father), cycleChild(father, mother)],
};

let taken: Uint8Array = new Uint8Array(0);

/**
 * The paper's single-point crossover (section 6.2.3, Figure 8): `left` up to the cut, then the missing objects in the
 * order of `right`. With 0, 1, 2, 3 and 3, 2, 1, 0, a cut at 2 gives 0, 1, 3, 2. Takes linear time.
 */
export function singlePointChild(left: Order, right: Order, cut: number): Order {
  // Parents are often nearly equal. The child is then one of them, and needs no copy.
  if (left === right || agree(left, right, 0, cut)) return right;
  if (agree(left, right, cut, left.length)) return left;
  // Step 1: copy the genes to the left of the cut.
  const child = left.slice();
  markTaken(left, 0, cut);
  // Step 2: add the missing genes in the other parent's order. A gene that is taken gets overwritten.
  for (let from = 0, to = cut; to < child.length; from++) {
    child[to] = right[from];
    to += 1 - taken[right[from]];
  }
  return child;
}

function markTaken(order: Order, from: number, to: number): void {
  if (taken.length < order.length) taken = new Uint8Array(order.length);
  for (let position = 0; position < order.length; position++) taken[order[position]] = 0;
  for (let position = from; position < to; position++) taken[order[position]] = 1;
}

function agree(a: Order, b: Order, from: number, to: number): boolean {
  for (let position = from; position < Math.min(to, a.length); position++) {
    if (a[position] !== b[position]) return false;
  }
  return true;
}

/** Davis (1985): a segment of `kept`; after it, and wrapping round, the missing objects in the order of `other`. */
export function orderChild(kept: Order, other: Order, { from, to }: Segment): Order {
  const child = kept.slice();
  const size = kept.length;
  markTaken(kept, from, to);
  // An object that is taken gets overwritten.
  for (let source = to, free = to; free < from + size; source++) {
    const object = other[source < size ? source : source - size];
    child[free < size ? free : free - size] = object;
    free += 1 - taken[object];
  }
  return child;
}

/** `orderChild` without the wrapping: the missing objects fill the other positions from the first on, so they move less far. */
export function linearOrderChild(kept: Order, other: Order, { from, to }: Segment): Order {
  const child = kept.slice();
  markTaken(kept, from, to);
  let source = 0;
  for (let free = 0; free < from; free += 1 - taken[other[source++]]) child[free] = other[source];
  for (let free = to; free < child.length; free += 1 - taken[other[source++]]) child[free] = other[source];
  return child;
}

/** Goldberg and Lingle (1985): `other`, with the swaps that make it equal to `kept` on a segment. */
export function partiallyMappedChild(kept: Order, other: Order, { from, to }: Segment): Order {
  const child = other.slice();
  const positions = positionsOf(child);
  for (let position = from; position < to; position++) {
    const [wanted, displaced] = [kept[position], child[position]];
    child[positions[wanted]] = displaced;
    positions[displaced] = positions[wanted];
    child[position] = wanted;
  }
  return child;
}

/** Oliver, Smith and Holland (1987): every object keeps a parent's position, and the cycles alternate parents. */
export function cycleChild(first: Order, second: Order): Order {
  const child = first.map(() => -1);
  const positionInFirst = positionsOf(first);
  let parent = first;
  for (let start = 0; start < child.length; start++) {
    if (child[start] >= 0) continue;
    for (let position = start; child[position] < 0; position = positionInFirst[second[position]]) {
      child[position] = parent[position];
    }
    parent = parent === first ? second : first;
  }
  return child;
}

function onRandomSegment(childOf: typeof orderChild): Crossover {
  return (mother, father, random) => {
    const [one, other] = [random.below(mother.length), random.below(mother.length)];
    const segment = { from: Math.min(one, other), to: Math.min(mother.length, Math.max(one, other) + 1) };
    return [childOf(mother, father, segment), childOf(father, mother, segment)];
  };
}
