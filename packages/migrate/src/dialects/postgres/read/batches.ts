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
  const { table, set, where, before, after, isValidatedLater } = batches;
  const update = async (condition: string): Promise<number> => {
    await connection.execute('BEGIN');
    await connection.execute(before.join('; '));
    const rows = await connection.execute(`UPDATE ${table} SET ${set} WHERE ${condition}`);
    if (after.length > 0) await connection.execute(after.join('; '));
    await connection.execute('COMMIT');
    return rows;
  };

  let bounds = await readBounds(connection, table);
  if (bounds.length === 2) {
    yield await update(where);
    return;
  }
  let left = bounds.slice(1).map((_, batch) => batch);
  for (let sweep = 0; sweep < MAX_SWEEPS && left.length > 0; sweep++) {
    for (const batch of left) {
      // IS TRUE keeps the planner from an index on the column, which would lead it through the whole table each time.
      yield await update(`ctid >= '(${bounds[batch]},0)' AND ctid < '(${bounds[batch + 1]},0)' AND (${where}) IS TRUE`);
    }
    // Other sessions' updates may have carried rows anywhere. Looking for those blocks nobody.
    bounds = await readBounds(connection, table);
    const found = await connection.readRows<{ batch: number }>(
      `SELECT DISTINCT width_bucket((ctid::text::point)[0]::bigint, '{${bounds.slice(1, -1).join()}}'::bigint[]) AS batch
       FROM ${table} WHERE ${where} ORDER BY 1`,
    );
    left = found.map(({ batch }) => batch);
  }
  // A CHECK that follows stops the writers. Its validation finds these rows, and `apply` then moves them.
  if (left.length === 0 || isValidatedLater) return;
  throw new Error(`rows still get an alias after ${MAX_SWEEPS} passes over the table. Stop the code that writes it.`);
}

/** The first page of each batch, and then the page after the last. */
async function readBounds(connection: Connection, table: string): Promise<number[]> {
  const found = await connection.readCatalogue<{ pages: number }>(
    `SELECT pg_relation_size(id) / current_setting('block_size')::int AS pages
     FROM ${treeOf(`${literal(table)}::regclass`)} tree ORDER BY 1`,
  );
  const sizes = found.map(({ pages }) => pages);
  if (sizes.reduce((sum, pages) => sum + pages) <= PAGES_PER_BATCH) return [0, PAGES_PER_BATCH];
  // A range of pages is read in every partition that reaches it, so those share the batch.
  const bounds = [0];
  let page = 0;
  for (const [smaller, pages] of sizes.entries()) {
    while (page < pages) {
      page += Math.max(1, Math.floor(PAGES_PER_BATCH / (sizes.length - smaller)));
      bounds.push(page);
    }
  }
  return bounds;
}
