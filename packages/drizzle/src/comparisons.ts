// Makes Drizzle's own operators right for an enum column. Without aliases, their SQL stays as Drizzle wrote it.

import { type AnyCase, EnumSet, enumOf, isCase } from '@enumkit/core';
import { currentValue } from '@enumkit/storage/public';
import { Column, is, isSQLWrapper, Placeholder, type SQL, sql } from 'drizzle-orm';
import { type EnumColumn, enumColumnOf, holdsOneCase, needsFilter, needsFilters } from './enum-column.ts';
import { holdsAliased, holdsAny, isAliased, membersOf } from './filters.ts';
import type { Comparison } from './internals.ts';

const EQUAL = ['=', 'in'];
const UNEQUAL = ['<>', '!=', 'not in'];
const ORDERED = ['<', '<=', '>', '>=', 'between', 'not between'];
const ARRAY_TESTS = ['@>', '&&', '<@'];

const isLater = (operand: unknown): operand is Placeholder => is(operand, Placeholder);
const isValue = (operand: unknown): boolean => operand !== null && operand !== undefined && !isSQLWrapper(operand);

/** Whether {@link rewriteComparison} takes this operator with one operand, or with a list. */
export function isSimpleOperator(operator: string): boolean {
  return [...EQUAL, ...UNEQUAL, ...ORDERED, ...ARRAY_TESTS].includes(operator) && !operator.endsWith('between');
}

export function rewriteComparison(comparison: Comparison): SQL | undefined {
  const { column, operator, operands } = comparison;
  if (![EQUAL, UNEQUAL, ORDERED, ARRAY_TESTS].some((kind) => kind.includes(operator))) return undefined;
  const enumColumn = enumColumnOf(column) as EnumColumn;
  const ofColumns = compareColumns(comparison, enumColumn);
  if (ofColumns) return ofColumns;
  const rewritten = needsFilters(enumColumn)
    ? (holdsOneCase(enumColumn) ? compareCase : compareMembers)(comparison, enumColumn)
    : undefined;
  // Drizzle sends the value of a placeholder, and a case in a template, past the column.
  const skipsColumn = (operand: unknown): boolean => isLater(operand) || isCase(operand) || operand instanceof EnumSet;
  return rewritten ?? (operands.some(skipsColumn) ? write(comparison, column, column) : undefined);
}

/** Writes the comparison again, with this left side, and with each value bound through `encoder`. */
function write({ operator, operands }: Comparison, left: unknown, encoder: Pick<Column, 'mapToDriverValue'>): SQL {
  const bound = operands.map((each) => (isLater(each) || isValue(each) ? sql.param(each, encoder) : each));
  const right = operator.endsWith('between')
    ? sql`${bound[0]} and ${bound[1]}`
    : operator.endsWith('in')
      ? bound
      : bound[0];
  // The operator is nested, so that this is not read as a comparison again.
  return sql`${left} ${sql.raw(operator)} ${right}`;
}

/** `eq` and `ne` of two enum columns, where one may hold a case's value and the other its alias. */
function compareColumns({ column, operator, operands }: Comparison, left: EnumColumn): SQL | undefined {
  const [other] = operands;
  if (!['=', '<>', '!='].includes(operator) || !is(other, Column)) return undefined;
  const right = enumColumnOf(other);
  if (!right || !holdsOneCase(left) || !holdsOneCase(right)) return undefined;
  checkAlike(left, right);
  const rightValues: readonly unknown[] = right.codec.values;
  const bothHold = left.codec.values
    .filter((value) => rightValues.includes(value) && left.codec.read(value) === right.codec.read(value))
    .filter((value) => isAliased(left, value) || isAliased(right, value))
    .map((value) => sql` or (${holdsAny(column, left, [value])} and ${holdsAny(other, right, [value])})`);
  if (bothHold.length === 0) return undefined;
  const holds = sql`(${write({ column, operator: '=', operands }, column, column)}${sql.join(bothHold)})`;
  return operator === '=' ? holds : sql`(not ${holds})`;
}

function compareCase(comparison: Comparison, enumColumn: EnumColumn): SQL | undefined {
  const { column, operator, operands } = comparison;
  const known = operands.filter((each) => isLater(each) || isValue(each));
  if (known.length === 0 || ARRAY_TESTS.includes(operator)) return undefined;
  if (ORDERED.includes(operator)) {
    // An alias may sort on the other side of the limit.
    const { codec, dialect } = enumColumn;
    return codec.hasAliases ? write(comparison, currentValue<SQL>(codec, { dialect, sql, column }), column) : undefined;
  }
  if (!known.some((each) => isLater(each) || needsFilter(enumColumn, each))) return undefined;
  const others = operands.filter((each) => !known.includes(each));
  const rest =
    others.length > 0 ? sql` or ${write({ column, operator: 'in', operands: others }, column, column)}` : undefined;
  const holds = sql`(${holdsAny(column, enumColumn, known)}${rest})`;
  return EQUAL.includes(operator) ? holds : sql`(not ${holds})`;
}

function compareMembers(comparison: Comparison, enumColumn: EnumColumn): SQL | undefined {
  const { column, operator, operands } = comparison;
  const [operand] = operands;
  if ((operator === '&&' || operator === '@>') && isValue(operand) && holdsAliased(enumColumn, operand)) {
    const members = membersOf(enumColumn, operand);
    if (operator === '&&') return holdsAny(column, enumColumn, members);
    const each = members.map((member) => holdsAny(column, enumColumn, [member]));
    return sql`(${sql.join(each, sql` and `)})`;
  }
  return write(comparison, column, {
    mapToDriverValue(value) {
      if (value === null || !holdsAliased(enumColumn, value)) return column.mapToDriverValue(value);
      throw missesAliases(enumColumn, operator);
    },
  });
}

export function missesAliases({ name }: EnumColumn, operator: string): TypeError {
  return new TypeError(
    `Cannot compare ${name} by "${operator}" with a case that has aliases: rows that hold an alias would be missed. Combine oneOf and noneOf from enumkit/drizzle, or migrate the rows and remove the aliases.`,
  );
}

/** Refuses to compare two columns that store one enum differently, which the server would do value by value. */
export function checkAlike(one: EnumColumn, other: EnumColumn): void {
  const [first, second] = [one.declaration.enum, other.declaration.enum];
  if (enumOf(first.cases()[0] as AnyCase) !== enumOf(second.cases()[0] as AnyCase)) return;
  const stored = ({ codec }: EnumColumn, member: AnyCase): string => String(codec.spellings(member)[0]);
  const isDifferent = (member: AnyCase): boolean => second.is(member) && stored(one, member) !== stored(other, member);
  const areSets = [one, other].every((column) => !holdsOneCase(column) && !column.codec.isArray);
  if (!first.cases().some(isDifferent) && !(areSets && one.codec.storage !== other.codec.storage)) return;
  throw new TypeError(
    `${one.name} and ${other.name} store the same cases as different values, so the database cannot compare them. Compare each with a case, as in and(oneOf(a, case), oneOf(b, case)).`,
  );
}
