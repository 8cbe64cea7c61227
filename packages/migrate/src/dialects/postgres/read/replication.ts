import type { ColumnId } from '../../../model/change.ts';
import type { ColumnChange, Replication } from '../catalogue.ts';
import type { Connection } from './connection.ts';
import { readByColumn } from './tables.ts';

/** The publications that send each column's table to other databases, and the subscriptions that fill it. */
export function readReplication(
  connection: Connection,
  columns: readonly ColumnChange[],
): Promise<Map<ColumnId, Replication[]>> {
  return readByColumn(
    connection,
    columns,
    `, holder AS (SELECT key, attrelid AS id FROM member UNION SELECT key, pg_partition_ancestors(attrelid) FROM member),
    published AS MATERIALIZED (SELECT pubname, relid FROM pg_publication, pg_get_publication_tables(pubname::text) tables)
    SELECT key, format('publication %I', pubname) AS object, true AS sends FROM holder JOIN published ON relid = id
    UNION SELECT key, format('subscription %I', subname), false
    FROM holder JOIN pg_subscription_rel ON srrelid = id JOIN pg_subscription s ON s.oid = srsubid
    ORDER BY object`,
  );
}
