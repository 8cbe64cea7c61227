import type { IsReturned } from '@enumkit/storage/drivers';
import type { Connection, Pool } from './driver.ts';
import { poolOf } from './internals.ts';

/** On a pool: how often each connection has been released. Registered, so that the ESM and CommonJS builds share it. */
const RELEASES = Symbol.for('enumkit.mysql2.releases');

type Releases = WeakMap<Connection, number>;

/** Returns `undefined` unless the connection belongs to a pool. */
export function watchCheckout(connection: Connection): IsReturned | undefined {
  const pool: (Pool & { [RELEASES]?: Releases }) | undefined = poolOf(connection);
  if (!pool) return undefined;
  const releases = pool[RELEASES] ?? countReleases(pool);
  const before = releases.get(connection);
  // A listener for the pool's 'connection' event runs before the checkout. A map that is given there is meant to stay.
  let isPermanent = false;
  const onAcquire = (acquired: Connection): void => {
    isPermanent ||= acquired === connection && releases.get(connection) === before;
  };
  if (before === undefined && pool.listenerCount('connection')) {
    pool.on('acquire', onAcquire);
    process.nextTick(() => pool.off('acquire', onAcquire));
  }
  return () => !isPermanent && releases.get(connection) !== before;
}

/** The pool emits no event for a connection that goes straight to a waiting caller, but every release calls this method. */
function countReleases(pool: Pool): Releases {
  const releases: Releases = new WeakMap();
  const releaseConnection = pool.releaseConnection.bind(pool);
  pool.releaseConnection = (connection) => {
    releases.set(connection, (releases.get(connection) ?? 0) + 1);
    releaseConnection(connection);
  };
  Object.defineProperty(pool, RELEASES, { value: releases });
  return releases;
}
