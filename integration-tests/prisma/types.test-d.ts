import { active, type EnumSet, only, withAliases } from 'enumkit';
import { type EnumClient, type EnumTransactionClient, type FieldMap, withEnums } from 'enumkit/prisma';
import { describe, expectTypeOf, it } from 'vitest';
import { type Order, Prisma, PrismaClient } from '#prisma/postgresql';
import type { PrismaClient as SqliteClient, Prisma as SqlitePrisma } from '#prisma/sqlite';
import { type Direction, InvoiceStatus, OrderStatus, type Permission, Priority, Suit, Venue } from './enums.ts';
import { postgresFields, RedSuit } from './fields.ts';

declare const bare: PrismaClient;
declare const permissions: EnumSet<Permission>;
declare const suits: EnumSet<Suit>;
declare const venues: EnumSet<Venue>;
const db = withEnums(bare, postgresFields);
const { Paid } = OrderStatus;
const where = { id: 1 };

describe('results', () => {
  it('are typed as the enum class, with null, lists and sets', async () => {
    const order = await db.order.findFirstOrThrow();
    expectTypeOf(order.status).toEqualTypeOf<OrderStatus>();
    expectTypeOf(order.priority).toEqualTypeOf<Priority>();
    expectTypeOf(order.suit).toEqualTypeOf<Suit | null>();
    expectTypeOf(order.id).toEqualTypeOf<number>();
    const user = await db.user.create({ data: { id: 1 } });
    expectTypeOf(user.history).toEqualTypeOf<OrderStatus[]>();
    expectTypeOf(user.venues).toEqualTypeOf<EnumSet<Venue>>();
    expectTypeOf(user.permissions).toEqualTypeOf<EnumSet<Permission>>();
    expectTypeOf(user.suits).toEqualTypeOf<EnumSet<Suit> | null>();
    const move = await db.move.findFirstOrThrow();
    expectTypeOf(move.direction).toEqualTypeOf<Direction | null>();
    expectTypeOf(move.red?.name).toEqualTypeOf<'Hearts' | 'Diamonds' | undefined>();
    expectTypeOf((await db.note.findFirstOrThrow()).status).toEqualTypeOf<string | null>();
  });

  it('follow select, include, omit and fluent calls', async () => {
    const user = await db.user.findFirstOrThrow({ include: { profile: true, orders: { select: { status: true } } } });
    expectTypeOf(user.orders).toEqualTypeOf<{ status: OrderStatus }[]>();
    expectTypeOf(user.profile?.data).toEqualTypeOf<OrderStatus | null | undefined>();
    expectTypeOf(await db.order.findFirstOrThrow({ omit: { status: true } })).not.toHaveProperty('status');
    const orders = await db.user
      .findUniqueOrThrow({ where })
      .orders({ where: { status: Paid }, select: { suit: true } });
    expectTypeOf(orders).toEqualTypeOf<{ suit: Suit | null }[]>();
  });

  it('hold cases for groups and extremes, and numbers for counts', async () => {
    const [group] = await db.order.groupBy({ by: ['status'], _max: { priority: true }, _count: { status: true } });
    expectTypeOf(group!.status).toEqualTypeOf<OrderStatus>();
    expectTypeOf(group!._max.priority).toEqualTypeOf<Priority | null>();
    expectTypeOf(group!._count.status).toEqualTypeOf<number>();
    expectTypeOf((await db.order.aggregate({ _sum: { id: true } }))._sum.id).toEqualTypeOf<number | null>();
  });

  it('keep their types in both forms of $transaction', async () => {
    const [order] = await db.$transaction([db.order.findFirstOrThrow()]);
    expectTypeOf(order.status).toEqualTypeOf<OrderStatus>();
    expectTypeOf((await db.$transaction((tx) => tx.order.findFirstOrThrow())).status).toEqualTypeOf<OrderStatus>();
  });

  it('respect a global omit', async () => {
    const client = new PrismaClient({ adapter: null as never, omit: { order: { suit: true } } });
    const order = await withEnums(client, { 'Order.status': OrderStatus }).order.findFirstOrThrow();
    expectTypeOf(order).not.toHaveProperty('suit');
    expectTypeOf(order.status).toEqualTypeOf<OrderStatus>();
  });
});

