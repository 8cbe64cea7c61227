import { applyMigration, planMigration } from 'enumkit/migrate';
import { describe, expect, it } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { CONTRACT, defaultOf, enumWith, migrate, ONLINE, POSTGRES_SERVERS, valuesOf } from './fixture.ts';
import {
  Merged,
  native,
  ORDERS,
  Rebuilt,
  Renamed,
  toolsFor,
  useEmptySchemas,
  VARCHAR_ORDERS,
  warningsOf,
} from './postgres-fixture.ts';

const PASS = 'CREATE FUNCTION pass() RETURNS trigger LANGUAGE plpgsql AS $$BEGIN RETURN new; END$$;';
const FAIL = "CREATE FUNCTION fail() RETURNS trigger LANGUAGE plpgsql AS $$BEGIN RAISE 'fired'; END$$;";

describeServers(POSTGRES_SERVERS, 'what depends on a column', (server) => {
  const db = useEmptySchemas(server);
  const { configOf, orders, one, catalogue, file, runAsFile, refusalsOf, undo } = toolsFor(db);

  /** One of each kind that can be edited, all comparing with `sent`. */
  const dependentsOn = (status: string) => `${FAIL}
    CREATE VIEW other.v WITH (security_barrier) AS SELECT id, status AS s FROM orders WHERE ${status} = 'sent' WITH LOCAL CHECK OPTION;
    GRANT SELECT ON other.v TO PUBLIC; COMMENT ON VIEW other.v IS 'why';
    CREATE VIEW deep AS SELECT id FROM other.v WHERE ${status.replace('status', 's')} IN ('sent', 'void');
    ALTER TABLE orders ADD CONSTRAINT bare CHECK (${status} <> 'sent' OR note IS NULL); COMMENT ON CONSTRAINT bare ON orders IS 'why';
    CREATE TRIGGER t BEFORE DELETE ON orders FOR EACH ROW WHEN (old.${status} = 'sent') EXECUTE FUNCTION fail();
    CREATE TABLE log (id int);
    CREATE RULE logged AS ON UPDATE TO orders WHERE old.${status} = 'sent' DO ALSO INSERT INTO log VALUES (old.id);
    CREATE POLICY p ON log USING (id IN (SELECT id FROM orders WHERE ${status} = 'sent'));`;

  async function expectFollowed(value: string) {
    expect([await valuesOf(db, 'other.v', 's'), await valuesOf(db, 'deep', 'id')]).toEqual([[value], [2]]);
    expect(await db.query('TABLE log')).toEqual([]);
    await expect(db.query("UPDATE orders SET note = 'x' WHERE id = 2")).rejects.toThrow('"bare"');
    await expect(db.query('DELETE FROM orders WHERE id = 2')).rejects.toThrow('fired');
    await db.query('UPDATE orders SET id = id');
    expect(await valuesOf(db, 'log', 'id')).toEqual([2]);
    const policy = await one("SELECT qual FROM pg_policies WHERE policyname = 'p'");
    expect(await one(`SELECT count(*)::int FROM log WHERE ${policy}`)).toBe(1);
    const lines = (await catalogue()).join('\n');
    expect(lines).toMatch(/other\.v v .*security_barrier=true,check_option=local.* why \{=r\//);
    expect(lines).toMatch(/orders bare CHECK \([^\n]*\) t why\n/);
  }

  describe('follows the rows', () => {
    it.each([
      ['a rename of the label', ORDERS, 'status::text', Renamed, CONTRACT],
      ['a rename of the label, online', ORDERS, 'status::text', Renamed, ONLINE],
      ['a rebuild', ORDERS, 'status::text', enumWith('new', 'paid', ['shipped', 'sent'], 'void'), CONTRACT],
      ['an update', VARCHAR_ORDERS, 'status', Renamed, CONTRACT],
      ['an update, online', VARCHAR_ORDERS, 'status', Renamed, ONLINE],
      ['an online merge', `${ORDERS} ALTER TYPE status ADD VALUE 'shipped';`, 'status', Renamed, ONLINE],
      ['a conversion to native', VARCHAR_ORDERS, 'status', native(Renamed), CONTRACT],
      ['a conversion to text', ORDERS, 'status', { enum: Renamed, storage: 'text' }, CONTRACT],
      [
        'a move to another type',
        `${ORDERS} CREATE TABLE stays (s status);`,
        'status',
        native(Renamed, 'state'),
        CONTRACT,
      ],
    ] as const)('through %s', async (_, table, status, declared, options) => {
      await db.query(table + dependentsOn(status));
      await migrate(orders(declared), options);
      await expectFollowed('shipped');
    });

    it('under a rename without a rewrite, and is put back by the reverse', async () => {
      await db.query(`${ORDERS} ${dependentsOn('status::text')}
        CREATE VIEW both_ways AS SELECT id FROM orders WHERE status::text = 'sent' AND status = 'sent'`);
      const before = [await catalogue(), await file()];
      const { steps } = await migrate(orders(Renamed));
      expect(await valuesOf(db, 'both_ways', 'id')).toEqual([2]);
      await undo(steps);
      expect([await catalogue(), await file()]).toEqual(before);
    });

    it('through a conversion where a subquery gives the column', async () => {
      await db.query(
        `${ORDERS} CREATE VIEW v AS SELECT 1 AS id WHERE (SELECT status FROM orders WHERE id = 2) = 'sent'`,
      );
      await migrate(orders({ enum: Renamed, storage: 'text' }));
      expect(await valuesOf(db, 'v', 'id')).toEqual([1]);
    });

    it('online and then in a contraction, which takes the alias out', async () => {
      await db.query(VARCHAR_ORDERS + dependentsOn('status'));
      await migrate(orders(Renamed), ONLINE);
      await migrate(orders(Renamed));
      await expectFollowed('shipped');
    });

    it('where it names two columns that change in different ways', async () => {
      await db.query(`${ORDERS} CREATE TYPE hue AS ENUM ('red', 'blue'); ALTER TABLE orders ADD hue hue DEFAULT 'red', ADD size int DEFAULT 1;
        CREATE VIEW v AS SELECT id FROM orders WHERE status::text = 'sent' AND hue::text = 'red' AND hue <> 'blue' AND size = 1`);
      await migrate(
        configOf({
          'orders.status': Rebuilt,
          'orders.hue': enumWith(['pink', 'red'], ['navy', 'blue']),
          'orders.size': enumWith([2, 1]),
        }),
      );
      expect(await valuesOf(db, 'v', 'id')).toEqual([2]);
    });

    it('in partitions, whose indexes and triggers keep their names and states', async () => {
      await db.query(`${PASS} CREATE TABLE orders (id int, status text CHECK (status <> 'sent' OR id > 0)) PARTITION BY RANGE (id);
        CREATE TABLE low PARTITION OF orders FOR VALUES FROM (0) TO (10); INSERT INTO orders VALUES (1, 'sent');
        CREATE INDEX by_sent ON orders (id) WHERE status = 'sent'; ALTER INDEX low_id_idx RENAME TO own_name;
        CREATE TRIGGER t BEFORE UPDATE ON orders FOR EACH ROW WHEN (new.status = 'sent') EXECUTE FUNCTION pass();
        ALTER TABLE low DISABLE TRIGGER t; CREATE VIEW v AS SELECT id FROM low WHERE status = 'sent'`);
      const before = await catalogue();
      await migrate(orders(Renamed));
      const after = (await catalogue()).filter((line) => !line.includes('enumkit_orders_status'));
      expect(after).toEqual(before.map((line) => line.replace(/\bsent\b/g, 'shipped')));
    });

    it("in an exclusion constraint, and a view's default", async () => {
      await db.query(`${VARCHAR_ORDERS} ALTER TABLE orders ADD CONSTRAINT lone EXCLUDE (note WITH =) WHERE (status = 'sent');
        CREATE VIEW v AS TABLE orders; ALTER VIEW v ALTER status SET DEFAULT 'sent'`);
      await migrate(orders(Renamed));
      expect(await defaultOf(db, 'v')).toBe('shipped');
      await expect(db.query("UPDATE orders SET status = 'shipped', note = 'x'")).rejects.toThrow('"lone"');
    });
  });

  it('stops a file where the view to edit has changed since', async () => {
    await db.query(`${VARCHAR_ORDERS} CREATE VIEW v AS SELECT id FROM orders WHERE status = 'sent'`);
    const { steps } = await planMigration(orders(Renamed), CONTRACT);
    await db.query("CREATE OR REPLACE VIEW v AS SELECT id FROM orders WHERE status = 'sent' AND id > 1");
    await expect(runAsFile(steps[0]!.sql)).rejects.toThrow('planned: view public.v');
    expect(await valuesOf(db, 'orders')).toContain('sent');
  });

  it('validates an edited CHECK in the next run if this one stops, but never one that the user left NOT VALID', async () => {
    await db.query(`${ORDERS} ALTER TABLE orders ADD CONSTRAINT a CHECK (status::text <> 'sent' OR id > 0),
      ADD CONSTRAINT b CHECK (status::text <> 'sent' OR id > 5) NOT VALID`);
    const onProgress = ({ event }: { event: string }) => event === 'done' && Promise.reject(new Error('stop'));
    await expect(applyMigration(orders(Renamed), { ...CONTRACT, onProgress })).rejects.toThrow('stop');
    expect((await migrate(orders(Renamed))).steps).toMatchObject([{ cost: 'scan', locks: 'nothing' }]);
    expect(
      await db.query(
        "SELECT convalidated AS valid, obj_description(oid) AS comment FROM pg_constraint WHERE conname IN ('a', 'b') ORDER BY conname",
      ),
    ).toEqual([
      { valid: true, comment: null },
      { valid: false, comment: null },
    ]);
  });

  it('counts the rows that an edited index or CHECK would refuse', async () => {
    await db.query(`${VARCHAR_ORDERS} CREATE UNIQUE INDEX once ON orders ((id / 2) DESC) WHERE status = 'sent';
      ALTER TABLE orders ADD CONSTRAINT c CHECK (status <> 'sent' OR id = 2)`);
    expect(await refusalsOf(orders(Merged))).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ object: 'index public.once', rows: 2 }),
        expect.objectContaining({ object: 'constraint c on public.orders', rows: 1 }),
      ]),
    );
  });

  it.each([
    ['materialized view public.m', "CREATE MATERIALIZED VIEW m AS SELECT id FROM orders WHERE status::text = 'sent'"],
    [
      'view public.v',
      "CREATE MATERIALIZED VIEW m AS SELECT status::text FROM orders; CREATE VIEW v AS SELECT FROM m WHERE status = 'sent'",
    ],
    ['view public.v', "CREATE VIEW v AS SELECT id FROM orders o WHERE to_jsonb(o) ->> 'status' = 'sent'"],
    [
      'function public.f(public.status)',
      "CREATE FUNCTION f(s status) RETURNS boolean LANGUAGE sql AS $$SELECT s = 'sent'$$",
    ],
    [
      'function public.f(public.status)',
      "CREATE FUNCTION f(status) RETURNS boolean LANGUAGE sql RETURN $1::text = 'sent'",
    ],
    [
      'function public.f(public.orders)',
      "CREATE FUNCTION f(o orders) RETURNS boolean LANGUAGE plpgsql AS $$BEGIN RETURN o.status = 'sent'; END$$",
    ],
    [
      'function other.f()',
      "CREATE VIEW v AS TABLE orders; CREATE FUNCTION other.f() RETURNS void LANGUAGE plpgsql AS $$BEGIN EXECUTE 'DELETE FROM v WHERE status = ''sent'''; END$$",
    ],
    [
      'constraint own',
      "CREATE DOMAIN state AS status CONSTRAINT own CHECK (VALUE::text <> 'sent'); DELETE FROM orders; ALTER TABLE orders ALTER status TYPE state",
    ],
    [
      'view other.v',
      "CREATE TABLE other.log (s status); CREATE VIEW other.v AS SELECT FROM other.log WHERE s::text LIKE 'se%'",
    ],
  ])('refuses a rename that %s would not follow (%#)', async (object, sql) => {
    await db.query(ORDERS + sql);
    expect(await refusalsOf(orders(Renamed))).toMatchObject([{ code: 'dependent-object', object }]);
  });

  it.each([
    [
      'generated column public.orders.done',
      "ALTER TABLE orders ADD done boolean GENERATED ALWAYS AS (status = 'sent') STORED",
    ],
    [
      'publication of table public.orders in publication p',
      "DROP PUBLICATION IF EXISTS p; CREATE PUBLICATION p FOR TABLE orders WHERE (status = 'sent') WITH (publish = 'insert')",
    ],
  ])('refuses a move that %s would not follow', async (object, sql) => {
    await db.query(VARCHAR_ORDERS + sql);
    expect(await refusalsOf(orders(Renamed))).toMatchObject([{ code: 'dependent-object', object }]);
  });

  it.each([
    [
      'view public.v',
      "CREATE FUNCTION f() RETURNS SETOF orders LANGUAGE sql AS 'TABLE orders'; CREATE VIEW v AS SELECT id FROM f() WHERE status = 'sent'",
    ],
    [
      'view public.v',
      "CREATE FUNCTION f() RETURNS TABLE (status text) LANGUAGE sql AS 'SELECT status FROM orders'; CREATE VIEW v AS SELECT FROM f() x WHERE x.status = 'sent'",
    ],
    [
      'trigger t on public.orders',
      `CREATE FUNCTION f() RETURNS trigger LANGUAGE plpgsql AS $$BEGIN new.status = TG_ARGV[0]; RETURN new; END$$;
      CREATE TRIGGER t BEFORE INSERT ON orders FOR EACH ROW EXECUTE FUNCTION f('sent')`,
    ],
    [
      'trigger t on public.orders',
      `CREATE FUNCTION f() RETURNS trigger LANGUAGE plpgsql AS $$BEGIN PERFORM FROM fresh n WHERE n.status = 'sent'; RETURN NULL; END$$;
      CREATE TRIGGER t AFTER INSERT ON orders REFERENCING NEW TABLE AS fresh EXECUTE FUNCTION f()`,
    ],
  ])("finds the alias in %s by way of a function's rows or a trigger's arguments (%#)", async (object, sql) => {
    await db.query(VARCHAR_ORDERS + sql);
    expect(await refusalsOf(orders(Renamed))).toMatchObject([{ code: 'dependent-object', object, label: 'sent' }]);
    await migrate(orders(enumWith('new', 'sent', ['settled', 'paid'])));
  });

  it('refuses an online merge where something other than a column is compared with the alias alone', async () => {
    await db.query(`${ORDERS} CREATE FUNCTION latest() RETURNS status LANGUAGE sql AS 'SELECT status FROM orders WHERE id = 2';
      CREATE VIEW v AS SELECT 1 AS id, 'paid'::status AS next WHERE latest() = 'sent'`);
    expect(await refusalsOf(orders(Merged), ONLINE)).toMatchObject([{ object: 'view public.v', label: 'sent' }]);
    await db.query(
      "CREATE OR REPLACE VIEW v AS SELECT 1 AS id, 'paid'::status AS next WHERE latest() IN ('sent', 'paid')",
    );
    await migrate(orders(Merged), ONLINE);
    expect(await valuesOf(db, 'v', 'id')).toEqual([1]);
  });

  it('widens a list online that also has a label which is renamed', async () => {
    await db.query(`${ORDERS} CREATE VIEW v AS SELECT id FROM orders WHERE status IN ('new', 'sent');
      ALTER TABLE orders ADD CHECK (status IN ('new', 'sent') OR id > 1)`);
    await migrate(orders(enumWith(['fresh', 'new'], ['paid', 'sent'], 'void')), ONLINE);
    expect(await valuesOf(db, 'v', 'id')).toEqual([1, 2, 3]);
  });

  it('renames a label under all that the server keeps parsed', async () => {
    await db.query(`${ORDERS} CREATE MATERIALIZED VIEW m AS SELECT id FROM orders WHERE status = 'sent';
      ALTER TABLE orders ADD done boolean GENERATED ALWAYS AS (status >= 'sent') STORED;
      CREATE FUNCTION f(s status) RETURNS boolean LANGUAGE sql RETURN s = 'sent';
      CREATE DOMAIN state AS status DEFAULT 'sent' CHECK (VALUE IN ('new', 'sent')); ALTER TABLE orders ADD next state;
      CREATE TABLE parts (status status) PARTITION BY LIST (status); CREATE TABLE part PARTITION OF parts FOR VALUES IN ('sent');
      CREATE STATISTICS stats ON (status = 'sent'), id FROM orders`);
    expect((await migrate(orders(Renamed))).steps).toMatchObject([{ cost: 'instant', locks: 'nothing' }]);
    expect([await one("SELECT f('shipped')"), await defaultOf(db, 'orders', 'next')]).toEqual([true, 'shipped']);
  });

  it('warns of a materialized view that holds the old labels', async () => {
    await db.query(`${VARCHAR_ORDERS} CREATE MATERIALIZED VIEW m AS TABLE orders`);
    expect(warningsOf((await migrate(orders(Renamed))).steps)).toContain(
      'materialized view public.m keeps the old labels',
    );
  });

  it('lets no function write while it asks what a definition gives', async () => {
    await db.query(`${VARCHAR_ORDERS} CREATE TABLE log (s text);
      CREATE FUNCTION noisy(text) RETURNS boolean LANGUAGE sql AS 'INSERT INTO public.log VALUES ($1) RETURNING true';
      CREATE VIEW v AS SELECT id FROM orders WHERE noisy(status)`);
    expect(await refusalsOf(orders(Renamed))).toMatchObject([{ object: 'view public.v' }]);
    expect(await db.query('TABLE log')).toEqual([]);
  });

  describe('a foreign key with both ends listed', () => {
    const actions = [
      'NO ACTION',
      'RESTRICT',
      'CASCADE',
      'SET NULL',
      'SET DEFAULT',
      'NO ACTION DEFERRABLE INITIALLY DEFERRED',
    ];
    it.each(actions.flatMap((action) => [CONTRACT, ONLINE].map((options) => [action, options] as const)))(
      'moves together, and neither ON UPDATE %s nor a trigger runs, given %o',
      async (action, options) => {
        await db.query(`${VARCHAR_ORDERS} ${FAIL} ALTER TABLE orders ADD UNIQUE (id, status), ADD parent int, ADD parent_status text,
            ADD FOREIGN KEY (parent, parent_status) REFERENCES orders (id, status) ON UPDATE ${action};
          CREATE TABLE lines (id int, status text, FOREIGN KEY (id, status) REFERENCES orders (id, status) ON UPDATE ${action})`);
        await db.query(
          "INSERT INTO lines VALUES (1, 'new'), (2, 'sent'); UPDATE orders SET parent = 2, parent_status = 'sent' WHERE id < 3",
        );
        await db.query(`CREATE TRIGGER each_row AFTER UPDATE ON lines FOR EACH ROW EXECUTE FUNCTION fail();
          CREATE TRIGGER once AFTER UPDATE OF id ON lines EXECUTE FUNCTION fail();
          CREATE RULE kept AS ON UPDATE TO lines DO INSTEAD NOTHING`);
        await migrate(
          configOf({ 'lines.status': Renamed, 'orders.status': Renamed, 'orders.parent_status': Renamed }),
          options,
        );
        expect(await valuesOf(db, 'lines')).toEqual(['new', 'shipped']);
        expect(await valuesOf(db, 'orders', "concat(status, '<', parent_status)")).toEqual([
          'new<shipped',
          'shipped<shipped',
          'paid<',
          '<',
        ]);
      },
    );

    it('moves together in an online merge of their type', async () => {
      await db.query(`${ORDERS} ALTER TABLE orders ADD UNIQUE (id, status);
        CREATE TABLE lines (id int, status status, FOREIGN KEY (id, status) REFERENCES orders (id, status) ON UPDATE SET NULL);
        INSERT INTO lines VALUES (2, 'sent')`);
      await migrate(configOf({ 'orders.status': Merged, 'lines.status': Merged }), ONLINE);
      expect(await valuesOf(db, 'lines')).toEqual(['paid']);
    });
  });

  it('moves a child alone only where each row keeps a parent', async () => {
    await db.query(`${VARCHAR_ORDERS} CREATE TABLE states (name text PRIMARY KEY); INSERT INTO states VALUES ('new'), ('sent'), ('paid');
      ALTER TABLE orders ADD CONSTRAINT link FOREIGN KEY (status) REFERENCES states`);
    expect(await refusalsOf(orders(Renamed))).toMatchObject([{ object: 'constraint link on public.orders' }]);
    await migrate(orders(Merged));
    expect(await valuesOf(db, 'orders')).toEqual(['new', 'paid', 'paid', null]);
  });

  it('fires no trigger on a column that is generated from the moved one', async () => {
    await db.query(`${VARCHAR_ORDERS} ${FAIL} ALTER TABLE orders ADD loud text GENERATED ALWAYS AS (upper(status)) STORED;
      CREATE TRIGGER t AFTER UPDATE OF loud ON orders FOR EACH ROW EXECUTE FUNCTION fail()`);
    await migrate(orders(Renamed));
    expect(await valuesOf(db, 'orders', 'loud')).toEqual(['NEW', 'SHIPPED', 'PAID', null]);
  });
});
