import { createHash, type Hash } from "node:crypto";

/**
 * 16 hexadecimal digits that change with anything in `value`: plain data, typed arrays, maps, sets, and a function's
 * source text. The order of an object's keys does not count.
 */
export function digest(value: unknown): string {
  const hash = createHash("sha256");
  const seen = new Map<object, number>();
  feed(value, { hash, seen });
  return hash.digest("hex").slice(0, 16);
}

function feed(value: unknown, state: { hash: Hash; seen: Map<object, number> }): void {
  const { hash, seen } = state;
  if (typeof value !== "object" || value === null) {
    const text = String(value);
    hash.update(`${typeof value} ${text.length} ${text}`);
  } else if (ArrayBuffer.isView(value)) {
    hash.update(`bytes ${value.byteLength} `).update(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
  } else if (Array.isArray(value) && value.every(Number.isFinite)) {
    hash.update(`numbers ${value.join()};`);
  } else if (seen.has(value)) {
    hash.update(`cycle ${seen.get(value)};`);
  } else {
    seen.set(value, seen.size);
    hash.update("(");
    for (const part of partsOf(value)) feed(part, state);
    hash.update(")");
    seen.delete(value);
  }
}

function partsOf(value: object): Iterable<unknown> {
  if (value instanceof ArrayBuffer) return [new Uint8Array(value)];
  if (Array.isArray(value) || value instanceof Map || value instanceof Set) return value;
  return Object.entries(value).filter(([, part]) => part !== undefined).sort(([a], [b]) => a < b ? -1 : 1);
}
