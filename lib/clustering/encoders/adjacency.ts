import { type Order, pairCount } from "../../core/order.ts";
import type { Encoder } from "./encoder.ts";

/**
 * A bit for each pair of objects, set when they are neighbours. The last object neighbours the first, so a tour's
 * rotation and direction make no difference.
 */
export function adjacencyEncoder(): Encoder {
  return {
    length: pairCount,
    ones(order: Order): number[] {
      const size = order.length;
      // With only two objects, the link from the last to the first is the same pair again.
      const links = size > 2 ? size : size - 1;
      const ones: number[] = [];
      for (let link = 0; link < links; link++) ones.push(pairIndex(order[link], order[(link + 1) % size]));
      return ones;
    },
  };
}

/** Numbers the unordered pairs from 0: {0, 1}, {0, 2}, {1, 2}, {0, 3}, … */
function pairIndex(a: number, b: number): number {
  return pairCount(Math.max(a, b)) + Math.min(a, b);
}
