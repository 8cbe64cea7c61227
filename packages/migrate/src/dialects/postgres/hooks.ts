import type { Connection } from './connection.ts';
import { enableAs } from './dependent-kinds.ts';
import { treeOf } from './dependents.ts';
import type { PostgresColumn } from './inspect.ts';
import { literal } from './quote.ts';

/** A trigger or a rule that an UPDATE of the column would set off. */
export interface UpdateHook {
  readonly object: string;
  readonly disable: string;
  readonly enable: string;
}

export function hooksOf(connection: Connection, found: PostgresColumn): Promise<UpdateHook[]> {
  const updateEvent = 16;
  return connection.readCatalogue<UpdateHook>(`
    SELECT format('%s %I on %s', lower(kind), name, relation) AS object,
      format('ALTER TABLE ONLY %s DISABLE %s %I', relation, kind, name) AS disable,
      format('ALTER TABLE ONLY %s %s %s %I', relation, coalesce(${enableAs('state')}, 'ENABLE'), kind, name) AS enable
    FROM (
      SELECT 'TRIGGER', tgrelid::regclass, tgname, tgenabled FROM pg_trigger
      WHERE NOT tgisinternal AND tgtype & ${updateEvent} <> 0 AND (tgattr = '' OR EXISTS (
        SELECT FROM pg_attribute WHERE attrelid = tgrelid AND attnum = ANY (tgattr) AND attname = ${literal(found.column)}))
      UNION ALL SELECT 'RULE', ev_class::regclass, rulename, ev_enabled FROM pg_rewrite WHERE ev_type = '2'
    ) hook(kind, relation, name, state)
    WHERE relation IN ${treeOf(found.tableId)} AND state IN ('O', 'A') ORDER BY 1`);
}
