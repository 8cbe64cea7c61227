import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Dialect } from './catalogue.ts';
import { type Connection, connect } from './connection.ts';
import { startPglite } from './pglite.ts';

/** An empty database of one test's own. */
export interface TestDatabase {
  readonly dialect: Dialect;
  /** `postgres://…`, `mysql://…` (for MariaDB too) or `sqlite:FILE`. */
  readonly url: string;
  /** The database's name; for SQLite, its file. */
  readonly name: string;
  readonly query: Connection['query'];
  drop(): Promise<void>;
}

async function open(
  dialect: Dialect,
  url: string,
  name: string,
  remove: () => Promise<unknown>,
): Promise<TestDatabase> {
  const { query, close } = await connect(url);
  return { dialect, url, name, query, drop: async () => void (await close().finally(remove)) };
}

export async function createServerDatabase(dialect: Dialect, serverUrl: string): Promise<TestDatabase> {
  const name = `enumkit_test_${randomBytes(6).toString('hex')}`;
  const administer = async (sql: string): Promise<unknown> => {
    const connection = await connect(serverUrl);
    return connection.query(sql).finally(connection.close);
  };
  const isPostgres = dialect === 'postgres';
  await administer(`CREATE DATABASE ${name}${isPostgres ? '' : ' CHARACTER SET utf8mb4'}`);
  const url = Object.assign(new URL(serverUrl), { pathname: `/${name}` }).href;
  return open(dialect, url, name, () => administer(`DROP DATABASE ${name}${isPostgres ? ' WITH (FORCE)' : ''}`));
}

/** PGlite has one database and one session, so each test database is an instance of its own. */
export async function createPgliteDatabase(template: string): Promise<TestDatabase> {
  const { url, stop } = await startPglite(template);
  return open('postgres', url, 'postgres', stop);
}

export function createSqliteDatabase(): Promise<TestDatabase> {
  const folder = mkdtempSync(join(tmpdir(), 'enumkit-sqlite-'));
  const file = join(folder, 'test.db');
  return open('sqlite', `sqlite:${file}`, file, async () => rmSync(folder, { recursive: true }));
}
