// Fronts by the definition, as a check on the kit's.

export function sorted(lists: number[][]): number[][] {
  return lists.toSorted((a, b) => a.map((cost, at) => cost - b[at]).find(Boolean) ?? 0);
}

/** The distinct lists that no other dominates, in lexicographic order. */
export function plainFront(all: ArrayLike<number>[]): number[][] {
  const front: number[][] = [];
  for (const costs of sorted(all.map((costs) => Array.from(costs)))) {
    if (!front.some((other) => other.every((cost, at) => cost <= costs[at]))) front.push(costs);
  }
  return front;
}

export function* allOrders(size: number, start: number[] = []): Generator<number[]> {
  if (start.length === size) yield start;
  for (let object = 0; object < size; object++) if (!start.includes(object)) yield* allOrders(size, [...start, object]);
}
