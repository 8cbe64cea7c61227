// The table that the query builders read.
import type { TestDatabase } from '../../integration-tests/servers/databases.ts';
import { draw, enumWith, stringValues } from './workload.ts';

const ROWS = 20_000;
export const statuses = stringValues(8) as [string, ...string[]];
export const channels = stringValues(32) as [string, ...string[]];
export const Status = enumWith('Status', statuses);
export const Channel = enumWith('Channel', channels);

/** A full garbage collection comes once in several reads. A turn has to span a few, or it decides the round. */
export const LONG_TURNS = { rounds: 35, turnMs: 250 };

/** Two of the six columns are enums. */
export async function fill({ query }: TestDatabase, statusType: string, channelType: string): Promise<void> {
  await query(`CREATE TABLE orders (id int PRIMARY KEY, customer varchar(40), total int, items int,
    status ${statusType}, channel ${channelType})`);
  const [status, channel] = [draw(statuses, ROWS), draw(channels, ROWS)];
  const rows = status.map(
    (each, id) => `(${id}, 'customer ${id % 997}', ${id % 5000}, ${id % 7}, '${each}', '${channel[id]}')`,
  );
  await query(`INSERT INTO orders VALUES ${rows.join(',')}`);
}
