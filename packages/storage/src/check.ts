import { createHash } from 'node:crypto';
import type { Scalar } from '@enumkit/core';
import { type Dialect, isMysqlFamily } from './kinds.ts';
import { quoteName, quoteScalar } from './quote.ts';

export interface CheckTarget {
  readonly dialect: Dialect;
  /** Without its schema. */
  readonly table: string;
  readonly column: string;
  /** As they are stored: strings for a text column, also where the enum has integers. */
  readonly scalars: readonly Scalar[];
  /** A Postgres array of them. */
  readonly array?: boolean | undefined;
}

export interface Check {
  readonly name: string;
  readonly expression: string;
}

/** Postgres cuts longer names, and MySQL refuses those over 64 characters. */
const MAX_NAME_BYTES = 63;

/**
 * Gives the CHECK of a text or integer column. Its name is a stored format: TypeORM compares CHECKs by name alone, so
 * the name ends in a hash of what is allowed, and migrate must arrive at the same one.
 */
export function checkFor({ dialect, table, column, scalars, array = false }: CheckTarget): Check {
  // Sorted, so that reordering the cases changes nothing.
  const sorted = [...new Set(scalars)].sort((a, b) => (a < b ? -1 : 1));
  const hash = createHash('sha256')
    .update(JSON.stringify([table, column, sorted]))
    .digest('hex')
    .slice(0, 8);
  const stem = `enumkit_${table}_${column}`.replace(/\W/g, '_').slice(0, MAX_NAME_BYTES - 1 - hash.length);
  return { name: `${stem}_${hash}`, expression: expressionFor(dialect, quoteName(dialect, column), sorted, array) };
}

export function isEnumkitCheck(name: string): boolean {
  return /^enumkit_\w*_[0-9a-f]{8}$/.test(name);
}

function expressionFor(dialect: Dialect, column: string, scalars: readonly Scalar[], array: boolean): string {
  const list = scalars.map((scalar) => quoteScalar(dialect, scalar)).join(', ');
  const isText = typeof scalars[0] === 'string';
  if (array) {
    const type = isText ? 'text[]' : 'bigint[]';
    return `${column}::${type} <@ ARRAY[${list}]::${type}`;
  }
  // Compared as bytes: the default collations would let 'PAID' and 'paid ' pass for 'paid'.
  if (isText && isMysqlFamily(dialect)) return `CAST(CONVERT(${column} USING utf8mb4) AS BINARY) IN (${list})`;
  return `${column} IN (${list})`;
}
