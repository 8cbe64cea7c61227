import type { Connection } from './connection.ts';
import { classify } from './failures.ts';

/** "enumkit" in ASCII. Every release must take the same lock. */
const RUN_LOCK = '28550423273761140';

export async function takeRunLock(connection: Connection): Promise<boolean> {
  try {
    await connection.execute(`SELECT pg_advisory_lock(${RUN_LOCK})`);
    return true;
  } catch (error) {
    if (classify(error) === 'lock-timeout') return false;
    throw error;
  }
}
