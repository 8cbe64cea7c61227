import type * as kysely from 'kysely';
import type { OperationNode } from 'kysely';

export type Query =
  | kysely.SelectQueryNode
  | kysely.InsertQueryNode
  | kysely.UpdateQueryNode
  | kysely.DeleteQueryNode
  | kysely.MergeQueryNode;

type Node =
  | Query
  | kysely.AggregateFunctionNode
  | kysely.AliasNode
  | kysely.AlterColumnNode
  | kysely.AlterTableNode
  | kysely.BinaryOperationNode
  | kysely.AndNode
  | kysely.CaseNode
  | kysely.CastNode
  | kysely.ColumnDefinitionNode
  | kysely.ColumnNode
  | kysely.ColumnUpdateNode
  | kysely.CreateIndexNode
  | kysely.CreateTableNode
  | kysely.FunctionNode
  | kysely.IdentifierNode
  | kysely.JSONOperatorChainNode
  | kysely.JSONPathNode
  | kysely.JSONReferenceNode
  | kysely.ListNode
  | kysely.OnConflictNode
  | kysely.OperatorNode
  | kysely.OrderByItemNode
  | kysely.ParensNode
  | kysely.PrimitiveValueListNode
  | kysely.RawNode
  | kysely.ReferenceNode
  | kysely.SelectAllNode
  | kysely.SelectionNode
  | kysely.TableNode
  | kysely.TupleNode
  | kysely.ValueListNode
  | kysely.ValueNode
  | kysely.ValuesNode;

export function is<Kind extends Node['kind']>(
  node: OperationNode | undefined,
  kind: Kind,
): node is Extract<Node, { kind: Kind }> {
  return node?.kind === kind;
}

export function isQuery(node: OperationNode): node is Query {
  return node.kind.endsWith('QueryNode');
}

function isNode(candidate: unknown): candidate is OperationNode {
  return typeof candidate === 'object' && candidate !== null && 'kind' in candidate;
}

/** Copies a node only if a child changes. It knows no kinds but those that hold users' values, so none is skipped. */
export function mapChildren<N extends OperationNode>(
  node: N,
  map: (child: OperationNode, key: string) => OperationNode,
): N {
  if (node.kind === 'ValueNode' || node.kind === 'PrimitiveValueListNode') return node;
  let copy = node;
  for (const key in node) {
    const child: unknown = node[key];
    if (Array.isArray(child)) {
      let items: unknown[] | undefined;
      for (let index = 0; index < child.length; index++) {
        const mapped: unknown = isNode(child[index]) ? map(child[index], key) : child[index];
        if (mapped === child[index]) continue;
        items ??= [...child];
        items[index] = mapped;
      }
      if (items) copy = { ...copy, [key]: items };
    } else if (isNode(child)) {
      const mapped = map(child, key);
      if (mapped !== child) copy = { ...copy, [key]: mapped };
    }
  }
  return copy;
}

export function descendantsOf(node: OperationNode, found: OperationNode[] = []): OperationNode[] {
  found.push(node);
  mapChildren(node, (child) => {
    descendantsOf(child, found);
    return child;
  });
  return found;
}

/** Every identifier in a node, and every word of its raw SQL. */
export function wordsIn(node: OperationNode): string[] {
  return descendantsOf(node).flatMap((each) => {
    if (is(each, 'IdentifierNode')) return [each.name];
    return is(each, 'RawNode') ? (each.sqlFragments.join(' ').match(/[\p{L}\p{N}_$]+/gu) ?? []) : [];
  });
}

/** The child of parentheses, or of a raw node that adds nothing, as `sql.ref` and `sql.lit` make. */
export function wrappedBy(node: OperationNode): OperationNode | undefined {
  if (is(node, 'ParensNode')) return node.node;
  if (!is(node, 'RawNode') || node.parameters.length !== 1) return undefined;
  return /^\s*(\(\s*\))?\s*$/.test(node.sqlFragments.join('')) ? node.parameters[0] : undefined;
}

export function unwrap(node: OperationNode): OperationNode {
  const inner = wrappedBy(node);
  return inner ? unwrap(inner) : node;
}

export interface Reference {
  readonly schema?: string | undefined;
  readonly table?: string | undefined;
  readonly name: string;
}

