// Columns that the plugin adds to a query to learn something from its result, and takes out of each row again.

import type { OperationNode, RawNode, SelectionNode } from 'kysely';
import { joinedItems, jsonSubqueryIn } from '../internals.ts';
import { fold } from '../tree/names.ts';
import { is, mapChildren, type Query, raw, selectionOf, selectionsOf, unwrap, withSelections } from '../tree/nodes.ts';

export const PLACEHOLDER = 'enumkit: no other table has this column';
const PLACEHOLDER_SQL = `'${PLACEHOLDER}'`;

function isAddedName(name: unknown): boolean {
  return typeof name === 'string' && /^enumkit(copy|variant)\d+$/.test(fold(name));
}

export function placeholderFor(name: string): SelectionNode {
  return selectionOf(raw([PLACEHOLDER_SQL]), name);
}

function isAdded({ selection }: SelectionNode): boolean {
  if (!is(selection, 'AliasNode') || !is(selection.alias, 'IdentifierNode')) return false;
  const isPlaceholder = is(selection.node, 'RawNode') && selection.node.sqlFragments[0] === PLACEHOLDER_SQL;
  return isPlaceholder || isAddedName(selection.alias.name);
}

/** Adds a constant column to a query, and to each side of a union. */
export function withMarker(query: Query, name: string): Query {
  const markSide = (side: OperationNode): OperationNode => {
    if (is(side, 'SelectQueryNode')) return withMarker(side, name);
    return is(unwrap(side), 'SelectQueryNode') ? mapChildren(side, markSide) : side;
  };
  const marked = withSelections(query, [...selectionsOf(query), selectionOf(raw(['1']), name)]);
  return mapChildren(marked, (child, key) => (key === 'setOperations' ? mapChildren(child, markSide) : child));
}

/** The plugin cannot tell a subquery from a query until it meets it again, inside the other. */
export function withoutAddedColumns(query: Query): Query {
  const selections = selectionsOf(query);
  if (!selections.some(isAdded)) return query;
  return withSelections(
    query,
    selections.filter((selection) => !isAdded(selection)),
  );
}

/** The JSON helpers of MySQL and SQLite repeat the subquery's columns as keys and values. */
export function withoutAddedKeys(node: RawNode): RawNode {
  const [pairs, subquery] = node.parameters;
  if (!subquery || !is(pairs, 'RawNode') || !jsonSubqueryIn(node)) return node;
  const index = joinedItems(pairs).findIndex((key) => is(key, 'ValueNode') && isAddedName(key.value));
  if (index < 0) return node;
  const kept = pairs.parameters.slice(0, 2 * index - 1);
  return { ...node, parameters: [raw(pairs.sqlFragments.slice(0, kept.length + 1), ...kept), subquery] };
}
