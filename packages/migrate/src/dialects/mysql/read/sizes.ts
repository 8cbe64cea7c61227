import { MAX_UNBATCHED_ROWS, selectIsLarge } from '../../../model/facts.ts';
import type { MysqlColumn, MysqlColumnSurroundings, MysqlRows } from '../catalogue.ts';
import { walkableKey } from '../walkable-key.ts';
import { tableSql } from '../write/quote.ts';
import type { Connection } from './connection.ts';

/** How many rows one lock of an online run could cover. Nothing is read where every batch is known to be small. */
export async function readSizes(
  connection: Connection,
  found: MysqlColumn,
  { indexes, foreignKeys }: MysqlColumnSurroundings,
): Promise<Pick<MysqlRows, 'isLarge' | 'hasLargeBatch'>> {
  const { columns, isWhole } = walkableKey(found, indexes);
  if (isWhole && foreignKeys.length === 0 && found.owner.engine === 'InnoDB') return {};
  const findsRow = async (sql: string): Promise<boolean> => (await connection.rows(sql)).length > 0;
  const table = tableSql(found);
  const isLarge = await findsRow(selectIsLarge(table));
  if (!isLarge || isWhole) return { isLarge };
  const crowded = `SELECT 1 FROM ${table} GROUP BY ${columns.join(', ')} HAVING COUNT(*) > ${MAX_UNBATCHED_ROWS} LIMIT 1`;
  return { isLarge, hasLargeBatch: columns.length === 0 || (await findsRow(crowded)) };
}
