// A run depends on nothing that it did not set, leaves nothing behind, and is refused rather than fail halfway.
import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { applyMigration, checkEnums, planMigration } from 'enumkit/migrate';
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { connect, describeServers } from '../servers/index.ts';
import { CONTRACT, migrate, ONLINE, POSTGRES_SERVERS, useDatabase, valuesOf } from './fixture.ts';
import {
  Appended,
  Merged,
  native,
  ORDERS,
  Rebuilt,
  Renamed,
  Shrunk,
  toolsFor,
  VARCHAR_ORDERS,
} from './postgres-fixture.ts';

describeServers(
  POSTGRES_SERVERS,
  'a run',
  (server) => {
    const account = `enumkit_account_${randomBytes(6).toString('hex')}`;
    const password = randomBytes(8).toString('hex');
    const db = useDatabase(server);
    const { orders, one, catalogue, refusalsOf } = toolsFor(db);
    beforeAll(() => db.query(`CREATE ROLE ${account} LOGIN PASSWORD '${password}'`));
    beforeEach(() =>
      db.query(`DROP PUBLICATION IF EXISTS p; DROP SCHEMA IF EXISTS public, closed CASCADE; CREATE SCHEMA public; GRANT ALL ON SCHEMA public TO ${account};
        ALTER ROLE ${account} RESET ALL`),
    );
    afterAll(() => db.query(`DROP OWNED BY ${account} CASCADE; DROP ROLE ${account}`));

    const asAccount = (Status: Parameters<typeof orders>[0]) => ({
      ...orders(Status),
      url: Object.assign(new URL(db.url), { username: account, password }).href,
    });
    const createAsAccount = (sql: string) => db.query(`SET LOCAL ROLE ${account}; ${sql}`);
    const setDefaults = (...settings: string[]) =>
      db.query(settings.map((it) => `ALTER ROLE ${account} SET ${it}`).join(';'));

    describe("under the server's defaults", () => {
      it('fires no replica trigger where the account runs as a replica', async () => {
        await createAsAccount(`${VARCHAR_ORDERS} CREATE FUNCTION touch() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN new.note = 1; RETURN new; END';
          CREATE TRIGGER touch BEFORE UPDATE ON orders FOR EACH ROW EXECUTE FUNCTION touch(); ALTER TABLE orders ENABLE REPLICA TRIGGER touch`);
        await setDefaults('session_replication_role = replica');
        await migrate(asAccount(Renamed), CONTRACT);
        expect(await db.query('SELECT status, note FROM orders WHERE id = 2')).toEqual([
          { status: 'shipped', note: null },
        ]);
      });

      it('keeps the constants of a definition exactly', async () => {
        await createAsAccount(String.raw`${ORDERS} CREATE VIEW v AS SELECT status, '0.30000000000000004'::float8 AS share, 'a\b' AS path,
          '-1 day -2 hours'::interval AS span, '{NULL}'::text[] AS list, 'é' AS accent, 'a<b/>'::xml AS fragment FROM orders`);
        const before = await one("SELECT pg_get_viewdef('v')");
        await setDefaults(
          'extra_float_digits = 0',
          'xmloption = document',
          'IntervalStyle = sql_standard',
          'array_nulls = off',
          'standard_conforming_strings = off',
          'quote_all_identifiers = on',
          'client_encoding = LATIN1',
        );
        await migrate(asAccount(Rebuilt));
        expect(await one("SELECT pg_get_viewdef('v')")).toBe(before);
      });

      it('outlasts their timeouts, and moves a row that was updated while it waited', async () => {
        await createAsAccount(VARCHAR_ORDERS);
        await setDefaults("default_transaction_isolation = 'repeatable read'", 'statement_timeout = 500');
        const writer = await connect(db.url);
        onTestFinished(writer.close);
        let committed: Promise<unknown> | undefined;
        await applyMigration(asAccount(Renamed), {
          ...CONTRACT,
          async onProgress() {
            if (committed) return;
            await writer.query("BEGIN; UPDATE orders SET note = 'late' WHERE id = 2");
            committed = sleep(800).then(() => writer.query('COMMIT'));
          },
        });
        await committed;
        expect(await db.query('SELECT status, note FROM orders WHERE id = 2')).toEqual([
          { status: 'shipped', note: 'late' },
        ]);
      });

      it.each([CONTRACT, ONLINE])('leaves a stored date as it is in another time zone, given %o', async (options) => {
        await createAsAccount(`${VARCHAR_ORDERS} CREATE FUNCTION day_of(timestamptz) RETURNS date IMMUTABLE LANGUAGE sql AS 'SELECT $1::date';
          SET LOCAL TimeZone = 'UTC';
          ALTER TABLE orders ADD at timestamptz DEFAULT '2030-01-01 23:00+00', ADD day date GENERATED ALWAYS AS (day_of(at)) STORED`);
        await setDefaults("TimeZone = 'Asia/Tokyo'");
        await migrate(asAccount(Renamed), options);
        expect(await valuesOf(db, 'orders', 'day::text')).toEqual(Array(4).fill('2030-01-01'));
      });

      it('checks and plans where nothing may be written, and refuses to apply', async () => {
        await createAsAccount(ORDERS);
        await setDefaults('default_transaction_read_only = on');
        expect((await checkEnums(asAccount(Shrunk))).ok).toBe(true);
        expect((await planMigration(asAccount(Rebuilt), CONTRACT)).steps).toHaveLength(1);
        expect(await refusalsOf(asAccount(Appended))).toMatchObject([{ code: 'not-permitted' }]);
      });
    });

    it.each([
      ['a native column', ORDERS, Shrunk],
      [
        'a text column',
        `${VARCHAR_ORDERS} ALTER TABLE orders ADD CHECK (status IN ('new', 'sent', 'paid', 'void'))`,
        Shrunk,
      ],
      [
        'a widened CHECK',
        `${VARCHAR_ORDERS} ALTER TABLE orders ADD CHECK (status IN ('new', 'sent', 'paid', 'void'))`,
        Rebuilt,
      ],
    ])('takes its CHECK back from %s when a removed label is written after the count', async (_, table, Status) => {
      await db.query(table);
      let written: unknown;
      const onProgress = () => (written ??= db.query("INSERT INTO orders VALUES (9, 'void')"));
      await expect(applyMigration(orders(Status), { ...ONLINE, onProgress })).rejects.toMatchObject({
        refusals: [{ code: 'label-in-use' }],
      });
      expect(await catalogue()).not.toContainEqual(expect.stringContaining('NOT VALID'));
      await db.query("UPDATE orders SET note = 'free' WHERE id = 9");
      await expect(db.query("UPDATE orders SET status = 'junk'")).rejects.toThrow();
    });

    describe('by an account that lacks a right', () => {
      const GRANTED = `GRANT SELECT, UPDATE ON orders TO ${account}`;
      const OWNED = `ALTER TABLE orders OWNER TO ${account};`;
      const ALL_OWNED = `${ORDERS} ${OWNED} ALTER TYPE status OWNER TO ${account};`;
      const CLOSED = `REVOKE CREATE ON SCHEMA public FROM ${account}`;
      const FUNCTION = `CREATE FUNCTION ok(int) RETURNS bool IMMUTABLE LANGUAGE plpgsql AS 'BEGIN RETURN true; END';`;
      const REVOKED = 'REVOKE EXECUTE ON FUNCTION ok FROM PUBLIC';
      it.each([
        [
          'may not execute public.ok(integer)',
          `${VARCHAR_ORDERS + OWNED + FUNCTION} ALTER TABLE orders ADD CHECK (ok(id)); ${REVOKED}`,
          Renamed,
          CONTRACT,
        ],
        [
          'calls public.ok(integer)',
          `${ALL_OWNED + FUNCTION} CREATE INDEX ON orders (ok(id)) WHERE status = 'new'; ${REVOKED}`,
          Shrunk,
          CONTRACT,
        ],
        [
          'names the schema closed',
          `${ALL_OWNED} CREATE SCHEMA closed CREATE TABLE t (); CREATE VIEW v AS SELECT status FROM orders, closed.t;
            ALTER VIEW v OWNER TO ${account}`,
          Shrunk,
          CONTRACT,
        ],
        ['own table public.orders', VARCHAR_ORDERS + GRANTED, Renamed, ONLINE],
        ['own table public.orders', `${ORDERS} ALTER TYPE status OWNER TO ${account}; ${GRANTED}`, Merged, CONTRACT],
        ['own type public.status', ORDERS + OWNED, Appended, {}],
        ['own type public.status', ORDERS + OWNED, Merged, CONTRACT],
        ['create a type in schema public', ALL_OWNED + CLOSED, Shrunk, CONTRACT],
        ['create a type in schema public', VARCHAR_ORDERS + OWNED + CLOSED, native(Shrunk), CONTRACT],
        ['view public.v has to be defined anew', `${ALL_OWNED} CREATE VIEW v AS TABLE orders`, Shrunk, CONTRACT],
        [
          'where the account may not create it',
          `${VARCHAR_ORDERS} ${OWNED} CREATE INDEX i ON orders (id) WHERE status = 'sent'; ${CLOSED}`,
          Renamed,
          CONTRACT,
        ],
      ])('is refused before any change, and may still plan: %s (%#)', async (problem, sql, Status, options) => {
        await db.query(sql);
        expect(await refusalsOf(asAccount(Status), options)).toMatchObject([
          { code: 'not-permitted', message: expect.stringContaining(problem) },
        ]);
        expect((await planMigration(asAccount(Status), options)).refusals).toEqual([]);
      });

      it('adds a label if it owns the type alone', async () => {
        await db.query(`${ORDERS} ALTER TYPE status OWNER TO ${account}; ${CLOSED}`);
        await migrate(asAccount(Appended), {});
      });
    });

    it.each([
      [
        'table public.child',
        `${ORDERS} CREATE TABLE second (status status); CREATE TABLE child () INHERITS (orders, second)`,
        Shrunk,
      ],
      [
        'table public.child',
        `${VARCHAR_ORDERS} CREATE TABLE second (status varchar(10) CHECK (status IN ('sent'))); CREATE TABLE child () INHERITS (orders, second)`,
        Renamed,
      ],
      [
        'constraint later on public.orders',
        `${VARCHAR_ORDERS} ALTER TABLE orders ADD CONSTRAINT later CHECK (id > 2) NOT VALID`,
        Renamed,
      ],
      ['publication p', `${VARCHAR_ORDERS} CREATE PUBLICATION p FOR TABLE orders WHERE (note IS NULL)`, Renamed],
      ['publication p', `${VARCHAR_ORDERS} CREATE PUBLICATION p FOR TABLE orders (note)`, Renamed],
    ])('is refused beforehand where %s would fail a step (%#)', async (object, sql, Status) => {
      await db.query(sql);
      expect(await refusalsOf(orders(Status))).toContainEqual(
        expect.objectContaining({ code: 'dependent-object', object }),
      );
    });

    it.each([
      'CREATE TABLE a () INHERITS (orders); CREATE TABLE b () INHERITS (orders); CREATE TABLE child () INHERITS (a, b)',
      'ALTER TABLE orders ADD CONSTRAINT later CHECK (id > 1) NOT VALID',
      'CREATE PUBLICATION p FOR TABLE orders WHERE (id > 1)',
    ])('is not refused for what only looks like that: %s', async (sql) => {
      await db.query(VARCHAR_ORDERS + sql);
      await migrate(orders(Renamed));
      expect(await valuesOf(db, 'orders')).toContain('shipped');
    });

    it.each([CONTRACT, ONLINE])('merges in a set that has two dimensions, given %o', async (options) => {
      await db.query(`${ORDERS} ALTER TABLE orders ALTER status TYPE status[] USING NULL;
        UPDATE orders SET status = CASE id WHEN 1 THEN '{{sent,new},{paid,new}}' ELSE '{sent,paid}' END::status[]`);
      await migrate(orders({ enum: Merged, storage: 'array' }), options);
      expect((await valuesOf(db, 'orders', 'status::text')).slice(0, 2)).toEqual(['{{paid,new},{paid,new}}', '{paid}']);
    });

    it('moves a row that another session has carried behind the batches, without a batch for the whole table', async () => {
      await db.query(`${ORDERS} ALTER TABLE orders SET (fillfactor = 10); CREATE INDEX ON orders (status);
        INSERT INTO orders SELECT id, 'sent', repeat('x', 400) FROM generate_series(5, 1200) id`);
      const moved: number[] = [];
      await applyMigration(orders(Merged), {
        ...ONLINE,
        async onProgress({ event, rows }) {
          if (event !== 'batch' || moved.push(rows) > 1) return;
          await db.query("UPDATE orders SET status = 'sent' WHERE id = 1");
        },
      });
      expect(moved.slice(-2)).toEqual([1197, 1198]);
      expect(await valuesOf(db, 'orders')).not.toContain('sent');
    });
  },
  { sessions: true },
);
