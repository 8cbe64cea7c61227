// The only file that relies on how TypeORM works inside. Each method is replaced on one instance, never on a class.

import { EnumDefinitionError, isCase } from '@enumkit/core';
import type { Check } from '@enumkit/storage';
import type { DataSource, Driver, EntityMetadata, QueryRunner, Table, TableColumn } from 'typeorm';
import { PENDING_TYPE } from './declare.ts';
import { EnumTransformer } from './transformer.ts';

export type ColumnMetadata = EntityMetadata['columns'][number];

interface DataSourceInternals {
  buildMetadatas(): Promise<void>;
}

interface SchemaBuilderInternals {
  readonly queryRunner: QueryRunner & RunnerInternals;
  readonly entityToSyncMetadatas: readonly EntityMetadata[];
  getTablePath(target: EntityMetadata | Table): string;
  executeSchemaSyncOperationsInProperOrder(): Promise<void>;
}

interface RunnerInternals {
  readonly loadedTables: readonly Table[];
  readonly sqlMemoryMode: boolean;
  executeQueries(up: { query: string }[], down: { query: string }[]): Promise<void>;
  /** Postgres only, as is the next. */
  hasEnumType(table: Table, column: TableColumn): Promise<boolean>;
  buildEnumName(table: Table, column: TableColumn, withSchema: boolean, unquoted: boolean): string;
}

export interface TypeLookup {
  readonly entity: EntityMetadata;
  readonly column: string;
  readonly enumName: string;
}

/** One schema diff, after TypeORM has loaded the tables and before it compares them with the metadata. */
export interface SchemaRun {
  readonly driver: Driver;
  /** Those whose tables TypeORM manages. */
  readonly entities: readonly EntityMetadata[];
  /** The statements are only collected, as for `migration:generate`. */
  readonly isDryRun: boolean;
  /** The very object that TypeORM will compare; `undefined` for a table still to be created. */
  tableOf(entity: EntityMetadata): Table | undefined;
  /** Runs at once, in a dry run too: for reading. */
  query<Row>(sql: string, parameters?: unknown[]): Promise<Row[]>;
  /** Runs a change, or collects it with its reverse. */
  execute(up: string, down?: string): Promise<void>;
  /** Has the last word when TypeORM asks, before it creates or drops a column's Postgres type, whether that exists. */
  answerTypeLookups(answer: (lookup: TypeLookup, exists: boolean) => boolean): void;
  /** Is told, and may throw, before TypeORM drops a column. */
  beforeDrop(listener: (entity: EntityMetadata | undefined, column: string) => void): void;
  /** Lets TypeORM compare, and make its changes. */
  proceed(): Promise<void>;
}

export interface DataSourceHooks {
  /** Runs whenever TypeORM has built the entities' metadata, before anything uses it. */
  onMetadata(entities: readonly EntityMetadata[]): void;
  bindParameter(parameter: unknown): unknown;
  /** Sees a builder's SQL while its parameters still have names, and may throw. */
  checkQuery(sql: string, parameters: object): void;
  onSchemaRun(run: SchemaRun): Promise<void>;
}

type Method<Target, Name extends keyof Target> = Extract<Target[Name], (...args: never) => unknown>;

function requireMethod<Target, Name extends keyof Target & string>(target: Target, name: Name): Method<Target, Name> {
  const method = target[name];
  return typeof method === 'function' ? method.bind(target) : refuseVersion(`${name} method`);
}

function refuseVersion(lack: string): never {
  throw new EnumDefinitionError(`enumkit supports TypeORM ^0.3.27 and ^1.0.0, and this one has no ${lack}.`);
}

function wrap<Target, Name extends keyof Target & string>(
  target: Target,
  name: Name,
  replace: (original: Method<Target, Name>) => (...args: Parameters<Method<Target, Name>>) => unknown,
): void {
  target[name] = replace(requireMethod(target, name)) as Target[Name];
}