/** Reads a column's name, also from `sql.id` and from raw SQL that is nothing else. */
export function referenceIn(given: OperationNode): Reference | undefined {
  const node = unwrap(given);
  if (is(node, 'ColumnNode')) return { name: node.column.name };
  if (is(node, 'IdentifierNode')) return { name: node.name };
  if (is(node, 'ReferenceNode') && is(node.column, 'ColumnNode')) {
    const table = node.table?.table;
    return { schema: table?.schema?.name, table: table?.identifier.name, name: node.column.column.name };
  }
  if (!is(node, 'RawNode') || !node.parameters.every((part) => is(part, 'IdentifierNode'))) return undefined;
  const names = node.parameters as readonly kysely.IdentifierNode[];
  const text = node.sqlFragments.map((fragment, index) => fragment + (names[index]?.name ?? '')).join('');
  const parts = text.trim().replace(/["`]/g, '').split('.');
  if (parts.length > 3 || !parts.every((part) => /^[\p{L}_][\p{L}\p{N}_$]*$/u.test(part))) return undefined;
  return { schema: parts.at(-3), table: parts.at(-2), name: parts.at(-1) as string };
}

export function functionIn(node: OperationNode): { name: string; args: readonly OperationNode[] } | undefined {
  if (is(node, 'FunctionNode')) return { name: node.func.toLowerCase(), args: node.arguments };
  return is(node, 'AggregateFunctionNode') ? { name: node.func.toLowerCase(), args: node.aggregated } : undefined;
}

export function itemsOf(node: OperationNode): readonly OperationNode[] | undefined {
  if (is(node, 'PrimitiveValueListNode')) return node.values.map((each) => value(each));
  return is(node, 'ValueListNode') || is(node, 'TupleNode') ? node.values : undefined;
}

export function selectionsOf(query: Query): readonly kysely.SelectionNode[] {
  return (is(query, 'SelectQueryNode') ? query.selections : query.returning?.selections) ?? [];
}

export function withSelections(query: Query, selections: readonly kysely.SelectionNode[]): Query {
  if (is(query, 'SelectQueryNode')) return { ...query, selections };
  return query.returning ? { ...query, returning: { ...query.returning, selections } } : query;
}

export function value(given: unknown, immediate?: boolean): kysely.ValueNode {
  return immediate ? { kind: 'ValueNode', value: given, immediate } : { kind: 'ValueNode', value: given };
}

export function list(values: readonly OperationNode[]): kysely.ValueListNode {
  return { kind: 'ValueListNode', values };
}

export function binary(left: OperationNode, operator: string, right: OperationNode): kysely.BinaryOperationNode {
  const operatorNode = { kind: 'OperatorNode', operator } as kysely.OperatorNode;
  return { kind: 'BinaryOperationNode', leftOperand: left, operator: operatorNode, rightOperand: right };
}

export function raw(sqlFragments: readonly string[], ...parameters: OperationNode[]): kysely.RawNode {
  return { kind: 'RawNode', sqlFragments, parameters };
}

/** A template tag that nests nodes and binds everything else. */
export function sqlTag(immediate?: boolean): (strings: readonly string[], ...parts: unknown[]) => OperationNode {
  return (strings, ...parts) => raw(strings, ...parts.map((part) => (isNode(part) ? part : value(part, immediate))));
}

export function joined(conditions: readonly OperationNode[], word: 'and' | 'or'): OperationNode {
  if (conditions.length === 1) return conditions[0] as OperationNode;
  return raw(['(', ...conditions.slice(1).map(() => ` ${word} `), ')'], ...conditions);
}

export function not(condition: OperationNode): OperationNode {
  return raw(['(not (', '))'], condition);
}

function identifier(name: string): kysely.IdentifierNode {
  return { kind: 'IdentifierNode', name };
}

/** A reference to a table's column, or without a name to all of them. */
export function reference(table: kysely.TableNode, name?: string): kysely.ReferenceNode {
  const column = name === undefined ? { kind: 'SelectAllNode' } : { kind: 'ColumnNode', column: identifier(name) };
  return { kind: 'ReferenceNode', table, column } as kysely.ReferenceNode;
}

export function tableNamed(name: string): kysely.TableNode {
  return { kind: 'TableNode', table: { kind: 'SchemableIdentifierNode', identifier: identifier(name) } };
}

export function selectionOf(node: OperationNode, alias?: string): kysely.SelectionNode {
  const selection = alias === undefined ? node : { kind: 'AliasNode', node, alias: identifier(alias) };
  return { kind: 'SelectionNode', selection } as kysely.SelectionNode;
}
