// Conditions on a column that holds one case. Each is NULL where the column is, so `NOT` negates it as it does SQL's
// own.

import type { AnyCase, Scalar } from '@enumkit/core';
import { asBytes, isMysqlFamily, mayBePosition, quoteName } from '@enumkit/storage';
import { allOf, anyOf, constant, type Operand, type Spellings } from './operand.ts';
import { isPostgresEnum, labelOrNull } from './postgres-labels.ts';

export type Ordering = '<' | '<=' | '>' | '>=';

/** The column holds one of these cases, in any spelling. */
export function isOneOf(operand: Operand, members: readonly AnyCase[]): string {
  const { column, sql, bind } = operand;
  const cases = [...new Set(members)].map((member) => column.spellingsOf(member));
  if (!isPostgresEnum(operand) || column.nativeType !== 'enum') return isStoredAs(operand, cases.flat());
  // The values are plain parameters, so that the planner knows how many rows to expect.
  const values = cases.map(([value]) => bind(value));
  const lookups = cases.flatMap(([, ...aliases], index) =>
    aliases.map((alias) => `COALESCE(${labelOrNull(operand, alias)}, ${values[index]})`),
  );
  // With `IN`, Postgres would turn the list into a chain of ORs.
  if (!operand.needsEstimate) return `(${sql} = ANY(ARRAY[${[...values, ...lookups].join(', ')}]))`;
  // The planner cannot see the result of a lookup. It expects `=` to match an even share of the table, but a range to
  // match few rows. A range from a label to itself costs a second lookup.
  return anyOf([`${sql} IN (${values.join(', ')})`, ...lookups.map((label) => `${sql} BETWEEN ${label} AND ${label}`)]);
}

/** The column holds exactly one of these scalars, whether or not its type has them. */
export function isStoredAs(operand: Operand, scalars: readonly Scalar[]): string {
  const { column, sql, bind } = operand;
  const { dialect, kind } = column.layout;
  const list = (): string => scalars.map((scalar) => constant(scalar, bind)).join(', ');
  if (dialect === 'postgres' && kind === 'native') {
    const asText = `CAST(${sql} AS text) IN (${list()})`;
    if (!isPostgresEnum(operand)) return `(${asText})`;
    // The first finds the index. The second turns the NULL of a missing label into false.
    return allOf([`${sql} = ANY(ARRAY[${scalars.map((label) => labelOrNull(operand, label)).join(', ')}])`, asText]);
  }
  const plain = `${sql} IN (${list()})`;
  // To look up a numeric label that an ENUM lacks, an index takes it for a position.
  const mayReadAsPosition =
    kind === 'native' && isMysqlFamily(dialect) && scalars.some((each) => mayBePosition(`${each}`));
  if (!mayReadAsPosition && !column.hasLookalikes) return `(${plain})`;
  const exact = dialect === 'postgres' ? '"C"' : 'BINARY';
  if (!isMysqlFamily(dialect)) return allOf([plain, `${sql} COLLATE ${exact} IN (${list()})`]);
  return allOf([plain, `${asBytes(sql)} IN (${scalars.map((scalar) => asBytes(bind(scalar))).join(', ')})`]);
}

/**
 * Compares as if every row held the current value of its case, whichever case the limit is. Returns `undefined` where
 * the plain comparison does that already.
 */
export function isOrdered(operand: Operand, ordering: Ordering, limit: AnyCase): string | undefined {
  const { column, sql, bind } = operand;
  const spellings = column.spellingsOf(limit);
  const displaced = [...column.spellings.values()].filter((each) => mayCross(each, ordering, spellings[0]));
  if (displaced.length === 0) return undefined;
  const aliasesOf = ([, ...aliases]: Spellings): Scalar[] => aliases;
  const compare = (left: string): string => {
    const isLookedUp = isPostgresEnum(operand) && spellings.length > 1;
    return `${left} ${ordering} ${isLookedUp ? currentValue(operand, spellings) : constant(spellings[0], bind)}`;
  };
  return anyOf([
    allOf([compare(sql), `NOT ${isStoredAs(operand, displaced.flatMap(aliasesOf))}`]),
    ...displaced.map((each) => allOf([isStoredAs(operand, aliasesOf(each)), compare(currentValue(operand, each))])),
  ]);
}

/** The column, with the value of its case in place of each alias. */
export function asCurrentValue(operand: Operand): string {
  const { column, sql } = operand;
  const arms = [...column.spellings.values()]
    .filter((spellings) => spellings.length > 1)
    .map((spellings) => `WHEN ${isStoredAs(operand, spellings.slice(1))} THEN ${currentValue(operand, spellings)}`);
  const { dialect, collation } = column.layout;
  // On SQLite an expression does not inherit the collation of a column.
  const collate = dialect === 'sqlite' && collation ? ` COLLATE ${quoteName(dialect, collation)}` : '';
  return `(CASE ${arms.join(' ')} ELSE ${sql} END${collate})`;
}

/**
 * MySQL sorts an ENUM by position, but any expression over it as text. So there each case gets the position that a
 * contraction would give it. Returns `undefined` where the current value sorts correctly.
 */
export function asSortKey(operand: Operand): string | undefined {
  const { column, sql } = operand;
  if (!isMysqlFamily(column.layout.dialect) || column.layout.kind !== 'native') return undefined;
  const arms = Array.from(
    column.spellings.values(),
    (each, index) => `WHEN ${isStoredAs(operand, each)} THEN ${index}`,
  );
  return `(CASE ${arms.join(' ')} ELSE ${sql} + ${arms.length} END)`;
}

/** Whether an alias may lie on the other side of the limit from its value. Only the server knows the order of text. */
function mayCross([value, ...aliases]: Spellings, ordering: Ordering, limit: Scalar): boolean {
  if (typeof value === 'string') return aliases.length > 0;
  const isBelow = (scalar: Scalar): boolean => (['<', '>='].includes(ordering) ? scalar < limit : scalar <= limit);
  return aliases.some((alias) => isBelow(alias) !== isBelow(value));
}

/** The value of a case with the type and the collation of the column. Before an expansion an alias stands in for it. */
function currentValue(operand: Operand, spellings: Spellings): string {
  const { sql, bind } = operand;
  const [value] = spellings;
  if (isPostgresEnum(operand)) return `COALESCE(${spellings.map((label) => labelOrNull(operand, label)).join(', ')})`;
  return typeof value === 'number' ? String(value) : `(CASE WHEN ${sql} IS NULL THEN ${sql} ELSE ${bind(value)} END)`;
}
