import type { OperationNode, TableNode } from 'kysely';
import type { Catalogue } from './catalogue.ts';
import { named } from './names.ts';
import type { Reference } from './nodes.ts';
import { hasEnums, type Output, outputNamed, PLAIN, type Row, type Shape, unclear } from './shape.ts';

/** A table, subquery or CTE that a query reads from. */
export interface Source {
  /** What the query calls it. Raw SQL without an alias has no name. */
  readonly name: TableNode | undefined;
  readonly row: Row;
}

/** The names that an expression can see. */
export interface Scope {
  readonly catalogue: Catalogue;
  readonly parent?: Scope | undefined;
  readonly sources: readonly Source[];
  readonly ctes: readonly { readonly name: string; row(): Row }[];
  /** Gives the columns of a subquery. It is handed down, because queries and expressions hold each other. */
  readonly rowOf: (query: OperationNode, outer: Scope) => Row;
}

export function rootScope(catalogue: Catalogue, rowOf: Scope['rowOf']): Scope {
  return { catalogue, parent: undefined, sources: [], ctes: [], rowOf };
}

export function within(parent: Scope, sources: readonly Source[]): Scope {
  return { catalogue: parent.catalogue, parent, sources, ctes: parent.ctes, rowOf: parent.rowOf };
}

export function findSource(scope: Scope | undefined, table: string, schema?: string): Source | undefined {
  if (!scope) return undefined;
  const found = named(scope.sources, table, ({ name }) => name?.table.identifier.name);
  const inSchema = found.find(({ name }) => name?.table.schema?.name === schema);
  return inSchema ?? found[0] ?? findSource(scope.parent, table, schema);
}

export function resolve(scope: Scope | undefined, reference: Reference): Shape {
  const { schema, table, name } = reference;
  if (!scope) return PLAIN;
  if (scope.sources.length === 0 && table === undefined) return resolve(scope.parent, reference);
  if (table !== undefined) {
    const source = findSource(scope, table, schema);
    return (source && outputNamed(source.row, name)?.shape) ?? unlisted(source ? [source] : [], name);
  }
  const found = outputIn(scope.sources, name);
  if (found) return found.shape;
  const outer = resolve(scope.parent, reference);
  const open = scope.sources.filter(({ row }) => row.isOpen);
  if (open.length === 0) return outer;
  if (!hasEnums(outer)) return unlisted(open, name);
  return unclear(`"${name}" could be a column of the subquery or of the query around it. Put its table before it.`);
}

/** If another of these sources has the name too, the server refuses the query as ambiguous. */
function outputIn(sources: readonly Source[], name: string): Output | undefined {
  let similar: Output | undefined;
  for (const { row } of sources) {
    const output = outputNamed(row, name);
    if (output?.name === name) return output;
    similar ??= output;
  }
  return similar;
}

/** The source that has a column which {@link resolve} finds. */
export function sourceWith(scope: Scope | undefined, reference: Reference): Source | undefined {
  const { schema, table, name } = reference;
  if (!scope || table !== undefined) return findSource(scope, table ?? '', schema);
  return scope.sources.find(({ row }) => outputNamed(row, name)) ?? sourceWith(scope.parent, reference);
}

/** The only table of a subquery, for a name that the query around it has as an enum column. */
export function likelyTableOf(scope: Scope, reference: Reference): TableNode | undefined {
  if (reference.table !== undefined || !hasEnums(resolve(scope.parent, reference))) return undefined;
  if (resolve(scope, reference).kind !== 'unclear') return undefined;
  if (scope.sources.some(({ row }) => outputNamed(row, reference.name))) return undefined;
  const open = scope.sources.filter(({ row }) => row.isOpen);
  return open.length === 1 ? open[0]?.name : undefined;
}

function unlisted(sources: readonly Source[], name: string): Shape {
  const table = sources.length === 1 ? sources[0]?.name?.table.identifier.name : undefined;
  return { kind: 'plain', unlisted: table === undefined ? name : `${table}.${name}` };
}
