import { checkEnums } from 'enumkit/migrate';
import { describe, expect, it } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { accepts, CONTRACT, defaultOf, enumWith, migrate, ONLINE, POSTGRES_SERVERS, valuesOf } from './fixture.ts';
import {
  Appended,
  Merged,
  native,
  ORDERS,
  Rebuilt,
  Renamed,
  Shrunk,
  toolsFor,
  useEmptySchemas,
  VARCHAR_ORDERS,
} from './postgres-fixture.ts';

const Same = enumWith('new', 'sent', 'paid', 'void');

describeServers(POSTGRES_SERVERS, 'types and defaults', (server) => {
  const db = useEmptySchemas(server);
  const { configOf, orders, one, catalogue, labels, file, refusalsOf, undo } = toolsFor(db);
  const typeOf = (column = 'status') => one(`SELECT pg_typeof(${column})::text FROM orders`);
  const enumTypes = () => one("SELECT array_agg(oid::regtype::text ORDER BY typname) FROM pg_type WHERE typtype = 'e'");

  describe("a type's name", () => {
    it.each([
      ['state', CONTRACT],
      ['other.status', CONTRACT],
      ['other.state', ONLINE],
    ])('becomes %s without a rewrite, and is undone by the reverse', async (enumName, options) => {
      await db.query(`${ORDERS} CREATE VIEW v AS SELECT id FROM orders WHERE status::text = 'sent'`);
      const [before, node] = [await catalogue(), await file()];
      const config = orders(native(Renamed, enumName));
      expect((await checkEnums(config, { strict: true })).drift).toContainEqual(
        expect.objectContaining({ code: 'type-name' }),
      );
      const { steps } = await migrate(config, options);
      expect([await typeOf(), await file(), await valuesOf(db, 'v', 'id')]).toEqual([enumName, node, [2]]);
      await undo(steps);
      expect(await catalogue()).toEqual(before);
    });

    it('changes together with a rebuild, past a name that is taken on the way', async () => {
      await db.query(`${ORDERS} CREATE TABLE state (); CREATE TABLE other.status ()`);
      await migrate(orders(native(Rebuilt, 'other.state')));
      expect([await enumTypes(), await labels('other.state')]).toEqual([['other.state'], Rebuilt.values()]);
    });

    it('is swapped with another', async () => {
      await db.query(`${ORDERS} CREATE TYPE hue AS ENUM ('red'); ALTER TABLE orders ADD hue hue DEFAULT 'red'`);
      await migrate(
        configOf({ 'orders.status': native(Same, 'hue'), 'orders.hue': native(enumWith('red'), 'status') }),
      );
      expect([await labels('hue'), await labels('status'), await typeOf()]).toEqual([Same.values(), ['red'], 'hue']);
    });

    it.each([
      ['schema nowhere', 'nowhere.status', ''],
      [
        'function public.f()',
        'state',
        "CREATE FUNCTION f() RETURNS text LANGUAGE sql AS $$SELECT 'new'::status::text$$",
      ],
      [
        'function public.f()',
        'state',
        'CREATE FUNCTION f() RETURNS void LANGUAGE plpgsql AS $$DECLARE s status; BEGIN END$$',
      ],
    ])('is not changed where %s is in the way (%#)', async (object, enumName, sql) => {
      await db.query(
        `${ORDERS} CREATE FUNCTION g() RETURNS text LANGUAGE sql AS 'SELECT o.status::text AS status FROM orders o'; ${sql}`,
      );
      expect(await refusalsOf(orders(native(Same, enumName)))).toMatchObject([{ object }]);
    });
  });

  describe('a shared type', () => {
    const SECOND = `CREATE TYPE second AS ENUM ('sent', 'new'); ALTER TABLE orders ADD next second DEFAULT 'sent', ADD trail second[] DEFAULT '{new}';
      CREATE VIEW v AS SELECT id, coalesce(next, 'new') AS next FROM orders WHERE next = 'sent' AND trail @> '{new}';`;

    it('is joined by columns, whose own type is dropped, and the reverse brings it back', async () => {
      await db.query(ORDERS + SECOND);
      const before = await catalogue();
      const status = native(Same, 'status');
      const config = configOf({
        'orders.status': status,
        'orders.next': status,
        'orders.trail': { ...status, array: true },
      });
      expect(await refusalsOf(config, ONLINE)).toContainEqual(expect.objectContaining({ code: 'needs-rewrite' }));
      const { steps } = await migrate(config);
      expect([await enumTypes(), await typeOf('trail'), await defaultOf(db, 'orders', 'next')]).toEqual([
        ['status'],
        'status[]',
        'sent',
      ]);
      expect(await valuesOf(db, 'v', 'next')).toEqual(Array(4).fill('sent'));
      await undo(steps);
      expect(await catalogue()).toEqual(before);
    });

    it('is made of two types that are given one name', async () => {
      await db.query(ORDERS + SECOND);
      const state = native(Renamed, 'state');
      await migrate(
        configOf({ 'orders.status': state, 'orders.next': state, 'orders.trail': { ...state, array: true } }),
      );
      expect([await enumTypes(), await labels('state')]).toEqual([['state'], Renamed.values()]);
      expect(await valuesOf(db, 'orders')).toEqual(['new', 'shipped', 'paid', null]);
      expect(await valuesOf(db, 'v', 'next')).toEqual(Array(4).fill('shipped'));
    });

    it('is left by a column, and stays as it is for the other', async () => {
      await db.query(`${ORDERS} ALTER TABLE orders ADD next status DEFAULT 'void'`);
      await migrate(configOf({ 'orders.status': native(Rebuilt, 'state'), 'orders.next': native(Same, 'status') }));
      expect([await typeOf(), await typeOf('next'), await labels()]).toEqual(['state', 'status', Same.values()]);
    });

    it('is not left by one of two columns that a view compares', async () => {
      await db.query(
        `${ORDERS} ALTER TABLE orders ADD next status; CREATE VIEW v AS SELECT id FROM orders WHERE status = next`,
      );
      const config = configOf({ 'orders.status': native(Same, 'state'), 'orders.next': native(Same, 'status') });
      expect(await refusalsOf(config)).toContainEqual(expect.objectContaining({ object: 'view public.v' }));
    });
  });

  describe('a declared default', () => {
    it.each([
      ['an added label', ORDERS, { enum: Appended, default: Appended.cases()[4] }, 'cloud'],
      ['a rebuild', ORDERS, { enum: Rebuilt, default: Rebuilt.cases()[1] }, 'shipped'],
      ['a conversion', VARCHAR_ORDERS, { ...native(Rebuilt), default: Rebuilt.cases()[2] }, 'paid'],
      ['none, in a rebuild', ORDERS, { enum: Shrunk, default: null }, null],
    ] as const)('is set with %s, whatever the column had', async (_, table, declared, expected) => {
      for (const old of ['NULL', "'void'"]) {
        await db.query(
          `DROP SCHEMA public CASCADE; CREATE SCHEMA public; ${table} ALTER TABLE orders ALTER status SET DEFAULT ${old}`,
        );
        await migrate(orders(declared as never));
        expect(await defaultOf(db, 'orders')).toBe(expected);
      }
    });

    it('reaches the partitions that had the same, and is undone by the reverse', async () => {
      await db.query(`CREATE TYPE status AS ENUM ('new', 'sent', 'paid', 'void');
        CREATE TABLE orders (id int, status status DEFAULT 'new') PARTITION BY RANGE (id);
        CREATE TABLE low PARTITION OF orders FOR VALUES FROM (-5) TO (0); CREATE TABLE own PARTITION OF orders (status DEFAULT 'sent') DEFAULT`);
      const before = await catalogue();
      const { steps } = await migrate(orders({ enum: Same, default: Same.cases()[2] } as never));
      expect([await defaultOf(db, 'low'), await one('INSERT INTO own (id) VALUES (1) RETURNING status')]).toEqual([
        'paid',
        'sent',
      ]);
      await undo(steps);
      expect(await catalogue()).toEqual(before);
    });
  });

  describe("a domain's default", () => {
    const DOMAIN = `${VARCHAR_ORDERS} CREATE DOMAIN state AS text DEFAULT 'sent'; ALTER TABLE orders ALTER status TYPE state;`;

    it.each([Renamed, enumWith('new', 'paid')])('refuses the loss of its label (%#)', async (Status) => {
      await db.query(`${DOMAIN} DELETE FROM orders`);
      expect(await refusalsOf(orders(Status))).toMatchObject([{ object: 'default of domain public.state' }]);
    });

    it.each([
      [null, null],
      [Renamed.cases()[0], 'new'],
    ])('gives way to a declared one (%#)', async (fallback, expected) => {
      await db.query(DOMAIN);
      await migrate(orders({ enum: Renamed, default: fallback } as never));
      expect(await defaultOf(db, 'orders')).toBe(expected);
    });
  });

  it.each([
    ['column c of table public.holder', 'CREATE TYPE pair AS (s status[]); CREATE TABLE holder (c pair[])'],
    [
      'column c of table public.holder',
      'CREATE TYPE span AS RANGE (subtype = status); CREATE TABLE holder (c span_multirange)',
    ],
    ['column c of table public.holder', 'CREATE TABLE holder (c orders)'],
  ])('refuses an online merge where %s holds the enum inside another type (%#)', async (object, sql) => {
    await db.query(ORDERS + sql);
    expect(await refusalsOf(orders(Merged), ONLINE)).toMatchObject([{ code: 'dependent-object', object }]);
    await migrate(orders(Renamed), ONLINE);
  });

  it.each([CONTRACT, ONLINE])('keeps a NULL element in a merged set, given %o', async (options) => {
    await db.query(`CREATE TYPE letter AS ENUM ('a', 'b', 'c'); CREATE TABLE orders (id int, status letter[]);
      INSERT INTO orders VALUES (1, '{NULL,c}'), (2, '{NULL,a}'), (3, '{a,NULL,b}')`);
    await migrate(orders({ enum: enumWith(['b', 'a'], 'c'), storage: 'array' }), options);
    expect(await valuesOf(db, 'orders', 'status::text')).toEqual(['{NULL,c}', '{NULL,b}', '{NULL,b}']);
  });

  it('fails the check for a value that no list partition takes, at any level', async () => {
    await db.query(`CREATE TABLE orders (id int, status text) PARTITION BY RANGE (id);
      CREATE TABLE any_id PARTITION OF orders DEFAULT PARTITION BY LIST (status);
      CREATE TABLE open PARTITION OF any_id FOR VALUES IN ('new', NULL); CREATE TABLE closed PARTITION OF any_id FOR VALUES IN ('sent', 'paid')`);
    expect((await checkEnums(orders(Shrunk))).ok).toBe(true);
    const { ok, drift } = await checkEnums(orders(Same));
    expect([ok, drift[0]]).toMatchObject([false, { code: 'missing-label', labels: ['void'] }]);
    await db.query('CREATE TABLE rest PARTITION OF any_id DEFAULT');
    expect((await checkEnums(orders(Same))).ok).toBe(true);
  });

  it('passes over CHECKs with <@ on a document or a range', async () => {
    await db.query(
      `CREATE TABLE orders (id int CHECK (id <@ '[-1,9]'::int4range), roles jsonb CHECK (roles <@ '["a", "b"]'))`,
    );
    const config = configOf({
      'orders.id': enumWith(1, 2),
      'orders.roles': { enum: enumWith('a', 'b'), storage: 'json' },
    });
    expect((await checkEnums(config)).ok).toBe(true);
  });

  it('fails the check for a char(n) that would pad a value', async () => {
    await db.query('CREATE TABLE orders (id int, status char(4))');
    expect((await checkEnums(orders(Shrunk))).drift[0]).toMatchObject({ code: 'value-does-not-fit', labels: ['new'] });
    await migrate(orders(enumWith('sent', 'paid')));
    expect(await accepts(db, 'orders', 'sent')).toBe(true);
  });
});

