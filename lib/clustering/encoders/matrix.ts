import { type Order, positionsOf } from "../../core/order.ts";
import type { Encoder } from "./encoder.ts";

/**
 * The paper's method 1 (section 3.1): a row an object and a column a position, with ones within `halfWidth` columns of
 * the object's position, cut off at the edges. Objects that stand near the same place therefore share ones.
 */
export function matrixEncoder({ halfWidth }: { halfWidth: number }): Encoder {
  return {
    length: (size: number): number => size * size,
    ones(order: Order): number[] {
      const size = order.length;
      const ones: number[] = [];
      positionsOf(order).forEach((position, object) => {
        const last = Math.min(size - 1, position + halfWidth);
        for (let column = Math.max(0, position - halfWidth); column <= last; column++) {
          ones.push(object * size + column);
        }
      });
      return ones;
    },
  };
}
