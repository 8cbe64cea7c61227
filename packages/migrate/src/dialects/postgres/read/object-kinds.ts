// For each kind of object, the catalogue query that writes the statements to drop it and to bring it back.

import { hasPassedOnGrants, PASSED_ON } from '../write/access.ts';
import { enableAs } from '../write/hooks.ts';
import { literal } from '../write/quote.ts';
import { hasSecurityLabel, isOfExtension, lackOfRights, lackOfUse, restoreComment } from './access.ts';

const hit = (catalogue: string): string => `(SELECT objid FROM hit WHERE classid = '${catalogue}'::regclass)`;

interface Fields {
  readonly kind: string;
  readonly object: string;
  readonly table?: string;
  readonly name?: string;
  readonly definition: string;
  readonly address?: string;
  readonly expression?: string;
  readonly columns?: string;
  readonly family?: string;
  readonly isValidated?: string;
  readonly comment?: string;
  readonly isOfExtension?: string;
  readonly drop?: string;
  readonly restore?: string;
  readonly isCarried?: string;
  readonly problem?: string;
  readonly probe?: string;
  /** By default, only the owner of its table is asked for. */
  readonly denied?: string;
  /** Among objects of one depth: a partition's index comes after its parent's. */
  readonly rank?: string;
}

/** One kind of object, read from a catalogue under the alias `x`. Each field is SQL. */
function select(fields: Fields, from: string): string {
  const { table = 'NULL', name = 'NULL', drop = 'NULL', problem = 'NULL', probe = 'NULL', rank = '0' } = fields;
  const { denied = `SELECT ${lackOfRights('own.relowner')} FROM pg_class own WHERE own.oid = ${table}` } = fields;
  return `SELECT (${fields.kind})::text AS kind, (${fields.object})::text COLLATE "C" AS object,
    ${fields.address ?? "concat_ws(':', x.tableoid, x.oid, 0)"} AS address, (${name})::text COLLATE "C" AS name,
    (SELECT json_build_object('id', own.oid::bigint, 'schema', nspname, 'name', own.relname, 'sql', own.oid::regclass)
      FROM pg_class own JOIN pg_namespace ON pg_namespace.oid = own.relnamespace WHERE own.oid = ${table}) AS "table",
    (${fields.expression ?? 'NULL'})::text COLLATE "C" AS expression, (${fields.columns ?? "'{}'"})::text[] COLLATE "C" AS columns,
    (${fields.family ?? 'NULL'})::text COLLATE "C" AS family, ${fields.isValidated ?? 'false'} AS "isValidated",
    (${fields.comment ?? 'NULL'})::text COLLATE "C" AS comment, ${fields.isOfExtension ?? 'false'} AS "isOfExtension",
    coalesce(${fields.definition}, '') COLLATE "C" AS definition, (${drop})::text COLLATE "C" AS "drop",
    array_remove((${fields.restore ?? "'{}'"})::text[], NULL) COLLATE "C" AS restore, ${fields.isCarried ?? 'false'} AS "isCarried",
    (${problem})::text AS problem, coalesce((${denied})::text, ${fields.drop ? lackOfUse('x.tableoid', 'x.oid') : 'NULL'}) COLLATE "C" AS denied, (${probe})::text COLLATE "C" AS probe, (${rank})::int AS depth FROM ${from}`;
}

/** A probe that reads `what`, and the comment, from the catalogue row with this table and name. Prose is quoted, so that no word of it passes for a schema. */
function probeOn(what: string, catalogue: string, table: string, name: string): string {
  const select = `(SELECT concat_ws(' ', ${what}, quote_literal(obj_description(oid, '${catalogue}'))) FROM ${catalogue} WHERE ${table} = to_regclass(%L) AND ${name} = %L)`;
  return `format(${literal(select)}, ${table}::regclass, ${name})`;
}

