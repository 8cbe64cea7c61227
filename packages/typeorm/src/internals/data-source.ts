import { isEnum } from '@enumkit/core';
import type { DataSource, Driver } from 'typeorm';
import { PENDING_TYPE } from '../declare.ts';
import { DocumentTransformer } from '../documents/transformer.ts';
import { EnumTransformer } from '../transformer.ts';
import { checkGeneratedSql } from './generated-sql.ts';
import { refuseVersion, requireMethod, wrap } from './guard.ts';
import { hookCascades } from './keys.ts';
import { checkMetadata, type EntityMetadata } from './metadata.ts';
import { checkOperators } from './operators.ts';
import { hookSchemaBuilder, type SchemaRun } from './schema-run.ts';
import { hookStatements, type StatementHooks } from './statements.ts';

interface DataSourceInternals {
  buildMetadatas(): Promise<void>;
}

export interface DataSourceHooks {
  /** Runs whenever TypeORM has built the entities' metadata, before anything uses it. */
  onMetadata(entities: readonly EntityMetadata[]): void;
  /** Runs at the end of `initialize()`, after any migrations. */
  onStart(): Promise<void>;
  statements(): StatementHooks;
  onSchemaRun(run: SchemaRun): Promise<void>;
}

/** Builds the entities' metadata, which needs no connection. */
export function buildMetadata(dataSource: DataSource): Promise<void> {
  return requireMethod(dataSource as unknown as DataSourceInternals, 'buildMetadatas')();
}

export function hookDataSource(dataSource: DataSource, hooks: DataSourceHooks): void {
  const { driver } = dataSource;
  checkOperators();
  const passesHooks = hookStatements(driver, hooks.statements);
  let isBuildHooked = false;
  wrap(dataSource as unknown as DataSourceInternals, 'buildMetadatas', (build) => async () => {
    isBuildHooked = true;
    await build();
    dataSource.entityMetadatas.forEach(checkMetadata);
    checkGeneratedSql(dataSource, passesHooks);
    dataSource.entityMetadatas.forEach(hookCascades);
    hooks.onMetadata(dataSource.entityMetadatas);
  });
  wrap(dataSource, 'initialize', (initialize) => async () => {
    await initialize();
    try {
      await hooks.onStart();
    } catch (error) {
      await dataSource.destroy();
      throw error;
    }
    return dataSource;
  });
  // Types are validated inside `buildMetadatas`, before the hook above can replace the pending one, or refuse
  // an enum that a bare `@Column()` has taken for the type.
  wrap(driver, 'normalizeType', (normalize) => (column) => {
    if (column.type !== PENDING_TYPE && !isEnum(column.type)) return normalize(column);
    // Without that hook, `synchronize` would take this for the real type, and drop the column to change it.
    return isBuildHooked ? 'varchar' : refuseVersion('initialize() that calls buildMetadatas');
  });
  hookConversions(driver);
  hookSchemaBuilder(driver, hooks.onSchemaRun);
}

/** TypeORM's own conversions bypass the transformer: they split an array at every comma, and skip RETURNING. */
function hookConversions(driver: Driver): void {
  wrap(driver, 'prepareHydratedValue', (hydrate) => (value, column) => {
    const { transformer } = column;
    return isOurs(transformer) ? transformer.from(value) : hydrate(value, column);
  });
  wrap(driver, 'preparePersistentValue', (prepare) => (value, column) => {
    const { transformer } = column;
    return isOurs(transformer) ? transformer.persist(value) : prepare(value, column);
  });
  // TypeORM 0.3 would write the source of the function into an enum column's default.
  wrap(driver, 'normalizeDefault', (normalize) => (column) => {
    const { transformer, default: given } = column;
    return isOurs(transformer) && typeof given === 'function' ? given() : normalize(column);
  });
  wrap(driver, 'createGeneratedMap', (create) => (entity, returned, ...rest) => {
    // Without RETURNING, MySQL gives a summary with an `insertId`, and SQLite a number.
    if (typeof returned !== 'object' || !returned || returned.insertId !== undefined) {
      return create(entity, returned, ...rest);
    }
    const row = { ...returned };
    for (const { databaseName, transformer } of entity.columns) {
      if (isOurs(transformer) && databaseName in row) {
        row[databaseName] = transformer.from(row[databaseName]);
      }
    }
    return create(entity, row, ...rest);
  });
}

function isOurs(transformer: unknown): transformer is EnumTransformer | DocumentTransformer {
  return transformer instanceof EnumTransformer || transformer instanceof DocumentTransformer;
}
