import type { Batches } from '../../../model/step.ts';
import { ISOLATION } from '../write/settings.ts';
import { updateSql } from '../write/values.ts';
import { type Connection, errorNumberOf } from './connection.ts';
import { readServer } from './server.ts';

const BATCH_ROWS = 5000;
const DEADLOCK = 1213;
const MAX_ATTEMPTS = 20;

/** Walks along the key, so that each statement reads and locks only its own stretch of the table. */
export async function* updateInBatches(connection: Connection, batches: Batches): AsyncIterable<number> {
  const { table, where, key = [] } = batches;
  // A sweep usually finds nothing. A read tells that sooner than the batches would, and takes no lock.
  if ((await connection.rows(`SELECT 1 FROM ${table} WHERE ${where} LIMIT 1`)).length === 0) return;
  // At this level a batch keeps locks only on the rows that it changes. The step's cleanup puts the level back.
  if ((await readServer(connection)).binlogFormat !== 'STATEMENT')
    await connection.run(`SET SESSION ${ISOLATION[connection.flavour]} = 'READ-COMMITTED'`);
  if (key.length === 0) {
    for (let rows = BATCH_ROWS; rows === BATCH_ROWS; yield rows) {
      rows = await runBatch(connection, `${updateSql(batches)} LIMIT ${BATCH_ROWS}`);
    }
    return;
  }
  // The bounds stay on the server, in variables, where no driver can round or re-encode them.
  const from = key.map((_, at) => `@enumkit_from_${at}`);
  const to = key.map((_, at) => `@enumkit_to_${at}`);
  for (let rest = 'TRUE'; ; rest = compareKey(key, '>', '>', from)) {
    await connection.run(`SET ${to[0]} = NULL`);
    await connection.run(
      `SELECT ${key.join(', ')} INTO ${to.join(', ')} FROM ${table} WHERE ${rest}
       ORDER BY ${key.join(', ')} LIMIT 1 OFFSET ${BATCH_ROWS - 1}`,
    );
    const isLast = (await connection.rows(`SELECT ${to[0]} IS NULL`))[0]?.[0] === '1';
    const stretch = isLast ? rest : `${rest} AND ${compareKey(key, '<', '<=', to)}`;
    yield await runBatch(connection, updateSql({ ...batches, where: `${stretch} AND (${where})` }));
    if (isLast) return;
    await connection.run(`SET ${from.map((name, at) => `${name} = ${to[at]}`).join(', ')}`);
  }
}

/** A deadlock rolls the batch back whole. On Galera, so does a write to one of its rows on another node. */
async function runBatch(connection: Connection, sql: string): Promise<number> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await connection.run(sql);
    } catch (error) {
      if (errorNumberOf(error) !== DEADLOCK || attempt === MAX_ATTEMPTS) throw error;
    }
  }
}

/** Spelt out, since the optimiser finds no range in `(a, b) > (1, 2)`. */
function compareKey(key: readonly string[], strict: string, last: string, bound: readonly string[]): string {
  if (key.length === 1) return `${key[0]} ${last} ${bound[0]}`;
  const rest = compareKey(key.slice(1), strict, last, bound.slice(1));
  return `(${key[0]} ${strict} ${bound[0]} OR ${key[0]} = ${bound[0]} AND ${rest})`;
}
