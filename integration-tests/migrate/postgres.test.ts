import { randomBytes } from 'node:crypto';
import { only } from 'enumkit';
import { applyMigration, checkEnums, planMigration, type Step } from 'enumkit/migrate';
import pg from 'pg';
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { connect, describeServers } from '../servers/index.ts';
import {
  accepts,
  CONTRACT,
  defaultOf,
  enumWith,
  migrate,
  ONLINE,
  POSTGRES_SERVERS,
  useDatabase,
  valuesOf,
} from './fixture.ts';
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
  warningsOf,
} from './postgres-fixture.ts';

describeServers(
  POSTGRES_SERVERS,
  'migrating',
  (server) => {
    const [owner, reader] = ['owner', 'reader'].map((role) => `enumkit_${role}_${randomBytes(6).toString('hex')}`);
    const db = useDatabase(server);
    const password = randomBytes(8).toString('hex');
    beforeAll(() => db.query(`CREATE ROLE ${owner} LOGIN PASSWORD '${password}'; CREATE ROLE ${reader}`));
    beforeEach(() =>
      db.query(`DROP OWNED BY ${owner}, ${reader} CASCADE; DROP SCHEMA IF EXISTS public, other CASCADE;
        CREATE SCHEMA public; CREATE SCHEMA other; GRANT ALL ON SCHEMA public, other TO ${owner}`),
    );
    afterAll(() => db.query(`DROP OWNED BY ${owner}, ${reader} CASCADE; DROP ROLE ${owner}, ${reader}`));

    const { configOf, orders, one, catalogue, labels, file, runAsFile, refusalsOf } = toolsFor(db);
    const asOwner = () => Object.assign(new URL(db.url), { username: owner, password }).href;

    describe('without a rebuild', () => {
      it.each([
        ['an append', Appended],
        ['an insert', enumWith('first', 'new', 'sent', 'a', 'b', 'paid', 'void')],
        ['a rename', Renamed],
        ['a rename with an insert beside it', enumWith('new', 'packed', ['shipped', 'sent'], 'lost', 'paid', 'void')],
      ])("%s leaves the table's file as it was, and waits for no writer", async (_, Status) => {
        await db.query(ORDERS);
        const before = await file();
        const writer = await connect(db.url);
        onTestFinished(writer.close);
        await writer.query("BEGIN; UPDATE orders SET note = 'open'");
        const { steps } = await migrate(orders(Status));
        await writer.query('COMMIT');
        for (const step of steps) expect(step).toMatchObject({ cost: 'instant', locks: 'nothing' });
        expect(await file()).toBe(before);
        expect(await labels()).toEqual(Status.values());
      });

      it('adds a label that a function takes, and leaves the function alone', async () => {
        await db.query(`${ORDERS} CREATE FUNCTION echo(s status) RETURNS text LANGUAGE sql AS 'SELECT s::text'`);
        await migrate(orders(Appended));
        expect(await one("SELECT echo('cloud')")).toBe('cloud');
      });

      it('commits an added label, so that the next statement can make it the default', async () => {
        await db.query(ORDERS);
        const { steps } = await planMigration(orders(Appended));
        const setDefault = "ALTER TABLE orders ALTER status SET DEFAULT 'cloud'";
        await expect(runAsFile([...steps[0]!.sql, setDefault])).rejects.toMatchObject({ code: '55P04' });
        await applyMigration(orders(Appended), { onProgress: ({ event }) => event === 'done' && db.query(setDefault) });
        expect(await defaultOf(db, 'orders')).toBe('cloud');
      });

      it('replaces the alias in a default that is cast from text, which a rename does not carry', async () => {
        await db.query(`${ORDERS} ALTER TABLE orders ADD tags status[] DEFAULT '{sent,new}'::text[]::status[]`);
        await migrate(orders(Renamed));
        expect(await defaultOf(db, 'orders', 'tags::text')).toBe('{shipped,new}');
      });

      it('changes the type behind a domain', async () => {
        await db.query(`${ORDERS} CREATE DOMAIN state AS status; ALTER TABLE orders ALTER status TYPE state`);
        await migrate(orders(Renamed));
        await migrate(orders(enumWith('new', ['paid', 'shipped'])), ONLINE);
        expect(await valuesOf(db, 'orders')).toEqual(['new', 'paid', 'paid', null]);
      });

      it('is refused by a function that writes a label which goes, and warns of one that only names it', async () => {
        await db.query(`${ORDERS} CREATE FUNCTION other.ship() RETURNS void LANGUAGE plpgsql AS $$BEGIN UPDATE orders SET status = 'sent'; END$$;
          CREATE FUNCTION other.word() RETURNS text LANGUAGE sql AS $$SELECT 'sent'$$`);
        expect(await refusalsOf(orders(Renamed))).toMatchObject([{ object: 'function other.ship()', label: 'sent' }]);
        const { steps } = await planMigration(orders(Renamed), { ...CONTRACT, accept: ['function other.ship()'] });
        expect(warningsOf(steps)).toContain('function other.word() names "sent"');
      });
    });

    describe('a label that is spelt as text', () => {
      const VIEW = "CREATE VIEW v AS SELECT id FROM orders WHERE status::text = 'sent'";
      it.each([
        ['view public.v', VIEW, Renamed],
        ['view public.v', VIEW, Rebuilt],
        [
          'view public.v',
          "CREATE VIEW u AS SELECT status::text AS s FROM orders; CREATE VIEW v AS SELECT FROM u WHERE s = 'sent'",
          Renamed,
        ],
        [
          'constraint c on public.orders',
          "ALTER TABLE orders ADD CONSTRAINT c CHECK (status::text <> 'sent' OR id > 0)",
          Renamed,
        ],
        ['policy p on public.orders', "CREATE POLICY p ON orders USING (status::text <> ALL ('{sent}'))", Renamed],
      ])('in %s is edited, since a rename would not carry it', async (object, sql, Status) => {
        await db.query(ORDERS + sql);
        const before = await catalogue();
        const { steps } = await migrate(orders(Status));
        expect(steps[0]?.sql.join()).toContain(object);
        const renamed = (lines: string[]) =>
          lines.map((line) => line.replace(/\bsent\b/g, 'shipped').replace(',void', ''));
        expect(await catalogue()).not.toContainEqual(expect.stringMatching(/\bsent\b/));
        expect(renamed(await catalogue())).toEqual(renamed(before));
      });

      it('is fine beside the new value, or where it is about another column', async () => {
        await db.query(`${ORDERS} CREATE VIEW v AS SELECT id FROM orders WHERE status::text IN ('sent', 'shipped');
          CREATE VIEW w AS SELECT status FROM orders WHERE note = 'sent'`);
        await migrate(orders(Renamed));
        expect(await valuesOf(db, 'v', 'id')).toEqual([2]);
      });

      it.each([
        ['a text column', VARCHAR_ORDERS],
        ['a merge', ORDERS],
      ])('in an index is edited for %s, though not online', async (_, table) => {
        await db.query(`${table} CREATE INDEX open ON orders (id) WHERE status = 'sent'`);
        expect(await refusalsOf(orders(Merged), ONLINE)).toMatchObject([
          { code: 'needs-rewrite', message: expect.stringContaining('index public.open') },
        ]);
        await migrate(orders(Merged));
        expect(await one("SELECT pg_get_indexdef('open'::regclass)")).toContain("= 'paid'");
      });
    });

    describe('rebuilding a type', () => {
      const FURNISHED = () => `${ORDERS}
        ALTER TYPE status OWNER TO ${owner}; COMMENT ON TYPE status IS 'it''s the state';
        REVOKE USAGE ON TYPE status FROM PUBLIC; GRANT USAGE ON TYPE status TO ${reader} WITH GRANT OPTION;
        ALTER TABLE orders ALTER status SET DEFAULT 'sent', ALTER status SET STATISTICS 300, ADD UNIQUE (id, status),
          ADD tags status[] NOT NULL DEFAULT '{}', ADD trail status[] DEFAULT '{sent,new}', ADD pair status[] DEFAULT ARRAY['paid'::status],
          ADD grid status[][] DEFAULT '{{sent},{new}}',
          ADD CONSTRAINT noted CHECK (status <> 'sent' OR note IS NULL), ADD CONSTRAINT old CHECK (status > 'sent' OR id > 9) NOT VALID,
          ADD CONSTRAINT lone EXCLUDE (note WITH =) WHERE (status = 'sent');
        ALTER TABLE orders ALTER tags SET STORAGE EXTERNAL;
        COMMENT ON COLUMN orders.status IS 'where it is'; COMMENT ON CONSTRAINT noted ON orders IS 'why';
        GRANT SELECT (status) ON orders TO ${reader};
        CREATE INDEX plain ON orders (status); COMMENT ON INDEX plain IS 'plain';
        CREATE UNIQUE INDEX partial ON orders (note) WITH (fillfactor = 70) WHERE status <> 'sent'; COMMENT ON INDEX partial IS 'partial';
        CREATE INDEX computed ON orders ((status = 'sent')); ALTER TABLE orders CLUSTER ON computed;
        ALTER INDEX computed ALTER COLUMN 1 SET STATISTICS 50;
        CREATE INDEX tagged ON orders USING gin (tags) WHERE tags && '{sent,paid}';
        CREATE STATISTICS joint ON id, status FROM orders; ALTER STATISTICS joint OWNER TO ${owner}; ALTER STATISTICS joint SET STATISTICS 20;
        CREATE TABLE other."Li nes" (id int, "Sta""tus" status NOT NULL, flag boolean DEFAULT 'sent'::status > 'new',
          FOREIGN KEY (id, "Sta""tus") REFERENCES orders (id, status) ON DELETE CASCADE DEFERRABLE);
        INSERT INTO other."Li nes" VALUES (2, 'sent');
        CREATE VIEW other.open WITH (security_invoker = true) AS SELECT id, status FROM orders WHERE status IN ('new', 'sent') WITH LOCAL CHECK OPTION;
        ALTER VIEW other.open OWNER TO ${owner}; GRANT SELECT, UPDATE (status) ON other.open TO ${reader}; GRANT SELECT ON other.open TO PUBLIC;
        COMMENT ON VIEW other.open IS 'open'; COMMENT ON COLUMN other.open.id IS 'key'; ALTER VIEW other.open ALTER status SET DEFAULT 'sent';
        CREATE VIEW a_deep AS SELECT id FROM other.open; CREATE VIEW a_deeper AS SELECT a_deep.id, status FROM a_deep JOIN orders USING (id);
        CREATE VIEW constant AS SELECT 'sent'::status AS status;
        CREATE FUNCTION fail() RETURNS trigger LANGUAGE plpgsql AS $$BEGIN RAISE 'fired'; END$$;
        CREATE TRIGGER watched BEFORE UPDATE OF status ON orders FOR EACH ROW WHEN (new.status = 'sent') EXECUTE FUNCTION fail();
        COMMENT ON TRIGGER watched ON orders IS 'watch'; ALTER TABLE orders ENABLE ALWAYS TRIGGER watched;
        CREATE TRIGGER instead INSTEAD OF INSERT ON a_deep FOR EACH ROW EXECUTE FUNCTION fail();
        CREATE RULE kept AS ON DELETE TO orders WHERE old.status = 'sent' DO INSTEAD NOTHING; ALTER TABLE orders DISABLE RULE kept;
        ALTER TABLE orders ENABLE ROW LEVEL SECURITY;
        CREATE POLICY visible ON orders AS RESTRICTIVE FOR UPDATE TO ${reader}, ${owner} USING (status = 'sent') WITH CHECK (id IN (SELECT id FROM a_deep));
        COMMENT ON POLICY visible ON orders IS 'who';
        ALTER DEFAULT PRIVILEGES GRANT DELETE ON TABLES TO ${reader};`;

      it('restores all that depends on it exactly, in every schema, with the label replaced', async () => {
        await db.query(FURNISHED());
        const before = await catalogue();
        const { steps } = await migrate(orders(Rebuilt));
        expect(steps).toMatchObject([{ cost: 'rewrite', locks: 'reads and writes', transaction: true }]);
        expect(await catalogue()).toEqual(
          before.map((line) => line.replace(/\bsent\b/g, 'shipped').replace(',void', '')),
        );
        expect(await valuesOf(db, 'other.open')).toEqual(['new', 'shipped']);
        expect(await valuesOf(db, 'other."Li nes"', '"Sta""tus"')).toEqual(['shipped']);
        expect(await one("SELECT count(*)::int FROM pg_stats WHERE tablename = 'orders' AND attname = 'status'")).toBe(
          1,
        );
      });

      it('runs from a file under any search path, and is undone by its reverse', async () => {
        await db.query(FURNISHED());
        const before = await catalogue();
        const [step] = (await planMigration(orders(Rebuilt), CONTRACT)).steps as [
          Step & { reverse: { sql: string[] } },
        ];
        await runAsFile(['SET LOCAL search_path = other', "SET LOCAL TimeZone = 'Asia/Tokyo'", ...step.sql]);
        expect(await labels()).toEqual(Rebuilt.values());
        await runAsFile(step.reverse.sql);
        expect(await catalogue()).toEqual(before);
        expect(await valuesOf(db, 'orders')).toEqual(['new', 'sent', 'paid', null]);
      });

      it.each([
        ['view public.v', 'CREATE OR REPLACE VIEW v AS SELECT status, id FROM orders WHERE id > 1'],
        ['view public.v', 'CREATE RULE r AS ON DELETE TO v DO INSTEAD NOTHING'],
        ['view public.v', 'CREATE TRIGGER t INSTEAD OF UPDATE ON v FOR EACH ROW EXECUTE FUNCTION pass()'],
        ['view public.v', 'ALTER VIEW v ALTER id SET DEFAULT 1'],
        ['view public.v', "COMMENT ON COLUMN v.id IS 'key'"],
        ['index public.once', 'CREATE TABLE late PARTITION OF events DEFAULT'],
        ['index public.once', "COMMENT ON INDEX once IS 'why'"],
        ['constraint c on public.orders', "COMMENT ON CONSTRAINT c ON orders IS 'why'"],
        ['type status', "ALTER TYPE status ADD VALUE 'later'"],
      ])('stops from a file if %s has changed since: %s', async (object, change) => {
        await db.query(`${ORDERS} CREATE VIEW v AS SELECT status, id FROM orders;
          ALTER TABLE orders ADD CONSTRAINT c CHECK (status <> 'new' OR id > 0);
          CREATE FUNCTION pass() RETURNS trigger LANGUAGE plpgsql AS $$BEGIN RETURN new; END$$;
          CREATE TABLE events (id int, status status) PARTITION BY RANGE (id);
          CREATE UNIQUE INDEX once ON events (id) WHERE status = 'new'`);
        const { steps } = await planMigration(orders(Shrunk), CONTRACT);
        await db.query(change);
        await expect(runAsFile(steps[0]!.sql)).rejects.toThrow(
          `Not as it was when this migration was planned: ${object}.`,
        );
      });

      it('keeps a grant that was given since, when it runs from a file', async () => {
        await db.query(`${ORDERS} CREATE VIEW v AS TABLE orders`);
        const { steps } = await planMigration(orders(Shrunk), CONTRACT);
        await db.query(`GRANT SELECT ON v TO ${reader}`);
        await runAsFile(steps[0]!.sql);
        expect(await one(`SELECT has_table_privilege('${reader}', 'v', 'SELECT')`)).toBe(true);
      });

      it('takes in a view and a table that are made while it starts', async () => {
        await db.query(ORDERS);
        let made: unknown;
        const later = "CREATE VIEW v AS TABLE orders; CREATE TABLE late AS SELECT 1 AS id, 'sent'::status AS status";
        await applyMigration(orders(Rebuilt), { ...CONTRACT, onProgress: () => (made ??= db.query(later)) });
        expect([await valuesOf(db, 'v'), await valuesOf(db, 'late')]).toEqual([
          ['new', 'shipped', 'paid', null],
          ['shipped'],
        ]);
      });

      it('runs nothing that was not confirmed', async () => {
        await db.query(ORDERS);
        const confirm = () => db.query('CREATE VIEW v AS TABLE orders').then(() => true);
        await expect(applyMigration(orders(Shrunk), { ...CONTRACT, confirm })).rejects.toMatchObject({
          code: 'plan-changed',
        });
        expect(await labels()).toContain('void');
      });

      it('keeps a partial unique index rejecting, and an empty array default empty', async () => {
        await db.query(`${ORDERS} ALTER TABLE orders ADD tags status[] DEFAULT '{}';
          CREATE UNIQUE INDEX once ON orders (note) WHERE status <> 'paid'`);
        await migrate(orders(Shrunk));
        expect(await defaultOf(db, 'orders', 'tags::text')).toBe('{}');
        await expect(db.query("UPDATE orders SET note = 'same'")).rejects.toThrow('"once"');
      });

      it('goes through partitions and child tables', async () => {
        await db.query(`${ORDERS}
          CREATE TABLE events (id int, status status DEFAULT 'new' CHECK (status <> 'paid')) PARTITION BY RANGE (id);
          CREATE TABLE events_low PARTITION OF events FOR VALUES FROM (0) TO (10);
          CREATE TABLE other.events_rest PARTITION OF events (status DEFAULT 'sent') DEFAULT;
          CREATE INDEX by_sent ON events (id) WHERE status = 'sent'; ALTER INDEX events_low_id_idx RENAME TO own_name;
          CREATE VIEW low AS TABLE events_low;
          CREATE FUNCTION pass() RETURNS trigger LANGUAGE plpgsql AS $$BEGIN RETURN new; END$$;
          CREATE TRIGGER t BEFORE UPDATE OF status ON events FOR EACH ROW EXECUTE FUNCTION pass(); ALTER TABLE events_low DISABLE TRIGGER t;
          CREATE TABLE archive (CHECK (status <> 'new')) INHERITS (orders);
          INSERT INTO events VALUES (1, 'sent'), (11, 'sent'); INSERT INTO archive VALUES (5, 'sent')`);
        const before = await catalogue();
        await migrate(orders(Rebuilt));
        expect(await catalogue()).toEqual(
          before.map((line) => line.replace(/\bsent\b/g, 'shipped').replace(',void', '')),
        );
        expect([await valuesOf(db, 'events'), await valuesOf(db, 'archive')]).toEqual([
          ['shipped', 'shipped'],
          ['shipped'],
        ]);
      });

      it("keeps what partitions have of their own: their indexes' names, replica identity, compression", async () => {
        await db.query(`${ORDERS}
          CREATE TABLE events (id int NOT NULL, status status NOT NULL, tags status[] COMPRESSION pglz) PARTITION BY RANGE (id);
          CREATE TABLE low PARTITION OF events FOR VALUES FROM (0) TO (10); ALTER TABLE low ALTER tags SET STORAGE MAIN;
          CREATE INDEX plain ON events (status); ALTER INDEX low_status_idx RENAME TO own_name; COMMENT ON INDEX own_name IS 'own';
          CREATE UNIQUE INDEX pair ON events (id, status); ALTER TABLE low REPLICA IDENTITY USING INDEX low_id_status_idx;
          CREATE TABLE notes (id int, status status, FOREIGN KEY (id, status) REFERENCES events (id, status))`);
        const before = await catalogue();
        await migrate(orders(Shrunk));
        expect(await catalogue()).toEqual(before.map((line) => line.replace(',void', '')));
      });

      it('leaves each index in its tablespace', async () => {
        const space = `enumkit_space_${randomBytes(6).toString('hex')}`;
        await db.query('SET allow_in_place_tablespaces = on');
        await db.query(`CREATE TABLESPACE ${space} LOCATION ''`);
        onTestFinished(async () => {
          await db.query('DROP TABLE IF EXISTS orders');
          await db.query(`DROP TABLESPACE ${space}`);
        });
        await db.query(`${ORDERS} CREATE INDEX plain ON orders (status) TABLESPACE ${space};
          CREATE INDEX partial ON orders (id) TABLESPACE ${space} WHERE status = 'new';
          ALTER TABLE orders ADD EXCLUDE (note WITH =) USING INDEX TABLESPACE ${space} WHERE (status = 'new')`);
        await migrate(orders(Shrunk));
        expect(await one(`SELECT count(*)::int FROM pg_indexes WHERE tablespace = '${space}'`)).toBe(3);
      });

      it('is refused for a foreign table that has the type, whose rows are never asked for', async () => {
        await db.query(`${ORDERS} CREATE FOREIGN DATA WRAPPER nowhere; CREATE SERVER far FOREIGN DATA WRAPPER nowhere;
          CREATE FOREIGN TABLE remote (status status) SERVER far`);
        expect(await refusalsOf(orders(Shrunk))).toMatchObject([{ object: 'foreign table remote' }]);
        await migrate(orders(Rebuilt), ONLINE);
        expect(await accepts(db, 'orders', 'void')).toBe(false);
      });

      it('copies a table once for two types, while a third is renamed under the same view', async () => {
        await db.query(`${ORDERS} CREATE TYPE size AS ENUM ('s', 'm'); CREATE TYPE hue AS ENUM ('red');
          ALTER TABLE orders ADD size size DEFAULT 's', ADD hue hue DEFAULT 'red';
          CREATE VIEW v AS SELECT id FROM orders WHERE status = 'sent' AND size = 's' AND hue = 'red'`);
        const columns = {
          'orders.hue': enumWith(['pink', 'red']),
          'orders.status': Rebuilt,
          'orders.size': enumWith(['m', 's']),
        };
        const { steps } = await migrate(configOf(columns));
        expect(steps.map(({ cost }) => cost)).toEqual(['rewrite', 'instant']);
        expect(await valuesOf(db, 'v', 'id')).toEqual([2]);
      });

      it.each([
        [
          'generated column public.orders.done',
          "ALTER TABLE orders ADD done boolean GENERATED ALWAYS AS (status = 'paid') STORED",
        ],
        ['the partition key of public.p', 'CREATE TABLE p (status status) PARTITION BY LIST (status)'],
        ['the partition key of public.p', "CREATE TABLE p (status status) PARTITION BY LIST ((status = 'new'))"],
        ['type public.d', 'CREATE DOMAIN d AS status'],
        ['column s of composite type public.c', 'CREATE TYPE c AS (s status)'],
        ['type public.r', 'CREATE TYPE r AS RANGE (subtype = status)'],
        ['column whole of table public.copy', 'CREATE TABLE copy (whole orders)'],
        ['function public.f(public.status[])', "CREATE FUNCTION f(status[]) RETURNS int LANGUAGE sql AS 'SELECT 1'"],
        [
          'function public.f()',
          'CREATE FUNCTION f() RETURNS bigint LANGUAGE sql BEGIN ATOMIC SELECT count(status) FROM orders; END',
        ],
        [
          'function public.f()',
          "CREATE VIEW v AS TABLE orders; CREATE FUNCTION f() RETURNS SETOF v LANGUAGE sql AS 'TABLE v'",
        ],
        ['type public.status', 'ALTER EXTENSION plpgsql ADD TYPE status'],
        ['view public.v', 'CREATE VIEW v AS TABLE orders; ALTER EXTENSION plpgsql ADD VIEW v'],
        // SECURITY LABEL needs a provider, which no stock server loads.
        ['type public.status', "INSERT INTO pg_seclabel VALUES ('status'::regtype, 'pg_type'::regclass, 0, 'p', 'l')"],
        [
          'view public.v',
          "CREATE VIEW v AS TABLE orders; INSERT INTO pg_seclabel VALUES ('v'::regclass, 'pg_class'::regclass, 1, 'p', 'l')",
        ],
        ['materialized view public.m', 'CREATE MATERIALIZED VIEW m AS TABLE orders'],
        [
          'publication of table public.orders in publication p',
          'DROP PUBLICATION IF EXISTS p; CREATE PUBLICATION p FOR TABLE orders (id, status)',
        ],
        ['view public.v', "CREATE VIEW v AS SELECT id FROM orders WHERE status <> 'void'"],
        [
          'view public.v',
          'CREATE VIEW v AS TABLE orders; GRANT SELECT ON v TO OWNER WITH GRANT OPTION; SET LOCAL ROLE OWNER; GRANT SELECT ON v TO PUBLIC',
        ],
      ])('is refused by name for %s, while retiring the label works', async (object, sql) => {
        await db.query(ORDERS + sql.replaceAll('OWNER', owner!));
        const [, member] = /EXTENSION plpgsql ADD (.*)/.exec(sql) ?? [];
        if (member) onTestFinished(async () => void (await db.query(`ALTER EXTENSION plpgsql DROP ${member}`)));
        expect(await refusalsOf(orders(Shrunk))).toContainEqual(
          expect.objectContaining({ code: 'dependent-object', object }),
        );
        await migrate(orders(Shrunk), ONLINE);
        expect(await accepts(db, 'orders', 'void')).toBe(false);
      });

      it('counts the rows and checks the default of a column that is not listed', async () => {
        await db.query(`${ORDERS} CREATE TABLE other.log (trail status[], last status DEFAULT 'void');
          INSERT INTO other.log VALUES ('{void,void,new}', 'new'), ('{NULL,void}', 'new'), ('{NULL}', NULL)`);
        expect(await refusalsOf(orders(Shrunk))).toMatchObject([
          { code: 'label-in-use', column: 'other.log.trail', rows: 2 },
          { code: 'default-in-use', column: 'other.log.last' },
        ]);
      });

      it('copes with the longest type name, and with odd labels', async () => {
        const type = 'é'.repeat(31);
        await db.query(`CREATE TYPE ${type} AS ENUM ('', '$enumkit$', 'a\\b', 'NULL', 'x');
          CREATE TABLE orders (id int, status ${type} DEFAULT '', tags ${type}[] DEFAULT '{"","NULL"}' CHECK (tags <> '{"a\\\\b"}'));
          INSERT INTO orders VALUES (1, '', '{"NULL",NULL}'), (2, 'a\\b', NULL)`);
        await migrate(orders(enumWith(['$1', ''], '$enumkit$', ['"\\\n', 'a\\b'], ["'", 'NULL'])));
        expect(await valuesOf(db, 'orders')).toEqual(['$1', '"\\\n']);
        expect(await valuesOf(db, 'orders', 'tags::text[]')).toEqual([["'", null], null]);
        expect(await defaultOf(db, 'orders', 'tags::text[]')).toEqual(['$1', "'"]);
      });

      it('refuses a label of more than 63 bytes before adding any', async () => {
        await db.query(ORDERS);
        const Long = enumWith('new', 'sent', 'paid', 'void', 'fine', 'é'.repeat(32));
        expect(await refusalsOf(orders(Long), {})).toMatchObject([
          { code: 'unsupported-label', fix: "Use storage 'text'." },
        ]);
      });

      it('warns of what it does to open connections, all of which an online contraction spares', async () => {
        const outcomes = [];
        for (const options of [ONLINE, CONTRACT]) {
          await db.query(`DROP TABLE IF EXISTS orders; DROP TYPE IF EXISTS status; ${ORDERS}`);
          const [warm, snapshot] = [new pg.Client(db.url), new pg.Client(db.url)] as const;
          await Promise.all([warm.connect(), snapshot.connect()]);
          const prepared = { name: 'read', text: 'SELECT status FROM orders' };
          const oid = (await warm.query(prepared)).fields[0]?.dataTypeID;
          await snapshot.query('BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1');
          const { steps } = await migrate(orders(Shrunk), options);
          outcomes.push({
            warnings: warningsOf(steps),
            rows: (await snapshot.query('TABLE orders')).rowCount,
            prepared: await warm.query(prepared).then(
              () => 'works',
              ({ code }) => code,
            ),
            sameOid: oid === (await one("SELECT 'status'::regtype::oid")),
          });
          await Promise.all([warm.end(), snapshot.end()]);
        }
        expect(outcomes).toEqual([
          { warnings: '', rows: 4, prepared: 'works', sameOid: true },
          {
            warnings: expect.stringMatching(/REPEATABLE READ.*empty.*prepared.*OID/s),
            rows: 0,
            prepared: '0A000',
            sameOid: false,
          },
        ]);
      });
    });

    describe('merging', () => {
      it.each([CONTRACT, ONLINE])('drops repeats from a set and keeps them in a list, given %o', async (options) => {
        await db.query(`${ORDERS} ALTER TABLE orders ADD members status[] DEFAULT '{sent,paid}', ADD list status[], ADD words text[], ADD numbers int[];
          UPDATE orders SET members = '{void,new,sent}', list = '{sent,NULL,paid}', words = '{sent,paid}', numbers = '{1,2}'`);
        const Status = enumWith('new', ['paid', 'sent', 'void']);
        const columns = {
          'orders.members': { enum: Status, storage: 'array' },
          'orders.list': { enum: Status, array: true },
          'orders.words': { enum: Status, storage: 'array' },
          'orders.numbers': { enum: enumWith([2, 1]), storage: 'array' },
        } as const;
        await migrate(configOf(columns), options);
        expect(await db.query('SELECT members::text, list::text, words, numbers FROM orders WHERE id = 1')).toEqual([
          { members: '{new,paid}', list: '{paid,NULL,paid}', words: ['paid'], numbers: [2] },
        ]);
        expect(await defaultOf(db, 'orders', 'members::text')).toBe('{paid}');
        await expect(db.query("UPDATE orders SET words = '{sent}'")).rejects.toThrow('enumkit_orders_words');
      });

      it.each([
        [ORDERS, CONTRACT, 'ALTER TABLE orders ADD CONSTRAINT once UNIQUE (status)'],
        [ORDERS, ONLINE, 'CREATE UNIQUE INDEX once ON orders (status, note) NULLS NOT DISTINCT'],
        [ORDERS, CONTRACT, "CREATE UNIQUE INDEX once ON orders ((id / 2)) WHERE status = 'paid'"],
        [VARCHAR_ORDERS, CONTRACT, 'CREATE UNIQUE INDEX once ON orders (upper(status))'],
      ])('is refused where rows would collide (%#)', async (table, options, index) => {
        await db.query(table + index);
        expect(await refusalsOf(orders(Merged), options)).toMatchObject([
          { code: 'unique-collision', object: 'index public.once', rows: 2 },
        ]);
      });

      it('is not refused where a NULL keeps the rows apart', async () => {
        await db.query(`${ORDERS} ALTER TABLE orders ADD UNIQUE (status, note)`);
        await migrate(orders(Merged));
        expect(await valuesOf(db, 'orders')).toEqual(['new', 'paid', 'paid', null]);
      });

      it('is refused where a CHECK would come to reject rows', async () => {
        await db.query(`${ORDERS} ALTER TABLE orders ADD CONSTRAINT c CHECK (status <> 'sent' OR id = 2)`);
        expect(await refusalsOf(orders(Merged))).toMatchObject([{ object: 'constraint c on public.orders', rows: 1 }]);
      });

      it('warns that a policy comes to cover more rows', async () => {
        await db.query(`${ORDERS} CREATE POLICY p ON orders USING (status = 'sent')`);
        const { steps } = await planMigration(orders(Merged), CONTRACT);
        expect(warningsOf(steps)).toContain('policy p on public.orders names a merged label');
        expect(steps[0]?.reverse).toHaveProperty('impossible');
      });

      it.each([
        [ORDERS, CONTRACT],
        [ORDERS, ONLINE],
        [VARCHAR_ORDERS, CONTRACT],
        [VARCHAR_ORDERS, ONLINE],
      ])('sets off no trigger or rule, and leaves them on (%#)', async (table, options) => {
        await db.query(`${table} ALTER TABLE orders ADD UNIQUE (status, id) DEFERRABLE INITIALLY DEFERRED;
          CREATE FUNCTION touch() RETURNS trigger LANGUAGE plpgsql AS $$BEGIN new.note = 'touched'; RETURN new; END$$;
          CREATE TRIGGER touch BEFORE UPDATE ON orders FOR EACH ROW EXECUTE FUNCTION touch();
          CREATE TABLE log (id int); CREATE RULE logged AS ON UPDATE TO orders DO ALSO INSERT INTO log VALUES (old.id)`);
        await migrate(orders(Merged), options);
        await db.query('UPDATE orders SET id = id WHERE id = 1');
        expect(await valuesOf(db, 'orders', 'note')).toEqual(['touched', null, null, null]);
        expect(await valuesOf(db, 'log', 'id')).toEqual([1]);
      });

      it('refuses to update one side of a foreign key', async () => {
        await db.query(`${VARCHAR_ORDERS} ALTER TABLE orders ADD UNIQUE (status);
          CREATE TABLE lines (status varchar(10) CONSTRAINT link REFERENCES orders (status) ON UPDATE SET NULL)`);
        expect(await refusalsOf(orders(Renamed))).toMatchObject([{ object: 'constraint link on public.lines' }]);
      });

      it.each([
        ['generated column orders.copy', 'ALTER TABLE orders ADD copy status GENERATED ALWAYS AS (status) STORED'],
        [
          'table public.orders',
          'ALTER TABLE orders DROP CONSTRAINT orders_pkey; DROP PUBLICATION IF EXISTS p; CREATE PUBLICATION p FOR TABLE orders',
        ],
      ])('is refused before any step where %s cannot be updated, until no row holds the alias', async (object, sql) => {
        await db.query(ORDERS + sql);
        expect(await refusalsOf(orders(Merged), ONLINE)).toMatchObject([{ code: 'dependent-object', object }]);
        await db.query("TRUNCATE orders; INSERT INTO orders (id, status) VALUES (1, 'paid')");
        await migrate(orders(Merged), ONLINE);
        expect(await accepts(db, 'orders', 'sent')).toBe(false);
      });

      it('online, commits batch by batch and keeps the file, in a table without a key', async () => {
        await db.query(`${ORDERS} ALTER TABLE orders DROP CONSTRAINT orders_pkey, SET (fillfactor = 10);
          INSERT INTO orders SELECT id, 'sent', repeat('x', 400) FROM generate_series(5, 1500) id`);
        const before = await file();
        const left: unknown[] = [];
        await applyMigration(orders(Merged), {
          ...ONLINE,
          async onProgress({ event, rows }) {
            if (event === 'batch')
              left.push(await one(`SELECT count(*)::int + ${rows} FROM orders WHERE status = 'sent'`));
          },
        });
        expect(left.length).toBeGreaterThan(1);
        expect(new Set(left)).toEqual(new Set([1497]));
        expect(await one("SELECT count(*)::int FROM orders WHERE status = 'paid'")).toBe(1498);
        expect(await file()).toBe(before);
      });

      it('replaces aliases in the defaults of bitmask and JSON sets, and refuses a document that is no array', async () => {
        await db.query(
          `${ORDERS} ALTER TABLE orders ADD bits smallint DEFAULT 5, ADD doc json DEFAULT '["a", "b"]', ADD ints text DEFAULT '[1, "1"]'`,
        );
        const config = configOf({
          'orders.bits': { enum: enumWith([2, 1], 4), storage: 'bitmask' },
          'orders.doc': { enum: enumWith(['b', 'a']), storage: 'json' },
          'orders.ints': { enum: enumWith([3, 1]), storage: 'json' },
        });
        await migrate(config);
        const expected = { bits: 6, doc: ['b'], ints: '[3]' };
        expect(await db.query('SELECT bits, doc, ints FROM orders WHERE id = 1')).toEqual([expected]);
        expect(await defaultOf(db, 'orders', "json_build_object('bits', bits, 'doc', doc, 'ints', ints)")).toEqual(
          expected,
        );
        await db.query(`UPDATE orders SET doc = '{"b": 1}' WHERE id = 1`);
        expect(await refusalsOf(config)).toMatchObject([{ code: 'label-in-use', label: '{"b": 1}', rows: 1 }]);
      });
    });

    describe('a type that listed columns share', () => {
      it('ends with the labels of the whole enum where one column has a subset', async () => {
        await db.query(`${ORDERS} ALTER TABLE orders ADD early status`);
        await migrate(configOf({ 'orders.early': only(Appended, 'Case4', 'Case0'), 'orders.status': Appended }));
        expect(await labels()).toEqual(Appended.values());
      });

      it('is refused where their enums disagree about a label', async () => {
        await db.query(`${ORDERS} ALTER TABLE orders ADD other status`);
        const config = configOf({ 'orders.status': Renamed, 'orders.other': Shrunk });
        expect(await refusalsOf(config)).toContainEqual(
          expect.objectContaining({ code: 'conflicting-declarations', label: 'sent' }),
        );
      });

      it('stays when one of them is converted to text, and goes with the last', async () => {
        await db.query(`${ORDERS} ALTER TABLE orders ADD other status DEFAULT 'paid'`);
        const asText = { enum: Rebuilt, storage: 'text' } as const;
        await migrate(configOf({ 'orders.status': asText, 'orders.other': Shrunk }));
        expect(await labels()).toEqual(Shrunk.values());
        await migrate(configOf({ 'orders.status': asText, 'orders.other': asText }));
        expect(await one("SELECT to_regtype('status')")).toBeNull();
        expect(await valuesOf(db, 'orders', 'status || other')).toEqual(['newpaid', 'shippedpaid', 'paidpaid', null]);
      });
    });

    describe('converting', () => {
      it.each(['varchar(10)', 'text COLLATE "C"'])(
        '%s to native and back keeps what depends on it working',
        async (type) => {
          await db.query(`${VARCHAR_ORDERS} ALTER TABLE orders ALTER status TYPE ${type}, ALTER status SET DEFAULT 'new', OWNER TO ${owner},
            ADD CONSTRAINT listed CHECK (status IN ('new', 'sent', 'paid')), ADD CONSTRAINT noted CHECK (status <> 'sent' OR note IS NULL);
          CREATE INDEX plain ON orders (status DESC, id); CREATE UNIQUE INDEX once ON orders (note) WHERE status NOT IN ('sent', 'new');
          CREATE VIEW v AS SELECT o.id, o.status FROM orders o WHERE o.status IN ('new', 'paid');
          CREATE POLICY p ON orders USING (status = 'new')`);
          const before = await catalogue();
          const expectWorking = async () => {
            expect(await valuesOf(db, 'v')).toEqual(['new', 'paid']);
            expect(await defaultOf(db, 'orders')).toBe('new');
            await expect(db.query("UPDATE orders SET status = 'paid', note = 'same'")).rejects.toThrow('"once"');
            await expect(db.query("UPDATE orders SET note = 'x' WHERE id = 2")).rejects.toThrow('"noted"');
          };

          const { steps } = await migrate(orders(native(Shrunk, 'state')));
          await expectWorking();
          expect(await one("SELECT typowner::regrole::text FROM pg_type WHERE typname = 'state'")).toBe(owner);
          await runAsFile((steps[0]!.reverse as { sql: string[] }).sql);
          // The server prints a varchar's list in another form once it has parsed its own.
          const withoutCasts = (lines: string[]) =>
            lines.map((line) => line.replace(/::(text|character varying)(\[\])?|[()]/g, ''));
          expect(withoutCasts(await catalogue())).toEqual(withoutCasts(before));

          await migrate(orders(native(Shrunk)));
          await migrate(orders({ enum: Shrunk, storage: 'text' }));
          await expectWorking();
          expect(await one("SELECT count(*)::int FROM pg_type WHERE typtype = 'e'")).toBe(0);
        },
      );

      it.each([
        ['index public.i', 'CREATE INDEX i ON orders (lower(status))'],
        ['index public.i', 'CREATE INDEX i ON orders (status varchar_pattern_ops)'],
        [
          'view public.v',
          "ALTER TABLE orders ALTER status TYPE text; CREATE VIEW v AS SELECT id FROM orders WHERE status LIKE 'p%'",
        ],
        [
          'constraint link on public.lines',
          'ALTER TABLE orders ADD UNIQUE (status); CREATE TABLE lines (s text CONSTRAINT link REFERENCES orders (status))',
        ],
        [
          'view public.v',
          'ALTER TABLE orders ALTER status TYPE text; CREATE VIEW v AS SELECT lower(status) FROM orders',
        ],
        ['view public.v', "CREATE VIEW v AS SELECT coalesce(status, 'none') FROM orders"],
        ['type public.orders_status_enum', 'CREATE TABLE orders_status_enum ()'],
      ])('is refused by name for %s', async (object, sql) => {
        await db.query(VARCHAR_ORDERS + sql);
        expect(await refusalsOf(orders(native(Shrunk)))).toMatchObject([{ object }]);
      });

      it('takes both sides of a foreign key to one type, and a later column joins it', async () => {
        await db.query(`${VARCHAR_ORDERS} ALTER TABLE orders ADD UNIQUE (status);
          CREATE TABLE lines (id int, status text REFERENCES orders (status), tags text[] DEFAULT ARRAY['sent']); INSERT INTO lines VALUES (1, 'sent')`);
        const both = { 'orders.status': native(Rebuilt, 'state'), 'lines.status': native(Rebuilt, 'state') };
        await migrate(configOf(both));
        await expect(db.query('DELETE FROM orders')).rejects.toThrow('foreign key');
        await migrate(configOf({ ...both, 'lines.tags': { ...native(Renamed, 'state'), array: true } }));
        expect(await db.query('SELECT status, tags::text, pg_typeof(tags)::text AS type FROM lines')).toEqual([
          { status: 'shipped', tags: '{shipped}', type: 'state[]' },
        ]);
      });

      it('replaces an alias in an index and a CHECK on the way, in both directions', async () => {
        await db.query(`${VARCHAR_ORDERS} ALTER TABLE orders ADD CONSTRAINT noted CHECK (status <> 'sent' OR note IS NULL);
          CREATE INDEX open ON orders (id) WHERE status IN ('new', 'sent')`);
        await migrate(orders(native(Rebuilt)));
        await migrate(orders({ enum: enumWith('new', ['gone', 'shipped'], 'paid'), storage: 'text' }));
        expect(await one("SELECT pg_get_indexdef('open'::regclass)")).toMatch(/'new'.*'gone'/);
        await expect(db.query("UPDATE orders SET note = 'x' WHERE status = 'gone'")).rejects.toThrow('"noted"');
      });

      it.each([
        [VARCHAR_ORDERS, native(Rebuilt), "CREATE POLICY x ON orders USING (status = 'new' OR id IN (MAILED))"],
        [ORDERS, { enum: Rebuilt, storage: 'text' }, 'CREATE VIEW x AS SELECT status FROM orders WHERE id IN (MAILED)'],
      ] as const)("never edits another table's column of the same name (%#)", async (table, declared, sql) => {
        const mailed = "SELECT id FROM mails WHERE mails.status = 'sent'";
        await db.query(`${table} CREATE TABLE mails (id int, status text); ${sql.replace('MAILED', mailed)}`);
        await migrate(orders(declared));
        expect(await catalogue()).toContainEqual(expect.stringContaining("mails.status = 'sent'"));
      });

      it('leaves a comparison with another enum of the same column name as it is', async () => {
        await db.query(`${ORDERS} CREATE TYPE mail AS ENUM ('sent', 'shipped'); CREATE TABLE mails AS SELECT 2 AS id, 'sent'::mail AS status;
          CREATE VIEW v AS SELECT id, o.status FROM orders o JOIN mails m USING (id) WHERE m.status = 'sent' AND o.status = 'sent'`);
        await migrate(orders({ enum: Rebuilt, storage: 'text' }));
        expect(await valuesOf(db, 'v')).toEqual(['shipped']);
      });

      it('tests rows against a CHECK and an index as these will be spelt', async () => {
        await db.query(`${VARCHAR_ORDERS} UPDATE orders SET note = 'tracked' WHERE id = 2;
          ALTER TABLE orders ADD CONSTRAINT noted CHECK (status = 'sent' OR note IS NULL);
          CREATE UNIQUE INDEX once ON orders ((id / 2)) WHERE status = 'sent'`);
        expect(await refusalsOf(orders(native(Merged)))).toMatchObject([{ code: 'unique-collision', rows: 2 }]);
        await migrate(orders(native(Rebuilt)));
        expect(await valuesOf(db, 'orders')).toEqual(['new', 'shipped', 'paid', null]);
      });

      it('keeps a trigger that fires when the column changes', async () => {
        await db.query(`${VARCHAR_ORDERS} ALTER TABLE orders ALTER status TYPE text;
          CREATE FUNCTION touch() RETURNS trigger LANGUAGE plpgsql AS $$BEGIN new.note = 'touched'; RETURN new; END$$;
          CREATE TRIGGER t BEFORE UPDATE ON orders FOR EACH ROW WHEN (old.status <> new.status) EXECUTE FUNCTION touch()`);
        await migrate(orders(native(Shrunk)));
        await db.query("UPDATE orders SET status = 'paid'");
        expect(await valuesOf(db, 'orders', 'note')).toEqual(['touched', 'touched', null, null]);
      });

      it("ends with one CHECK where the native column had a list of the user's own, which the reverse brings back", async () => {
        await db.query(`${ORDERS} ALTER TABLE orders ADD CONSTRAINT own CHECK (status IN ('new', 'sent', 'paid'))`);
        const before = await catalogue();
        const { steps } = await migrate(orders({ enum: Rebuilt, storage: 'text' }));
        await runAsFile((steps[0]!.reverse as { sql: string[] }).sql);
        expect(await catalogue()).toEqual(before);
      });

      it('takes an array to text and back', async () => {
        await db.query(
          `${ORDERS} ALTER TABLE orders ALTER status TYPE status[] USING array_remove(ARRAY[status, status], NULL)`,
        );
        await migrate(orders({ enum: Rebuilt, array: true, storage: 'text' }));
        await migrate(orders({ ...native(Rebuilt), array: true }));
        expect(await valuesOf(db, 'orders', 'status::text')).toEqual([
          '{new,new}',
          '{shipped,shipped}',
          '{paid,paid}',
          '{}',
        ]);
      });

      it('rolls back, once, where a view turns out not to take the new type', async () => {
        await db.query(
          `${VARCHAR_ORDERS} CREATE VIEW v AS SELECT status FROM orders UNION SELECT note::varchar FROM orders`,
        );
        const before = await catalogue();
        const events: string[] = [];
        const applying = applyMigration(orders(native(Shrunk)), {
          ...CONTRACT,
          onProgress: ({ event }) => events.push(event),
        });
        await expect(applying).rejects.toMatchObject({
          code: 'step-failed',
          message: expect.stringContaining('CREATE VIEW public.v'),
        });
        expect([events, await catalogue()]).toEqual([['start'], before]);
      });

      it('takes integer codes to labels by their aliases', async () => {
        await db.query(
          'CREATE TABLE orders (id int, status smallint DEFAULT -1, UNIQUE (id, status)); INSERT INTO orders VALUES (1, -1), (2, 2)',
        );
        const config = orders(native(enumWith(['low', '-1'], ['high', '2'])));
        expect((await checkEnums(config)).ok).toBe(false);
        await migrate(config);
        expect([await valuesOf(db, 'orders'), await defaultOf(db, 'orders')]).toEqual([['low', 'high'], 'low']);
      });

      it('gives types whose derived names are too long stable names of their own', async () => {
        const [table, column] = ['t'.repeat(40), 'c'.repeat(30)];
        await db.query(`CREATE TABLE ${table} (${column}1 text, ${column}2 text)`);
        await migrate(configOf({ [`${table}.${column}1`]: native(Shrunk), [`${table}.${column}2`]: native(Appended) }));
        expect(await one("SELECT count(*)::int FROM pg_type WHERE typtype = 'e'")).toBe(2);
      });
    });

    describe('a CHECK', () => {
      it.each([
        ['text', "'a'", ['a']],
        ['varchar(9)', "'a', 'it''s'", ['a', "it's"]],
        ['char(1)', "'a', 'b'", ['a', 'b']],
        ['smallint', '1, -2', [1, -2]],
        ['bigint', '1, 9007199254740991', [1, 9007199254740991]],
      ])('on %s is read, also after a dump and restore', async (type, list, values) => {
        await db.query(`CREATE TABLE orders (status ${type} CONSTRAINT c CHECK (status IN (${list})))`);
        const definition = await one("SELECT pg_get_constraintdef(oid) FROM pg_constraint WHERE conname = 'c'");
        await db.query(`CREATE TABLE again (status ${type} ${definition})`);
        const Status = enumWith(...values, typeof values[0] === 'number' ? 5 : 'z');
        const { drift } = await checkEnums(configOf({ 'orders.status': Status, 'again.status': Status }));
        expect(drift).toMatchObject(Array(2).fill({ code: 'missing-label', found: values.map(String) }));
      });

      it('that is widened keeps its comment, tolerates old rows if it did, and has a reverse', async () => {
        await db.query(`${VARCHAR_ORDERS} ALTER TABLE orders ALTER status TYPE text, ADD CONSTRAINT c CHECK (status IN ('new', 'void')) NOT VALID;
          COMMENT ON CONSTRAINT c ON orders IS 'why'`);
        const before = await catalogue();
        const { steps } = await migrate(orders(enumWith('new', 'sent')), {});
        expect([await accepts(db, 'orders', 'sent'), await accepts(db, 'orders', 'paid')]).toEqual([true, false]);
        expect(await catalogue()).toContainEqual(expect.stringMatching(/enumkit_orders_status.*NOT VALID t why/));
        for (const { reverse } of steps.toReversed()) await runAsFile((reverse as { sql: string[] }).sql);
        expect(await catalogue()).toEqual(before);
      });

      const DOMAIN = `${VARCHAR_ORDERS} CREATE DOMAIN state AS text CONSTRAINT own CHECK (VALUE IN ('new', 'sent', 'paid'));
        ALTER TABLE orders ALTER status TYPE state;`;

      it.each([
        [
          'a native column',
          `${ORDERS} ALTER TABLE orders ADD CONSTRAINT own CHECK (status IN ('new', 'sent', 'paid'))`,
        ],
        ['a text column', `${VARCHAR_ORDERS} ALTER TABLE orders ADD CONSTRAINT own CHECK (status <> 'void')`],
        ['a domain', DOMAIN],
      ])("of the user's own on %s that refuses a value fails the check, and is left to the user", async (_, sql) => {
        await db.query(sql);
        const config = orders(enumWith('new', 'sent', 'paid', 'void'));
        const { ok, drift } = await checkEnums(config);
        expect([ok, drift[0]]).toMatchObject([false, { labels: ['void'], message: expect.stringContaining('own') }]);
        expect(await refusalsOf(config, {})).toMatchObject([{ object: 'constraint own', label: 'void' }]);
        expect((await checkEnums(orders(Shrunk))).ok).toBe(true);
      });

      it("of the user's own does not stop the addition of the label that it has to name", async () => {
        await db.query(`${ORDERS} ALTER TABLE orders ADD CONSTRAINT own CHECK (status = ANY ('{new,sent,paid,void}'))`);
        const { steps } = await applyMigration(orders(Appended));
        expect(warningsOf(steps)).toContain('refuses "cloud"');
        expect(await labels()).toContain('cloud');
      });

      it('of a domain refuses a move to a value that it lacks', async () => {
        await db.query(DOMAIN);
        expect(await refusalsOf(orders(Rebuilt))).toMatchObject([{ object: 'constraint own', label: 'shipped' }]);
      });

      it('cannot help a value that is longer than the column', async () => {
        await db.query(VARCHAR_ORDERS);
        const config = orders(enumWith('new', 'sent', 'paid', 'eleven long'));
        expect((await checkEnums(config)).ok).toBe(false);
        expect(await refusalsOf(config, {})).toMatchObject([{ code: 'value-does-not-fit', label: 'eleven long' }]);
      });
    });

    describe('as an ordinary role', () => {
      beforeEach(() =>
        db.query(`SET LOCAL ROLE ${owner}; ${ORDERS} CREATE VIEW v AS TABLE orders; GRANT SELECT ON v TO ${reader}`),
      );

      it('the owner can contract, and a plan made by it names no account but the grantees', async () => {
        const { steps } = await migrate({ ...orders(Rebuilt), url: asOwner() });
        expect(steps[0]?.sql.join()).not.toContain(owner);
        expect(await one(`SELECT has_table_privilege('${reader}', 'v', 'SELECT')`)).toBe(true);
      });

      it('the owner can move both ends of a foreign key', async () => {
        await db.query(`SET LOCAL ROLE ${owner}; CREATE TABLE states (id int, status text PRIMARY KEY);
          CREATE TABLE lines (id int, status text REFERENCES states ON UPDATE SET NULL);
          INSERT INTO states VALUES (1, 'sent'); INSERT INTO lines VALUES (1, 'sent')`);
        await migrate({ url: asOwner(), columns: { 'states.status': Renamed, 'lines.status': Renamed } });
        expect(await valuesOf(db, 'lines')).toEqual(['shipped']);
      });

      it("calls no other role's function to learn what a definition gives", async () => {
        await db.query(`CREATE TABLE notes (status text); INSERT INTO notes VALUES ('sent');
          CREATE FUNCTION is_set(text) RETURNS boolean LANGUAGE sql AS 'SELECT true';
          CREATE VIEW set_notes AS SELECT FROM notes WHERE is_set(status)`);
        const config = configOf({ 'notes.status': Renamed });
        expect((await planMigration(config, CONTRACT)).refusals).toEqual([]);
        await db.query(`ALTER FUNCTION is_set OWNER TO ${reader}`);
        expect((await planMigration(config, CONTRACT)).refusals).toMatchObject([{ object: 'view public.set_notes' }]);
      });

      it('row security refuses the count rather than making it 0', async () => {
        await db.query('ALTER TABLE orders ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY');
        const config = { ...orders(enumWith('new')), url: asOwner() };
        expect(await refusalsOf(config)).toMatchObject([
          { code: 'not-permitted', message: expect.stringContaining('row-level security') },
        ]);
      });

      it('checking needs no right to the table', async () => {
        await db.query('CREATE TABLE other.secret (status status)');
        expect((await checkEnums({ url: asOwner(), columns: { 'other.secret.status': Shrunk } })).ok).toBe(true);
      });
    });

    it('finds a table by the search path, or by the schema in a Prisma URL', async () => {
      await db.query(`${ORDERS} CREATE TABLE other.orders (status text CHECK (status = 'elsewhere'))`);
      for (const parameter of ['schema=other', 'options=-c%20search_path%3Dother,public']) {
        const { drift } = await checkEnums({ ...orders(Shrunk), url: `${db.url}?${parameter}` });
        expect(drift[0]?.found).toEqual(['elsewhere']);
      }
    });
  },
  { sessions: true },
);
