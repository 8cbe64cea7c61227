import { createHash } from 'node:crypto';
import type { Scalar } from '@enumkit/core';
import { type Dialect, isMysqlFamily } from './kinds.ts';
import { asBytes, quoteBytes, quoteName, quoteScalar } from './quote.ts';

export interface CheckTarget {
  readonly dialect: Dialect;
  /** Without its schema. */
  readonly table: string;
  readonly column: string;
  /** As they are stored: strings for a text column, also where the enum has integers. */
  readonly scalars: readonly Scalar[];
  /** A Postgres array of them. */
  readonly array?: boolean | undefined;
  /** The column has a collation that may ignore letter case, so on Postgres the CHECK names one that does not. */
  readonly isCollated?: boolean | undefined;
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
export function checkFor({ dialect, table, column, scalars, array = false, isCollated = false }: CheckTarget): Check {
  const sorted = sortScalars(scalars);
  return {
    name: nameFor(`enumkit_${table}_${column}`, [table, column, sorted]),
    expression: expressionFor(dialect, quoteName(dialect, column), sorted, array, isCollated),
  };
}

/** The name of the CHECK by which an online contraction forbids these labels of a native column. */
export function retiringCheckName(table: string, column: string, labels: readonly string[]): string {
  return nameFor(`enumkit_retired_${table}_${column}`, [table, column, 'retired', sortScalars(labels)]);
}

/** So that reordering the cases changes nothing. */
function sortScalars(scalars: readonly Scalar[]): Scalar[] {
  return [...new Set(scalars)].sort((a, b) => (a < b ? -1 : 1));
}

function nameFor(stem: string, identity: unknown): string {
  const hash = createHash('sha256').update(JSON.stringify(identity)).digest('hex').slice(0, 8);
  return `${stem.replace(/\W/g, '_').slice(0, MAX_NAME_BYTES - 1 - hash.length)}_${hash}`;
}

export function isEnumkitCheck(name: string): boolean {
  return /^enumkit_\w*_[0-9a-f]{8}$/.test(name);
}

function expressionFor(
  dialect: Dialect,
  column: string,
  scalars: readonly Scalar[],
  array: boolean,
  isCollated: boolean,
): string {
  const list = scalars.map((scalar) => quoteScalar(dialect, scalar)).join(', ');
  const isText = typeof scalars[0] === 'string';
  const collate = isText && isCollated && dialect === 'postgres' ? ' COLLATE "C"' : '';
  if (array) {
    const type = isText ? 'text[]' : 'bigint[]';
    return `${column}::${type}${collate} <@ ARRAY[${list}]::${type}`;
  }
  if (isText && isMysqlFamily(dialect))
    return `${asBytes(column)} IN (${scalars.map(String).map(quoteBytes).join(', ')})`;
  return `${column}${collate} IN (${list})`;
}
