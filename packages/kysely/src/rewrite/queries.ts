import type {
  ColumnUpdateNode,
  InsertQueryNode,
  OperationNode,
  SelectionNode,
  SelectQueryNode,
  WithNode,
} from 'kysely';
import { requireKnownNode } from '../internals.ts';
import { withoutAddedColumns } from '../results/added-columns.ts';
import { holdsCases, originOf } from '../tree/bound-values.ts';
import { shapeOf } from '../tree/expressions.ts';
import { named } from '../tree/names.ts';
import {
  is,
  isQuery,
  itemsOf,
  list,
  mapChildren,
  type Query,
  reference,
  referenceIn,
  selectionsOf,
  unwrap,
  withSelections,
  wrappedBy,
} from '../tree/nodes.ts';
import { holdsSources, type QueryScopes, rowOf, scopesOf } from '../tree/queries.ts';
import { likelyTableOf, resolve, type Scope, within } from '../tree/scope.ts';
import { hasEnums, PLAIN } from '../tree/shape.ts';
import { checkAlike } from './column-pairs.ts';
import { type Context, type Destination, rewrite, withScope } from './context.ts';
import { aliasedIn, store } from './values.ts';

/** `destinations` says where each selected column goes, if the query is part of another. */
export function rewriteQuery(given: Query, context: Context, destinations?: readonly Destination[]): Query {
  const query = withoutAddedColumns(given);
  requireKnownNode(query);
  const scopes = scopesOf(query, context.scope);
  const at = (scope: Scope): Context => withScope(context, scope);
  const inside = at(scopes.inside);
  const isUnion = is(query, 'SelectQueryNode') && query.setOperations !== undefined;
  const selected = destinations ?? (isUnion ? destinationsOfUnion(query, context.scope) : undefined);

  const rewritePart = (node: OperationNode, key: string): OperationNode => {
    const sourceScope = scopes.ofSources.get(node);
    if (sourceScope) return rewrite(node, at(sourceScope));
    if (holdsSources(node)) return mapChildren(node, rewritePart);
    if (key === 'selections' || key === 'returning') return node;
    if (key === 'with') return rewriteCtes(node as WithNode, scopes, context);
    if (key === 'setOperations') return mapChildren(node, (side) => rewriteRows(side, at(scopes.around), selected));
    if (key === 'values' && is(query, 'InsertQueryNode'))
      return rewriteInserted(query, scopes.inside, at(scopes.around));
    if (key === 'whens') return mapChildren(node, (part) => rewriteMergePart(part, inside));
    if (key === 'having') return rewrite(node, at(withSelectedNames(query, scopes)));
    // Beside a `from`, only the first table can be set. MySQL's joins can set any.
    if (is(node, 'ColumnUpdateNode')) return rewriteUpdate(node, inside, 'from' in query && query.from ? 1 : undefined);
    return rewrite(node, inside);
  };
  const before = selectionsOf(query);
  const selections = before.map((each, index) => rewriteSelection(each, inside, selected?.[index]));
  const rewritten = mapChildren(query, rewritePart);
  return selections.some((each, index) => each !== before[index]) ? withSelections(rewritten, selections) : rewritten;
}

function destinationsOfUnion(query: SelectQueryNode, scope: Scope): Destination[] | undefined {
  const { outputs, isOpen } = rowOf(query, scope);
  return isOpen ? undefined : outputs.map(({ shape }) => ({ shape }));
}

function rewriteRows(node: OperationNode, context: Context, destinations?: readonly Destination[]): OperationNode {
  if (isQuery(node)) return rewriteQuery(node, context, destinations);
  return wrappedBy(node)
    ? mapChildren(node, (child) => rewriteRows(child, context, destinations))
    : rewrite(node, context);
}

function rewriteCtes(node: WithNode, { ofCtes }: QueryScopes, context: Context): WithNode {
  const expressions = node.expressions.map((cte, index) => ({
    ...cte,
    expression: rewrite(cte.expression, { ...context, scope: ofCtes[index] as Scope }),
  }));
  return { ...node, expressions };
}

