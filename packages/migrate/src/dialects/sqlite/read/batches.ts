import { setTimeout as sleep } from 'node:timers/promises';
import { tokenize } from '@enumkit/sql';
import type { Batches } from '../../../model/step.ts';
import { updateStatement, withoutTriggers } from '../write/alter.ts';
import { type Database, select, selectValue } from './connection.ts';

const ROWS_PER_BATCH = 10_000;

/**
 * SQLite has no queue: a waiting writer gets in only if the lock is free when it looks. It sleeps in between for about
 * as long as it has waited, and at most this many milliseconds.
 */
const LONGEST_SLEEP = 100;
const TIME_TO_WAKE = 5;

const TRIGGERS =
  "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ? COLLATE NOCASE ORDER BY rowid";

/** Walks along the rowid or the primary key. A failure leaves a transaction open, which the engine rolls back. */
export async function* updateInBatches(database: Database, batches: Batches): AsyncIterable<number> {
  const { table, where, key = [] } = batches;
  const tableName = tokenize('sqlite', table)[0]?.text;
  const columns = key.join(', ');
  // A child that moves without its parent must find another. The step's cleanup leaves it on too.
  database.exec('PRAGMA foreign_keys = ON');
  for (let first: string | undefined; ; ) {
    const rest = first === undefined ? '1' : `(${columns}) > (${first})`;
    const last = selectValue<string | undefined>(
      database,
      `SELECT ${key.map(asConstant).join(" || ', ' || ")} FROM ${table} WHERE ${rest}
       ORDER BY ${columns} LIMIT 1 OFFSET ${ROWS_PER_BATCH - 1}`,
    );
    // In a table of several batches, the step before may have kept a writer waiting for a whole scan.
    if (first === undefined && last !== undefined) await letWritersIn(LONGEST_SLEEP);
    const range = last === undefined ? rest : `${rest} AND (${columns}) <= (${last})`;
    // IS 1 keeps the planner from an index on the column, which would lead it through the whole table each time.
    const update = updateStatement({ ...batches, where: `${range} AND (${where}) IS 1` });
    const startedAt = performance.now();
    database.exec('BEGIN IMMEDIATE');
    let changed = 0;
    for (const statement of withoutTriggers(select(database, TRIGGERS, tableName), update)) {
      changed += database.prepare(statement).run().changes;
    }
    database.exec('COMMIT');
    const took = performance.now() - startedAt;
    yield changed;
    await letWritersIn(took);
    if (last === undefined) return;
    first = last;
  }
}

function letWritersIn(waited: number): Promise<void> {
  return sleep(Math.min(waited, LONGEST_SLEEP) + TIME_TO_WAKE);
}

/** Gives the column's value as SQL, so that JavaScript rounds no integer. `quote` alone would cut text at a NUL. */
function asConstant(column: string): string {
  const text = `'CAST(' || quote(CAST(${column} AS BLOB)) || ' AS TEXT) || '''''`;
  return `CASE typeof(${column}) WHEN 'text' THEN ${text} ELSE quote(${column}) END`;
}
