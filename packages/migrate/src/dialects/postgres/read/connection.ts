import { MigrationError } from '../../../errors.ts';
import { connectToPostgres } from '../../../url/postgres.ts';
import type { SessionOptions } from '../../session.ts';
import { PRINTING } from '../write/guards.ts';
import { literal, name } from '../write/quote.ts';

/** Runs a SELECT, and gives its rows as JSON has them. */
export type Read = <Row>(select: string) => Promise<Row[]>;

export interface Connection {
  /** Where a table without a schema is looked for, in order. */
  readonly schemas: readonly string[];
  /** With every name outside `pg_catalog` printed in full, so that a definition means the same wherever it is run. */
  readonly readCatalogue: Read;
  /** Fails where row security would hide rows. */
  readonly readRows: Read;
  /** For the user's own expressions: nothing may be written, and whatever else they do is rolled back. */
  readonly evaluate: Read;
  /** Gives how many rows the last statement changed. */
  execute(sql: string): Promise<number>;
  close(): Promise<void>;
}

const EVALUATION_TIMEOUT = 5000;
const OLDEST_VERSION = 15;

export async function openConnection(url: string, { lockTimeout, readOnly }: SessionOptions): Promise<Connection> {
  const { client, schema } = await connectToPostgres(url);

  // Local to a transaction, so that a check through a pooler leaves nothing on the pooled session. JSON as text is
  // beyond the reach of the type parsers that an application sets globally.
  const readUnder = (settings: Readonly<Record<string, string>>): Read => {
    const all = { ...settings, lock_timeout: String(lockTimeout), row_security: 'off', jit: 'off' };
    const set = Object.entries(all).map(([key, value]) => `set_config('${key}', ${literal(value)}, true)`);
    return async (select) => {
      const results = await client.query(
        `SELECT ${set.join(', ')}; SELECT coalesce(json_agg(found), '[]')::text AS json FROM (${select}) found`,
      );
      return JSON.parse([results].flat().at(-1)?.rows[0].json);
    };
  };

  const evaluate: Read = async (select) => {
    await client.query('BEGIN READ ONLY');
    try {
      return await readUnder({ ...PRINTING, statement_timeout: String(EVALUATION_TIMEOUT) })(select);
    } finally {
      await client.query('ROLLBACK');
    }
  };

  try {
    const readRows = readUnder(schema ? { search_path: name(schema) } : {});
    const [server] = await readRows<{ schemas: string[]; version: number }>(
      "SELECT current_schemas(false) AS schemas, current_setting('server_version_num')::int / 10000 AS version",
    );
    const { schemas = [], version = 0 } = server ?? {};
    if (version < OLDEST_VERSION) {
      const message = `Migrations need Postgres ${OLDEST_VERSION} or later, and the server is version ${version}.`;
      throw new MigrationError('connection-failed', message);
    }
    if (!readOnly) {
      await client.query(`SET lock_timeout = ${lockTimeout}; SET standard_conforming_strings = on`);
      if (schema) await client.query(`SET search_path = ${name(schema)}`);
      // So that a killed run lets go of its locks before its statement ends. Not every platform can.
      await client.query('SET client_connection_check_interval = 500').catch(() => {});
    }
    return {
      schemas,
      readCatalogue: readUnder(PRINTING),
      readRows,
      evaluate,
      execute: async (sql) => [await client.query(sql)].flat().at(-1)?.rowCount ?? 0,
      close: () => client.end(),
    };
  } catch (error) {
    await client.end().catch(() => {});
    throw error;
  }
}
