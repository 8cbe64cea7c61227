// The server sorts and groups rows by their stored spelling. These expressions make it treat an alias as its case.
// They hold literals and no parameters, because a server matches a selected expression with a grouped one by its text.

import type { Scalar } from '@enumkit/core';
import { type Dialect, isMysqlFamily, isSetStorage } from '../kinds.ts';
import { quoteScalar } from '../quote.ts';
import type { FilterTarget } from './case-filter.ts';
import type { EnumColumnCodec } from './column.ts';

/**
 * Writes a column as it will be once every alias is migrated, for `GROUP BY`, `DISTINCT`, `MIN` and `MAX`. The result
 * has the column's type, except that a MySQL `ENUM` becomes text. Throws `TypeError` for a set or an array with aliases.
 *
 * @example
 * currentValue(codec, { dialect: 'sqlite', sql, column: sql.ref('status') });
 * // (CASE WHEN "status" IN ('sent') THEN 'shipped' ELSE "status" END)
 */
export function currentValue<Sql>(codec: EnumColumnCodec, target: FilterTarget<Sql>): Sql {
  if (!codec.hasAliases) return target.sql`${target.column}`;
  if (codec.isArray || isSetStorage(codec.storage)) {
    throw new TypeError('A set or an array with aliases cannot be sorted or grouped. Filter it with caseFilter.');
  }
  const { dialect } = target;
  const [before, after] = comparableForm(codec, dialect);
  const strings = ['(CASE'];
  for (const [value, ...aliases] of codec.values.map(codec.spellings)) {
    if (aliases.length === 0) continue;
    const list = aliases.map((alias) => literal(dialect, alias)).join(', ');
    strings.push(`${strings.pop()} WHEN ${before}`, `${after} IN (${list}) THEN ${literal(dialect, value as Scalar)}`);
  }
  return around(target, [...strings.slice(0, -1), `${strings.at(-1)} ELSE `, ' END)']);
}

/**
 * Writes what to `ORDER BY` in place of a column. It is {@link currentValue}, except that a MySQL `ENUM` with aliases
 * sorts as its cases are declared.
 *
 * @example
 * query.orderBy(sortKey(codec, { dialect: 'mysql', sql, column: sql.ref('orders.status') }));
 */
export function sortKey<Sql>(codec: EnumColumnCodec, target: FilterTarget<Sql>): Sql {
  const { dialect } = target;
  if (!codec.hasAliases || !isMysqlFamily(dialect) || codec.storage !== 'native') return currentValue(codec, target);
  const [before, after] = comparableForm(codec, dialect);
  const branches = codec.values.flatMap((value, position) =>
    codec.spellings(value).map((label) => `WHEN ${literal(dialect, label)} THEN ${position}`),
  );
  const end = `${after} ${branches.join(' ')} ELSE ${codec.values.length} END END)`;
  return around(target, ['(CASE WHEN ', ` IS NOT NULL THEN CASE ${before}`, end]);
}

/** Postgres rejects a label that the type lacks, and MySQL's collations take `m` for `M`. Neither happens in this form. */
function comparableForm({ storage }: EnumColumnCodec, dialect: Dialect): [before: string, after: string] {
  if (storage === 'integer' || dialect === 'sqlite') return ['', ''];
  return dialect === 'postgres' ? ['CAST(', ' AS text)'] : ['CAST(CONVERT(', ' USING utf8mb4) AS BINARY)'];
}

function literal(dialect: Dialect, scalar: Scalar): string {
  // mysql2 takes a question mark for a parameter even inside a string.
  const needsHex = isMysqlFamily(dialect) && String(scalar).includes('?');
  return needsHex ? `_utf8mb4 X'${Buffer.from(String(scalar)).toString('hex')}'` : quoteScalar(dialect, scalar);
}

/** Puts the column between each two strings. */
function around<Sql>({ sql, column }: FilterTarget<Sql>, strings: string[]): Sql {
  return sql(Object.assign(strings, { raw: [...strings] }), ...strings.slice(1).map(() => column));
}
