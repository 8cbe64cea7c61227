const MAX_LABEL_LENGTH = 80;
const MAX_LISTED = 12;

/** A label for a message: quoted, on one line, and cut if long, since it may come from any row. */
export function showLabel(label: string): string {
  return JSON.stringify(label.length > MAX_LABEL_LENGTH ? `${label.slice(0, MAX_LABEL_LENGTH)}…` : label);
}

export function showLabels(labels: Iterable<string>): string {
  const all = [...labels];
  const rest = all.length > MAX_LISTED ? ` and ${all.length - MAX_LISTED} more` : '';
  return all.slice(0, MAX_LISTED).map(showLabel).join(', ') + rest;
}

/** Such as `"sent" to "shipped", "new" to "pending"`. */
export function showMoves(moves: Iterable<readonly [string, string]>): string {
  return Array.from(moves, ([from, to]) => `${showLabel(from)} to ${showLabel(to)}`).join(', ');
}

export function showRows(rows: number): string {
  return rows === 1 ? '1 row' : `${rows.toLocaleString('en-US')} rows`;
}