/** Builds the entities' metadata, which needs no connection. */
export function buildMetadata(dataSource: DataSource): Promise<void> {
  return requireMethod(dataSource as unknown as DataSourceInternals, 'buildMetadatas')();
}

export function hookDataSource(dataSource: DataSource, hooks: DataSourceHooks): void {
  const { driver } = dataSource;
  wrap(dataSource as unknown as DataSourceInternals, 'buildMetadatas', (build) => async () => {
    await build();
    dataSource.entityMetadatas.forEach(hookCascades);
    hooks.onMetadata(dataSource.entityMetadatas);
  });
  // Types are validated inside `buildMetadatas`, before the hook above can replace the pending one.
  wrap(
    driver,
    'normalizeType',
    (normalize) => (column) => (column.type === PENDING_TYPE ? 'varchar' : normalize(column)),
  );
  hookConversions(driver);
  hookParameters(driver, hooks);
  hookSchemaBuilder(driver, hooks.onSchemaRun);
}

/** TypeORM's own conversions go round the transformer: they split an array at every comma, and skip RETURNING. */
function hookConversions(driver: Driver): void {
  wrap(driver, 'prepareHydratedValue', (hydrate) => (value, column) => {
    const { transformer } = column;
    return transformer instanceof EnumTransformer ? transformer.from(value) : hydrate(value, column);
  });
  wrap(driver, 'preparePersistentValue', (prepare) => (value, column) => {
    const { transformer } = column;
    return transformer instanceof EnumTransformer ? transformer.write(value) : prepare(value, column);
  });
  // TypeORM 0.3 would write the source of the function into an enum column's default.
  wrap(driver, 'normalizeDefault', (normalize) => (column) => {
    const { transformer, default: given } = column;
    return transformer instanceof EnumTransformer && typeof given === 'function' ? given() : normalize(column);
  });
  wrap(driver, 'createGeneratedMap', (create) => (entity, returned, ...rest) => {
    // Without RETURNING, MySQL gives a summary with an `insertId`, and SQLite a number.
    if (typeof returned !== 'object' || !returned || returned.insertId !== undefined) {
      return create(entity, returned, ...rest);
    }
    const row = { ...returned };
    for (const { databaseName, transformer } of entity.columns) {
      if (transformer instanceof EnumTransformer && databaseName in row) {
        row[databaseName] = transformer.from(row[databaseName]);
      }
    }
    return create(entity, row, ...rest);
  });
}

function hookParameters(driver: Driver, { bindParameter: bind, checkQuery }: DataSourceHooks): void {
  wrap(driver, 'escapeQueryWithParameters', (prepare) => (...args) => {
    checkQuery(args[0], args[1]);
    const [sql, parameters] = prepare(...args);
    return [sql, bind(parameters)];
  });
  // SQLite's driver gives the same runner every time.
  const hooked = new WeakSet<QueryRunner>();
  wrap(driver, 'createQueryRunner', (create) => (mode) => {
    const runner = create(mode);
    if (!hooked.has(runner)) {
      hooked.add(runner);
      wrap(
        runner,
        'query',
        (query) =>
          (sql, parameters, ...rest) =>
            query(sql, bind(parameters) as [], ...rest),
      );
    }
    return runner;
  });
}

function hookSchemaBuilder(driver: Driver, onRun: DataSourceHooks['onSchemaRun']): void {
  wrap(driver, 'createSchemaBuilder', (create) => () => {
    const builder = create() as unknown as SchemaBuilderInternals;
    wrap(builder, 'executeSchemaSyncOperationsInProperOrder', (proceed) => () => {
      return onRun(describeRun(driver, builder, proceed));
    });
    return builder;
  });
}

