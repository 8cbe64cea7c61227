// Makes Drizzle's own operators right for an enum column. Without aliases, their SQL stays as Drizzle wrote it.

import { EnumSet, isCase } from '@enumkit/core';
import { Column, is, isSQLWrapper, Placeholder, type SQL, sql } from 'drizzle-orm';
import { type EnumColumn, enumColumnOf, holdsOneCase, needsFilter, needsFilters } from './enum-column.ts';
import { holdsAny, isAliased } from './filters.ts';
import type { Comparison } from './internals.ts';

const EQUAL = ['=', 'in'];
const UNEQUAL = ['<>', '!=', 'not in'];
const ORDERED = ['<', '<=', '>', '>=', 'between', 'not between'];
const ARRAY_TESTS = ['@>', '&&', '<@'];

const isLater = (operand: unknown): operand is Placeholder => is(operand, Placeholder);
const isValue = (operand: unknown): boolean => operand !== null && operand !== undefined && !isSQLWrapper(operand);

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
    return enumColumn.codec.hasAliases ? write(comparison, currentValue(column, enumColumn), column) : undefined;
  }
  if (!known.some((each) => isLater(each) || needsFilter(enumColumn, each))) return undefined;
  const others = operands.filter((each) => !known.includes(each));
  const rest =
    others.length > 0 ? sql` or ${write({ column, operator: 'in', operands: others }, column, column)}` : undefined;
  const holds = sql`(${holdsAny(column, enumColumn, known)}${rest})`;
  return EQUAL.includes(operator) ? holds : sql`(not ${holds})`;
}

/** The column as it will be once every alias is migrated. An alias may sort on the other side of the limit. */
function currentValue(column: Column, enumColumn: EnumColumn): SQL {
  const branches = enumColumn.codec.values
    .filter((value) => isAliased(enumColumn, value))
    .map((value) => sql`when ${holdsAny(column, enumColumn, [value])} then ${sql.param(value, column)} `);
  return sql`(case ${sql.join(branches)}else ${column} end)`;
}

function compareMembers(comparison: Comparison, enumColumn: EnumColumn): SQL | undefined {
  const { column, operator, operands } = comparison;
  const [operand] = operands;
  const hasAliased = (value: unknown): boolean =>
    membersOf(enumColumn, value).some((member) => member !== null && isAliased(enumColumn, member));
  if ((operator === '&&' || operator === '@>') && isValue(operand) && hasAliased(operand)) {
    const members = membersOf(enumColumn, operand);
    if (operator === '&&') return holdsAny(column, enumColumn, members);
    const each = members.map((member) => holdsAny(column, enumColumn, [member]));
    return sql`(${sql.join(each, sql` and `)})`;
  }
  return write(comparison, column, {
    mapToDriverValue(value) {
      if (value === null || !hasAliased(value)) return column.mapToDriverValue(value);
      throw new TypeError(
        `Cannot compare ${enumColumn.name} by "${operator}" with a case that has aliases: rows that hold an alias would be missed. Combine oneOf and noneOf from enumkit/drizzle, or migrate the rows and remove the aliases.`,
      );
    },
  });
}

function membersOf({ codec }: EnumColumn, value: unknown): unknown[] {
  return Array.from(codec.read(codec.write(value)) as Iterable<unknown>);
}
