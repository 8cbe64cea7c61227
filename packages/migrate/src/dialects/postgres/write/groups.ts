import { groupBy } from '../../../group-by.ts';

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
