import { groupBy } from '../../../group-by.ts';
import type { Index, MysqlTable } from '../catalogue.ts';
import type { Connection } from './connection.ts';
import { rowsAbout } from './tables.ts';

type PartRow = [
  name: string,
  nonUnique: string,
  type: string,
  column: string | null,
  prefix: string | null,
  nullable: string,
  isVisible: string,
];

/** By `relationKey`, the primary key first. */
export async function readIndexes(
  connection: Connection,
  tables: readonly MysqlTable[],
): Promise<Map<string, Index[]>> {
  const isVisible = connection.flavour === 'mysql' ? "is_visible = 'YES'" : "ignored = 'NO'";
  const byTable = await rowsAbout<PartRow>(
    connection,
    tables,
    (where) => `SELECT table_name, index_name, non_unique, index_type, column_name, sub_part, nullable, ${isVisible}
      FROM information_schema.statistics WHERE ${where('table_schema', 'table_name')}
      ORDER BY index_name <> 'PRIMARY', index_name, seq_in_index`,
  );
  const indexOf = (rows: PartRow[]): Index => {
    const [name, nonUnique, type, , , , visible] = rows[0] as PartRow;
    const parts = rows.map(([, , , column, prefix, nullable]) => ({
      column: column ?? '',
      prefix: Number(prefix),
      nullable: nullable === 'YES',
    }));
    const findsRanges = type === 'BTREE' && visible === '1';
    return { name, unique: nonUnique === '0', fullText: type === 'FULLTEXT', findsRanges, parts };
  };
  return new Map(
    Array.from(byTable, ([key, rows]) => [key, Array.from(groupBy(rows, ([name]) => name).values(), indexOf)]),
  );
}
