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
      ],
    ]),
  );
}
