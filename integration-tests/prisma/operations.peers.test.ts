import { BackedEnum, EnumSet, EnumValueError } from 'enumkit';
import { withEnums } from 'enumkit/prisma';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import type * as Generated from '#prisma/postgresql';
import { describeServers, type TestDatabase } from '../servers/index.ts';
import { adapterFor, importClient, isOldest, SERVERS } from './clients.ts';
import { Direction, Grant, InvoiceStatus, OrderStatus, Permission, Priority, Size, Suit, Venue } from './enums.ts';
import { commonFields, postgresFields, RedSuit } from './fields.ts';
import { createTables, emptyTables, movesTable } from './tables.ts';

const { Pending, Paid, Shipped } = OrderStatus;
const { None, Low, High } = Priority;
const { Hearts, Diamonds, Spades } = Suit;
const byId = { orderBy: { id: 'asc' } } as const;
const ids = (rows: { id: number }[]) => rows.map(({ id }) => id).sort();
const failure = (query: Promise<unknown>) =>
  query.then(
    () => expect.unreachable('The query succeeded.'),
    (error) => error,
  );

// Cases are equal only to themselves, so that every `toEqual` below asks for the singleton.
expect.addEqualityTesters([(a, b) => ([a, b].some((each) => each?.ordinal !== undefined) ? a === b : undefined)]);

