import { realpathSync, rmSync, statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Database, type Driver, isBusy } from './connection.ts';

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
    const lock = tryLock(Sqlite, lockFile);
    if (lock) return () => release(lock, lockFile);
    if (performance.now() >= deadline) return undefined;
    await sleep(POLL_INTERVAL);
  }
}

/** A lock on a file that has been deleted meanwhile keeps nobody out, so the path must still lead to the same file. */
function tryLock(Sqlite: Driver, lockFile: string): Database | undefined {
  if (identify(lockFile) === undefined) new Sqlite(lockFile, { timeout: 0 }).close();
  const opened = identify(lockFile);
  const isStillThere = (): boolean => opened !== undefined && identify(lockFile) === opened;
  const lock = new Sqlite(lockFile, { timeout: 0 });
  try {
    lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    if (isStillThere()) return lock;
  } catch (error) {
    if (!isBusy(error) && isStillThere()) {
      lock.close();
      throw error;
    }
  }
  lock.close();
  return undefined;
}

/** With the time, because a new file may get the number of a deleted one. Nothing ever writes to the file. */
function identify(file: string): string | undefined {
  const stats = statSync(file, { bigint: true, throwIfNoEntry: false });
  return stats && `${stats.ino} ${stats.mtimeNs}`;
}

/** Deletes the file while it is still locked: afterwards it may be the next run's. */
function release(lock: Database, lockFile: string): void {
  const isDeleted = tryDelete(lockFile);
  lock.close();
  // Windows deletes no file that anyone has open, so there it is safe to try again now.
  if (!isDeleted) tryDelete(lockFile);
}

/** A file that stays does no harm. */
function tryDelete(file: string): boolean {
  try {
    rmSync(file, { force: true });
    return true;
  } catch {
    return false;
  }
}