// DROP VIEW takes the view's triggers, rules and defaults along without a word, so one that is new must be noticed.
const VIEW_PROBE = `(SELECT concat_ws(' ', pg_get_viewdef(oid), reloptions, quote_literal(obj_description(oid, 'pg_class')),
      (SELECT string_agg(quote_literal(it), ' ' ORDER BY it) FROM (SELECT tgname FROM pg_trigger WHERE tgrelid = v.oid
        UNION ALL SELECT rulename FROM pg_rewrite WHERE ev_class = v.oid) names(it)),
      (SELECT string_agg(concat(atthasdef, quote_literal(col_description(v.oid, attnum))), ' ' ORDER BY attnum) FROM pg_attribute WHERE attrelid = v.oid))
      FROM pg_class v WHERE oid = to_regclass(%L))`;

const VIEWS = select(
  {
    kind: "CASE relkind WHEN 'v' THEN 'view' ELSE 'materialized view' END",
    object: "CASE relkind WHEN 'v' THEN 'view ' ELSE 'materialized view ' END || x.oid::regclass",
    table: 'x.oid',
    definition: `format('CREATE VIEW %s%s AS%s', x.oid::regclass, ' WITH (' || array_to_string(reloptions, ', ') || ')',
      rtrim(pg_get_viewdef(x.oid), ';'))`,
    columns: 'ARRAY(SELECT attname FROM pg_attribute WHERE attrelid = x.oid AND attnum > 0 ORDER BY attnum)',
    drop: "'DROP VIEW ' || x.oid::regclass",
    denied: lackOfRights('relowner', 'relnamespace'),
    restore: `ARRAY[${restoreComment("'VIEW ' || x.oid::regclass", "obj_description(x.oid, 'pg_class')")}]
      || ARRAY(SELECT ${restoreComment("format('COLUMN %s.%I', x.oid::regclass, attname)", 'col_description(x.oid, attnum)')}
        FROM pg_attribute WHERE attrelid = x.oid ORDER BY attnum)`,
    isOfExtension: isOfExtension('pg_class', 'x.oid'),
    problem: `CASE WHEN relkind = 'm' THEN 'would lose its rows'
      WHEN ${isOfExtension('pg_class', 'x.oid')} THEN 'belongs to an extension'
      WHEN ${hasSecurityLabel('pg_class', 'x.oid')} THEN 'has a security label'
      WHEN ${hasPassedOnGrants('relacl', 'relowner')}
        OR EXISTS (SELECT FROM pg_attribute WHERE attrelid = x.oid AND ${hasPassedOnGrants('attacl', 'relowner')})
        THEN '${PASSED_ON}' END`,
    probe: `format(${literal(VIEW_PROBE)}, x.oid::regclass)`,
  },
  `pg_class x WHERE relkind IN ('v', 'm') AND x.oid IN ${hit('pg_class')}`,
);

/** What `CREATE INDEX` and `ADD CONSTRAINT` leave out of the index `c`, whose row of `pg_index` is `i`. */
const INDEX_STATE = `ARRAY[
  CASE WHEN indisclustered THEN format('ALTER TABLE %s CLUSTER ON %I', indrelid::regclass, c.relname) END,
  CASE WHEN indisreplident THEN format('ALTER TABLE %s REPLICA IDENTITY USING INDEX %I', indrelid::regclass, c.relname) END,
  ${restoreComment("'INDEX ' || c.oid::regclass", "obj_description(c.oid, 'pg_class')")}
]`;

// Likewise DROP INDEX and the index of a new partition.
const INDEX_PROBE = `(SELECT concat_ws(' ', pg_get_indexdef(indexrelid), indisclustered, indisreplident, quote_literal(obj_description(indexrelid, 'pg_class')),
      (SELECT count(*) FROM pg_inherits WHERE inhparent = indexrelid)) FROM pg_index WHERE indexrelid = to_regclass(%L))`;

