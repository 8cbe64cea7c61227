import type { CaseNode, OperationNode } from 'kysely';
import { isOpenFilter, jsonEntriesIn, requireKnownNode } from '../internals.ts';
import { withoutAddedKeys } from '../results/added-columns.ts';
import { holdsCases } from '../tree/bound-values.ts';
import { needsFilters } from '../tree/catalogue.ts';
import { alternativesOf, shapeOf } from '../tree/expressions.ts';
import { binary, functionIn, is, isQuery, itemsOf, list, mapChildren, wrappedBy } from '../tree/nodes.ts';
import { sourceOf } from '../tree/queries.ts';
import { within } from '../tree/scope.ts';
import { hasEnums, outputNamed } from '../tree/shape.ts';
import { rewriteBetween, rewriteComparison } from './comparisons.ts';
import { type Context, type Destination, rewrite } from './context.ts';
import { elementOf } from './filters.ts';
import { rewriteQuery, rewriteUpdate } from './queries.ts';
import { rewriteValue } from './values.ts';

const HOLDS_NO_VALUES = new Set(['ReferenceNode', 'ColumnNode', 'TableNode', 'IdentifierNode', 'SelectAllNode']);

/** Picks the rewrite for a node by its kind. */
export function rewriteNode(node: OperationNode, context: Context, destination?: Destination): OperationNode {
  if (HOLDS_NO_VALUES.has(node.kind)) return node;
  if (is(node, 'ValueNode')) return rewriteValue(node, context, destination);
  if (is(node, 'PrimitiveValueListNode') || is(node, 'ValueListNode')) {
    if (is(node, 'PrimitiveValueListNode') && !destination && !node.values.some(holdsCases)) return node;
    return list((itemsOf(node) ?? []).map((item) => rewrite(item, context, destination)));
  }
  if (isQuery(node)) return rewriteQuery(node, context, destination && [destination]);
  if (isOpenFilter(node)) {
    context.onFilter();
    return mapChildren(node, (child, key) => (key === 'leftOperand' ? rewrite(child, context) : child));
  }
  if (is(node, 'BinaryOperationNode')) return rewriteBetween(node, context) ?? rewriteComparison(node, context);
  if (is(node, 'CaseNode') && node.value) return rewriteSimpleCase(node, node.value, context, destination);
  if (wrappedBy(node) || is(node, 'CastNode'))
    return mapChildren(node, (child) => rewrite(child, context, destination));
  if (is(node, 'OnConflictNode')) {
    // The predicate must read as the index's does.
    const forIndex = { ...context, isDefinition: true };
    return mapChildren(node, (child, key) => rewrite(child, key === 'indexWhere' ? forIndex : context));
  }
  if (is(node, 'ColumnUpdateNode')) return rewriteUpdate(node, context);
  if (is(node, 'CreateTableNode') || is(node, 'AlterTableNode') || is(node, 'CreateIndexNode')) {
    const scope = within(context.scope, node.table ? [sourceOf(node.table, context.scope)] : []);
    return mapChildren(node, (child, key) => rewrite(child, key === 'selectQuery' ? context : { ...context, scope }));
  }
  if (is(node, 'ColumnDefinitionNode') || is(node, 'AlterColumnNode')) {
    const column = { shape: shapeOf(node.column, context.scope) };
    return mapChildren(node, (child, key) => {
      if (key === 'defaultTo') return mapChildren(child, (preset) => rewrite(preset, context, column));
      return rewrite(child, context, key === 'setDefault' ? column : undefined);
    });
  }
  if (!context.isDefinition) requireKnownNode(node);
  return rewriteOperands(is(node, 'RawNode') ? withoutAddedKeys(node) : node, context, destination);
}

function rewriteOperands(node: OperationNode, context: Context, destination?: Destination): OperationNode {
  const destinations = new Map<OperationNode, Destination>();
  const alternatives = alternativesOf(node);
  const entries = jsonEntriesIn(node);
  const { name = '', args = [] } = functionIn(node) ?? {};
  if (alternatives.length > 0 || entries) {
    const own = shapeOf(node, context.scope);
    const result =
      destination && (destination.shape.kind !== 'literal' || !hasEnums(own)) ? destination : { shape: own };
    for (const each of alternatives) destinations.set(each, result);
    for (const [key, member] of entries ?? []) {
      const shape = own.kind === 'object' ? outputNamed(own.row, key)?.shape : undefined;
      // A constant that is written into a document must not take the spelling of some column.
      if (shape && destination?.shape.kind === 'object') destinations.set(member, { shape });
    }
  }
  const [first, second] = args;
  if (first && second && /^(nullif|array_(append|remove|position))$/.test(name)) {
    const shape = shapeOf(first, context.scope);
    destinations.set(second, { shape: elementOf(shape), isCompared: name !== 'array_append' });
  }
  if (destinations.size === 0) return mapChildren(node, (child) => rewrite(child, context));
  // The operands of a CASE lie in its WHENs, and those of `jsonBuildObject` in a `sql.join`.
  const isContainer = (child: OperationNode): boolean =>
    child.kind === 'WhenNode' || (!!entries && is(node, 'RawNode'));
  const operand = (child: OperationNode): OperationNode => rewrite(child, context, destinations.get(child));
  return mapChildren(node, (child) => (isContainer(child) ? mapChildren(child, operand) : operand(child)));
}

/** `case status when … end` compares with one value, so for a column with aliases it becomes `case when status = …`. */
function rewriteSimpleCase(node: CaseNode, subject: OperationNode, context: Context, to?: Destination): OperationNode {
  const shape = shapeOf(subject, context.scope);
  const isAliased = shape.kind === 'column' && needsFilters(shape.column) && !shape.isConstant;
  const when = node.when?.map((arm) => ({
    ...arm,
    condition: isAliased ? binary(subject, '=', arm.condition) : rewrite(arm.condition, context, { shape }),
  }));
  const searched: CaseNode = { ...node, when, value: undefined };
  const rewritten = rewriteOperands(searched, context, to);
  return isAliased ? rewritten : ({ ...rewritten, value: rewrite(subject, context, { shape }) } as CaseNode);
}
