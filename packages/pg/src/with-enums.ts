import { type ColumnMap, checkDialect, readColumnMap } from '@enumkit/storage';
import { claim, type IsReturned } from '@enumkit/storage/drivers';
import { Catalogue } from './catalogue.ts';
import { convertQueries } from './client.ts';
import type { Client, Pool } from './driver.ts';
import { watchCheckout } from './internals.ts';

/** A `Pool`, a `Client`, or a client checked out of a pool. Only the shape is named, so `@types/pg` stays optional. */
interface PoolOrClient {
  query(...args: never): unknown;
  connect(...args: never): unknown;
}

/**
 * Makes a pool or client accept cases and sets as parameters, and return them in rows. It changes the given object and
 * returns it. A client that was checked out of a plain pool converts until it is released. The names in the map are
 * checked against the database at the first query.
 *
 * @example
 * const pool = withEnums(new pg.Pool(), { 'orders.status': OrderStatus });
 * const { rows } = await pool.query<{ status: OrderStatus }>('SELECT status FROM orders WHERE status <> $1', [
 *   OrderStatus.Paid,
 * ]);
 */
export function withEnums<Target extends PoolOrClient>(target: Target, columns: ColumnMap): Target {
  if (typeof target?.query !== 'function' || !('totalCount' in target || 'getTypeParser' in target)) {
    const hint = target instanceof Promise ? ' This is a promise: await it.' : '';
    throw new TypeError(`withEnums from enumkit/pg takes a Pool or a Client of pg 8.11 or later.${hint}`);
  }
  const declared = readColumnMap(columns);
  for (const { key, storage } of declared) if (storage) checkDialect(key, storage, 'postgres');

  const catalogue = new Catalogue(declared);
  const claimClient = (client: Client, isReturned?: IsReturned): void =>
    claim(client, catalogue, (current) => convertQueries(client, current), isReturned);
  if ('totalCount' in target) {
    // The pool also emits this for `pool.query`, and for clients that the pool opened earlier.
    claim(target, catalogue, () =>
      (target as unknown as Pool).prependListener('acquire', (client) => claimClient(client)),
    );
  } else {
    claimClient(target as unknown as Client, watchCheckout(target as unknown as Client));
  }
  return target;
}
