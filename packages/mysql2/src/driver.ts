// The public parts of `mysql2` that the adapter uses, typed here so that it never imports the driver.

import type { EventEmitter } from 'node:events';

export interface Field {
  readonly name: string;
  /** The alias of the table, if it has one. */
  readonly table: string;
  readonly schema: string;
  readonly orgTable: string;
  readonly orgName: string;
}

export interface RowShape {
  readonly rowsAsArray?: boolean;
  readonly nestTables?: boolean | string;
}

/** Several statements give a list of results and a list of field lists, with a gap for each that has no rows. */
export type Fields = readonly Field[] | readonly (readonly Field[] | undefined)[];

export type OnResult = (error: Error | null, rows?: unknown, fields?: Fields) => void;

/** One entry in a connection's queue. A query or an execute emits `fields`, `result`, `error` and `end`. */
export interface Command extends EventEmitter {
  readonly sql?: string;
}

export interface Connection extends EventEmitter {
  readonly config: object;
  query(sql: unknown, values?: unknown, callback?: unknown): Command;
  execute(sql: unknown, values?: unknown, callback?: unknown): Command;
  format(sql: string, values: unknown, ...rest: unknown[]): string;
  release?(): void;
}

export interface Pool extends EventEmitter {
  query(sql: unknown, values?: unknown, callback?: unknown): unknown;
  execute(sql: unknown, values?: unknown, callback?: unknown): unknown;
  getConnection(callback: (error: Error | null, connection?: Connection) => void): unknown;
  releaseConnection(connection: Connection): void;
}
