import { encode, type EncodeOptions } from "../../clustering/encoders/encode.ts";
import { type Order, positionsOf } from "../../core/order.ts";

/** One object's part of an encoded permutation. */
export interface ObjectBits {
  /** Counted from 1. */
  object: number;
  /** Counted from 1. */
  position: number;
  /** The object's bits, in the vector's order. */
  bits: number[];
}

/** The most objects in a picture of an encoding. */
export const MAX_ENCODED: number = 60;

/** An encoder's own output, cut into a part for each object, so that a picture cannot differ from the encoder. */
export function objectBits(order: Order, options: EncodeOptions): ObjectBits[] {
  const vector = encode(order, options);
  const length = vector.length / order.length;
  return positionsOf(order).map((position, object) => ({
    object: object + 1,
    position: position + 1,
    bits: vector.slice(object * length, (object + 1) * length),
  }));
}
