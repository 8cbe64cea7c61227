import { foldName } from '@enumkit/sql';
import type { NeighbourNames, Neighbours } from '../../../model/link.ts';
import type { SchemaObject, SqliteColumn, SqliteDefinition } from '../catalogue.ts';
import { describerOf } from './columns.ts';
import { type Database, select } from './connection.ts';
import { readViewsAndTriggers } from './definitions.ts';
import { readTables } from './tables.ts';

export function readPrograms(database: Database): SqliteDefinition[] {
  const sql = `SELECT type, name, tbl_name AS "table", sql FROM sqlite_master WHERE type = 'trigger' ORDER BY rowid`;
  return readViewsAndTriggers(database, select<SchemaObject>(database, sql));
}

/** A user's function exists only in the application's connection, so the catalogue has none. */
export function readNeighbours(database: Database, names: NeighbourNames): Neighbours<SqliteColumn> {
  const all = readTables(database);
  const tables = [...new Set(names.tables.flatMap(({ name }) => all.get(foldName(name)) ?? []))].map((table) => {
    const found = [...table.definition.columns.values()].map(describerOf(table));
    return { schema: undefined, name: table.name, columns: found.map((it) => ({ name: it.column, found: it })) };
  });
  return { tables, routines: [] };
}
