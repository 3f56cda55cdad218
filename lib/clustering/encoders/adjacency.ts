import type { Order } from "../../core/order.ts";
import type { Encoder } from "./encoder.ts";
import { pairCount, pairIndex } from "./pairs.ts";

/**
 * A bit for each pair of objects, set when they are neighbours. The last object neighbours the first, so a tour's
 * rotation and direction make no difference.
 */
export function adjacencyEncoder(): Encoder {
  return {
    length: pairCount,
    ones(order: Order): number[] {
      const size = order.length;
      // Two objects are neighbours once, not on both sides.
      const links = size > 2 ? size : size - 1;
      const ones: number[] = [];
      for (let link = 0; link < links; link++) ones.push(pairIndex(order[link], order[(link + 1) % size]));
      return ones;
    },
  };
}
