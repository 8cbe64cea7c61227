import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { describeServers, type TestDatabase } from '../servers/index.ts';

const main = fileURLToPath(new URL('../../examples/orders/dist/main.js', import.meta.url));

interface Run {
  readonly child: ChildProcessWithoutNullStreams;
  readonly ended: Promise<{ status: number | null; output: string }>;
  output(): string;
}

function start(databaseUrl: string, ...args: string[]): Run {
  const child = spawn(process.execPath, [main, ...args], {
    env: { ...process.env, DATABASE_URL: databaseUrl, PORT: '0' },
    timeout: 110_000,
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  return { child, ended: once(child, 'close').then(([status]) => ({ status, output })), output: () => output };
}

function originOf({ child, ended, output }: Run): Promise<string> {
  return new Promise((resolve, reject) => {
    child.stdout.on('data', () => {
      const origin = /Serving (http:\/\/127\.0\.0\.1:\d+)\//.exec(output())?.[1];
      if (origin) resolve(origin);
    });
    void ended.then(() => reject(new Error(`The example ended without serving:\n${output()}`)));
  });
}

function expectTour(output: string, id: number): void {
  expect(output).toContain("enum('pending','paid','shipped','cancelled')");
  expect(output).toContain(`The stored row\n  {"id":${id},"item":"Teapot","status":"paid"}`);
  expect(output).toContain('order.status === OrderStatus.Paid: true');
  expect(output).toMatch(/400 .*status.*"pending"\|"paid"/);
  expect(output).toContain('409 A shipped order cannot become cancelled.');
  expect(output).toContain('enumkit breaking: fails\n  This code writes Shipped as "shipped"');
  expect(output).toContain(`stored: packed, sent, sent, shipped
  release 1 counts 3 shipped and 1 not shipped
  release 2 counts 3 shipped and 1 not shipped`);
  expect(output).toContain(`stored: packed, shipped, shipped, shipped
  release 2 counts 3 shipped and 1 not shipped
  release 3 counts 3 shipped and 1 not shipped`);
}

describe('the orders example, serving from its embedded database', () => {
  let run: Run;
  let origin: string;
  beforeAll(async () => {
    run = start('', '--serve');
    origin = await originOf(run);
  });
  afterAll(() => void run.child.kill('SIGKILL'));

  async function send(method: string, path: string, data?: object) {
    const content = data && { headers: { 'content-type': 'application/json' }, body: JSON.stringify(data) };
    const response = await fetch(origin + path, { method, ...content });
    return { status: response.status, body: (await response.json()) as { id: number; message: string } };
  }

  it('shows the column, the row, the identity, the refusals and the rename', () => {
    expect(run.output()).toContain('PGlite');
    expectTour(run.output(), 1);
  });

  it('starts an order as pending, and finds it by its status', async () => {
    const { status, body } = await send('POST', '/orders', { item: 'Café ☕' });
    expect({ status, body }).toMatchObject({ status: 201, body: { item: 'Café ☕', status: 'pending' } });
    expect((await send('GET', '/orders?status=pending')).body).toEqual([body]);
    expect((await send('GET', `/orders/${body.id}`)).body).toEqual(body);
  });

  it('answers bad input with a short error, and writes nothing', async () => {
    const before = await send('GET', '/orders');
    for (const status of ['payed', 'Paid', 'shipped', '__proto__', 1, null, ['paid'], { value: 'paid' }]) {
      expect(await send('POST', '/orders', { item: 'Cup', status })).toMatchObject({
        status: 400,
        body: { message: 'body/status Invalid option: expected one of "pending"|"paid"' },
      });
    }
    for (const item of ['', 'x'.repeat(201), 'a\0b']) {
      expect((await send('POST', '/orders', { item })).status).toBe(400);
    }
    expect((await send('POST', '/orders', { item: 'Cup', ['__proto__']: { status: 'paid' } })).status).toBe(400);
    expect((await send('PATCH', '/orders/1', {})).status).toBe(400);
    for (const path of ['?status=PAID', '?status=paid&status=pending', '/one', '/99999999999']) {
      expect((await send('GET', `/orders${path}`)).status).toBe(400);
    }
    expect((await send('PATCH', '/orders/999', { status: 'paid' })).status).toBe(404);
    expect(await send('GET', '/orders')).toEqual(before);
  });

  it('lets one of two conflicting changes win', async () => {
    const { id } = (await send('POST', '/orders', { item: 'Cup', status: 'paid' })).body;
    const answers = await Promise.all(
      ['shipped', 'cancelled'].map((status) => send('PATCH', `/orders/${id}`, { status })),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
    expect(await send('GET', `/orders/${id}`)).toEqual(answers.find(({ status }) => status === 200));
  });

  it('ends cleanly on Ctrl+C', async () => {
    run.child.kill('SIGINT');
    expect(await run.ended).toMatchObject({ status: 0 });
  });
});

/** A table, an enum and a view that are not the example's, with the record that TypeORM keeps of its views. */
async function addStrangers({ dialect, query, name }: TestDatabase): Promise<void> {
  const isPostgres = dialect === 'postgres';
  const quoted = (word: string): string => (isPostgres ? `"${word}"` : `\`${word}\``);
  if (isPostgres) await query("CREATE TYPE orders_status_enum AS ENUM ('mine')");
  await query(`
    CREATE TABLE orders (note varchar(20), status ${isPostgres ? 'orders_status_enum' : "ENUM('mine')"});
    INSERT INTO orders VALUES ('keep me', 'mine');
    CREATE VIEW my_orders AS SELECT * FROM orders;
    CREATE TABLE typeorm_metadata (
      type text, ${quoted('database')} text, ${quoted('schema')} text, ${quoted('table')} text, name text, value text
    );
    INSERT INTO typeorm_metadata
      VALUES ('VIEW', NULL, '${isPostgres ? 'public' : name}', NULL, 'my_orders', 'SELECT * FROM orders')`);
}

/** Another way to the same database that people use. */
async function secondUrlOf({ dialect, url, name, query }: TestDatabase): Promise<string> {
  if (dialect === 'postgres') return url.replace('postgres:', 'postgresql:');
  if (dialect === 'mariadb') return url.replace('mysql:', 'mariadb:');
  // MySQL has not cached the password of a new account, so the first login takes the full exchange.
  await query(`CREATE USER ${name} IDENTIFIED BY 'tea@5'; GRANT ALL ON ${name}.* TO ${name}`);
  onTestFinished(async () => void (await query(`DROP USER ${name}`)));
  return Object.assign(new URL(url), { username: name, password: 'tea@5' }).href;
}

describeServers(['postgres', 'mysql', 'mariadb'], 'the orders example with DATABASE_URL', (server) => {
  it('runs twice and exits, keeping its own rows and everything that it does not own', async () => {
    const database = await server.createDatabase();
    onTestFinished(database.drop);
    await addStrangers(database);

    for (const [index, url] of [database.url, await secondUrlOf(database)].entries()) {
      const result = await start(url).ended;
      expect(result).toMatchObject({ status: 0, output: expect.stringContaining('from DATABASE_URL') });
      expectTour(result.output, index + 1);
    }

    expect(await database.query('SELECT id, status FROM enumkit_example_orders ORDER BY id')).toEqual([
      { id: 1, status: 'shipped' },
      { id: 2, status: 'shipped' },
    ]);
    await expect(database.query('SELECT * FROM enumkit_example_parcels')).rejects.toThrow('exist');
    expect(await database.query('SELECT * FROM my_orders')).toEqual([{ note: 'keep me', status: 'mine' }]);
    expect(await database.query('SELECT name FROM typeorm_metadata')).toEqual([{ name: 'my_orders' }]);
  });
});

it('names the schemes that it knows for any other DATABASE_URL', async () => {
  expect(await start('sqlite:orders.db').ended).toEqual({
    status: 1,
    output: 'The example failed: DATABASE_URL must start with postgres://, mysql:// or mariadb://.\n',
  });
});
