import { type ColumnMap, readColumnMap } from '@enumkit/storage';
import { claim, createBinder } from '@enumkit/storage/drivers';
import { Catalogue } from './catalogue.ts';
import { convertCommands } from './connection.ts';
import { type Connection, unwrap } from './driver.ts';
import type { PoolOrConnection, WithEnums } from './types.ts';

/**
 * Makes a pool or connection, of either flavour, bind cases and sets and give them in its rows. Changes that one
 * object, and returns it. The names in the map are checked against the server at the first query.
 *
 * @example
 * const pool = withEnums(mysql.createPool(url), { 'orders.status': OrderStatus });
 * await pool.execute('UPDATE orders SET status = ? WHERE id = ?', [OrderStatus.Paid, 7]);
 */
export function withEnums<Target extends PoolOrConnection>(target: Target, columns: ColumnMap): WithEnums<Target>;
export function withEnums(target: PoolOrConnection, columns: ColumnMap): unknown {
  const core = unwrap(target);
  const declared = readColumnMap(columns);
  const catalogue = new Catalogue(declared);
  if (!claim(core, declared)) return target;

  const bind = createBinder(declared);
  if (!('getConnection' in core)) {
    convertCommands(core, catalogue, bind);
    return target;
  }
  // The pool's own `query` and `execute` come through here too. No event announces every hand-over.
  const getConnection = core.getConnection.bind(core);
  core.getConnection = (callback) =>
    getConnection((error, connection) => {
      if (!error && claim(connection as Connection, declared))
        convertCommands(connection as Connection, catalogue, bind);
      callback(error, connection);
    });
  return target;
}
