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
];

/** By `relationKey`, the primary key first. */
export async function readIndexes(
  connection: Connection,
  tables: readonly MysqlTable[],
): Promise<Map<string, Index[]>> {
  const byTable = await rowsAbout<PartRow>(
    connection,
    tables,
    (where) => `SELECT table_name, index_name, non_unique, index_type, column_name, sub_part, nullable
      FROM information_schema.statistics WHERE ${where('table_schema', 'table_name')}
      ORDER BY index_name <> 'PRIMARY', index_name, seq_in_index`,
  );
  const indexOf = (rows: PartRow[]): Index => {
    const [name, nonUnique, type] = rows[0] as PartRow;
    const parts = rows.map(([, , , column, prefix, nullable]) => ({
      column: column ?? '',
      prefix: Number(prefix),
      nullable: nullable === 'YES',
    }));
    return { name, unique: nonUnique === '0', fullText: type === 'FULLTEXT', parts };
  };
  return new Map(
    Array.from(byTable, ([key, rows]) => [key, Array.from(groupBy(rows, ([name]) => name).values(), indexOf)]),
  );
}
