import type { Order } from "./order.ts";
import type { Random } from "./random.ts";

/** One of `size` positions, drawn at random, that is not `taken`. There must be at least two. */
export function otherPosition(random: Random, size: number, taken: number): number {
  const drawn = random.below(size - 1);
  return drawn < taken ? drawn : drawn + 1;
}

/** A copy with the objects at two positions exchanged. */
export function swapped(order: Order, first: number, second: number): number[] {
  const result = order.slice();
  result[first] = order[second];
  result[second] = order[first];
  return result;
}

/** A copy with the object at position `from` taken out and put back so that it stands at position `to`. */
export function shifted(order: Order, from: number, to: number): number[] {
  const result = order.slice();
  shift(result, from, to);
  return result;
}

/** `shifted`, in place. */
export function shift(order: number[], from: number, to: number): void {
  const object = order[from];
  for (let position = from; position < to; position++) order[position] = order[position + 1];
  for (let position = from; position > to; position--) order[position] = order[position - 1];
  order[to] = object;
}

/** A copy with the stretch between two positions, both included, reversed. */
export function inverted(order: Order, first: number, second: number): number[] {
  const result = order.slice();
  for (let position = Math.min(first, second); position <= Math.max(first, second); position++) {
    result[position] = order[first + second - position];
  }
  return result;
}
