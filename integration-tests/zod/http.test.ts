import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import swagger from '@fastify/swagger';
import { serve } from '@hono/node-server';
import { zValidator } from '@hono/zod-validator';
import { EnumSet } from 'enumkit';
import { zEnum, zEnumSet } from 'enumkit/zod';
import Fastify from 'fastify';
import {
  jsonSchemaTransform,
  jsonSchemaTransformObject,
  serializerCompiler,
  validatorCompiler,
  type ZodTypeProvider,
} from 'fastify-type-provider-zod';
import { Hono } from 'hono';
import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import * as z from 'zod';
import { LegacyStatus, Level, Status } from './enums.ts';

const Order = z.object({
  status: zEnum(Status),
  lines: z.array(z.object({ level: zEnum(Level) })).optional(),
  history: zEnumSet(Status).optional(),
});
const Search = z.object({
  level: zEnum(Level, { coerce: true }),
  any: zEnumSet(Level, { coerce: true }).optional(),
});
const Legacy = z.object({ status: zEnum(LegacyStatus, { coerce: true }) });

/** What the handlers were given. */
let handled: Record<string, unknown>[] = [];
function handle<T extends Record<string, unknown>>(input: T): T {
  handled.push(input);
  return input;
}

const createFastify = () =>
  Fastify()
    .setValidatorCompiler(validatorCompiler)
    .setSerializerCompiler(serializerCompiler)
    .withTypeProvider<ZodTypeProvider>();

interface Running {
  url: string;
  stop(): Promise<unknown>;
}

async function startFastify(): Promise<Running> {
  const app = createFastify();
  app.post('/orders', { schema: { body: Order, response: { 200: Order } } }, async ({ body }) => handle(body));
  app.get('/search', { schema: { querystring: Search } }, async ({ query }) => handle(query));
  app.get('/legacy/:status', { schema: { params: Legacy, response: { 200: Legacy } } }, async ({ params }) =>
    handle(params),
  );
  app.get('/unencoded/:status', { schema: { params: Legacy } }, async ({ params }) => params);
  return { url: await app.listen({ host: '127.0.0.1', port: 0 }), stop: () => app.close() };
}

async function startHono(): Promise<Running> {
  const app = new Hono()
    .post('/orders', zValidator('json', Order), (c) => c.json(handle(c.req.valid('json'))))
    .get('/search', zValidator('query', Search), (c) => c.json(handle(c.req.valid('query'))))
    .get('/legacy/:status', zValidator('param', Legacy), (c) => c.json(z.encode(Legacy, handle(c.req.valid('param')))))
    .get('/unencoded/:status', zValidator('param', Legacy), (c) => c.json(c.req.valid('param')));
  const server = serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 });
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    stop: () => new Promise((resolve) => server.close(resolve)),
  };
}

describe.each([
  ['Fastify', startFastify],
  ['Hono', startHono],
])('%s over HTTP', (_, start) => {
  let server: Running;
  beforeAll(async () => {
    server = await start();
    return server.stop;
  });
  beforeEach(() => {
    handled = [];
  });

  const get = (path: string) => fetch(server.url + path);
  const post = (body: unknown) =>
    fetch(`${server.url}/orders`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });

  async function expectRefusal(response: Response, field: string, allowed: string): Promise<void> {
    // Each framework wraps and escapes Zod's message in its own way.
    const text = (await response.text()).replaceAll('\\', '');
    expect(response.status).toBe(400);
    expect(text).toContain(field);
    expect(text).toContain(allowed);
    expect(text.length).toBeLessThan(600);
    expect(handled).toEqual([]);
  }

  it('gives the handler the singleton, and the client the scalar', async () => {
    const body = { status: 'paid', lines: [{ level: 0 }], history: ['pending', 'paid'] };
    expect(await (await post(body)).json()).toEqual(body);
    expect(handled[0]?.status).toBe(Status.Paid);
    expect(handled).toStrictEqual([
      {
        status: Status.Paid,
        lines: [{ level: Level.Off }],
        history: EnumSet.of(Status, [Status.Pending, Status.Paid]),
      },
    ]);
  });

  it('reads ?level=0 as the case for 0', async () => {
    expect(await (await get('/search?level=0')).json()).toEqual({ level: 0 });
    expect(handled[0]?.level).toBe(Level.Off);
  });

  it('reads a set from a query key that comes once or often', async () => {
    expect(await (await get('/search?level=1&any=0')).json()).toEqual({ level: 1, any: [0] });
    expect(await (await get('/search?level=1&any=2&any=0')).json()).toEqual({ level: 1, any: [0, 2] });
  });

  it("answers with a view's scalar when the response is encoded, and with the enum's own when not", async () => {
    expect(await (await get('/legacy/20')).json()).toEqual({ status: 20 });
    expect(handled[0]?.status).toBe(Status.Paid);
    expect(await (await get('/unencoded/20')).json()).toEqual({ status: 'paid' });
  });

  it.each([
    ['an unknown value', 'refunded'],
    ['a wrong type', 1],
    ['a name for a value', 'Paid'],
    ['an alias', 'sent'],
    ['null', null],
    ['an array', ['paid']],
    ['an object', { ...Status.Paid }],
    ['an absent field', undefined],
    ['__proto__', '__proto__'],
    ['500 kB of text', 'x'.repeat(500_000)],
  ])('answers %s in a body with a short 400 that names the field and the values', async (_, status) => {
    await expectRefusal(await post({ status }), 'status', '"pending"|"paid"|"shipped"');
  });

  it('names a bad value inside an array or a set', async () => {
    await expectRefusal(await post({ status: 'paid', lines: [{ level: '1' }] }), 'level', '0|1|2');
    await expectRefusal(await post({ status: 'paid', history: ['sent'] }), 'history', '"pending"|"paid"|"shipped"');
  });

  it.each(['', 'level=', 'level=3', 'level=Low', 'level=1.0', 'level=1&level=2', 'level=1&level=1', 'level[x]=1'])(
    'answers the query ?%s with a 400 that names the field and the values',
    async (query) => {
      await expectRefusal(await get(`/search?${query}`), 'level', '0|1|2');
    },
  );

  it('answers an alias in the path with a 400', async () => {
    await expectRefusal(await get('/legacy/31'), 'status', '10|20|30');
  });
});

describe("Fastify's OpenAPI document", () => {
  const level = zEnum(Level).meta({ id: 'Level', 'x-enumNames': Level.names() });

  it.each(['3.0.3', '3.1.0'])('has the case names on the named schema in %s', async (openapi) => {
    const app = createFastify();
    await app.register(swagger, {
      openapi: { openapi },
      transform: jsonSchemaTransform,
      transformObject: jsonSchemaTransformObject,
    });
    const range = z.object({ from: level, to: level });
    app.post('/range', { schema: { body: range, response: { 200: range } } }, async ({ body }) => body);
    await app.ready();

    const schema = { type: 'integer', enum: [0, 1, 2], 'x-enumNames': ['Off', 'Low', 'High'] };
    const content = (name: string) => {
      const reference = { $ref: `#/components/schemas/${name}` };
      return { content: { 'application/json': { schema: { properties: { from: reference, to: reference } } } } };
    };
    expect(app.swagger()).toMatchObject({
      components: { schemas: { Level: schema, LevelInput: schema } },
      paths: { '/range': { post: { requestBody: content('LevelInput'), responses: { 200: content('Level') } } } },
    });
    await app.close();
  });
});
