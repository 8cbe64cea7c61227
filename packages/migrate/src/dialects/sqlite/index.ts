import type { Failure, Session, SessionOptions } from '../../dialect.ts';
import { updateInBatches } from './batches.ts';
import { findFile, isBusy, loadSqlite } from './database.ts';
import { inspect, listEnumColumns, type SqliteColumn } from './inspect.ts';
import { takeTurn } from './lock.ts';
import { plan } from './plan.ts';
import { type Survey, survey } from './survey.ts';

export interface SqliteOptions extends SessionOptions {
  /** Plan only what SQLite before 3.53 can run, as the `sqlite3` shell and Prisma's engine may be. */
  readonly portable?: boolean | undefined;
}

export async function connect(url: string, options: SqliteOptions): Promise<Session> {
  const { lockTimeout, readOnly, portable = false } = options;
  const Sqlite = await loadSqlite();
  const file = findFile(url);
  const database = new Sqlite(file, { timeout: lockTimeout });
  // Not opened read-only: such a connection cannot recover the journal of a run that was killed.
  if (readOnly) database.exec('PRAGMA query_only = ON');
  let endTurn: (() => void) | undefined;

  const session: Session<SqliteColumn, Survey> = {
    dialect: 'sqlite',
    inspect: async (columns) => inspect(database, columns),
    listEnumColumns: async () => listEnumColumns(database),
    survey: async (columns, phase) => survey(database, columns, phase, portable),
    plan,
    async lock() {
      endTurn = await takeTurn(Sqlite, file, lockTimeout);
      return endTurn !== undefined;
    },
    // A deferred transaction that has read does not wait for the write lock: it fails at once.
    execute: async (sql) => void database.exec(sql === 'BEGIN' ? 'BEGIN IMMEDIATE' : sql),
    updateInBatches: (batches) => updateInBatches(database, batches),
    classify,
    async close() {
      database.close();
      endTurn?.();
    },
  };
  return session as Session;
}

function classify(error: unknown): Failure | undefined {
  if (isBusy(error)) return 'lock-timeout';
  const { code, message } = error as NodeJS.ErrnoException;
  return code?.startsWith('SQLITE_CONSTRAINT') || /^no such constraint/.test(message) ? 'stale' : undefined;
}
