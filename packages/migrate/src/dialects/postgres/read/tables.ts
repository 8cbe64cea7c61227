// The tables that hold a column's rows: its own, and its partitions and children.

import { groupBy } from '../../../group-by.ts';
import type { ColumnId } from '../../../model/change.ts';
import type { ColumnChange, ColumnTable } from '../catalogue.ts';
import { literal } from '../write/quote.ts';
import type { Connection } from './connection.ts';

/** A subquery for the table and all its partitions and children. */
export function treeOf(tableId: number | string): string {
  return `(WITH RECURSIVE tree(id) AS (SELECT ${tableId}::oid UNION SELECT inhrelid FROM pg_inherits JOIN tree ON inhparent = id)
    SELECT id FROM tree)`;
}

/**
 * Reads about many columns in one query. `select` gives a `key`, and reads `member`: a row of `pg_attribute` for each
 * column in each of its tables, with the column's `key`.
 */
export async function readByColumn<Row>(
  connection: Connection,
  columns: readonly ColumnChange[],
  select: string,
): Promise<Map<ColumnId, Row[]>> {
  if (columns.length === 0) return new Map();
  const roots = columns.map(({ key, found }) => `(${literal(key)}, ${found.tableId}::oid, ${literal(found.column)})`);
  const rows = await connection.readCatalogue<Row & { key: ColumnId }>(`
    WITH RECURSIVE tree(key, id, name) AS (
      VALUES ${roots.join(', ')} UNION SELECT key, inhrelid, name FROM pg_inherits JOIN tree ON inhparent = id
    ), member AS MATERIALIZED (
      SELECT key, attrelid, attnum, attname, attstorage, attcompression, attgenerated, attinhcount
      FROM tree JOIN pg_attribute ON attrelid = id AND attname = name
    ) ${select}`);
  return groupBy(rows, ({ key }) => key);
}

export function readTables(
  connection: Connection,
  columns: readonly ColumnChange[],
): Promise<Map<ColumnId, ColumnTable[]>> {
  return readByColumn(
    connection,
    columns,
    `SELECT key, c.oid::bigint AS id, nspname AS schema, relname AS name, c.oid::regclass::text AS sql,
      (SELECT pg_get_expr(adbin, adrelid) FROM pg_attrdef WHERE adrelid = attrelid AND adnum = attnum AND attgenerated = '') AS "default",
      ARRAY(SELECT format('ALTER TABLE ONLY %s ALTER COLUMN %I SET %s', attrelid::regclass, attname, setting) FROM unnest(ARRAY[
        'COMPRESSION ' || CASE attcompression WHEN 'p' THEN 'pglz' WHEN 'l' THEN 'lz4' END,
        'STORAGE ' || CASE attstorage WHEN 'p' THEN 'PLAIN' WHEN 'e' THEN 'EXTERNAL' WHEN 'm' THEN 'MAIN' END]) setting
        WHERE setting IS NOT NULL) AS settings,
      (SELECT json_build_object('name', inhparent::regclass, 'hasCheck', EXISTS (SELECT FROM pg_constraint
          WHERE conrelid = inhparent AND contype = 'c' AND NOT connoinherit AND a.attnum = ANY (conkey)))
        FROM pg_inherits JOIN pg_attribute a ON a.attrelid = inhparent AND a.attname = member.attname
        WHERE member.attinhcount > 1 AND inhrelid = member.attrelid
          AND NOT EXISTS (SELECT FROM tree WHERE tree.key = member.key AND id = inhparent) LIMIT 1) AS "otherParent"
    FROM member JOIN pg_class c ON c.oid = attrelid JOIN pg_namespace n ON n.oid = relnamespace ORDER BY sql`,
  );
}
