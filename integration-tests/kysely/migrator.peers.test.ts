import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BackedEnum } from 'enumkit';
import { checkEnums, writeMigration } from 'enumkit/migrate';
import * as kysely from 'kysely';
import type { Migration, Migrator as MigratorClass } from 'kysely/migration';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { describeServers, type TestDatabase } from '../servers/index.ts';
import { connect } from './connect.ts';

// Kysely 0.28 has no such module, so its name is kept from the bundler.
const MIGRATION_MODULE = 'kysely/migration';
const { Migrator } = (
  process.env.ENUMKIT_PEERS === 'oldest' ? kysely : await import(/* @vite-ignore */ MIGRATION_MODULE)
) as { Migrator: typeof MigratorClass };

const ODD = `it's \`\${é}\` \\ ?;`;
const EXPANDED = { Pending: 'pending', Sent: 'sent', Lost: 'lost', Odd: ODD };
const RENAMED = { Pending: 'pending', Shipped: { value: 'shipped', aliases: ['sent'] }, Odd: ODD };
const scratch = fileURLToPath(new URL('.scratch', import.meta.url));

describeServers(
  ['postgres', 'mysql', 'mariadb', 'sqlite'],
  "a migration for Kysely's Migrator",
  (server) => {
    const { dialect } = server;
    const labels = "('pending', 'sent', 'lost')";
    const type = { postgres: 'status', sqlite: `varchar CHECK (status IN ${labels})` }[dialect as string];
    let database: TestDatabase;
    let db: kysely.Kysely<{ orders: { id: number; status: string } }>;
    let out: string;
    beforeEach(async () => {
      database = await server.createDatabase();
      await database.query(`${dialect === 'postgres' ? `CREATE TYPE status AS ENUM ${labels};` : ''}
        CREATE TABLE orders (id integer PRIMARY KEY, status ${type ?? `ENUM${labels}`} NOT NULL DEFAULT 'sent');
        CREATE TABLE items (id integer, FOREIGN KEY (id) REFERENCES orders (id) ON DELETE CASCADE);
        INSERT INTO orders VALUES (1, 'pending'), (2, 'sent'); INSERT INTO items VALUES (2)`);
      db = connect(database, [new kysely.CamelCasePlugin()]);
      mkdirSync(scratch, { recursive: true });
      out = mkdtempSync(join(scratch, 'migrations-'));
    });
    afterEach(async () => {
      await db.destroy();
      await database.drop();
      rmSync(out, { recursive: true });
    });

    const configFor = (cases: object) => ({
      url: database.url,
      columns: { 'orders.status': BackedEnum('Status', cases as Record<string, string>) },
    });
    async function write(cases: object, contract: boolean, name = ''): Promise<Migration> {
      const { file } = await writeMigration(configFor(cases), { format: 'kysely', out: join(out, name), contract });
      return { ...(await import(file as string)) };
    }
    const migrator = (migrations: Record<string, Migration>, options = {}) =>
      new Migrator({ db, provider: { getMigrations: async () => migrations }, ...options });
    const statuses = async () => (await database.query('SELECT status FROM orders ORDER BY id')).map((r) => r.status);
    const insertOdd: Migration = {
      up: async (db) => void (await db.insertInto('orders').values({ id: 3, status: ODD }).execute()),
      down: async (db) => void (await db.deleteFrom('orders').where('id', '=', 3).execute()),
    };

    it('adds a label that the next migration of the same run uses', async () => {
      const { error } = await migrator({ 1: await write(EXPANDED, false, 'a.mjs'), 2: insertOdd }).migrateToLatest();
      expect(error).toBeUndefined();
      expect(await statuses()).toEqual(['pending', 'sent', ODD]);
    });

    it.each([false, true])('contracts, and keeps child rows (disableTransactions: %s)', async (disableTransactions) => {
      const { error } = await migrator({ 1: await write(RENAMED, true) }, { disableTransactions }).migrateToLatest();
      expect(error).toBeUndefined();
      expect(await statuses()).toEqual(['pending', 'shipped']);
      expect(await database.query('SELECT id FROM items')).toEqual([{ id: 2 }]);
      expect((await checkEnums(configFor(RENAMED))).drift.filter(({ code }) => code !== 'check')).toEqual([]);
      await db.deleteFrom('orders').execute();
      expect(await database.query('SELECT id FROM items')).toEqual([]);
    });

    it('goes down again', async () => {
      const cases = dialect === 'postgres' ? { Pending: 'pending', Shipped: RENAMED.Shipped, Lost: 'lost' } : EXPANDED;
      const runner = migrator({ 1: await write(cases, dialect === 'postgres') });
      expect((await runner.migrateUp()).error).toBeUndefined();
      expect((await runner.migrateDown()).error).toBeUndefined();
      expect(await statuses()).toEqual(['pending', 'sent']);
      await expect(insertOdd.up(db)).rejects.toThrow();
    });

    it('fails on a row that holds a dropped label, and can run again', async () => {
      const runner = migrator({ 1: await write({ Pending: 'pending', Sent: 'sent' }, true) });
      await database.query(`INSERT INTO orders VALUES (3, 'lost')`);
      expect((await runner.migrateToLatest()).error).toBeInstanceOf(Error);
      expect(await statuses()).toEqual(['pending', 'sent', 'lost']);
      await database.query('DELETE FROM orders WHERE id = 3');
      expect(await runner.migrateToLatest()).toMatchObject({ results: [{ status: 'Success' }] });
    });

    if (dialect !== 'postgres') return;

    it('runs once when two migrators start together, and leaves no lock', async () => {
      await migrator({}).migrateToLatest();
      const migrations = { 1: await write(RENAMED, true), 2: insertOdd };
      const runs = await Promise.all([migrator(migrations).migrateToLatest(), migrator(migrations).migrateToLatest()]);
      expect(runs.map(({ error, results }) => error ?? results?.length).sort()).toEqual([0, 2]);
      const here = 'database = (SELECT oid FROM pg_database WHERE datname = current_database())';
      expect(await database.query(`SELECT 1 FROM pg_locks WHERE locktype = 'advisory' AND ${here}`)).toEqual([]);
    });

    it('still rolls back a later migration that fails', async () => {
      const failing: Migration = { up: (db) => insertOdd.up(db).then(() => Promise.reject(new Error('late'))) };
      const { error } = await migrator({ 1: await write(EXPANDED, false), 2: failing }).migrateToLatest();
      expect(error).toMatchObject({ message: 'late' });
      expect(await statuses()).toEqual(['pending', 'sent']);
    });
  },
  { sessions: true },
);
