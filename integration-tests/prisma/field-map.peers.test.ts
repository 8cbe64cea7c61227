import { active, BackedEnum, EnumSet, EnumValueError, except, withAliases } from 'enumkit';
import { prismaColumns, withEnums } from 'enumkit/prisma';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import type { PrismaClient } from '#prisma/postgresql';
import { describeServers, type TestDatabase } from '../servers/index.ts';
import { adapterFor, generateClient, importClient, unconnectedClient } from './clients.ts';
import { OrderStatus, Permission, Priority, Suit, Venue } from './enums.ts';
import { createTables } from './tables.ts';

const { Pending, Paid, Shipped } = OrderStatus;
const declare = withEnums as (client: unknown, fields: unknown) => object;

function recordWarnings() {
  const emit = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => emit.mockRestore());
  return emit.mock.calls;
}

describeServers(['postgres', 'mysql', 'sqlite'], 'the field map', (server) => {
  let database: TestDatabase;
  let bare: PrismaClient;
  beforeAll(async () => {
    database = await server.createDatabase();
    await createTables(database);
    await database.query(
      `INSERT INTO orders (id, status, suit_code) VALUES (1, 'sent', 'hearts'), (2, 'lost', 'X'), (3, 'paid', 'D')`,
    );
    bare = new (await importClient(server.dialect)).PrismaClient({ adapter: adapterFor(database) });
  });
  afterAll(() => bare?.$disconnect().finally(database.drop));

  it('covers each field of a Prisma enum by its name, unless the field has its own key', async () => {
    const db = withEnums(bare, { 'Order.status': { enum: OrderStatus, onUnknown: Pending }, OrderStatus });
    const data = { id: 1, profile: { create: { data: Paid } }, quotas: { create: { status: Shipped, priority: 1 } } };
    const user = await db.user.create({ data, include: { profile: true, quotas: true } });
    expect(user.profile?.data).toBe(Paid);
    expect(user.quotas[0]?.status).toBe(Shipped);
    expect((await db.order.findUnique({ where: { id: 2 } }))?.status).toBe(Pending);
    await expect(db.orderSummary.findMany()).rejects.toThrow(EnumValueError);
  });

  it('stores the value under withAliases, and finds both spellings', async () => {
    const db = withEnums(bare, { 'Order.suit': withAliases(Suit) });
    await db.order.create({ data: { id: 4, suit: withAliases(Suit).from('hearts') } });
    expect(await database.query('SELECT suit_code FROM orders WHERE id = 4')).toEqual([{ suit_code: 'H' }]);
    expect(await db.order.deleteMany({ where: { suit: Suit.Hearts, id: { gt: 1 } } })).toEqual({ count: 1 });
    expect(await db.order.count({ where: { suit: Suit.Hearts } })).toBe(1);
  });

  it('refuses to write a deprecated case under active', async () => {
    class Stage extends BackedEnum('Stage', {
      Pending: { value: 'pending', deprecated: true },
      Shipped: { value: 'shipped', aliases: ['sent'] },
      // The Prisma enum needs no member for a case that the view leaves out.
      Returned: { value: 'returned', upcoming: true },
    }) {}
    const db = withEnums(bare, { OrderStatus: active(Stage) });
    expect((await db.order.findFirst({ where: { status: Stage.Shipped } }))?.status).toBe(Stage.Shipped);
    await expect(db.order.create({ data: { id: 9, status: Stage.Pending } })).rejects.toThrow(EnumValueError);
  });

  it('reads a fallback that the view leaves out, and never writes it', async () => {
    class Known extends BackedEnum('Known', { Paid: 'paid', Unknown: 'unknown' }) {}
    const db = withEnums(bare, {
      OrderStatus: { enum: except(Known, 'Unknown'), onUnknown: Known.Unknown },
      'Order.suit': { enum: except(Suit, 'Spades'), onUnknown: () => Suit.Spades },
    });
    const { status, suit } = await db.order.findUniqueOrThrow({ where: { id: 2 } });
    expect(status).toBe(Known.Unknown);
    expect(suit).toBe(Suit.Spades);
    for (const data of [{ status }, { suit }] as never[]) {
      await expect(db.order.updateMany({ data })).rejects.toThrow(EnumValueError);
      await expect(db.order.count({ where: data })).rejects.toThrow(EnumValueError);
    }
    await expect(db.$executeRaw`UPDATE orders SET status = ${status}`).rejects.toThrow(EnumValueError);
    expect(await database.query('SELECT status, suit_code FROM orders WHERE id = 2')).toEqual([
      { status: 'lost', suit_code: 'X' },
    ]);
  });
});

