import type { BinaryOperationNode, OperationNode } from 'kysely';
import { holdsCases, originOf } from '../tree/bound-values.ts';
import { type Column, needsFilters } from '../tree/catalogue.ts';
import { shapeOf } from '../tree/expressions.ts';
import {
  binary,
  descendantsOf,
  functionIn,
  is,
  isQuery,
  itemsOf,
  joined,
  list,
  mapChildren,
  not,
  raw,
  unwrap,
  value,
} from '../tree/nodes.ts';
import { rowOf } from '../tree/queries.ts';
import { hasEnums, type Shape } from '../tree/shape.ts';
import { aliasedPair, checkAlike, holdSameCase, refusePair } from './column-pairs.ts';
import { type Context, type Destination, rewrite } from './context.ts';
import { comparesSets, elementOf, holdsAny } from './filters.ts';
import { rewriteQuery } from './queries.ts';
import { aliasedIn, missesSpellings } from './values.ts';

const EQUAL = ['=', '==', 'in'];
const UNEQUAL = ['!=', '<>', 'not in'];
const SAME = ['is', 'is not distinct from', '<=>'];
const DISTINCT = ['is not', 'is distinct from'];
const EQUALITIES = [...EQUAL, ...UNEQUAL, ...SAME, ...DISTINCT];
const ORDERINGS = ['<', '<=', '>', '>=', '!<', '!>', 'between', 'between symmetric'];
const SEARCHES = ['&&', '@>', '<@'];
/** These add members, and need no other spelling of them. */
const ADDITIONS = ['|', '||'];

function operatorOf({ operator }: BinaryOperationNode): string {
  if (is(operator, 'OperatorNode')) return operator.operator;
  return is(operator, 'RawNode') ? operator.sqlFragments.join('?').trim().toLowerCase() : '';
}

/** The value that the user gave, if the node is one that is still to be converted. */
function givenIn(given: OperationNode): { value: unknown; immediate?: boolean | undefined } | undefined {
  const node = unwrap(given);
  const origin = is(node, 'ValueNode') ? originOf(node) : undefined;
  return origin && !origin.column && origin.value !== null && origin.value !== undefined ? origin : undefined;
}

function hasGivenCases(node: OperationNode): boolean {
  return descendantsOf(node).some((each) =>
    is(each, 'PrimitiveValueListNode') ? each.values.some(holdsCases) : holdsCases(givenIn(each)?.value),
  );
}

export function rewriteBetween(node: BinaryOperationNode, context: Context): OperationNode | undefined {
  if (!operatorOf(node).startsWith('between') || !is(node.rightOperand, 'AndNode')) return undefined;
  const shape = shapeOf(node.leftOperand, context.scope);
  const rewriteBound = (bound: OperationNode): OperationNode => {
    const pair = aliasedPair(node.leftOperand, bound, context);
    if (pair) refusePair(pair);
    if (!hasGivenCases(bound)) return rewrite(bound, context);
    refuseOrdering(shape);
    return rewrite(bound, context, { shape });
  };
  const rightOperand = mapChildren(node.rightOperand, rewriteBound);
  return { ...node, leftOperand: rewrite(node.leftOperand, context), rightOperand } as OperationNode;
}

export function rewriteComparison(node: BinaryOperationNode, context: Context): OperationNode {
  const operator = operatorOf(node);
  const { leftOperand: left, rightOperand: right } = node;
  if (is(left, 'TupleNode')) return rewriteTuples(node, left.values, context);
  if (givenIn(left) && !givenIn(right)) return rewriteReversed(node, context);

  const shape = shapeOf(left, context.scope);
  const subject = rewrite(left, context, shape.kind === 'column' ? { shape } : undefined);
  const withRight = (rightOperand: OperationNode): OperationNode =>
    subject === left && rightOperand === right
      ? node
      : ({ ...node, leftOperand: subject, rightOperand } as OperationNode);
  if (shape.kind !== 'column') {
    const isRefused = shape.kind === 'unclear' || (shape.kind === 'plain' && shape.unlisted !== undefined);
    return withRight(rewrite(right, context, isRefused ? { shape } : undefined));
  }

  const { column } = shape;
  const isEquality = EQUALITIES.includes(operator);
  if (isEquality || ORDERINGS.includes(operator)) checkAlike(shape, shapeOf(right, context.scope));
  const ofColumns = comparesColumns(node, context);
  if (ofColumns) return ofColumns;
  if (!isEquality && !hasGivenCases(right) && !(SEARCHES.includes(operator) && column.holds !== 'case')) {
    return withRight(rewrite(right, context));
  }
  if (ORDERINGS.includes(operator)) refuseOrdering(shape);
  const destination = { shape, isCompared: !ADDITIONS.includes(operator) };

  if (column.holds !== 'case') {
    const operand = operator.endsWith('in') ? right : asOneValue(right);
    const given = givenIn(operand);
    const search = SEARCHES.includes(operator) ? operator : isEquality && column.holds === 'set' ? '=' : undefined;
    const filter = given && search && comparesSets(subject, column, search, given, context);
    if (filter) return signed(filter, operator, subject);
    if (operator.endsWith('in') && column.holds === 'set' && itemsOf(right)?.length) {
      const each = (itemsOf(right) ?? []).map((item) => rewriteComparison(binary(left, '=', item), context));
      return signed(joined(each, 'or'), operator, subject);
    }
    return withRight(rewrite(operand, context, destination));
  }

  const quantified = quantifiedIn(right, operator);
  const items = quantified ?? itemsOf(right) ?? [right];
  const filter = isEquality && !shape.isConstant && matchesSpellings(subject, column, items, context);
  if (filter) return signed(filter, operator, subject);
  if (!quantified) return withRight(rewrite(right, context, destination));
  const array = { shape: elementOf(shape, 'list'), isCompared: true };
  return withRight(mapChildren(unwrap(right), (argument) => rewrite(argument, context, array)));
}

