/**
 * The items with each after its predecessors, and otherwise in their given order. There is none if an item must come before
 * itself. Takes linear time.
 */
export function topologicalOrder<Item>(
  items: readonly Item[],
  predecessorsOf: (item: Item) => readonly (Item | undefined)[],
): Item[] | undefined {
  const [entered, sorted] = [new Set<Item>(), new Set<Item>()];
  for (const waiting = items.toReversed(); waiting.length > 0;) {
    const item = waiting.at(-1)!;
    if (entered.has(item)) {
      sorted.add(waiting.pop()!);
      continue;
    }
    entered.add(item);
    for (const other of predecessorsOf(item)) {
      if (other === undefined || sorted.has(other)) continue;
      if (entered.has(other)) return undefined;
      waiting.push(other);
    }
  }
  return [...sorted];
}
