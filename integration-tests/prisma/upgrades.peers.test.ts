// Each test changes one private part of a real client, or sends what only a newer Prisma could take.
import { withEnums } from 'enumkit/prisma';
import { describe, expect, it } from 'vitest';
import { unconnectedClient } from './clients.ts';
import { OrderStatus } from './enums.ts';

// biome-ignore lint/suspicious/noExplicitAny: these tests reach private members and pass unknown arguments
type Loose = any;

const bare: Loose = await unconnectedClient('postgres');
const wrap = (client: Loose): Loose => (withEnums as Loose)(client, { OrderStatus });
const db = wrap(bare);
const { Paid } = OrderStatus;
const SUPPORTED = 'enumkit/prisma supports Prisma 7, from 7.0.1.';

function replacing(object: object, [member = '', ...rest]: string[], value: unknown): Loose {
  return Object.create(object, {
    [member]: { value: rest.length > 0 ? replacing(Reflect.get(object, member), rest, value) : value },
  });
}

describe('withEnums names the supported versions', () => {
  it.each([
    ['_engineConfig.inlineSchema', new Uint8Array()],
    ['_engineConfig.transactionOptions.maxWait', undefined],
    ['_engineConfig.transactionOptions.timeout', '5s'],
    ['_executeRequest', {}],
    ['_originalClient.$extends', undefined],
    ['_requestHandler.dataloader', null],
  ])('when %s has another type', (path, value) => {
    expect(() => wrap(replacing(bare, path.split('.'), value))).toThrow(`has no ${path}. ${SUPPORTED}`);
  });

  const { _request, _executeRequest } = bare._originalClient;
  const withRequest = (request: (this: Loose, params: Loose) => unknown) =>
    replacing(bare, ['_originalClient', '_request'], request);

  it('when queries go round the method in which it converts', () => {
    const client = withRequest(function (params) {
      return _executeRequest.call(this, params);
    });
    expect(() => wrap(client)).toThrow('has no queries that go through _executeRequest');
  });

  it.each(['model', 'action', 'args'])('when a request keeps its %s elsewhere', (member) => {
    const client = withRequest(function ({ [member]: moved, ...params }) {
      return this._executeRequest({ ...params, moved });
    });
    expect(() => wrap(client)).toThrow('has no queries that go through _executeRequest');
  });

  it('when computed fields do not say what they need', () => {
    const client = replacing(bare, ['_extensions', 'getAllComputedFields'], () => ({ isPaid: { name: 'isPaid' } }));
    expect(() => wrap(client)).toThrow('has no name and needs in its computed fields');
  });

  it.each([
    [{ model: 'Comet', action: 'findMany', dataPath: [] }, 'model Comet in _engineConfig.inlineSchema'],
    [{ model: 'Order', action: 'findFirst', dataPath: ['user', 'select'] }, 'dataPath that names relations'],
    [{ action: 'queryRaw', args: { text: 'SELECT $1', parameters: [Paid] } }, 'known form of raw query'],
  ])('for the request %j', async (request, missing) => {
    await expect(db._executeRequest(request)).rejects.toThrow(`has no ${missing}. ${SUPPORTED}`);
  });

  it('and hides its trial query from extensions and traces', () => {
    const seen: string[] = [];
    const original = replacing(bare._originalClient, ['_tracingHelper', 'runInChildSpan'], () => seen.push('span'));
    original._request = function (params: Loose) {
      seen.push(params.action);
      return _request.call(this, params);
    };
    const extended = bare.$extends({ query: { $allOperations: () => seen.push('extension') } });
    const client = replacing(extended, ['_originalClient'], original);
    wrap(client);
    wrap(client);
    expect(seen).toEqual(['findFirst']);
  });
});

// The client fails with another message if it connects, so each of these is refused before any SQL.
describe('what a newer Prisma may add', () => {
  it.each([
    [{ model: 'Order', action: 'upsertMany', dataPath: [] }, 'Unknown operation `upsertMany` for Order.'],
    [{ action: 'streamRaw', args: ['SELECT $1', Paid] }, 'Unknown operation `streamRaw` for the client.'],
  ])('is refused as the operation of %j', async (request, message) => {
    await expect(db._executeRequest(request)).rejects.toThrow(message);
  });

  it.each([
    [{ where: { status: { between: [Paid, Paid] } } }, '`between` for a filter on Order.status'],
    [{ where: { user: { orders: { some: { status: { not: { is: Paid } } } } } } }, '`is` for a filter on Order.status'],
    [{ after: { status: Paid } }, '`after` for a query on Order'],
    [{ _mode: { status: true } }, '`_mode` for a query on Order'],
    [{ include: { user: { qualify: { id: 1 } } } }, '`qualify` for a query on User'],
    [{ data: { user: { replace: { id: 1 } } } }, '`replace` for a nested write of User'],
  ])('is refused as an argument in %j', async (args, message) => {
    const error = await db.order.update(args).catch((caught: unknown) => caught);
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message).toContain(`Unknown argument ${message}.`);
    expect(error.message).toContain(SUPPORTED);
  });

  it('is left to Prisma where it is a plain option, or undefined', async () => {
    const args = { timeout: 5, after: undefined, where: { status: { between: undefined, equals: Paid } } };
    const sent: Loose[] = [];
    const client = replacing(bare, ['_executeRequest'], async (request: Loose) => sent.push(request.args));
    await wrap(client).order.findMany(args);
    expect(sent).toEqual([{ ...args, where: { status: { equals: 'Paid' } } }]);
  });
});
