import type { Driver, QueryRunner, Table, TableColumn } from 'typeorm';
import { refuseVersion, requireFields, requireMethod, wrap } from './guard.ts';
import { checkLoadedTable, type LoadedColumn, type LoadedTable } from './loaded.ts';
import { type ColumnMetadata, type EntityMetadata, typeormColumn } from './metadata.ts';

interface SchemaBuilderInternals {
  readonly queryRunner: QueryRunner & RunnerInternals;
  readonly entityToSyncMetadatas: readonly EntityMetadata[];
  build(): Promise<unknown>;
  log(): Promise<unknown>;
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
  /** Those whose tables TypeORM manages. */
  readonly entities: readonly EntityMetadata[];
  /** The statements are only collected, as for `migration:generate`. */
  readonly isDryRun: boolean;
  /** The very object that TypeORM will compare; `undefined` for a table still to be created. */
  tableOf(entity: EntityMetadata): LoadedTable | undefined;
  /** The type as TypeORM would write it. So are the length and the default, below. */
  typeOf(column: ColumnMetadata): string;
  lengthOf(column: Pick<ColumnMetadata, 'type'>): string;
  defaultOf(column: ColumnMetadata): string | undefined;
  /** Whether TypeORM would alter the column. */
  differs(found: LoadedColumn, column: ColumnMetadata): boolean;
  /** Runs at once, in a dry run too: for reading. */
  query<Row>(sql: string, parameters?: unknown[]): Promise<Row[]>;
  /** Runs changes, or collects them with the statements that undo them, each list in the order in which it runs. */
  execute(up: readonly string[], down?: readonly string[]): Promise<void>;
  /** Leaves out those of TypeORM's own statements that match. */
  skipStatements(matches: (sql: string) => boolean): void;
  /** Writes each definition by which TypeORM changes a MySQL column. `write` is TypeORM's own way. */
  redefineColumns(
    redefine: (
      entity: EntityMetadata | undefined,
      column: LoadedColumn,
      write: (column: LoadedColumn) => string,
    ) => string,
  ): void;
  /** Overrides the answer when TypeORM asks whether a column's Postgres type exists, before it creates or drops it. */
  answerTypeLookups(answer: (lookup: TypeLookup, exists: boolean) => boolean): void;
  /** Calls the listener, which may throw, before TypeORM drops a column. */
  beforeDrop(listener: (entity: EntityMetadata | undefined, column: string) => void): void;
  /** Lets TypeORM compare, and make its changes. */
  proceed(): Promise<void>;
}

export function hookSchemaBuilder(driver: Driver, onRun: (run: SchemaRun) => Promise<void>): void {
  const refuseBypass = (): never => refuseVersion('schema diff that calls executeSchemaSyncOperationsInProperOrder');
  const beforeHook = new Set<SchemaBuilderInternals>();
  const insideHook = new Set<SchemaBuilderInternals>();
  wrap(driver, 'createSchemaBuilder', (create) => () => {
    const builder = create() as unknown as SchemaBuilderInternals;
    wrap(builder, 'executeSchemaSyncOperationsInProperOrder', (proceed) => async () => {
      const run = describeRun(driver, builder, proceed);
      beforeHook.delete(builder);
      insideHook.add(builder);
      await onRun(run).finally(() => insideHook.delete(builder));
    });
    for (const method of ['build', 'log'] as const) {
      wrap(builder, method, (diff) => async () => {
        beforeHook.add(builder);
        try {
          const result = await diff();
          return beforeHook.has(builder) ? refuseBypass() : result;
        } finally {
          beforeHook.delete(builder);
        }
      });
    }
    return builder;
  });
  // A diff that has bypassed the hook stops here, before it can drop a column in order to change it.
  wrap(driver, 'findChangedColumns', (compare) => (...columns) => {
    return beforeHook.size > 0 && insideHook.size === 0 ? refuseBypass() : compare(...columns);
  });
}

function describeRun(driver: Driver, builder: SchemaBuilderInternals, proceed: () => Promise<void>): SchemaRun {
  const { queryRunner: runner, entityToSyncMetadatas: entities } = builder;
  if (!Array.isArray(runner?.loadedTables) || !Array.isArray(entities)) refuseVersion('loaded tables');
  requireFields(runner, 'sqlMemoryMode');
  const pathOf = requireMethod(builder, 'getTablePath');
  const getColumnLength = requireMethod(driver, 'getColumnLength');
  const executeQueries = requireMethod(runner, 'executeQueries');
  const tables = new Map(runner.loadedTables.map((table) => [pathOf(table), checkLoadedTable(table)]));
  const entityOf = (table: Table): EntityMetadata | undefined =>
    entities.find((each) => pathOf(each) === pathOf(table));
  return {
    entities,
    isDryRun: runner.sqlMemoryMode,
    tableOf: (entity) => tables.get(pathOf(entity)),
    typeOf: (column) => driver.normalizeType(typeormColumn(column)),
    lengthOf: (column) => getColumnLength(typeormColumn(column as ColumnMetadata)),
    defaultOf: (column) => driver.normalizeDefault(typeormColumn(column)),
    differs: (found, column) => driver.findChangedColumns([found as TableColumn], [typeormColumn(column)]).length > 0,
    query: (sql, parameters) => runner.query(sql, parameters),
    // TypeORM runs a down migration from its last statement to its first.
    execute: (up, down = []) => executeQueries(up.map(toQuery), down.map(toQuery).reverse()),
    skipStatements(matches) {
      // TypeORM also passes single statements.
      const keep = (queries: Query[]): Query[] => [queries].flat().filter(({ query }) => !matches(query));
      wrap(runner, 'executeQueries', (execute) => (up, down) => execute(keep(up), keep(down)));
    },
    redefineColumns(redefine) {
      let changing: EntityMetadata | undefined;
      wrap(runner, 'changeColumn', (change) => async (table, ...rest) => {
        changing = entityOf(table as Table);
        await change(table, ...rest).finally(() => {
          changing = undefined;
        });
      });
      wrap(runner, 'buildCreateColumnSql', (build) => (column, ...rest) => {
        return redefine(changing, column, (each) => build(each as TableColumn, ...rest));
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