describe('arguments', () => {
  it("refuse another enum's case and a bare scalar, wherever they stand", () => {
    const other = InvoiceStatus.Paid;
    // @ts-expect-error another enum
    db.order.create({ data: { id: 1, status: other } });
    // @ts-expect-error a member
    db.order.create({ data: { id: 1, status: 'Paid' } });
    // @ts-expect-error another enum
    db.order.findMany({ where: { status: other } });
    // @ts-expect-error a value
    db.order.findMany({ where: { suit: 'H' } });
    // @ts-expect-error a value
    db.order.findMany({ where: { priority: 1 } });
    // @ts-expect-error another enum
    db.order.update({ where, data: { status: other } });
    // @ts-expect-error a value
    db.order.update({ where, data: { suit: { set: 'H' } } });
    // @ts-expect-error in a list
    db.order.findMany({ where: { OR: [{ status: { not: { in: [Paid, other] } } }] } });
    // @ts-expect-error through relations
    db.note.findMany({ where: { order: { user: { is: { orders: { some: { status: 'Paid' } } } } } } });
    // @ts-expect-error in an include
    db.user.findMany({ include: { orders: { where: { status: other } } } });
    // @ts-expect-error in a relation's count
    db.user.findMany({ select: { _count: { select: { orders: { where: { status: 'Paid' } } } } } });
    // @ts-expect-error in a nested create
    db.user.create({ data: { id: 1, orders: { createMany: { data: [{ id: 1, status: 'Paid' }] } } } });
    // @ts-expect-error in a nested update
    db.note.update({ where: { orderId: 1 }, data: { order: { update: { status: 'Paid' } } } });
    // @ts-expect-error in its envelope
    db.note.update({ where: { orderId: 1 }, data: { order: { update: { data: { status: 'Paid' } } } } });
    // @ts-expect-error in a compound key
    db.quota.findUnique({ where: { userId_status: { userId: 1, status: 'Paid' } } });
    // @ts-expect-error in having
    db.order.groupBy({ by: ['status'], having: { priority: { _max: { gt: 1 } } } });
    // @ts-expect-error in a fluent call
    db.user.findUnique({ where }).orders({ where: { status: 'Paid' } });
  });

  it('refuse a case outside the view', () => {
    db.move.create({ data: { id: 1, red: RedSuit.Hearts } });
    // @ts-expect-error any suit
    db.move.create({ data: { id: 1, red: Suit.Spades } });
  });

  it("keep Prisma's own checks", () => {
    // @ts-expect-error a required field is missing
    db.quota.create({ data: { userId: 1, status: Paid } });
    // @ts-expect-error not nullable
    db.order.update({ where, data: { status: null } });
    // @ts-expect-error no such field
    db.order.findMany({ where: { status: Paid, state: Paid } });
    // @ts-expect-error no unique key
    db.order.findUnique({ where: { status: Paid } });
    // @ts-expect-error a relation and its key together
    db.order.create({ data: { id: 1, userId: 1, user: { connect: where } } });
  });

  it('refuse arithmetic on cases', () => {
    // @ts-expect-error leaves the enum
    db.order.update({ where, data: { priority: { increment: 1 } } });
    // @ts-expect-error a sum is no case
    db.order.aggregate({ _sum: { priority: true } });
    // @ts-expect-error nor is a mean
    db.order.groupBy({ by: ['status'], _avg: { id: true, priority: true } });
  });

  it('take sets whole', () => {
    db.user.update({ where, data: { permissions, suits, venues: { set: venues } } });
    db.user.update({ where, data: { suits: Prisma.DbNull } });
    db.user.findMany({ where: { venues: { has: Venue.Bar, hasSome: venues }, suits: { array_contains: suits } } });
    // @ts-expect-error another enum's set
    db.user.update({ where, data: { permissions: suits } });
    // @ts-expect-error a mask
    db.user.update({ where, data: { permissions: 3 } });
    // @ts-expect-error any document
    db.user.update({ where, data: { suits: ['H'] } });
    // @ts-expect-error a list
    db.user.update({ where, data: { venues: [Venue.Bar] } });
    // @ts-expect-error could repeat a case
    db.user.update({ where, data: { venues: { push: Venue.Bar } } });
    // @ts-expect-error sets have no order
    db.user.findMany({ where: { permissions: { gt: permissions } } });
    // @ts-expect-error another enum's set
    db.user.findMany({ where: { suits: { equals: venues } } });
  });

  it('take Prisma.skip', () => {
    const skip = null as unknown as typeof SqlitePrisma.skip;
    const strict = withEnums(null as unknown as SqliteClient, { 'Order.status': OrderStatus });
    strict.order.update({ where: { id: 1, status: { not: skip } }, data: { status: skip, user: skip } });
    // @ts-expect-error a member
    strict.order.update({ where, data: { status: 'Paid' } });
  });
});

