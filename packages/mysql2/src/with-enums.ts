import { type ColumnMap, readColumnMap } from '@enumkit/storage';
import { claim, type IsReturned } from '@enumkit/storage/drivers';
import { Catalogue } from './catalogue.ts';
import { convertCommands } from './connection.ts';
import { type Connection, type Pool, unwrap, watchLoan } from './driver.ts';
import type { PoolOrConnection, WithEnums } from './types.ts';

/**
 * Makes a pool or connection, of either flavour, bind cases and sets and give them in its rows. Changes that one
 * object, and returns it. A connection that was checked out of a bare pool converts until it is released. The names in
 * the map are checked against the server at the first query.
 *
 * @example
 * const pool = withEnums(mysql.createPool(url), { 'orders.status': OrderStatus });
 * await pool.execute('UPDATE orders SET status = ? WHERE id = ?', [OrderStatus.Paid, 7]);
 */
export function withEnums<Target extends PoolOrConnection>(target: Target, columns: ColumnMap): WithEnums<Target>;
export function withEnums(target: PoolOrConnection, columns: ColumnMap): unknown {
  const core = unwrap(target);
  const catalogue = new Catalogue(readColumnMap(columns));
  if ('getConnection' in core) claim(core, catalogue, () => convertLoans(core, catalogue));
  else claimConnection(core, catalogue, watchLoan(core));
  return target;
}

function claimConnection(connection: Connection, catalogue: Catalogue, isReturned?: IsReturned): void {
  claim(connection, catalogue, (current) => convertCommands(connection, current), isReturned);
}

/** The pool's own `query` and `execute` come through here too. No event announces every hand-over. */
function convertLoans(pool: Pool, catalogue: Catalogue): void {
  const getConnection = pool.getConnection.bind(pool);
  pool.getConnection = (callback) =>
    getConnection((error, connection) => {
      if (!error) claimConnection(connection as Connection, catalogue);
      callback(error, connection);
    });
}
