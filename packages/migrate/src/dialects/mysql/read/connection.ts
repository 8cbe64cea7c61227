import type { ResultSetHeader } from 'mysql2/promise';
import { connectToMysql } from '../../../url/mysql.ts';
import type { Flavour } from '../catalogue.ts';
import { settingsFor } from '../write/settings.ts';

export interface Connection {
  readonly flavour: Flavour;
  /** The URL's database. */
  readonly database: string | undefined;
  /** A database's or a table's name as the server compares it, which depends on `lower_case_table_names`. */
  fold(name: string): string;
  /** Every value comes as text: the servers differ in which catalogue columns are binary, and integers may be wide. */
  rows<Row extends (string | null)[] = string[]>(sql: string): Promise<Row[]>;
  /** Gives the number of rows that it changed. */
  run(sql: string): Promise<number>;
  close(): Promise<void>;
}

export async function openConnection(url: string, lockTimeout: number): Promise<Connection> {
  const driver = await connectToMysql(url);

  const rows: Connection['rows'] = async (sql) =>
    (await driver.query({ sql, rowsAsArray: true, typeCast: (field) => field.string('utf8') }))[0] as never;
  const run: Connection['run'] = async (sql) => (await driver.query<ResultSetHeader>(sql))[0].affectedRows ?? 0;
  try {
    // The server's `init_connect` may have replaced the character set that the driver asked for.
    await run('SET NAMES utf8mb4');
    const [[version, database, foldsNames] = []] = await rows<[string, string | null, string]>(
      'SELECT VERSION(), DATABASE(), @@lower_case_table_names LIMIT 1',
    );
    const fold = (name: string): string => (foldsNames === '0' ? name : name.toLowerCase());
    const flavour = /mariadb/i.test(version ?? '') ? 'mariadb' : 'mysql';
    for (const statement of settingsFor(flavour, lockTimeout).setup) await run(statement);
    // The connection holds the run's lock, and is idle while a person reads the plan.
    await run('SET SESSION sql_quote_show_create = 1, wait_timeout = 28800');
    if ((await rows("SHOW VARIABLES LIKE 'wsrep_on'"))[0]?.[1] === 'ON') {
      // A Galera node must have caught up before it is read, and an ALTER must reach the other nodes.
      await run("SET SESSION wsrep_sync_wait = 15, wsrep_OSU_method = 'TOI'");
    }
    return { flavour, database: database ?? undefined, fold, rows, run, close: () => driver.end() };
  } catch (error) {
    driver.destroy();
    throw error;
  }
}

/** The server's number for an error. */
export function errorNumberOf(error: unknown): number {
  return (error as { errno?: number } | undefined)?.errno ?? 0;
}

/** The server understood the request and refused it. A lost connection is no such error. */
export function isServerError(error: unknown): boolean {
  const { sqlState, fatal } = (error ?? {}) as { sqlState?: string; fatal?: boolean };
  return sqlState !== undefined && !fatal;
}

/** The schema of a `FoundColumn` or a `RelationName` in this database. */
export function schemaOf(connection: Connection, database: string): string | undefined {
  return connection.fold(database) === connection.fold(connection.database ?? '') ? undefined : database;
}

/** The same text for the same table or view. */
export function relationKey({ fold }: Connection, database: string, name: string): string {
  return JSON.stringify([fold(database), fold(name)]);
}

export const VALUES_PER_QUERY = 500;

/** Evaluates any number of expressions, many to a query. */
export async function selectAll(connection: Connection, expressions: readonly string[]): Promise<(string | null)[]> {
  const values: (string | null)[] = [];
  for (let at = 0; at < expressions.length; at += VALUES_PER_QUERY) {
    const some = expressions.slice(at, at + VALUES_PER_QUERY).map((expression) => `${expression} AS v`);
    const [row = []] = await connection.rows<(string | null)[]>(`SELECT ${some.join(', ')}`);
    values.push(...row);
  }
  return values;
}