describe('the field map', () => {
  it('refuses what names no field, and wrong options', () => {
    // @ts-expect-error misspelt field
    withEnums(bare, { 'Order.status': OrderStatus, 'Order.priorty': Priority });
    // @ts-expect-error misspelt model
    withEnums(bare, { 'order.status': OrderStatus });
    // @ts-expect-error a relation
    withEnums(bare, { 'Order.user': OrderStatus });
    // @ts-expect-error a pure enum
    withEnums(bare, { 'Move.direction': null as unknown as typeof Direction });
    // @ts-expect-error another enum's fallback
    withEnums(bare, { 'Order.suit': { enum: Suit, onUnknown: Paid } });
    // @ts-expect-error another enum's fallback
    withEnums(bare, { 'Order.suit': { enum: Suit, onUnknown: () => Paid } });
  });

  it('types the parameters of onUnknown', async () => {
    const lenient = withEnums(bare, {
      'Order.suit': {
        enum: Suit,
        onUnknown: (stored, column) => (stored === column?.length ? Suit.Hearts : Suit.Spades),
      },
    });
    expectTypeOf((await lenient.order.findFirstOrThrow()).suit).toEqualTypeOf<Suit | null>();
  });

  it('can stand apart from the call', async () => {
    const fields = { 'User.suits': { enum: Suit, storage: 'json' } } satisfies FieldMap<PrismaClient>;
    const named: EnumClient<PrismaClient, typeof fields> = withEnums(bare, fields);
    expectTypeOf((await named.user.findFirstOrThrow()).suits).toEqualTypeOf<EnumSet<Suit> | null>();
  });
});

describe('the client', () => {
  it('fits the name of a client with the same fields, and not that of one with others', () => {
    type Db = EnumClient<PrismaClient, { 'Order.status': typeof OrderStatus }>;
    const same: Db = withEnums(bare, { 'Order.status': OrderStatus });
    // @ts-expect-error its status is a string
    const other: Db = withEnums(bare, { 'Order.suit': Suit });
    void [same, other];
  });

  it('names its arguments and rows through Prisma.Args and Prisma.Result, while generated types stay scalar', () => {
    const filter: Prisma.Args<typeof db.order, 'findMany'>['where'] = { status: Paid };
    db.order.findMany({ where: filter });
    expectTypeOf<Prisma.Result<typeof db.order, object, 'findFirstOrThrow'>['status']>().toEqualTypeOf<OrderStatus>();
    expectTypeOf<Order['priority']>().toEqualTypeOf<number>();
    expectTypeOf(db).not.toHaveProperty('$on');
  });

  it('keeps the cases through later extensions', async () => {
    const extended = db
      .$extends({ result: { order: { open: { needs: { status: true }, compute: ({ status }) => status.isOpen() } } } })
      .$extends({
        query: {
          order: {
            async findFirstOrThrow({ args, query }) {
              const order = await query({ ...args, where: { status: Paid } });
              expectTypeOf(order.status).toEqualTypeOf<OrderStatus | undefined>();
              return order;
            },
          },
        },
      });
    const order = await extended.order.findFirstOrThrow({ select: { open: true, status: true } });
    expectTypeOf(order).toEqualTypeOf<{ open: boolean; status: OrderStatus }>();
    // @ts-expect-error a member
    extended.order.findMany({ where: { status: 'Paid' } });
  });

  it('keeps the type of a computed field that replaces a listed one', async () => {
    const extended = db.$extends({ result: { order: { status: { needs: { status: true }, compute: () => 1 } } } });
    expectTypeOf((await extended.order.findFirstOrThrow()).status).toEqualTypeOf<number>();
  });

  it('keeps what earlier extensions added', async () => {
    const earlier = bare.$extends({
      client: { $hello: (): string => 'hi' },
      result: { order: { one: { compute: () => 1 } } },
    });
    const extended = withEnums(earlier, { 'Order.status': OrderStatus });
    expectTypeOf(extended.$hello()).toEqualTypeOf<string>();
    const order = await extended.order.findFirstOrThrow({ select: { one: true, status: true } });
    expectTypeOf(order).toEqualTypeOf<{ one: number; status: OrderStatus }>();
  });
});

