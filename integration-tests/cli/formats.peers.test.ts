import { readdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { BackedEnum } from 'enumkit';
import { applyMigration, checkEnums } from 'enumkit/migrate';
import { DataSource, type DataSourceOptions, type MigrationInterface, type QueryRunner, TableColumn } from 'typeorm';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { describeServers, type TestDatabase } from '../servers/index.ts';
import { configWith, createProject, RENAMED } from './project.ts';

const ODD = `it's \`\${é}\` \\ --;`;
const CASES = { ...RENAMED, Odd: ODD };
const EXPANDED = { Pending: 'pending', Sent: 'sent', Lost: 'lost', Odd: ODD };

/** The oldest peers run only the tests of how TypeORM's runner handles transactions. */
const forNewestPeers = process.env.ENUMKIT_PEERS !== 'oldest';

describeServers(['postgres', 'mysql', 'mariadb', 'sqlite'], 'a written migration', (server) => {
  const { dialect } = server;
  const labels = "('pending', 'sent', 'lost')";
  const type = { postgres: 'status', sqlite: `varchar CHECK (status IN ${labels})` }[dialect as string];
  const schema = `
    ${dialect === 'postgres' ? `CREATE TYPE status AS ENUM ${labels};` : ''}
    CREATE TABLE orders (id integer PRIMARY KEY, status ${type ?? `ENUM${labels}`} NOT NULL DEFAULT 'sent');
    CREATE TABLE items (id integer, FOREIGN KEY (id) REFERENCES orders (id) ON DELETE CASCADE)`;

  // It is planned on an empty database and run on another, as from a laptop to production.
  let development: TestDatabase;
  let production: TestDatabase;
  beforeAll(async () => {
    development = await server.createDatabase();
    await development.query(schema);
  });
  afterAll(() => development.drop());
  beforeEach(async () => {
    production = await server.createDatabase();
    await production.query(
      `${schema}; INSERT INTO orders VALUES (1, 'pending'), (2, 'sent'); INSERT INTO items VALUES (2)`,
    );
  });
  afterEach(() => production.drop());

  async function write(cases: object, ...flags: string[]) {
    const project = createProject(configWith(cases), development.url);
    const { status, file, error } = await project.json('plan', ...flags);
    expect({ status, error }).toEqual({ status: 0 });
    return { ...project, file, text: project.read(file) };
  }

  const statuses = async () =>
    (await production.query('SELECT status FROM orders ORDER BY id')).map((row) => row.status);
  const configFor = (cases: object) => ({
    url: production.url,
    columns: { 'orders.status': BackedEnum('Status', cases as Record<string, string>) },
  });
  const isExactly = async (cases: object) => {
    const { drift } = await checkEnums(configFor(cases));
    return drift.every(({ code }) => code === 'check');
  };

  async function expectContracted() {
    await production.query('INSERT INTO orders (id) VALUES (3)');
    expect(await statuses()).toEqual(['pending', 'shipped', 'shipped']);
    expect(await production.query('SELECT id FROM items')).toEqual([{ id: 2 }]);
    expect(await isExactly(CASES)).toBe(true);
  }

  if (forNewestPeers) {
    it("runs as one script, from Prisma's folder", async () => {
      const { file, text } = await write(CASES, '--contract', '--format=prisma', '--out=prisma/migrations');
      expect(file).toMatch(/^prisma\/migrations\/\d{14}_enumkit_contract\/migration.sql$/);
      await production.query(text);
      await expectContracted();
    });

    if (dialect === 'postgres') {
      it('commits a new label before it makes it the default, although the script is sent whole', async () => {
        const { text } = await write(CASES, '--format=sql', '--out=expand.sql');
        await production.query(`${text} ALTER TABLE orders ALTER status SET DEFAULT 'shipped'`);
        await production.query('INSERT INTO orders (id) VALUES (3)');
        expect(await statuses()).toEqual(['pending', 'sent', 'shipped']);
      });
    }
  }

  describe("in TypeORM's runner", () => {
    async function withRunner(migrations: unknown[], use: (source: DataSource) => Promise<unknown>) {
      const place =
        dialect === 'sqlite'
          ? { type: 'better-sqlite3', database: production.name }
          : { type: dialect, url: production.url };
      const logger = { logMigration() {}, logQuery() {}, logQueryError() {}, logSchemaBuild() {}, log() {} };
      const source = await new DataSource({
        ...place,
        migrations,
        logger,
      } as unknown as DataSourceOptions).initialize();
      await use(source).finally(() => source.destroy());
    }

    const loaded = new Map<string, unknown[]>();
    async function load(cases: object, ...flags: string[]) {
      const key = JSON.stringify([cases, flags]);
      if (!loaded.has(key)) {
        const { path, file } = await write(cases, '--format=typeorm', ...flags);
        const { default: _, ...classes } = await import(pathToFileURL(path(file)).href);
        loaded.set(key, Object.values(classes));
      }
      return loaded.get(key)!;
    }

    if (forNewestPeers) {
      it('contracts', async () => {
        await withRunner(await load(CASES, '--contract', '--out=m/up.cjs'), (source) => source.runMigrations());
        await expectContracted();
      });

      it('stops on a row that it cannot place, and can be finished', async () => {
        await withRunner(await load(CASES, '--contract', '--out=m/up.cjs'), async (source) => {
          await production.query("INSERT INTO orders VALUES (9, 'lost')");
          await expect(source.runMigrations()).rejects.toThrow();
          expect(await statuses()).toEqual(['pending', expect.stringMatching(/^(sent|shipped)$/), 'lost']);
          await production.query('DELETE FROM orders WHERE id = 9');
          // MySQL has committed the steps before the one that failed, so the file no longer fits.
          const fake = dialect === 'mysql' || dialect === 'mariadb';
          if (fake) await applyMigration(configFor(CASES), { contract: true });
          await source.runMigrations({ fake });
          expect(await source.showMigrations()).toBe(false);
        });
        await expectContracted();
      });
    }

    it('goes up and down in every transaction mode', async () => {
      // What each server can undo: Postgres cannot drop a label that it has added.
      const [cases, ...flags] = dialect === 'postgres' ? [{ ...RENAMED, Lost: 'lost' }, '--contract'] : [EXPANDED];
      await withRunner(await load(cases as object, '--out=m/up.mjs', ...(flags as string[])), async (source) => {
        for (const transaction of ['all', 'each', 'none'] as const) {
          await source.runMigrations({ transaction });
          expect(await isExactly(cases as object)).toBe(true);
          await source.undoLastMigration({ transaction });
          expect(await isExactly(['pending', 'sent', 'lost'])).toBe(true);
          expect(await source.showMigrations()).toBe(true);
        }
      });
      expect(await statuses()).toEqual(['pending', 'sent']);
      expect(await production.query('SELECT id FROM items')).toEqual([{ id: 2 }]);
    });

    if (dialect === 'postgres' || dialect === 'sqlite') {
      it('leaves the run fit for the next migration', async () => {
        class Next9999999999999 implements MigrationInterface {
          async up(runner: QueryRunner) {
            await runner.query("UPDATE orders SET status = 'shipped' WHERE id = 2");
            // TypeORM rebuilds the table for this on SQLite, trusting that foreign keys are still off.
            await runner.addColumn('orders', new TableColumn({ name: 'note', type: 'text', isNullable: true }));
          }
          async down() {}
        }
        const migrations = [...(await load(CASES, '--out=m/up.mjs')), Next9999999999999];
        await withRunner(migrations, (source) => source.runMigrations());
        expect(await production.query('SELECT status FROM orders JOIN items USING (id)')).toEqual([
          { status: 'shipped' },
        ]);
      });
    }

    if (dialect === 'sqlite' && forNewestPeers) {
      it('compiles strictly as TypeScript, and says why a merge cannot be reverted', async () => {
        const merged = { Pending: { value: 'pending', aliases: ['sent'] } };
        const { compile, path, file } = await write(merged, '--contract', '--format=typeorm', '--out=src/migrations');
        expect(readdirSync(path('src/migrations'))).toEqual([expect.stringMatching(/^\d{13}-enumkit-contract.ts$/)]);
        expect(await compile(file)).toBe('');
        await withRunner(Object.values(await import(path(file))), async (source) => {
          await source.runMigrations();
          await expect(source.undoLastMigration()).rejects.toThrow('cannot be reverted. Nothing tells which rows');
        });
        expect(await statuses()).toEqual(['pending', 'pending']);
      });
    }
  });
});