// Not every build of Postgres 15 has ICU.
describeServers(
  ['postgres'],
  'a collation that ignores letter case',
  (server) => {
    const db = useEmptySchemas(server);
    const { configOf, orders, refusalsOf } = toolsFor(db);
    const Units = enumWith(['metre', 'm'], 'M');
    const create = (sql: string) =>
      db.query(`CREATE COLLATION ci (provider = icu, locale = 'und-u-ks-level2', deterministic = false); ${sql}`);

    it.each([CONTRACT, ONLINE])('moves and allows only the exact spellings in an array, given %o', async (options) => {
      await create(
        "CREATE TABLE orders (id int, status text[] COLLATE ci); INSERT INTO orders VALUES (1, '{m,M}'), (2, '{M}')",
      );
      await migrate(orders({ enum: Units, storage: 'array' }), options);
      expect(await valuesOf(db, 'orders')).toEqual([['metre', 'M'], ['M']]);
      await expect(db.query("UPDATE orders SET status = '{METRE}'")).rejects.toThrow('enumkit_orders_status');
    });

    it('converts only the exact spellings, and counts the others', async () => {
      await create(
        "CREATE TABLE orders (id int, status text COLLATE ci); INSERT INTO orders VALUES (1, 'm'), (2, 'M'), (3, 'Metre'), (4, 'METRE')",
      );
      expect((await refusalsOf(orders(native(Units)))).map(({ label }: { label: string }) => label)).toEqual([
        'METRE',
        'Metre',
      ]);
      await db.query('DELETE FROM orders WHERE id > 2');
      await migrate(orders(native(Units)));
      expect(await valuesOf(db, 'orders')).toEqual(['metre', 'M']);
    });

    it("replaces enumkit's own CHECK where that ignores letter case too, but not while expanding", async () => {
      await create('CREATE TABLE orders (id int, status text)');
      await migrate(orders(enumWith('m')));
      await db.query('ALTER TABLE orders ALTER status TYPE text COLLATE ci');
      await migrate(orders(enumWith('m', 'km')), {});
      expect(await accepts(db, 'orders', 'M')).toBe(true);
      await migrate(orders(enumWith('m', 'km')));
      expect(await accepts(db, 'orders', 'M')).toBe(false);
    });

    it('finds the collisions that a unique index sees', async () => {
      await create(
        "CREATE TABLE orders (id int, status text COLLATE ci UNIQUE); INSERT INTO orders VALUES (1, 'x'), (2, 'M')",
      );
      expect(await refusalsOf(orders(enumWith(['m', 'x'], 'M')))).toMatchObject([
        { code: 'unique-collision', rows: 2 },
      ]);
    });

    it('refuses to move a key that children in another letter case may refer to', async () => {
      await create(`CREATE TABLE orders (id int, status text COLLATE ci UNIQUE); INSERT INTO orders VALUES (1, 'm');
        CREATE TABLE lines (id int, status text COLLATE ci CONSTRAINT link REFERENCES orders (status) ON UPDATE SET NULL); INSERT INTO lines VALUES (1, 'M')`);
      expect(await refusalsOf(configOf({ 'orders.status': Units, 'lines.status': Units }))).toMatchObject([
        { object: 'constraint link on public.lines' },
      ]);
    });
  },
  { sessions: true },
);
