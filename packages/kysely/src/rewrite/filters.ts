// The conditions whose SQL depends on the server: those by several spellings, and those on sets.

import type { AnyCase } from '@enumkit/core';
import { caseFilter } from '@enumkit/storage/public';
import type { OperationNode, PrimitiveValueListNode } from 'kysely';
import { FOREIGN_COMPILER, openFilter } from '../internals.ts';
import { refused } from '../tree/bound-values.ts';
import { type Column, columnOf } from '../tree/catalogue.ts';
import { binary, joined, list, not, sqlTag, value } from '../tree/nodes.ts';
import type { Shape } from '../tree/shape.ts';
import type { Context } from './context.ts';
import { aliasedIn, membersOf } from './values.ts';

interface Given<Value> {
  readonly value: Value;
  readonly immediate?: boolean | undefined;
}

/** The column is one of these cases or, as a set or an array, has one of them. */
export function holdsAny(
  subject: OperationNode,
  { key, codec, holds }: Column,
  { value: cases, immediate }: Given<readonly unknown[]>,
  context: Context,
): OperationNode {
  const values = [...new Set(cases.flatMap((member) => codec.spellings(member)))];
  const isLiteral = immediate || context.isDefinition;
  if (holds === 'case' && context.isDefinition) {
    return binary(subject, 'in', list(values.map((each) => value(each, true))));
  }
  const message = `Cannot search ${key}: ${FOREIGN_COMPILER}`;
  const spellings: PrimitiveValueListNode = { kind: 'PrimitiveValueListNode', values };
  context.onFilter();
  return openFilter(subject, holds === 'case' ? spellings : refused({ value: undefined }, message), (column, dialect) =>
    caseFilter(codec, cases, { dialect, sql: sqlTag(isLiteral), column }),
  );
}

/** `&&`, `@>`, `<@` or `=` for a set in any storage, or nothing where the server's own operator is right. */
export function comparesSets(
  subject: OperationNode,
  column: Column,
  operator: string,
  given: Given<unknown>,
  context: Context,
): OperationNode | undefined {
  const { codec, declaration } = column;
  const isNative = operator === '=' ? codec.storage !== 'json' : codec.isArray;
  if (isNative && aliasedIn(column, given.value).length === 0) return undefined;
  const members = membersOf(column, given.value);
  const has = (cases: readonly AnyCase[]): OperationNode =>
    holdsAny(subject, column, { ...given, value: cases }, context);
  if (operator === '&&') return has(members);
  const hasEach = operator === '<@' ? [] : members.map((member) => has([member]));
  const others = operator === '@>' ? [] : declaration.enum.cases().filter((member) => !members.includes(member));
  // With no others this is true, and still NULL where the column is.
  return joined(others.length > 0 || hasEach.length === 0 ? [...hasEach, not(has(others))] : hasEach, 'and');
}

const relatives = new WeakMap<Column, Column>();

/** The shape of an element of an array column or, with `'list'`, of an array of a single column's cases. */
export function elementOf(shape: Shape, as: 'case' | 'list' = 'case'): Shape {
  if (shape.kind !== 'column' || shape.column.holds === as) return shape;
  const { key, codec, declaration, holds } = shape.column;
  const storage = holds === 'set' ? undefined : codec.storage;
  const column =
    relatives.get(shape.column) ?? columnOf(key, { enum: declaration.enum, storage, array: as === 'list' });
  relatives.set(shape.column, column);
  return { kind: 'column', column };
}
