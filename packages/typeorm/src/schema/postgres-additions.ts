// To add a label, TypeORM 0.3 rebuilds the type and rewrites the table, which fails under a partial index or a view.
// TypeORM 1.x appends it, out of order, and still drops and rebuilds the column's foreign keys and composite indexes.

import { quoteName, quoteScalar } from '@enumkit/storage';
import { sqlDeclaredBy } from '../internals/metadata.ts';
import type { SchemaRun } from '../internals/schema-run.ts';
import { type ExistingColumn, quoteQualified } from './existing.ts';

const literal = (label: string): string => quoteScalar('postgres', label);

/** The statements that give a type its missing labels, each in its declared place. */
export function addLabels(type: string, { layout, found }: ExistingColumn): string[] {
  const [values, present] = [layout.values as readonly string[], new Set(found.enum)];
  return values.flatMap((label, index) => {
    if (present.has(label)) return [];
    const next = values.slice(index).find((each) => present.has(each));
    return `ALTER TYPE ${type} ADD VALUE IF NOT EXISTS ${literal(label)}${next === undefined ? '' : ` BEFORE ${literal(next)}`}`;
  });
}

/** Postgres cannot use an added label in the same transaction, but it can where TypeORM 0.3 has rebuilt the type. */
export function isAdditionUsed({ layout, found, entity }: ExistingColumn, run: SchemaRun): boolean {
  const added = (layout.values as readonly string[]).filter((label) => !found.enum?.includes(label));
  const declared = sqlDeclaredBy(entity, run.defaultOf);
  const isNamed = (label: string, sql: string): boolean =>
    sql.includes(literal(label)) || (sql.startsWith("'{") && sql.includes(label));
  return added.some((label) => declared.some((sql) => isNamed(label, sql)));
}

/**
 * The down migration, which has to rebuild the type. There is none where something else depends on the type's labels,
 * as the rebuild would fail, and an unused label does no harm.
 */
export async function removeLabels(type: string, column: ExistingColumn, run: SchemaRun): Promise<string[]> {
  const { name, found, layout } = column;
  const table = quoteQualified('postgres', name.schema, name.table);
  const dependents = await run.query(DEPENDENTS, [type, table, found.name]);
  if (dependents.length > 0) return [];
  const [quoted, brackets] = [quoteName('postgres', found.name), layout.isArray ? '[]' : ''];
  const alter = `ALTER TABLE ${table} ALTER COLUMN ${quoted}`;
  const hasDefault = found.default !== undefined && found.default !== null;
  return [
    `ALTER TYPE ${type} RENAME TO "enumkit_replaced"`,
    `CREATE TYPE ${type} AS ENUM(${(found.enum ?? []).map(literal).join(', ')})`,
    ...(hasDefault ? [`${alter} DROP DEFAULT`] : []),
    `${alter} TYPE ${type}${brackets} USING ${quoted}::text::${type}${brackets}`,
    ...(hasDefault ? [`${alter} SET DEFAULT ${found.default}`] : []),
    `DROP TYPE ${quoteQualified('postgres', name.schema, 'enumkit_replaced')}`,
  ];
}

/** What uses the type or its array type, other than the column and its default; and the views over the column. */
const DEPENDENTS = `
  WITH used AS (SELECT attrelid, attnum FROM pg_attribute WHERE attrelid = to_regclass($2) AND attname = $3)
  SELECT 1 FROM pg_depend d, pg_type t, used
  WHERE t.oid = to_regtype($1) AND d.deptype = 'n' AND (
    d.refclassid = 'pg_type'::regclass AND d.refobjid IN (t.oid, t.typarray) AND d.classid <> 'pg_attrdef'::regclass
      AND (d.objid, d.objsubid) <> (used.attrelid, used.attnum)
    OR d.classid = 'pg_rewrite'::regclass AND (d.refobjid, d.refobjsubid) = (used.attrelid, used.attnum))
  LIMIT 1`;
