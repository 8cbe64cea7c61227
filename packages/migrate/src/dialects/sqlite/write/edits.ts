import { relationOf, type SchemaObject, type SqliteSurroundings, triggersOf } from '../catalogue.ts';
import { type Action, isAsPlanned, isDefinedAs } from './guards.ts';
import { quote } from './quote.ts';

/** An index or a view that a step defines anew. */
export interface Redefinition {
  readonly object: SchemaObject;
  /** The definition that it must still have. */
  readonly from: string;
  readonly to: string;
}

/** Runs `work` without the indexes that are to change, and then defines those and the views anew. */
export function aroundRedefinitions(
  surroundings: SqliteSurroundings,
  redefinitions: readonly Redefinition[],
  work: (dropped: ReadonlySet<SchemaObject>) => Action[],
): Action[] {
  const indexes = redefinitions.map(({ object }) => object).filter(({ type }) => type === 'index');
  return [
    ...redefinitions.map(({ object, from }) => isDefinedAs({ ...object, sql: from })),
    ...indexes.map(({ name }) => `DROP INDEX ${quote(name)}`),
    ...work(new Set(indexes)),
    ...redefinitions.flatMap(({ object, to }): Action[] => {
      const name = quote(object.name);
      const relation = relationOf(surroundings, object.table);
      if (object.type === 'index') return [to, ...(relation.isAnalysed ? [`ANALYZE ${name}`] : [])];
      // A view takes its INSTEAD OF triggers with it.
      const triggers = triggersOf(relation);
      return [isAsPlanned(object.name, triggers), `DROP VIEW ${name}`, to, ...triggers.map(({ sql }) => sql)];
    }),
  ];
}
