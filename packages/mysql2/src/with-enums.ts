import { type ColumnMap, readColumnMap } from '@enumkit/storage';
import { attempt, claim, type IsReturned } from '@enumkit/storage/drivers';
import { Catalogue } from './catalogue.ts';
import { watchCheckout } from './checkout.ts';
import { convertCommands } from './connection.ts';
import type { Connection, Pool } from './driver.ts';
import { changedMember, checkConnection, unwrap } from './internals.ts';
import type { PoolOrConnection, WithEnums } from './types.ts';

/**
 * Makes a pool or connection, with callbacks or promises, accept cases and sets as parameters and return them in rows.
 * It changes the given object and returns it. A connection that was checked out of a plain pool converts until it is
 * released. The names in the map are checked against the database at the first query.
 *
 * @example
 * const pool = withEnums(mysql.createPool(url), { 'orders.status': OrderStatus });
 * await pool.execute('UPDATE orders SET status = ? WHERE id = ?', [OrderStatus.Paid, 7]);
 */
export function withEnums<Target extends PoolOrConnection>(target: Target, columns: ColumnMap): WithEnums<Target>;
export function withEnums(target: PoolOrConnection, columns: ColumnMap): unknown {
  const core = unwrap(target);
  const catalogue = new Catalogue(readColumnMap(columns));
  if ('getConnection' in core) claim(core, catalogue, () => convertCheckouts(core, catalogue));
  else claimConnection(core, catalogue, watchCheckout(core));
  return target;
}

function claimConnection(connection: Connection, catalogue: Catalogue, isReturned?: IsReturned): void {
  checkConnection(connection);
  claim(connection, catalogue, (current) => convertCommands(connection, current), isReturned);
}

/** It wraps `getConnection`, because the pool emits no event for a connection that goes straight to a waiting caller. */
function convertCheckouts(pool: Pool, catalogue: Catalogue): void {
  const getConnection = pool.getConnection.bind(pool);
  let checkouts = 0;
  pool.getConnection = (callback) => {
    checkouts++;
    return getConnection((error, connection) => {
      const failure = !error && attempt(() => claimConnection(connection as Connection, catalogue));
      if (!failure) return callback(error, connection);
      connection?.release?.();
      callback(failure);
    });
  };
  for (const method of ['query', 'execute'] as const) {
    const run = pool[method].bind(pool);
    pool[method] = (...args) => {
      const before = checkouts;
      const result = run(...args);
      if (checkouts === before) throw changedMember(`how Pool.${method} calls getConnection`);
      return result;
    };
  }
}
