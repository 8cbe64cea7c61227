import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';

const cwd = fileURLToPath(new URL('../../examples/nest/', import.meta.url));
let service: ChildProcess;
let url: string | undefined;

beforeAll(async () => {
  // `npm test` has built it; a bare `vitest` may not have.
  if (!existsSync(`${cwd}dist/main.js`)) {
    execFileSync(process.execPath, [createRequire(import.meta.url).resolve('typescript/bin/tsc')], { cwd });
  }
  const env = { ...process.env, PORT: '0' };
  service = spawn(process.execPath, ['dist/main.js'], { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] });
  for await (const line of createInterface(service.stdout!)) {
    url = /^Swagger is at (.+)\/docs$/.exec(line)?.[1];
    if (url) return;
  }
  throw new Error('The example ended before it listened.');
});

afterAll(async () => {
  if (service?.kill()) await once(service, 'exit');
});

async function send(method: string, path: string, body?: object) {
  const headers = { 'content-type': 'application/json' };
  const response = await fetch(url + path, { method, headers, body: body && JSON.stringify(body) });
  return { status: response.status, body: JSON.parse(await response.text()) };
}

describe('examples/nest', () => {
  it('carries a case from the body to the column and back, and compares the two by identity', async () => {
    const { body: draft } = await send('POST', '/orders', { item: 'cups' });
    const { body: placed } = await send('POST', '/orders', { item: 'tea', status: 'placed' });
    expect([draft.status, placed.status]).toEqual(['draft', 'placed']);

    const shipped = { id: placed.id, item: 'tea', status: 'shipped' };
    expect(await send('PATCH', `/orders/${placed.id}`, { status: 'shipped' })).toEqual({ status: 200, body: shipped });
    expect(await send('PATCH', `/orders/${draft.id}`, { status: 'shipped' })).toMatchObject({
      status: 409,
      body: { message: 'A draft order cannot become shipped' },
    });

    expect((await send('GET', '/orders?status=shipped')).body).toEqual([shipped]);
    expect((await send('GET', '/orders?status=placed&status=draft')).body).toEqual([draft]);
    expect((await send('GET', '/orders')).body).toEqual([draft, shipped]);
  });

  it.each([999, 2 ** 31, 1e20])('knows no order %d', async (id) => {
    expect((await send('PATCH', `/orders/${id}`, { status: 'shipped' })).status).toBe(404);
  });

  it('answers with scalars for a plain list of cases', async () => {
    expect((await send('GET', '/orders/statuses/draft/next')).body).toEqual(['placed', 'cancelled']);
  });

  it.each([
    ['POST', '/orders', { item: 'tea', status: 'shipped' }, /^status .*: draft, placed$/],
    ['PATCH', '/orders/1', {}, /^status .*: draft, placed, shipped, cancelled$/],
    ['GET', '/orders?status=lost', undefined, /^status\.0 .*: draft, placed, shipped, cancelled$/],
  ])('refuses a bad value in %s %s', async (method, path, body, message) => {
    expect(await send(method, path, body)).toMatchObject({
      status: 400,
      body: { message: [expect.stringMatching(message)] },
    });
  });

  it('shows the enum once in Swagger, with its case names', async () => {
    const { schemas } = (await send('GET', '/docs-json')).body.components;
    expect(schemas.OrderStatus).toEqual({
      type: 'string',
      enum: ['draft', 'placed', 'shipped', 'cancelled'],
      'x-enumNames': ['Draft', 'Placed', 'Shipped', 'Cancelled'],
    });
    for (const model of [schemas.Order, schemas.UpdateOrder]) {
      expect(model.properties.status).toEqual({ allOf: [{ $ref: '#/components/schemas/OrderStatus' }] });
    }
    expect((await fetch(`${url}/docs`)).status).toBe(200);
  });
});
