// The one file that knows the insides of pg: of a client, and of the query objects `Query`, pg-cursor and pg-query-stream.

import { attempt, type Cell, convertRows, type IsReturned } from '@enumkit/storage/drivers';
import type { Catalogue } from './catalogue.ts';
import type { Client, Field, Result } from './driver.ts';

interface ClientInsides extends Client {
  readonly release?: unknown;
  readonly _poolUseCount?: number;
  readonly connectionParameters?: { readonly query_timeout?: number | false };
}

export interface Submittable {
  submit(connection: unknown): unknown;
  handleError(error: Error): void;
  callback?: unknown;
}

type OnRows = (error: Error | null | undefined, rows?: unknown[], result?: Result) => void;

interface Cursor {
  read(count: number, callback?: OnRows): unknown;
  close(callback?: unknown): unknown;
}

interface Query {
  values?: unknown;
  handleRowDescription(message: { fields: Field[] }): void;
  readonly _result?: { parseRow?(values: unknown): unknown };
}

/** A query object whose rows will be converted. */
export interface Adopted {
  /** A cursor that was closed while it waited. Sent now, it would hold the connection for ever. */
  isClosed: boolean;
  bind(): void;
  fail(error: Error, callback: unknown): void;
}

/**
 * Gives nothing unless the client is checked out. It goes by the pool's count of releases, since the `done` that
 * `pool.connect` passes to a callback would bypass a wrapper around `client.release`.
 */
export function watchLoan(client: ClientInsides): IsReturned | undefined {
  const { release, _poolUseCount } = client;
  return release ? () => client._poolUseCount !== _poolUseCount : undefined;
}

export function defaultTimeoutOf(client: ClientInsides): number | false | undefined {
  return client.connectionParameters?.query_timeout;
}

export function isSubmittable(config: unknown): config is Submittable {
  return typeof (config as Submittable).submit === 'function';
}

/** Gives nothing for a query object without rows to convert, such as a COPY stream. */
export function adoptSubmittable(submittable: Submittable, catalogue: Catalogue): Adopted | undefined {
  const adopted: Adopted = {
    isClosed: false,
    // A cursor has turned its values into text in its constructor.
    bind() {},
    fail(error, callback) {
      submittable.callback ??= callback;
      submittable.handleError(error);
    },
  };
  const cursor = ((submittable as { cursor?: unknown }).cursor ?? submittable) as Cursor;
  if (typeof cursor.read === 'function' && typeof cursor.close === 'function' && 'handleDataRow' in cursor) {
    convertReads(cursor, catalogue);
    const close = cursor.close.bind(cursor);
    cursor.close = (callback) => {
      adopted.isClosed = true;
      return close(callback);
    };
    return adopted;
  }
  if (!('requiresPreparation' in submittable)) return undefined;
  const query = submittable as unknown as Query;
  convertParsedRows(query, catalogue);
  adopted.bind = () => {
    if (Array.isArray(query.values)) query.values = catalogue.bind(query.values);
  };
  return adopted;
}

function convertReads(cursor: Cursor, catalogue: Catalogue): void {
  const read = cursor.read.bind(cursor);
  const readCases = (count: number, callback: OnRows): void => {
    read(count, (error, rows, result) => {
      if (error || !rows?.length || !result) return callback(error, rows, result);
      const failure = attempt(() => convertRows(rows, catalogue.cellsOf(result.fields, Array.isArray(rows[0]))));
      return failure ? callback(failure) : callback(null, rows, result);
    });
  };
  cursor.read = (count, callback) =>
    callback
      ? readCases(count, callback)
      : new Promise((resolve, reject) => readCases(count, (error, rows) => (error ? reject(error) : resolve(rows))));
}

/** Converts inside `parseRow`, because `Query` reports what that throws, and emits each row right after it. */
function convertParsedRows(query: Query, catalogue: Catalogue): void {
  if (typeof query._result?.parseRow !== 'function') {
    throw new TypeError('enumkit/pg cannot read the rows of this Query. It supports pg 8.11 and later 8.x versions.');
  }
  const handleRowDescription = query.handleRowDescription.bind(query);
  query.handleRowDescription = (message) => {
    handleRowDescription(message);
    // Each statement of the text has a result of its own.
    const result = query._result as Required<NonNullable<Query['_result']>>;
    const parseRow = result.parseRow.bind(result);
    let cells: Cell[] | undefined;
    result.parseRow = (values) => {
      const row = parseRow(values);
      cells ??= catalogue.cellsOf(message.fields, Array.isArray(row));
      convertRows([row], cells);
      return row;
    };
  };
}
