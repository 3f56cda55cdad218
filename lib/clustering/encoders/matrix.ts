import { type Order, positionsOf } from "../../core/order.ts";
import type { Encoder } from "./encoder.ts";

/**
 * The paper's method 1 (section 3.1 and Figure 1): a matrix with one row per object and one column per position. A row
 * has ones within `halfWidth` columns of its object's position, cut off at the edges. Two orders share ones wherever
 * they put an object at nearly the same position.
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
