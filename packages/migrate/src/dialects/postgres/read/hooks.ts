import type { ColumnId } from '../../../model/change.ts';
import type { ColumnChange, UpdateHook } from '../catalogue.ts';
import type { Connection } from './connection.ts';
import { enableAs } from './object-kinds.ts';
import { GENERATED_FROM_MEMBER, readByColumn } from './tables.ts';

// Bits of `pg_trigger.tgtype`.
const FOR_EACH_ROW = 1;
const ON_UPDATE = 16;

/**
 * `UPDATE OF` a generated column fires when one of its sources is updated. A foreign key's action sets all of the
 * key's columns, and so fires their statement triggers even where it finds no row.
 */
export function readHooks(
  connection: Connection,
  columns: readonly ColumnChange[],
): Promise<Map<ColumnId, UpdateHook[]>> {
  return readByColumn(
    connection,
    columns,
    `SELECT key, format('%s %I on %s', lower(kind), name, relation) AS object, kind = 'RULE' AS "isRule",
      format('ALTER TABLE ONLY %s DISABLE %s %I', relation, kind, name) AS disable,
      format('ALTER TABLE ONLY %s %s %s %I', relation, coalesce(${enableAs('state')}, 'ENABLE'), kind, name) AS enable
    FROM (
      SELECT key, 'TRIGGER', tgrelid::regclass, tgname, tgenabled FROM member JOIN pg_trigger ON tgrelid = attrelid
      WHERE NOT tgisinternal AND tgtype & ${ON_UPDATE} <> 0 AND (tgattr = '' OR attnum = ANY (tgattr)
        OR tgattr::int2[] && ARRAY(${GENERATED_FROM_MEMBER})
        OR tgtype & ${FOR_EACH_ROW} = 0 AND EXISTS (SELECT FROM pg_constraint
          WHERE contype = 'f' AND conrelid = attrelid AND attnum = ANY (conkey) AND conkey && tgattr::int2[]))
      UNION ALL SELECT key, 'RULE', ev_class::regclass, rulename, ev_enabled
      FROM member JOIN pg_rewrite ON ev_class = attrelid WHERE ev_type = '2'
    ) hook(key, kind, relation, name, state)
    WHERE state IN ('O', 'A') ORDER BY object`,
  );
}
