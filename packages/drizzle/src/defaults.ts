import type { Scalar } from '@enumkit/core';
import { type SQL, sql } from 'drizzle-orm';
import type { DrizzleDialect, EnumColumn } from './enum-column.ts';

/**
 * Gives a default as drizzle-kit must see it, since it writes one without asking the column. It quotes a plain scalar
 * rightly. Lists, and text with a backslash, it does not, so those are given as SQL.
 */
export function storedDefault({ dialect, codec }: EnumColumn, value: unknown): Scalar | SQL {
  const stored = codec.write(value) as Scalar | (Scalar | null)[];
  if (!Array.isArray(stored)) {
    const needsSql = codec.storage === 'set' || String(stored).includes('\\');
    return needsSql ? sql.raw(quoteText(dialect, String(stored))) : stored;
  }
  const literal = quoteText(dialect, codec.isArray ? arrayText(stored) : JSON.stringify(stored));
  // MySQL takes only an expression as the default of a JSON column.
  return sql.raw(dialect === 'mysql' ? `(${literal})` : literal);
}

export function quoteText(dialect: DrizzleDialect, text: string): string {
  return `'${(dialect === 'mysql' ? text.replaceAll('\\', '\\\\') : text).replaceAll("'", "''")}'`;
}

/** As Postgres prints it, so that `drizzle-kit push` finds the default unchanged. */
function arrayText(items: readonly (Scalar | null)[]): string {
  const print = (item: string): string =>
    /^(null)?$|[\s"\\,{}]/i.test(item) ? `"${item.replace(/["\\]/g, '\\$&')}"` : item;
  return `{${items.map((item) => (item === null ? 'NULL' : print(String(item)))).join(',')}}`;
}
