// Runs on one database take turns by an advisory lock.

import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from 'pg';
import { MigrationError } from '../../../errors.ts';
import { connectToPostgres } from '../../../url/postgres.ts';
import { READ_COMMITTED } from '../write/settings.ts';

/** "enumkit" in ASCII. Every release must take the same lock. */
const RUN_LOCK = '28550423273761140';
const RETRY_INTERVAL = 50;
const MIN_POOL_WAIT = 3000;

export interface RunLock {
  /** Fails if the lock has been lost. */
  confirm(): Promise<void>;
  release(): Promise<void>;
}

/** Turns off the timeouts that end an idle session or a long transaction, as far as the server has them. */
export function withoutTimeouts(isLocal: boolean): string {
  return `SELECT set_config(name, '0', ${isLocal}) FROM unnest(ARRAY['idle_session_timeout', 'idle_in_transaction_session_timeout',
    'transaction_timeout']) name WHERE current_setting(name, true) <> '0'`;
}

/** On a direct connection, the session holds the lock until it ends. */
export async function lockSession(client: Client, timeout: number): Promise<RunLock | undefined> {
  const attempt = (): Promise<boolean> => givesRow(client, `SELECT WHERE pg_try_advisory_lock(${RUN_LOCK})`);
  return (await keepTrying(attempt, timeout)) ? { confirm: async () => {}, release: async () => {} } : undefined;
}

/**
 * A pooler may lend the session to the application after any transaction. So a second connection holds the lock, in a
 * transaction that stays open for the run. It has no snapshot while it is idle, and so holds up no VACUUM.
 */
export async function lockThroughPooler(url: string, worker: Client, timeout: number): Promise<RunLock | undefined> {
  const { client } = await connectToPostgres(url);
  const release = async (): Promise<void> => {
    await client.query('ROLLBACK').catch(() => {});
    await client.end();
  };
  const attempt = async (): Promise<boolean> => {
    const begin = `BEGIN ${READ_COMMITTED}; ${withoutTimeouts(true)}`;
    if (await givesRow(client, `${begin}; SELECT WHERE pg_try_advisory_xact_lock(${RUN_LOCK})`)) return true;
    // A run that waits must not take up one of the pool's sessions, which the running one may need.
    await client.query('ROLLBACK');
    return false;
  };
  let lock: RunLock | undefined;
  try {
    if (!(await keepTrying(attempt, timeout))) return undefined;
    await expectSecondSession(worker, Math.max(timeout, MIN_POOL_WAIT));
    lock = { confirm: async () => void (await client.query('SELECT')), release };
    return lock;
  } finally {
    if (!lock) await release();
  }
}

/** In a pool of one, the run would wait for the session that holds its own lock. */
async function expectSecondSession(worker: Client, timeout: number): Promise<void> {
  const answer = worker.query('SELECT').then(() => true);
  if (await Promise.race([answer, sleep(timeout, false, { ref: false })])) return;
  const message =
    `The connection pooler had no second session to give within ${timeout} ms, and a migration needs two. ` +
    'Raise its pool size, or connect to the server directly.';
  throw new MigrationError('connection-failed', message);
}

async function givesRow(client: Client, sql: string): Promise<boolean> {
  // The number of rows is what no type parser of the application's can change.
  const results = await client.query(sql);
  return [results].flat().at(-1)?.rowCount === 1;
}

async function keepTrying(attempt: () => Promise<boolean>, timeout: number): Promise<boolean> {
  const deadline = Date.now() + timeout;
  while (!(await attempt())) {
    if (Date.now() >= deadline) return false;
    await sleep(RETRY_INTERVAL);
  }
  return true;
}
