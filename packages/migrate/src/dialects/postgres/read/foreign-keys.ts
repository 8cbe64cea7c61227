import type { ColumnId } from '../../../model/change.ts';
import type { ColumnChange, PostgresForeignKey } from '../catalogue.ts';
import { GENERATED_FROM_MEMBER } from '../write/hooks.ts';
import type { Connection } from './connection.ts';
import { readByColumn } from './tables.ts';

const nameOf = (table: string, number: string): string =>
  `(SELECT attname FROM pg_attribute a WHERE a.attrelid = ${table} AND a.attnum = ${number})`;

const rowsOf = (table: string): string =>
  `(SELECT CASE relkind WHEN 'p' THEN '' ELSE 'ONLY ' END || oid::regclass FROM pg_class WHERE oid = ${table})`;

/** The keys that have a column, or one generated from it, at either end. */
export async function readForeignKeys(
  connection: Connection,
  columns: readonly ColumnChange[],
): Promise<Map<ColumnId, PostgresForeignKey[]>> {
  // A column map lists an inherited column under the table that it comes from, so the other end is named that way.
  const keys = await readByColumn<Omit<PostgresForeignKey, 'through'> & { through: string | null }>(
    connection,
    columns,
    `SELECT key, format('constraint %I on %s', conname, conrelid::regclass) AS object, is_outgoing AS "isOutgoing",
      CASE WHEN own <> attnum THEN ${nameOf('own_table', 'own')} END AS through,
      (WITH RECURSIVE ancestor(id, name, depth) AS (
        SELECT other_table, ${nameOf('other_table', 'other')}, 0
        UNION ALL SELECT inhparent, name, depth + 1 FROM ancestor JOIN pg_inherits ON inhrelid = id
          JOIN pg_attribute a ON a.attrelid = inhparent AND a.attname = name)
        SELECT json_build_object('schema', nspname, 'table', relname, 'column', name)
        FROM ancestor JOIN pg_class c ON c.oid = id JOIN pg_namespace n ON n.oid = relnamespace ORDER BY depth DESC LIMIT 1) AS other,
      ${rowsOf('conrelid')} AS "childTable", ${rowsOf('confrelid')} AS "parentTable",
      (SELECT json_agg(ARRAY[${nameOf('conrelid', 'child')}, ${nameOf('confrelid', 'parent')}])
        FROM unnest(conkey, confkey) pair(child, parent)) AS pairs
    FROM pg_constraint
    CROSS JOIN unnest(conkey, confkey) pair(child, parent)
    CROSS JOIN LATERAL (VALUES (true, conrelid, child, confrelid, parent), (false, confrelid, parent, conrelid, child))
      side(is_outgoing, own_table, own, other_table, other)
    JOIN member ON attrelid = own_table
    WHERE contype = 'f' AND conparentid = 0 AND (own = attnum OR own IN (${GENERATED_FROM_MEMBER}))
    ORDER BY object, is_outgoing`,
  );
  return new Map([...keys].map(([key, own]) => [key, own.map((it) => ({ ...it, through: it.through ?? undefined }))]));
}
