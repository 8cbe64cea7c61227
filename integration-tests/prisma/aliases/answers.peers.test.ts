import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { describeServers } from '../../servers/index.ts';
import { isOldest, SERVERS } from '../clients.ts';
import { type Db, openShop, outcomeOf, type Shop } from './shop.ts';

// The queries hold values, which stand for their cases at run time, so that one query serves a shop and its twin.
type Query = (db: Db) => PromiseLike<unknown>;
const id = { orderBy: { id: 'asc' }, select: { id: true } };
const byId = { orderBy: { id: 'asc' } };
const key = (customerId: number, status = 'shipped') => ({ customerId_status: { customerId, status } });
const named = (...queries: Query[]) =>
  queries.map((query) => [String(query).replace(/\s+/g, ' ').slice(8), query] as const);

const READS = named(
  (db) =>
    db.order.findMany({
      ...id,
      where: { code: { equals: 'air', not: null, startsWith: '' }, AND: { total: { gt: 10 } } },
    }),
  (db) => db.customer.findMany({ ...id, where: { orders: { every: { status: { not: 'shipped' } } } } }),
  (db) =>
    db.customer.findMany({
      ...id,
      where: { orders: { none: { code: 'air' } }, quotas: { some: { status: 'shipped' } } },
    }),
  (db) => db.order.findMany({ ...id, where: { customer: { quotas: { some: { status: 'shipped', amount: 4 } } } } }),
  (db) => db.customer.findMany({ ...byId, select: { orders: { ...id, where: { status: 'shipped' } } } }),
  (db) => db.customer.findMany({ ...byId, select: { _count: { select: { orders: { where: { level: 5 } } } } } }),
  (db) => db.customer.findUnique({ where: { id: 1 } }).orders({ ...id, where: { status: 'shipped' } }),
  (db) => db.order.count({ where: { status: 'shipped' } }),
  (db) => db.order.aggregate({ where: { status: { not: 'shipped' } }, _sum: { total: true } }),
  (db) => db.order.aggregate({ _max: { status: true }, _min: { status: true } }),
  (db) => db.order.aggregate({ where: { id: { in: [1, 4] } }, _max: { status: true, code: true } }),
  (db) => db.order.aggregate({ where: { id: { in: [2, 3] } }, _max: { level: true, code: true } }),

  (db) => db.order.findMany({ ...id, where: { code: { contains: 'a' } } }),
  (db) => db.order.findMany({ ...id, where: { code: { not: { startsWith: 'ai' }, endsWith: 'a' } } }),
  (db) =>
    db.order.findMany({ ...id, where: { OR: [{ code: { endsWith: 'n' } }, { NOT: { code: { contains: 'r' } } }] } }),
  (db) => db.order.findMany({ orderBy: { level: 'desc' }, select: { level: true } }),
  (db) => db.customer.findMany({ ...byId, select: { orders: { orderBy: { level: 'asc' }, select: { level: true } } } }),
  (db) => db.order.groupBy({ by: 'level', orderBy: { level: 'asc' }, _count: true }),

  (db) => db.quota.findUnique({ where: key(1) }),
  (db) => db.quota.findUnique({ where: key(2) }),
  (db) => db.quota.findUnique({ where: key(4) }),
  (db) => db.quota.findUniqueOrThrow({ where: key(4) }),
  (db) => db.quota.findUnique({ where: { ...key(1), amount: 7 } }),
  (db) => db.quota.findUnique({ where: key(3) }).customer({ select: { id: true } }),
  (db) => db.stage.findUnique({ where: { status: 'shipped' } }),
  (db) => db.stage.findUnique({ where: { code: 'air', level: 5 } }),
  (db) => db.stage.findUnique({ where: { id: 2, AND: { status: 'shipped' } } }),
  (db) => db.order.findUnique({ where: { id: 1, status: 'shipped' } }),
  (db) => db.order.findUnique({ where: { id: 1, NOT: { status: 'shipped' } } }),
  (db) => db.quota.findMany({ cursor: key(1), orderBy: { amount: 'asc' }, skip: 1, take: 2 }),
  (db) => db.stage.findMany({ cursor: { code: 'air' }, ...byId }),
  (db) => db.stage.count({ cursor: { level: 5 }, ...byId }),
  (db) => db.customer.findMany({ ...byId, select: { quotas: { cursor: key(1), orderBy: { amount: 'asc' } } } }),

  (db) => db.order.findMany({ ...byId, distinct: 'status' }),
  (db) => db.order.findMany({ ...id, distinct: ['code', 'note'] }),
  (db) => db.order.findMany({ ...byId, distinct: ['level'], omit: { level: true }, take: 2 }),
  (db) => db.order.findMany({ ...id, distinct: ['status'], skip: 1, take: 2 }),
  (db) => db.order.findMany({ ...id, distinct: ['status'], skip: 2 }),
  (db) => db.order.findMany({ ...id, distinct: ['code'], skip: 1, take: -2 }),
  (db) => db.order.findMany({ ...id, distinct: ['code'], take: 0 }),
  (db) => db.order.findMany({ ...id, distinct: ['status'], cursor: { id: 2 }, skip: 1, take: 3 }),
  (db) => db.order.findFirst({ ...id, distinct: ['status'] }),
  (db) => db.customer.findMany({ ...id, distinct: ['rights'] }),
  (db) => db.customer.findMany({ ...byId, select: { orders: { ...id, distinct: ['status'], take: 2 } } }),
  (db) =>
    db.order
      .findUnique({ where: { id: 1 } })
      .customer()
      .orders({ ...id, distinct: ['level'] }),

  (db) => db.order.groupBy({ by: 'status', orderBy: { status: 'asc' }, _count: true }),
  (db) =>
    db.order.groupBy({
      by: ['note', 'status'],
      orderBy: [{ note: 'asc' }, { status: 'asc' }],
      _count: { _all: true, level: true },
      _sum: { total: true, price: true },
      _min: { price: true, note: true },
      _max: { total: true, status: true },
    }),
  (db) =>
    db.order.groupBy({
      by: ['status'],
      where: { status: { not: null } },
      orderBy: { _count: { status: 'desc' } },
      _count: true,
    }),
  (db) => db.order.groupBy({ by: ['code'], orderBy: { _sum: { total: 'desc' } }, _sum: { total: true } }),
  (db) =>
    db.order.groupBy({
      by: ['code', 'note'],
      orderBy: [{ note: 'desc' }, { _sum: { total: 'asc' } }],
      _sum: { total: true },
    }),
  (db) => db.order.groupBy({ by: ['status'], having: { status: 'shipped' }, _count: true }),
  (db) =>
    db.order.groupBy({
      by: ['status'],
      where: { id: { in: [1, 3, 4] } },
      having: { id: { _count: { gt: 1 } } },
      _avg: { total: true },
    }),
);

