// The server takes two spellings of a case for two values. A query that groups by them is refused, unless its own rows
// will show whether that happened.

import type { OperationNode, SelectQueryNode } from 'kysely';
import { groupingOf } from '../results/plan.ts';
import { shapeOf } from '../tree/expressions.ts';
import { named } from '../tree/names.ts';
import { descendantsOf, is, referenceIn, unwrap } from '../tree/nodes.ts';
import { type Selected, scopesOf, selectedRows } from '../tree/queries.ts';
import type { Scope } from '../tree/scope.ts';
import { PLAIN, type Shape } from '../tree/shape.ts';

/** Refuses `count(distinct …)` and `partition by` over a column with aliases. */
export function checkGroupedOperands(node: OperationNode, scope: Scope): void {
  const { partitionBy } = node as { partitionBy?: OperationNode };
  if (node.kind === 'PartitionByItemNode' && partitionBy) refuseAliased([keyShape(partitionBy, scope)]);
  if (is(node, 'AggregateFunctionNode') && node.distinct) {
    refuseAliased(node.aggregated.map((each) => keyShape(each, scope)));
  }
}

/** `isResult` says that the query's rows go to the user, and not to another query. */
export function checkGroups(query: SelectQueryNode, outer: Scope, isResult: boolean): void {
  const isDistinct = query.frontModifiers?.some(({ modifier }) => modifier === 'Distinct');
  const comparesRows = query.setOperations?.some(({ operator, all }) => operator !== 'union' || !all);
  const keys = [...(query.distinctOn ?? []), ...(query.groupBy?.items.map(({ groupBy }) => groupBy) ?? [])];
  if (!isDistinct && !comparesRows && keys.length === 0) return;
  const { inside, around } = scopesOf(query, outer);
  const selected = selectedRows(query, inside);
  if (isResult && givesEveryGroup(query) && groupingOf(query, selected)) return;

  refuseAliased(keys.map((key) => keyShape(selectedAs(key, selected) ?? key, inside)));
  if (isDistinct || comparesRows) refuseAliased(rowKeys(selected, inside));
  for (const { expression } of (comparesRows && query.setOperations) || []) {
    const side = unwrap(expression);
    if (!is(side, 'SelectQueryNode')) continue;
    const scope = scopesOf(side, around).inside;
    refuseAliased(rowKeys(selectedRows(side, scope), scope));
  }
}

function givesEveryGroup({ setOperations, limit, offset, fetch, having }: SelectQueryNode): boolean {
  const mayAggregate = (node: OperationNode): boolean => /Function|Raw/.test(node.kind);
  return !setOperations && !limit && !offset && !fetch && !(having && descendantsOf(having).some(mayAggregate));
}

/** The expression behind a key that is an alias of the select list, or a position in it. */
function selectedAs(key: OperationNode, selected: readonly Selected[]): OperationNode | undefined {
  const node = unwrap(key);
  const position = is(node, 'ValueNode') ? node.value : is(node, 'RawNode') ? node.sqlFragments.join('?') : undefined;
  const { table, name = '' } = referenceIn(node) ?? {};
  const aliased = table ? [] : selected.filter(({ selection }) => is(selection.selection, 'AliasNode'));
  const found = selected[Number(position) - 1] ?? named(aliased, name, ({ row }) => row.outputs[0]?.name)[0];
  return found && expressionOf(found);
}

function expressionOf({ selection: { selection } }: Selected): OperationNode {
  return is(selection, 'AliasNode') ? selection.node : selection;
}

/** The whole row of a table has that table's key, which tells it from the others under any spelling. */
function rowKeys(selected: readonly Selected[], scope: Scope): Shape[] {
  if (selected.some(({ source }) => source?.row.isOpen)) return [];
  return selected.flatMap((each) =>
    each.source ? each.row.outputs.map(({ shape }) => shape) : [keyShape(expressionOf(each), scope)],
  );
}

/** A CASE is how a user gives each case one spelling. */
function keyShape(node: OperationNode, scope: Scope): Shape {
  return is(unwrap(node), 'CaseNode') || is(unwrap(node), 'ValueNode') ? PLAIN : shapeOf(node, scope);
}

function refuseAliased(shapes: readonly Shape[]): void {
  for (const shape of shapes) {
    if (shape.kind !== 'column' || shape.isConstant || !shape.column.codec.hasAliases) continue;
    throw new TypeError(
      `Cannot group or tell rows apart by ${shape.column.key} here while it has aliases: two spellings of one case would count as two. Use an eb.case() that maps each such case to itself, or finish the rename and remove the aliases.`,
    );
  }
}
