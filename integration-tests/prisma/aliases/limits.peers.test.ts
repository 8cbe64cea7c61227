import { BackedEnum } from 'enumkit';
import { StoredAliasError } from 'enumkit/prisma';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { describeServers } from '../../servers/index.ts';
import { adapterFor, generateClient, SERVERS } from '../clients.ts';
import { Code, type Db, fieldsOf, Level, MODELS, openShop, type Shop, Status, wrap } from './shop.ts';

const { Pending, Shipped, Done } = Status;
const key = (customerId: number, status: Status = Shipped) => ({ customerId_status: { customerId, status } });

describeServers(SERVERS, 'Prisma, while rows hold aliases,', (server) => {
  const { dialect } = server;
  let shop: Shop;
  let db: Db;
  beforeAll(async () => {
    shop = await openShop(server, 'between');
    db = shop.db;
  });
  afterAll(() => shop?.close());
  beforeEach(() => shop.reset());

  async function statementsOf(run: () => PromiseLike<unknown>) {
    shop.log.length = 0;
    await run();
    return shop.log.map(({ query, params }) => `${query} ${params}`);
  }

  describe('where no exact answer is possible', () => {
    const moveRows = `UPDATE orders SET status = 'shipped' WHERE status = 'sent';
      UPDATE orders SET code = 'air' WHERE code IN ('plane', 'zeppelin');
      UPDATE orders SET level = CASE level WHEN 9 THEN 1 ELSE 5 END WHERE level IN (9, 2)`;
    const byStatus = { by: ['status'], orderBy: { status: 'asc' } };

    it.each<[string, (db: Db) => Promise<unknown>]>([
      ['groupBy with _avg', (db) => db.order.groupBy({ ...byStatus, _avg: { total: true } })],
      [
        'groupBy with having',
        (db) => db.order.groupBy({ ...byStatus, having: { NOT: { id: { _count: { lt: 4 } } } } }),
      ],
      ['groupBy with take or skip', (db) => db.order.groupBy({ ...byStatus, take: 2 })],
      ['groupBy with take or skip', (db) => db.order.groupBy({ ...byStatus, skip: 1 })],
      ['groupBy with _max of note', (db) => db.order.groupBy({ ...byStatus, _max: { note: true } })],
      ['not selected', (db) => db.order.groupBy({ by: ['status'], orderBy: { _sum: { total: 'asc' } } })],
      ['_max of level', (db) => db.order.aggregate({ _max: { level: true } })],
      ['_min of code', (db) => db.order.groupBy({ by: ['note'], _min: { code: true } })],
      ['_sum of level', (db) => db.order.groupBy({ by: ['note'], having: { level: { _sum: { gt: 3 } } } })],
      ['the operator gt', (db) => db.order.count({ where: { code: { gt: Code.Road } } })],
      ['the operator contains', (db) => db.order.count({ where: { code: { contains: 'AIR' } } })],
      ['an orderBy of level', (db) => db.order.findMany({ orderBy: { level: 'asc' }, take: 2 })],
      ['an orderBy of code', (db) => db.order.findFirst({ orderBy: { code: 'desc' } })],
      ['status before another', (db) => db.order.findMany({ orderBy: [{ status: 'asc' }, { id: 'asc' }] })],
      ['two fields', (db) => db.order.count({ where: { total: { gt: db.order.fields.level } } })],
      ['distinct', (db) => db.order.findFirst({ distinct: ['status'], skip: 1 })],
    ])('refuses %s, and answers once the rows have moved (%#)', async (feature, query) => {
      const error = (await query(db).catch((error) => error)) as StoredAliasError;
      expect(error).toBeInstanceOf(StoredAliasError);
      expect(error.message).toMatch(new RegExp(`${feature}.* rows of Order\\.\\w+ hold an alias.*apply --contract`));
      expect(error.column).toMatch(/^orders\./);
      await shop.database.query(moveRows);
      expect(await query(db)).toBeDefined();
    });

    it('refuses a key that two rows have, each with its own spelling, and changes neither', async () => {
      await shop.database.query(`INSERT INTO quotas VALUES (1, 'shipped', 7)`);
      await expect(db.quota.findUnique({ where: key(1) })).rejects.toThrow(/Several rows have this key.*Quota\.status/);
      await expect(db.quota.delete({ where: key(1) })).rejects.toThrow(StoredAliasError);
      expect(await db.quota.count({ where: { customerId: 1, status: Shipped } })).toBe(2);
    });

    it('refuses an order by the field of a relation', async () => {
      await expect(db.order.findMany({ orderBy: { stage: { level: 'asc' } } })).rejects.toThrow('Stage.level');
    });

    it('refuses to move a row onto a key that another spells otherwise', async () => {
      await expect(db.quota.update({ where: key(2), data: { customerId: 1 } })).rejects.toThrow('the same key');
      const together = db.quota.updateMany({ where: { customerId: { in: [2, 3] } }, data: { customerId: 4 } });
      await expect(together).rejects.toThrow(StoredAliasError);
      expect(await db.quota.updateMany({ where: { customerId: 3 }, data: { customerId: 4 } })).toEqual({ count: 1 });
    });

    if (dialect === 'postgres') {
      it('refuses to compare a list that has too many spellings to name, while a row holds an alias', async () => {
        const count = () => db.customer.count({ where: { history: { equals: Array(40).fill(Shipped) } } });
        await expect(count()).rejects.toThrow(/equality with so many cases/);
        await shop.database.query(`UPDATE customers SET history = array_fill('shipped'::status, ARRAY[40])`);
        expect(await count()).toBe(5);
      });
    }
  });

  describe('an alias that the Prisma enum has no member for', () => {
    const open = async () => {
      const { PrismaClient } = await generateClient(dialect, MODELS);
      return new PrismaClient({ adapter: adapterFor(shop.database) });
    };
    class Later extends BackedEnum('Later', { Pending: 'pending', Done: { value: 'done', aliases: ['closed'] } }) {}

    it('is refused while a row holds it, and passed over before and after', async () => {
      const bare = await open();
      try {
        const later = wrap(bare, { 'Order.status': Later });
        const count = (status: unknown) => later.order.count({ where: { status } });
        expect(await count(Later.Done)).toBe(1);
        if (dialect === 'postgres') await shop.database.query(`ALTER TYPE status ADD VALUE 'closed'`);
        else if (dialect !== 'sqlite') {
          await shop.database.query(
            `ALTER TABLE orders MODIFY status ENUM('pending', 'shipped', 'sent', 'done', 'closed')`,
          );
        }
        expect(await count(Later.Done)).toBe(1);
        await shop.database.query(`UPDATE orders SET status = 'closed' WHERE id = 1`);
        await expect(count({ not: Later.Done })).rejects.toThrow(/alias "closed".* add a member with @map\("closed"\)/);
        await expect(later.$transaction([count(Later.Done)])).rejects.toThrow(StoredAliasError);
        expect(await count(Later.Pending)).toBe(3);
        await shop.database.query(`UPDATE orders SET status = 'done' WHERE id = 1`);
        expect(await count(Later.Done)).toBe(2);
      } finally {
        await bare.$disconnect();
      }
    });
  });

  describe('costs', () => {
    it('sends for a case without aliases just what the bare client sends', async () => {
      const queries =
        (client: Db, [pending, done, mid, road]: unknown[]) =>
        async () => {
          await client.order.findMany({ where: { status: { in: [pending], not: done }, level: mid, code: road } });
          await client.quota.update({ where: key(1, pending as Status), data: { amount: 2 } });
          await client.$transaction([client.stage.findUnique({ where: { code: road } }), client.order.count()]);
          await client.order.groupBy({ by: ['note'], where: { status: done }, take: 1, orderBy: { note: 'asc' } });
        };
      const expected = await statementsOf(queries(shop.bare, ['Pending', 'Done', 3, 'road']));
      expect(await statementsOf(queries(db, [Pending, Done, Level.Mid, Code.Road]))).toEqual(expected);
    });

    it('filters by a case with aliases in one statement, once it has seen the labels', async () => {
      const count = () => db.order.count({ where: { status: Shipped, code: Code.Air, level: { lte: Level.Mid } } });
      await count();
      expect(await statementsOf(count)).toHaveLength(1);
    });

    it('looks concurrent keys up together, and lets Prisma merge them', async () => {
      let found: unknown[] = [];
      const statements = await statementsOf(async () => {
        found = await Promise.all([1, 2, 3, 4].map((customer) => db.quota.findUnique({ where: key(customer) })));
      });
      expect(found).toMatchObject([{ amount: 1 }, { amount: 3 }, { amount: 4 }, null]);
      expect(statements).toHaveLength(dialect === 'postgres' ? 3 : 2);
    });
  });

  it('answers each of several concurrent look-ups by itself', async () => {
    const outcomes = await Promise.allSettled([
      ...[3, 1, 5, 2].map((id) => db.order.findUniqueOrThrow({ where: { id, status: Shipped } })),
      db.quota.findUnique({ where: key('one' as never) }),
      db.quota.findUnique({ where: key(1) }),
    ]);
    const missing = { reason: { code: 'P2025' } };
    expect(outcomes).toMatchObject([
      missing,
      { value: { id: 1 } },
      missing,
      { value: { id: 2 } },
      { reason: { name: 'PrismaClientValidationError' } },
      { value: { amount: 1 } },
    ]);
  });

  it('answers concurrent queries in one transaction', async () => {
    const results = await db.$transaction((tx: Db) =>
      Promise.all([
        tx.stage.count(),
        tx.order.count({ where: { status: Shipped } }),
        tx.quota.findUnique({ where: key(1) }),
        tx.quota.update({ where: key(3), data: { amount: 9 } }),
        tx.stage.findUnique({ where: { code: Code.Air } }),
      ]),
    );
    expect(results).toMatchObject([3, 4, { amount: 1 }, { amount: 9 }, { id: 2 }]);
  });

  it('keeps a field that distinct needs out of rows that a global omit or an extension shapes', async () => {
    const { PrismaClient } = await generateClient(dialect, MODELS);
    const bare = new PrismaClient({ adapter: adapterFor(shop.database), omit: { order: { status: true } } });
    const omitting = wrap(bare, fieldsOf(dialect));
    const rows = await omitting.order.findMany({ distinct: ['status'] }).finally(() => bare.$disconnect());
    expect(rows.map((row: object) => 'status' in row)).toEqual([false, false, false, false]);
    const computing = db.$extends({
      result: { order: { isDone: { needs: { status: true }, compute: (row: Db) => row.status === Done } } },
    });
    const query = { distinct: ['status'], select: { isDone: true }, orderBy: { id: 'asc' } };
    await expect(computing.order.findMany(query)).rejects.toThrow(StoredAliasError);
    expect(await computing.order.findMany({ ...query, where: { id: { in: [1, 4, 5] } } })).toMatchObject([
      { isDone: false },
      { isDone: true },
    ]);
  });

  if (dialect !== 'sqlite') {
    it('skips a duplicate whose key is stored under an alias', async () => {
      const data = Array.from({ length: 250 }, (_, index) => ({ customerId: index + 1, status: Shipped, amount: 0 }));
      expect(await db.quota.createMany({ data, skipDuplicates: true })).toEqual({ count: 247 });
    });
  }

  describe.each(['db', 'bare'] as const)('in a batch that %s opens', (opener) => {
    it('finds each key as the queries before it have left it', async () => {
      const results = await shop[opener].$transaction([
        shop.bare.quota.create({ data: { customerId: 4, status: 'Sent', amount: 1 } }),
        db.quota.update({ where: key(4), data: { amount: 2 } }),
        db.quota.delete({ where: key(1) }),
        db.quota.create({ data: { customerId: 1, status: Shipped, amount: 3 } }),
        db.$executeRaw`UPDATE quotas SET amount = amount + 10`,
        db.quota.findUnique({ where: key(1) }),
      ]);
      expect(results).toMatchObject([
        { status: 'Sent' },
        { amount: 2 },
        { amount: 1 },
        { amount: 3 },
        6,
        { amount: 13 },
      ]);
    });

    it.each<[string, (db: Db) => unknown, object]>([
      ['a query without a key', (db) => db.order.create({ data: { id: 1 } }), { code: 'P2002' }],
      ['a query by key', (db) => db.quota.delete({ where: key(9) }), { code: 'P2025' }],
      [
        'a malformed query',
        (db) => db.quota.update({ where: key(3), data: { nothing: 1 } }),
        { name: 'PrismaClientValidationError' },
      ],
      ['a refusal', (db) => db.order.aggregate({ _max: { level: true } }), { name: 'StoredAliasError' }],
    ])('takes everything back after %s fails', async (_, failing, error) => {
      const batch = [db.quota.delete({ where: key(1) }), failing(db), db.quota.findUnique({ where: key(2) })];
      await expect(shop[opener].$transaction(batch)).rejects.toMatchObject(error);
      expect(await db.quota.count()).toBe(5);
    });
  });

  if (dialect === 'postgres') {
    it('keeps the isolation level of a batch', async () => {
      const batch = [
        db.quota.findUnique({ where: key(1) }),
        db.$queryRaw`SELECT current_setting('transaction_isolation') AS level`,
      ];
      expect(await db.$transaction(batch, { isolationLevel: 'Serializable' })).toMatchObject([
        { amount: 1 },
        [{ level: 'serializable' }],
      ]);
    });
  }
});
