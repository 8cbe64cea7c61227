import type { Scalar } from '@enumkit/core';
import { type Dialect, isMysqlFamily } from './kinds.ts';

export function quoteName(dialect: Dialect, name: string): string {
  const quote = isMysqlFamily(dialect) ? '`' : '"';
  return quote + name.replaceAll(quote, quote + quote) + quote;
}

/** Writes a literal that means the same whatever `standard_conforming_strings` or `sql_mode` say of backslashes. */
export function quoteScalar(dialect: Dialect, scalar: Scalar): string {
  if (typeof scalar === 'number') return String(scalar);
  const quoted = `'${scalar.replaceAll("'", "''")}'`;
  if (dialect === 'postgres') return scalar.includes('\\') ? `E${quoted.replaceAll('\\', '\\\\')}` : quoted;
  // MySQL's catalogue also garbles a CHECK's non-ASCII text, which hex survives.
  if (isMysqlFamily(dialect) && /[^ -[\]-~]/.test(scalar)) return `_utf8mb4 X'${Buffer.from(scalar).toString('hex')}'`;
  return quoted;
}
