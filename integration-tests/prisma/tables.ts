import type { Dialect, TestDatabase } from '../servers/index.ts';

const LABELS = {
  order_status: `'pending', 'paid', 'shipped', 'sent', 'lost', 'unlisted'`,
  '"Venue"': `'café', 'on hold', 'say "x" // }', 'bar'`,
  '"Size"': `'2', '1'`,
  'audit."Direction"': `'Up', 'Down'`,
};

/** The tables of `schema/`, in SQL, because `prisma db push` would download an engine. */
function statements(dialect: Dialect): string[] {
  const isPostgres = dialect === 'postgres';
  const isSqlite = dialect === 'sqlite';
  const type = (name: keyof typeof LABELS) => (isPostgres ? name : isSqlite ? 'TEXT' : `ENUM(${LABELS[name]})`);
  const status = type('order_status');
  const userId = isPostgres ? '"userId"' : 'userId';
  const json = isPostgres || isSqlite ? 'JSONB' : 'JSON';
  const quote = (name: string) => (isPostgres || isSqlite ? `"${name}"` : `\`${name}\``);
  const lists = (columns: string) => (isPostgres ? `, ${columns}` : '');
  const types = Object.entries(LABELS).map(([name, labels]) => `CREATE TYPE ${name} AS ENUM (${labels})`);
  return [
    ...(isPostgres ? ['CREATE SCHEMA audit', ...types] : []),
    `CREATE TABLE users (id INT PRIMARY KEY, permissions INT NOT NULL DEFAULT 0, ${quote('grants')} BIGINT, suits ${json}
      ${lists('history order_status[], venues "Venue"[], levels INT[], ranks TEXT[]')})`,
    `CREATE TABLE orders (id INT PRIMARY KEY, status ${status} NOT NULL DEFAULT 'pending', priority INT NOT NULL DEFAULT 1,
      suit_code VARCHAR(20), venue ${type('"Venue"')}, size ${type('"Size"')}, meta ${json}, ${userId} INT)`,
    `CREATE TABLE quotas (${userId} INT, status ${status}, priority INT NOT NULL,
      PRIMARY KEY (${userId}, status), UNIQUE (${userId}, priority))`,
    `CREATE TABLE profiles (${userId} INT PRIMARY KEY, data ${status}, ${quote('create')} TEXT, ${quote('some')} TEXT, count INT)`,
    `CREATE TABLE notes (${quote('orderId')} INT PRIMARY KEY, data ${json}, status TEXT, suit TEXT)`,
    `CREATE TABLE ${movesTable(dialect)} (id INT PRIMARY KEY, direction ${type('audit."Direction"')}, legacy INT,
      red TEXT, lenient TEXT, reported INT, status ${status})`,
    'CREATE VIEW order_summaries AS SELECT id, status FROM orders',
    `CREATE TABLE parcels (id INT PRIMARY KEY, status ${status} NOT NULL, venue ${type('"Venue"')},
      size ${type('"Size"')} NOT NULL, suit VARCHAR(20) NOT NULL, priority INT NOT NULL, permissions INT NOT NULL,
      suits ${json} NOT NULL ${lists('venues "Venue"[] NOT NULL')})`,
  ];
}

export const movesTable = (dialect: Dialect) => (dialect === 'postgres' ? 'audit.moves' : 'moves');

export async function createTables(database: TestDatabase) {
  for (const statement of statements(database.dialect)) await database.query(statement);
}

export async function emptyTables({ dialect, query }: TestDatabase) {
  const tables = ['users', 'orders', 'quotas', 'profiles', 'notes', movesTable(dialect)];
  await query(tables.map((table) => `DELETE FROM ${table}`).join(';'));
}
