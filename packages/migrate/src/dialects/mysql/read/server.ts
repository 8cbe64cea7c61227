import type { Server } from '../catalogue.ts';
import { listSql } from '../write/quote.ts';
import type { Connection } from './connection.ts';

/** By name in lower case. One that this server lacks is absent, where `SELECT @@name` would fail. */
async function show(connection: Connection, what: string, names: readonly string[]): Promise<Map<string, string>> {
  const rows = await connection.rows<[string, string]>(`SHOW ${what} WHERE variable_name IN (${listSql(names)})`);
  return new Map(rows.map(([name, value]) => [name.toLowerCase(), value]));
}

export async function readServer(connection: Connection): Promise<Server> {
  const readOnly = ['read_only', 'innodb_read_only', 'transaction_read_only', 'tx_read_only'];
  const others = ['wsrep_on', 'sql_require_primary_key', 'log_bin', 'sql_log_bin', 'binlog_format'];
  const variables = await show(connection, 'VARIABLES', [...readOnly, ...others]);
  const isOn = (name: string): boolean => (variables.get(name) ?? 'OFF') !== 'OFF';
  const isGalera = isOn('wsrep_on');
  return {
    readOnlyBy: readOnly.find(isOn),
    requiresPrimaryKey: isOn('sql_require_primary_key'),
    binlogFormat: isOn('log_bin') && isOn('sql_log_bin') ? variables.get('binlog_format') : undefined,
    isGalera,
    firstNode: isGalera ? await findFirstNode(connection) : undefined,
  };
}

/** Every node lists the members in the same order. An arbitrator takes no clients, and has no address there. */
async function findFirstNode(connection: Connection): Promise<string | undefined> {
  const status = await show(connection, 'STATUS', ['wsrep_local_index', 'wsrep_incoming_addresses']);
  const addresses = (status.get('wsrep_incoming_addresses') ?? '').split(',');
  const first = Math.max(
    0,
    addresses.findIndex((address) => address !== ''),
  );
  if (status.get('wsrep_local_index') === `${first}`) return undefined;
  return `the node whose wsrep_local_index is ${first} (${addresses[first]})`;
}
