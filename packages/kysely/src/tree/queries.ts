// What a query reads from, and which columns it gives.

import type { CommonTableExpressionNode, OperationNode, SelectionNode, TableNode } from 'kysely';
import type { Catalogue, ListedColumn } from './catalogue.ts';
import { shapeOf } from './expressions.ts';
import { fold, named } from './names.ts';
import { is, isQuery, type Query, referenceIn, selectionsOf, tableNamed, unwrap, wordsIn } from './nodes.ts';
import { findSource, likelyTableOf, resolve, type Scope, type Source, within } from './scope.ts';
import { eitherRow, fixed, hasEnums, type Output, PLAIN, type Row, type Shape, UNKNOWN_ROW, unclear } from './shape.ts';

export interface QueryScopes {
  /** For the body of each CTE, in order. */
  readonly ofCtes: readonly Scope[];
  /** With the CTEs, but without the query's own tables: for the other sides of a union, and for `insert … select`. */
  readonly around: Scope;
  /** For each entry of `from` and of the joins, in order. */
  readonly ofSources: ReadonlyMap<OperationNode, Scope>;
  readonly inside: Scope;
}

export function scopesOf(query: Query, outer: Scope): QueryScopes {
  const ofCtes: Scope[] = [];
  let around = outer;
  for (const cte of query.with?.expressions ?? []) {
    const before = around;
    const row = lazyRowOf(cte, () => (query.with?.recursive ? around : before));
    around = { ...around, ctes: [...around.ctes, { name: cte.name.table.table.identifier.name, row }] };
    ofCtes.push(before);
  }
  if (query.with?.recursive) ofCtes.fill(around);

  const sources: Source[] = [];
  const ofSources = new Map<OperationNode, Scope>();
  const add = (node: OperationNode, scope: Scope): void => {
    ofSources.set(node, scope);
    sources.push(sourceOf(node, scope));
  };
  for (const table of tablesOf(query)) if (table) add(table, around);
  for (const { table, joinType } of ('joins' in query && query.joins) || []) {
    add(table, /Lateral|Apply/.test(joinType) ? within(around, [...sources]) : around);
  }
  const target = is(query, 'InsertQueryNode') && query.onConflict && sources[0];
  const excluded = target ? within(around, [{ name: tableNamed('excluded'), row: target.row }]) : around;
  return { ofCtes, around, ofSources, inside: within(excluded, sources) };
}

/** Whether the node's children, or theirs, are entries of `from` and of the joins. */
export function holdsSources({ kind }: OperationNode): boolean {
  return kind === 'FromNode' || kind === 'UsingNode' || kind === 'JoinNode' || kind === 'ListNode';
}

/** What a query names before its joins. */
function tablesOf(query: Query): readonly (OperationNode | undefined)[] {
  if (is(query, 'SelectQueryNode')) return query.from?.froms ?? [];
  if (is(query, 'InsertQueryNode')) return [query.into];
  if (is(query, 'MergeQueryNode')) return [query.into, query.using?.table];
  if (is(query, 'DeleteQueryNode')) return [...query.from.froms, ...(query.using?.tables ?? [])];
  return [...(is(query.table, 'ListNode') ? query.table.items : [query.table]), ...(query.from?.froms ?? [])];
}

function lazyRowOf({ name, expression }: CommonTableExpressionNode, scope: () => Scope): () => Row {
  let row: Row | undefined;
  const read = (node: OperationNode): Row =>
    renamed(
      rowOf(node, scope()),
      name.columns?.map((c) => c.column.name),
    );
  return () => {
    if (row) return row;
    // A recursive CTE reads itself, and its first part says what it holds.
    row = UNKNOWN_ROW;
    const body = unwrap(expression);
    if (is(body, 'SelectQueryNode') && body.setOperations) row = read({ ...body, setOperations: undefined } as Query);
    row = read(body);
    return row;
  };
}

function renamed(row: Row, names: readonly string[] | undefined): Row {
  if (!names) return row;
  const hidden = unclear('a list of column names hides what selectAll() gives. Select each column by name.');
  const shapeAt = (index: number): Shape => {
    if (!row.isOpen) return row.outputs[index]?.shape ?? PLAIN;
    return hasEnums({ kind: 'object', row }) ? hidden : PLAIN;
  };
  const outputs = names.map((name, index) => ({ name, shape: shapeAt(index) }));
  return { outputs: [...outputs, ...(row.isOpen ? [] : row.outputs.slice(names.length))], isOpen: false };
}

export function sourceOf(node: OperationNode, scope: Scope): Source {
  const inner = unwrap(is(node, 'AliasNode') ? node.node : node);
  const alias = is(node, 'AliasNode') ? wordsIn(node.alias)[0] : undefined;
  const name = alias === undefined ? (is(inner, 'TableNode') ? inner : undefined) : tableNamed(alias);
  return { name, row: fixed(rowOf(inner, scope)) };
}

/** Only listed tables are kept, so their number is bounded. */
const listedRows = new WeakMap<Catalogue, Map<string, Row>>();

function tableRow(node: TableNode, { catalogue, ctes }: Scope): Row {
  const { schema, identifier } = node.table;
  if (schema) return listedRow(node, catalogue);
  const cte = ctes.length > 0 && named(ctes, identifier.name, ({ name }) => name).at(-1);
  if (cte) return cte.row();
  const known = listedRows.get(catalogue)?.get(identifier.name);
  if (known) return known;
  const row = listedRow(node, catalogue);
  if (row.outputs.length > 0)
    listedRows.set(catalogue, (listedRows.get(catalogue) ?? new Map()).set(identifier.name, row));
  return row;
}

