import type { AnyCase, Scalar } from '@enumkit/core';
import { isOneOf, isOrdered, type Ordering } from '../conditions/cases.ts';
import { allOf, anyOf, type Bind, type Operand } from '../conditions/operand.ts';
import { hasAll, hasAny, hasExactly, hasNoMore, isList } from '../conditions/sets.ts';
import type { Test } from './uses.ts';

/** One side of a comparison: a case, the cases of an array or a mask, or any other SQL. */
export type Item =
  { readonly member: AnyCase } | { readonly members: readonly (AnyCase | null)[] } | { readonly sql: string };

/** The SQL to use instead; `'plain'` where the comparison is right as it stands; `'unknown'` where none is exact. */
export type Rewrite = { readonly sql: string } | 'plain' | 'unknown';

/** Writes a comparison with an enum column so that it holds for every spelling. */
export function compareColumn(operand: Operand, test: Test, items: readonly Item[]): Rewrite {
  const { column } = operand;
  if (!column.hasAliases) return 'plain';
  const isOrdering = !['in', '@>', '<@', '&&'].includes(test);
  if (!isOrdering && !items.flatMap(casesIn).some((member) => column.isAliased(member))) return 'plain';
  if (items.some((item) => (column.holdsOneCase ? 'members' : 'member') in item)) return 'unknown';
  if (test === 'in') return { sql: isAmong(operand, items) };
  if (column.holdsOneCase) return isOrdering ? compareOrder(operand, test, items) : 'unknown';
  const [item] = items;
  if (isOrdering || !column.layout.isArray || !item || !('members' in item)) return 'unknown';
  // No array contains a NULL, and a NULL changes nothing for the other two operators.
  if (test === '@>' && item.members.includes(null)) return 'plain';
  const has = test === '@>' ? hasAll : test === '&&' ? hasAny : hasNoMore;
  return { sql: `(${has(operand, [...new Set(casesIn(item))])})` };
}

export function casesIn(item: Item): AnyCase[] {
  return 'member' in item ? [item.member] : 'members' in item ? item.members.filter((each) => each !== null) : [];
}

function isAmong(operand: Operand, items: readonly Item[]): string {
  const { column, sql } = operand;
  const others = items.flatMap((item) => ('sql' in item ? item.sql : []));
  const isWhole = (members: readonly (AnyCase | null)[]): string =>
    column.layout.declaration.array ? isList(operand, members) : hasExactly(operand, casesIn({ members }));
  const tests = column.holdsOneCase
    ? [isOneOf(operand, items.flatMap(casesIn))]
    : items.flatMap((item) => ('members' in item ? isWhole(item.members) : []));
  if (others.length > 0) tests.push(`${sql} IN (${others.join(', ')})`);
  return tests.length === 1 ? (tests[0] as string) : anyOf(tests);
}

function compareOrder(operand: Operand, test: Test, items: readonly Item[]): Rewrite {
  const limits = items.flatMap(casesIn);
  if (limits.length < items.length) return 'unknown';
  const orderings = (test === 'between' ? ['>=', '<='] : [test]) as Ordering[];
  const tests = limits.map((limit, index) => isOrdered(operand, orderings[index] as Ordering, limit));
  if (tests.every((each) => each === undefined)) return 'plain';
  const plain = (index: number): string =>
    `${operand.sql} ${orderings[index]} ${operand.bind(operand.column.spellingsOf(limits[index] as AnyCase)[0])}`;
  return { sql: allOf(tests.map((each, index) => each ?? plain(index))) };
}

/** For an operand of unknown type. Postgres compares it as text, in case it is an enum that lacks a label. */
export function compareExpression(sql: string, asText: boolean, scalars: readonly Scalar[], bind: Bind): string {
  // MySQL's `IN` does not compare JSON as its `=` does.
  if (!asText) return scalars.map((scalar) => `${sql} = ${bind(scalar)}`).join(' OR ');
  return `CAST(${sql} AS text) IN (${scalars.map(bind).join(', ')})`;
}
