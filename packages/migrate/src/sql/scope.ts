import type { WrittenName } from '../model/link.ts';
import { eitherOf, madeFrom, passedOn, type Value, withCarried } from './value.ts';

/** The columns of a table, a view or a subquery that carry a tracked column, by their folded names. */
export type Relation = ReadonlyMap<string, Value>;

export interface BoundSource {
  /** Its alias or its name, folded. */
  readonly name: string | undefined;
  readonly relation: Relation;
  /** Tells its rows from those of another source with the same table. */
  readonly origin: string;
  /** Present for a table or a view, and not for a subquery or a function, whose columns could be made from a tracked one. */
  readonly table?: WrittenName | undefined;
  /** Its columns are never named bare, as NEW's are not. */
  readonly needsQualifier?: boolean | undefined;
}

/** What the names in one SELECT can refer to. */
export interface Scope {
  readonly sources: readonly BoundSource[];
  /** What WITH has defined. */
  readonly named?: ReadonlyMap<string, Relation> | undefined;
  /** The SELECT's own results, which MySQL and SQLite let its conditions name. */
  readonly results?: Relation | undefined;
  readonly outer?: Scope | undefined;
}

export function namedQuery(scope: Scope | undefined, name: string): Relation | undefined {
  return scope && (scope.named?.get(name) ?? namedQuery(scope.outer, name));
}

export function sourceNamed(scope: Scope | undefined, name: string): BoundSource | undefined {
  return scope && (scope.sources.find((source) => source.name === name) ?? sourceNamed(scope.outer, name));
}

/** Those whose columns a bare name could mean. */
export function bareSources(scope: Scope | undefined): BoundSource[] {
  return scope ? [...scope.sources.filter(({ needsQualifier }) => !needsQualifier), ...bareSources(scope.outer)] : [];
}

export function columnOf({ relation, origin }: BoundSource, name: string): Value | undefined {
  const value = relation.get(name);
  return value && passedOn(value, origin);
}

/** A whole row, as `to_jsonb(orders)` and `NEW.*` read it. */
export function rowOf({ relation }: BoundSource): Value {
  return madeFrom([...relation.values()]);
}

/**
 * Resolves a name without a table. The other tables' columns are not known, so a match in an outer query is not
 * certain where an inner one has a table that could hide it. In one query, two matches would be an error.
 */
export function bareColumn(scope: Scope, name: string): Value | undefined {
  let mayBeHidden = false;
  for (let level: Scope | undefined = scope; level; level = level.outer) {
    const sources = level.sources.filter(({ needsQualifier }) => !needsQualifier);
    const matches = sources.flatMap((source) => columnOf(source, name) ?? []);
    const result = level.results?.get(name);
    const found = matches.length > 1 ? eitherOf(matches) : matches[0];
    if (found) return mayBeHidden ? withCarried(found, { isCertain: false }) : found;
    // A table's own column of that name would come first.
    if (result) return withCarried(result, { isCertain: false });
    mayBeHidden ||= sources.length > 0;
  }
  return undefined;
}
