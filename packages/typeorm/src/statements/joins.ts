// TypeORM writes some comparisons of enum columns with no case in them: a child entity's discriminator, and the join of
// a relation. A foreign key makes both ends of a join agree on the spelling, so only the others are rewritten.

import type { AnyCase } from '@enumkit/core';
import { type Dialect, quoteName } from '@enumkit/storage';
import { isOneOf } from '../conditions/cases.ts';
import { allOf, anyOf, type Operand } from '../conditions/operand.ts';
import { isDiscriminatorList, isRelationIdParameter } from '../internals/generated-sql.ts';
import { hasForeignKey } from '../internals/metadata.ts';
import { type Catalogue, type EnumColumnMetadata, isEnumColumn } from './catalogue.ts';
import type { Scope } from './scope.ts';
import { parameterName, type Span, type Statement } from './statement.ts';
import { begins, ends, operandBefore } from './uses.ts';

function isLooseReference(column: EnumColumnMetadata): boolean {
  return column.referencedColumn !== undefined && !hasForeignKey(column);
}

/** The quoted names of the columns that such comparisons are about. Most data sources have none. */
export function joinedColumnNames(dialect: Dialect, { columns }: Catalogue): string[] {
  const joined = columns.filter(
    (each) => each.transformer.hasAliases && (each.isDiscriminator || isLooseReference(each)),
  );
  return [...new Set(joined.map(({ databaseName }) => quoteName(dialect, databaseName)))];
}

export function rewriteJoins(statement: Statement, scope: Scope): void {
  const columnAt = (span: Span | undefined): EnumColumnMetadata[] =>
    span ? scope.columnsAt(span).filter(isEnumColumn) : [];
  for (const [index, { key }] of statement.tokens.entries()) {
    const left = key === '=' || key === 'IN' ? operandBefore(statement, index) : undefined;
    const columns = columnAt(left).filter(({ transformer }) => transformer.hasAliases);
    if (!left || !columns[0] || !begins(statement, left[0])) continue;
    const operand = { column: columns[0].transformer, sql: statement.textOf(left), bind: statement.bind };
    const right = key === '=' ? statement.pathFrom(index + 1) : undefined;
    const last = right?.[1] ?? (key === '=' ? index + 1 : index + 3);
    if (!ends(statement, last) || ['SET', 'UPDATE'].includes(statement.at(index).clause)) continue;
    const [other] = columnAt(right).filter((each) =>
      columns.some((one) => isLooseJoin(one, each) || isLooseJoin(each, one)),
    );
    const condition =
      right && other
        ? isSameCase(operand, { ...operand, column: other.transformer, sql: statement.textOf(right) })
        : isOneOfStored(operand, storedValuesAfter(statement, index, columns));
    if (condition) statement.replace([left[0], last], condition);
  }
}

function isLooseJoin(column: EnumColumnMetadata, key: EnumColumnMetadata): boolean {
  return column.referencedColumn === key && isLooseReference(column);
}

function isSameCase(left: Operand, right: Operand): string {
  const aliased = [...left.column.spellings.keys()].filter((member) => left.column.isAliased(member));
  const both = aliased.map((member) => allOf([isOneOf(left, [member]), isOneOf(right, [member])]));
  return anyOf([`${left.sql} = ${right.sql}`, ...both]);
}

/** The scalars that TypeORM itself has put after this operator. A scalar of the user's means that one spelling. */
function storedValuesAfter(statement: Statement, operator: number, columns: readonly EnumColumnMetadata[]): unknown[] {
  const index = operator + (statement.keyAt(operator) === 'IN' ? 2 : 1);
  const token = statement.tokens[index];
  if (!token) return [];
  const name = parameterName(token.text);
  if (columns.some(({ isDiscriminator }) => isDiscriminator)) {
    if (isDiscriminatorList(name)) return (statement.values.get(index) as unknown[] | undefined) ?? [];
    const isJoinedChild = token.clause === 'ON' && !token.gap && !statement.at(operator).gap && token.text[0] === "'";
    if (isJoinedChild) return [token.text.slice(1, -1)];
  }
  const isRelationId = columns.some((column) => isLooseReference(column) && isRelationIdParameter(name, column));
  return isRelationId && statement.values.has(index) ? [statement.values.get(index)] : [];
}

function isOneOfStored(operand: Operand, stored: readonly unknown[]): string | undefined {
  const { column } = operand;
  // A child whose value no case has can have no rows.
  const members = stored.flatMap((scalar): AnyCase | [] => column.caseStoredAs(scalar) ?? []);
  return members.some((member) => column.isAliased(member)) ? isOneOf(operand, members) : undefined;
}
