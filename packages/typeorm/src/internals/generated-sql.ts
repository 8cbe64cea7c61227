// What the SQL that TypeORM generates looks like. No check can see a change here, so tests pin each on both versions.

import type { ColumnMetadata } from './metadata.ts';

/** A value that TypeORM has taken from an entity or a `where` object, rather than one that the user has named. */
export function isGeneratedParameter(name: string): boolean {
  return name.startsWith('orm_param_');
}

/** The stored values of a child entity and of its own children. */
export function isDiscriminatorList(name: string): boolean {
  return name === 'discriminatorColumnValues';
}

/** The stored key of a loaded row, by which `loadRelationIds` finds the rows that point at it. */
export function isRelationIdParameter(name: string, { databaseName }: ColumnMetadata): boolean {
  return name.startsWith(databaseName) && /^\d+$/.test(name.slice(databaseName.length));
}

/** `Equal` takes over the parameters of an operator inside it, and prints `undefined` in place of its SQL. */
export function hasLostOperator(sql: string): boolean {
  return sql.includes(' = undefined');
}

/** The subquery from which `take` and `skip` pick the ids of a page, when a query has joins. Only those ids are read. */
export function isPageSource(alias: string | undefined): boolean {
  return alias === 'distinctAlias';
}
