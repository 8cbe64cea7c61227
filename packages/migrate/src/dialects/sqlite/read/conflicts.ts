import { findClosing, isSyntax, spanOf, splitList, textOf, tokenize } from '@enumkit/sql';
import type { Moves } from '../../../model/change.ts';
import type { ObjectCount } from '../../../model/facts.ts';
import type { Survey } from '../../../model/work.ts';
import {
  type Column,
  isObject,
  relationOf,
  type Sqlite,
  type SqliteColumn,
  type SqliteDefinition,
} from '../catalogue.ts';
import { standardExpression } from '../standard-sql.ts';
import { type ColumnDefinition, columnsIn, generatedFrom, rowidNameOf } from '../table-definition.ts';
import { quote } from '../write/quote.ts';
import { storedValuesOf } from '../write/values.ts';
import { type Database, select, selectValue } from './connection.ts';

export interface Conflicts {
  readonly collisions: readonly ObjectCount[];
  readonly rejections: readonly ObjectCount[];
}

/** One table as it will be. */
export interface Prospect {
  /** The columns whose values change. */
  readonly moves: ReadonlyMap<Column, Moves>;
  /** Its indexes, CHECKs and generated columns, as edited. */
  readonly parts: readonly SqliteDefinition[];
}

interface Constraint {
  readonly object: string;
  /** All of its expressions. */
  readonly sql: string;
  /** A query for the number of rows that it would not take. */
  count(rows: string): string;
}

/** Gives the way to count the rows that the unique keys and CHECKs on one of the table's columns would not take. */
export function conflictsIn(
  database: Database,
  { surroundings }: Survey<Sqlite>,
  { table, tableDefinition }: SqliteColumn,
  prospect: Prospect,
): (column: SqliteColumn) => Conflicts {
  const rows = rowsAfter({ table, tableDefinition }, prospect);
  const { rowidAlias } = relationOf(surroundings, table);
  const keys = [
    ...readUniqueKeys(database, table, prospect),
    ...(rowidAlias ? [uniqueKey('the primary key', [quote(rowidAlias)])] : []),
  ];
  const checks = prospect.parts
    .filter(({ kind }) => kind === 'check')
    .map(
      ({ id, sql }): Constraint => ({
        object: id,
        sql,
        count: (from) => `SELECT count(*) FROM ${from} WHERE NOT (${sql})`,
      }),
    );

  const finder = (constraints: readonly Constraint[]): ((read: ColumnDefinition[]) => ObjectCount[]) => {
    const byColumn = new Map<ColumnDefinition, Constraint[]>();
    for (const constraint of constraints) {
      for (const column of columnsIn(tableDefinition, tokenize('sqlite', constraint.sql))) {
        byColumn.set(column, [...(byColumn.get(column) ?? []), constraint]);
      }
    }
    return (read) =>
      [...new Set(read.flatMap((column) => byColumn.get(column) ?? []))]
        .map(({ object, count }) => ({ object, rows: selectValue<number>(database, count(rows)) }))
        .filter((conflict) => conflict.rows > 0);
  };
  const [collisionsOn, rejectionsOn] = [finder(keys), finder(checks)];
  return ({ definition }) => {
    const changing = [definition, ...generatedFrom(tableDefinition, [definition])];
    return { collisions: collisionsOn(changing), rejections: rejectionsOn(changing) };
  };
}

/** A subquery for the rows after the moves, under the table's name. Each generated column is worked out anew. */
function rowsAfter(
  { table, tableDefinition }: Pick<SqliteColumn, 'table' | 'tableDefinition'>,
  { moves, parts }: Prospect,
): string {
  const rowid = rowidNameOf(tableDefinition);
  const replacing = (from: string, values: ReadonlyMap<ColumnDefinition, string>): string => {
    const columns = Array.from(tableDefinition.columns.values(), (column) => {
      const [name, value] = [quote(column.name), values.get(column)];
      return value === undefined ? name : `(${value}) COLLATE ${quote(column.collation ?? 'BINARY')} AS ${name}`;
    });
    return `(SELECT ${[...(rowid ? [`${rowid} AS ${rowid}`] : []), ...columns].join(', ')} FROM ${from}) AS ${quote(table)}`;
  };
  const moved = new Map(
    Array.from(moves, ([column, own]) => {
      const value = storedValuesOf(column).moved(own);
      // The cast gives it the affinity that the column has afterwards.
      return [column.found.definition, column.target.isEncoded ? value : `CAST(${value} AS ${column.target.element})`];
    }),
  );
  const edited = new Map(parts.flatMap(({ source, sql }) => (isObject(source) ? [] : [[source.start, sql]])));
  return generatedFrom(tableDefinition, [...moved.keys()]).reduce(
    (from, column) => {
      const expression = column.generated ?? [];
      const sql = edited.get(spanOf(expression).start) ?? standardExpression(tableDefinition, expression);
      return replacing(from, new Map([[column, sql]]));
    },
    replacing(quote(table), moved),
  );
}

function uniqueKey(object: string, terms: readonly string[], where = '1'): Constraint {
  return {
    object,
    sql: [...terms, where].join(' '),
    count: (rows) => `SELECT total(n) FROM (
      SELECT count(*) AS n FROM ${rows}
      WHERE (${where}) AND ${terms.map((term) => `(${term}) IS NOT NULL`).join(' AND ')}
      GROUP BY ${terms.join(', ')} HAVING count(*) > 1)`,
  };
}

function readUniqueKeys(database: Database, table: string, { parts }: Prospect): Constraint[] {
  const written = new Map(parts.flatMap(({ source, sql }) => (isObject(source) ? [[source.name, sql]] : [])));
  const indexes = select<{ name: string; origin: string }>(
    database,
    'SELECT name, origin FROM pragma_index_list(?) WHERE "unique"',
    table,
  );
  return indexes.map(({ name, origin }) => {
    const sql = written.get(name);
    if (sql) return readIndex(`index ${name}`, sql);
    const keys = select<{ name: string; coll: string }>(
      database,
      'SELECT name, coll FROM pragma_index_xinfo(?) WHERE key',
      name,
    );
    return uniqueKey(
      origin === 'pk' ? 'the primary key' : `UNIQUE (${keys.map((key) => key.name).join(', ')})`,
      keys.map((key) => `${quote(key.name)} COLLATE ${quote(key.coll)}`),
    );
  });
}

function readIndex(object: string, sql: string): Constraint {
  const tokens = tokenize('sqlite', sql);
  const open = tokens.findIndex((token) => isSyntax(token, '('));
  const close = findClosing(tokens, open);
  const terms = splitList(tokens.slice(open + 1, close));
  const where = tokens.slice(close + 2);
  return uniqueKey(
    object,
    terms.map((term) => textOf(sql, isSyntax(term.at(-1), 'asc', 'desc') ? term.slice(0, -1) : term)),
    where.length > 0 ? textOf(sql, where) : undefined,
  );
}
