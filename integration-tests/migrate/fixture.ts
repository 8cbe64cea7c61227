import { BackedEnum, type EnumLike } from 'enumkit';
import { applyMigration, type Config, checkEnums, type PlanOptions, planMigration } from 'enumkit/migrate';
import { afterAll, beforeAll, expect } from 'vitest';
import type { Dialect, TestDatabase, TestServer } from '../servers/index.ts';

export const ALL_SERVERS = ['postgres', 'postgres15', 'mysql', 'mariadb', 'sqlite'] as const;
export const POSTGRES_SERVERS = ['postgres', 'postgres15'] as const;

export const CONTRACT = { contract: true };
export const ONLINE = { contract: true, online: true };

/** A value, or a value followed by its aliases. */
export type CaseSpec<Value = string | number> = Value | readonly [Value, ...Value[]];

export function enumWith(...cases: readonly CaseSpec[]): EnumLike {
  const entries = cases.map((spec, index) => {
    const [value, ...aliases] = [spec].flat();
    return [`Case${index}`, { value, aliases }];
  });
  return BackedEnum('Status', Object.fromEntries(entries) as never) as unknown as EnumLike;
}

export interface Workspace extends Pick<TestDatabase, 'dialect' | 'url' | 'query'> {
  /** A name that no other test of the suite has, for a table or a schema. */
  freshName(): string;
}

/** One database for a whole suite. */
export function useDatabase(server: TestServer): Workspace {
  let database: TestDatabase;
  let names = 0;
  beforeAll(async () => {
    database = await server.createDatabase();
  });
  afterAll(() => database?.drop());
  return {
    dialect: server.dialect,
    get url() {
      return database.url;
    },
    query: (sql, parameters) => database.query(sql, parameters),
    freshName: () => `t${++names}`,
  };
}

export function isMysql(dialect: Dialect): boolean {
  return dialect === 'mysql' || dialect === 'mariadb';
}

/**
 * MySQL enforces a new CHECK only after copying the table. So online, it only notes the dead labels, and a text column
 * must have enumkit's CHECK, with every value, beforehand.
 */
export function addsChecksOnline(dialect: Dialect): boolean {
  return dialect !== 'mysql';
}

export function quote(dialect: Dialect, label: string | number | null): string {
  if (typeof label !== 'string') return String(label);
  return `'${(isMysql(dialect) ? label.replaceAll('\\', '\\\\') : label).replaceAll("'", "''")}'`;
}

export interface TableSpec {
  /** `plain` is text without a CHECK. */
  readonly storage: 'native' | 'text' | 'plain' | 'integer';
  readonly labels: readonly (string | number)[];
  readonly rows: readonly (string | number | null)[];
  readonly default?: string | number | undefined;
}

export function storagesOf(dialect: Dialect): ('native' | 'text')[] {
  return dialect === 'sqlite' ? ['text'] : ['native', 'text'];
}

/** Makes a table of `id`, `status` and `note` as a person would write it, with an index on `status`. */
export async function createTable(db: Workspace, spec: TableSpec): Promise<string> {
  const table = db.freshName();
  const list = spec.labels.map((label) => quote(db.dialect, label)).join(', ');
  const isPostgres = db.dialect === 'postgres';
  const native = isPostgres ? `${table}_status` : `enum(${list})`;
  const type = { native, text: 'varchar(40)', plain: 'varchar(40)', integer: 'integer' }[spec.storage];
  const fallback = spec.default === undefined ? '' : ` DEFAULT ${quote(db.dialect, spec.default)}`;
  const isChecked = spec.storage === 'text' || spec.storage === 'integer';
  const check = isChecked ? `, CONSTRAINT ${table}_status_check CHECK (status IN (${list}))` : '';
  const rows = spec.rows.map((label, index) => `(${index + 1}, ${quote(db.dialect, label)}, 'note ${index + 1}')`);
  await db.query(
    [
      ...(isPostgres && spec.storage === 'native' ? [`CREATE TYPE ${native} AS ENUM (${list})`] : []),
      `CREATE TABLE ${table} (id integer PRIMARY KEY, status ${type}${fallback}, note varchar(40)${check})`,
      `CREATE INDEX ${table}_by_status ON ${table} (status)`,
      ...(rows.length > 0 ? [`INSERT INTO ${table} VALUES ${rows.join(', ')}`] : []),
    ].join(';\n'),
  );
  if (isChecked && !addsChecksOnline(db.dialect)) {
    await applyMigration({ url: db.url, columns: { [`${table}.status`]: enumWith(...spec.labels) } }, CONTRACT);
  }
  return table;
}

export async function valuesOf(db: Workspace, table: string, column = 'status'): Promise<unknown[]> {
  return (await db.query(`SELECT ${column} AS value FROM ${table} ORDER BY id`)).map(({ value }) => value);
}

/** Tells whether the column takes a label, and leaves no row behind. */
export async function accepts(db: Workspace, table: string, label: string | number): Promise<boolean> {
  try {
    await db.query(`INSERT INTO ${table} (id, status) VALUES (-1, ${quote(db.dialect, label)})`);
  } catch {
    return false;
  }
  const [row] = await db.query(`SELECT status FROM ${table} WHERE id = -1`);
  await db.query(`DELETE FROM ${table} WHERE id = -1`);
  return row?.status === label;
}

export async function defaultOf(db: Workspace, table: string, column = 'status'): Promise<unknown> {
  await db.query(`INSERT INTO ${table} (id) VALUES (-1)`);
  const [row] = await db.query(`SELECT ${column} AS value FROM ${table} WHERE id = -1`);
  await db.query(`DELETE FROM ${table} WHERE id = -1`);
  return row?.value;
}

/** The table's definition and rows, to show that a refusal changed nothing. */
export async function stateOf(db: Workspace, table: string): Promise<unknown> {
  const definition = {
    postgres: `SELECT format_type(atttypid, atttypmod), atttypid::int,
        ARRAY(SELECT enumlabel::text FROM pg_enum WHERE enumtypid = atttypid ORDER BY enumsortorder) AS labels,
        ARRAY(SELECT pg_get_constraintdef(oid) FROM pg_constraint WHERE conrelid = attrelid ORDER BY 1) AS constraints,
        (SELECT pg_get_expr(adbin, adrelid) FROM pg_attrdef WHERE (adrelid, adnum) = (attrelid, attnum))
      FROM pg_attribute WHERE attrelid = '${table}'::regclass AND attnum > 0 ORDER BY attnum`,
    mysql: `SHOW CREATE TABLE ${table}`,
    mariadb: `SHOW CREATE TABLE ${table}`,
    sqlite: `SELECT sql FROM sqlite_schema WHERE tbl_name = '${table}' ORDER BY name`,
  }[db.dialect];
  return [await db.query(definition), await db.query(`SELECT * FROM ${table} ORDER BY id`)];
}

export async function expectSettled(config: Config, options: PlanOptions = CONTRACT): Promise<void> {
  expect(await planMigration(config, options)).toEqual({ steps: [], refusals: [] });
  expect(await checkEnums(config, { strict: options.contract })).toMatchObject({ ok: true });
}

/** Applies, and expects that nothing is then left to do. */
export async function migrate(config: Config, options: PlanOptions = CONTRACT): ReturnType<typeof applyMigration> {
  const result = await applyMigration(config, options);
  await expectSettled(config, options);
  return result;
}
