// The server sorts, groups and aggregates by the stored spelling. So where it does, a column with aliases is replaced
// by its current value. This runs as the whole statement is compiled, when the dialect and all names are known.

import { currentValue, type Dialect, sortKey } from '@enumkit/storage/public';
import type { OperationNode, OrderByItemNode, SelectionNode, SelectQueryNode } from 'kysely';
import { isOpenFilter } from '../internals.ts';
import type { Column } from '../tree/catalogue.ts';
import { shapeOf } from '../tree/expressions.ts';
import { fold } from '../tree/names.ts';
import {
  functionIn,
  is,
  isQuery,
  mapChildren,
  type Query,
  raw,
  reference,
  referenceIn,
  selectionOf,
  sqlTag,
  unwrap,
  wrappedBy,
} from '../tree/nodes.ts';
import { holdsSources, type Selected, scopesOf, selectedRows } from '../tree/queries.ts';
import { resolve, type Scope, type Source, sourceWith } from '../tree/scope.ts';
import { outputNamed, type Shape } from '../tree/shape.ts';

interface Place {
  readonly scope: Scope;
  readonly dialect: Dialect;
  /** The server may sort, group or aggregate by what stands here. */
  readonly needsCurrent: boolean;
  /** The columns with aliases that a query is grouped by, if this is worked out from its groups. */
  readonly groupedBy: readonly { readonly source: Source | undefined; readonly name: string }[];
  /** The query is a side of a union that sorts its rows, or that also compares them. */
  readonly union?: 'sorts' | 'compares' | undefined;
}

