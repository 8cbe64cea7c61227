// The one file that uses private parts of pg, pg-pool, pg-cursor and pg-query-stream. Each is checked before it is used,
// so that a version which has changed one throws instead of returning plain values.

import type { IsReturned } from '@enumkit/storage/drivers';
import type { Callback, Client, Cursor, Field, Query, QueryConfig, Result, Submittable } from './driver.ts';

interface PrivateClient extends Client {
  release?: (...args: unknown[]) => unknown;
  readonly _poolUseCount?: number;
  readonly connectionParameters?: { readonly query_timeout?: number | false };
}

interface PrivateSubmittable {
  text?: unknown;
  values?: unknown;
  callback?: unknown;
  /** The cursor that a pg-query-stream reads from. */
  readonly cursor?: unknown;
  handleError?(error: Error): void;
}

type QueryClass = new (statement: string | QueryConfig, values: unknown, callback: Callback) => Query;

const VERSIONS = 'It supports pg 8.11 and later 8.x versions, pg-cursor 2.x and pg-query-stream 4.x.';

/** The error for a member of the driver that is missing, or that does not behave as it does in supported versions. */
export function changedMember(member: string): TypeError {
  return new TypeError(`enumkit/pg cannot work with this driver, which has changed ${member}. ${VERSIONS}`);
}

function queryClassOf(client: Client): QueryClass | undefined {
  const { Query } = client.constructor as { Query?: unknown };
  return typeof Query === 'function' ? (Query as QueryClass) : undefined;
}

/**
 * Returns `undefined` unless the client is checked out. It relies on the pool's count of releases, because the `done`
 * that `pool.connect` passes to a callback bypasses `client.release`.
 */
export function watchCheckout(client: PrivateClient): IsReturned | undefined {
  const { release, _poolUseCount } = client;
  if (!release) return undefined;
  // The count does not exist before the first release, so it cannot be checked. This works without it.
  let isReleased = false;
  client.release = (...args) => {
    isReleased = true;
    return release.apply(client, args);
  };
  return () => isReleased || client._poolUseCount !== _poolUseCount;
}

export function defaultTimeoutOf({ connectionParameters }: PrivateClient): number | false | undefined {
  if (connectionParameters && 'query_timeout' in connectionParameters) return connectionParameters.query_timeout;
  throw changedMember('Client.connectionParameters.query_timeout');
}

export function checkField({ tableID, columnID, dataTypeID }: Field): void {
  if (typeof tableID === 'number' && typeof columnID === 'number' && typeof dataTypeID === 'number') return;
  throw new TypeError('This driver does not tell where a field comes from. Use pg 8.11 or later, not pg-native.');
}

export type CreateQuery = (statement: string | QueryConfig, values: unknown, callback: Callback) => Query;

/**
 * Returns a function that makes the `Query` which `client.query` would make, so that the caller can listen to its rows.
 * Returns `undefined` if a subclass or a wrapper may have replaced `query`: that code expects the user's own arguments.
 */
export function queryFactoryOf(client: Client): CreateQuery | undefined {
  const Query = queryClassOf(client);
  if (!Query || !Object.hasOwn(client.constructor, 'Query') || Object.hasOwn(client, 'query')) return undefined;
  return (statement, values, callback) => {
    const query = new Query(statement, values, callback);
    const timeout = typeof statement === 'string' ? undefined : statement.query_timeout;
    return timeout ? Object.assign(query, { query_timeout: timeout }) : query;
  };
}

export function isSubmittable(config: unknown): config is Submittable {
  return typeof (config as Submittable).submit === 'function';
}

export type Recognised =
  | { readonly kind: 'query'; readonly query: Query }
  | { readonly kind: 'cursor'; readonly cursor: Cursor }
  /** Such as a COPY stream. */
  | { readonly kind: 'rowless' };

/** Throws for a query object that receives rows which the adapter cannot reach. */
export function recognise(client: Client, submittable: Submittable): Recognised {
  const Query = queryClassOf(client);
  const cursor = (submittable as PrivateSubmittable).cursor ?? submittable;
  if (isCursor(cursor)) {
    checkMembers(submittable, 'a cursor', ['handleError']);
    checkMembers(cursor, 'a cursor', ['emit', 'text', 'values']);
    return { kind: 'cursor', cursor };
  }
  // The second test finds the `Query` of another copy of pg.
  if ((Query && submittable instanceof Query) || 'requiresPreparation' in submittable) {
    checkMembers(submittable, 'a Query', ['handleError', 'emit', 'values', 'callback']);
    return { kind: 'query', query: submittable as Query };
  }
  if ('handleDataRow' in submittable) {
    throw new TypeError(
      'enumkit/pg cannot convert the rows of this query object, which is not a Query, a pg-cursor or a pg-query-stream ' +
        `that it recognises. Run it on a client without withEnums, and decode the rows. ${VERSIONS}`,
    );
  }
  // The lack of that method means "no rows" only while pg delivers rows through it.
  if (!(Query && 'handleDataRow' in Query.prototype)) throw changedMember('handleDataRow of a Query');
  return { kind: 'rowless' };
}

function isCursor(candidate: unknown): candidate is Cursor {
  const { read, close, handleDataRow } = candidate as Record<string, unknown>;
  return [read, close, handleDataRow].every((method) => typeof method === 'function');
}

function checkMembers(target: object, description: string, members: readonly string[]): void {
  const missing = members.find((member) => !(member in target));
  if (missing) throw changedMember(`${missing} of ${description}`);
}

/** A cursor's constructor has already turned its parameters into text. */
export function statementOf(cursor: Cursor): { readonly sql: string; readonly parameters: readonly unknown[] } {
  const { text, values } = cursor as PrivateSubmittable;
  return { sql: String(text), parameters: Array.isArray(values) ? values : [] };
}

/** Leaves the object untouched if `bind` changes none of its parameters. */
export function bindValues(submittable: Submittable, bind: (values: unknown[]) => unknown[]): void {
  const { values } = submittable as PrivateSubmittable;
  if (!Array.isArray(values)) return;
  const bound = bind(values);
  if (bound.some((value, index) => !Object.is(value, values[index])))
    (submittable as PrivateSubmittable).values = bound;
}

/** Replaces the callback of a `Query`, if it has one. Returns whether it has. */
export function wrapCallback(query: Query, wrap: (callback: Callback) => Callback): boolean {
  const holder = query as PrivateSubmittable;
  if (typeof holder.callback !== 'function') return false;
  holder.callback = wrap(holder.callback.bind(query));
  return true;
}

/** Reports an error to a query object that has not been sent. */
export function failSubmittable(submittable: Submittable, error: Error, callback: unknown): void {
  const holder = submittable as PrivateSubmittable;
  holder.callback ??= callback;
  holder.handleError?.(error);
}

type Parser = (text: unknown) => unknown;

/** This only saves time. It does nothing if pg keeps its parsers elsewhere, so callers must check that `wrap`'s parser runs. */
export function wrapParser(result: Result, index: number, wrap: (parser: Parser) => Parser): void {
  const parsers = (result as { _parsers?: unknown })._parsers;
  if (!Array.isArray(parsers) || parsers.length !== result.fields.length) return;
  if (typeof parsers[index] === 'function') parsers[index] = wrap(parsers[index]);
}
