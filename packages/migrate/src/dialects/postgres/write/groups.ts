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

/** Puts two items in one group where they have a tie in common, directly or through others. It keeps their order. */
export function groupByTies<Item>(items: readonly Item[], tiesOf: (item: Item) => Iterable<unknown>): Item[][] {
  const parents = items.map((_, index) => index);
  const rootOf = (index: number): number => {
    let at = index;
    while (parents[at] !== at) {
      parents[at] = parents[parents[at] as number] as number;
      at = parents[at] as number;
    }
    return at;
  };
  const firstWith = new Map<unknown, number>();
  for (const [index, item] of items.entries()) {
    for (const tie of tiesOf(item)) {
      const first = firstWith.get(tie);
      if (first === undefined) firstWith.set(tie, index);
      else parents[rootOf(index)] = rootOf(first);
    }
  }
  return Array.from(groupBy(items.keys(), rootOf).values(), (indexes) => indexes.map((index) => items[index] as Item));
}
