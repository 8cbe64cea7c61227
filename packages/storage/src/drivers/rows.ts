export type Read = (stored: unknown) => unknown;

/** Where a result's field lies in each row, and how to read it if it holds an enum. */
export interface Cell {
  /** The property that holds the field's table, in rows that are nested by table. */
  readonly group?: string | undefined;
  readonly key: string | number;
  readonly read: Read | undefined;
}

type Row = Record<string | number, unknown>;

/** Keeps the cells to convert. Of fields with one name, as after `SELECT *` on a join, a row holds only the last. */
export function visibleCells(cells: readonly Cell[]): Cell[] {
  return cells.filter(
    (cell, index) =>
      cell.read && cells.findLastIndex(({ group, key }) => key === cell.key && group === cell.group) === index,
  );
}

/** Converts in place. The cells come from {@link visibleCells}. */
export function convertRows(rows: readonly unknown[], cells: readonly Cell[]): void {
  if (!cells.length) return;
  for (const row of rows as readonly Row[]) {
    for (const { group, key, read } of cells) {
      const holder = group === undefined ? row : (row[group] as Row);
      holder[key] = (read as Read)(holder[key]);
    }
  }
}
