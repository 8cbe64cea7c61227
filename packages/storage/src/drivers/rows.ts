export type Read = (stored: unknown) => unknown;

/** How to read the values of one field. */
export interface Reader {
  readonly read: Read;
  /** The enum's own lookup, where each value is one case. Trying it first spares most values the layers of `read`. */
  readonly tryFrom?: Read | undefined;
}

/** Where a result's field lies in each row, and its reader if it holds an enum. */
export interface Cell {
  /** The property that holds the field's table, in rows that are nested by table. */
  readonly group: string | undefined;
  readonly key: string | number;
  readonly reader: Reader | undefined;
}

type Row = Record<string | number, unknown>;

/** Keeps the cells to convert. Of fields with one name, as after `SELECT *` on a join, a row holds only the last. */
export function visibleCells(cells: readonly Cell[]): Cell[] {
  return cells.filter(
    (cell, index) =>
      cell.reader && cells.findLastIndex(({ group, key }) => key === cell.key && group === cell.group) === index,
  );
}

/** Converts in place. The cells come from {@link visibleCells}. */
export function convertRows(rows: readonly unknown[], cells: readonly Cell[]): void {
  if (!cells.length) return;
  for (let rowIndex = 0; rowIndex < rows.length; rowIndex++) {
    const row = rows[rowIndex] as Row;
    for (let cellIndex = 0; cellIndex < cells.length; cellIndex++) {
      const { group, key, reader } = cells[cellIndex] as Cell;
      const { read, tryFrom } = reader as Reader;
      const holder = group === undefined ? row : (row[group] as Row);
      const stored = holder[key];
      holder[key] = tryFrom?.(stored) ?? read(stored);
    }
  }
}
