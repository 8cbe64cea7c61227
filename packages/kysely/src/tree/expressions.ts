// What an expression gives.

import { isCase } from '@enumkit/core';
import type { JSONReferenceNode, OperationNode, RawNode } from 'kysely';
import { jsonEntriesIn, jsonSubqueryIn } from '../internals.ts';
import { holdsCases, originOf } from './bound-values.ts';
import { columnOf } from './catalogue.ts';
import { descendantsOf, functionIn, is, referenceIn, unwrap } from './nodes.ts';
import { findSource, resolve, type Scope } from './scope.ts';
import { either, fixed, hasEnums, outputNamed, PLAIN, type Shape, unclear } from './shape.ts';

const GIVES_ANY_ARGUMENT = /^(coalesce|ifnull|greatest|least|min|max|array_cat)$/;
const GIVES_FIRST_ARGUMENT =
  /^(nullif|any_value|(first|last|nth)_value|array_(append|remove)|to_jsonb?|row_to_json|json)$/;
const GIVES_JSON_ARRAY = /^(jsonb?_agg|json_arrayagg|jsonb?_group_array)$/;

/** The operands of which one becomes the result, so that a case among them is written as the others are stored. */
export function alternativesOf(node: OperationNode): readonly OperationNode[] {
  if (is(node, 'CaseNode'))
    return [...(node.when ?? []).map(({ result }) => result), node.else].flatMap((n) => n ?? []);
  const { name = '', args = [] } = functionIn(node) ?? {};
  if (GIVES_ANY_ARGUMENT.test(name)) return args;
  if (name === 'if' || name === 'iif') return args.slice(1);
  if (name === 'lag' || name === 'lead') return args.filter((_, index) => index !== 1);
  return GIVES_FIRST_ARGUMENT.test(name) ? args.slice(0, 1) : [];
}

export function shapeOf(given: OperationNode, scope: Scope): Shape {
  const node = unwrap(given);
  if (is(node, 'RawNode') && /^\s*null\s*$/i.test(node.sqlFragments.join('?'))) return { kind: 'literal', value: null };
  const reference = referenceIn(node);
  if (reference) return resolve(scope, reference);
  if (is(node, 'ValueNode')) {
    const { value, column } = originOf(node);
    if (column) return { kind: 'column', column };
    if (isCase(value)) {
      return { kind: 'column', column: scope.catalogue.columnForConstant(value), isConstant: true, isFree: true };
    }
    return { kind: 'literal', value: holdsCases(value) ? undefined : value };
  }
  if (is(node, 'SelectQueryNode')) {
    const { outputs, isOpen } = scope.rowOf(node, scope);
    return (!isOpen && outputs[0]?.shape) || PLAIN;
  }
  if (is(node, 'TableNode')) {
    const source = findSource(scope, node.table.identifier.name, node.table.schema?.name);
    return source ? { kind: 'object', row: source.row } : PLAIN;
  }
  if (is(node, 'CastNode')) return castShape(shapeOf(node.expression, scope), node.dataType);
  if (is(node, 'JSONReferenceNode')) return memberShape(node, scope);
  if (is(node, 'BinaryOperationNode')) {
    const isSetOperation = is(node.operator, 'OperatorNode') && /^([&|^#]|\|\|)$/.test(node.operator.operator);
    const left = isSetOperation ? shapeOf(node.leftOperand, scope) : PLAIN;
    return left.kind === 'column' && left.column.holds !== 'case' ? left : PLAIN;
  }
  const entries = jsonEntriesIn(node);
  if (entries) {
    const outputs = entries.map(([name, member]) => ({ name, shape: shapeOf(member, scope) }));
    return { kind: 'object', row: fixed({ outputs, isOpen: false }) };
  }
  if (is(node, 'RawNode')) return rawShape(node, scope);
  const alternatives = alternativesOf(node).map((each) => shapeOf(each, scope));
  return alternatives.length > 0 ? alternatives.reduce(either) : aggregateShape(node, scope);
}

/** A cast of a column asks for its stored value, unless it is to the column's own type. */
function castShape(shape: Shape, type: OperationNode): Shape {
  if (shape.kind !== 'column') return shape;
  const isOwnType = shape.column.declaration.enumName?.split('.').at(-1) === (referenceIn(type)?.name ?? '');
  return shape.isConstant || isOwnType ? shape : PLAIN;
}

function rawShape(node: RawNode, scope: Scope): Shape {
  const subquery = jsonSubqueryIn(node);
  if (subquery) {
    const item: Shape = { kind: 'object', row: fixed(scope.rowOf(subquery.query, scope)) };
    return subquery.isArray ? { kind: 'list', item } : item;
  }
  const text = node.sqlFragments.join('?').trim();
  const literal = /^'([^'\\]*)'(::[\w."]+)?$/.exec(text);
  if (literal && node.parameters.length === 0) return { kind: 'literal', value: literal[1] };
  const nested = descendantsOf(node).some((each) => is(each, 'SelectQueryNode') && givesEnums(each, scope));
  return nested && /json/i.test(text)
    ? unclear('raw SQL makes JSON of a subquery with enum columns. Use jsonArrayFrom, jsonObjectFrom or eb.fn.jsonAgg.')
    : PLAIN;
}

function givesEnums(query: OperationNode, scope: Scope): boolean {
  return hasEnums({ kind: 'object', row: scope.rowOf(query, scope) });
}

function aggregateShape(node: OperationNode, scope: Scope): Shape {
  const { name = '', args: [first] = [] } = functionIn(node) ?? {};
  if (!first) return PLAIN;
  if (GIVES_JSON_ARRAY.test(name)) return { kind: 'list', item: shapeOf(first, scope) };
  if (!/^(array_agg|unnest|bit_or|bit_and)$/.test(name)) return PLAIN;
  const shape = shapeOf(first, scope);
  if (shape.kind !== 'column') return name === 'array_agg' ? { kind: 'list', item: shape } : PLAIN;
  const { key, holds, codec, declaration } = shape.column;
  const { enum: enumeration, onUnknown } = declaration;
  if (name.startsWith('bit_')) return codec.storage === 'bitmask' ? shape : PLAIN;
  if (name === 'array_agg' && holds !== 'case') return { kind: 'list', item: shape };
  const storage = holds === 'set' ? undefined : codec.storage;
  const array = name === 'array_agg';
  return { kind: 'column', column: columnOf(`${name}(${key})`, { enum: enumeration, onUnknown, storage, array }) };
}

function memberShape({ reference, traversal }: JSONReferenceNode, scope: Scope): Shape {
  const steps = is(traversal, 'JSONPathNode') ? traversal.pathLegs : traversal.values;
  return steps.reduce(
    (shape: Shape, step): Shape => {
      if (shape.kind === 'list') return shape.item;
      if (shape.kind !== 'object') return shape.kind === 'unclear' ? shape : PLAIN;
      return outputNamed(shape.row, String((step as { value?: unknown }).value))?.shape ?? PLAIN;
    },
    shapeOf(reference, scope),
  );
}
