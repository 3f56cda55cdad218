/** The items under each key, with keys and items in the order in which they appear. Node 20 has no `Map.groupBy`. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Each key once, in the order in which they appear. */
export function distinct<Item, Key>(items: readonly Item[], keyOf: (item: Item, index: number) => Key): Key[] {
  return [...new Set(items.map(keyOf))];
}