const AGGREGATE = /(?:^|\W)(?:count|min|max|sum|avg|\w+agg|group_concat|jsonb?_group_\w+|any_value)\s*(?:\(|$)/i;
/** Raw SQL that casts, compares or counts on a column asks for what is stored. A subquery has names of its own. */
const READS_STORED = /[=<>+]|::|\b(?:cast|in|is|like|select)\b/i;
const DIRECTION = /(?:\s+(?:asc|desc|nulls|first|last))+\s*$/i;

export function withCurrentValues(root: OperationNode, scope: Scope, dialect: Dialect): OperationNode {
  return visit(root, { scope, dialect, needsCurrent: false, groupedBy: [] });
}

function visit(node: OperationNode, place: Place): OperationNode {
  if (isQuery(node)) return visitQuery(node, place);
  if (is(node, 'ReferenceNode')) return visitColumn(node, place);
  if (is(node, 'OrderByItemNode')) return visitOrder(node, [], place);
  if (node.kind === 'PartitionByItemNode') return mapChildren(node, (key) => visitKey(key, place));
  const inner = placeWithin(node, place);
  const isDistinct = is(node, 'AggregateFunctionNode') && node.distinct;
  return mapChildren(node, (child, key) => (isDistinct && key === 'aggregated' ? visitKey : visit)(child, inner));
}

function placeWithin(node: OperationNode, place: Place): Place {
  if (wrappedBy(node)) return place;
  const text = textOf(node);
  const readsStored = is(node, 'CastNode') || isOpenFilter(node) || READS_STORED.test(text);
  const needsCurrent = !readsStored && (place.needsCurrent || /^(greatest|least)$/.test(text));
  const isAggregate = is(node, 'AggregateFunctionNode')
    ? !node.over
    : AGGREGATE.test(text) && !/\b(over|select)\b/i.test(text);
  return { ...place, needsCurrent, groupedBy: isAggregate ? [] : place.groupedBy };
}

function aliasedColumn(shape: Shape): Column | undefined {
  return shape.kind === 'column' && !shape.isConstant && shape.column.codec.hasAliases ? shape.column : undefined;
}

function visitColumn(node: OperationNode, place: Place, write = currentValue): OperationNode {
  const { scope, dialect, needsCurrent, groupedBy } = place;
  const found = (needsCurrent || groupedBy.length > 0) && referenceIn(node);
  const column = found && aliasedColumn(resolve(scope, found));
  if (!found || !column || column.holds !== 'case') return node;
  const source = sourceWith(scope, found);
  const isGrouped = groupedBy.some((key) => key.source === source && key.name === fold(found.name));
  if (!isGrouped && !needsCurrent) return node;
  const current = write(column.codec, { dialect, sql: sqlTag(), column: node });
  // The query is now grouped by an expression, so the column may stand only in an aggregate. SQLite has no such rule,
  // and there a second MIN would change which row the other columns come from.
  return isGrouped && dialect !== 'sqlite' ? raw(['min(', ')'], current) : current;
}

/** A key is what rows are sorted, grouped or told apart by. */
function visitKey(key: OperationNode, place: Place, write = currentValue): OperationNode {
  const column = aliasedColumn(shapeOf(key, place.scope));
  if (column && column.holds !== 'case') {
    refuse(column, 'a set or an array has no single value', 'Use a condition such as && in its place');
  }
  const here = { ...place, needsCurrent: true };
  if (referenceIn(key)) return visitColumn(key, here, write);
  const text = is(key, 'RawNode') ? key.sqlFragments.join(' ') : '';
  for (const [, table, name = ''] of READS_STORED.test(text) ? [] : text.matchAll(/(?:(\w+)["`]?\.["`]?)?(\w+)/g)) {
    const hidden = aliasedColumn(resolve(place.scope, { table, name }));
    if (hidden) refuse(hidden, 'it is named in raw SQL', 'Name it with sql.ref()');
  }
  return visit(key, here);
}

function visitOrder(item: OrderByItemNode, selected: readonly Selected[], place: Place): OrderByItemNode {
  const { key, direction } = withoutDirection(item.orderBy);
  const target = selectedBy(key, selected);
  // Any other expression of the select list has its current value there.
  if (target && !referenceIn(target)) return item;
  const sorted = visitKey(target ?? key, place, sortKey);
  return sorted === (target ?? key) ? item : { ...item, orderBy: raw(['', direction], sorted) };
}

function withoutDirection(node: OperationNode): { key: OperationNode; direction: string } {
  const last = is(node, 'RawNode') ? (node.sqlFragments.at(-1) as string) : '';
  const direction = DIRECTION.exec(last)?.[0];
  if (!direction || !is(node, 'RawNode')) return { key: node, direction: '' };
  const fragments = [...node.sqlFragments.slice(0, -1), last.slice(0, -direction.length)];
  return { key: raw(fragments, ...node.parameters), direction };
}

/** The expression behind a key that is a name of the select list, or a position in it. */
function selectedBy(key: OperationNode, selected: readonly Selected[]): OperationNode | undefined {
  const node = unwrap(key);
  const isPosition = is(node, 'ValueNode') && node.immediate;
  const position = isPosition ? node.value : is(node, 'RawNode') ? node.sqlFragments.join('?') : undefined;
  const { table, name = '' } = referenceIn(node) ?? {};
  const found = selected[Number(position) - 1] ?? selected.find(({ row }) => !table && outputNamed(row, name));
  if (!found?.source) return found && expressionOf(found.selection);
  return found.source.name && name ? reference(found.source.name, name) : undefined;
}

function expressionOf({ selection }: SelectionNode): OperationNode {
  return is(selection, 'AliasNode') ? selection.node : selection;
}

function visitQuery(query: Query, outer: Place): Query {
  const scopes = scopesOf(query, outer.scope);
  const at = (scope: Scope): Place => ({ ...outer, scope, needsCurrent: false, union: undefined });
  const inside = at(scopes.inside);
  const visitPart = (node: OperationNode, key: string): OperationNode => {
    const sourceScope = scopes.ofSources.get(node);
    if (sourceScope) return visit(node, at(sourceScope));
    if (holdsSources(node)) return mapChildren(node, visitPart);
    if (key !== 'with') return visit(node, key === 'values' ? at(scopes.around) : inside);
    let index = 0;
    return mapChildren(node, (cte) => visit(cte, at(scopes.ofCtes[index++] as Scope)));
  };
  if (!is(query, 'SelectQueryNode')) return mapChildren(query, visitPart);

  const selected = selectedRows(query, scopes.inside);
  const groupKey = (key: OperationNode): OperationNode => {
    const target = aliasedColumn(shapeOf(key, scopes.inside)) ? undefined : selectedBy(key, selected);
    return target && aliasedColumn(shapeOf(target, scopes.inside)) && referenceIn(target) ? target : key;
  };
  const keys = query.groupBy?.items.map(({ groupBy }) => groupKey(groupBy)) ?? [];
  const groupedBy = keys.flatMap((key) => {
    const found = aliasedColumn(shapeOf(key, scopes.inside)) && referenceIn(key);
    return found ? [{ source: sourceWith(scopes.inside, found), name: fold(found.name) }] : [];
  });
  const grouped: Place = { ...inside, needsCurrent: true, groupedBy: [...outer.groupedBy, ...groupedBy] };
  const isDistinct = query.frontModifiers?.some(({ modifier }) => modifier === 'Distinct');
  const union = unionOf(query, selected, inside) ?? outer.union;
  const hasSubtotals = keys.some((key) => /\b(rollup|cube|sets)\b/i.test(textOf(key)));

  const rewritten = mapChildren(query, (node, key) => {
    if (key === 'selections') return node;
    if (key === 'groupBy') {
      return mapChildren(node, (item) => mapChildren(item, (each) => visitKey(groupKey(each), inside)));
    }
    if (key === 'distinctOn') return visitKey(groupKey(node), grouped);
    if (key === 'having') return visit(node, grouped);
    if (key === 'setOperations') return visit(node, { ...at(scopes.around), union });
    if (key !== 'orderBy') return visitPart(node, key);
    if (query.setOperations) return node;
    if (isDistinct) checkSortedDistinct(query, selected, inside);
    return mapChildren(node, (item) => visitOrder(item as OrderByItemNode, selected, grouped));
  });
  const rows = isDistinct ? 'compares' : (union ?? (hasSubtotals ? 'sorts' : undefined));
  const lists = selected.map((each) => visitSelected(each, selected, grouped, rows));
  if (lists.every((list) => list === undefined)) return rewritten;
  const selections = selected.flatMap(({ selection, source }, index) => {
    if (lists[index]) return lists[index];
    // A bare `*` is one entry for each source.
    return is(selection.selection, 'SelectAllNode') && source?.name ? selectionOf(reference(source.name)) : selection;
  });
  return { ...rewritten, selections };
}

function textOf(node: OperationNode): string {
  return is(node, 'RawNode') ? node.sqlFragments.join('?') : (functionIn(node)?.name ?? '');
}

/** A union is sorted by the names of its columns, so each side has to select the current values. */
function unionOf(query: SelectQueryNode, selected: readonly Selected[], { scope }: Place): Place['union'] {
  if (!query.setOperations) return undefined;
  for (const { orderBy } of query.orderBy?.items ?? []) {
    const { key } = withoutDirection(orderBy);
    const column = aliasedColumn(shapeOf(selectedBy(key, selected) ?? key, scope));
    if (column && (column.holds !== 'case' || selected.some(({ source }) => source?.row.isOpen))) {
      refuse(column, 'the union selects it as it is stored', 'Put the union in a subquery, and sort that');
    }
  }
  if (query.setOperations.some(({ operator, all }) => operator !== 'union' || !all)) return 'compares';
  return query.orderBy && 'sorts';
}

/** A server sorts distinct rows only by what is selected, and then the sort key is not. */
function checkSortedDistinct(query: SelectQueryNode, selected: readonly Selected[], { scope, dialect }: Place): void {
  for (const { orderBy } of dialect === 'sqlite' ? [] : (query.orderBy?.items ?? [])) {
    const { key } = withoutDirection(orderBy);
    const target = selectedBy(key, selected) ?? key;
    const column = referenceIn(target) && aliasedColumn(shapeOf(target, scope));
    const isStarred = selected.some(({ source }) => source?.row.isOpen);
    if (column && (dialect === 'postgres' ? isStarred : !isStarred && column.codec.storage === 'native')) {
      refuse(column, 'the server cannot sort these distinct rows', 'Put them in a subquery, and sort that');
    }
  }
}

/** Gives what to select in place of an entry, or nothing if it stays. `rows` says what the server does with the rows. */
function visitSelected(
  { selection, source, row }: Selected,
  all: readonly Selected[],
  place: Place,
  rows: Place['union'],
): SelectionNode[] | undefined {
  // The whole row of a table has that table's key, which tells it from the others under any spelling.
  const use = rows === 'compares' && all.some((each) => each.source?.row.isOpen) ? undefined : rows;
  const visitExpression = (node: OperationNode): OperationNode => {
    if (use === 'compares' && !is(unwrap(node), 'RawNode')) return visitKey(node, place);
    return referenceIn(node) ? visitColumn(node, { ...place, needsCurrent: use !== undefined }) : visit(node, place);
  };
  if (source) {
    const table = source.name;
    if (row.isOpen || !table) return undefined;
    const columns = row.outputs.map(({ name }) => reference(table, name));
    const current = columns.map(visitExpression);
    if (current.every((node, index) => node === columns[index])) return undefined;
    return row.outputs.map(({ name }, index) => selectionOf(current[index] as OperationNode, name));
  }
  const expression = expressionOf(selection);
  const current = visitExpression(expression);
  if (current === expression) return undefined;
  const given = selection.selection;
  if (is(given, 'AliasNode')) return [{ ...selection, selection: { ...given, node: current } }];
  return [selectionOf(current, referenceIn(expression)?.name)];
}

function refuse({ key }: Column, reason: string, advice: string): never {
  throw new TypeError(
    `Cannot sort or group by ${key} here while it has aliases: ${reason}, so two spellings of one case would count as two. ${advice}, or finish the rename and remove the aliases.`,
  );
}
