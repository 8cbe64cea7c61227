import type { AnyCase, EnumSet } from '@enumkit/core';
import type * as callbacks from 'mysql2';
import type * as promises from 'mysql2/promise';

/**
 * The rows of a SELECT, for the type argument of `query` and `execute`. Unlike with `RowDataPacket`, a misspelt column
 * does not compile.
 *
 * @example
 * const [orders] = await pool.query<Rows<{ status: OrderStatus }>>('SELECT status FROM orders');
 */
export type Rows<Row extends object> = (Row & { constructor: { name: 'RowDataPacket' } })[];

export type PoolOrConnection = promises.Pool | promises.Connection | callbacks.Pool | callbacks.Connection;

/**
 * A pool or connection whose `execute` also takes cases and sets, which mysql2's own types reject.
 *
 * @example
 * const pay = (db: WithEnums<PoolConnection>) => db.execute('UPDATE orders SET status = ?', [OrderStatus.Paid]);
 */
export type WithEnums<Target> = Target extends promises.Pool
  ? PromisePool & Target
  : Target extends callbacks.Pool
    ? CallbackPool & Target
    : Target extends callbacks.Connection
      ? CallbackConnection<ReturnType<Target['promise']>> & Target
      : PromiseQueries & Target;

type Value = AnyCase | EnumSet | string | number | bigint | boolean | Date | Uint8Array | null | Values;
type Values = readonly Value[] | { readonly [name: string]: Value };

type PromiseQuery = <Result extends promises.QueryResult>(
  sql: string | promises.QueryOptions,
  values: Values,
) => Promise<[Result, promises.FieldPacket[]]>;

interface PromiseQueries {
  query: PromiseQuery;
  execute: PromiseQuery;
}

interface PromisePool extends PromiseQueries {
  getConnection(): Promise<PromiseQueries & promises.PoolConnection>;
}

type CallbackQuery = <Result extends callbacks.QueryResult>(
  sql: string | callbacks.QueryOptions,
  values: Values,
  callback?: (error: callbacks.QueryError | null, result: Result, fields: callbacks.FieldPacket[]) => void,
) => callbacks.Query;

interface CallbackConnection<Promised> {
  query: CallbackQuery;
  execute: CallbackQuery;
  promise(promiseImpl?: PromiseConstructor): WithEnums<Promised>;
}

interface CallbackPool extends CallbackConnection<promises.Pool> {
  getConnection(
    callback: (
      error: NodeJS.ErrnoException | null,
      connection: CallbackConnection<promises.PoolConnection> & callbacks.PoolConnection,
    ) => void,
  ): void;
}
