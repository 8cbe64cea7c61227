// The rules judge the objects of the database that a file is planned on. Where it runs there may be others, such as a
// policy that names the old label, and moving the rows would silently change what those mean.

import { changesType } from '../../../model/decision.ts';
import { around, type ColumnChange, type PostgresWork } from '../catalogue.ts';
import { membersAtRunTime } from './hooks.ts';
import { arrayLiteral, doBlock, literal } from './quote.ts';

/**
 * A pattern for the definitions that the change could affect. One without a constant only passes the column on, and a
 * constant of the enum type follows a rename by itself.
 */
function patternOfRisk(column: ColumnChange): string {
  if (column.moves.size === 0 && !changesType(column)) return '::(text|character|bpchar|name)|json';
  return column.found.kind === 'integer' ? "['0-9]" : "'";
}

/** Names without their schemas, which may be others where the file runs. */
function plannedNames(work: PostgresWork, column: ColumnChange): string[] {
  const { objects } = around(work, column);
  const { checks, userLists } = column.found;
  return [
    ...objects.flatMap(({ name, table }) => name ?? table?.name ?? []),
    ...[...checks, ...userLists].map(({ name }) => name),
  ];
}

/** A statement that fails where an object that the plan has not seen uses one of the columns. */
export function guardUnplanned(work: PostgresWork, all: readonly ColumnChange[]): string[] {
  const columns = all.filter(({ moves, renames }) => moves.size + renames.size > 0);
  if (columns.length === 0) return [];
  const planned = columns.map(
    (column, at) => `(${at}, ${literal(patternOfRisk(column))}, ${arrayLiteral(plannedNames(work, column))}::name[])`,
  );
  const body = `-- Stops at an object that uses the column, and that the planned database lacked.
DECLARE
  unplanned text;
BEGIN
  ${membersAtRunTime(columns)}, reached(key, classid, objid) AS (
    SELECT key, classid, objid FROM member
      JOIN pg_depend ON refclassid = 'pg_class'::regclass AND refobjid = attrelid AND refobjsubid = attnum
    UNION SELECT key, d.classid, d.objid FROM reached
      JOIN pg_rewrite r ON r.tableoid = reached.classid AND r.oid = reached.objid AND rulename = '_RETURN'
      JOIN pg_depend d ON refclassid = 'pg_class'::regclass AND refobjid = ev_class
  )
  SELECT string_agg(DISTINCT format('%s %I', kind, name), ', ') INTO unplanned
  FROM reached JOIN (VALUES ${planned.join(', ')}) planned(key, risk, names) USING (key), LATERAL (
    SELECT 'view', relname, pg_get_viewdef(c.oid) FROM pg_rewrite x JOIN pg_class c ON c.oid = ev_class
      WHERE (x.tableoid, x.oid) = (classid, objid) AND rulename = '_RETURN'
    UNION ALL SELECT 'rule', rulename, pg_get_ruledef(oid) FROM pg_rewrite
      WHERE (tableoid, oid) = (classid, objid) AND rulename <> '_RETURN'
    UNION ALL SELECT 'index', relname, concat(pg_get_expr(indexprs, indrelid), pg_get_expr(indpred, indrelid))
      FROM pg_class c JOIN pg_index ON indexrelid = c.oid WHERE (c.tableoid, c.oid) = (classid, objid) AND NOT relispartition
    UNION ALL SELECT 'constraint', conname, CASE WHEN confupdtype IN ('n', 'd') THEN '''' ELSE pg_get_expr(conbin, conrelid) END
      FROM pg_constraint WHERE (tableoid, oid) = (classid, objid) AND conislocal
    UNION ALL SELECT 'policy', polname, concat(pg_get_expr(polqual, polrelid), pg_get_expr(polwithcheck, polrelid))
      FROM pg_policy WHERE (tableoid, oid) = (classid, objid)
    UNION ALL SELECT 'trigger', tgname, substring(pg_get_triggerdef(oid) FROM ' WHEN (.*) EXECUTE ')
      FROM pg_trigger WHERE (tableoid, oid) = (classid, objid) AND tgparentid = 0
    UNION ALL SELECT 'generated column', attname, pg_get_expr(adbin, adrelid) FROM pg_attrdef x
      JOIN pg_attribute ON (attrelid, attnum) = (adrelid, adnum) WHERE (x.tableoid, x.oid) = (classid, objid) AND attgenerated <> ''
  ) object(kind, name, definition) WHERE name <> ALL (names) AND definition ~ risk;
  IF unplanned IS NOT NULL THEN
    RAISE 'This migration was planned without %, whose meaning it might change. Plan again against this database.', unplanned;
  END IF;
END`;
  return [doBlock(body)];
}
