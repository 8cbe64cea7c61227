import type { Connection } from './connection.ts';
import { type Dependent, treeOf } from './dependents.ts';
import type { PostgresColumn } from './inspect.ts';

/** Why an UPDATE cannot move a column's rows. It is in the way only where some row holds an alias. */
export interface UpdateBlocker {
  readonly object: string;
  readonly problem: string;
  readonly fix: string;
}

export async function updateBlockersOf(
  connection: Connection,
  found: PostgresColumn,
  dependents: readonly Dependent[],
): Promise<UpdateBlocker[]> {
  const ofKind = (wanted: Dependent['kind']): string[] =>
    dependents.flatMap(({ kind, object }) => (kind === wanted ? object : []));
  const each = (objects: readonly string[], problem: string, fix: string): UpdateBlocker[] =>
    objects.map((object) => ({ object, problem, fix }));
  return [
    ...each(ofKind('foreign key'), 'ties its rows to others', 'Update the rows on both sides of the key yourself.'),
    ...each(ofKind('partition key'), 'has the column', 'Move those rows to a partition for the new value yourself.'),
    ...each(
      found.isGenerated ? [`generated column ${found.table}.${found.column}`] : [],
      'cannot be updated',
      'Update the columns that it is computed from yourself.',
    ),
    ...each(
      await publishedWithoutIdentity(connection, found),
      'publishes its updates, and has no replica identity',
      'Give it a primary key, or REPLICA IDENTITY FULL.',
    ),
  ];
}

async function publishedWithoutIdentity(connection: Connection, { tableId }: PostgresColumn): Promise<string[]> {
  const tables = await connection.readCatalogue<{ object: string }>(`
    SELECT 'table ' || c.oid::regclass AS object FROM ${treeOf(tableId)} tree JOIN pg_class c ON c.oid = tree.id
    WHERE CASE WHEN relkind = 'r' AND relreplident <> 'f' THEN pg_get_replica_identity_index(tree.id) IS NULL END
      AND EXISTS (SELECT FROM pg_publication, pg_get_publication_tables(pubname::text) published
        WHERE pubupdate AND (published.relid = c.oid OR published.relid IN (SELECT pg_partition_ancestors(c.oid))))
    ORDER BY 1`);
  return tables.map(({ object }) => object);
}
