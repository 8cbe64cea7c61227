import { EnumDefinitionError, type EnumLike, isEnum } from '@enumkit/core';
import { type ColumnDeclaration, readColumnDeclaration } from './declaration.ts';
import { refuseColumn } from './kinds.ts';

/**
 * Says which enum each column holds. A key is `table.column` or `schema.table.column`, spelt as the server has it.
 * A name with a dot or a double quote in it goes in double quotes.
 *
 * @example
 * const columns = { 'orders.status': OrderStatus, 'shop.users.roles': { enum: Role, storage: 'array' } };
 */
export type ColumnMap = Readonly<Record<string, EnumLike | ColumnDeclaration>>;

export interface ColumnName {
  /** Absent for the connection's default schema or database. */
  readonly schema?: string | undefined;
  readonly table: string;
  readonly column: string;
}

export interface DeclaredColumn extends ColumnName, ColumnDeclaration {
  /** The key as the user wrote it, for messages. */
  readonly key: string;
}

const PART = '("(?:[^"]|"")+"|[^."]+)';
const KEY = new RegExp(`^(?:${PART}\\.)?${PART}\\.${PART}$`);

export function parseColumnKey(key: string): ColumnName {
  const parts = KEY.exec(key) ?? refuseColumn(JSON.stringify(key), 'write table.column or schema.table.column.');
  const [schema, table, column] = parts
    .slice(1)
    .map((part) => (part?.startsWith('"') ? part.slice(1, -1).replaceAll('""', '"') : part));
  return { schema, table: table as string, column: column as string };
}

export function formatColumnKey({ schema, table, column }: ColumnName): string {
  return (schema ? [schema, table, column] : [table, column])
    .map((part) => (/[."]/.test(part) ? `"${part.replaceAll('"', '""')}"` : part))
    .join('.');
}

/** Checks a column map and lists its columns, or throws `EnumDefinitionError`. */
export function readColumnMap(columns: ColumnMap): DeclaredColumn[] {
  if (Object.prototype.toString.call(columns) !== '[object Object]' || isEnum(columns)) {
    const hint = columns instanceof Promise ? ' This is a promise: await it.' : '';
    throw new EnumDefinitionError(`Expected a column map such as { 'orders.status': OrderStatus }.${hint}`);
  }
  const seen = new Set<string>();
  return Object.entries(columns).map(([key, given]) => {
    const name = parseColumnKey(key);
    const canonical = formatColumnKey(name);
    if (seen.has(canonical)) refuseColumn(key, 'it is listed twice.');
    seen.add(canonical);
    return { ...readColumnDeclaration(key, given), ...name, key };
  });
}