const WRITES = named(
  (db) => db.order.updateMany({ where: { status: { not: 'shipped' } }, data: { note: 'cancelled' } }),
  (db) => db.order.deleteMany({ where: { status: 'shipped', level: { lt: 3 } } }),
  (db) => db.order.update({ where: { id: 1, status: 'shipped' }, data: { status: 'done' } }),
  (db) => db.order.delete({ where: { id: 1, status: { not: 'shipped' } } }),
  (db) => db.quota.update({ where: key(1), data: { amount: { increment: 10 } } }),
  (db) => db.quota.update({ where: key(5), data: { amount: 0 } }),
  (db) => db.quota.delete({ where: key(3) }),
  (db) =>
    db.stage.upsert({
      where: { code: 'air' },
      update: { id: 9 },
      create: { id: 8, status: 'done', code: 'air', level: 5 },
    }),
  (db) => db.order.update({ where: { id: 1 }, data: { stage: { connect: { status: 'shipped' } } } }),
  (db) =>
    db.order.create({
      data: {
        id: 20,
        stage: { connectOrCreate: { where: { level: 5 }, create: { id: 8, status: 'done', code: 'air', level: 5 } } },
      },
    }),
  (db) =>
    db.order.update({
      where: { id: 1 },
      data: { customer: { update: { where: { rights: [1, 2] }, data: { rights: [] } } } },
    }),
  (db) =>
    db.customer.update({
      where: { id: 1 },
      data: {
        quotas: { update: [{ where: key(1), data: { amount: 9 } }] },
        orders: {
          updateMany: { where: { code: 'air' }, data: { total: 0 } },
          deleteMany: { level: 1, code: { not: 'air' } },
        },
      },
    }),
  (db) =>
    db.customer.update({
      where: { id: 1 },
      data: { quotas: { delete: key(1) }, orders: { disconnect: { id: 1, level: 1 } } },
    }),
  (db) =>
    db.customer.update({
      where: { id: 4 },
      data: { quotas: { connect: [key(3)] }, orders: { set: [{ id: 4, status: 'shipped' }] } },
    }),
);

