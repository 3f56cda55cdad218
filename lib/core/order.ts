import { InputError, show } from "./input-error.ts";

/** A permutation: the objects 0 to n − 1, each once, first to last. Nothing in the kit changes one in place. */
export type Order = readonly number[];

/** The order 0, 1, …, size − 1. */
export function identity(size: number): number[] {
  const order: number[] = [];
  for (let object = 0; object < size; object++) order.push(object);
  return order;
}

/** Each object's position: the inverse permutation. */
export function positionsOf(order: ArrayLike<number>): number[] {
  const positions = identity(order.length);
  for (let position = 0; position < order.length; position++) positions[order[position]] = position;
  return positions;
}

/** Whether two orders of the same length list the same objects in the same places. */
export function sameOrder(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  if (a === b) return true;
  for (let position = 0; position < a.length; position++) if (a[position] !== b[position]) return false;
  return true;
}

/** A 30-bit hash, small enough to be a fast key of a `Map`. Different orders can share one. */
export function hashOrder(order: ArrayLike<number>): number {
  let hash = 0;
  for (let position = 0; position < order.length; position++) hash = Math.imul(hash, 0x01000193) ^ order[position];
  return Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> 2;
}

/** Throws unless `value` is a permutation of 0 to size − 1. `subject` opens the message, as in "The start". */
export function checkOrder(value: unknown, subject: string, size?: number): asserts value is ArrayLike<number> {
  const error = orderError(value, size);
  if (error) throw new InputError(`${subject} is not a permutation: ${error}.`);
}

/** A checked copy of `value` as a plain array. */
export function toOrder(value: unknown, subject: string, size?: number): Order {
  checkOrder(value, subject, size);
  return Array.isArray(value) ? value.slice() : Array.from(value);
}

/** Whether `value` is an array or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

// One buffer serves all calls, since a batch has many rows to check.
let seen: Uint8Array = new Uint8Array(0);

/** Why `value` is not a permutation, or nothing when it is one. */
export function orderError(value: unknown, size?: number): string | undefined {
  if (!isList(value)) return `it is ${show(value)}, not a list`;
  const objects = value as ArrayLike<number>;
  const count = objects.length;
  if (size !== undefined && count !== size) return `it has ${count} objects, not ${size}`;
  if (seen.length < count) seen = new Uint8Array(count);
  seen.fill(0, 0, count);
  for (let position = 0; position < count; position++) {
    const object = objects[position];
    if (!Number.isInteger(object) || object < 0 || object >= count) {
      const hint = object === count ? " (the library counts from 0)" : "";
      return `${show(object)} is not one of the objects 0 to ${count - 1}${hint}`;
    }
    if (seen[object]) return `object ${object} is repeated`;
    seen[object] = 1;
  }
}

/** The number of unordered pairs of `size` objects. */
export function pairCount(size: number): number {
  return size < 2 ? 0 : size * (size - 1) / 2;
}
