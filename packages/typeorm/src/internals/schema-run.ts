import type { Driver, EntityMetadata, QueryRunner, Table, TableColumn } from 'typeorm';
import { refuseVersion, requireFields, requireMethod, wrap } from './guard.ts';

interface SchemaBuilderInternals {
  readonly queryRunner: QueryRunner & RunnerInternals;
  readonly entityToSyncMetadatas: readonly EntityMetadata[];
  getTablePath(target: EntityMetadata | Table): string;
  executeSchemaSyncOperationsInProperOrder(): Promise<void>;
}

interface Query {
  readonly query: string;
}

const toQuery = (query: string): Query => ({ query });

interface RunnerInternals {
  readonly loadedTables: readonly Table[];
  readonly sqlMemoryMode: boolean;
  executeQueries(up: Query[], down: Query[]): Promise<void>;
  /** MySQL and MariaDB only. */
  buildCreateColumnSql(column: TableColumn, skipPrimary: boolean, skipName?: boolean): string;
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
  /** Runs changes, or collects them with the statements that undo them, each list in the order in which it runs. */
  execute(up: readonly string[], down?: readonly string[]): Promise<void>;
  /** Leaves out those of TypeORM's own statements that match. */
  skipStatements(matches: (sql: string) => boolean): void;
  /** Writes each definition by which TypeORM changes a MySQL column. `write` is TypeORM's own way. */
  restateColumns(
    restate: (
      entity: EntityMetadata | undefined,
      column: TableColumn,
      write: (column: TableColumn) => string,
    ) => string,
  ): void;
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
    // TypeORM runs the way down from its last statement to its first.
    execute: (up, down = []) => executeQueries(up.map(toQuery), down.map(toQuery).reverse()),
    skipStatements(matches) {
      // TypeORM also passes single statements.
      const keep = (queries: Query[]): Query[] => [queries].flat().filter(({ query }) => !matches(query));
      wrap(runner, 'executeQueries', (execute) => (up, down) => execute(keep(up), keep(down)));
    },
    restateColumns(restate) {
      let changing: EntityMetadata | undefined;
      wrap(runner, 'changeColumn', (change) => async (table, ...rest) => {
        changing = entityOf(table as Table);
        await change(table, ...rest).finally(() => {
          changing = undefined;
        });
      });
      wrap(runner, 'buildCreateColumnSql', (build) => (column, ...rest) => {
        return restate(changing, column, (each) => build(each, ...rest));
      });
    },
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
