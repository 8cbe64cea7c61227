const MAX_REMEMBERED_NAMES = 4096;
const folded = new Map<string, string>();

/** What a name has in common with its forms before and after `CamelCasePlugin`, whichever options that has. */
export function fold(name: string): string {
  let result = folded.get(name);
  if (result === undefined) {
    // It keeps an underscore at the start, so `_status` is never `status`.
    result = name.replace(/(?!^)_/g, '').toLowerCase();
    if (folded.size === MAX_REMEMBERED_NAMES) folded.clear();
    folded.set(name, result);
  }
  return result;
}

/** The items of exactly this name or, if there are none, those whose name folds to the same. */
export function named<Item>(items: readonly Item[], name: string, nameOf: (item: Item) => string | undefined): Item[] {
  const exact = items.filter((item) => nameOf(item) === name);
  if (exact.length > 0) return exact;
  const wanted = fold(name);
  return items.filter((item) => {
    const other = nameOf(item);
    return other !== undefined && fold(other) === wanted;
  });
}
