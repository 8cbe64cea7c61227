// Each condition is NULL where the column is, and true or false elsewhere, so `NOT` negates it as it does SQL's own.

import type { Scalar } from '@enumkit/core';
import { type Dialect, isMysqlFamily } from '../kinds.ts';

import { type EnumColumnCodec, elementStorage } from './column.ts';

/** Where a filter goes, and how to write SQL there. */
export interface FilterTarget<Sql> {
  readonly dialect: Dialect;
  /** A template tag that binds strings and numbers and nests its own results, as those of Drizzle and Kysely do. */
  readonly sql: (strings: TemplateStringsArray, ...parts: unknown[]) => Sql;
  /** The column, as a value that `sql` writes as a reference to it. It is written several times. */
  readonly column: unknown;
}

/**
 * Writes the condition that a column holds one of these cases, in any spelling. A set or an array must hold at least
 * one of them. On Postgres it uses the column's index, whichever spellings of a case the enum type has. Throws
 * `EnumValueError` for a case that the column cannot hold.
 *
 * @example
 * caseFilter(codec, [OrderStatus.Shipped], { dialect: 'postgres', sql, column: sql.ref('orders.status') });
 */
export function caseFilter<Sql>(codec: EnumColumnCodec, cases: Iterable<unknown>, target: FilterTarget<Sql>): Sql {
  const { dialect, sql, column } = target;
  const spellings = Array.from(new Set(cases), (member) => codec.spellings(member));
  if (spellings.length === 0) return sql`(CASE WHEN ${column} IS NOT NULL THEN 1 = 0 END)`;
  const scalars = spellings.flat();
  const storage = elementStorage(codec, dialect);
  const needsLookup = dialect === 'postgres' && storage === 'native' && scalars.length > spellings.length;

  if (codec.isArray) {
    const labels = needsLookup ? existingLabels(target, sql`${typedNull(target)}[1]`, scalars) : arrayLiteral(scalars);
    return sql`(${column} && ${labels})`;
  }
  if (storage === 'bitmask') return hasBit(target, scalars as number[]);
  if (storage === 'json') return hasJsonMember(target, scalars);
  if (storage === 'set') {
    return anyOf(
      target,
      scalars.map((label) => sql`FIND_IN_SET(${asBytes(target, label)}, ${asBytes(target, column)}) > 0`),
    );
  }
  if (needsLookup) return isPostgresLabel(target, spellings);

  const plain = sql`${column} IN (${listOf(target, scalars)})`;
  if (!isMysqlFamily(dialect) || !needsBytes(codec, scalars)) return sql`(${plain})`;
  const bytes = scalars.map((scalar) => asBytes(target, scalar));
  return sql`(${plain} AND ${asBytes(target, column)} IN (${listOf(target, bytes)}))`;
}

/**
 * Postgres rejects a label that the type lacks, so the statement looks each spelling up, once, before the scan. The
 * planner cannot see the result. It takes `=` to match an even share of the table, which for few labels means a full
 * scan, but it takes a range to be narrow. So each label is a range from itself to itself.
 */
function isPostgresLabel<Sql>(target: FilterTarget<Sql>, spellings: readonly Scalar[][]): Sql {
  const { sql, column } = target;
  const element = typedNull(target);
  const plain = spellings.filter((each) => each.length === 1).flat();
  const uncertain = spellings.filter((each) => each.length > 1).flat();
  const ranges = uncertain.map((label) => {
    const found = sql`(${selectLabels(target, element)} = ${label})`;
    return sql`${column} BETWEEN ${found} AND ${found}`;
  });
  // The range of a missing label is NULL, which `NOT` would keep. This turns it into false.
  const isExact = sql`(${column} IS NULL OR ${column} = ANY (${existingLabels(target, element, uncertain)}))`;
  const aliased = sql`(${anyOf(target, ranges)} AND ${isExact})`;
  return plain.length === 0 ? aliased : sql`(${column} IN (${listOf(target, plain)}) OR ${aliased})`;
}

