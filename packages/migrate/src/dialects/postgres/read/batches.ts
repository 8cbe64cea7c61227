import type { PostgresBatches } from '../catalogue.ts';
import { literal } from '../write/quote.ts';
import type { Connection } from './connection.ts';
import { treeOf } from './tables.ts';

/** Four megabytes of table. */
const PAGES_PER_BATCH = 500;

/** Walks the table's pages, which needs neither a key nor an index, and reads each page once. */
export async function* updateInBatches(connection: Connection, batches: PostgresBatches): AsyncIterable<number> {
  const { table, set, where, before, after } = batches;
  const update = async (condition: string): Promise<number> => {
    await connection.execute(['BEGIN', ...before].join('; '));
    const rows = await connection.execute(`UPDATE ${table} SET ${set} WHERE ${condition}`);
    await connection.execute([...after, 'COMMIT'].join('; '));
    return rows;
  };
  const [{ pages } = { pages: 0 }] = await connection.readCatalogue<{ pages: number }>(
    `SELECT max(pg_relation_size(id)) / current_setting('block_size')::int AS pages
     FROM ${treeOf(`${literal(table)}::regclass`)} tree`,
  );
  for (let page = 0; page < pages; page += PAGES_PER_BATCH) {
    // The last batch is open-ended in both directions: other sessions' updates may have carried rows anywhere.
    const isLast = page + PAGES_PER_BATCH >= pages;
    yield await update(
      isLast ? where : `ctid >= '(${page},0)' AND ctid < '(${page + PAGES_PER_BATCH},0)' AND ${where}`,
    );
  }
}
