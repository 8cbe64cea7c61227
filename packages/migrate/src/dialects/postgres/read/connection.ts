// A pooler may give each transaction another session, and lend it to the application afterwards. So every setting
// here is local to a transaction, unless the connection is known to be direct.

import { MigrationError } from '../../../errors.ts';
import { connectToPostgres } from '../../../url/postgres.ts';
import type { SessionOptions } from '../../session.ts';
import { PARSING, PRINTING, READ_COMMITTED, type Settings, setLocally, UNHURRIED } from '../write/settings.ts';
import { lockSession, lockThroughPooler, type RunLock, withoutTimeouts } from './lock.ts';

/** Runs a SELECT, and gives its rows as JSON has them. */
export type Read = <Row>(select: string) => Promise<Row[]>;

export interface Connection {
  /** Where a table without a schema is looked for, in order. */
  readonly schemas: readonly string[];
  readonly encoding: string;
  /** Why nothing can be changed through it, if that is so. */
  readonly readOnlyAs: 'standby' | 'default' | null;
  /** With every name outside `pg_catalog` printed in full, so that a definition means the same wherever it is run. */
  readonly readCatalogue: Read;
  /** Fails where row security would hide rows. */
  readonly readRows: Read;
  /** For the user's own expressions: nothing may be written, and whatever else they do is rolled back. */
  readonly evaluate: Read;
  /** Takes the one-run-at-a-time lock until the connection closes. False on a timeout. */
  lock(): Promise<boolean>;
  /** Gives how many rows the last statement changed. `BEGIN`, `COMMIT` and `ROLLBACK` must each come alone. */
  execute(sql: string): Promise<number>;
  close(): Promise<void>;
}

interface Server extends Pick<Connection, 'schemas' | 'encoding' | 'readOnlyAs'> {
  readonly version: number;
  /** `null` in WebAssembly, which has one session and no processes. */
  readonly processId: number | null;
}

const SERVER = `SELECT current_schemas(false) AS schemas, current_setting('server_version_num')::int / 10000 AS version,
  current_setting('server_encoding') AS encoding, CASE WHEN version() !~* 'emscripten|wasm' THEN pg_backend_pid() END AS "processId",
  CASE WHEN pg_is_in_recovery() THEN 'standby' WHEN current_setting('default_transaction_read_only')::bool THEN 'default' END AS "readOnlyAs"`;

const EVALUATION_TIMEOUT = 5000;
const OLDEST_VERSION = 15;

export async function openConnection(url: string, { lockTimeout, readOnly }: SessionOptions): Promise<Connection> {
  const { client, schema } = await connectToPostgres(url);
  const always = { ...UNHURRIED, ...PARSING, lock_timeout: String(lockTimeout), jit: 'off' };
  const onPath: Settings = schema ? { search_path: schema } : {};

  const begin = (access: string, settings: Settings): string =>
    [`BEGIN ${READ_COMMITTED} ${access}`, ...setLocally({ ...always, ...settings }), withoutTimeouts(true)].join('; ');

  // JSON as text is beyond the reach of the type parsers that an application sets globally.
  const readUnder =
    (settings: Settings): Read =>
    async (select) => {
      try {
        const start = begin('READ ONLY', { ...settings, row_security: 'off' });
        const read = `SELECT coalesce(json_agg(found), '[]')::text AS json FROM (${select}) found; ROLLBACK`;
        // A message is parsed before any of it runs, and what a backslash means depends on a setting.
        const needsSettings = select.includes('\\');
        if (needsSettings) await client.query(start);
        const results = await client.query(needsSettings ? read : `${start}; ${read}`);
        return JSON.parse([results].flat().at(-2)?.rows[0].json);
      } catch (error) {
        await client.query('ROLLBACK').catch(() => {});
        throw error;
      }
    };

  let runLock: RunLock | undefined;
  let isInTransaction = false;
  const execute = async (sql: string): Promise<number> => {
    if (sql === 'BEGIN') {
      await runLock?.confirm();
      isInTransaction = true;
      await client.query(begin('', onPath));
      return 0;
    }
    if (sql === 'COMMIT' || sql === 'ROLLBACK') isInTransaction = false;
    else if (!isInTransaction) return executeAlone(sql);
    return [await client.query(sql)].flat().at(-1)?.rowCount ?? 0;
  };
  const executeAlone = async (sql: string): Promise<number> => {
    await execute('BEGIN');
    // After a failure, COMMIT rolls back.
    return execute(sql).finally(() => execute('COMMIT'));
  };

  try {
    const readRows = readUnder(onPath);
    const [{ version, processId, ...server }] = (await readRows<Server>(SERVER)) as [Server];
    if (version < OLDEST_VERSION) {
      const message = `Migrations need Postgres ${OLDEST_VERSION} or later, and the server is version ${version}.`;
      throw new MigrationError('connection-failed', message);
    }
    // A pooler greets its clients with a process id of its own making.
    const isDirect = processId === null || processId === (client as { processID?: unknown }).processID;
    if (isDirect && !readOnly) {
      await client.query(`SET statement_timeout = 0; ${withoutTimeouts(false)}`);
      // So that a killed run lets go of its locks before its statement ends. Not every platform can.
      await client.query('SET client_connection_check_interval = 500').catch(() => {});
    }
    return {
      ...server,
      readCatalogue: readUnder(PRINTING),
      readRows,
      evaluate: readUnder({ ...PRINTING, statement_timeout: String(EVALUATION_TIMEOUT) }),
      async lock() {
        runLock = await (isDirect ? lockSession(client, lockTimeout) : lockThroughPooler(url, client, lockTimeout));
        return runLock !== undefined;
      },
      execute,
      close: () => client.end().finally(runLock?.release),
    };
  } catch (error) {
    await client.end().catch(() => {});
    throw error;
  }
}
