export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

/** Of items with one key, the last stays. */
export function keyBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item> {
  return new Map(items.map((item) => [keyOf(item), item]));
}

export function unique<Item>(items: Iterable<Item>): Item[] {
  return [...new Set(items)];
}

/** React keys for rows that have no id. Unlike a position, a key stays with its row when others come and go. */
export function withKeys<Item>(items: readonly Item[], nameOf: (item: Item) => string): [key: string, item: Item][] {
  const seen = new Map<string, number>();
  return items.map((item) => {
    const name = nameOf(item);
    const repeats = seen.get(name) ?? 0;
    seen.set(name, repeats + 1);
    return [`${repeats} ${name}`, item];
  });
}

/** The key of a unit in a period. */
export function cellKey(cell: { unitCode: string; periodStart: number }): string {
  return `${cell.periodStart} ${cell.unitCode}`;
}
