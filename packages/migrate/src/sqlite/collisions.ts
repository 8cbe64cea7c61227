import { tokenize } from '../sql-tokens.ts';
import { type Database, select, selectValue } from './database.ts';
import type { SqliteColumn } from './inspect.ts';
import { objectsOf, rowidAliasOf, type Schema } from './schema.ts';
import { findClosing, isNameOf, isSyntax, quote, splitList, textOf } from './syntax.ts';

export interface Collision {
  /** Such as `index one_per_user`. */
  readonly object: string;
  readonly rows: number;
}

interface UniqueKey {
  readonly object: string;
  readonly terms: readonly string[];
  readonly where?: string | undefined;
}

/**
 * Counts the rows that each unique key on the column would find equal, were the table's columns given these values.
 * `moved` has an expression for each column of the table that changes.
 */
export function findCollisions(
  database: Database,
  schema: Schema,
  found: SqliteColumn,
  moved: ReadonlyMap<string, string>,
): Collision[] {
  const table = quote(found.table);
  const columns = found.tableDefinition.columns.map(({ name, collation = 'BINARY' }) => {
    const value = moved.get(name);
    return value ? `(${value}) COLLATE ${quote(collation)} AS ${quote(name)}` : quote(name);
  });
  return readUniqueKeys(database, schema, found).flatMap(({ object, terms, where = '1' }) => {
    if (!tokenize('sqlite', [...terms, where].join(' ')).some((token) => isNameOf(token, found.column))) return [];
    const rows = selectValue<number>(
      database,
      `SELECT total(n) FROM (
        SELECT count(*) AS n FROM (SELECT ${columns.join(', ')} FROM ${table}) AS ${table}
        WHERE (${where}) AND ${terms.map((term) => `(${term}) IS NOT NULL`).join(' AND ')}
        GROUP BY ${terms.join(', ')} HAVING count(*) > 1)`,
    );
    return rows > 0 ? [{ object, rows }] : [];
  });
}

function readUniqueKeys(database: Database, schema: Schema, { table }: SqliteColumn): UniqueKey[] {
  const indexes = select<{ name: string; origin: string }>(
    database,
    'SELECT name, origin FROM pragma_index_list(?) WHERE "unique"',
    table,
  );
  const keys = indexes.map(({ name, origin }): UniqueKey => {
    const sql = objectsOf(schema, table, 'index').find((index) => index.name === name)?.sql;
    if (sql) return { object: `index ${name}`, ...readIndex(sql) };
    const parts = select<{ name: string; coll: string }>(
      database,
      'SELECT name, coll FROM pragma_index_xinfo(?) WHERE key',
      name,
    );
    const listed = parts.map((part) => part.name).join(', ');
    return {
      object: origin === 'pk' ? 'the primary key' : `UNIQUE (${listed})`,
      terms: parts.map((part) => `${quote(part.name)} COLLATE ${quote(part.coll)}`),
    };
  });
  const alias = rowidAliasOf(schema, table);
  return alias ? [...keys, { object: 'the primary key', terms: [quote(alias)] }] : keys;
}

function readIndex(sql: string): Omit<UniqueKey, 'object'> {
  const tokens = tokenize('sqlite', sql);
  const open = tokens.findIndex((token) => isSyntax(token, '('));
  const close = findClosing(tokens, open);
  const terms = splitList(tokens.slice(open + 1, close));
  const where = tokens.slice(close + 2);
  return {
    terms: terms.map((term) => textOf(sql, isSyntax(term.at(-1), 'asc', 'desc') ? term.slice(0, -1) : term)),
    where: where.length > 0 ? textOf(sql, where) : undefined,
  };
}