/** These write the value, which the database has only after the expansion. */
const WRITES_OF_THE_VALUE = named(
  (db) =>
    db.quota.upsert({ where: key(1), update: { amount: 9 }, create: { customerId: 1, status: 'shipped', amount: 0 } }),
  (db) =>
    db.quota.upsert({ where: key(4), update: { amount: 9 }, create: { customerId: 4, status: 'shipped', amount: 0 } }),
  (db) =>
    db.customer.update({
      where: { id: 1 },
      data: { quotas: { upsert: { where: key(1), update: { amount: 9 }, create: { status: 'shipped', amount: 0 } } } },
    }),
  (db) => db.quota.create({ data: { customer: { connect: { id: 1 } }, status: 'shipped', amount: 0 } }),
  (db) => db.quota.create({ data: { customer: { connect: { id: 4 } }, status: 'shipped', amount: 0 } }),
  (db) => db.order.create({ data: { id: 20, stage: { create: { id: 8, status: 'shipped', code: 'air', level: 5 } } } }),
  (db) => db.quota.create({ data: { customerId: 1, status: 'shipped', amount: 0 } }),
  (db) => db.customer.update({ where: { id: 1 }, data: { quotas: { create: { status: 'shipped', amount: 0 } } } }),
  (db) =>
    db.customer.update({
      where: { id: 4 },
      data: { quotas: { createMany: { data: [{ status: 'shipped', amount: 0 }] } } },
    }),
  (db) => db.quota.update({ where: key(1, 'done'), data: { status: { set: 'shipped' } } }),
  (db) => db.quota.updateMany({ where: { customerId: 3 }, data: { status: 'shipped', amount: 8 } }),
  (db) => db.stage.update({ where: { id: 1 }, data: { code: 'air' } }),
  (db) =>
    db.customer.update({
      where: { id: 1 },
      data: { quotas: { updateMany: { where: { amount: 2 }, data: { status: 'shipped' } } } },
    }),
  (db) =>
    db.stage.upsert({ where: { id: 8 }, update: {}, create: { id: 8, status: 'shipped', code: 'air', level: 5 } }),
  (db) => db.quota.createMany({ data: [4, 5].map((customerId) => ({ customerId, status: 'shipped', amount: 0 })) }),
  (db) => db.quota.createMany({ data: [4, 3].map((customerId) => ({ customerId, status: 'shipped', amount: 0 })) }),
);

function filtersOn(values: readonly unknown[], operators: readonly string[] = []): fc.Arbitrary<unknown> {
  const value = fc.constantFrom(...values);
  const orNull = fc.constantFrom(...values, null);
  const list = fc.subarray([...values]);
  const plain = {
    equals: orNull,
    in: list,
    notIn: list,
    ...Object.fromEntries(operators.map((each) => [each, value])),
  };
  const some = (record: Record<string, fc.Arbitrary<unknown>>) =>
    fc
      .subarray(Object.keys(record), { minLength: 1, maxLength: 2 })
      .chain((keys) => fc.record(Object.fromEntries(keys.map((each) => [each, record[each]!]))));
  return fc.oneof(orNull, some({ ...plain, not: fc.oneof(orNull, some(plain)) }));
}

const { where: ORDER_FILTERS } = fc.letrec((tie) => ({
  where: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(
      fc.record({ status: filtersOn(['pending', 'shipped', 'done']) }),
      fc.record({ level: filtersOn([1, 3, 5], ['lt', 'lte', 'gt', 'gte']) }),
      fc.record({ code: filtersOn(['air', 'road', 'sea']), status: fc.constantFrom(undefined, 'shipped') }),
    ),
    fc.record({ NOT: tie('where') }),
    fc.record({ OR: fc.array(tie('where'), { maxLength: 2 }) }),
    fc.record({ AND: fc.array(tie('where'), { maxLength: 2 }), level: fc.constantFrom(undefined, 5) }),
  ),
}));

const everything = (db: Db) =>
  outcomeOf(
    Promise.all([
      db.customer.findMany(byId),
      db.order.findMany(byId),
      db.stage.findMany(byId),
      db.quota.findMany({ orderBy: [{ amount: 'asc' }, { customerId: 'asc' }] }),
    ]),
  );