function rewriteSelection(selection: SelectionNode, context: Context, destination?: Destination): SelectionNode {
  const rewriteSelected = (node: OperationNode): OperationNode => {
    const column = referenceIn(node);
    const table = column && likelyTableOf(context.scope, column);
    if (table) return reference(table, column.name);
    if ((column && !destination) || is(node, 'SelectAllNode')) return node;
    const shape = shapeOf(node, context.scope);
    if (destination) checkAlike(destination.shape, shape);
    return rewrite(node, context, destination ?? (hasEnums(shape) ? { shape } : undefined));
  };
  return mapChildren(selection, (node) =>
    is(node, 'AliasNode') ? ({ ...node, node: rewriteSelected(node.node) } as OperationNode) : rewriteSelected(node),
  );
}

/** MySQL and SQLite let `having` use the aliases of the select list. */
function withSelectedNames(query: Query, { inside }: QueryScopes): Scope {
  const outputs = selectionsOf(query).flatMap(({ selection }) => {
    if (!is(selection, 'AliasNode') || !is(selection.alias, 'IdentifierNode')) return [];
    return [{ name: selection.alias.name, shape: shapeOf(selection.node, inside) }];
  });
  return { ...inside, sources: [...inside.sources, { name: undefined, row: { outputs, isOpen: false } }] };
}

/** The actions of a MERGE name no table: they write to the first source, and read from both. */
function rewriteMergePart(node: OperationNode, context: Context): OperationNode {
  const target = within(context.scope, context.scope.sources.slice(0, 1));
  if (is(node, 'InsertQueryNode') && node.values) {
    return { ...node, values: rewriteInserted(node, target, context) } as OperationNode;
  }
  if (!is(node, 'UpdateQueryNode')) return rewrite(node, context);
  return { ...node, updates: node.updates?.map((update) => rewriteUpdate(update, context, 1)) } as OperationNode;
}

/** `targets` is the number of the scope's sources that can be written to, if not all. */
export function rewriteUpdate(update: ColumnUpdateNode, context: Context, targets?: number): ColumnUpdateNode {
  const { scope } = context;
  const shape = shapeOf(update.column, { ...scope, parent: undefined, sources: scope.sources.slice(0, targets) });
  checkAlike(shape, shapeOf(update.value, scope));
  return { ...update, value: rewrite(update.value, context, { shape }) };
}

const convertedRows = new WeakSet<OperationNode>();

function rewriteInserted(insert: InsertQueryNode, target: Scope, context: Context): OperationNode {
  const values = insert.values as OperationNode;
  const names = insert.columns?.map(({ column }) => column.name);
  const destinations = names?.map((name) => ({ shape: resolve({ ...target, parent: undefined }, { name }) }));
  if (!is(values, 'ValuesNode') || !names || !destinations) return rewriteRows(values, context, destinations);

  const columns = destinations.map(({ shape }) => (shape.kind === 'column' ? shape.column : undefined));
  const conflictNames = insert.onConflict?.columns?.map(({ column }) => column.name) ?? [];
  for (const [index, column] of columns.entries()) {
    if (!column?.codec.hasAliases || named(conflictNames, names[index] as string, String).length === 0) continue;
    for (const row of values.values) {
      const item = unwrap(itemsOf(row)?.[index] as OperationNode);
      const [aliased] = is(item, 'ValueNode') ? aliasedIn(column, originOf(item).value) : [];
      if (!aliased) continue;
      throw new TypeError(
        `Cannot upsert by ${column.key} while ${aliased.enumName}.${aliased.name} has aliases: a row under another spelling would not conflict. Update first, and insert if no row matched.`,
      );
    }
  }

  return mapChildren(values, (row) => {
    if (convertedRows.has(row)) return row;
    // The quick way, for the rows of a bulk insert.
    if (is(row, 'PrimitiveValueListNode') && !row.values.some((item, index) => !columns[index] && holdsCases(item))) {
      const stored = row.values.map((item, index) => (columns[index] ? store(columns[index], item) : item));
      const converted = { ...row, values: stored };
      convertedRows.add(converted);
      return converted;
    }
    const items = (itemsOf(row) ?? []).map((item, index) => {
      if (columns[index]) checkAlike(destinations[index]?.shape ?? PLAIN, shapeOf(item, context.scope));
      return rewrite(item, context, destinations[index]);
    });
    return list(items);
  });
}
