import { withEnums } from 'enumkit/typeorm';
import { DataSource, type DataSourceOptions, EntitySchema, type EntitySchemaOptions } from 'typeorm';
import { afterAll, beforeAll } from 'vitest';
import type { TestDatabase, TestServer } from '../servers/index.ts';

const isOldest = process.env.ENUMKIT_PEERS === 'oldest';

/** The oldest TypeORM meets the oldest Postgres, which covers that one at no cost. */
const POSTGRES = isOldest ? 'postgres15' : 'postgres';
/** TypeORM 1.0 lies between two versions that meet every server, so it skips MariaDB. */
export const SERVERS = ([POSTGRES, 'mysql', 'mariadb', 'sqlite'] as const).filter(
  (name) => name !== 'mariadb' || process.env.ENUMKIT_PEERS !== 'typeorm-1',
);
/** For suites about the SQL that the adapter writes, which is the same under every TypeORM. */
export const QUERY_SERVERS = process.env.ENUMKIT_PEERS ? ([POSTGRES, 'sqlite'] as const) : SERVERS;

export type Entities = NonNullable<DataSourceOptions['entities']>;
// biome-ignore lint/suspicious/noExplicitAny: tests put wrong values into rows on purpose
export type AnyRow = Record<string, any>;

/** Spares every statement its wait for the disk. */
function prepareDatabase(sqlite: { pragma(text: string): unknown }): void {
  sqlite.pragma('synchronous = OFF');
  sqlite.pragma('journal_mode = MEMORY');
}

export function optionsFor({ dialect, url, name }: TestDatabase, entities: Entities, more = {}): DataSourceOptions {
  const server =
    dialect === 'sqlite' ? { type: 'better-sqlite3', database: name, prepareDatabase } : { type: dialect, url };
  return { ...server, entities, ...more } as DataSourceOptions;
}

/** An entity with an integer `id` and these columns. */
export function table(name: string, columns: EntitySchemaOptions<AnyRow>['columns'], more = {}) {
  return new EntitySchema<AnyRow>({ name, columns: { id: { type: 'int', primary: true }, ...columns }, ...more });
}

/** What `migration:generate` would write. */
export async function pendingSql(source: DataSource): Promise<string[]> {
  const { upQueries } = await source.driver.createSchemaBuilder().log();
  return upQueries.map(({ query }) => query);
}

export async function idsOf(rows: Promise<AnyRow[]> | AnyRow[]): Promise<number[]> {
  return (await rows).map((row) => row.id).sort((a, b) => a - b);
}

/** Leaves the double quotes inside a string, which JSON has. */
function withBackticks(sql: string): string {
  return sql.replace(/'[^']*'|"/g, (match) => (match === '"' ? '`' : match));
}

/** Gives a suite one database, and data sources on it that close with the suite. */
export function useDatabase(server: TestServer) {
  const sources: DataSource[] = [];
  const statements: string[] = [];
  const context = {
    database: undefined as unknown as TestDatabase,
    /** PGlite, which stands in for a missing Postgres server, has only the one database. */
    isEmbedded: () => context.database.name === 'postgres',
    /** Gives the statements, other than reads, that the data sources send during an action. */
    async writesOf(action: () => Promise<unknown>): Promise<string[]> {
      statements.length = 0;
      await action();
      return statements.filter((sql) => /^\s*(insert|update|delete|alter|create|drop)/i.test(sql));
    },
    /** Takes SQL with double-quoted names. */
    query: (sql: string) => context.database.query(server.dialect.startsWith('m') ? withBackticks(sql) : sql),
    async open(entities: Entities, more = {}): Promise<DataSource> {
      const source = withEnums(new DataSource(optionsFor(context.database, entities, { poolSize: 2, ...more })));
      source.logger.logQuery = (sql) => void statements.push(sql);
      sources.push(source);
      return source.initialize();
    },
    sync: (entities: Entities, more = {}) => context.open(entities, { synchronize: true, ...more }),
    async closeAll(): Promise<void> {
      for (const source of sources.splice(0)) if (source.isInitialized) await source.destroy();
    },
  };
  beforeAll(async () => {
    context.database = await server.createDatabase();
    if (server.dialect === 'sqlite') await context.query('PRAGMA synchronous = OFF');
  });
  afterAll(async () => {
    await context.closeAll();
    await context.database?.drop();
  });
  return context;
}
