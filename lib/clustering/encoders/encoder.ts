import type { Order } from "../../core/order.ts";

/** Turns a permutation into a binary vector, which is what an ART-1 network can cluster. */
export interface Encoder {
  /** The vector's length for permutations of `size` objects. */
  length(size: number): number;
  /** The indices of the vector's ones, each once, in any order. */
  ones(order: Order): ArrayLike<number>;
}
