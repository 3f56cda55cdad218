/** The number of unordered pairs of `size` objects. */
export function pairCount(size: number): number {
  return size < 2 ? 0 : size * (size - 1) / 2;
}

/** Numbers the unordered pairs from 0: {0, 1}, {0, 2}, {1, 2}, {0, 3}, … */
export function pairIndex(a: number, b: number): number {
  return pairCount(Math.max(a, b)) + Math.min(a, b);
}
