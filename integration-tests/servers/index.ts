import { describe, inject, it } from 'vitest';
import { type Dialect, SERVERS, type ServerName } from './catalogue.ts';
import { createPgliteDatabase, createServerDatabase, createSqliteDatabase, type TestDatabase } from './databases.ts';
import type {} from './global-setup.ts';

export type { Dialect } from './catalogue.ts';
export { type Connection, connect, type Row } from './connection.ts';
export type { TestDatabase } from './databases.ts';

export interface TestServer {
  readonly name: ServerName | 'sqlite';
  readonly dialect: Dialect;
  /** PGlite stands in for a missing Postgres server. */
  readonly isPglite?: true;
  /** The caller drops it. */
  createDatabase(): Promise<TestDatabase>;
}

export interface ServerNeeds {
  /** The suite needs sessions that are really apart (locks, roles, named statements), which PGlite cannot give. */
  readonly sessions?: boolean;
}

/** Stands in for tests that cannot run: skipped by name, and a failure in CI. */
export function cannotRun(reason: string): void {
  it.skipIf(!process.env.CI)(`CANNOT RUN: ${reason}`, () => {
    throw new Error(reason);
  });
}

/**
 * Declares one suite for each of the named servers.
 *
 * @example
 * describeServers(['postgres', 'mysql', 'mariadb', 'sqlite'], 'a native column', (server) => { … });
 */
export function describeServers(
  names: readonly TestServer['name'][],
  title: string,
  suite: (server: TestServer) => void,
  needs: ServerNeeds = {},
): void {
  for (const name of names) {
    describe(`${title} on ${name}`, () => {
      if (name === 'sqlite') return suite({ name, dialect: name, createDatabase: createSqliteDatabase });
      const { dialect, urlVariable } = SERVERS[name];
      const found = inject('servers')[name];
      if ('missing' in found) return cannotRun(`no ${name} server. ${found.missing}`);
      if ('url' in found)
        return suite({ name, dialect, createDatabase: () => createServerDatabase(dialect, found.url) });
      if (needs.sessions) return cannotRun(`PGlite has one session. Start Docker, or set ${urlVariable}.`);
      return suite({ name, dialect, isPglite: true, createDatabase: () => createPgliteDatabase(found.pgliteTemplate) });
    });
  }
}
