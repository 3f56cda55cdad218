import { type Order, positionsOf } from "../../core/order.ts";
import type { Encoder } from "./encoder.ts";

/** The paper's method 2 (section 3.2 and Figure 2): each object's position, from 1, in base 2, highest bit first. */
export function base2Encoder(): Encoder {
  return {
    length: (size: number): number => size * bitsFor(size),
    ones(order: Order): number[] {
      const bits = bitsFor(order.length);
      const ones: number[] = [];
      positionsOf(order).forEach((position, object) => {
        for (let bit = 0; bit < bits; bit++) {
          if (((position + 1) >> (bits - 1 - bit)) & 1) ones.push(object * bits + bit);
        }
      });
      return ones;
    },
  };
}

function bitsFor(size: number): number {
  return 32 - Math.clz32(size);
}
