import { createRequire } from 'node:module';
import { BackedEnum, byName, EnumDefinitionError, EnumSet, except } from 'enumkit';
import { prismaColumns, withEnums } from 'enumkit/prisma';
import { describe, expect, it } from 'vitest';
import { unconnectedClient } from './clients.ts';
import { Direction, OrderStatus, Permission, Priority, Suit, Venue } from './enums.ts';

const postgres = await unconnectedClient('postgres');
const declare = withEnums as unknown as (client: unknown, fields?: unknown) => typeof postgres;

describe('withEnums', () => {
  class Refundable extends BackedEnum('Refundable', { Paid: 'paid', Refunded: 'refunded' }) {}

  it.each([
    [
      { 'Order.status': Refundable },
      /^Field Order.status: Refundable.Refunded .*"refunded".* Prisma enum OrderStatus .*`Refunded @map\("refunded"\)`/,
    ],
    [
      { 'Order.status': byName(OrderStatus) },
      /value "Pending", but .* stores only "pending", "paid", "shipped", "sent", "lost"\./,
    ],
    [{ 'order.status': OrderStatus }, /no model order\. It has .*Order/],
    [{ 'Order.state': OrderStatus }, /Order has no field state\. It has id, status/],
    [{ status: OrderStatus }, /write Model\.field/],
    [{ 'public.Order.status': OrderStatus }, /write Model\.field/],
    [{ 'Order.user': OrderStatus }, /its type is User\./],
    [{ 'Order.priority': Suit }, /its type is Int, but Suit has string values/],
    [{ 'Order.meta': Suit }, /Write { enum: Suit, storage: 'json' }/],
    [{ 'Order.suit': { enum: Suit, storage: 'set' } }, /Prisma cannot read a MySQL SET/],
    [{ 'Order.status': { enum: OrderStatus, storage: 'array' } }, /has the storage 'native', not 'array'/],
    [{ 'User.levels': { enum: Permission, storage: 'bitmask' } }, /Int\[\] .* 'integer' or 'array', not 'bitmask'/],
    [{ 'Order.priority': { enum: Priority, storage: 'bitmask' } }, /power/],
    [{ 'User.history': { enum: OrderStatus, array: true } }, /remove "array"/],
    [{ 'Move.direction': Direction }, /byName\(Direction\)/],
    [{ 'Order.suit': { enum: Suit, onUnknown: OrderStatus.Paid } }, /onUnknown must be/],
    [{ 'Order.status': undefined }, /imported in a cycle/],
    [{ 'Order.status': { enum: OrderStatus, default: null } }, /remove "default"/],
    [{ Status: OrderStatus }, /It has the enums OrderStatus, Venue, Size, Direction\./],
    [{ OrderStatus: Refundable }, /^Field OrderStatus: Refundable.Refunded/],
    [{ OrderStatus: { enum: OrderStatus, storage: 'array' } }, /Give it under Model\.field/],
    [{ OrderStatus: { Pending: 'Pending' } }, /the constant that Prisma generates\. Import the class/],
    [{ 'Order.priority': { enum: { 0: 'Low', Low: 0 } } }, /such as a TypeScript enum/],
    [undefined, /Expected fields such as/],
    [[OrderStatus], /Expected fields such as/],
  ])('refuses a wrong list, and says why (%#)', (fields, message) => {
    expect(() => declare(postgres, fields)).toThrow(EnumDefinitionError);
    expect(() => declare(postgres, fields)).toThrow(message);
  });

  it('takes a view without the case that the Prisma enum lacks', () => {
    const db = withEnums(postgres, { 'Order.status': except(Refundable, 'Refunded') });
    expect(Object.keys(prismaColumns(db))).toEqual(['public.orders.status']);
  });

  it.each([undefined, {}, class {}])('refuses %s for a client', (client) => {
    expect(() => declare(client, {})).toThrow('takes an instance of PrismaClient');
  });

  it('refuses a field from which an earlier result extension computes another, and takes any other', () => {
    const earlier = postgres.$extends({
      result: { order: { isPaid: { needs: { status: true }, compute: ({ status }) => status === 'Paid' } } },
    });
    expect(() => declare(earlier, { 'Order.status': OrderStatus })).toThrow(
      /^Field Order.status: a result extension computes isPaid .* after withEnums/,
    );
    expect(prismaColumns(declare(earlier, { 'Order.suit': Suit }))).toHaveProperty(['public.orders.suit_code']);
  });

  it('refuses to wrap a client twice', () => {
    expect(() => declare(declare(postgres, {}).$extends({}), {})).toThrow('List all fields in one call');
  });

  it.each(['_engineConfig', '_executeRequest', '_extensions', '_originalClient'])(
    'names the supported versions when the client has no %s',
    (member) => {
      const other = Object.create(postgres, { [member]: { value: undefined } });
      expect(() => declare(other, {})).toThrow(new RegExp(`has no ${member}.* supports Prisma 7, from 7\\.0\\.1`));
    },
  );

  it.each([
    '_engineConfig.inlineSchema',
    '_engineConfig.transactionOptions',
    '_extensions.append',
    '_extensions.getAllQueryCallbacks',
    '_extensions.getAllComputedFields',
    '_extensions.getAllBatchQueryCallbacks',
    '_appliedParent',
    '_engine.transaction',
    '_requestHandler.dataloader.request',
    '$queryRawInternal',
  ])('names the supported versions when the client has no %s', (path) => {
    const without = (object: object, [member = '', ...rest]: string[]): object =>
      Object.create(object, {
        [member]: { value: rest.length ? without(Reflect.get(object, member), rest) : undefined },
      });
    expect(() => declare(without(postgres, path.split('.')), {})).toThrow(`has no ${path}. enumkit/prisma supports`);
  });

  it('names the supported versions when the client keeps its omit option or its extensions elsewhere', () => {
    const withOriginal = (value: object) => Object.create(postgres, { _originalClient: { value } });
    expect(() => declare(withOriginal({ $extends: () => ({}) }), {})).toThrow('has no _globalOmit.');
    expect(() => declare(withOriginal({ $extends: () => ({}), _globalOmit: {} }), {})).toThrow('has no $extends that');
  });

  it('names the supported versions when a request has another shape', async () => {
    const db = declare(postgres, { 'Order.status': OrderStatus }) as unknown as {
      _executeRequest(params: object): Promise<unknown>;
      $extends(extension: object): {
        _extensions: { getAllQueryCallbacks(...names: string[]): ((params: object) => unknown)[] };
      };
    };
    const request = { model: 'Order', action: 'count', args: { where: { status: OrderStatus.Shipped } } };
    await expect(db._executeRequest(request)).rejects.toThrow('has no dataPath');
    await expect(db._executeRequest({ ...request, dataPath: [], transaction: { kind: 'other' } })).rejects.toThrow(
      'has no known kind of transaction',
    );
    const queued: { extensions?: { getAllBatchQueryCallbacks(): ((params: object) => unknown)[] } }[] = [];
    const dataloader = { request: async (each: object) => queued.push(each) };
    const original = Object.create(Reflect.get(postgres, '_originalClient'), {
      _requestHandler: { value: { dataloader } },
    });
    const batching = declare(Object.create(postgres, { _originalClient: { value: original } }), {
      'Order.status': OrderStatus,
    }) as unknown as typeof db;
    await batching._executeRequest({
      ...request,
      dataPath: [],
      transaction: { kind: 'batch', lock: Promise.resolve() },
    });
    expect(() => queued[0]?.extensions?.getAllBatchQueryCallbacks()[0]?.({})).toThrow('has no requests for batch');
    const [callback] = db
      .$extends({ query: { $allOperations: () => 0 } })
      ._extensions.getAllQueryCallbacks('order', 'count');
    expect(() => callback?.({ args: {} })).toThrow('has no __internalParams');
  });

  it('gives a client without $on, like any extended one', () => {
    expect(declare(postgres, {}).$on).toBeUndefined();
  });
});

