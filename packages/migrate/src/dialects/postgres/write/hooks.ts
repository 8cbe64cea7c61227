// The triggers and rules that an UPDATE of a column sets off. Moving rows must fire none of them.

import type { ColumnChange } from '../catalogue.ts';
import { doBlock, literal, tableName } from './quote.ts';

// Bits of `pg_trigger.tgtype`.
const FOR_EACH_ROW = 1;
const ON_UPDATE = 16;

export function enableAs(state: string): string {
  return `CASE ${state} WHEN 'D' THEN 'DISABLE' WHEN 'R' THEN 'ENABLE REPLICA' WHEN 'A' THEN 'ENABLE ALWAYS' END`;
}

/** Selects the numbers of the columns that are generated from a row of `member`. */
export const GENERATED_FROM_MEMBER = `SELECT adnum FROM pg_attrdef d JOIN pg_depend ON classid = d.tableoid AND objid = d.oid
  WHERE adrelid = member.attrelid AND adnum <> member.attnum
    AND refclassid = 'pg_class'::regclass AND refobjid = adrelid AND refobjsubid = member.attnum`;

/**
 * Selects an `UpdateHook` and its `key` for each row of `member`. `UPDATE OF` a generated column fires when one of its
 * sources is updated. A foreign key's action sets all of the key's columns, and so fires their statement triggers even
 * where it finds no row.
 */
export const HOOKS_OF_MEMBERS: string = `SELECT key, format('%s %I on %s', lower(kind), name, relation) AS object, kind = 'RULE' AS "isRule",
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
    WHERE state IN ('O', 'A') OR state = 'R' AND current_setting('session_replication_role') = 'replica' ORDER BY object`;

/** Defines `member` where a file runs: each column in its table, partitions and children. `key` is its place in the list. */
export function membersAtRunTime(columns: readonly ColumnChange[]): string {
  const roots = columns.map(
    ({ found }, at) => `(${at}, to_regclass(${literal(tableName(found))})::oid, ${literal(found.column)})`,
  );
  return `WITH RECURSIVE tree(key, id, name) AS (
    VALUES ${roots.join(', ')} UNION SELECT key, inhrelid, name FROM pg_inherits JOIN tree ON inhparent = id
  ), member AS (SELECT key, attrelid, attnum FROM tree JOIN pg_attribute ON attrelid = id AND attname = name)`;
}

/** For a migration file: the database where it runs may have other triggers and partitions, in other states. */
export function silenceAtRunTime(columns: readonly ColumnChange[]): Record<'disable' | 'enable', string[]> {
  const setting = "'enumkit.disabled_hooks'";
  const disable = `-- Turns off the triggers and rules that the UPDATE would fire in this database.
DECLARE
  it record;
  saved text[] := '{}';
BEGIN
  FOR it IN ${membersAtRunTime(columns)}
  SELECT DISTINCT disable, enable FROM (${HOOKS_OF_MEMBERS}) hooks ORDER BY 1 LOOP
    SET CONSTRAINTS ALL IMMEDIATE;
    EXECUTE it.disable;
    saved := saved || it.enable;
  END LOOP;
  PERFORM set_config(${setting}, saved::text, true);
END`;
  const enable = `-- Turns them on again.
DECLARE
  saved text;
BEGIN
  FOREACH saved IN ARRAY current_setting(${setting})::text[] LOOP EXECUTE saved; END LOOP;
END`;
  return { disable: [doBlock(disable)], enable: [doBlock(enable)] };
}
