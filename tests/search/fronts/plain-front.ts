// Fronts by the definition, as a check on the kit's.

export const sorted = (lists) => lists.toSorted((a, b) => a.map((cost, at) => cost - b[at]).find(Boolean) ?? 0);

/** The distinct lists that no other dominates, in lexicographic order. */
export function plainFront(all) {
  const front = [];
  for (const costs of sorted(all)) {
    if (!front.some((other) => other.every((cost, at) => cost <= costs[at]))) front.push(costs);
  }
  return front;
}

export function* allOrders(size, start = []) {
  if (start.length === size) yield start;
  for (let object = 0; object < size; object++) if (!start.includes(object)) yield* allOrders(size, [...start, object]);
}