describeServers(SERVERS, 'Prisma, while rows hold aliases,', (server) => {
  const { dialect } = server;
  const sets: object[] = [
    { rights: [1, 2] },
    { rights: { not: [2] } },
    { rights: { in: [[2], [4]] } },
    { rights: { notIn: [[1, 2], []] } },
    { tags: { equals: ['air', 'sea'] } },
    { tags: { not: ['air', 'road'] } },
    ...(dialect === 'sqlite'
      ? []
      : [{ tags: { array_contains: ['air'] } }, { tags: { array_contains: ['air', 'sea'] } }]),
    ...(dialect === 'postgres'
      ? [
          { history: { has: 'shipped' } },
          { history: { hasSome: ['shipped', 'done'] } },
          { history: { hasEvery: ['shipped', 'pending'] } },
          { history: { equals: ['pending', 'shipped', 'shipped'] } },
          { history: { equals: ['shipped'] } },
          { seen: { equals: ['pending', 'shipped'] } },
          { seen: { hasEvery: ['done', 'shipped'] } },
          { levels: { hasEvery: [1, 5] } },
          { levels: { equals: [1, 3] } },
        ]
      : []),
  ];
  let twin: Shop;
  beforeAll(async () => {
    twin = await openShop(server, 'twin');
  });
  afterAll(() => twin?.close());

  const answers = new Map<Query, unknown>();
  /** The twin is asked once, for all phases and forms. */
  async function expectedOf(query: Query, ask: (shop: Shop) => PromiseLike<unknown>) {
    if (!answers.has(query)) answers.set(query, await ask(twin));
    return answers.get(query);
  }

  // Only a native enum has labels to add and to drop.
  const phases =
    dialect === 'postgres' || dialect === 'mysql' ? (['before', 'between', 'after'] as const) : (['between'] as const);
  describe.each(phases)('answers as after the contraction, in the phase "%s"', (phase) => {
    let shop: Shop;
    beforeAll(async () => {
      shop = await openShop(server, phase);
    });
    afterAll(() => shop?.close());

    const FORMS: Record<string, (db: Db, query: Query) => PromiseLike<unknown>> = {
      alone: (db, query) => query(db),
      'in a callback': (db, query) => db.$transaction(query),
      'in a batch': (db, query) =>
        db.$transaction([db.stage.count(), query(db)]).then(([, result]: unknown[]) => result),
    };

    // A transaction changes how Prisma is called, not its SQL. Only on Postgres does it change how labels are read.
    const isInTransactions = dialect === 'postgres' || (dialect === 'sqlite' && !isOldest);
    const forms = Object.entries(FORMS).slice(
      0,
      !isInTransactions ? 1 : dialect === 'postgres' && phase === 'between' ? 3 : 2,
    );
    /** The phases differ only in the labels of the native enum. */
    const inPhase = (queries: typeof READS) =>
      queries.filter(([source]) => phase === 'between' || /status|key\(/.test(source));

    it.each(inPhase(READS))('%s', async (_, query) => {
      const expected = await expectedOf(query, ({ db }) => outcomeOf(query(db)));
      for (const [form, run] of forms) expect(await outcomeOf(run(shop.db, query)), form).toEqual(expected);
    });

    it.each(sets)('finds sets and lists by %j, and by its negation', async (filter) => {
      const find = (db: Db) =>
        Promise.all([filter, { NOT: filter }].map((where) => db.customer.findMany({ ...id, where })));
      const expected = await find(twin.db);
      expect(expected[0]).not.toEqual([]);
      expect(await find(shop.db)).toEqual(expected);
    });

    it('finds the same rows by any filter', async () => {
      const property = fc.asyncProperty(ORDER_FILTERS, async (where) => {
        expect(await shop.db.order.findMany({ ...id, where })).toEqual(await twin.db.order.findMany({ ...id, where }));
      });
      await fc.assert(property, {
        seed: 10,
        numRuns: phase === 'between' && !isOldest && dialect !== 'mariadb' ? 100 : 20,
      });
    });

    it.each(inPhase([...WRITES, ...(phase === 'before' ? [] : WRITES_OF_THE_VALUE)]))('%s', async (_, query) => {
      const write = async ({ db, reset }: Shop, run = (client: Db, given: Query) => given(client)) => {
        const effects = [await outcomeOf(run(db, query)), await everything(db)];
        await reset();
        return effects;
      };
      const expected = await expectedOf(query, write);
      for (const [form, run] of forms) expect(await write(shop, run), form).toEqual(expected);
    });
  });
});