/** A comparison with other enum columns by every spelling, or nothing where the plain SQL is right. */
function comparesColumns(node: BinaryOperationNode, context: Context): OperationNode | undefined {
  const operator = operatorOf(node);
  const { leftOperand: left, rightOperand: right } = node;
  if (![...EQUALITIES, ...ORDERINGS, ...SEARCHES].includes(operator)) return undefined;
  const items = is(right, 'ValueListNode') ? right.values : undefined;
  const pair = (items ?? [right]).map((item) => aliasedPair(left, item, context)).find(Boolean);
  if (!pair) return undefined;
  const isSingle = pair.left.holds === 'case' && pair.right.holds === 'case';
  const isQuantified = /^(any|all|some)$/.test(functionIn(unwrap(right))?.name ?? '');
  if (!isSingle || isQuantified || !EQUALITIES.includes(operator) || (!items && operator.endsWith('in')))
    refusePair(pair);
  const isNullSafe = SAME.includes(operator) || DISTINCT.includes(operator);
  const each = items?.map((item) => rewriteComparison(binary(left, '=', item), context));
  const equal = each ? joined(each, 'or') : holdSameCase(left, right, pair, isNullSafe, context);
  return UNEQUAL.includes(operator) || DISTINCT.includes(operator) ? not(equal) : equal;
}

/** Kysely takes an array on the right for a list in parentheses, which only `in` can use. */
function asOneValue(node: OperationNode): OperationNode {
  return is(node, 'PrimitiveValueListNode') ? value(node.values) : node;
}

/** The items of `= any(array)` or `!= all(array)`, which mean `in` and `not in`. */
function quantifiedIn(node: OperationNode, operator: string): OperationNode[] | undefined {
  const { name, args: [argument] = [] } = functionIn(unwrap(node)) ?? {};
  const array = argument && givenIn(argument)?.value;
  const isList = name === (UNEQUAL.includes(operator) ? 'all' : 'any') && Array.isArray(array);
  return isList ? array.map((item) => value(item)) : undefined;
}

function isInexact(column: Column, given: unknown): boolean {
  return column.codec.hasLookalikes || aliasedIn(column, given).length > 0;
}

/** `subject in (items)` by every spelling, or nothing where the plain SQL is right. */
function matchesSpellings(
  subject: OperationNode,
  column: Column,
  items: readonly OperationNode[],
  context: Context,
): OperationNode | undefined {
  if (!needsFilters(column)) return undefined;
  const isTaken = (item: OperationNode): boolean =>
    context.isDefinition ? holdsCases(givenIn(item)?.value) : givenIn(item) !== undefined;
  const given = items.filter(isTaken).flatMap((item) => givenIn(item) ?? []);
  if (!given.some((each) => isInexact(column, each.value))) return undefined;
  const cases = given.map((each) => each.value);
  const filter = holdsAny(subject, column, { value: cases, immediate: given[0]?.immediate }, context);
  const destination: Destination = { shape: { kind: 'column', column }, isCompared: true };
  const rest = items.filter((item) => !isTaken(item)).map((item) => rewrite(item, context, destination));
  return joined(rest.length > 0 ? [filter, binary(subject, 'in', list(rest))] : [filter], 'or');
}

/** Turns a condition that is NULL where the column is into the one that the operator asks for. */
function signed(condition: OperationNode, operator: string, subject: OperationNode): OperationNode {
  const isNullSafe = SAME.includes(operator) || DISTINCT.includes(operator);
  const whole = isNullSafe ? raw(['(', ' is not null and ', ')'], subject, condition) : condition;
  return UNEQUAL.includes(operator) || DISTINCT.includes(operator) ? not(whole) : whole;
}

