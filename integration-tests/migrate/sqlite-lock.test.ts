import { existsSync, realpathSync, rmSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { applyMigration } from 'enumkit/migrate';
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { describeServers, type TestDatabase } from '../servers/index.ts';
import { enumWith } from './fixture.ts';

// The moments that matter lie between two calls to the driver, so these tests step in there. The locks are real.
describeServers(['sqlite'], 'taking turns', (server) => {
  let db: TestDatabase;
  let lockFile: string;
  beforeEach(async () => {
    db = await server.createDatabase();
    lockFile = `${realpathSync(db.name)}-enumkit-lock`;
    await db.query("CREATE TABLE orders (status text CHECK (status IN ('open')))");
  });
  afterEach(async () => {
    vi.restoreAllMocks();
    await db.drop();
  });
  const run = () =>
    applyMigration({ url: db.url, columns: { 'orders.status': enumWith('open', 'sent') } }, { lockTimeout: 60 });
  const takeLock = () => {
    const lock = new Sqlite(lockFile).exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE;');
    onTestFinished(() => void lock.close());
  };

  it('never deletes the lock of the run that enters as it leaves', async () => {
    const { close } = Sqlite.prototype;
    let hasEntered = false;
    vi.spyOn(Sqlite.prototype, 'close').mockImplementation(function (this: Sqlite.Database) {
      const wasHolder = this.name === lockFile && this.inTransaction && !hasEntered;
      close.call(this);
      if (wasHolder) takeLock();
      hasEntered ||= wasHolder;
      return this;
    });
    await run();
    expect([hasEntered, existsSync(lockFile)]).toEqual([true, true]);
    await expect(run()).rejects.toMatchObject({ code: 'already-running' });
  });

  it('does not enter by locking a file that was deleted after it was opened', async () => {
    const { exec } = Sqlite.prototype;
    let isReplaced = false;
    vi.spyOn(Sqlite.prototype, 'exec').mockImplementation(function (this: Sqlite.Database, sql) {
      if (this.name === lockFile && !isReplaced) {
        isReplaced = true;
        rmSync(lockFile);
        takeLock();
      }
      return exec.call(this, sql);
    });
    await expect(run()).rejects.toMatchObject({ code: 'already-running' });
  });
});
