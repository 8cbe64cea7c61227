import type { OperationNode, SelectionNode } from 'kysely';
import { fold } from '../tree/names.ts';
import {
  descendantsOf,
  is,
  mapChildren,
  type Query,
  reference,
  referenceIn,
  selectionOf,
  unwrap,
  withSelections,
} from '../tree/nodes.ts';
import { contested, isContested, rowOf, type Selected, scopesOf, selectedRows } from '../tree/queries.ts';
import type { Scope } from '../tree/scope.ts';
import { hasEnums, type Output, type Row } from '../tree/shape.ts';
import { placeholderFor } from './added-columns.ts';

/** How to read a query's rows. */
export interface Plan extends Row {
  /** For each enum column that a later `*` may overwrite, the added column that keeps its value. */
  readonly copies: readonly { readonly name: string; readonly copy: string }[];
}

export function planFor(query: Query, outer: Scope): { query: Query; plan: Plan } {
  if (is(query, 'SelectQueryNode') && query.setOperations)
    return { query, plan: { ...rowOf(query, outer), copies: [] } };
  const { inside } = scopesOf(query, outer);
  const selected = selectedRows(query, inside);
  const isOpen = selected.some(({ row }) => row.isOpen);
  const atRisk = selected.filter((_, index) => isContested(selected, index, 'later'));
  if (atRisk.length > 0 && canAddCopies(query, selected)) {
    const { copies, ...guarded } = withCopies(query, selected, atRisk);
    return { ...guarded, plan: { outputs: selected.flatMap(({ row }) => row.outputs), isOpen, copies } };
  }
  const outputs: Output[] = [];
  for (const each of selected)
    outputs.push(...(atRisk.includes(each) ? each.row.outputs.map(contested) : each.row.outputs));
  return { query, plan: { outputs, isOpen, copies: [] } };
}

/** The clauses in which a name or a number may mean a column of the select list. */
const SEES_SELECTIONS = ['orderBy', 'groupBy', 'having', 'distinctOn'];

function canAddCopies(query: Query, selected: readonly Selected[]): boolean {
  const clauses = SEES_SELECTIONS.flatMap(
    (key) => (query[key as keyof Query] ?? []) as OperationNode | OperationNode[],
  );
  const isOpaque = (node: OperationNode): boolean => {
    if (is(node, 'RawNode')) return !/^\s*(asc|desc)?\s*$/i.test(node.sqlFragments.join(''));
    const { orderBy, groupBy } = node as { orderBy?: OperationNode; groupBy?: OperationNode };
    return [orderBy, groupBy].some((position) => position && is(unwrap(position), 'ValueNode'));
  };
  return (
    selected.every(({ source }) => !source || source.name) &&
    !clauses.some((clause) => descendantsOf(clause).some(isOpaque))
  );
}

/**
 * Of two columns with one name, a driver keeps the later. So in `orders.*, users.*` the plugin puts a placeholder named
 * `status` between the two, and a copy of `orders.status` last. If the placeholder survives, `users` has no `status`.
 */
function withCopies(
  query: Query,
  selected: readonly Selected[],
  atRisk: readonly Selected[],
): Pick<Plan, 'copies'> & { query: Query } {
  const originals = new Map<string, { name: string; node: OperationNode }>();
  const selections = selected.flatMap((each): SelectionNode[] => {
    const table = each.source?.name;
    const guarded = atRisk.includes(each) ? each.row.outputs.filter(({ shape }) => hasEnums(shape)) : [];
    for (const { name } of each.row.outputs) originals.delete(fold(name));
    for (const { name } of guarded) {
      originals.set(fold(name), { name, node: table ? reference(table, name) : each.selection.selection });
    }
    return [table ? selectionOf(reference(table)) : each.selection, ...guarded.map(({ name }) => placeholderFor(name))];
  });
  const copies = [...originals.values()].map((each, index) => ({ ...each, copy: `enumkit_copy_${index}` }));

  const qualify = (node: OperationNode): OperationNode => {
    if (!is(node, 'ReferenceNode')) return is(node, 'SelectQueryNode') ? node : mapChildren(node, qualify);
    return (!node.table && originals.get(fold(referenceIn(node)?.name ?? ''))?.node) || node;
  };
  const qualified = mapChildren(query, (child, key) => (SEES_SELECTIONS.includes(key) ? qualify(child) : child));
  return {
    query: withSelections(qualified, [...selections, ...copies.map(({ node, copy }) => selectionOf(node, copy))]),
    copies: copies.map(({ name, copy }) => ({ name, copy })),
  };
}
