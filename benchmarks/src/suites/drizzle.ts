// Drizzle comes from the root, as it does for enumkit. Columns of a second copy would take a slow path that no user has.

import Sqlite from 'better-sqlite3';
import { drizzle as onSqlite } from 'drizzle-orm/better-sqlite3';
import * as mysql from 'drizzle-orm/mysql-core';
import { drizzle as onMysql } from 'drizzle-orm/mysql2';
import { drizzle as onPostgres } from 'drizzle-orm/node-postgres';
import * as pg from 'drizzle-orm/pg-core';
import * as sqlite from 'drizzle-orm/sqlite-core';
import { mysqlEnumColumn, pgEnumType, sqliteEnumColumn } from 'enumkit/drizzle';
import { listOf, withDatabase } from '../databases.ts';
import { compare } from '../measure.ts';
import { Channel, channels, fill, LONG_TURNS, Status, statuses } from '../orders.ts';
import { useManyEnums } from '../workload.ts';

useManyEnums();

async function measure(
  server: string,
  ours: () => PromiseLike<unknown>,
  theirs: () => PromiseLike<unknown>,
): Promise<void> {
  await compare({
    work: `Drizzle \`select\`, 20,000 rows, ${server}`,
    against: 'Drizzle’s own enum column',
    target: 1.05,
    ...LONG_TURNS,
    // A query is lazy: it runs when it is awaited.
    ours: { run: async () => await ours() },
    theirs: { run: async () => await theirs() },
  });
}

await withDatabase('postgres', async (database) => {
  await database.query(
    `CREATE TYPE status AS ENUM (${listOf(statuses)}); CREATE TYPE channel AS ENUM (${listOf(channels)})`,
  );
  await fill(database, 'status', 'channel');
  const others = () => ({ id: pg.integer(), customer: pg.text(), total: pg.integer(), items: pg.integer() });
  const ours = pg.pgTable('orders', {
    ...others(),
    status: pgEnumType('status', Status)(),
    channel: pgEnumType('channel', Channel)(),
  });
  const theirs = pg.pgTable('orders', {
    ...others(),
    status: pg.pgEnum('status', statuses)(),
    channel: pg.pgEnum('channel', channels)(),
  });
  const db = onPostgres(database.url);
  await measure(
    'Postgres',
    () => db.select().from(ours),
    () => db.select().from(theirs),
  ).finally(() => db.$client.end());
});

await withDatabase('mysql', async (database) => {
  await fill(database, `ENUM(${listOf(statuses)})`, `ENUM(${listOf(channels)})`);
  const others = () => ({ id: mysql.int(), customer: mysql.text(), total: mysql.int(), items: mysql.int() });
  const ours = mysql.mysqlTable('orders', {
    ...others(),
    status: mysqlEnumColumn(Status),
    channel: mysqlEnumColumn(Channel),
  });
  const theirs = mysql.mysqlTable('orders', {
    ...others(),
    status: mysql.mysqlEnum(statuses),
    channel: mysql.mysqlEnum(channels),
  });
  const db = onMysql(database.url);
  await measure(
    'MySQL',
    () => db.select().from(ours),
    () => db.select().from(theirs),
  ).finally(() => db.$client.end());
});

await withDatabase('sqlite', async (file) => {
  await fill(file, 'text', 'text');
  const others = () => ({
    id: sqlite.integer(),
    customer: sqlite.text(),
    total: sqlite.integer(),
    items: sqlite.integer(),
  });
  const ours = sqlite.sqliteTable('orders', {
    ...others(),
    status: sqliteEnumColumn(Status),
    channel: sqliteEnumColumn(Channel),
  });
  const theirs = sqlite.sqliteTable('orders', {
    ...others(),
    status: sqlite.text({ enum: statuses }),
    channel: sqlite.text({ enum: channels }),
  });
  const db = onSqlite(new Sqlite(file.name));
  await measure(
    'SQLite',
    () => db.select().from(ours),
    () => db.select().from(theirs),
  ).finally(() => db.$client.close());
});