function describeRun(driver: Driver, builder: SchemaBuilderInternals, proceed: () => Promise<void>): SchemaRun {
  const { queryRunner: runner, entityToSyncMetadatas: entities } = builder;
  if (!Array.isArray(runner?.loadedTables) || !Array.isArray(entities)) refuseVersion('loaded tables');
  const pathOf = requireMethod(builder, 'getTablePath');
  const executeQueries = requireMethod(runner, 'executeQueries');
  const tables = new Map(runner.loadedTables.map((table) => [pathOf(table), table]));
  const entityOf = (table: Table): EntityMetadata | undefined =>
    entities.find((each) => pathOf(each) === pathOf(table));
  return {
    driver,
    entities,
    isDryRun: runner.sqlMemoryMode,
    tableOf: (entity) => tables.get(pathOf(entity)),
    query: (sql, parameters) => runner.query(sql, parameters),
    execute: (up, down) => executeQueries([{ query: up }], down ? [{ query: down }] : []),
    answerTypeLookups(answer) {
      const nameType = requireMethod(runner, 'buildEnumName');
      wrap(runner, 'hasEnumType', (lookUp) => async (table, column) => {
        const exists = await lookUp(table, column);
        const entity = entityOf(table);
        const enumName = nameType(table, column, false, true);
        return entity ? answer({ entity, column: column.name, enumName }, exists) : exists;
      });
    },
    beforeDrop(listener) {
      // SQLite's runner outlives the run, and drops no column to change it.
      if (driver.options.type === 'better-sqlite3') return;
      wrap(runner, 'dropColumn', (drop) => (table, column, ...rest) => {
        listener(entityOf(table as Table), (column as TableColumn).name);
        return drop(table, column, ...rest);
      });
    },
    proceed,
  };
}

const hookedKeys = new WeakSet<ColumnMetadata>();

/** TypeORM takes any object in a key's place for an entity or an id map, and would look for the key inside the case. */
export function hookKey(column: ColumnMetadata): void {
  if (hookedKeys.has(column)) return;
  hookedKeys.add(column);
  const transformer = column.transformer as EnumTransformer;
  wrap(column, 'getEntityValue', (read) => (holder, transform) => {
    if (!isCase(holder)) return read(holder, transform);
    // Also where it is not asked for, so that another enum's case is refused.
    const bound = transformer.to(holder);
    return transform ? bound : holder;
  });
  wrap(column, 'getEntityValueMap', (read) => (holder, ...rest) => {
    return isCase(holder) ? column.createValueMap(column.getEntityValue(holder)) : read(holder, ...rest);
  });
  wrap(column, 'compareEntityValue', (compare) => (entity, other) => compare(entity, transformer.from(other)));
  const { entityMetadata } = column;
  for (const entity of [entityMetadata, ...entityMetadata.childEntityMetadatas]) {
    // Or `create` would copy the `name` and the properties of a case into the row that it stands for.
    for (const other of entity.columns.filter((each) => !each.isPrimary)) {
      wrap(other, 'getEntityValue', (read) => (holder, transform) => {
        return isCase(holder) && !hookedKeys.has(other) ? undefined : read(holder, transform);
      });
    }
    if (entity.primaryColumns.length !== 1 || !column.isPrimary) continue;
    wrap(entity, 'ensureEntityIdMap', (ensure) => (id) => (isCase(id) ? column.createValueMap(id) : ensure(id)));
  }
}

/** A bare key in a relation's place names a row. A cascade would save the case as one. */
function hookCascades(entity: EntityMetadata): void {
  wrap(entity, 'extractRelationValuesFromEntity', (extract) => (holder, relations) => {
    return extract(holder, relations).filter(([, related]) => !isCase(related));
  });
}

export function addCheck(entity: EntityMetadata, { name, expression }: Check): void {
  if (entity.checks.some((check) => check.name === name)) return;
  // TypeORM does not export the class, and reads only these fields once the metadata is built.
  const check = { entityMetadata: entity, target: entity.target, name, givenName: name, expression };
  entity.checks.push(check as EntityMetadata['checks'][number]);
}