describe('a Prisma enum of which only some fields are listed', () => {
  it('gets one warning that names the others, and none under the key of the enum', async () => {
    const client = await unconnectedClient('postgres');
    const warnings = recordWarnings();
    withEnums(client, { Venue, 'Order.suit': Suit });
    expect(warnings).toEqual([]);
    withEnums(client, { 'Order.venue': Venue });
    withEnums(client, { 'Order.venue': Venue });
    expect(warnings).toEqual([
      [
        expect.stringMatching(/User\.venues, Parcel\.venue, Parcel\.venues\. Use the key Venue/),
        { code: 'ENUMKIT_UNLISTED_FIELD' },
      ],
    ]);
  });
});

describe('defaults', () => {
  const MODELS = `
    enum State {
      Pending @map("pending")
      Paid    @map("paid")
      Shipped @map("shipped")
      Sent    @map("sent")
      Lost    @map("lost")
    }
    model Row {
      id       Int     @id
      member   State   @default(Paid)
      alias    State   @default(Sent)
      unknown  State   @default(Lost)
      computed State   @default(dbgenerated("'paid'"))
      none     State?
      list     State[] @default([Paid, Paid])
      set      State[] @default([])
      text     String  @default("D")
      zero     Int     @default(0)
      big      BigInt  @default(5)
      mask     Int     @default(5)
      json     Json    @default("[\\"S\\"]")
    }`;

  it('are given as cases where they are constant, with a warning for an alias', async () => {
    const { PrismaClient } = await generateClient('postgres', MODELS);
    const adapter = {
      adapterName: 'none',
      provider: 'postgres',
      connect: () => Promise.reject(new Error('The client connected.')),
    };
    const warnings = recordWarnings();
    const columns = prismaColumns(
      declare(new PrismaClient({ adapter }), {
        State: { enum: OrderStatus, onUnknown: Pending },
        'Row.set': { enum: OrderStatus, storage: 'array' },
        'Row.text': Suit,
        'Row.zero': Priority,
        'Row.big': Priority,
        'Row.mask': { enum: Permission, storage: 'bitmask' },
        'Row.json': { enum: Suit, storage: 'json' },
      }),
    );
    const defaults = Object.entries(columns).flatMap(([key, column]) =>
      'default' in column ? [[key, column.default]] : [],
    );
    expect(Object.fromEntries(defaults)).toStrictEqual({
      'Row.member': Paid,
      'Row.alias': Shipped,
      'Row.none': null,
      'Row.list': [Paid, Paid],
      'Row.set': EnumSet.none(OrderStatus),
      'Row.text': Suit.Diamonds,
      'Row.zero': Priority.None,
      'Row.big': Priority.High,
      'Row.mask': EnumSet.of(Permission, [Permission.Read, Permission.Share]),
      'Row.json': EnumSet.of(Suit, [Suit.Spades]),
    });
    expect(
      JSON.stringify([columns['Row.mask'], columns['Row.json']].map((column) => Reflect.get(column!, 'default'))),
    ).toBe('[[1,4],["S"]]');
    expect(columns['Row.member']).toMatchObject({ enumName: 'State' });
    expect(warnings).toEqual([
      [expect.stringMatching(/Row\.alias is the alias Sent.*Make it Shipped/), { code: 'ENUMKIT_ALIAS_DEFAULT' }],
    ]);
  });
});
