import type { Counterpart } from '../model/link.ts';
import { linkCopied, linkFilled } from './links.ts';
import { type BoundSource, columnOf, namedQuery, type Relation, type Scope, sourceNamed } from './scope.ts';
import { addUse, choose, explain, type Results, type Trace } from './trace.ts';
import { compareValues } from './trace-comparison.ts';
import { addSortKey, assignVariable, store, storeIn, traceExpression } from './trace-expression.ts';
import { bare, type Expression, type Item, type Query, type Select, type Source } from './tree.ts';
import { eitherOf, OTHER_COLUMN, rowFrom, UNKNOWN, type Value, withCarried } from './value.ts';

/** Notes each use of a tracked column in a query or a statement, and gives its results. */
export function traceQuery(trace: Trace, query: Query, outer: Scope): Results {
  const named = new Map<string, Relation>();
  const scope: Scope = { sources: [], named, outer };
  for (const { name, columns, query: inner } of query.named) {
    // A recursive query reads what its first branch gives. That is traced ahead, and its uses are left for the whole.
    const [first, ...others] = inner.branches;
    if (first && others.some(({ sources }) => sources.some((source) => nameOf(trace, source) === trace.fold(name)))) {
      const ahead = traceQuery({ ...trace, uses: [], links: [] }, { ...inner, branches: [first], orderBy: [] }, scope);
      named.set(trace.fold(name), relationOf(trace, ahead, columns));
    }
    named.set(trace.fold(name), relationOf(trace, traceQuery(trace, inner, scope), columns));
  }

  const branches = query.branches.map((select) => traceSelect(trace, select, scope));
  const results = combine(trace, query, branches);
  for (const [at, key] of query.orderBy.entries()) {
    const value = resultNamedBy(trace, key, results) ?? traceExpression(trace, key, branches.at(-1)?.scope ?? scope);
    addSortKey(trace, key, value, at < query.sortingKeys);
  }
  return results;
}

function nameOf(trace: Trace, { from }: Source): string | undefined {
  return from.type === 'name' ? trace.fold(from.path.at(-1) as string) : undefined;
}

/** ORDER BY takes a result's number or name before a table's column. */
function resultNamedBy(trace: Trace, key: Expression, { columns, hasStar }: Results): Value | undefined {
  if (key.type === 'literal' && key.isNumber) {
    return hasStar ? rowFrom(columns.map(({ value }) => value)) : columns[Number(key.text) - 1]?.value;
  }
  const name = key.type === 'name' && key.path.length === 1 ? trace.fold(key.path[0] as string) : undefined;
  return name === undefined ? undefined : columns.find((column) => column.name === name)?.value;
}

/** The results as a table, under other names where a list gives them. After a `*`, any name may be any result. */
export function relationOf(trace: Trace, { columns, hasStar }: Results, names?: readonly string[]): Relation {
  const carrying = columns.flatMap(({ value }) => (value.carries.length > 0 ? [value] : []));
  const any = withCarried(eitherOf(carrying), { isCertain: false });
  const renamed = (names ?? []).map((name, at) => ({
    name: trace.fold(name),
    value: hasStar ? any : (columns[at]?.value ?? UNKNOWN),
  }));
  const rest = hasStar ? columns : columns.slice(renamed.length);
  return new Map(
    [...rest, ...renamed].flatMap(({ name, value }) =>
      name !== undefined && value.carries.length > 0 ? [[name, { ...value, constants: [] }]] : [],
    ),
  );
}

function combine(trace: Trace, query: Query, branches: readonly Results[]): Results {
  const [first = { columns: [], hasStar: false }, ...others] = branches;
  if (others.length === 0) return first;
  const hasStar = branches.some((branch) => branch.hasStar);
  const places = hasStar ? branches.flatMap(({ columns }) => columns) : first.columns;
  const columns = places.map(({ name }, at) => {
    const values = branches.map((branch) => {
      const column = hasStar ? branch.columns.find((each) => each.name === name) : branch.columns[at];
      return column?.value ?? UNKNOWN;
    });
    const value = choose(trace, values);
    const span = query.branches[0]?.items[0]?.value ?? { start: 0, end: 0 };
    for (const carried of query.comparesBranches ? value.carries : []) {
      if (!carried.isCertain || value.carries.length > 1) addUse(trace, 'unknown', carried, span);
    }
    return { name, value };
  });
  return { columns, hasStar };
}

function traceSelect(trace: Trace, select: Select, outer: Scope): Results & { readonly scope: Scope } {
  const sources: BoundSource[] = [];
  for (const source of select.sources) {
    const bound = bind(trace, source, { sources, outer });
    traceJoin(trace, source, bound, sources);
    sources.push(bound);
  }
  const [table] = sources;
  if (select.insert && table) {
    traceInsert(trace, table, select.insert, outer);
    sources.push({ ...table, name: 'excluded', origin: `${table.origin} excluded`, needsQualifier: true });
  }

  const columns = select.items.flatMap((item) => traceItem(trace, item, { sources, outer }));
  const results = { columns, hasStar: select.items.some(isStar) };
  const scope: Scope = { sources, outer, results: relationOf(trace, results) };
  for (const condition of select.conditions) traceExpression(trace, condition, scope);
  for (const assignment of select.assignments) {
    const [name = '', qualifier] = assignment.target.path.map(trace.fold).reverse();
    const targets = qualifier === undefined ? sources : [sourceNamed(scope, qualifier) ?? []].flat();
    const firstUse = trace.uses.length;
    storeIn(trace, targets, name, traceExpression(trace, assignment.value, scope), firstUse);
  }
  for (const [at, variable] of select.into.entries()) {
    const value = results.hasStar ? UNKNOWN : (columns[at]?.value ?? UNKNOWN);
    const source = variable.path.length > 1 ? sourceNamed(scope, trace.fold(variable.path[0] as string)) : undefined;
    if (source) storeIn(trace, [source], trace.fold(variable.path[1] as string), value);
    else assignVariable(trace, variable, value);
  }
  return { ...results, scope };
}

