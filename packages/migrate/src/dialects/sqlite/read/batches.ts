import { setTimeout as sleep } from 'node:timers/promises';
import { tokenize } from '@enumkit/sql';
import type { Batches } from '../../../model/step.ts';
import { updateStatement, withoutTriggers } from '../write/alter.ts';
import { type Database, select, selectValue } from './connection.ts';

const ROWS_PER_BATCH = 10_000;

const TRIGGERS =
  "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ? COLLATE NOCASE ORDER BY rowid";

/** Walks along the rowid. A failure leaves a transaction open, which the engine rolls back. */
export async function* updateInBatches(database: Database, batches: Batches): AsyncIterable<number> {
  const { table, where, key: [rowid] = [] } = batches;
  const tableName = tokenize('sqlite', table)[0]?.text;
  for (let rest = '1'; ; ) {
    const startedAt = performance.now();
    database.exec('BEGIN IMMEDIATE');
    // As text, since a rowid may exceed what a number holds.
    const last = selectValue<string | undefined>(
      database,
      `SELECT CAST(${rowid} AS TEXT) FROM ${table} WHERE ${rest} ORDER BY ${rowid} LIMIT 1 OFFSET ${ROWS_PER_BATCH - 1}`,
    );
    const range = last === undefined ? rest : `${rest} AND ${rowid} <= ${last}`;
    const update = updateStatement({ ...batches, where: `${range} AND (${where})` });
    let changed = 0;
    for (const statement of withoutTriggers(select(database, TRIGGERS, tableName), update)) {
      changed += database.prepare(statement).run().changes;
    }
    database.exec('COMMIT');
    const took = performance.now() - startedAt;
    yield changed;
    if (last === undefined) return;
    rest = `${rowid} > ${last}`;
    // SQLite has no queue: a waiting writer only gets in if the lock is free when it happens to look.
    await sleep(took / 4);
  }
}
