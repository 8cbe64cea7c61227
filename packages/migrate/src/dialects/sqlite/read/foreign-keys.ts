import { foldName } from '@enumkit/sql';
import { groupBy } from '../../../group-by.ts';
import type { SqliteColumn, SqliteForeignKey } from '../catalogue.ts';
import { generatedFrom } from '../table-definition.ts';
import { type Database, select } from './connection.ts';
import type { Table } from './tables.ts';

const PAIRS = `
  SELECT m.name AS child, f.id, f."from", f."table" AS parent,
    coalesce(f."to", (SELECT name FROM pragma_table_info(f."table") WHERE pk = f.seq + 1), '') AS "to"
  FROM sqlite_master m, pragma_foreign_key_list(m.name) f WHERE m.type = 'table' AND m.rootpage > 0`;

interface Pair extends Readonly<Record<'child' | 'from' | 'parent' | 'to', string>> {
  readonly id: number;
}

export function placeOf(table: string, column: string): string {
  return JSON.stringify([foldName(table), foldName(column)]);
}

/** Reads every foreign key at once, and gives the way to look up those of a column. */
export function readForeignKeys(
  database: Database,
  tables: ReadonlyMap<string, Table>,
): (column: SqliteColumn) => SqliteForeignKey[] {
  // A key may spell its parent in another letter case, or refer to one that does not exist.
  const resolve = (tableName: string, columnName: string): { table: string; column: string } | undefined => {
    const table = tables.get(foldName(tableName));
    const column = table?.definition.columns.get(foldName(columnName));
    return table && column && { table: table.name, column: column.name };
  };
  const byPlace = new Map<string, SqliteForeignKey[]>();
  const add = (place: string, key: Omit<SqliteForeignKey, 'object'>): void => {
    if (!byPlace.has(place)) byPlace.set(place, []);
    byPlace.get(place)?.push({ ...key, object: `the foreign key with ${key.other.table}.${key.other.column}` });
  };
  for (const key of groupBy(select<Pair>(database, PAIRS), ({ child, id }) => `${id} ${child}`).values()) {
    const hasParent = key.every(({ parent, to }) => resolve(parent, to));
    const pairs = hasParent ? key.map(({ from, to }) => [from, to] as const) : undefined;
    for (const { child, from, parent, to } of key) {
      add(placeOf(child, from), {
        other: resolve(parent, to) ?? { table: parent, column: to },
        isOutgoing: true,
        pairs,
      });
      add(placeOf(parent, to), { other: { table: child, column: from }, isOutgoing: false });
    }
  }
  return ({ table, column, definition, tableDefinition }) => [
    ...(byPlace.get(placeOf(table, column)) ?? []),
    ...generatedFrom(tableDefinition, [definition]).flatMap(({ name: through }) =>
      (byPlace.get(placeOf(table, through)) ?? []).map((key) => ({ ...key, through })),
    ),
  ];
}
