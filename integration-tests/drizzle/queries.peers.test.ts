import * as orm from 'drizzle-orm';
import { EnumSet } from 'enumkit';
import { afterAll, beforeAll, beforeEach, expect, it } from 'vitest';
import { describeServers, type TestDatabase } from '../servers/index.ts';
import { builderFor, isLine1, kitFor, type Loose, type Opened, openDrizzle, SERVERS } from './dialects.ts';
import { Level, Payment, Right, Speed, SpeedName, Status, StatusCode } from './enums.ts';

const { eq, max, sql } = orm;

describeServers(SERVERS, 'a Drizzle query', ({ dialect, createDatabase }) => {
  const kit = kitFor(dialect);
  const isPostgres = dialect === 'postgres';
  const isMysql = dialect === 'mysql' || dialect === 'mariadb';
  const status = (more = {}) => builderFor(dialect, { enum: Status, enumName: 'status', ...more });
  const customers = kit.table('customers', { id: kit.integer().primaryKey(), tier: kit.column('tier', Level) });
  const orders = kit.table('orders', {
    id: kit.integer().primaryKey(),
    customer: kit.integer(),
    status: status().$defaultFn(() => Status.Pending),
    code: kit.column(StatusCode).$onUpdate(() => Status.Held),
    speed: kit.column(SpeedName, { storage: 'text' }),
    rights: kit.set(Right, { storage: 'bitmask' }),
    seen: kit.set(Status, { storage: 'json' }),
    ...(isPostgres && { history: status({ array: true }), levels: kit.column(Level).array() }),
  });
  const lines = kit.table('lines', { id: kit.integer().primaryKey(), sale: kit.integer(), status: status() });

  const whole = {
    id: 1,
    customer: 1,
    status: Status.Paid,
    code: Status.Paid,
    speed: Speed.Express,
    rights: EnumSet.of(Right, [Right.Read, Right.Wide]),
    seen: EnumSet.of(Status, [Status.Held]),
    ...(isPostgres && { history: [Status.Held, null, Status.Paid], levels: [Level.None, null] }),
  };

  function relationsConfig(): object {
    const { defineRelations, relations } = orm as Loose;
    if (isLine1) {
      const all = defineRelations({ customers, orders, lines }, (r: Loose) => ({
        customers: { orders: r.many.orders({ from: r.customers.id, to: r.orders.customer }) },
        orders: { lines: r.many.lines({ from: r.orders.id, to: r.lines.sale }) },
      }));
      return { relations: all };
    }
    const a = relations(customers, ({ many }: Loose) => ({ orders: many(orders) }));
    const b = relations(orders, ({ one, many }: Loose) => ({
      buyer: one(customers, { fields: [orders.customer], references: [customers.id] }),
      lines: many(lines),
    }));
    const c = relations(lines, ({ one }: Loose) => ({
      of: one(orders, { fields: [lines.sale], references: [orders.id] }),
    }));
    return { schema: { customers, orders, lines, a, b, c } };
  }

  let database: TestDatabase;
  let opened: Opened;
  let db: Loose;
  beforeAll(async () => {
    database = await createDatabase();
    const labels = `('pending', 'paid', 'it''s held')`;
    const type = isPostgres ? 'status' : isMysql ? `ENUM${labels}` : 'text';
    await database.query(`${isPostgres ? `CREATE TYPE status AS ENUM ${labels};` : ''}
      CREATE TABLE customers (id integer PRIMARY KEY, tier integer);
      CREATE TABLE orders (id integer PRIMARY KEY, customer integer, status ${type}, code integer, speed varchar(20),
        rights bigint, seen ${isPostgres ? 'jsonb, history status[], levels integer[]' : isMysql ? 'json' : 'text'});
      CREATE TABLE ${isMysql ? '`lines`' : 'lines'} (id integer PRIMARY KEY, sale integer, status ${type})`);
    opened = await openDrizzle(database, relationsConfig());
    db = opened.db;
    await db.insert(customers).values([{ id: 1, tier: Level.None }, { id: 2 }]);
    await db.insert(lines).values({ id: 1, sale: 1, status: Status.Held });
  });
  beforeEach(async () => {
    await db.delete(orders);
    await db.insert(orders).values(whole);
  });
  afterAll(async () => {
    await opened?.close();
    await database?.drop();
  });

  it('gives cases through joins, aliases, subqueries, unions and max', async () => {
    const other = kit.alias(orders, 'other');
    const joined = await db
      .select()
      .from(customers)
      .leftJoin(other, eq(other.customer, customers.id))
      .orderBy(customers.id);
    expect(joined).toStrictEqual([
      { customers: { id: 1, tier: Level.None }, other: whole },
      { customers: { id: 2, tier: null }, other: null },
    ]);
    const inner = db.select({ code: orders.code }).from(orders).as('inner_orders');
    expect(await db.select().from(inner).where(eq(inner.code, Status.Paid))).toStrictEqual([{ code: Status.Paid }]);
    const both = await kit.union(
      db.select({ s: orders.status }).from(orders),
      db.select({ s: lines.status }).from(lines),
    );
    expect(new Set(both.map(({ s }: Loose) => s))).toStrictEqual(new Set([Status.Paid, Status.Held]));
    expect(await db.select({ top: max(orders.code) }).from(orders)).toStrictEqual([{ top: Status.Paid }]);
  });

  // Drizzle's relational queries need LATERAL, which MariaDB lacks.
  if (dialect !== 'mariadb') {
    it.each(isLine1 ? [false, true] : [false])('gives cases in relations two deep (jit: %s)', async (jit) => {
      const { db, close } = await openDrizzle(database, { ...relationsConfig(), jit });
      const where = isLine1 ? { code: { eq: Status.Paid } } : eq(orders.code, Status.Paid);
      const query = db.query.customers.findMany({ with: { orders: { where, with: { lines: true } } } });
      const found = await Promise.resolve(query).finally(close);
      expect(found.find(({ id }: Loose) => id === 1)).toStrictEqual({
        id: 1,
        tier: Level.None,
        orders: [{ ...whole, lines: [{ id: 1, sale: 1, status: Status.Held }] }],
      });
    });
  }

  if (isLine1) {
    it('throws for a bare case in a relational filter, which Drizzle reads as operators', async () => {
      await expect(async () => db.query.orders.findMany({ where: { status: Status.Paid } })).rejects.toThrow();
    });
  }

  it('writes the cases of $defaultFn, $onUpdate and an upsert', async () => {
    await db.insert(orders).values({ id: 2 });
    const insert = db.insert(orders).values({ id: 1 });
    const set = { speed: Speed.Standard };
    await (isMysql ? insert.onDuplicateKeyUpdate({ set }) : insert.onConflictDoUpdate({ target: orders.id, set }));
    expect(await db.select().from(orders).orderBy(orders.id)).toMatchObject([
      { code: Status.Held, speed: Speed.Standard },
      { status: Status.Pending, speed: null },
    ]);
  });

  if (!isMysql) {
    it('gives cases from returning', async () => {
      expect(await db.delete(orders).returning()).toStrictEqual([whole]);
    });
  }

  it('converts the placeholders of values, and passes their NULL through', async () => {
    const values = Object.fromEntries(Object.keys(whole).map((key) => [key, sql.placeholder(key)]));
    const insert = db.insert(orders).values(values).prepare('insert_order');
    const empty = Object.fromEntries(Object.keys(whole).map((key) => [key, null]));
    const rows = [whole, { ...whole, id: 2 }, { ...empty, id: 3 }];
    for (const row of rows.slice(1)) await insert.execute(row);
    expect(await db.select().from(orders).orderBy(orders.id)).toStrictEqual(rows);
    await expect(async () => insert.execute({ ...whole, id: 4, status: Payment.Paid })).rejects.toThrow(
      'orders.status',
    );
  });

  it.each([
    ['status', Status.Paid, Status.Held],
    ['code', Status.Paid, Status.Held],
    ['speed', Speed.Express, Speed.Standard],
  ])('converts a placeholder that is compared with %s', async (key, held, other) => {
    const query = db
      .select({ id: orders.id })
      .from(orders)
      .where(eq(orders[key], sql.placeholder('wanted')));
    const find = query.prepare(`by_${key}`);
    expect([await find.execute({ wanted: held }), await find.execute({ wanted: other })]).toEqual([[{ id: 1 }], []]);
    await expect(async () => find.execute({ wanted: Payment.Paid })).rejects.toThrow(`orders.${key}`);
  });

  it("binds a view's scalar for a case in a template that is one comparison, or that names its column", async () => {
    for (const where of [
      sql`${orders.code} = ${Status.Paid}`,
      sql`1 = 1 and ${orders.code} = ${sql.param(Status.Paid, orders.code)}`,
    ]) {
      expect(await db.select({ id: orders.id }).from(orders).where(where)).toEqual([{ id: 1 }]);
    }
  });

  if (isPostgres) {
    it('searches an array, and keeps an empty one', async () => {
      await db.insert(orders).values({ id: 2, history: [] });
      const found = (where: unknown) => db.select({ history: orders.history }).from(orders).where(where);
      expect(await found(orm.arrayContains(orders.history, [Status.Held]))).toStrictEqual([{ history: whole.history }]);
      expect(await found(eq(orders.history, []))).toStrictEqual([{ history: [] }]);
    });
  }
});
