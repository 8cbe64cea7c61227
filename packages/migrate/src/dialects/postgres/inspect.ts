import { type ColumnName, isEnumkitCheck } from '@enumkit/storage';
import type { FoundCheck, FoundColumn, FoundKind } from '../../found.ts';
import { readLabelCheck } from '../../sql/label-check.ts';
import type { Connection } from './connection.ts';
import { constantOf } from './definitions.ts';
import { literal, literals, type TypeName } from './quote.ts';

export interface PostgresCheck extends FoundCheck {
  /** `CHECK (…)`, as the server prints it. */
  readonly definition: string;
  readonly comment: string | null;
}

export interface PostgresColumn extends FoundColumn {
  readonly schema: string;
  readonly checks: readonly PostgresCheck[];
  readonly ownChecks: readonly PostgresCheck[];
  readonly tableId: number;
  /** `null` where it is the current role. */
  readonly tableOwner: string | null;
  readonly isForeign: boolean;
  readonly isDomain: boolean;
  readonly isGenerated: boolean;
  /** The table that the column is inherited from, for a partition or a child table. */
  readonly parent: string | null;
  /** `COLLATE …` where the column has one of its own, or else nothing. */
  readonly collation: string;
  /** As the server prints it. */
  readonly default: string | null;
}

interface Row extends Omit<PostgresColumn, 'kind' | 'checks' | 'ownChecks' | 'labels' | 'enumType'> {
  readonly base: TypeName;
  readonly labels: string[] | null;
  readonly modifier: number;
  readonly checks: (Omit<PostgresCheck, 'labels' | 'forbids'> & { expression: string; isOfDomain: boolean })[];
}

const KINDS: Readonly<Record<string, FoundKind>> = {
  text: 'text',
  varchar: 'text',
  bpchar: 'text',
  int2: 'integer',
  int4: 'integer',
  int8: 'integer',
  json: 'json',
  jsonb: 'json',
};

const INTEGER_BITS: Readonly<Record<string, number>> = { int2: 16, int4: 32, int8: 64 };

/** A varchar's modifier counts its header too. */
const VARCHAR_HEADER = 4;

export const USER_SCHEMAS = "n.nspname !~ '^pg_' AND n.nspname <> 'information_schema'";

export async function inspectColumns(
  connection: Connection,
  columns: readonly ColumnName[],
): Promise<(PostgresColumn | undefined)[]> {
  // As the server resolves it: the first table of that name counts, whether or not it has the column.
  const tableOf = ({ schema, table }: ColumnName): string =>
    `SELECT c.oid FROM unnest(ARRAY[${literals(schema ? [schema] : connection.schemas)}]::text[]) WITH ORDINALITY s(name, place)
     JOIN pg_namespace n ON n.nspname = s.name JOIN pg_class c ON c.relnamespace = n.oid AND c.relname = ${literal(table)}
     ORDER BY place LIMIT 1`;
  const tables = await connection.readCatalogue<{ id: number | null }>(
    `SELECT id::bigint FROM (VALUES ${columns.map((column) => `((${tableOf(column)}))`).join(', ')}) t(id)`,
  );
  const pairs = columns.map(({ column }, index) => `(${tables[index]?.id ?? 0}::oid, ${literal(column)})`);
  const found = await readColumns(connection, `(c.oid, a.attname) IN (VALUES ${pairs.join(', ')})`);
  return columns.map(({ column }, index) =>
    found.find((it) => it.tableId === tables[index]?.id && it.column === column),
  );
}

export async function listEnumColumns(connection: Connection): Promise<FoundColumn[]> {
  const ofExtension = "SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = c.oid AND deptype = 'e'";
  const found = await readColumns(connection, `${USER_SCHEMAS} AND a.attinhcount = 0 AND NOT EXISTS (${ofExtension})`);
  return found
    .filter(({ labels, checks }) => labels || checks.length > 0)
    .map((column) => (column.schema === connection.schemas[0] ? { ...column, schema: undefined } : column));
}

/** The columns that meet a condition on `c` (pg_class), `n` (pg_namespace) and `a` (pg_attribute). */
export async function readColumns(connection: Connection, condition: string): Promise<PostgresColumn[]> {
  const rows = await connection.readCatalogue<Row>(`
    SELECT n.nspname AS schema, c.relname AS "table", a.attname AS "column", c.oid::bigint AS "tableId",
      nullif(pg_get_userbyid(c.relowner), current_user) AS "tableOwner", c.relkind = 'f' AS "isForeign",
      a.attgenerated <> '' AS "isGenerated",
      format_type(a.atttypid, a.atttypmod) AS type, base.is_array AS "array", base.is_domain AS "isDomain", base.modifier,
      json_build_object('schema', tn.nspname, 'name', t.typname) AS base,
      CASE WHEN t.typtype = 'e' THEN ARRAY(SELECT enumlabel FROM pg_enum WHERE enumtypid = t.oid ORDER BY enumsortorder) END AS labels,
      (SELECT min(inhparent::regclass::text) FROM pg_inherits WHERE inhrelid = c.oid AND a.attinhcount > 0) AS parent,
      CASE WHEN a.attcollation <> own.typcollation THEN ' COLLATE ' || a.attcollation::regcollation ELSE '' END AS "collation",
      (SELECT pg_get_expr(adbin, adrelid) FROM pg_attrdef WHERE adrelid = c.oid AND adnum = a.attnum AND a.attgenerated = '') AS "default",
      ARRAY(
        SELECT json_build_object('name', conname, 'expression', pg_get_expr(conbin, conrelid), 'validated', convalidated,
          'definition', pg_get_constraintdef(k.oid), 'comment', obj_description(k.oid, 'pg_constraint'),
          'isOfDomain', contypid <> 0)
        FROM pg_constraint k
        WHERE contype = 'c' AND (conrelid = c.oid AND conkey = ARRAY[a.attnum] OR contypid = ANY (base.layers))
          -- Postgres 18 has CHECKs that are not enforced, and older servers no such field.
          AND to_jsonb(k) ->> 'conenforced' IS DISTINCT FROM 'false'
        ORDER BY conname
      ) AS checks
    FROM pg_attribute a
    JOIN pg_class c ON c.oid = a.attrelid
    JOIN pg_namespace n ON n.oid = c.relnamespace
    JOIN pg_type own ON own.oid = a.atttypid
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

function columnOf({ base, labels, modifier, checks, ...row }: Row): PostgresColumn {
  const kind = labels ? 'native' : (base.schema === 'pg_catalog' && KINDS[base.name]) || 'other';
  const limit = 2 ** ((INTEGER_BITS[base.name] ?? 0) - 1);
  const lists = checks.flatMap(({ expression, isOfDomain, ...check }) => {
    const list = readLabelCheck('postgres', expression, isOfDomain ? 'VALUE' : row.column);
    if (!list) return [];
    const isOurs = isEnumkitCheck(check.name) || (!list.forbids && (kind === 'text' || kind === 'integer'));
    return { check: { ...check, ...list }, isReplaceable: isOurs && !isOfDomain };
  });
  return {
    ...row,
    kind,
    labels: labels ?? undefined,
    enumType: labels ? base : undefined,
    maxLength: kind === 'text' && modifier >= 0 ? modifier - VARCHAR_HEADER : undefined,
    range: kind === 'integer' ? [-limit, limit - 1] : undefined,
    defaultLabels: row.default === null ? undefined : constantOf(row.default, row.array),
    checks: lists.flatMap(({ check, isReplaceable }) => (isReplaceable ? check : [])),
    ownChecks: lists.flatMap(({ check, isReplaceable }) => (isReplaceable ? [] : check)),
  };
}
