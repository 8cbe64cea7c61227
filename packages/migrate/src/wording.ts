const MAX_LABEL_LENGTH = 80;
const MAX_LISTED = 12;

/** A label for a message: quoted, on one line, and cut if long, since it may come from any row. */
export function showLabel(label: string): string {
  return JSON.stringify(label.length > MAX_LABEL_LENGTH ? `${label.slice(0, MAX_LABEL_LENGTH)}…` : label);
}

export function showLabels(labels: Iterable<string>): string {
  return showSome([...labels], showLabel);
}

/** Such as `"sent" to "shipped", "new" to "pending"`. */
export function showMoves(moves: Iterable<readonly [string, string]>): string {
  return showSome([...moves], ([from, to]) => `${showLabel(from)} to ${showLabel(to)}`);
}

/** The first few of a list, and how many more there are. */
export function showSome<Item>(items: readonly Item[], show: (item: Item) => string): string {
  const rest = items.length > MAX_LISTED ? ` and ${showCount(items.length - MAX_LISTED)} more` : '';
  return items.slice(0, MAX_LISTED).map(show).join(', ') + rest;
}

export function showCount(count: number): string {
  return count.toLocaleString('en-US');
}

export function showRows(rows: number): string {
  return rows === 1 ? '1 row' : `${showCount(rows)} rows`;
}
