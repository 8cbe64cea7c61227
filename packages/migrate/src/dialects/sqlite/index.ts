import type { Failure, Session, SessionOptions } from '../session.ts';
import { capabilities } from './capabilities.ts';
import type { Sqlite } from './catalogue.ts';
import { limits } from './limits.ts';
import { ask } from './read/answers.ts';
import { updateInBatches } from './read/batches.ts';
import { listEnumColumns, readColumns } from './read/columns.ts';
import { findFile, isBusy, loadSqlite } from './read/connection.ts';
import { takeTurn } from './read/lock.ts';
import { readNeighbours, readPrograms } from './read/neighbours.ts';
import { countRows } from './read/rows.ts';
import { readSurroundings } from './read/surroundings.ts';
import { write } from './write/plan.ts';

export async function connect(url: string, options: SessionOptions): Promise<Session> {
  const { lockTimeout, readOnly, portable = false } = options;
  const Driver = await loadSqlite();
  const file = findFile(url);
  const database = new Driver(file, { timeout: lockTimeout });
  // Not opened read-only: such a connection cannot recover the journal of a run that was killed.
  if (readOnly) database.exec('PRAGMA query_only = ON');
  let endTurn: (() => void) | undefined;

  const session: Session<Sqlite> = {
    capabilities,
    readColumns: async (columns) => readColumns(database, columns),
    ask: async (questions) => ask(database, questions),
    readSurroundings: async (decision) => readSurroundings(database, decision, portable),
    readPrograms: async () => readPrograms(database),
    readNeighbours: async (names) => readNeighbours(database, names),
    countRows: async (survey) => countRows(database, survey),
    limits,
    write,
    listEnumColumns: async () => listEnumColumns(database),
    async lock() {
      endTurn = await takeTurn(Driver, file, lockTimeout);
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
  return session;
}

function classify(error: unknown): Failure | undefined {
  if (isBusy(error)) return 'lock-timeout';
  const { code, message } = error as NodeJS.ErrnoException;
  // A CHECK that has gone since the plan has no error code of its own.
  return code?.startsWith('SQLITE_CONSTRAINT') || /^no such constraint/.test(message) ? 'stale' : undefined;
}