describe('the key of a Prisma enum', () => {
  const Open = only(OrderStatus, 'Pending', 'Paid');
  const byEnum = withEnums(bare, {
    OrderStatus,
    Venue,
    'Quota.status': Open,
    'User.venues': { enum: Venue, storage: 'array' },
  });

  it('types each field of that enum, and no other', async () => {
    const user = await byEnum.user.findFirstOrThrow({ include: { orders: true, profile: true } });
    expectTypeOf(user.history).toEqualTypeOf<OrderStatus[]>();
    expectTypeOf(user.profile?.data).toEqualTypeOf<OrderStatus | null | undefined>();
    expectTypeOf(user.orders[0]!.venue).toEqualTypeOf<Venue | null>();
    expectTypeOf(user.orders[0]!.size).toEqualTypeOf<Order['size']>();
    expectTypeOf((await byEnum.note.findFirstOrThrow()).status).toEqualTypeOf<string | null>();
    byEnum.user.findMany({ where: { orders: { some: { status: Paid } } } });
    // @ts-expect-error a member
    byEnum.user.findMany({ where: { orders: { some: { status: 'Paid' } } } });
  });

  it('gives way to the key of a field', async () => {
    expectTypeOf((await byEnum.quota.findFirstOrThrow()).status.name).toEqualTypeOf<'Pending' | 'Paid'>();
    expectTypeOf((await byEnum.user.findFirstOrThrow()).venues).toEqualTypeOf<EnumSet<Venue>>();
  });

  it('lasts through later extensions, and can stand apart from the call', async () => {
    const fields = { OrderStatus: { enum: OrderStatus, onUnknown: Paid } } satisfies FieldMap<PrismaClient>;
    const named: EnumClient<PrismaClient, typeof fields> = withEnums(bare, fields);
    expectTypeOf((await named.$extends({}).order.findFirstOrThrow()).status).toEqualTypeOf<OrderStatus>();
  });

  it('must be an enum of the schema, without a storage', () => {
    // @ts-expect-error misspelt
    withEnums(bare, { OrderState: OrderStatus });
    // @ts-expect-error misspelt, beside a right key
    withEnums(bare, { OrderStatus, OrderState: OrderStatus });
    // @ts-expect-error not an enum
    withEnums(bare, { String: Suit });
    // @ts-expect-error a storage
    withEnums(bare, { Venue: { enum: Venue, storage: 'array' } });
    // @ts-expect-error another enum's fallback
    withEnums(bare, { Venue: { enum: Venue, onUnknown: Paid } });
  });
});

describe('views', () => {
  it('give the cases of the enum itself under active and withAliases', async () => {
    const viewed = withEnums(bare, { OrderStatus: active(OrderStatus), 'Order.suit': withAliases(Suit) });
    const order = await viewed.order.create({ data: { id: 1, status: Paid, suit: Suit.Hearts } });
    expectTypeOf(order.status).toEqualTypeOf<OrderStatus>();
    expectTypeOf(order.suit).toEqualTypeOf<Suit | null>();
  });

  it('read a fallback that the view leaves out, and do not write it', async () => {
    const lenient = withEnums(bare, {
      'Order.suit': { enum: RedSuit, onUnknown: Suit.Spades },
      'Note.suit': { enum: RedSuit, onUnknown: () => Suit.Spades },
      'Move.red': { enum: RedSuit, onUnknown: RedSuit.Hearts },
      'User.suits': { enum: RedSuit, storage: 'json', onUnknown: Suit.Spades },
    });
    const { suit } = await lenient.order.create({ data: { id: 1, suit: RedSuit.Hearts } });
    expectTypeOf(suit).toEqualTypeOf<Suit | null>();
    expectTypeOf((await lenient.note.findFirstOrThrow()).suit).toEqualTypeOf<Suit | null>();
    expectTypeOf((await lenient.user.findFirstOrThrow()).suits).toEqualTypeOf<EnumSet<Suit> | null>();
    expectTypeOf((await lenient.move.findFirstOrThrow()).red?.name).toEqualTypeOf<'Hearts' | 'Diamonds' | undefined>();
    // @ts-expect-error it may be the fallback
    lenient.order.updateMany({ data: { suit } });
  });
});

describe('EnumTransactionClient', () => {
  const pay = (tx: EnumTransactionClient<typeof db>) => tx.order.update({ where, data: { status: Paid } });

  it("takes a transaction's client and the client itself, but not the bare one", async () => {
    expectTypeOf((await db.$transaction(pay)).status).toEqualTypeOf<OrderStatus>();
    pay(db);
    expectTypeOf<EnumTransactionClient<typeof db>>().not.toHaveProperty('$disconnect');
    // @ts-expect-error it gives members
    pay(bare);
  });
});
