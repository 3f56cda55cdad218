/** What the workers' copies of a problem may take together, unless the user names a number of workers. */
const MAX_BYTES = 250e6;
/** Rough figures for a worker, with the tables that it builds from its copy. */
const BYTES_PER_OBJECT = 500;
const BYTES_PER_NUMBER = 24;

/** How many workers can have a copy of plain data. A copy of a huge problem for every core would fill the memory. */
export function affordableCopies(data: unknown): number {
  const lists = new Set<object>();
  const waiting: unknown[] = [data];
  let bytes = 1;
  while (waiting.length > 0 && bytes <= MAX_BYTES) {
    const value = waiting.pop();
    if (typeof value !== "object" || value === null || lists.has(value)) continue;
    const list = value as ArrayLike<unknown>;
    if (typeof list[0] === "number" && list.length > 0) {
      lists.add(value);
      bytes += BYTES_PER_NUMBER * list.length;
    } else {
      bytes += BYTES_PER_OBJECT;
      for (const part of Object.values(value)) if (typeof part === "object") waiting.push(part);
    }
  }
  return Math.floor(MAX_BYTES / bytes);
}
