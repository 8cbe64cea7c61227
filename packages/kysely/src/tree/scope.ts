import type { TableNode } from 'kysely';
import type { Catalogue } from './catalogue.ts';
import { named } from './names.ts';
import type { Reference } from './nodes.ts';
import { hasEnums, outputNamed, PLAIN, type Row, type Shape, unclear } from './shape.ts';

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
}

export function rootScope(catalogue: Catalogue): Scope {
  return { catalogue, sources: [], ctes: [] };
}

export function within(parent: Scope, sources: readonly Source[]): Scope {
  return { ...parent, parent, sources };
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
  if (table !== undefined) {
    const source = findSource(scope, table, schema);
    return (source && outputNamed(source.row, name)?.shape) ?? unlisted(source ? [source] : [], name);
  }
  // If another of these sources has the name too, the server refuses the query as ambiguous.
  const outputs = scope.sources.flatMap(({ row }) => outputNamed(row, name) ?? []);
  const found = named(outputs, name, (output) => output.name)[0];
  if (found) return found.shape;
  const outer = resolve(scope.parent, reference);
  const open = scope.sources.filter(({ row }) => row.isOpen);
  if (open.length === 0) return outer;
  if (!hasEnums(outer)) return unlisted(open, name);
  return unclear(`"${name}" could be a column of the subquery or of the query around it. Put its table before it.`);
}

/** The only table of a subquery, for a name that the query around it has as an enum column. */
export function likelyTableOf(scope: Scope, reference: Reference): TableNode | undefined {
  if (reference.table !== undefined || resolve(scope, reference).kind !== 'unclear') return undefined;
  if (scope.sources.some(({ row }) => outputNamed(row, reference.name))) return undefined;
  const open = scope.sources.filter(({ row }) => row.isOpen);
  return open.length === 1 ? open[0]?.name : undefined;
}

function unlisted(sources: readonly Source[], name: string): Shape {
  const table = sources.length === 1 ? sources[0]?.name?.table.identifier.name : undefined;
  return { kind: 'plain', unlisted: table === undefined ? name : `${table}.${name}` };
}
