import Sqlite from 'better-sqlite3';
import { enumPlugin } from 'enumkit/kysely';
import { type Dialect, Kysely, MysqlDialect, PostgresDialect, SqliteDialect } from 'kysely';
import { createPool } from 'mysql2';
import pg from 'pg';
import { listOf, withDatabase } from '../databases.ts';
import { compare } from '../measure.ts';
import { Channel, channels, fill, LONG_TURNS, Status, statuses } from '../orders.ts';
import { useManyEnums } from '../workload.ts';

useManyEnums();

type Database = Kysely<{ orders: { id: number; status: unknown; channel: unknown } }>;

async function measure(server: string, dialect: Dialect): Promise<void> {
  const bare: Database = new Kysely({ dialect });
  const converting = bare.withPlugin(enumPlugin({ 'orders.status': Status, 'orders.channel': Channel }));
  const pairFor = (run: (db: Database) => Promise<unknown>) => ({
    against: 'Kysely without the plugin',
    ours: { run: () => run(converting) },
    theirs: { run: () => run(bare) },
  });
  try {
    await compare({
      work: `Kysely \`selectAll\`, 20,000 rows, ${server}`,
      target: 1.05,
      ...LONG_TURNS,
      ...pairFor((db) => db.selectFrom('orders').selectAll().execute()),
    });
    await compare({
      work: `Kysely, 100 queries of one row, ${server}`,
      rounds: 61,
      ...pairFor(async (db) => {
        for (let id = 0; id < 100; id++) await db.selectFrom('orders').selectAll().where('id', '=', id).execute();
      }),
    });
  } finally {
    await bare.destroy();
  }
}

await withDatabase('postgres', async (database) => {
  await database.query(`CREATE TYPE status AS ENUM (${listOf(statuses)})`);
  await database.query(`CREATE TYPE channel AS ENUM (${listOf(channels)})`);
  await fill(database, 'status', 'channel');
  await measure('Postgres', new PostgresDialect({ pool: new pg.Pool({ connectionString: database.url }) }));
});

await withDatabase('mysql', async (database) => {
  await fill(database, `ENUM(${listOf(statuses)})`, `ENUM(${listOf(channels)})`);
  await measure('MySQL', new MysqlDialect({ pool: createPool(database.url) }));
});

await withDatabase('sqlite', async (file) => {
  await fill(file, 'text', 'text');
  await measure('SQLite', new SqliteDialect({ database: new Sqlite(file.name) }));
});
