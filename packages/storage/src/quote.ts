import type { Scalar } from '@enumkit/core';
import { type Dialect, isMysqlFamily } from './kinds.ts';

/** A backslash, or anything but printable ASCII. */
const NEEDS_HEX = /[^ -[\]-~]/;

export function quoteName(dialect: Dialect, name: string): string {
  const quote = isMysqlFamily(dialect) ? '`' : '"';
  return quote + name.replaceAll(quote, quote + quote) + quote;
}

/** Writes a literal that means the same whatever `standard_conforming_strings` or `sql_mode` say of backslashes. */
export function quoteScalar(dialect: Dialect, scalar: Scalar): string {
  if (typeof scalar === 'number') return String(scalar);
  const quoted = `'${scalar.replaceAll("'", "''")}'`;
  if (dialect === 'postgres') return scalar.includes('\\') ? `E${quoted.replaceAll('\\', '\\\\')}` : quoted;
  return isMysqlFamily(dialect) && NEEDS_HEX.test(scalar) ? `_utf8mb4 ${quoteBytes(scalar)}` : quoted;
}

/**
 * Writes a MySQL literal to compare with `asBytes`, and the only kind that is safe in a CHECK: MySQL's catalogue
 * garbles non-ASCII text there, and MariaDB stores hex that has a character set as another string.
 */
export function quoteBytes(text: string): string {
  return NEEDS_HEX.test(text) ? `X'${Buffer.from(text).toString('hex')}'` : `'${text.replaceAll("'", "''")}'`;
}

/** A MySQL expression as UTF-8 bytes, so that `'PAID'` and `'paid '` do not pass for `'paid'`, nor `'2'` for a position. */
export function asBytes(expression: string): string {
  return `CAST(CONVERT(${expression} USING utf8mb4) AS BINARY)`;
}
