import type { ResultSetHeader } from 'mysql2/promise';
import { loadDriver } from '../../driver.ts';
import { driverOptionsOf } from './driver-options.ts';
import { settingsFor } from './settings.ts';

export type Flavour = 'mysql' | 'mariadb';

export interface Connection {
  readonly flavour: Flavour;
  /** The URL's database. */
  readonly database: string | undefined;
  /** Every value comes as text: the servers differ in which catalogue columns are binary, and integers may be wide. */
  rows<Row extends (string | null)[] = string[]>(sql: string): Promise<Row[]>;
  /** Gives the number of rows that it changed. */
  run(sql: string): Promise<number>;
  close(): Promise<void>;
}

export async function openConnection(url: string, lockTimeout: number): Promise<Connection> {
  const { default: mysql } = await loadDriver('mysql2', () => import('mysql2/promise'));
  const driver = await mysql.createConnection(driverOptionsOf(url));
  // A connection that the server ends fails its next query; unheard, the event would end the process.
  driver.on('error', () => {});

  const rows: Connection['rows'] = async (sql) =>
    (await driver.query({ sql, rowsAsArray: true, typeCast: (field) => field.string('utf8') }))[0] as never;
  const run: Connection['run'] = async (sql) => (await driver.query<ResultSetHeader>(sql))[0].affectedRows ?? 0;
  try {
    for (const statement of settingsFor(lockTimeout).setup) await run(statement);
    await run('SET SESSION autocommit = 1, sql_quote_show_create = 1, sql_select_limit = 18446744073709551615');
    const [[version, database] = []] = await rows<[string, string | null]>('SELECT VERSION(), DATABASE()');
    const flavour = /mariadb/i.test(version ?? '') ? 'mariadb' : 'mysql';
    return { flavour, database: database ?? undefined, rows, run, close: () => driver.end() };
  } catch (error) {
    driver.destroy();
    throw error;
  }
}

/** The server's number for an error. */
export function errorNumberOf(error: unknown): number {
  return (error as { errno?: number } | undefined)?.errno ?? 0;
}