/** The server makes the indexes of partitions anew from their parent's, under names that it derives. */
const PARTITIONS_DIFFER = `EXISTS (SELECT FROM pg_partition_tree(pg_partition_root(x.oid)) tree
  JOIN pg_index own ON own.indexrelid = relid JOIN pg_class part ON part.oid = own.indrelid
  JOIN pg_class it ON it.oid = relid JOIN pg_class parent ON parent.oid = parentrelid
  WHERE own.indisreplident OR own.indisclustered OR obj_description(relid, 'pg_class') IS NOT NULL
    OR (it.reloptions, it.reltablespace) IS DISTINCT FROM (parent.reloptions, parent.reltablespace)
    OR NOT (starts_with(it.relname, left(part.relname, 20)) AND it.relname ~ '_idx[0-9]*$'))`;

const INDEXES = select(
  {
    kind: "'index'",
    object: "'index ' || x.oid::regclass",
    table: 'indrelid',
    name: 'c.relname',
    definition: 'pg_get_indexdef(x.oid)',
    drop: "CASE WHEN NOT c.relispartition THEN 'DROP INDEX ' || x.oid::regclass END",
    restore: `${INDEX_STATE} || ARRAY(SELECT format('ALTER INDEX %s ATTACH PARTITION %s', inhparent::regclass, x.oid::regclass)
      FROM pg_inherits WHERE inhrelid = x.oid)`,
    denied: lackOfRights('c.relowner', 'c.relnamespace'),
    family: 'pg_partition_root(x.oid)::oid',
    isCarried: `indexprs IS NULL AND indpred IS NULL AND NOT ${PARTITIONS_DIFFER}`,
    problem: "CASE WHEN NOT indisvalid THEN 'is invalid' END",
    probe: `format(${literal(INDEX_PROBE)}, x.oid::regclass)`,
    rank: 'SELECT greatest(count(*) - 1, 0) FROM pg_partition_ancestors(x.oid)',
  },
  `pg_class x JOIN pg_class c ON c.oid = x.oid JOIN pg_index i ON indexrelid = x.oid WHERE x.oid IN ${hit('pg_class')}
    AND NOT EXISTS (SELECT FROM pg_constraint WHERE conindid = x.oid AND contype IN ('p', 'u', 'x'))`,
);

const CONSTRAINTS = select(
  {
    kind: "CASE contype WHEN 'c' THEN 'check' WHEN 'f' THEN 'foreign key' ELSE 'constraint' END",
    object: "format('constraint %I on %s', conname, conrelid::regclass)",
    table: 'conrelid',
    name: 'conname',
    definition:
      "format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(x.oid))",
    drop: "format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname)",
    restore: `${restoreComment("format('CONSTRAINT %I ON %s', conname, conrelid::regclass)", "obj_description(x.oid, 'pg_constraint')")})
      || (${INDEX_STATE}`,
    isValidated: "contype = 'c' AND convalidated",
    comment: "obj_description(x.oid, 'pg_constraint')",
    isCarried: "contype NOT IN ('c', 'f') AND indexprs IS NULL AND indpred IS NULL",
    problem: "CASE WHEN coninhcount > 0 THEN 'is both inherited and declared again' END",
    probe: probeOn('pg_get_constraintdef(oid)', 'pg_constraint', 'conrelid', 'conname'),
    // After the unique index that it refers to.
    rank: "CASE contype WHEN 'f' THEN 50 ELSE 0 END",
  },
  `pg_constraint x LEFT JOIN pg_index i ON indexrelid = conindid AND contype = 'x' LEFT JOIN pg_class c ON c.oid = indexrelid
    WHERE conrelid <> 0 AND conparentid = 0 AND conislocal AND contype IN ('c', 'f', 'p', 'u', 'x')
    AND x.oid IN ${hit('pg_constraint')}`,
);

const DEFAULT_PROBE = `(SELECT pg_get_expr(adbin, adrelid) FROM pg_attrdef JOIN pg_attribute ON attrelid = adrelid AND attnum = adnum
      WHERE adrelid = to_regclass(%L) AND attname = %L)`;

