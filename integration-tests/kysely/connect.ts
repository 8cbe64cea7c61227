import Sqlite from 'better-sqlite3';
import { type Dialect, Kysely, type KyselyPlugin, MysqlDialect, PostgresDialect, SqliteDialect } from 'kysely';
import { createPool } from 'mysql2';
import pg from 'pg';
import Cursor from 'pg-cursor';
import type { TestDatabase } from '../servers/index.ts';

function dialectFor({ dialect, url, name }: TestDatabase): Dialect {
  if (dialect === 'postgres') {
    return new PostgresDialect({ pool: new pg.Pool({ connectionString: url, max: 2 }), cursor: Cursor });
  }
  if (dialect !== 'sqlite') return new MysqlDialect({ pool: createPool({ uri: url, connectionLimit: 2 }) as never });
  const database = new Sqlite(name);
  database.pragma('synchronous = OFF');
  return new SqliteDialect({ database });
}

/** `statements` receives the text of each statement that is sent. */
export function connect<Tables>(database: TestDatabase, plugins: KyselyPlugin[] = [], statements: string[] = []) {
  return new Kysely<Tables>({
    dialect: dialectFor(database),
    plugins,
    log: ({ query }) => void statements.push(query.sql),
  });
}