function listedRow({ table: { schema, identifier } }: TableNode, catalogue: Catalogue): Row {
  const columns = catalogue.columnsOf(identifier.name, schema?.name);
  const shapeOfColumn = (column: ListedColumn): Shape =>
    column.schema || catalogue.covers(schema?.name)
      ? { kind: 'column', column }
      : unclear(
          `the column map has ${column.key}, but the query names the schema "${schema?.name}". Put the schema in the key, or give enumPlugin the option coversSchema.`,
        );
  if (columns.length > 0 || schema) return implied(columns, shapeOfColumn);
  return implied(catalogue.columnsOfAny(identifier.name), ({ key }) =>
    unclear(`the column map has ${key}, but the query names no schema. Name it in both, or in neither.`),
  );
}

function implied(columns: readonly ListedColumn[], shapeOf: (column: ListedColumn) => Shape): Row {
  return {
    outputs: columns.map((each) => ({ name: each.column, shape: shapeOf(each), isImplied: true })),
    isOpen: true,
  };
}

/** The columns of a table, of a query, or of raw SQL that stands for one. */
export function rowOf(given: OperationNode, outer: Scope): Row {
  const node = unwrap(given);
  if (is(node, 'TableNode')) return tableRow(node, outer);
  if (!isQuery(node)) {
    const mentioned = [...new Set(wordsIn(node))].flatMap((word) => outer.catalogue.columnsOfAny(word));
    return implied(mentioned, ({ key }) =>
      unclear(
        `it comes from raw SQL, where it may be ${key}. Build that part with Kysely, or rename the column in it.`,
      ),
    );
  }
  const { inside, around } = scopesOf(node, outer);
  return unionRow(node, joinRows(selectedRows(node, inside)), around);
}

function unionRow(query: Query, own: Row, around: Scope): Row {
  const others = is(query, 'SelectQueryNode') ? (query.setOperations ?? []) : [];
  return others.reduce((row, { expression }) => eitherRow(row, rowOf(expression, around)), own);
}

/** What one entry of a select list gives, where a bare `*` is one entry for each source. */
export interface Selected {
  readonly row: Row;
  readonly selection: SelectionNode;
  /** For a `*`. */
  readonly source?: Source | undefined;
}

export function selectedRows(query: Query, scope: Scope): Selected[] {
  const selected: Selected[] = [];
  for (const selection of selectionsOf(query)) {
    if (!is(selection.selection, 'SelectAllNode')) selected.push(selectedEntry(selection, scope));
    else for (const source of scope.sources) selected.push({ row: source.row, selection, source });
  }
  return selected;
}

function selectedEntry(selection: SelectionNode, scope: Scope): Selected {
  const node = selection.selection;
  if (is(node, 'ReferenceNode') && is(node.column, 'SelectAllNode') && node.table) {
    const source = findSource(scope, node.table.table.identifier.name, node.table.table.schema?.name);
    return { row: source?.row ?? UNKNOWN_ROW, selection, source };
  }
  const name = referenceIn(is(node, 'AliasNode') ? node.alias : node)?.name;
  if (name === undefined) return { row: UNKNOWN_ROW, selection };
  const shape = selectedShape(is(node, 'AliasNode') ? node.node : node, name, scope);
  return { row: { outputs: [{ name, shape }], isOpen: false }, selection };
}

function selectedShape(node: OperationNode, name: string, scope: Scope): Shape {
  const reference = referenceIn(node);
  // The rewrite puts that table before the name, so the server refuses the query if the guess is wrong.
  if (reference && likelyTableOf(scope, reference)) return PLAIN;
  const shape = shapeOf(node, scope);
  if (shape.kind !== 'plain' || reference || !is(unwrap(node), 'RawNode')) return shape;
  // Raw SQL that reads an enum column and takes its name is almost surely typed as that column.
  const namesake = resolve({ ...scope, parent: undefined }, { name });
  if (namesake.kind !== 'column' || !wordsIn(node).some((word) => fold(word) === fold(name))) return shape;
  return unclear(
    `it is raw SQL under the name of ${namesake.column.key}. Build it with Kysely's expressions to get cases, or give it another name to get stored values.`,
  );
}

/** Whether a `*` of another table could give a column of the same name. An alias is taken to be unique. */
export function isContested(selected: readonly Selected[], index: number, among: 'later' | 'all'): boolean {
  const { selection, row } = selected[index] as Selected;
  if (is(selection.selection, 'AliasNode')) return false;
  const isRival = (other: Selected, at: number): boolean =>
    (among === 'all' ? at !== index : at > index) &&
    other.row.isOpen &&
    !row.outputs.every(({ name, shape }) => !hasEnums(shape) || named(other.row.outputs, name, (o) => o.name).length);
  return selected.some(isRival);
}

function joinRows(selected: readonly Selected[]): Row {
  const outputs = selected.flatMap(({ row }, index) =>
    isContested(selected, index, 'all') ? row.outputs.map(contested) : row.outputs,
  );
  return { outputs, isOpen: selected.some(({ row }) => row.isOpen) };
}

export function contested(output: Output): Output {
  if (!hasEnums(output.shape)) return output;
  const reason = `selectAll() covers another table, which may have a column "${output.name}" too. Select that table's columns by name.`;
  return { ...output, shape: unclear(reason) };
}