describe('prismaColumns', () => {
  const fields = {
    'Order.status': OrderStatus,
    'Order.suit': { enum: Suit, onUnknown: Suit.Hearts },
    'Move.legacy': Priority,
    'User.permissions': { enum: Permission, storage: 'bitmask' },
    'OrderSummary.status': OrderStatus,
  } as const;

  it('gives the stored names and the storages on Postgres, without the views and without connecting', () => {
    const db = withEnums(postgres, {
      ...fields,
      'User.history': OrderStatus,
      'User.venues': { enum: Venue, storage: 'array' },
    });
    expect(prismaColumns(db)).toEqual({
      'public.orders.status': {
        enum: OrderStatus,
        storage: 'native',
        enumName: 'public.order_status',
        default: OrderStatus.Pending,
      },
      'public.orders.suit_code': { enum: Suit, storage: 'text', onUnknown: Suit.Hearts, default: null },
      'audit.moves.legacy': { enum: Priority, storage: 'integer', default: null },
      'public.users.permissions': { enum: Permission, storage: 'bitmask', default: EnumSet.none(Permission) },
      'public.users.history': {
        enum: OrderStatus,
        storage: 'native',
        array: true,
        enumName: 'public.order_status',
        default: null,
      },
      'public.users.venues': { enum: Venue, storage: 'array', enumName: 'public.Venue', default: null },
    });
  });

  it.each([
    ['mysql', 'native'],
    ['sqlite', 'text'],
  ] as const)("calls a Prisma enum on %s '%s'", async (dialect, storage) => {
    const columns = prismaColumns(withEnums(await unconnectedClient(dialect), fields));
    expect(columns['orders.status']).toEqual({ enum: OrderStatus, storage, default: OrderStatus.Pending });
  });

  it('outlives $extends, and serves the CommonJS build too', () => {
    const db = withEnums(postgres, fields);
    expect(prismaColumns(db.$extends({}).$extends({}))).toBe(prismaColumns(db));
    expect(createRequire(import.meta.url)('enumkit/prisma').prismaColumns(db)).toBe(prismaColumns(db));
  });

  it('refuses the bare client', () => {
    withEnums(postgres, fields);
    expect(() => prismaColumns(postgres)).toThrow('takes the client that withEnums returns');
  });
});