function bind(trace: Trace, source: Source, scope: Scope): BoundSource {
  const { from, alias, columns } = source;
  const name = alias === undefined ? nameOf(trace, source) : trace.fold(alias);
  const origin = String(source.start);
  if (from.type === 'query') {
    return { name, origin, relation: relationOf(trace, traceQuery(trace, from.query, scope), columns) };
  }
  if (from.type !== 'name') {
    // A function's one result goes by the name of the source too.
    const value = traceExpression(trace, from, scope);
    const own = from.type === 'call' ? trace.fold(from.path.at(-1) as string) : undefined;
    const result = relationOf(trace, { columns: [{ name: name ?? own, value }], hasStar: false }, columns);
    const rows = from.type === 'call' ? trace.relationNamed([...from.path.slice(0, -1), `${from.path.at(-1)}()`]) : [];
    const unsure = Array.from(rows, ([column, each]) => [column, withCarried(each, { isCertain: false })] as const);
    return { name, origin, relation: new Map([...unsure, ...result]) };
  }
  const defined = from.path.length === 1 ? namedQuery(scope, trace.fold(from.path[0] as string)) : undefined;
  const relation = defined ?? trace.relationNamed(from.path);
  const all = { columns: [...relation].map(([column, value]) => ({ name: column, value })), hasStar: true };
  return {
    name,
    origin,
    table: defined ? undefined : trace.written(from.path),
    relation: columns ? relationOf(trace, all, columns) : relation,
  };
}

/** USING and NATURAL compare columns that the SQL does not set side by side. */
function traceJoin(trace: Trace, source: Source, right: BoundSource, earlier: readonly BoundSource[]): void {
  const { using } = source;
  if (!using) return;
  const tracked = [right, ...earlier].flatMap(({ relation }) => [...relation.keys()]);
  for (const name of new Set(using === 'natural' ? tracked : using.map(trace.fold))) {
    const left = earlier.flatMap((each) => columnOf(each, name) ?? [])[0] ?? otherColumnIn(earlier, name);
    const own = columnOf(right, name) ?? otherColumnIn([right], name);
    compareValues(trace, source, left, [source.from, own]);
    compareValues(trace, source, own, [source.from, left]);
  }
}

function otherColumnIn(sources: readonly BoundSource[], column: string): Value {
  const tables = sources.flatMap(({ table }) => table ?? []);
  return { ...OTHER_COLUMN, counterparts: [{ kind: 'column', tables, column }] };
}

function isStar({ value }: Item): boolean {
  return value.type === 'name' && value.path.at(-1) === '*';
}

function traceItem(trace: Trace, item: Item, scope: Scope): Results['columns'] {
  const inner = bare(item.value);
  if (inner.type === 'name' && isStar(item)) {
    const qualifier = inner.path.at(-2);
    const sources = qualifier === undefined ? scope.sources : [sourceNamed(scope, trace.fold(qualifier)) ?? []].flat();
    return sources.flatMap((source) =>
      [...source.relation.keys()].map((name) => ({ name, value: columnOf(source, name) as Value })),
    );
  }
  const name = item.alias ?? (inner.type === 'name' || inner.type === 'call' ? inner.path.at(-1) : undefined);
  return [{ name: name === undefined ? name : trace.fold(name), value: traceExpression(trace, item.value, scope) }];
}

function traceInsert(trace: Trace, table: BoundSource, insert: NonNullable<Select['insert']>, scope: Scope): void {
  const rows = traceQuery(trace, insert.rows, scope);
  const tables = table.table ? [table.table] : [];
  for (const [at, { name: given, value }] of rows.columns.entries()) {
    const name = rows.hasStar ? undefined : insert.columns?.[at];
    if (name !== undefined) {
      storeIn(trace, [table], trace.fold(name), value);
      continue;
    }
    // After a `*` the places are not known, but a table that takes whole rows usually has the same names.
    const column = rows.hasStar ? given : at;
    if (column !== undefined) linkCopied(trace, value, { kind: 'column', tables, column });
    if (table.relation.size === 0) explain(trace, value.constants);
    // Without a list of columns any value may go to any, and a number is far likelier a key than a position.
    for (const own of table.relation.values()) {
      store(trace, withCarried(own, { isCertain: false, asText: true }), value);
      if (!rows.hasStar) linkFilled(trace, own, value, at);
    }
  }
  if (rows.hasStar) linkWholeRows(trace, table, insert.rows);
}

/** For `INSERT INTO orders SELECT * FROM imported`. */
function linkWholeRows(trace: Trace, { relation }: BoundSource, { branches }: Query): void {
  const tables = branches.flatMap(({ sources }) =>
    sources.flatMap(({ from }) => (from.type === 'name' ? trace.written(from.path) : [])),
  );
  for (const [column, own] of tables.length > 0 ? relation : []) {
    const counterpart: Counterpart = { kind: 'column', tables, column };
    linkFilled(trace, own, { ...UNKNOWN, counterparts: [counterpart] });
  }
}
