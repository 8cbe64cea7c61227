import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type ts from 'typescript';
import { expect, it } from 'vitest';
import { describeServers, type TestDatabase } from '../servers/index.ts';
import { readFixture } from './fixtures.ts';
import { fixAll, fixOnce } from './linting.ts';
import { Project } from './project.ts';

const REQUESTS: [path: string, body?: object, role?: string][] = [
  ['/orders', { total: 10, status: 'paid', priority: 0, extras: ['wrapped', 'insured'] }],
  ['/orders', { total: 20, status: 'pending', priority: 2, channel: 'phone' }],
  ['/orders', { total: 30, status: 'paid', priority: 1 }],
  ['/orders', { total: 40, status: 'shipped' }],
  ['/orders', { total: 50, status: 'paid', channel: 'fax', priority: 7 }],
  ['/orders/ship', {}],
  ['/orders/by/paid'],
  ['/orders/by/shipped'],
  ['/orders/count'],
  ['/orders/first-status'],
  ['/orders/count?channel=phone'],
  ['/orders/is-paid?status=paid'],
  ['/orders/is-paid?status=pending'],
  ['/reports/revenue'],
  ['/reports/revenue', undefined, 'guest'],
  ['/reports/orders'],
  ['/reports/jobs', { text: '{"status":"paid"}' }],
];
/** `ParseEnumPipe` words its refusal differently, so only the status of these is compared. */
const REFUSED = ['/orders/by/lost', '/orders/count?channel=fax'];

/** What a person has to write. Each replaces a part of one line, and may need an import. */
const HAND_EDITS: { file: string; was: string; becomes: string; imports?: string }[] = [
  { file: 'guard.ts', was: '(claims.role)', becomes: '(Role.from(claims.role))' },
  { file: 'main.ts', was: 'ValidationPipe()', becomes: 'ValidationPipe({ transform: true })' },
  {
    file: 'order.ts',
    was: "@Column('jsonb', { nullable: true })",
    becomes: '@EnumJsonColumn({ to: Status }, { nullable: true })',
    imports: "import { EnumJsonColumn } from 'enumkit/typeorm';",
  },
  {
    file: 'order.ts',
    was: "{ default: '' }",
    becomes:
      "{ default: '', transformer: { to: (all?: Extra[]) => all?.map(String), from: (all: unknown[]) => all.map(Extra.from) } }",
  },
  {
    file: 'orders.ts',
    was: "@Query('status') ",
    becomes: "@EnumQuery('status', Status) ",
  },
  {
    file: 'reports.ts',
    was: "await this.db.query<{ status: Status; total: number }[]>('SELECT status, total FROM orders')",
    becomes:
      "revive(await this.db.query<{ status: string; total: number }[]>('SELECT status, total FROM orders'), [{ status: Status }])",
    imports: "import { parseJson, revive } from 'enumkit/json';",
  },
  {
    file: 'reports.ts',
    was: 'await query.getRawMany<{ status: Status }>()',
    becomes: 'revive(await query.getRawMany<{ status: string }>(), [{ status: Status }])',
  },
  { file: 'reports.ts', was: 'JSON.parse(text)', becomes: 'parseJson(text, { status: Status }, { strict: true })' },
];

/** Starts the compiled service, and gives all that can be seen of it from outside. */
async function observe(
  project: Project,
  program: ts.Program,
  database: TestDatabase,
  env: Record<string, string> = {},
) {
  program.emit();
  const service = spawn(process.execPath, ['out/main.js'], {
    cwd: project.folder,
    env: { ...process.env, DATABASE_URL: database.url, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    for await (const line of createInterface(service.stdout)) {
      const { url, schemaDiff, components } = JSON.parse(line);
      const answers = [];
      for (const [path, body, role = 'admin'] of REQUESTS) {
        const headers = { 'content-type': 'application/json', 'x-claims': JSON.stringify({ role }) };
        const response = await fetch(url + path, {
          method: body ? 'POST' : 'GET',
          headers,
          body: JSON.stringify(body),
        });
        answers.push({ path, status: response.status, body: await response.text() });
      }
      const refusals = await Promise.all(REFUSED.map(async (path) => (await fetch(url + path)).status));
      await database.query("UPDATE orders SET channel = 'fax' WHERE id = 1");
      const withJunk = (await fetch(`${url}/reports/orders`, { headers: { 'x-claims': '{"role":"admin"}' } })).status;
      return { answers, refusals, withJunk, schemaDiff, components };
    }
    throw new Error('The service ended before it listened.');
  } finally {
    if (service.kill()) await once(service, 'exit');
  }
}

describeServers(
  ['postgres'],
  'a Nest and TypeORM service that moves from TypeScript enums',
  (server) => {
    const options = { emitDecoratorMetadata: true, useDefineForClassFields: false, types: ['node'], outDir: 'out' };
    const project = new Project(readFixture('service'), options);

    it('answers as before, with the same schema, once what the compiler and the linter report is mended', async (test) => {
      const database = await server.createDatabase();
      test.onTestFinished(() => database.drop());

      const takeRows = () =>
        database.query('WITH gone AS (DELETE FROM orders RETURNING *) SELECT gone::text FROM gone ORDER BY id');

      const original = project.program();
      expect(project.errors(original)).toEqual([]);
      const before = await observe(project, original, database, { CREATE_SCHEMA: '1' });
      const rowsBefore = await takeRows();
      await database.query('ALTER SEQUENCE orders_id_seq RESTART');
      // Two services that failed alike would pass the comparison below.
      expect(before.answers.map(({ status }) => status)).toEqual([
        201, 201, 201, 400, 400, 201, 200, 200, 200, 200, 200, 200, 200, 200, 403, 200, 201,
      ]);
      expect(before.answers[13]?.body).toBe('{"revenue":10,"paid":1,"pending":1}');

      const problems = await fixAll(project, { files: project.sources().toReversed() });
      const reported = [
        ...problems.map(({ file, line }) => `${file}:${line}`),
        ...project.errors(project.program()).map((error) => error.split(' ')[0]),
      ];
      const edited = HAND_EDITS.map(({ file, was }) => {
        const [above, ...below] = project.read(file).split(was);
        expect(below, `${was} in ${project.read(file)}`).toHaveLength(1);
        return `${file}:${above!.split('\n').length}`;
      });
      expect(new Set(edited)).toEqual(new Set(reported));
      for (const { file, was, becomes, imports = '' } of HAND_EDITS) {
        project.write({ [file]: imports + project.read(file).replace(was, becomes) });
      }

      const moved = project.program();
      expect(project.errors(moved)).toEqual([]);
      expect(await fixOnce(project)).toEqual([]);
      expect(project.read('enums.ts')).not.toContain('enum ');
      const after = await observe(project, moved, database);
      const rowsAfter = await takeRows();

      expect(after.answers).toEqual(before.answers);
      expect(after.refusals).toEqual(before.refusals);
      // As the manual warns, a text column that holds no case's value throws when it is read.
      expect([before.withJunk, after.withJunk]).toEqual([200, 500]);
      expect(after.schemaDiff).toEqual([]);
      // `@EnumParam` and `@EnumQuery` add their enums to Swagger's schemas. What was there stays.
      expect(after.components).toMatchObject(before.components);
      expect(rowsAfter).toEqual(rowsBefore);
    }, 300_000);
  },
  { sessions: true },
);
