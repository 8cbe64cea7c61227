// A migration file is planned on one database, and runs on others.
import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { type ColumnMap, type PlanOptions, planMigration, writeMigration } from 'enumkit/migrate';
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { schemaFor } from '../prisma/clients.ts';
import { prismaDiff } from '../prisma/schema-engine.ts';
import { findBinary } from '../servers/binaries.ts';
import { cannotRun, connect, describeServers } from '../servers/index.ts';
import { accepts, CONTRACT, enumWith, ONLINE, POSTGRES_SERVERS, useDatabase, valuesOf } from './fixture.ts';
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

const psql = await findBinary({ binary: 'psql', version: /PostgreSQL/ });

describeServers(
  POSTGRES_SERVERS,
  'a migration file',
  (server) => {
    const suffix = randomBytes(6).toString('hex');
    const [api, reader] = [`"shop-api-${suffix}"`, `"shop reader ${suffix}"`];
    const db = useDatabase(server);
    const { one, catalogue } = toolsFor(db);
    beforeAll(() => db.query(`CREATE ROLE ${api}; CREATE ROLE ${reader}`));
    beforeEach(() =>
      db.query(`DROP OWNED BY ${api} CASCADE; DROP OWNED BY ${reader}; DROP SCHEMA IF EXISTS public, other, staging, "Live 1", orders CASCADE;
        CREATE SCHEMA public; CREATE SCHEMA other; CREATE SCHEMA staging; CREATE SCHEMA "Live 1"; CREATE SCHEMA orders;
        GRANT ALL ON SCHEMA public TO ${api}`),
    );
    afterAll(() => db.query(`DROP OWNED BY ${api} CASCADE; DROP OWNED BY ${reader}; DROP ROLE ${api}, ${reader}`));

    const create = (schema: string, sql: string) => db.query(`SET LOCAL search_path = ${schema}; ${sql}`);
    async function write(schema: string, columns: ColumnMap, options: PlanOptions = CONTRACT, url = db.url) {
      const { text } = await writeMigration(
        { url: `${url}?schema=${schema}`, columns },
        { ...options, format: 'prisma' },
      );
      return String(text);
    }

    /** Prisma sends the script whole, and then records the outcome on the same connection. */
    async function deploy(script: string, schema: string, before = '', url = db.url) {
      const connection = await connect(url);
      const settings = () => connection.query("SELECT name, setting FROM pg_settings WHERE name !~ '^plpgsql'");
      try {
        await connection.query(`SET search_path = ${schema}; ${before}`);
        const earlier = await settings();
        await connection.query(script).finally(async () => expect(await settings()).toEqual(earlier));
      } finally {
        await connection.close();
      }
    }

    const FURNITURE = `ALTER TABLE orders ALTER status SET DEFAULT 'sent', ADD CONSTRAINT noted CHECK (status <> 'sent' OR id > 0);
      CREATE SEQUENCE ids; CREATE FUNCTION twice(int) RETURNS int IMMUTABLE LANGUAGE sql AS 'SELECT 2 * $1';
      CREATE VIEW open AS WITH orders AS (SELECT id, status FROM orders WHERE status::text = 'sent')
        SELECT twice(id) AS id, status, nextval('ids') AS next, 'staging.orders' AS label FROM orders, other.rates;
      COMMENT ON VIEW open IS 'Like staging.orders, {schema} and $sql$';
      CREATE POLICY visible ON orders USING (status = 'sent');`;

    it.each([
      ['an added label', ORDERS, Appended, {}],
      ['a rename', ORDERS, Renamed, CONTRACT],
      ['a rebuild', ORDERS, Rebuilt, CONTRACT],
      ['an online merge', ORDERS, Merged, ONLINE],
      ['a move in text', VARCHAR_ORDERS, Renamed, CONTRACT],
      ['a conversion', VARCHAR_ORDERS, native(Rebuilt), CONTRACT],
    ])('makes %s in the schema on the search path, and in no other', async (_, table, Status, options) => {
      await db.query('CREATE TABLE other.rates AS SELECT 1 AS rate');
      const furniture = _ === 'a conversion' ? FURNITURE.replace('status::text', 'status') : FURNITURE;
      for (const schema of ['public', 'staging', '"Live 1"']) await create(schema, table + furniture);
      const columns = { 'orders.status': Status };
      const planIn = (schema: string) => planMigration({ url: `${db.url}?schema=${schema}`, columns }, options);
      const before = await planIn('staging');
      const script = await write('staging', columns, options);

      for (const schema of ['"Live 1"', 'public']) {
        await deploy(script, schema);
        expect(await db.query(`SELECT id, label FROM ${schema}.open WHERE id = 4`)).toEqual([
          { id: 4, label: 'staging.orders' },
        ]);
      }
      expect([await planIn('Live%201'), await planIn('public')]).toEqual(Array(2).fill({ steps: [], refusals: [] }));
      expect(await planIn('staging')).toEqual(before);
      await db.query('DROP SCHEMA staging CASCADE');
      expect(await one('SELECT count(*)::int FROM "Live 1".open')).toBeGreaterThan(0);
    });

    it.each(['"o\'neil \\ $1"', 'it', 'c'])('runs in the schema %s, and elsewhere when planned there', async (odd) => {
      await db.query(`CREATE SCHEMA ${odd}; CREATE TABLE other.rates AS SELECT 1 AS rate`);
      onTestFinished(async () => void (await db.query(`DROP SCHEMA ${odd} CASCADE`)));
      for (const schema of ['public', 'staging', odd]) await create(schema, ORDERS + FURNITURE);
      const columns = { 'orders.status': Rebuilt };
      const fromOdd = await write(encodeURIComponent(odd.replaceAll('"', '')), columns);
      await deploy(await write('staging', columns), odd);
      await deploy(fromOdd, 'public');
      const labels = await Promise.all([odd, 'public', 'staging'].map((it) => valuesOf(db, `${it}.orders`)));
      expect(labels.map((it) => it[1])).toEqual(['shipped', 'shipped', 'sent']);
    });

    it.each([
      ['policy hidden', VARCHAR_ORDERS, "CREATE POLICY hidden ON orders USING (status <> 'sent')"],
      ['index once', VARCHAR_ORDERS, "CREATE UNIQUE INDEX once ON orders (note) WHERE status = 'sent'"],
      [
        'constraint noted',
        VARCHAR_ORDERS,
        "ALTER TABLE orders ADD CONSTRAINT noted CHECK (status <> 'sent' OR id > 0)",
      ],
      [
        'generated column gone',
        VARCHAR_ORDERS,
        "ALTER TABLE orders ADD gone bool GENERATED ALWAYS AS (status = 'sent') STORED",
      ],
      [
        'view late',
        ORDERS,
        "CREATE VIEW v AS TABLE orders; CREATE VIEW late AS SELECT FROM v WHERE status::text LIKE 's%'",
      ],
    ])('stops at the %s, which the planned database lacked', async (object, table, sql) => {
      for (const schema of ['public', 'staging']) await create(schema, table);
      await db.query(sql);
      const script = await write('staging', { 'orders.status': Renamed });
      await expect(deploy(script, 'public')).rejects.toThrow(`planned without ${object},`);
      expect(await valuesOf(db, 'orders')).toContain('sent');
    });

    it('passes what the planned database lacked, where that follows a rename by itself', async () => {
      for (const schema of ['public', 'staging']) await create(schema, ORDERS);
      await db.query("CREATE INDEX ON orders (status); CREATE VIEW v AS SELECT id FROM orders WHERE status = 'sent'");
      await deploy(await write('staging', { 'orders.status': Renamed }), 'public');
      expect([await valuesOf(db, 'orders'), await one('TABLE v')]).toEqual([['new', 'shipped', 'paid', null], 2]);
    });

    it("fires none of this database's triggers, and leaves each in its own state", async () => {
      const trigger = (name: string) =>
        `CREATE TRIGGER ${name} BEFORE UPDATE ON orders FOR EACH ROW EXECUTE FUNCTION other.touch();`;
      await db.query(
        `CREATE FUNCTION other.touch() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN new.note = 1; RETURN new; END'`,
      );
      await create('staging', VARCHAR_ORDERS + trigger('off') + trigger('planned'));
      await db.query(`${VARCHAR_ORDERS + trigger('off') + trigger('own')}
        ALTER TABLE orders DISABLE TRIGGER off, ENABLE ALWAYS TRIGGER own`);
      await deploy(await write('staging', { 'orders.status': Renamed }), 'public');
      expect(await db.query('SELECT status, note FROM orders WHERE id = 2')).toEqual([
        { status: 'shipped', note: null },
      ]);
      expect(
        await one(
          "SELECT string_agg(tgenabled::text, '' ORDER BY tgname) FROM pg_trigger WHERE tgrelid = 'orders'::regclass",
        ),
      ).toBe('DA');
    });

    it("keeps this database's own tablespaces and statistics targets", async () => {
      const space = `enumkit_${suffix}`;
      await db.query('SET allow_in_place_tablespaces = on');
      await db.query(`CREATE TABLESPACE ${space} LOCATION ''`);
      onTestFinished(async () => {
        await db.query('DROP TABLE public.orders, staging.orders');
        await db.query(`DROP TABLESPACE ${space}`);
      });
      const objects = `${ORDERS} CREATE INDEX a ON orders (id) WHERE status = 'new'; CREATE STATISTICS joint ON id, status FROM orders;
        CREATE INDEX b ON orders ((id + 1)) WHERE status = 'new';`;
      await create('staging', `${objects} ALTER INDEX a SET TABLESPACE ${space}`);
      await db.query(`${objects} ALTER INDEX b SET TABLESPACE ${space}; ALTER INDEX b ALTER 1 SET STATISTICS 7;
        ALTER STATISTICS joint SET STATISTICS 9`);
      const own = async () => (await catalogue()).filter((line) => !line.includes('staging'));
      const before = await own();
      await deploy(await write('staging', { 'orders.status': Shrunk }), 'public');
      expect(await own()).toEqual(before.map((line) => line.replace(',void', '')));
    });

    it('runs in a database that was restored from a dump, which prints a list of varchars differently', async () => {
      const objects = `${VARCHAR_ORDERS} CREATE INDEX open ON orders (id) WHERE status IN ('new', 'sent', 'it''s')`;
      await create('staging', objects);
      const dumped = String(await one("SELECT pg_get_indexdef('staging.open'::regclass)"));
      await db.query(VARCHAR_ORDERS + dumped.replace('staging.', ''));
      expect(await one("SELECT pg_get_indexdef('open'::regclass)")).not.toBe(dumped.replace('staging.', 'public.'));
      await deploy(await write('staging', { 'orders.status': Renamed }), 'public');
      expect(await one("SELECT pg_get_indexdef('open'::regclass)")).toContain('shipped');
    });

    describeServers(
      POSTGRES_SERVERS.filter((name) => name !== server.name),
      'planned',
      (other) => {
        it('takes a view that this version prints differently for the same, and stops at one that differs', async () => {
          const viewWith = (id: number) =>
            `CREATE OR REPLACE VIEW v AS SELECT id, status FROM orders WHERE id > ${id};`;
          const planned = await other.createDatabase();
          onTestFinished(planned.drop);
          await planned.query(ORDERS + viewWith(1));
          const script = await write('public', { 'orders.status': Rebuilt }, CONTRACT, planned.url);
          for (const changed of [viewWith(2), `${viewWith(1)} COMMENT ON VIEW v IS 'new'`]) {
            await db.query(`DROP SCHEMA public CASCADE; CREATE SCHEMA public; ${ORDERS + changed}`);
            await expect(deploy(script, 'public')).rejects.toThrow('planned: view public.v');
          }
          await db.query('COMMENT ON VIEW v IS NULL');
          await deploy(script, 'public');
          expect(await valuesOf(db, 'v')).toEqual(['shipped', 'paid', null]);
        });
      },
      { sessions: true },
    );

    it('tells a schema from a table of the same name', async () => {
      const view = `CREATE TABLE lines (id int); CREATE VIEW v AS SELECT orders.id, orders.status FROM lines, orders
        JOIN lines l ON l.id = orders.id WHERE orders.status IS DISTINCT FROM 'sent' GROUP BY orders.id, orders.status`;
      for (const schema of ['orders', 'public']) await create(schema, ORDERS + view);
      await deploy(await write('orders', { 'orders.status': Rebuilt }), 'public');
      expect(await one("SELECT pg_get_viewdef('public.v')")).toContain("'shipped'");
      expect(await valuesOf(db, 'orders.orders')).toContain('sent');
    });

    it("leaves an extension's objects, and a column that is listed with its schema, where they are", async () => {
      await db.query(
        `CREATE EXTENSION citext SCHEMA public; CREATE TABLE audit (status text CHECK (status IN ('new')))`,
      );
      const view =
        "CREATE VIEW v AS SELECT status, note::public.citext, public.strpos(note::public.citext, 'a'::public.citext) FROM orders";
      for (const schema of ['public', 'staging']) await create(schema, ORDERS + view);
      await deploy(await write('public', { 'orders.status': Rebuilt, 'public.audit.status': Shrunk }), 'staging');
      expect([await valuesOf(db, 'staging.orders'), await valuesOf(db, 'public.orders')].map((it) => it[1])).toEqual([
        'shipped',
        'sent',
      ]);
      await db.query("INSERT INTO public.audit VALUES ('paid')");
    });

    it.each([
      ['no schema on the path has the table', '', {}, 'other', 'No schema on the search path has the table orders'],
      [
        'a table elsewhere has the planned type',
        'CREATE TABLE other.lines (status staging.status)',
        {},
        'public',
        'planned: column other.lines.status',
      ],
      [
        'a column of the type is listed with the schema',
        'ALTER TABLE staging.orders ADD was staging.status',
        { 'staging.orders.was': Shrunk },
        'public',
        'List both alike',
      ],
      [
        'a view is another',
        'CREATE VIEW staging.v AS TABLE staging.orders; CREATE VIEW v AS TABLE staging.orders',
        {},
        'public',
        'planned: view public.v',
      ],
      [
        'a row holds a label that goes',
        "UPDATE orders SET status = 'void'",
        {},
        'public',
        'invalid input value for enum status: "void"',
      ],
    ])('stops where %s, and Prisma can show why', async (_, sql, more, schema, cause) => {
      for (const each of ['public', 'staging']) await create(each, ORDERS);
      await db.query(sql);
      const before = await catalogue();
      await expect(deploy(await write('staging', { 'orders.status': Shrunk, ...more }), schema)).rejects.toThrow(cause);
      expect(await catalogue()).toEqual(before);
    });

    it.each([ORDERS, VARCHAR_ORDERS])('takes back a CHECK that the rows of this database break (%#)', async (table) => {
      const listed =
        table === ORDERS
          ? ''
          : "ALTER TABLE orders ALTER status TYPE text, ADD CHECK (status IN ('new', 'sent', 'paid', 'void'))";
      for (const each of ['public', 'staging']) await create(each, table + listed);
      await db.query("UPDATE orders SET status = 'void' WHERE id = 1");
      const before = await catalogue();
      const script = await write('staging', { 'orders.status': Shrunk }, ONLINE);
      await expect(deploy(script, 'public')).rejects.toThrow(
        'Rows of orders.status hold a label that this migration removes',
      );
      expect(await catalogue()).toEqual(before);
    });

    it("runs under another role, and keeps that database's own owners, grants and policies' roles", async () => {
      const objects = `${ORDERS} CREATE VIEW v AS SELECT id, status FROM orders; CREATE POLICY p ON orders USING (status = 'new');
        CREATE STATISTICS joint ON id, status FROM orders;`;
      await create('staging', `${objects} GRANT ALL ON v TO PUBLIC`);
      const script = await write('staging', { 'orders.status': Shrunk });
      await db.query(`SET LOCAL ROLE ${api}; ${objects} GRANT SELECT, UPDATE (id) ON v TO ${reader} WITH GRANT OPTION;
        REVOKE USAGE ON TYPE status FROM PUBLIC; ALTER POLICY p ON orders TO ${reader};
        ALTER DEFAULT PRIVILEGES GRANT DELETE ON TABLES TO ${reader}`);
      const own = async () => (await catalogue()).filter((line) => !line.includes('staging'));
      const before = await own();
      await deploy(script.replaceAll('\n', '\r\n'), 'public', `SET ROLE ${api}`);
      expect(await own()).toEqual(before.map((line) => line.replace(',void', '')));
      expect(await accepts(db, 'orders', 'void')).toBe(false);
    });

    it('stops before it renames a label under a publication, unless that was accepted', async () => {
      for (const each of ['public', 'staging']) await create(each, ORDERS);
      await db.query('CREATE PUBLICATION shop FOR TABLE public.orders');
      const columns = { 'orders.status': Renamed };
      await expect(deploy(await write('staging', columns), 'public')).rejects.toThrow('other side of publication shop');
      await deploy(await write('staging', columns, { ...CONTRACT, accept: ['publication shop'] }), 'public');
      expect(await valuesOf(db, 'orders')).toContain('shipped');
    });

    it('runs under other defaults of the server', async () => {
      const view = String.raw`CREATE VIEW v AS SELECT status, '0.30000000000000004'::float8 AS share, 'a\b' AS path, '\x01'::bytea AS bytes,
        '-1 day -2 hours'::interval AS span, '2030-01-02 03:04+00'::timestamptz AS since, '{NULL}'::text[] AS list FROM orders`;
      for (const schema of ['public', 'staging']) await create(schema, ORDERS + view);
      const before = await db.query('SELECT * FROM v LIMIT 1');
      const defaults = `SET standard_conforming_strings = off; SET array_nulls = off; SET extra_float_digits = 0; SET bytea_output = escape;
        SET IntervalStyle = sql_standard; SET DateStyle = 'SQL, DMY'; SET TimeZone = 'Asia/Tokyo'; SET quote_all_identifiers = on;
        SET default_transaction_isolation = 'repeatable read'; SET statement_timeout = '9s'`;
      await deploy(await write('staging', { 'orders.status': Rebuilt }), 'public', defaults);
      expect(await db.query('SELECT * FROM v LIMIT 1')).toEqual(before);
      expect(await valuesOf(db, 'orders')).toContain('shipped');
    });

    it("replays in an empty shadow database, after which Prisma's own diff is empty", async () => {
      const schemaWith = (members: string) =>
        schemaFor(
          'postgres',
          `enum Status {\n${members.replaceAll(' ', '\n')}\n}\nmodel orders {\nid Int @id\nstatus Status @default(new)\n}`,
        );
      const shadow = await server.createDatabase();
      onTestFinished(shadow.drop);
      const first = `${await prismaDiff(shadow.url, schemaWith('new sent paid void'))} CREATE VIEW v AS TABLE orders;`;
      await db.query(`ALTER DEFAULT PRIVILEGES IN SCHEMA public GRANT SELECT ON TABLES TO ${reader}; ${first}`);
      const script = await write('public', { 'orders.status': Rebuilt });
      for (const migration of [first, script]) await deploy(migration, 'public', '', shadow.url);
      expect(await prismaDiff(shadow.url, schemaWith('new shipped paid'))).toBe('');
    });

    describe('in a LATIN1 database', () => {
      const name = `enumkit_test_latin1_${suffix}`;
      const url = () => Object.assign(new URL(db.url), { pathname: `/${name}` }).href;
      beforeAll(() => db.query(`CREATE DATABASE ${name} TEMPLATE template0 ENCODING 'LATIN1' LOCALE 'C'`));
      afterAll(() => db.query(`DROP DATABASE ${name} WITH (FORCE)`));
      const TABLES = `DROP TYPE IF EXISTS status CASCADE; DROP TABLE IF EXISTS orders; ${ORDERS} CREATE VIEW v AS SELECT status, 'é' AS e FROM orders`;

      it('cannot be planned for a label that the encoding lacks', async () => {
        await deploy(TABLES, 'public', '', url());
        const config = { url: url(), columns: { 'orders.status': enumWith('new', 'sent', 'paid', '済') } };
        expect((await planMigration(config, CONTRACT)).refusals).toMatchObject([
          { code: 'unsupported-label', label: '済' },
        ]);
      });

      if (!psql) return cannotRun('psql is not installed. Run "sudo scripts/install-servers.sh".');
      it.each(['sql', 'prisma'] as const)('keeps its labels through psql, in format %s', async (format) => {
        for (const each of [db.url, url()]) await deploy(TABLES, 'public', '', each);
        const columns = { 'orders.status': enumWith('new', 'sent', ['payé', 'paid']) };
        const { text } = await writeMigration({ url: db.url, columns }, { ...CONTRACT, format });
        const { status, stderr } = spawnSync(psql, ['-X', '-v', 'ON_ERROR_STOP=1', '-f', '-', url()], {
          input: String(text),
          env: {},
        });
        expect(status, String(stderr)).toBe(0);
        expect(await planMigration({ url: url(), columns }, CONTRACT)).toEqual({ steps: [], refusals: [] });
      });
    });
  },
  { sessions: true },
);
