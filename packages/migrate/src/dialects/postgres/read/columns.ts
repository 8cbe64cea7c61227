import { isSyntax, tokenize } from '@enumkit/sql';
import { type ColumnName, integerRange, isEnumkitCheck } from '@enumkit/storage';
import type { ColumnKind, FoundColumn, TypeName, UserCheck } from '../../../model/catalogue.ts';
import { readLabelCheck } from '../../../sql/label-check.ts';
import type { PostgresCheck, PostgresColumn } from '../catalogue.ts';
import { labelsOfDefault } from '../write/constants.ts';
import { arrayLiteral, literal } from '../write/quote.ts';
import type { Connection } from './connection.ts';

interface CheckRow extends Pick<PostgresCheck, 'name' | 'validated' | 'definition' | 'comment'> {
  readonly expression: string;
  readonly isOfDomain: boolean;
  readonly readsOthers: boolean;
}

interface Row extends Omit<PostgresColumn, 'kind' | 'checks' | 'userLists' | 'labels' | 'enumType' | 'collation'> {
  readonly base: TypeName;
  readonly labels: string[] | null;
  readonly modifier: number;
  readonly collation: string | null;
  readonly checks: CheckRow[];
  /** True for the rows that some partition takes, where the column is in a partition key. */
  readonly bounds: string | null;
}

const KINDS: Readonly<Record<string, ColumnKind>> = {
  text: 'text',
  varchar: 'text',
  bpchar: 'text',
  int2: 'integer',
  int4: 'integer',
  int8: 'integer',
  json: 'json',
  jsonb: 'json',
};

/** A varchar's modifier counts its header too. */
const VARCHAR_HEADER = 4;

export const USER_SCHEMAS = "n.nspname !~ '^pg_' AND n.nspname <> 'information_schema'";

export async function readColumns(
  connection: Connection,
  columns: readonly (ColumnName & { readonly enumName?: string | undefined })[],
): Promise<(PostgresColumn | undefined)[]> {
  if (columns.length === 0) return [];
  const names = columns.map(({ schema, table }, index) => {
    return `(${index}, ${arrayLiteral(schema ? [schema] : connection.schemas)}::text[], ${literal(table)})`;
  });
  // As the server resolves it: the first table of that name counts, whether or not it has the column.
  const tables = await connection.readCatalogue<{ id: number | null }>(`
    SELECT (SELECT c.oid::bigint FROM unnest(schemas) WITH ORDINALITY s(name, place)
      JOIN pg_namespace n ON n.nspname = s.name JOIN pg_class c ON c.relnamespace = n.oid AND c.relname = wanted.name
      ORDER BY place LIMIT 1) AS id
    FROM (VALUES ${names.join(', ')}) wanted(index, schemas, name) ORDER BY index`);
  const pairs = columns.map(({ column }, index) => `(${tables[index]?.id ?? 0}::oid, ${literal(column)})`);
  const found = await readColumnsWhere(connection, `(c.oid, a.attname) IN (VALUES ${pairs.join(', ')})`);
  const byName = new Map(found.map((it) => [`${it.tableId} ${it.column}`, it]));
  return columns.map(({ schema, column, enumName = '' }, index) => {
    const own = byName.get(`${tables[index]?.id} ${column}`);
    const namesTypeSchema = enumName.includes('.') && enumName !== own?.enumType?.name;
    return own && { ...own, isFoundByPath: !schema, namesTypeSchema };
  });
}

export async function listEnumColumns(connection: Connection): Promise<FoundColumn[]> {
  const ofExtension = "SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = c.oid AND deptype = 'e'";
  const found = await readColumnsWhere(
    connection,
    `${USER_SCHEMAS} AND a.attinhcount = 0 AND NOT EXISTS (${ofExtension})`,
  );
  return found
    .filter(({ labels, checks }) => labels || checks.length > 0)
    .map((column) => (column.schema === connection.schemas[0] ? { ...column, schema: undefined } : column));
}

