import { findClosing, isNameOf, isSyntax, splitList, textOf } from '../../sql/syntax.ts';
import { tokenize } from '../../sql/tokens.ts';
import { type Database, select, selectValue } from './database.ts';
import type { SqliteColumn } from './inspect.ts';
import { quote } from './quote.ts';
import { type Move, otherChecks, respeltExpression, respeltSql } from './respelt.ts';
import { objectsOf, rowidAliasOf, type Schema } from './schema.ts';
import { storedValuesOf } from './stored-values.ts';

export interface Conflict {
  /** Such as `index one_per_user`. */
  readonly object: string;
  readonly rows: number;
}

interface UniqueKey {
  readonly object: string;
  readonly terms: readonly string[];
  readonly where?: string | undefined;
}

/** The table as it would be after these changes to its columns, under its own name. */
function tableAfter({ table, tableDefinition }: SqliteColumn, changes: readonly Move[]): string {
  const columns = tableDefinition.columns.map(({ name, collation = 'BINARY' }) => {
    const change = changes.find(({ column, moves }) => column.found.column === name && moves.size > 0);
    if (!change) return quote(name);
    return `(${storedValuesOf(change.column).moved(change.moves)}) COLLATE ${quote(collation)} AS ${quote(name)}`;
  });
  return `(SELECT ${columns.join(', ')} FROM ${quote(table)}) AS ${quote(table)}`;
}

/** Counts the rows that each respelt CHECK on the column would reject. */
export function findRejections(database: Database, found: SqliteColumn, changes: readonly Move[]): Conflict[] {
  // A converted column compares by another affinity, which only the new table has.
  if (changes.some(({ column }) => column.converts)) return [];
  return otherChecks(found.tableDefinition, changes).flatMap(({ name, expression }) => {
    const test = respeltExpression(found.tableDefinition, expression, changes);
    const isRespelt = test !== textOf(found.tableDefinition.sql, expression);
    if (!isRespelt || !expression.some((token) => isNameOf(token, found.column))) return [];
    const rows = selectValue<number>(
      database,
      `SELECT count(*) FROM ${tableAfter(found, changes)} WHERE NOT (${test})`,
    );
    return rows > 0 ? [{ object: name ? `CHECK ${name}` : 'a CHECK', rows }] : [];
  });
}

/** Counts the rows that each unique key on the column would find equal. */
export function findCollisions(
  database: Database,
  schema: Schema,
  found: SqliteColumn,
  changes: readonly Move[],
): Conflict[] {
  const objects = schema.objects.map((object) => ({ ...object, sql: respeltSql(object, changes) }));
  return readUniqueKeys(database, { ...schema, objects }, found).flatMap(({ object, terms, where = '1' }) => {
    if (!tokenize('sqlite', [...terms, where].join(' ')).some((token) => isNameOf(token, found.column))) return [];
    const rows = selectValue<number>(
      database,
      `SELECT total(n) FROM (
        SELECT count(*) AS n FROM ${tableAfter(found, changes)}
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
