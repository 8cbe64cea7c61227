// What the SQL that TypeORM generates looks like. `checkGeneratedSql` tries the parts that show without a database, and
// the tests cover each part on every supported version.

import type { DataSource } from 'typeorm';
import { refuseVersion } from './guard.ts';
import type { ColumnMetadata } from './metadata.ts';
import type { PassesHooks } from './statements.ts';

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

/**
 * The subquery from which `take` and `skip` pick the ids of a page, when a query has joins. Only those ids are read.
 */
export function isPageSource(alias: string | undefined): boolean {
  return alias === 'distinctAlias';
}

/** When TypeORM renames a column, it renames its Postgres type too, even if the type keeps its name. */
export function renamesTypeToItself(sql: string): boolean {
  return /^ALTER TYPE (?:"[^"]+"\.)?("[^"]+") RENAME TO +\1$/.test(sql);
}

/** Builds trial queries, and sends none. */
export function checkGeneratedSql(dataSource: DataSource, passesHooks: PassesHooks): void {
  const trial = dataSource.createQueryBuilder().select('1').from('enumkit_trial', 'trial').where({ id: 1 });
  if (!Object.keys(trial.getParameters()).some(isGeneratedParameter)) refuseVersion('parameters named orm_param_');
  if (!passesHooks(() => trial.getQueryAndParameters()[1]))
    refuseVersion('builders that call escapeQueryWithParameters');
  const child = dataSource.entityMetadatas.find(({ tableType }) => tableType === 'entity-child');
  if (!child?.columns.some(({ isDiscriminator }) => isDiscriminator)) return;
  const names = Object.keys(dataSource.createQueryBuilder(child.target, 'trial').getParameters());
  if (!names.some(isDiscriminatorList)) refuseVersion('parameter named discriminatorColumnValues');
}
