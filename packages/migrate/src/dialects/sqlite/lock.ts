import { realpathSync, rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Driver, isBusy } from './database.ts';

const POLL_INTERVAL = 25;

/**
 * Makes runs take turns, and gives the way to release the turn, or `undefined` on a timeout. SQLite's only lock would
 * stop the application too, so this locks an empty database beside the real one. The system frees it after a crash.
 */
export async function takeTurn(Sqlite: Driver, file: string, timeout: number): Promise<(() => void) | undefined> {
  const lockFile = `${realpathSync(file)}-enumkit-lock`;
  const deadline = performance.now() + timeout;
  for (;;) {
    // Opened anew each time, since the holder deletes it. Polled, since the driver's own wait blocks the process.
    const lock = new Sqlite(lockFile, { timeout: 0 });
    try {
      lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
      return () => {
        lock.close();
        rmSync(lockFile, { force: true });
      };
    } catch (error) {
      lock.close();
      if (!isBusy(error)) throw error;
    }
    if (performance.now() >= deadline) return undefined;
    await sleep(POLL_INTERVAL);
  }
}
