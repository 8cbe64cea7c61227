import type { ColumnId } from '../../../model/change.ts';
import type { UpdateObstacle } from '../../../model/facts.ts';
import type { CatalogueObject, ColumnChange } from '../catalogue.ts';
import type { Connection } from './connection.ts';
import { readByColumn } from './tables.ts';

export async function readUpdateObstacles(
  connection: Connection,
  columns: readonly ColumnChange[],
  objects: ReadonlyMap<ColumnId, readonly CatalogueObject[]>,
): Promise<Map<ColumnId, UpdateObstacle[]>> {
  const published = await readByColumn<{ object: string }>(
    connection,
    columns,
    `SELECT key, 'table ' || c.oid::regclass AS object FROM member JOIN pg_class c ON c.oid = attrelid
    WHERE CASE WHEN relkind = 'r' AND relreplident <> 'f' THEN pg_get_replica_identity_index(attrelid) IS NULL END
      AND EXISTS (SELECT FROM pg_publication, pg_get_publication_tables(pubname::text) published
        WHERE pubupdate AND (published.relid = c.oid OR published.relid IN (SELECT pg_partition_ancestors(c.oid))))
    ORDER BY object`,
  );
  // The server refuses every UPDATE where a row filter reads more than the replica identity, or a column list has less.
  const filtered = await readByColumn<{ object: string }>(
    connection,
    columns,
    `SELECT DISTINCT key, format('publication %I', pubname) AS object FROM member JOIN pg_class c ON c.oid = attrelid AND relkind = 'r'
    JOIN pg_publication_rel ON prrelid = c.oid OR prrelid IN (SELECT pg_partition_ancestors(c.oid))
    JOIN pg_publication p ON p.oid = prpubid AND pubupdate AND (prrelid = c.oid OR pubviaroot)
    CROSS JOIN LATERAL (SELECT ARRAY(SELECT a.attname FROM pg_attribute a WHERE a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped
      AND (relreplident = 'f' OR a.attnum IN (SELECT unnest(indkey) FROM pg_index WHERE indexrelid = pg_get_replica_identity_index(c.oid))))) identity(names)
    WHERE EXISTS (SELECT FROM pg_attribute a WHERE a.attrelid = prrelid AND a.attnum > 0 AND CASE
      WHEN a.attname = ANY (names) THEN a.attnum <> ALL (prattrs::int2[])
      ELSE strpos(prqual::text, ':varattno ' || a.attnum || ' ') > 0 END)
    ORDER BY object`,
  );
  const each = (found: readonly { object: string }[], problem: string, fix: string): UpdateObstacle[] =>
    found.map(({ object }) => ({ object, problem, fix }));
  return new Map(
    columns.map(({ key, found }) => [
      key,
      [
        ...each(
          objects.get(key)?.filter(({ kind }) => kind === 'partition key') ?? [],
          'has the column',
          'Move those rows to a partition for the new value yourself.',
        ),
        ...each(
          found.isGenerated ? [{ object: `generated column ${found.table}.${found.column}` }] : [],
          'cannot be updated',
          'Update the columns that it is computed from yourself.',
        ),
        ...each(
          published.get(key) ?? [],
          'publishes its updates, and has no replica identity',
          'Give it a primary key, or REPLICA IDENTITY FULL.',
        ),
        ...each(
          filtered.get(key) ?? [],
          "has a row filter or a column list that does not fit the table's replica identity",
          'Make the replica identity cover the filter, and the list cover the replica identity.',
        ),
      ],
    ]),
  );
}