const DEFAULTS = select(
  {
    kind: "CASE attgenerated WHEN '' THEN 'default' ELSE 'generated column' END",
    object: `format(CASE attgenerated WHEN '' THEN 'default of %s.%I' ELSE 'generated column %s.%I' END, adrelid::regclass, attname)`,
    table: 'adrelid',
    name: 'attname',
    definition:
      "format('ALTER TABLE ONLY %s ALTER COLUMN %I SET DEFAULT %s', adrelid::regclass, attname, pg_get_expr(adbin, adrelid))",
    expression: 'pg_get_expr(adbin, adrelid)',
    drop: "format('ALTER TABLE ONLY %s ALTER COLUMN %I DROP DEFAULT', adrelid::regclass, attname)",
    problem: "CASE WHEN attgenerated <> '' THEN 'cannot be recreated in its place' END",
    probe: `format(${literal(DEFAULT_PROBE)}, adrelid::regclass, attname)`,
  },
  `pg_attrdef x JOIN pg_attribute ON attrelid = adrelid AND attnum = adnum WHERE x.oid IN ${hit('pg_attrdef')}`,
);

// A partition's copy of a trigger comes back with its parent's, and needs only its own state.
const TRIGGERS = select(
  {
    kind: "'trigger'",
    object: "format('trigger %I on %s', tgname, tgrelid::regclass)",
    table: 'tgrelid',
    name: 'tgname',
    definition: 'CASE tgparentid WHEN 0 THEN pg_get_triggerdef(x.oid) END',
    drop: "CASE tgparentid WHEN 0 THEN format('DROP TRIGGER %I ON %s', tgname, tgrelid::regclass) END",
    restore: `ARRAY['ALTER TABLE ONLY ' || tgrelid::regclass || ' ' || ${enableAs('tgenabled')} || ' TRIGGER ' || quote_ident(tgname),
      ${restoreComment("format('TRIGGER %I ON %s', tgname, tgrelid::regclass)", "obj_description(x.oid, 'pg_trigger')")}]`,
    family: "pg_partition_root(tgrelid)::oid || ' ' || tgname",
    probe: probeOn('pg_get_triggerdef(oid), tgenabled', 'pg_trigger', 'tgrelid', 'tgname'),
    rank: 'CASE tgparentid WHEN 0 THEN 0 ELSE 1 END',
  },
  `pg_trigger x WHERE NOT tgisinternal AND x.oid IN ${hit('pg_trigger')}`,
);

const RULES = select(
  {
    kind: "'rule'",
    object: "format('rule %I on %s', rulename, ev_class::regclass)",
    table: 'ev_class',
    name: 'rulename',
    definition: "rtrim(pg_get_ruledef(x.oid), ';')",
    drop: "format('DROP RULE %I ON %s', rulename, ev_class::regclass)",
    restore: `ARRAY['ALTER TABLE ' || ev_class::regclass || ' ' || ${enableAs('ev_enabled')} || ' RULE ' || quote_ident(rulename),
      ${restoreComment("format('RULE %I ON %s', rulename, ev_class::regclass)", "obj_description(x.oid, 'pg_rewrite')")}]`,
    probe: probeOn('pg_get_ruledef(oid), ev_enabled', 'pg_rewrite', 'ev_class', 'rulename'),
  },
  `pg_rewrite x WHERE rulename <> '_RETURN' AND x.oid IN ${hit('pg_rewrite')}`,
);