describeServers(SERVERS, 'Prisma', (server) => {
  const { dialect } = server;
  const isPostgres = dialect === 'postgres';
  const isMysql = dialect === 'mysql' || dialect === 'mariadb';
  const fields = (isPostgres ? postgresFields : commonFields) as typeof postgresFields;
  const wrap = (client: Generated.PrismaClient) => withEnums(client, fields);
  const moves = movesTable(dialect);
  let database: TestDatabase;
  let generated: typeof Generated;
  let bare: Generated.PrismaClient;
  let db: ReturnType<typeof wrap>;
  let statements = 0;

  beforeAll(async () => {
    database = await server.createDatabase();
    await createTables(database);
    generated = await importClient(dialect);
    const log = [{ level: 'query', emit: 'event' } as const];
    bare = new generated.PrismaClient({ adapter: adapterFor(database), log });
    bare.$on('query' as never, () => statements++);
    db = wrap(bare);
  });

  afterAll(async () => {
    await bare?.$disconnect();
    await database?.drop();
  });

  beforeEach(async () => {
    await emptyTables(database);
    await database.query(`INSERT INTO users (id) VALUES (1), (2);
      INSERT INTO orders (id, status, priority, suit_code, ${isPostgres ? '"userId"' : 'userId'})
      VALUES (1, 'pending', 0, 'H', 1), (2, 'paid', 1, 'S', 1), (3, 'paid', 5, NULL, 2)`);
  });

  it('runs on the client of the version under test', () => {
    expect(generated.Prisma.prismaVersion.client === '7.0.1').toBe(isOldest);
  });

  describe('values', () => {
    it('gives back the same case from a Prisma enum, an Int and a String, and stores its value', async () => {
      const data = { id: 9, status: Paid, priority: High, suit: Diamonds };
      expect(await db.order.create({ data })).toMatchObject(data);
      expect((await db.order.findUniqueOrThrow({ where: { id: 9 } })).status.isOpen()).toBe(true);
      expect(await database.query('SELECT status, priority, suit_code FROM orders WHERE id = 9')).toEqual([
        { status: 'paid', priority: 5, suit_code: 'D' },
      ]);
    });

    it('reads defaults as cases, and keeps null', async () => {
      const order = await db.order.create({ data: { id: 9, suit: null } });
      expect(order).toMatchObject({ status: Pending, priority: Low, suit: null, venue: null });
    });

    it.each(Venue.cases())('stores the mapped member of $name under its label', async (venue) => {
      expect((await db.order.update({ where: { id: 1 }, data: { venue } })).venue).toBe(venue);
      expect(await database.query('SELECT venue FROM orders WHERE id = 1')).toEqual([{ venue: venue.value }]);
      expect(ids(await db.order.findMany({ where: { venue } }))).toEqual([1]);
    });

    it('stores an integer in a Prisma enum as its label, never as a position', async () => {
      expect((await db.order.update({ where: { id: 1 }, data: { size: Size.Large } })).size).toBe(Size.Large);
      expect(await database.query('SELECT size FROM orders WHERE id = 1')).toEqual([{ size: '1' }]);
      expect(ids(await db.order.findMany({ where: { size: Size.Large } }))).toEqual([1]);
    });

    it('stores views under their own scalars, in a second schema on Postgres', async () => {
      const data = { id: 1, direction: Direction.Down, legacy: Spades, red: RedSuit.Diamonds };
      expect(await db.move.create({ data })).toMatchObject(data);
      expect(await database.query(`SELECT direction, legacy, red FROM ${moves}`)).toEqual([
        { direction: 'Down', legacy: 3, red: 'D' },
      ]);
    });

    it('reads a database view', async () => {
      expect(await db.orderSummary.findMany({ where: { status: Pending } })).toEqual([{ id: 1, status: Pending }]);
    });

    it("leaves the caller's arguments, and the bare client, as they were", async () => {
      const where = Object.freeze({ status: Object.freeze({ in: Object.freeze([Paid]) }) });
      expect(await db.order.count(Object.freeze({ where }))).toBe(2);
      expect(await bare.order.findFirst(byId)).toMatchObject({ status: 'Pending', priority: 0, suit: 'H' });
    });

    it('takes an instance of a class as data', async () => {
      class CreateOrder {
        id = 9;
        status = Shipped;
      }
      expect((await db.order.create({ data: new CreateOrder() })).status).toBe(Shipped);
    });

    it('takes a case whose property is cyclic', async () => {
      const cycle: { self?: unknown } = {};
      cycle.self = cycle;
      class Knot extends BackedEnum('Knot', { Tied: { value: 'H', cycle } }) {}
      const knots = withEnums(bare, { 'Order.suit': Knot });
      expect((await knots.order.findFirst({ where: { suit: Knot.Tied } }))?.suit).toBe(Knot.Tied);
      const copying = knots.$extends({ query: { $allOperations: ({ args, query }) => query(args) } });
      await expect(copying.order.findFirst({ where: { suit: Knot.Tied } })).rejects.toThrow(RangeError);
    });

    it('lets Prisma.skip and undefined mean no value', async () => {
      const nothing = (Reflect.get(generated.Prisma, 'skip') ?? undefined) as undefined;
      expect(nothing === undefined).toBe(dialect !== 'sqlite');
      const data = { status: nothing, priority: High, suit: nothing, user: nothing };
      const order = await db.order.update({ where: { id: 1, status: { not: nothing } }, data });
      expect(order).toMatchObject({ status: Pending, priority: High, suit: Hearts });
    });
  });

  describe('bad values', () => {
    it.each([
      ["another enum's case with an equal value", InvoiceStatus.Paid],
      ['a copy of a case', { ...Paid }],
      ['an alias', 'sent'],
      ["an alias's member", 'Sent'],
      ['a member that no case has', 'Lost'],
      ['a number', 1],
      [
        'an object that Prisma would turn into a member',
        new (class {
          toJSON = () => 'Lost';
        })(),
      ],
      ['a list', [Paid]],
    ])('refuses %s before any SQL', async (_, bad) => {
      const status = bad as never;
      const before = statements;
      for (const query of [
        db.order.create({ data: { id: 9, status } }),
        db.order.updateMany({ data: { status: { set: status } } }),
        db.user.findMany({ where: { orders: { some: { status: { notIn: [Paid, status] } } } } }),
      ]) {
        expect(await failure(query)).toMatchObject({
          name: 'EnumValueError',
          column: expect.stringMatching(/orders.status$/),
        });
      }
      expect(statements).toBe(before);
      await db.order.count();
      expect(statements).toBeGreaterThan(before);
    });

    it('refuses a case outside the view', async () => {
      await expect(db.move.create({ data: { id: 1, red: Spades as never } })).rejects.toThrow(EnumValueError);
    });

    it.each(['increment', 'decrement', 'multiply', 'divide'])('refuses to %s a case or a mask', async (operator) => {
      const change = { [operator]: 1 } as never;
      await expect(db.order.updateMany({ data: { priority: change } })).rejects.toThrow(
        `Order.priority holds a case, so it cannot take "${operator}"`,
      );
      await expect(db.user.updateMany({ data: { permissions: change } })).rejects.toThrow('holds an EnumSet');
    });

    it('names a misspelt operator', async () => {
      const where = { status: { inn: ['Paid'] } as never };
      await expect(db.order.findMany({ where })).rejects.toThrow(/Unknown argument `inn`/);
    });

    it("passes Prisma's own errors on", async () => {
      await expect(db.order.create({ data: { id: 1, status: Paid } })).rejects.toMatchObject({ code: 'P2002' });
    });
  });

  describe('stored values that are no current value', () => {
    const column = (name: string) => (isPostgres ? `public.${name}` : name);

    it('reads an alias as its case, and finds it by that case', async () => {
      await database.query(`UPDATE orders SET status = 'sent', priority = 4, suit_code = 'hearts' WHERE id = 3;
        INSERT INTO ${moves} (id, legacy) VALUES (1, 9)`);
      const order = await db.order.findUnique({ where: { id: 3 } });
      expect(order).toMatchObject({ status: Shipped, priority: High, suit: Hearts });
      expect((await db.move.findFirst())?.legacy).toBe(Diamonds);
      expect(await db.order.count({ where: { status: Shipped } })).toBe(1);
    });

    it.each([
      ['status', 'lost'],
      ['priority', 7],
      ['suit_code', 'X'],
      ['suit_code', ''],
    ])('names the column %s when it holds %j', async (name, received) => {
      await database.query(`UPDATE orders SET ${name} = '${received}' WHERE id = 2`);
      const error = await failure(db.user.findMany({ include: { orders: true } }));
      expect(error).toBeInstanceOf(EnumValueError);
      expect(error).toMatchObject({ received, column: column(`orders.${name}`) });
    });

    it('fails a write that returns an unknown value only after it is done, unless a transaction holds it', async () => {
      await database.query(`UPDATE orders SET suit_code = 'X'`);
      const ship = { where: { id: 1 }, data: { status: Shipped } };
      await expect(db.$transaction((tx) => tx.order.update(ship))).rejects.toThrow(EnumValueError);
      expect(await db.order.count({ where: { status: Shipped } })).toBe(0);
      await expect(db.order.update(ship)).rejects.toThrow(EnumValueError);
      expect(await db.order.count({ where: { status: Shipped } })).toBe(1);
    });

    it('gives the fallback, and writing that back is an ordinary write', async () => {
      await database.query(`INSERT INTO ${moves} (id, lenient, status) VALUES (1, 'X', 'lost')`);
      const { lenient, status } = await db.move.findFirstOrThrow();
      expect([lenient, status]).toEqual([Spades, Pending]);
      await db.move.updateMany({ data: { lenient } });
      expect(await database.query(`SELECT lenient, status FROM ${moves}`)).toEqual([{ lenient: 'S', status: 'lost' }]);
    });

    it('tells onUnknown the stored label and the column', async () => {
      await database.query(`UPDATE orders SET status = 'lost' WHERE id = 1`);
      const seen: unknown[] = [];
      const onUnknown = (...args: unknown[]) => {
        seen.push(args);
        return Shipped;
      };
      const lenient = withEnums(bare, { 'Order.status': { enum: OrderStatus, onUnknown } });
      expect((await lenient.order.findFirst(byId))?.status).toBe(Shipped);
      expect(seen).toEqual([['lost', column('orders.status')]]);
    });

    it('names the column of a label that the Prisma enum lacks, though no fallback can apply', async () => {
      await database.query(
        `UPDATE orders SET status = 'unlisted'; INSERT INTO ${moves} (id, status) VALUES (1, 'unlisted')`,
      );
      const error = await failure(db.user.findUnique({ where: { id: 1 } }).orders({ select: { status: true } }));
      expect(error.message).toMatch(/^"unlisted" is not a valid .*orders\.status.* members of the Prisma enum/);
      expect(error.cause.message).toContain('not found in enum');
      expect(await failure(db.move.findMany())).toMatchObject({ name: 'EnumValueError', column: `${moves}.status` });
    });

    it("names every column that may hold such a label, and keeps Prisma's error for an unlisted field", async () => {
      await database.query(`UPDATE orders SET status = 'unlisted'`);
      const error = await failure(db.user.findMany({ select: { orders: true, quotas: true } }));
      expect(error.column).toBe(`${column('orders.status')} or ${column('quotas.status')}`);
      expect(await failure(withEnums(bare, {}).order.findMany())).not.toBeInstanceOf(EnumValueError);
    });

    if (isMysql) {
      it('names the column when an ENUM holds the empty string of position 0', async () => {
        await database.query(`UPDATE IGNORE orders SET status = 'nonsense' WHERE id = 1`);
        expect(await failure(db.order.findMany())).toMatchObject({ received: '', column: 'orders.status' });
      });
    }
  });

  describe('filters', () => {
    type Where = Generated.Prisma.Args<typeof db.order, 'findMany'>['where'];

    it.each<[Where, number[]]>([
      [{ status: Paid }, [2, 3]],
      [{ status: { equals: Pending } }, [1]],
      [{ status: { in: [Pending, Shipped] } }, [1]],
      [{ status: { notIn: [Pending] } }, [2, 3]],
      [{ status: { not: { in: [Pending] } } }, [2, 3]],
      [{ priority: None }, [1]],
      [{ priority: { gt: None, lte: Low } }, [2]],
      [{ priority: { gte: Low, lt: High } }, [2]],
      [{ suit: null }, [3]],
      [{ suit: { not: null, startsWith: 'H' } }, [1]],
      [{ OR: [{ suit: Hearts }, { AND: [{ status: Paid }], NOT: { priority: Low } }] }, [1, 3]],
      [{ user: { orders: { some: { status: Pending } } } }, [1, 2]],
      [{ user: { is: { orders: { every: { status: Paid } } } } }, [3]],
      [{ user: { isNot: { orders: { none: { suit: Spades } } } } }, [1, 2]],
    ])('finds by %j', async (where, expected) => {
      expect(ids(await db.order.findMany({ where: { ...where } }))).toEqual(expected);
    });

    it("lets Prisma merge the look-ups of the bare and the wrapped client, and keeps each one's rows apart", async () => {
      const lookUp = { where: { id: 1 }, select: { id: true, orders: { ...byId, select: { status: true } } } } as const;
      const before = statements;
      await bare.user.findUnique(lookUp);
      const forOne = statements - before;
      const users = await Promise.all([
        db.user.findUnique(lookUp),
        bare.user.findUnique(lookUp),
        db.user.findUnique(lookUp),
      ]);
      expect(users.map((user) => user?.orders[0]?.status)).toEqual([Pending, 'Pending', Pending]);
      expect(statements - before).toBe(2 * forOne);
    });

    it('fails only the merged look-up whose row has an unknown value', async () => {
      await database.query('UPDATE orders SET priority = 7 WHERE id = 2');
      const outcomes = await Promise.allSettled([1, 2].map((id) => db.order.findUnique({ where: { id } })));
      expect(outcomes).toMatchObject([
        { value: { priority: None } },
        { reason: { column: expect.stringContaining('priority') } },
      ]);
    });

    it('compares a field with another', async () => {
      expect(ids(await db.order.findMany({ where: { priority: { gt: db.order.fields.id } } }))).toEqual([3]);
    });

    it('finds by compound keys, as a cursor too, and when Prisma batches the look-ups', async () => {
      const quotas = [
        { userId: 1, status: Pending, priority: Low },
        { userId: 1, status: Paid, priority: High },
      ];
      await db.quota.createMany({ data: quotas });
      const key = (status: OrderStatus) => ({ userId_status: { userId: 1, status } });
      expect(await db.quota.findUnique({ where: { slot: { userId: 1, priority: High } } })).toEqual(quotas[1]);
      expect(await db.quota.findMany({ cursor: key(Paid), orderBy: { priority: 'asc' } })).toEqual([quotas[1]]);
      const batch = [Paid, Pending, Paid, Shipped].map((status) => db.quota.findUnique({ where: key(status) }));
      expect(await Promise.all(batch)).toEqual([quotas[1], quotas[0], quotas[1], null]);
    });
  });

  describe('writes', () => {
    it('updates, upserts and deletes', async () => {
      const upsert = { where: { id: 9 }, create: { id: 9, status: Paid }, update: { status: { set: Shipped } } };
      expect((await db.order.upsert(upsert)).status).toBe(Paid);
      expect((await db.order.upsert(upsert)).status).toBe(Shipped);
      expect(await db.order.updateMany({ where: { status: Paid }, data: { suit: Diamonds } })).toEqual({ count: 2 });
      expect((await db.order.delete({ where: { id: 9, status: Shipped } })).status).toBe(Shipped);
      expect(await db.order.deleteMany({ where: { suit: Diamonds } })).toEqual({ count: 2 });
    });

    if (!isMysql) {
      it('gives cases from createManyAndReturn and updateManyAndReturn', async () => {
        const select = { status: true } as const;
        expect(await db.order.createManyAndReturn({ data: [{ id: 9, status: Shipped }], select })).toEqual([
          { status: Shipped },
        ]);
        const update = { where: { status: Shipped }, data: { status: Paid }, select };
        expect(await db.order.updateManyAndReturn(update)).toEqual([{ status: Paid }]);
      });
    }

    it('creates through relations', async () => {
      const user = await db.user.create({
        data: {
          id: 9,
          orders: {
            create: [{ id: 10, status: Paid, note: { create: { suit: Spades } } }],
            createMany: { data: [{ id: 11, status: Shipped }] },
            connectOrCreate: { where: { id: 12, status: Paid }, create: { id: 12, priority: High } },
            connect: { id: 1, status: Pending },
          },
        },
        include: { orders: { ...byId, include: { note: true } } },
      });
      expect(user.orders).toMatchObject([
        { id: 1, status: Pending, note: null },
        { status: Paid, note: { suit: Spades } },
        { status: Shipped },
        { priority: High },
      ]);
    });

    it('changes through a list relation', async () => {
      type Change = NonNullable<Generated.Prisma.Args<typeof db.user, 'update'>['data']['orders']>;
      const change = async (orders: Change) => {
        await db.user.update({ where: { id: 1 }, data: { orders } as never });
        return (await db.order.findMany({ where: { userId: 1 }, ...byId })).map(({ status }) => status);
      };
      expect(await change({ update: [{ where: { id: 1, status: Pending }, data: { status: Shipped } }] })).toEqual([
        Shipped,
        Paid,
      ]);
      expect(await change({ updateMany: { where: { status: Paid }, data: { status: Pending } } })).toEqual([
        Shipped,
        Pending,
      ]);
      const upsert = { where: { id: 9 }, create: { id: 9, status: Paid }, update: { status: Shipped } };
      expect(await change({ upsert })).toEqual([Shipped, Pending, Paid]);
      expect(await change({ upsert })).toEqual([Shipped, Pending, Shipped]);
      expect(await change({ disconnect: { id: 2, status: Pending } })).toEqual([Shipped, Shipped]);
      expect(await change({ delete: { id: 9, status: Shipped } })).toEqual([Shipped]);
      expect(await change({ set: [{ id: 3, status: Paid }] })).toEqual([Paid]);
      expect(await change({ deleteMany: { status: Paid } })).toEqual([]);
    });

    it('changes through a single relation, with or without the envelope', async () => {
      await db.note.create({ data: { orderId: 1 } });
      const target = { where: { orderId: 1 }, include: { order: true } } as const;
      const plain = await db.note.update({ ...target, data: { order: { update: { status: Paid } } } });
      expect(plain.order.status).toBe(Paid);
      const update = { where: { status: Paid }, data: { status: Shipped } };
      expect((await db.note.update({ ...target, data: { order: { update } } })).order.status).toBe(Shipped);
    });
  });

  describe('fields named like operators', () => {
    beforeEach(() => db.profile.create({ data: { userId: 1, data: Paid, create: Hearts, some: Spades, count: High } }));

    it('writes and filters them', async () => {
      const target = { where: { id: 1 }, select: { profile: true } } as const;
      const bareUpdate = await db.user.update({ ...target, data: { profile: { update: { data: Shipped } } } });
      expect(bareUpdate.profile?.data).toBe(Shipped);
      const withSet = await db.user.update({ ...target, data: { profile: { update: { data: { set: Paid } } } } });
      expect(withSet.profile?.data).toBe(Paid);
      const update = { data: { data: Pending, create: { set: Diamonds } } };
      const { profile } = await db.user.update({ ...target, data: { profile: { update } } });
      expect(profile).toMatchObject({ data: Pending, create: Diamonds });
      expect(ids(await db.user.findMany({ where: { profile: { some: Spades, data: Pending } } }))).toEqual([1]);
    });

    it('keeps a count a number', async () => {
      expect(await db.profile.updateMany({ data: { count: Low } })).toEqual({ count: 1 });
      expect(await db.profile.createMany({ data: [{ userId: 2, count: None }] })).toEqual({ count: 1 });
      expect(await db.profile.deleteMany({ where: { count: None } })).toEqual({ count: 1 });
    });

    it('does not look into a Json field, nor at an unlisted field with a listed name', async () => {
      const data = { suit: 'nonsense', where: { status: 1 } };
      await db.note.create({ data: { orderId: 1, status: 'free text' } });
      const { note } = await db.order.update({
        where: { id: 1 },
        data: { note: { update: { data: { data } } } },
        select: { note: true },
      });
      expect(note).toEqual({ orderId: 1, status: 'free text', data, suit: null });
      await db.order.update({ where: { id: 1 }, data: { note: { update: { data: { any: 'thing' }, suit: Hearts } } } });
      expect(await db.note.findFirst()).toMatchObject({ data: { any: 'thing' }, suit: Hearts });
    });
  });

  describe('results', () => {
    it('follows select, include and omit, with their own filters', async () => {
      const user = await db.user.findFirst({
        ...byId,
        select: {
          orders: {
            where: { status: Paid },
            select: { suit: true, user: { select: { orders: { ...byId, omit: { suit: true } } } } },
          },
          _count: { select: { orders: { where: { status: Pending } } } },
        },
      });
      expect(user).toMatchObject({
        orders: [{ suit: Spades, user: { orders: [{ status: Pending }, { status: Paid }] } }],
        _count: { orders: 1 },
      });
      expect(user?.orders[0]).not.toHaveProperty('status');
      expect(user?.orders[0]?.user?.orders[0]).not.toHaveProperty('suit');
    });

    it('respects a global omit', async () => {
      const client = new generated.PrismaClient({ adapter: adapterFor(database), omit: { order: { status: true } } });
      const omitting = withEnums(client, { 'Order.status': OrderStatus });
      try {
        expect(await omitting.order.findFirst()).not.toHaveProperty('status');
        expect((await omitting.order.findFirst({ ...byId, omit: { status: false } }))?.status).toBe(Pending);
      } finally {
        await omitting.$disconnect();
      }
    });

    it('gives the rows of the last relation of a fluent call', async () => {
      await db.note.create({ data: { orderId: 1, status: 'free text', suit: Hearts } });
      const first = () => db.order.findUnique({ where: { id: 1, status: Pending } });
      expect(await first().note()).toMatchObject({ status: 'free text', suit: Hearts });
      expect(
        await first()
          .user()
          .orders({ where: { status: Paid } }),
      ).toMatchObject([{ id: 2, status: Paid }]);
      expect(await first().user().profile()).toBeNull();
      expect(
        await db.order
          .findUnique({ where: { id: 99 } })
          .user()
          .orders(),
      ).toBeNull();
    });

    it('gives cases for groups, _min and _max, and numbers for counts and sums', async () => {
      const groups = await db.order.groupBy({
        by: ['status'],
        where: { priority: { gte: None } },
        having: {
          status: { not: Shipped, _count: { gt: 1 } },
          priority: { _max: { equals: High }, _sum: { gt: 2 }, _avg: { lt: 3.5 } },
        },
        _count: { status: true },
        _min: { priority: true },
        _max: { suit: true },
      });
      expect(groups).toEqual([
        { status: Paid, _count: { status: 2 }, _min: { priority: Low }, _max: { suit: Spades } },
      ]);
      const sums = { _sum: { priority: true }, _avg: { priority: true } } as object;
      expect(
        await db.order.aggregate({
          ...sums,
          _count: true,
          _max: { status: true, venue: true },
          where: { status: Paid },
        }),
      ).toEqual({
        _count: 2,
        _sum: { priority: 6 },
        _avg: { priority: 3 },
        _max: { status: Paid, venue: null },
      });
      expect(await db.order.count({ select: { _all: true, suit: true, priority: true } })).toEqual({
        _all: 3,
        suit: 2,
        priority: 3,
      });
    });

    it('gives plain rows, with distinct too', async () => {
      const rows = await db.order.findMany({ distinct: ['status'], select: { status: true }, ...byId });
      expect(rows).toStrictEqual([{ status: Pending }, { status: Paid }]);
      expect(JSON.stringify(rows)).toBe('[{"status":"pending"},{"status":"paid"}]');
    });
  });

  describe('sets', () => {
    const readWrite = EnumSet.of(Permission, [Permission.Write, Permission.Read]);
    const red = EnumSet.of(Suit, [Diamonds, Hearts]);

    it('keeps a set as a bitmask in an Int or a BigInt', async () => {
      const grants = EnumSet.all(Grant);
      const user = await db.user.update({
        where: { id: 1 },
        data: { permissions: readWrite, grants: { set: grants } },
      });
      expect(user.permissions.equals(readWrite) && user.grants?.equals(grants)).toBe(true);
      expect(await bare.user.findFirst(byId)).toMatchObject({ permissions: 3, grants: 2n ** 52n + 1n });
      expect(ids(await db.user.findMany({ where: { permissions: readWrite, grants } }))).toEqual([1]);
      expect(ids(await db.user.findMany({ where: { permissions: { in: [EnumSet.none(Permission)] } } }))).toEqual([2]);
    });

    it('names the column of an unknown bit', async () => {
      await database.query('UPDATE users SET permissions = 9');
      await expect(db.user.findMany()).rejects.toThrow(/^8 is not a valid .*users\.permissions/);
    });

    it('keeps a set in a Json field', async () => {
      expect((await db.user.update({ where: { id: 1 }, data: { suits: red } })).suits).toEqual(red);
      expect((await bare.user.findFirst(byId))?.suits).toEqual(['H', 'D']);
      expect(ids(await db.user.findMany({ where: { suits: { equals: red } } }))).toEqual([1]);
      const containing = db.user.findMany({ where: { suits: { array_contains: red.without(Hearts) } } });
      if (dialect === 'sqlite') await expect(containing).rejects.toThrow('array_contains');
      else expect(ids(await containing)).toEqual([1]);
      const { DbNull } = generated.Prisma;
      expect((await db.user.update({ where: { id: 1 }, data: { suits: DbNull } })).suits).toBeNull();
      expect(await db.user.count({ where: { suits: { equals: DbNull } } })).toBe(2);
    });

    it("refuses another enum's set, even an empty one, and any other document", async () => {
      const write = (data: object) => db.user.updateMany({ data });
      await expect(write({ permissions: EnumSet.none(Grant) })).rejects.toThrow('a set of Permission, not of Grant');
      await expect(write({ suits: { set: red } })).rejects.toThrow('holds an EnumSet');
      await expect(write({ suits: ['X'] })).rejects.toThrow(EnumValueError);
    });

    if (isPostgres) {
      it('keeps a set in a list', async () => {
        const venues = EnumSet.of(Venue, [Venue.OnHold, Venue.Cafe]);
        const ranks = EnumSet.of(Priority, [High, None]);
        expect(await db.user.update({ where: { id: 1 }, data: { venues, ranks: { set: ranks } } })).toMatchObject({
          venues,
          ranks,
        });
        expect(await database.query('SELECT venues::text, ranks FROM users WHERE id = 1')).toEqual([
          { venues: '{café,"on hold"}', ranks: ['0', '5'] },
        ]);
        for (const filter of [
          { equals: venues },
          { has: Venue.Cafe },
          { hasEvery: venues },
          { hasSome: [Venue.Bar, Venue.OnHold] },
        ]) {
          expect(ids(await db.user.findMany({ where: { venues: filter, ranks: { has: High } } }))).toEqual([1]);
        }
        expect((await db.user.findUnique({ where: { id: 2 } }))?.venues.size).toBe(0);
        await expect(db.user.updateMany({ data: { venues: { push: Venue.Bar } as never } })).rejects.toThrow(
          'cannot take "push"',
        );
      });
    }
  });

  if (isPostgres) {
    it('keeps the order and the repeats of a list', async () => {
      await db.user.create({ data: { id: 9, history: [Paid, Pending], levels: { set: [High, High] } } });
      const user = await db.user.update({
        where: { id: 9 },
        data: { history: { push: Paid }, levels: { push: [None] } },
      });
      expect(user).toMatchObject({ history: [Paid, Pending, Paid], levels: [High, High, None] });
      for (const history of [
        { has: Paid },
        { hasSome: [Shipped, Paid] },
        { equals: user.history },
        { isEmpty: false },
      ]) {
        expect(ids(await db.user.findMany({ where: { history } }))).toEqual([9]);
      }
      await expect(db.user.updateMany({ data: { history: [InvoiceStatus.Paid as never] } })).rejects.toThrow(
        EnumValueError,
      );
    });
  }

  describe('transactions', () => {
    it('converts in a batch', async () => {
      const [updated, found] = await db.$transaction([
        db.order.update({ where: { id: 1 }, data: { status: Shipped } }),
        db.order.findMany({ where: { status: Shipped } }),
      ]);
      expect([updated.status, found[0]?.status]).toEqual([Shipped, Shipped]);
    });

    it('runs nothing of a batch with a bad value, and rolls back one that fails', async () => {
      const ship = () => db.order.updateMany({ data: { status: Shipped } });
      const bad = db.order.create({ data: { id: 9, status: InvoiceStatus.Paid as never } });
      await expect(db.$transaction([ship(), bad])).rejects.toThrow(EnumValueError);
      await expect(db.$transaction([ship(), db.order.create({ data: { id: 1 } })])).rejects.toMatchObject({
        code: 'P2002',
      });
      expect(await db.order.count({ where: { status: Shipped } })).toBe(0);
    });

    it('runs the queries of the bare and the wrapped client in one batch, in order', async () => {
      const first = { where: { id: 1 }, select: { status: true } } as const;
      const batch = () => [
        db.order.update({ ...first, data: { status: Shipped } }),
        bare.order.findUnique(first),
        bare.order.update({ ...first, data: { status: 'Pending' } }),
        db.order.findUnique(first),
      ];
      const expected = [Shipped, 'Shipped', 'Pending', Pending].map((status) => ({ status }));
      expect(await db.$transaction(batch())).toEqual(expected);
      expect(await bare.$transaction(batch())).toEqual(expected);
    });

    // Older versions of Prisma have no nested transactions.
    if (!isOldest) {
      it('converts in a nested transaction, which rolls back alone', async () => {
        const set = (status: OrderStatus) => ({ where: { id: 1 }, data: { status } });
        const seen = await db.$transaction(async (outer) => {
          await outer.order.update(set(Paid));
          const nested = outer.$transaction(async (inner) =>
            Promise.reject((await inner.order.update(set(Shipped))).status),
          );
          return [await failure(nested), (await outer.order.findFirst(byId))?.status];
        });
        expect(seen).toEqual([Shipped, Paid]);
      });
    }

    it('converts in a callback, which rolls back as usual', async () => {
      const attempt = db.$transaction(async (tx) => {
        await tx.order.updateMany({ data: { status: Shipped } });
        throw (await tx.order.findFirstOrThrow({ where: { status: Shipped } })).status;
      });
      expect(await failure(attempt)).toBe(Shipped);
      expect(await db.order.count({ where: { status: Shipped } })).toBe(0);
    });
  });

  describe.each(['alone', 'under a query extension'])('where no field is named, %s', (place) => {
    function client(chosen: object = { ...fields, 'Move.legacy': Priority }) {
      const wrapped = withEnums(bare, chosen as typeof fields);
      if (place === 'alone') return wrapped;
      return wrapped.$extends({ query: { $allOperations: ({ args, query }) => query(args) } }) as never;
    }

    it('binds cases as raw parameters, and gives the stored scalars back', async () => {
      const { sql, join } = generated.Prisma;
      const raw = client();
      await raw.$executeRaw`UPDATE orders SET suit_code = ${Diamonds} WHERE priority = ${High}`;
      const expected = [{ status: 'paid', suit_code: 'D' }];
      const built = sql`SELECT status, suit_code FROM orders WHERE suit_code IN (${join([Diamonds])})`;
      expect(await raw.$queryRaw(built)).toEqual(expected);
      const [first, second] = isPostgres ? ['$1', '$2'] : ['?', '?'];
      const text = `SELECT status, suit_code FROM orders WHERE status = ${first} AND priority = ${second}`;
      expect(await raw.$queryRawUnsafe(text, Paid, High)).toEqual(expected);
    });

    it('binds a raw parameter as the listed field stores it', async () => {
      const raw = client();
      const share = EnumSet.of(Permission, [Permission.Share]);
      await raw.$executeRaw`UPDATE orders SET size = ${Size.Large}`;
      await raw.$executeRaw`UPDATE users SET permissions = ${share}, suits = ${EnumSet.all(Suit)}`;
      await raw.$executeRaw`INSERT INTO ${generated.Prisma.raw(moves)} (id, direction) VALUES (1, ${Direction.Up})`;
      expect((await db.order.findFirst())?.size).toBe(Size.Large);
      expect(await bare.user.findFirst()).toMatchObject({ permissions: 4, suits: ['H', 'D', 'S'] });
      expect((await db.move.findFirst())?.direction).toBe(Direction.Up);
    });

    it('refuses a raw parameter that two fields store differently', async () => {
      await expect(client(fields).$queryRaw`SELECT ${Hearts}`).rejects.toThrow(/Cannot bind Suit.Hearts: .*legacy/);
    });

    if (isPostgres) {
      it('binds a list of cases as a raw array', async () => {
        expect(await client().$queryRaw`SELECT id FROM orders WHERE suit_code = ANY(${[Hearts]})`).toEqual([{ id: 1 }]);
      });
    }

    it('stores cases and sets in a Json field as their values, and look-alike data as it is', async () => {
      const meta = { was: [Paid, InvoiceStatus.Pending], suits: EnumSet.all(Suit), copy: { ...Paid } };
      expect((await client().order.update({ where: { id: 1 }, data: { meta } as never })).meta).toEqual({
        was: ['paid', 'pending'],
        suits: ['H', 'D', 'S'],
        copy: { enumName: 'OrderStatus', name: 'Paid', value: 'paid' },
      });
    });
  });

  describe('other extensions', () => {
    it('shows a later query extension the cases themselves, both ways', async () => {
      const seen: unknown[] = [];
      const extended = db.$extends({
        query: {
          order: {
            async findMany({ args, query }) {
              seen.push(args.where?.suit);
              const rows = await query({ ...args, where: { ...args.where, status: Paid } });
              seen.push(rows[0]?.status);
              return rows;
            },
          },
        },
      });
      expect(await extended.order.findMany({ where: { suit: Spades } })).toMatchObject([{ id: 2, status: Paid }]);
      expect(seen).toEqual([Spades, Paid]);
    });

    it("takes the members and scalars that an earlier query extension adds, beside the caller's cases", async () => {
      const { OrderStatus: Members } = generated;
      const earlier = bare.$extends({
        query: {
          order: {
            findMany: ({ args, query }) =>
              query({ ...args, where: { ...args.where, status: { in: ['Paid', Members.Shipped] }, priority: 1 } }),
          },
        },
      });
      const extended = withEnums(earlier, {
        'Order.status': OrderStatus,
        'Order.priority': Priority,
        'Order.suit': Suit,
      });
      expect(await extended.order.findMany({ where: { suit: Spades } })).toMatchObject([{ id: 2, status: Paid }]);
    });

    it('gives cases to a later result extension, even from a field that was not selected', async () => {
      const extended = db.$extends({
        result: { order: { open: { needs: { status: true }, compute: (order) => order.status.isOpen() } } },
      });
      const order = await extended.order.findFirst({ ...byId, select: { open: true, suit: true } });
      expect({ ...order }).toMatchObject({ open: true, suit: Hearts });
    });

    it('keeps earlier and later model and client extensions, in transactions too', async () => {
      const earlier = bare.$extends({ client: { $early: () => 'early' }, model: { order: { one: () => 1 } } });
      const extended = withEnums(earlier, { 'Order.status': OrderStatus })
        .$extends((client) =>
          client.$extends({ client: { $paid: () => client.order.count({ where: { status: Paid } }) } }),
        )
        .$extends({ name: 'last' });
      expect([extended.$early(), extended.order.one(), await extended.$paid()]).toEqual(['early', 1, 2]);
      expect((await extended.$transaction((tx) => tx.order.findFirst(byId)))?.status).toBe(Pending);
    });

    it('lets an extension wrap a query in a batch, as for row-level security', async () => {
      const extended = db.$extends({
        query: {
          $allOperations: async ({ args, query }) => (await db.$transaction([db.user.count(), query(args)]))[1],
        },
      });
      expect(await extended.order.findMany({ where: { status: Pending } })).toMatchObject([{ status: Pending }]);
    });

    it('lets an extension send a query to another wrapped client, as for read replicas', async () => {
      const replica = wrap(bare);
      const routed = db.$extends({ query: { order: { findMany: ({ args }) => replica.order.findMany(args) } } });
      expect(await routed.order.findMany({ where: { status: Pending } })).toMatchObject([{ status: Pending }]);
    });

    it('has the client that it was made from as its $parent, in a transaction too', async () => {
      const parentOf = (client: object) => (client as { $parent: typeof bare }).$parent;
      expect((await parentOf(db).order.findFirst(byId))?.status).toBe('Pending');
      const later = db.$extends({});
      expect((await later.$transaction((tx) => parentOf(tx).order.findFirst(byId)))?.status).toBe(Pending);
    });
  });
});
