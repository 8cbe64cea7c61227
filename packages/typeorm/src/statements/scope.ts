import type { ColumnMetadata, EntityMetadata } from '../internals/metadata.ts';
import type { Span, Statement } from './statement.ts';
import { nameOf } from './tokens.ts';

/** The entities of a data source, by the lower-case name of their table or view. */
export type Tables = ReadonlyMap<string, readonly EntityMetadata[]>;

const BEFORE_TABLE = ['FROM', 'JOIN', 'UPDATE', 'INTO', 'USING'];

/** The tables that a statement names, in any of its subqueries. */
export class Scope {
  readonly entities: readonly EntityMetadata[];
  /** The table of an INSERT or an UPDATE. */
  readonly target: readonly EntityMetadata[];
  readonly #statement: Statement;
  readonly #byAlias = new Map<string, EntityMetadata[]>();
  /** The names and aliases of tables that no entity maps, whose columns may have any type. */
  readonly #unmapped = new Set<string>();

  constructor(statement: Statement, tables: Tables) {
    this.#statement = statement;
    const [entities, target] = [new Set<EntityMetadata>(), [] as EntityMetadata[]];
    for (const [index, { key, clause }] of statement.tokens.entries()) {
      const opensJoins = key === '(' && statement.keyAt(index - 1) === 'JOIN';
      if (!BEFORE_TABLE.includes(key) && !opensJoins && (key !== ',' || clause !== 'FROM')) continue;
      const span = statement.pathFrom(index + (statement.keyAt(index + 1) === 'ONLY' ? 2 : 1));
      if (!span) continue;
      const [table = '', schema] = (statement.pathOf(span) ?? []).toReversed();
      const named = inSchema(tables.get(table.toLowerCase()) ?? [], schema);
      const alias = nameOf(statement.tokens[span[1] + (statement.keyAt(span[1] + 1) === 'AS' ? 2 : 1)]);
      for (const name of new Set([table, alias ?? table].map((each) => each.toLowerCase()))) {
        if (named.length === 0 && ['FROM', 'JOIN', ','].includes(key)) this.#unmapped.add(name);
        this.#byAlias.set(name, [...(this.#byAlias.get(name) ?? []), ...named]);
      }
      for (const entity of named) entities.add(entity);
      if (key === 'UPDATE' || key === 'INTO') target.push(...named);
    }
    this.entities = [...entities];
    this.target = target;
  }

  /** The columns that an operand may be: several where entities share a table. None for an expression. */
  columnsAt(operand: Span): ColumnMetadata[] {
    const [name, qualifier] = this.#statement.pathOf(operand)?.toReversed() ?? [];
    const mayBeUnmapped =
      qualifier === undefined ? this.#unmapped.size > 0 : this.#unmapped.has(qualifier.toLowerCase());
    if (name === undefined || mayBeUnmapped) return [];
    return columnsNamed(
      qualifier === undefined ? this.entities : (this.#byAlias.get(qualifier.toLowerCase()) ?? []),
      name,
    );
  }
}

export function columnsNamed(entities: readonly EntityMetadata[], name: string): ColumnMetadata[] {
  const columns = entities.flatMap((entity) => entity.columns);
  const exact = columns.filter(({ databaseName }) => databaseName === name);
  return exact.length > 0
    ? exact
    : columns.filter(({ databaseName }) => databaseName.toLowerCase() === name.toLowerCase());
}

/** An entity without a schema is in the connection's default one, whose name is not known here. */
function inSchema(entities: readonly EntityMetadata[], name: string | undefined): readonly EntityMetadata[] {
  const schemaOf = ({ tablePath }: EntityMetadata): string | undefined => tablePath.split('.').at(-2);
  const exact = entities.filter((entity) => schemaOf(entity) === name);
  return exact.length > 0 ? exact : entities.filter((entity) => name === undefined || schemaOf(entity) === undefined);
}