/** A NULL of the column's type, which the planner folds to a constant. It spares naming the type, which may be renamed. */
function typedNull<Sql>({ sql, column }: FilterTarget<Sql>): Sql {
  return sql`(CASE WHEN false THEN ${column} END)`;
}

function selectLabels<Sql>({ sql }: FilterTarget<Sql>, element: Sql): Sql {
  return sql`SELECT enumkit_label FROM unnest(enum_range(${element})) enumkit_label WHERE CAST(enumkit_label AS text)`;
}

function existingLabels<Sql>(target: FilterTarget<Sql>, element: Sql, labels: readonly Scalar[]): Sql {
  return target.sql`ARRAY(${selectLabels(target, element)} IN (${listOf(target, labels)}))`;
}

/** As text, because template tags disagree on what an array parameter means. */
function arrayLiteral(scalars: readonly Scalar[]): string {
  return `{${scalars.map((scalar) => `"${String(scalar).replace(/["\\]/g, '\\$&')}"`).join(',')}}`;
}

function hasBit<Sql>({ dialect, sql, column }: FilterTarget<Sql>, scalars: readonly number[]): Sql {
  // An alias that is not a single bit cannot be in a mask.
  const bits = new Set(scalars.filter((scalar) => scalar > 0 && (BigInt(scalar) & BigInt(scalar - 1)) === 0n));
  const mask = [...bits].reduce((sum, bit) => sum + bit, 0);
  return dialect === 'postgres' ? sql`((${column} & CAST(${mask} AS bigint)) <> 0)` : sql`((${column} & ${mask}) <> 0)`;
}

function hasJsonMember<Sql>(target: FilterTarget<Sql>, scalars: readonly Scalar[]): Sql {
  const { dialect, sql, column } = target;
  if (dialect === 'sqlite') {
    // The column is renamed first, since `json_each` has a `value` and a `type` of its own.
    const members = sql`SELECT 1 FROM (SELECT ${column} AS document), json_each(document)`;
    return sql`(CASE WHEN ${column} IS NOT NULL THEN EXISTS (${members} WHERE value IN (${listOf(target, scalars)})) END)`;
  }
  const contains = (document: string): Sql =>
    dialect === 'postgres'
      ? sql`CAST(${column} AS jsonb) @> CAST(CAST(${document} AS text) AS jsonb)`
      : sql`JSON_CONTAINS(${column}, ${document}) = 1`;
  return anyOf(
    target,
    scalars.map((scalar) => contains(JSON.stringify([scalar]))),
  );
}

/** MySQL may take a numeric label that an ENUM lacks for a position, and its collation may take two labels for one. */
function needsBytes(codec: EnumColumnCodec, scalars: readonly Scalar[]): boolean {
  if (codec.storage === 'integer') return false;
  if (codec.storage === 'native' && scalars.some((label) => /^\s*\+?\d/.test(String(label)))) return true;
  return codec.hasLookalikes;
}

function asBytes<Sql>({ sql }: FilterTarget<Sql>, operand: unknown): Sql {
  return sql`CAST(CONVERT(${operand} USING utf8mb4) AS BINARY)`;
}

function listOf<Sql>({ sql }: FilterTarget<Sql>, items: readonly unknown[]): unknown {
  return join(items, (left, right) => sql`${left}, ${right}`);
}

function anyOf<Sql>({ sql }: FilterTarget<Sql>, conditions: readonly Sql[]): Sql {
  return sql`(${join(conditions, (left, right) => sql`${left} OR ${right}`)})`;
}

/** Joins by halves, so that thousands of cases do not nest thousands deep. */
function join(items: readonly unknown[], pair: (left: unknown, right: unknown) => unknown): unknown {
  if (items.length === 1) return items[0];
  const half = items.length >> 1;
  return pair(join(items.slice(0, half), pair), join(items.slice(half), pair));
}
