import { isSameName } from '../../sql/syntax.ts';
import { type Database, select, selectValue } from './database.ts';

/** An index, a trigger or a view. */
export interface SchemaObject {
  readonly type: 'index' | 'trigger' | 'view';
  readonly name: string;
  readonly table: string;
  readonly sql: string;
}

export interface ColumnPlace {
  readonly table: string;
  readonly column: string;
}

/** One pair of columns of a foreign key. */
export interface Link {
  readonly child: ColumnPlace;
  readonly parent: ColumnPlace;
}

export interface KeyColumn extends ColumnPlace {
  /** 1 for an `INTEGER PRIMARY KEY`, which is the rowid under another name and has no index. */
  readonly isRowid: 0 | 1;
}

/** All of the catalogue that a plan needs, besides the tables that change. */
export interface Schema {
  /** In the order of their creation, which decides the order in which triggers fire. */
  readonly objects: readonly SchemaObject[];
  readonly links: readonly Link[];
  /** The tables that the query planner has statistics for. */
  readonly analysed: readonly string[];
  readonly primaryKeys: readonly KeyColumn[];
  /** With a write-ahead log, a writer stops no reader. */
  readonly hasWal: boolean;
}

const OBJECTS = `
  SELECT type, name, tbl_name AS "table", sql FROM sqlite_master WHERE type <> 'table' AND sql IS NOT NULL ORDER BY rowid`;

const ORDINARY_TABLE = "m.type = 'table' AND m.rootpage > 0";

const LINKS = `
  SELECT m.name AS child, f."from", f."table" AS parent,
    coalesce(f."to", (SELECT name FROM pragma_table_info(f."table") WHERE pk = f.seq + 1), '') AS "to"
  FROM sqlite_master m, pragma_foreign_key_list(m.name) f WHERE ${ORDINARY_TABLE}`;

const PRIMARY_KEYS = `
  SELECT m.name AS "table", c.name AS "column",
    NOT EXISTS (SELECT 1 FROM pragma_index_list(m.name) WHERE origin = 'pk') AS isRowid
  FROM sqlite_master m, pragma_table_info(m.name) c WHERE ${ORDINARY_TABLE} AND c.pk`;

export function readSchema(database: Database): Schema {
  const names = (sql: string): string[] => select<{ name: string }>(database, sql).map(({ name }) => name);
  const hasStatistics = names("SELECT name FROM sqlite_master WHERE name = 'sqlite_stat1'").length > 0;
  return {
    objects: select(database, OBJECTS),
    links: select<Record<'child' | 'from' | 'parent' | 'to', string>>(database, LINKS).map((link) => ({
      child: { table: link.child, column: link.from },
      parent: { table: link.parent, column: link.to },
    })),
    analysed: hasStatistics ? names('SELECT DISTINCT tbl AS name FROM sqlite_stat1') : [],
    primaryKeys: select(database, PRIMARY_KEYS),
    hasWal: selectValue(database, 'PRAGMA journal_mode') === 'wal',
  };
}

export function objectsOf({ objects }: Schema, table: string, type?: SchemaObject['type']): SchemaObject[] {
  return objects.filter((object) => isSameName(object.table, table) && object.type === (type ?? object.type));
}

export function isSamePlace(one: ColumnPlace, other: ColumnPlace): boolean {
  return isSameName(one.table, other.table) && isSameName(one.column, other.column);
}

/** The columns at the other end of each foreign key that this one is part of. */
export function linkedTo({ links }: Schema, place: ColumnPlace): ColumnPlace[] {
  return links.flatMap(({ child, parent }) => [
    ...(isSamePlace(child, place) ? [parent] : []),
    ...(isSamePlace(parent, place) ? [child] : []),
  ]);
}

export function rowidAliasOf({ primaryKeys }: Schema, table: string): string | undefined {
  return primaryKeys.find((key) => key.isRowid && key.table === table)?.column;
}
