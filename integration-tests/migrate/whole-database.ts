import { afterAll, beforeAll } from 'vitest';
import { type Connection, connect, type Dialect, type TestDatabase, type TestServer } from '../servers/index.ts';
import { isMysql } from './fixture.ts';

/** A database that a test has to itself, so that its objects can have plain names. */
export interface WholeDatabase extends Pick<TestDatabase, 'dialect' | 'url' | 'query'> {
  /** Runs statements one by one, so that a routine's body may have semicolons. */
  run(...statements: string[]): Promise<void>;
  /** Each row as its values, joined by `|`. */
  lines(sql: string): Promise<string[]>;
  /** Every definition and every row, to show that a refusal changed nothing. */
  snapshot(): Promise<unknown>;
  /** Drops every object. It is far quicker than making another database. */
  empty(): Promise<void>;
  /** Goes on with a new connection, as an application does after a step that warns it to. */
  reconnect(): Promise<void>;
}

const MYSQL_DEFINITIONS = [
  'SELECT table_name, view_definition FROM information_schema.views WHERE table_schema = DATABASE() ORDER BY 1',
  'SELECT trigger_name, action_statement FROM information_schema.triggers WHERE trigger_schema = DATABASE() ORDER BY 1',
  'SELECT routine_name, routine_definition FROM information_schema.routines WHERE routine_schema = DATABASE() ORDER BY 1',
];
const IN_PUBLIC = "'public'::regnamespace";
const DEFINITIONS: Record<Dialect, string[]> = {
  postgres: [
    `SELECT concat_ws(' ', oid, relname, pg_get_viewdef(oid), pg_get_indexdef(oid)) FROM pg_class WHERE relnamespace = ${IN_PUBLIC}
     UNION ALL SELECT concat_ws(' ', attrelid, attname, atttypid) FROM pg_attribute JOIN pg_class c ON c.oid = attrelid AND relnamespace = ${IN_PUBLIC}
     UNION ALL SELECT concat_ws(' ', conname, pg_get_constraintdef(oid)) FROM pg_constraint WHERE connamespace = ${IN_PUBLIC}
     UNION ALL SELECT pg_get_functiondef(oid) FROM pg_proc WHERE pronamespace = ${IN_PUBLIC}
     UNION ALL SELECT concat_ws(' ', enumtypid::regtype, enumsortorder, enumlabel) FROM pg_enum
     UNION ALL SELECT concat_ws(' ', adrelid, adnum, pg_get_expr(adbin, adrelid)) FROM pg_attrdef
     UNION ALL SELECT concat_ws(' ', polname, pg_get_expr(polqual, polrelid), pg_get_expr(polwithcheck, polrelid)) FROM pg_policy
     UNION ALL SELECT concat_ws(' ', tgenabled, pg_get_triggerdef(oid)) FROM pg_trigger ORDER BY 1`,
  ],
  mysql: MYSQL_DEFINITIONS,
  mariadb: MYSQL_DEFINITIONS,
  sqlite: ['SELECT sql FROM sqlite_master ORDER BY name'],
};

const MYSQL_TABLES = "SHOW FULL TABLES WHERE table_type = 'BASE TABLE'";
const TABLES: Record<Dialect, string> = {
  postgres: "SELECT tablename FROM pg_tables WHERE schemaname = 'public' ORDER BY 1",
  mysql: MYSQL_TABLES,
  mariadb: MYSQL_TABLES,
  sqlite: "SELECT name FROM sqlite_master WHERE type = 'table' ORDER BY 1",
};

function show(value: unknown): string {
  if (typeof value === 'boolean') return String(Number(value));
  return typeof value === 'object' && value !== null && !Buffer.isBuffer(value) ? JSON.stringify(value) : String(value);
}

export function useWholeDatabase(server: TestServer): WholeDatabase {
  const { dialect } = server;
  let database: TestDatabase;
  beforeAll(async () => {
    database = await server.createDatabase();
    if (dialect === 'sqlite') await database.query('PRAGMA synchronous = OFF');
  });
  let later: Connection | undefined;
  afterAll(async () => {
    await later?.close();
    await database?.drop();
  });

  const query: TestDatabase['query'] = (sql, parameters) => (later ?? database).query(sql, parameters);
  const lines = async (sql: string) => (await query(sql)).map((row) => Object.values(row).map(show).join('|'));
  const run = async (...statements: string[]) => {
    for (const statement of statements) await query(statement);
  };

  async function snapshot() {
    const state: unknown[] = [];
    for (const sql of DEFINITIONS[dialect]) state.push(await lines(sql));
    for (const row of await query(TABLES[dialect])) {
      const [table] = Object.values(row);
      if (isMysql(dialect)) state.push(await lines(`SHOW CREATE TABLE ${table}`));
      state.push((await lines(`SELECT * FROM ${table}`)).sort());
    }
    return state;
  }

  async function empty() {
    if (dialect === 'postgres') return run('DROP SCHEMA public CASCADE; CREATE SCHEMA public');
    const { name } = database;
    if (isMysql(dialect)) return run(`DROP DATABASE ${name}; CREATE DATABASE ${name} CHARSET utf8mb4; USE ${name}`);
    const drops = await lines(
      "SELECT 'DROP ' || type || ' ' || name FROM sqlite_master WHERE type IN ('table', 'view') AND name <> 'sqlite_sequence'",
    );
    return run('PRAGMA foreign_keys = OFF', ...drops, 'PRAGMA foreign_keys = ON');
  }

  return {
    dialect,
    get url() {
      return database.url;
    },
    query,
    run,
    lines,
    snapshot,
    empty,
    async reconnect() {
      await later?.close();
      later = await connect(database.url);
    },
  };
}

/** Postgres's built-in roles that may read and write every table, and are still bound by row security. */
export const AS_READER = 'SET LOCAL ROLE pg_read_all_data;';
export const AS_WRITER = 'SET LOCAL ROLE pg_write_all_data;';
