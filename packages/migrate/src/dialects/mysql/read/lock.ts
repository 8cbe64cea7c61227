import { createHash } from 'node:crypto';
import { secondsOf } from '../write/settings.ts';
import type { Connection } from './connection.ts';

/** Takes the database's lock until the connection ends. False on a timeout. */
export async function takeLock(connection: Connection, lockTimeout: number): Promise<boolean> {
  // Named locks belong to the whole server, and a name has at most 64 characters.
  const database = createHash('sha256').update(connection.database ?? '');
  const name = `enumkit_${database.digest('hex').slice(0, 32)}`;
  return (await connection.rows(`SELECT GET_LOCK('${name}', ${secondsOf(lockTimeout)})`))[0]?.[0] === '1';
}