/** A value on the left, as in `eb(eb.val(Role.Admin), '=', eb.fn.any('roles'))`. */
function rewriteReversed(node: BinaryOperationNode, context: Context): OperationNode {
  const operator = operatorOf(node);
  const { leftOperand: left, rightOperand: right } = node;
  const call = functionIn(unwrap(right));
  const array = call && /^(any|all)$/.test(call.name) ? call.args[0] : undefined;
  const shape = shapeOf(array ?? itemsOf(right)?.[0] ?? right, context.scope);
  const given = givenIn(left) as { value: unknown };
  if (shape.kind === 'column' && array && shape.column.holds !== 'case') {
    const isSearch = (UNEQUAL.includes(operator) ? 'all' : EQUAL.includes(operator) && 'any') === call?.name;
    if (isSearch && aliasedIn(shape.column, [given.value]).length > 0) {
      const subject = rewrite(array, context);
      return signed(holdsAny(subject, shape.column, { ...given, value: [given.value] }, context), operator, subject);
    }
  } else if (shape.kind === 'column' && !array && !operator.endsWith('in') && !ADDITIONS.includes(operator)) {
    const mirrored =
      EQUALITIES.includes(operator) || operator === '&&' ? operator : { '@>': '<@', '<@': '@>' }[operator];
    const needsFilter = needsFilters(shape.column) || shape.column.holds === 'set';
    if (mirrored && needsFilter) return rewriteComparison(binary(right, mirrored, left), context);
  }
  const isConverted = holdsCases(given.value) || (hasEnums(shape) && EQUALITIES.includes(operator));
  if (isConverted && ORDERINGS.includes(operator)) refuseOrdering(shape);
  const destination = { shape: array ? elementOf(shape) : shape, isCompared: !ADDITIONS.includes(operator) };
  const leftOperand = rewrite(left, context, isConverted ? destination : undefined);
  return { ...node, leftOperand, rightOperand: rewrite(right, context) } as OperationNode;
}

/** `(a, b) in ((1, 2), (3, 4))`. Where a case has aliases, it is written out with `and` and `or`. */
function rewriteTuples(node: BinaryOperationNode, subjects: readonly OperationNode[], context: Context): OperationNode {
  const operator = operatorOf(node);
  const right = unwrap(node.rightOperand);
  const destinations = subjects.map((each) => ({ shape: shapeOf(each, context.scope), isCompared: true }));
  const leftOperand = rewrite(node.leftOperand, context);
  const withRight = (rightOperand: OperationNode): OperationNode =>
    ({ ...node, leftOperand, rightOperand }) as OperationNode;
  if (isQuery(right)) {
    for (const [index, { shape }] of rowOf(right, context.scope).outputs.entries()) {
      const own = destinations[index]?.shape;
      if (own?.kind !== 'column' || shape.kind !== 'column' || shape.isFree) continue;
      checkAlike(own, shape);
      if (own.column.codec.hasAliases || shape.column.codec.hasAliases)
        refusePair({ left: own.column, right: shape.column });
    }
    return withRight(rewriteQuery(right, context, destinations));
  }

  const rows = is(right, 'TupleNode') ? [right] : (itemsOf(right) ?? []);
  if (rows.length === 0 || !rows.every((row) => is(row, 'TupleNode'))) return withRight(rewrite(right, context));
  const isAliased = (item: OperationNode, index: number): boolean => {
    const shape = destinations[index]?.shape;
    if (shape?.kind !== 'column') return false;
    checkAlike(shape, shapeOf(item, context.scope));
    return (
      isInexact(shape.column, givenIn(item)?.value) || !!aliasedPair(subjects[index] as OperationNode, item, context)
    );
  };
  if ([...EQUAL, ...UNEQUAL].includes(operator) && rows.some((row) => row.values.some(isAliased))) {
    const equals = (item: OperationNode, index: number): OperationNode =>
      rewriteComparison(binary(subjects[index] as OperationNode, '=', item), context);
    const conditions = rows.map((row) => joined(row.values.map(equals), 'and'));
    return signed(joined(conditions, 'or'), operator, leftOperand);
  }
  const converted = rows.map((row) => ({
    ...row,
    values: row.values.map((item, index) => rewrite(item, context, destinations[index])),
  }));
  return withRight(is(right, 'TupleNode') ? (converted[0] as OperationNode) : list(converted));
}

/** An alias sorts elsewhere than its case's value, whichever case the bound is. */
function refuseOrdering(shape: Shape): void {
  if (shape.kind !== 'column' || shape.isConstant || !shape.column.codec.hasAliases) return;
  const { codec, declaration } = shape.column;
  const aliased = declaration.enum.cases().find((member) => codec.spellings(member).length > 1);
  if (aliased) throw new TypeError(missesSpellings(shape.column, aliased));
}
