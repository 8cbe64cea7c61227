import type { EnumLike } from 'enumkit';
import { applyMigration, type ColumnMap, type PlanOptions, type Step } from 'enumkit/migrate';
import { beforeEach, expect } from 'vitest';
import type { TestServer } from '../servers/index.ts';
import { CONTRACT, enumWith, useDatabase, type Workspace } from './fixture.ts';

export const ORDERS = `
  CREATE TYPE status AS ENUM ('new', 'sent', 'paid', 'void');
  CREATE TABLE orders (id int PRIMARY KEY, status status, note text);
  INSERT INTO orders VALUES (1, 'new'), (2, 'sent'), (3, 'paid'), (4, NULL);`;
export const VARCHAR_ORDERS = ORDERS.replace(/CREATE TYPE.*/, '').replace('status status', 'status varchar(10)');

export const Appended = enumWith('new', 'sent', 'paid', 'void', 'cloud');
export const Renamed = enumWith('new', ['shipped', 'sent'], 'paid', 'void');
export const Shrunk = enumWith('new', 'sent', 'paid');
/** Needs a rebuild, and renames a label on the way. */
export const Rebuilt = enumWith('new', ['shipped', 'sent'], 'paid');
export const Merged = enumWith('new', ['paid', 'sent'], 'void');

/** Every object of the test's schemas, with all that is set on it, less the version that PGlite gives each column. */
const CATALOGUE = `
  WITH own AS (SELECT oid FROM pg_namespace WHERE nspname IN ('public', 'other')),
  rel AS (SELECT * FROM pg_class WHERE relnamespace IN (TABLE own))
  SELECT concat_ws(' ', oid::regclass, relkind, relowner::regrole, reltablespace, relreplident, reloptions, relrowsecurity, obj_description(oid),
    ARRAY(SELECT unnest(coalesce(relacl, acldefault('r', relowner)))::text ORDER BY 1), pg_get_viewdef(oid), pg_get_indexdef(oid)) AS line FROM rel
  UNION ALL SELECT concat_ws(' ', attrelid::regclass, attname, format_type(atttypid, atttypmod), attnotnull, attacl, attstorage, attcompression,
    attcollation::regcollation, attstattarget, (SELECT array_agg(it) FROM unnest(attoptions) it WHERE it !~ '^pg_attver='),
    col_description(attrelid, attnum), pg_get_expr(adbin, adrelid))
    FROM pg_attribute LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum) WHERE attrelid IN (SELECT oid FROM rel) AND attnum > 0
  UNION ALL SELECT concat_ws(' ', indexrelid::regclass, indisvalid, indisclustered, indisreplident) FROM pg_index WHERE indrelid IN (SELECT oid FROM rel)
  UNION ALL SELECT concat_ws(' ', conrelid::regclass, conname, pg_get_constraintdef(oid), conislocal, obj_description(oid)) FROM pg_constraint WHERE connamespace IN (TABLE own)
  UNION ALL SELECT concat_ws(' ', pg_get_triggerdef(oid), tgenabled, obj_description(oid)) FROM pg_trigger WHERE NOT tgisinternal
  UNION ALL SELECT concat_ws(' ', pg_get_ruledef(oid), ev_enabled) FROM pg_rewrite WHERE ev_class IN (SELECT oid FROM rel) AND rulename <> '_RETURN'
  UNION ALL SELECT concat_ws(' ', polname, polcmd, polpermissive, polroles::regrole[], pg_get_expr(polqual, polrelid), pg_get_expr(polwithcheck, polrelid), obj_description(oid)) FROM pg_policy
  UNION ALL SELECT concat_ws(' ', pg_get_statisticsobjdef(oid), stxowner::regrole, stxstattarget, obj_description(oid)) FROM pg_statistic_ext
  UNION ALL SELECT concat_ws(' ', oid::regtype, typowner::regrole, obj_description(oid), ARRAY(SELECT unnest(coalesce(typacl, acldefault('T', typowner)))::text ORDER BY 1))
    FROM pg_type WHERE typnamespace IN (TABLE own)
  UNION ALL SELECT concat_ws(' ', 'labels', enumtypid::regtype, array_agg(enumlabel ORDER BY enumsortorder)) FROM pg_enum GROUP BY enumtypid
  ORDER BY 1`;

export const native = (Status: EnumLike, enumName?: string) => ({ enum: Status, storage: 'native' as const, enumName });
export const warningsOf = (steps: readonly Step[]) => steps.flatMap(({ warnings }) => warnings).join('\n');

/** A database in which each test finds the schemas `public` and `other` empty. */
export function useEmptySchemas(server: TestServer): Workspace {
  const db = useDatabase(server);
  beforeEach(() => db.query('DROP SCHEMA IF EXISTS public, other CASCADE; CREATE SCHEMA public; CREATE SCHEMA other'));
  return db;
}

export function toolsFor(db: Workspace) {
  const configOf = (columns: ColumnMap) => ({ url: db.url, columns });
  const orders = (Status: ColumnMap[string]) => configOf({ 'orders.status': Status });
  const one = async (select: string) => Object.values((await db.query(select))[0] ?? {})[0];
  const catalogue = async () => (await db.query(CATALOGUE)).map(({ line }) => line as string);
  const labels = (type = 'status') => one(`SELECT enum_range(NULL::${type})::text[]`);
  const file = () => one("SELECT pg_relation_filenode('orders')");
  const runAsFile = async (statements: readonly string[]) => db.query(statements.join(';\n'));

  async function refusalsOf(config: ReturnType<typeof configOf>, options: PlanOptions = CONTRACT) {
    const state = async () => [await catalogue(), await db.query('TABLE orders')];
    const before = await state();
    const error = await applyMigration(config, options).catch((caught) => caught);
    expect(error.name, error.message).toBe('MigrationRefusedError');
    expect(await state()).toEqual(before);
    return error.refusals;
  }

  async function undo(steps: readonly Step[]) {
    for (const { reverse } of steps.toReversed()) await runAsFile((reverse as { sql: string[] }).sql);
  }

  return { configOf, orders, one, catalogue, labels, file, runAsFile, refusalsOf, undo };
}
