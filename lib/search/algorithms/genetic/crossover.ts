import { type Order, positionsOf } from "../../../core/order.ts";
import type { Random } from "../../../core/random.ts";

/** Makes two children of two parents. */
export type Crossover = (mother: Order, father: Order, random: Random) => readonly [Order, Order];

/** The built-in crossovers. */
export type CrossoverName = "single-point" | "order" | "partially-mapped" | "cycle";

/** The positions from `from` up to, but not including, `to`. */
interface Stretch {
  from: number;
  to: number;
}

/** The built-in crossovers by name. Both children of a pair share its cuts. */
export const CROSSOVERS: Readonly<Record<CrossoverName, Crossover>> = {
  "single-point": (mother, father, random) => {
    const cut = 1 + random.below(mother.length - 1);
    return [singlePointChild(mother, father, cut), singlePointChild(father, mother, cut)];
  },
  "order": (mother, father, random) => {
    const stretch = randomStretch(mother.length, random);
    return [orderChild(mother, father, stretch), orderChild(father, mother, stretch)];
  },
  "partially-mapped": (mother, father, random) => {
    const stretch = randomStretch(mother.length, random);
    return [partiallyMappedChild(mother, father, stretch), partiallyMappedChild(father, mother, stretch)];
  },
  "cycle": (mother, father) => [cycleChild(mother, father), cycleChild(father, mother)],
};

let taken: Uint8Array = new Uint8Array(0);

/**
 * The paper's crossover (section 6.2.3): `left` up to the cut, then the missing objects in the order of `right`. With
 * 0, 1, 2, 3 and 3, 2, 1, 0, a cut at 2 gives 0, 1, 3, 2. Takes linear time.
 */
export function singlePointChild(left: Order, right: Order, cut: number): Order {
  // Parents are mostly near copies of each other, and the child is then one of them.
  if (left === right || agree(left, right, 0, cut)) return right;
  if (agree(left, right, cut, left.length)) return left;
  if (taken.length < left.length) taken = new Uint8Array(left.length);
  const child = left.slice();
  for (let position = 0; position < left.length; position++) taken[left[position]] = position < cut ? 1 : 0;
  for (let from = 0, to = cut; to < child.length; from++) {
    child[to] = right[from];
    to += 1 - taken[right[from]];
  }
  return child;
}

function agree(a: Order, b: Order, from: number, to: number): boolean {
  for (let position = from; position < Math.min(to, a.length); position++) {
    if (a[position] !== b[position]) return false;
  }
  return true;
}

/** Davis (1985): a stretch of `kept`; after it, and wrapping round, the missing objects in the order of `other`. */
export function orderChild(kept: Order, other: Order, { from, to }: Stretch): Order {
  const child = kept.slice();
  const positionInKept = positionsOf(kept);
  for (let step = 0, free = to; step < other.length; step++) {
    const object = other[(to + step) % other.length];
    if (positionInKept[object] < from || positionInKept[object] >= to) child[free++ % child.length] = object;
  }
  return child;
}

/** Goldberg and Lingle (1985): `other`, with the swaps that make it equal to `kept` on a stretch. */
export function partiallyMappedChild(kept: Order, other: Order, { from, to }: Stretch): Order {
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

function randomStretch(size: number, random: Random): Stretch {
  const [one, other] = [random.below(size), random.below(size)];
  return { from: Math.min(one, other), to: Math.min(size, Math.max(one, other) + 1) };
}
