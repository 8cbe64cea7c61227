import type { PostgresBatches } from '../catalogue.ts';
import { literal } from '../write/quote.ts';
import type { Connection } from './connection.ts';
import { treeOf } from './tables.ts';

/** Four megabytes of table. */
const PAGES_PER_BATCH = 500;

/** Rows that outrun this many sweeps are being written by code that still uses the alias. */
const MAX_SWEEPS = 10;

/** Walks the table's pages, which needs neither a key nor an index. No lock is held for longer than one batch. */
export async function* updateInBatches(connection: Connection, batches: PostgresBatches): AsyncIterable<number> {
  const { table, set, where, before, after } = batches;
  const update = async (condition: string): Promise<number> => {
    await connection.execute('BEGIN');
    await connection.execute(before.join('; '));
    const rows = await connection.execute(`UPDATE ${table} SET ${set} WHERE ${condition}`);
    if (after.length > 0) await connection.execute(after.join('; '));
    await connection.execute('COMMIT');
    return rows;
  };
  // IS TRUE keeps the planner from an index on the column, which would lead it through the whole table in each batch.
  const inBatch = (batch: number): string =>
    `ctid >= '(${batch * PAGES_PER_BATCH},0)' AND ctid < '(${(batch + 1) * PAGES_PER_BATCH},0)' AND (${where}) IS TRUE`;

  const [{ pages } = { pages: 0 }] = await connection.readCatalogue<{ pages: number }>(
    `SELECT max(pg_relation_size(id)) / current_setting('block_size')::int AS pages
     FROM ${treeOf(`${literal(table)}::regclass`)} tree`,
  );
  if (pages <= PAGES_PER_BATCH) {
    if (pages > 0) yield await update(where);
    return;
  }
  let left = Array.from({ length: Math.ceil(pages / PAGES_PER_BATCH) }, (_, batch) => batch);
  for (let sweep = 0; sweep < MAX_SWEEPS && left.length > 0; sweep++) {
    for (const batch of left) yield await update(inBatch(batch));
    // Other sessions' updates may have carried rows anywhere. Looking for those blocks nobody.
    const found = await connection.readRows<{ batch: number }>(
      `SELECT DISTINCT (ctid::text::point)[0]::bigint / ${PAGES_PER_BATCH} AS batch FROM ${table} WHERE ${where} ORDER BY 1`,
    );
    left = found.map(({ batch }) => batch);
  }
  if (left.length > 0) yield await update(where);
}
