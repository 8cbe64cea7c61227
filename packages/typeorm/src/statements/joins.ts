// Some comparisons of enum columns have no case in them: a child entity's discriminator, the join of a relation, and a
// join that is written by hand. A foreign key makes both ends agree on the spelling, so only the others are rewritten.

import type { AnyCase } from '@enumkit/core';
import { isOneOf } from '../conditions/cases.ts';
import { allOf, anyOf, type Operand } from '../conditions/operand.ts';
import { isDiscriminatorList, isRelationIdParameter } from '../internals/generated-sql.ts';
import { type ColumnMetadata, hasForeignKey, referenceOf } from '../internals/metadata.ts';
import { anyNameOf, type EnumColumnMetadata, isEnumColumn } from './catalogue.ts';
import type { References } from './references.ts';
import type { Scope } from './scope.ts';
import { parameterName, type Span, type Statement } from './statement.ts';
import { begins, ends, operandBefore } from './uses.ts';

const OPERATORS = ['=', '!=', '<>', '<', '<=', '>', '>=', 'IN'];

function isLooseReference(column: EnumColumnMetadata): boolean {
  return column.referencedColumn !== undefined && !hasForeignKey(column);
}

/** Finds the SQL that may hold such a comparison of one of these columns. */
export function joinPattern(columns: readonly EnumColumnMetadata[]): RegExp {
  const generated = columns.filter((each) => each.isDiscriminator || isLooseReference(each));
  const byHand = `${anyNameOf(columns)}["\`]?\\s*(?:[<>=!]+\\s*["\`a-z_]|(?:NOT\\s+)?IN\\s*\\(+\\s*SELECT)`;
  return new RegExp(generated.length > 0 ? `${anyNameOf(generated)}|${byHand}` : byHand, 'i');
}

/** Returns the columns that are compared in a way that cannot be rewritten. */
export function rewriteJoins(statement: Statement, scope: Scope, references: References): EnumColumnMetadata[] {
  const inexact: EnumColumnMetadata[] = [];
  for (const [index, { key, clause }] of statement.tokens.entries()) {
    if (!OPERATORS.includes(key) || ['SET', 'UPDATE'].includes(clause)) continue;
    const left = operandBefore(statement, index - Number(statement.keyAt(index - 1) === 'NOT'));
    const one = left && begins(statement, left[0]) ? references.at(left) : undefined;
    if (!left || !one) continue;
    const subquery = references.selects.find(({ parent }) => key === 'IN' && parent === index + 1);
    const right = subquery ? subquery.outputs[0]?.span : statement.pathFrom(index + 1);
    const other = right && references.at(right);
    if (!right || !other) {
      rewriteStoredValues(statement, left, index, scope.columnsAt(left).filter(isEnumColumn), one.operand);
      continue;
    }
    const [from, to] = [scope.columnsAt(left), scope.columnsAt(right)];
    const [first, second] = [one.operand.column, other.operand.column];
    if (first.layout.declaration.enum !== second.layout.declaration.enum) continue;
    if (refersTo(from, to) || refersTo(to, from)) continue;
    const isPlain = first.holdsOneCase && second.holdsOneCase;
    if (isPlain && subquery) {
      statement.replace(left, one.value);
      statement.replace(right, other.value);
    } else if (isPlain && ['=', '!=', '<>'].includes(key) && ends(statement, right[1])) {
      const isSame = isSameCase(one.operand, other.operand);
      statement.replace([left[0], right[1]], key === '=' ? isSame : `(NOT ${isSame})`);
    } else inexact.push(one.metadata, other.metadata);
  }
  return inexact;
}

/** By a foreign key. Each side has several columns where entities share a table. */
function refersTo(columns: readonly ColumnMetadata[], keys: readonly ColumnMetadata[]): boolean {
  return columns.some(
    (column) => hasForeignKey(column) && keys.some((key) => referenceOf(column)?.get(column) === key),
  );
}

function rewriteStoredValues(
  statement: Statement,
  [first, beforeOperator]: Span,
  operator: number,
  columns: readonly EnumColumnMetadata[],
  operand: Operand,
): void {
  const key = statement.keyAt(beforeOperator + 1);
  const last = operator + (key === '=' ? 1 : 3);
  if (!['=', 'IN'].includes(key) || !ends(statement, last)) return;
  const condition = isOneOfStored(operand, storedValuesAfter(statement, operator, columns));
  if (condition) statement.replace([first, last], condition);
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
