import { type Order, pairCount, positionsOf } from "../../core/order.ts";
import type { Encoder } from "./encoder.ts";

/**
 * Two bits for each pair of objects, of which one is set: the first if the lower object comes earlier, else the second.
 * Two orders share as many ones as they have pairs in agreement, so unrelated ones already share half.
 */
export function precedenceEncoder(): Encoder {
  return {
    length: (size: number): number => 2 * pairCount(size),
    ones(order: Order): Int32Array {
      const positions = positionsOf(order);
      const ones = new Int32Array(pairCount(order.length));
      for (let higher = 1, pair = 0; higher < order.length; higher++) {
        for (let lower = 0; lower < higher; lower++, pair++) {
          ones[pair] = 2 * pair + ((positions[higher] - positions[lower]) >>> 31);
        }
      }
      return ones;
    },
  };
}