/** The columns that meet a condition on `c` (pg_class), `n` (pg_namespace) and `a` (pg_attribute). */
export async function readColumnsWhere(connection: Connection, condition: string): Promise<PostgresColumn[]> {
  const rows = await connection.readCatalogue<Row>(`
    SELECT n.nspname AS schema, c.relname AS "table", a.attname AS "column", c.oid::bigint AS "tableId",
      c.relkind = 'f' AS "isForeign",
      a.attgenerated <> '' AS "isGenerated",
      format_type(a.atttypid, a.atttypmod) AS type, base.is_array AS "array", base.is_domain AS "isDomain", base.modifier,
      json_build_object('schema', tn.nspname, 'name', t.typname) AS base,
      CASE WHEN t.typtype = 'e' THEN ARRAY(SELECT enumlabel FROM pg_enum WHERE enumtypid = t.oid ORDER BY enumsortorder) END AS labels,
      (SELECT min(inhparent::regclass::text) FROM pg_inherits WHERE inhrelid = c.oid AND a.attinhcount > 0) AS parent,
      CASE WHEN a.attcollation <> own.typcollation THEN ' COLLATE ' || a.attcollation::regcollation ELSE '' END AS "collateClause",
      co.collname AS "collation", coalesce(NOT co.collisdeterministic, false) AS "ignoresCase",
      pg_get_expr(own.typdefaultbin, 0) AS "domainDefault",
      CASE WHEN c.relkind = 'p' THEN (
        -- A default partition without siblings has no bounds.
        SELECT string_agg('(' || coalesce(pg_get_partition_constraintdef(relid), 'true') || ')', ' OR ') FILTER (WHERE isleaf)
        FROM pg_partition_tree(c.oid)
        HAVING bool_or(EXISTS (SELECT FROM pg_partitioned_table JOIN pg_attribute key ON key.attrelid = partrelid
          WHERE partrelid = relid AND key.attname = a.attname AND key.attnum = ANY (partattrs)))
      ) END AS bounds,
      (SELECT pg_get_expr(adbin, adrelid) FROM pg_attrdef WHERE adrelid = c.oid AND adnum = a.attnum AND a.attgenerated = '') AS "default",
      ARRAY(
        SELECT json_build_object('name', conname, 'expression', pg_get_expr(conbin, conrelid), 'validated', convalidated,
          'definition', pg_get_constraintdef(k.oid), 'comment', obj_description(k.oid, 'pg_constraint'),
          'isOfDomain', contypid <> 0, 'readsOthers', contypid = 0 AND cardinality(conkey) > 1)
        -- With an OR, or without the OFFSET, every constraint of the database is read for each column.
        FROM (SELECT * FROM pg_constraint WHERE conrelid = c.oid AND a.attnum = ANY (conkey)
          UNION ALL SELECT * FROM pg_constraint WHERE base.is_domain AND contypid = ANY (base.layers) OFFSET 0) k
        WHERE contype = 'c'
          -- Postgres 18 has CHECKs that are not enforced, and older servers no such field.
          AND to_jsonb(k) ->> 'conenforced' IS DISTINCT FROM 'false'
        ORDER BY conname
      ) AS checks
    FROM pg_attribute a
    JOIN pg_class c ON c.oid = a.attrelid
    JOIN pg_namespace n ON n.oid = c.relnamespace
    JOIN pg_type own ON own.oid = a.atttypid
    LEFT JOIN pg_collation co ON co.oid = a.attcollation
    CROSS JOIN LATERAL (
      WITH RECURSIVE layer(id, modifier, is_array, is_domain, depth) AS (
        SELECT a.atttypid, a.atttypmod, false, false, 0
        UNION ALL
        SELECT CASE typtype WHEN 'd' THEN typbasetype ELSE typelem END, greatest(modifier, typtypmod),
          is_array OR typtype <> 'd', is_domain OR typtype = 'd', depth + 1
        FROM layer JOIN pg_type ON pg_type.oid = layer.id WHERE typtype = 'd' OR typcategory = 'A' AND typelem <> 0
      ) SELECT *, ARRAY(SELECT id FROM layer) AS layers FROM layer ORDER BY depth DESC LIMIT 1
    ) base
    JOIN pg_type t ON t.oid = base.id
    JOIN pg_namespace tn ON tn.oid = t.typnamespace
    WHERE c.relkind IN ('r', 'p', 'f') AND a.attnum > 0 AND NOT a.attisdropped AND ${condition}
    ORDER BY n.nspname, c.relname, a.attnum`);
  return rows.map(columnOf);
}

function columnOf({ base, labels, modifier, collation, checks: rows, bounds, ...row }: Row): PostgresColumn {
  const kind = labels ? 'native' : (base.schema === 'pg_catalog' && KINDS[base.name]) || 'other';
  const checks: PostgresCheck[] = [];
  const userLists: PostgresCheck[] = [];
  const userChecks: UserCheck[] = [];
  for (const { expression, isOfDomain, readsOthers, ...check } of rows) {
    const list = isOfDomain || readsOthers ? undefined : readLabelCheck('postgres', expression, row.column);
    if (list && (isEnumkitCheck(check.name) || (!list.forbids && (kind === 'text' || kind === 'integer')))) {
      checks.push({ ...check, ...list, isLoose: row.ignoresCase && !comparesBytes(expression) });
      continue;
    }
    if (list && !list.forbids) userLists.push({ ...check, ...list });
    // A domain's CHECK is never edited, but its constants of an enum type follow a rename, as partitions' bounds do.
    const subject = isOfDomain ? 'VALUE' : undefined;
    userChecks.push({
      object: `constraint ${check.name}`,
      sql: expression,
      subject,
      isDependent: !isOfDomain || kind === 'native',
    });
  }
  if (bounds)
    userChecks.push({ object: `the partitioning of ${row.table}`, sql: bounds, isDependent: kind === 'native' });

  const exact = checks
    .filter((check) => check.validated && !check.isLoose)
    .map((it) => [it, new Set(it.labels)] as const);
  const listed = labels ?? exact.find(([check]) => !check.forbids)?.[0].labels;
  const maxLength = kind === 'text' && modifier >= 0 ? modifier - VARCHAR_HEADER : undefined;
  return {
    ...row,
    kind,
    labels: labels ?? undefined,
    enumType: labels ? base : undefined,
    collation: collation ?? undefined,
    maxLength,
    isPadded: base.name === 'bpchar' && maxLength !== undefined,
    range: kind === 'integer' ? integerRange(base.name) : undefined,
    defaultLabels: defaultLabelsOf(row),
    checks,
    userLists,
    userChecks,
    holds: listed?.filter((label) => exact.every(([check, named]) => named.has(label) !== check.forbids)),
  };
}

/** A domain's default is not the column's to move, so it is judged as an expression is. */
function defaultLabelsOf(row: Pick<Row, 'default' | 'domainDefault' | 'array'>): FoundColumn['defaultLabels'] {
  if (row.default !== null) return labelsOfDefault(row.default, row.array);
  return row.domainDefault === null ? null : undefined;
}

function comparesBytes(expression: string): boolean {
  const tokens = tokenize('postgres', expression);
  return tokens.some((token, at) => isSyntax(token, 'collate') && ['C', 'POSIX'].includes(tokens[at + 1]?.text ?? ''));
}
