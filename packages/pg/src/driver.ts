// The public parts of `pg` that the adapter uses, typed here so that it never imports the driver.

import type { EventEmitter } from 'node:events';

export interface Field {
  readonly name: string;
  /** The table or view that the value comes from unchanged, or 0. */
  readonly tableID: number;
  readonly columnID: number;
  readonly dataTypeID: number;
}

export interface Result {
  readonly fields: readonly Field[];
  readonly rows: readonly unknown[];
}

/** Several statements in one string give several results. */
export type Callback = (error: Error | null | undefined, result?: Result | Result[]) => void;

export interface QueryConfig {
  readonly text?: string | undefined;
  readonly name?: string | undefined;
  readonly values?: unknown;
  readonly callback?: Callback;
  readonly rowMode?: 'array';
  readonly query_timeout?: number;
  readonly types?: { getTypeParser(): (text: unknown) => unknown };
}

export type Send = (config: QueryConfig) => void;

/** A query object, such as a `Query`, a cursor or a COPY stream. */
export interface Submittable {
  submit(connection: unknown): unknown;
}

/** Emits `row` for each row, and `end` or `error`. */
export interface Query extends Submittable, EventEmitter {}

export type OnRows = (error: Error | null | undefined, rows?: unknown[], result?: Result) => void;

/** Of pg-cursor. It emits `row` too. */
export interface Cursor extends EventEmitter {
  read(count: number, callback?: OnRows): unknown;
  close(callback?: unknown): unknown;
}

export interface Client {
  readonly pipeline?: boolean;
  query(config: unknown, values?: unknown, callback?: unknown): unknown;
  end(callback?: unknown): unknown;
}

export interface Pool {
  prependListener(event: 'acquire', listener: (client: Client) => void): unknown;
}