const POLICIES = select(
  {
    kind: "'policy'",
    object: "format('policy %I on %s', polname, polrelid::regclass)",
    table: 'polrelid',
    name: 'polname',
    // Its roles are given back with the owners and grants.
    definition: `format('CREATE POLICY %I ON %s AS %s FOR %s%s%s', polname, polrelid::regclass,
      CASE WHEN polpermissive THEN 'PERMISSIVE' ELSE 'RESTRICTIVE' END,
      CASE polcmd WHEN 'r' THEN 'SELECT' WHEN 'a' THEN 'INSERT' WHEN 'w' THEN 'UPDATE' WHEN 'd' THEN 'DELETE' ELSE 'ALL' END,
      ' USING (' || pg_get_expr(polqual, polrelid) || ')', ' WITH CHECK (' || pg_get_expr(polwithcheck, polrelid) || ')')`,
    drop: "format('DROP POLICY %I ON %s', polname, polrelid::regclass)",
    restore: `ARRAY[${restoreComment("format('POLICY %I ON %s', polname, polrelid::regclass)", "obj_description(x.oid, 'pg_policy')")}]`,
    probe: probeOn(
      'polpermissive, polcmd, pg_get_expr(polqual, polrelid), pg_get_expr(polwithcheck, polrelid)',
      'pg_policy',
      'polrelid',
      'polname',
    ),
  },
  `pg_policy x WHERE x.oid IN ${hit('pg_policy')}`,
);

const STATISTICS_NAME = "format('STATISTICS %s.%I', stxnamespace::regnamespace, stxname)";

const STATISTICS = select(
  {
    kind: "'statistics'",
    object: "format('statistics %s.%I', stxnamespace::regnamespace, stxname)",
    table: 'stxrelid',
    name: 'stxname',
    denied: lackOfRights('stxowner', 'stxnamespace'),
    definition: 'pg_get_statisticsobjdef(x.oid)',
    drop: `'DROP ' || ${STATISTICS_NAME}`,
    restore: `ARRAY[${restoreComment(STATISTICS_NAME, "obj_description(x.oid, 'pg_statistic_ext')")}]`,
    probe: probeOn('pg_get_statisticsobjdef(oid)', 'pg_statistic_ext', 'stxrelid', 'stxname'),
  },
  `pg_statistic_ext x WHERE x.oid IN ${hit('pg_statistic_ext')}`,
);

// The server ties a partition key to its columns by listing them as parts of the table.
const PARTITION_KEYS = select(
  {
    kind: "'partition key'",
    object: "'the partition key of ' || x.oid::regclass",
    address: "concat_ws(':', 'pg_partitioned_table'::regclass::oid, x.oid, 0)",
    table: 'x.oid',
    definition: "'PARTITION BY ' || pg_get_partkeydef(x.oid)",
    problem: "'has the column'",
  },
  `pg_class x WHERE x.oid IN ${hit('pg_partitioned_table')}`,
);

const KNOWN = ['pg_rewrite', 'pg_attrdef', 'pg_trigger', 'pg_policy', 'pg_statistic_ext', 'pg_partitioned_table'];

const ROW_FILTER =
  '(SELECT pg_get_expr(prqual, prrelid) FROM pg_publication_rel p WHERE classid = p.tableoid AND p.oid = x.oid)';

const OTHERS = select(
  {
    kind: "'other'",
    object: 'pg_describe_object(classid, x.oid, objsubid)',
    address: "concat_ws(':', classid, x.oid, objsubid)",
    table: '(SELECT prrelid FROM pg_publication_rel p WHERE classid = p.tableoid AND p.oid = x.oid)',
    definition: ROW_FILTER,
    expression: ROW_FILTER,
    problem: "'depends on it, and cannot be recreated safely'",
  },
  `(SELECT classid, objid AS oid, objsubid FROM hit) x
    WHERE classid NOT IN (${KNOWN.map((catalogue) => `'${catalogue}'::regclass`).join(', ')})
    AND NOT (classid = 'pg_constraint'::regclass AND x.oid IN (SELECT oid FROM pg_constraint WHERE conrelid <> 0))
    AND NOT (classid = 'pg_class'::regclass AND x.oid IN (SELECT oid FROM pg_class WHERE relkind IN ('v', 'm', 'i', 'I')))`,
);

/** Each selects `CatalogueObject`s from `hit`, which holds their addresses as `pg_depend` has them. */
export const ALL_KINDS: readonly string[] = [
  VIEWS,
  INDEXES,
  CONSTRAINTS,
  DEFAULTS,
  TRIGGERS,
  RULES,
  POLICIES,
  STATISTICS,
  PARTITION_KEYS,
  OTHERS,
];
