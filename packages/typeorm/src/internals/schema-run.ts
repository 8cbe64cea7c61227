import type { Driver, EntityMetadata, QueryRunner, Table, TableColumn } from 'typeorm';
import { refuseVersion, requireFields, requireMethod, wrap } from './guard.ts';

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

export function hookSchemaBuilder(driver: Driver, onRun: (run: SchemaRun) => Promise<void>): void {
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
  requireFields(runner, 'sqlMemoryMode');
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
