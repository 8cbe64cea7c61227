import type { ColumnName } from '@enumkit/storage';
import { findClosing, isSyntax, splitList, textOf } from '../../sql/syntax.ts';
import type { MysqlColumn } from './column.ts';
import type { Connection } from './connection.ts';
import { nameSql, stringSql } from './quote.ts';
import { tokensOf } from './tokens.ts';

export interface Index {
  readonly name: string;
  readonly unique: boolean;
  readonly fullText: boolean;
  /** `column` is empty for an expression. */
  readonly parts: readonly { readonly column: string; readonly prefix: number; readonly nullable: boolean }[];
}

export interface ForeignKey {
  readonly name: string;
  /** The column at the other end. */
  readonly partner: ColumnName;
  /** It leads from the column to its parent. */
  readonly isOutgoing: boolean;
  /** The key may write to the column, which therefore can have no CHECK. */
  readonly writes: boolean;
}

export async function readIndexes(connection: Connection, { owner, table }: MysqlColumn): Promise<Index[]> {
  const rows = await connection.rows<[string, string, string, string | null, string | null, string]>(
    `SELECT index_name, non_unique, index_type, column_name, sub_part, nullable FROM information_schema.statistics
     WHERE table_schema = ${stringSql(owner.database)} AND table_name = ${stringSql(table)}
     ORDER BY index_name <> 'PRIMARY', index_name, seq_in_index`,
  );
  const indexes = new Map<string, Index>();
  for (const [name, nonUnique, type, column, prefix, nullable] of rows) {
    const part = { column: column ?? '', prefix: Number(prefix), nullable: nullable === 'YES' };
    const parts = [...(indexes.get(name)?.parts ?? []), part];
    indexes.set(name, { name, unique: nonUnique === '0', fullText: type === 'FULLTEXT', parts });
  }
  return [...indexes.values()];
}

/** What each part of an index holds, as an expression, from its line of `SHOW CREATE TABLE`. */
export function partsOf(index: string): string[] {
  const tokens = tokensOf(index);
  const open = tokens.findIndex((token) => isSyntax(token, '('));
  return splitList(tokens.slice(open + 1, findClosing(tokens, open))).map((part) => {
    const text = textOf(index, isSyntax(part.at(-1), 'desc') ? part.slice(0, -1) : part);
    return part[0]?.kind === 'name' ? text.replace(/^(.*)\((\d+)\)$/s, 'LEFT($1, $2)') : text;
  });
}

/** Types whose values sort as they compare, and survive a user variable. An ENUM, for one, does neither. */
const WALKABLE = /^(\w*int|decimal|(var)?(char|binary)|date|datetime|uuid)\b/;

/** The quoted columns that batches walk along: those that lead a unique key without NULLs. There may be none. */
export function walkableKey({ owner, column: moved }: MysqlColumn, indexes: readonly Index[]): string[] {
  const typeOf = (column: string): string => owner.definition.columns.find(({ name }) => name === column)?.type ?? '';
  const keys = indexes
    .filter(({ unique }) => unique)
    .map(({ parts }) => {
      const end = parts.findIndex(
        ({ column, prefix, nullable }) => nullable || prefix || column === moved || !WALKABLE.test(typeOf(column)),
      );
      return parts.slice(0, end < 0 ? undefined : end).map(({ column }) => nameSql(column));
    });
  return keys.find((key) => key.length > 0) ?? [];
}

/** Those from the column and those to it, in any database. */
export async function readForeignKeys(connection: Connection, found: MysqlColumn): Promise<ForeignKey[]> {
  const [database, table, column] = [found.owner.database, found.table, found.column].map(stringSql);
  const isEnd = (end: string): string =>
    `${end}table_schema = ${database} AND ${end}table_name = ${table} AND ${end}column_name = ${column}`;
  const read = async (own: string, other: string): Promise<ForeignKey[]> => {
    const rows = await connection.rows<[string, string, string, string]>(
      `SELECT constraint_name, ${other}table_schema, ${other}table_name, ${other}column_name
       FROM information_schema.key_column_usage WHERE referenced_table_name IS NOT NULL AND ${isEnd(own)}`,
    );
    return rows.map(([name, schema, table, column]) => ({
      name,
      partner: { schema, table, column },
      isOutgoing: own === '',
      writes: false,
    }));
  };
  const writing = await connection.rows(
    `SELECT constraint_name FROM information_schema.referential_constraints
     WHERE constraint_schema = ${database} AND table_name = ${table}
       AND (update_rule IN ('CASCADE', 'SET NULL') OR delete_rule = 'SET NULL')`,
  );
  const outgoing = await read('', 'referenced_');
  // Only a column of an index can be referred to, and MariaDB opens every table of the server to find out.
  const isIndexed = found.owner.definition.indexes.some(({ sql }) => sql.includes(nameSql(found.column)));
  return [
    ...outgoing.map((key) => ({ ...key, writes: writing.flat().includes(key.name) })),
    ...(isIndexed ? await read('referenced_', '') : []),
  ];
}
