import { spawnSync } from 'node:child_process';
import { accessSync, constants, existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import Sqlite from 'better-sqlite3';
import { afterEach, beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { cannotRun, describeServers, type TestDatabase } from '../servers/index.ts';
import { BIN, configWith, createProject, outcomeOf, RENAMED } from './project.ts';

const ESCAPE = '\x1b';

describeServers(['sqlite'], 'the CLI', (server) => {
  let db: TestDatabase;
  beforeEach(async () => {
    db = await server.createDatabase();
    await db.query(`
      CREATE TABLE orders (status TEXT CONSTRAINT c CHECK (status IN ('pending', 'sent', 'lost')));
      INSERT INTO orders VALUES ('pending'), ('sent')`);
  });
  afterEach(() => db.drop());

  const projectWith = (cases: object = RENAMED, key?: string) => createProject(configWith(cases, key), db.url);
  const statuses = async () => (await db.query('SELECT status FROM orders')).map(({ status }) => status);

  describe('check', () => {
    it('shows drift as a diff and exits with 1, without colour in a pipe', async () => {
      const run = projectWith().start(process.execPath, [BIN, 'check'], { CI: 'true', TERM: 'xterm-256color' });
      expect(await outcomeOf(run)).toEqual({
        status: 1,
        stderr: '',
        stdout: [
          'orders.status (- database, + Status)',
          '    "pending"',
          '  - "sent"',
          '  - "lost"',
          '  + "shipped"',
          '  error: orders.status refuses "shipped", which Status has.',
          '  note: orders.status still accepts an alias: "sent" to "shipped".',
          '  note: orders.status accepts "lost", which Status lacks.',
          '',
          '1 column differs. Run "enumkit plan" to see the migration.',
          '',
        ].join('\n'),
      });
    });

    it('fails on harmless drift only when strict', async () => {
      const { json } = projectWith(['pending', 'sent']);
      const drift = [{ code: 'extra-label', column: 'orders.status', blocking: false, labels: ['lost'] }];
      expect(await json('check')).toMatchObject({ status: 0, ok: true, drift });
      expect(await json('check', '--strict')).toMatchObject({ status: 1, ok: false, drift });
    });

    it('shows no legend where there is no diff', async () => {
      await db.query('CREATE TABLE plain (s TEXT)');
      const { stdout } = await projectWith(['a'], 'plain.s').enumkit('check');
      expect(stdout).toMatch(/^plain.s \(Status\)\n {2}note: plain.s has no CHECK/);
    });

    it('folds the unchanged labels of a long enum, and lets no label steer the terminal', async () => {
      const labels = Array.from({ length: 40 }, (_, at) => `l${at}`);
      await db.query(`CREATE TABLE long (s TEXT CHECK (s IN ('${labels.join("', '")}')))`);
      const { stdout } = await projectWith(labels.toSpliced(20, 0, `${ESCAPE}[2J\x9b`), 'long.s').enumkit('check');
      expect(stdout).toContain('    …\n    "l18"\n    "l19"\n  + "\\u001b[2J\\u009b"\n    "l20"\n    "l21"\n    …\n');
      expect(stdout).not.toMatch(/[^\n\P{Cc}]/u);
    });
  });

  describe('plan', () => {
    it('shows each step with its cost and SQL, and changes nothing', async () => {
      const before = readFileSync(db.name);
      const { status, stdout } = await projectWith().enumkit('plan', '--contract');
      expect(status).toBe(0);
      expect(stdout).toContain(
        '1. In orders.status, move "sent" to "shipped", drop "lost"\n   reads every row, blocks',
      );
      expect(stdout).toContain('ALTER TABLE "orders" DROP CONSTRAINT "c";');
      expect(readFileSync(db.name).equals(before)).toBe(true);
    });

    it('exits with 1 on a refusal, and prints nothing that could be run as a migration', async () => {
      const { json, enumkit, path } = projectWith(['pending']);
      expect(await json('plan', '--contract', '--format=sql', '--out=m')).toMatchObject({
        status: 1,
        steps: [],
        refusals: [{ code: 'label-in-use', label: 'sent', rows: 1 }],
      });
      expect(existsSync(path('m'))).toBe(false);
      expect(await enumkit('plan', '--contract', '--format=sql')).toEqual({
        status: 1,
        stdout: '',
        stderr: expect.stringContaining('refused: Cannot drop "sent": 1 row of orders.status holds it.\n  Update'),
      });
    });

    it('writes no file when there is nothing to do', async () => {
      const { enumkit, path } = projectWith(['pending']);
      expect(await enumkit('plan', '--format=prisma', '--out=m')).toMatchObject({
        status: 0,
        stdout: 'Nothing to do.\n',
      });
      expect(existsSync(path('m'))).toBe(false);
    });

    it('never overwrites a file', async () => {
      const { json, write, read } = projectWith();
      write('mine.sql', 'mine');
      expect(await json('plan', '--format=sql', '--out=mine.sql')).toMatchObject({
        status: 2,
        error: { code: 'cannot-write' },
      });
      expect(read('mine.sql')).toBe('mine');
    });
  });

  describe('apply', () => {
    it('expands, then contracts, with its progress apart from its result', async () => {
      const { enumkit, json } = projectWith();
      expect(await enumkit('apply', '--yes')).toEqual({
        status: 0,
        stdout: 'Applied 1 step.\n',
        stderr: expect.stringMatching(/^\[1\/1\] Add "shipped" to orders.status\n +done in [\d.]+ s\n$/),
      });
      expect(await statuses()).toEqual(['pending', 'sent']);
      expect(await json('apply', '--contract', '--online', '-y')).toMatchObject({
        status: 0,
        ok: true,
        steps: [{ batches: {} }, {}],
      });
      expect(await statuses()).toEqual(['pending', 'shipped']);
      expect(await enumkit('check', '--strict')).toMatchObject({
        status: 0,
        stdout: 'The database matches the code.\n',
      });
    });

    it('needs --yes without a terminal, whatever is piped in', async () => {
      const run = projectWith().start(process.execPath, [BIN, 'apply', '--contract']);
      run.stdin.end('y\n');
      expect(await outcomeOf(run)).toMatchObject({ status: 2, stderr: expect.stringContaining('pass --yes') });
      expect(await statuses()).toEqual(['pending', 'sent']);
    });

    it('exits with 1 on a refusal', async () => {
      const { status, stdout } = await projectWith(['pending']).enumkit('apply', '--contract', '--yes');
      expect([status, stdout]).toEqual([
        1,
        expect.stringMatching(/^refused: Cannot drop "sent".*Nothing was changed/s),
      ]);
    });

    it('gives up after --lock-timeout, and names the step', async () => {
      const writer = new Sqlite(db.name).exec('BEGIN IMMEDIATE');
      const outcome = await projectWith().json('apply', '--yes', '--lock-timeout', '40');
      writer.close();
      expect(outcome).toMatchObject({
        status: 2,
        error: { code: 'lock-timeout', message: expect.stringContaining('waited 40 ms'), step: {}, applied: [] },
      });
    });

    it('finishes although the reader of its output has left', async () => {
      const run = projectWith().start(process.execPath, [BIN, 'apply', '--contract', '--yes']);
      run.stdout.destroy();
      run.stderr.destroy();
      expect(await outcomeOf(run)).toMatchObject({ status: 0 });
      expect(await statuses()).toEqual(['pending', 'shipped']);
    });
  });

  describe('on a terminal', () => {
    if (!spawnSync('script', ['--version'], { encoding: 'utf8' }).stdout?.includes('util-linux')) {
      return cannotRun('a terminal needs "script" from util-linux.');
    }

    function answer(keys: string, env = {}) {
      const command = `"${process.execPath}" "${BIN}" apply --contract`;
      const run = projectWith().start('script', ['-qec', command, '/dev/null'], { TERM: 'xterm-256color', ...env });
      let shown = '';
      run.stdout.on('data', (text) => {
        if (!shown.includes('[y/N]') && (shown + text).includes('[y/N]')) run.stdin.write(keys);
        shown += text;
      });
      return outcomeOf(run);
    }

    it('shows the plan in colour, names the database, and applies it on "y"', async () => {
      const { status, stdout } = await answer('y\r');
      expect(status).toBe(0);
      expect(stdout).toContain(`${ESCAPE}[1m1. In orders.status`);
      expect(stdout).toContain(`Apply 1 step to ${db.url}? [y/N]`);
      expect(await statuses()).toEqual(['pending', 'shipped']);
    });

    it.each([
      ['Enter', '\r'],
      ['Ctrl-C', '\x03'],
      ['Ctrl-D', '\x04'],
    ])('changes nothing on %s, and has no colour under NO_COLOR', async (_, keys) => {
      const { status, stdout } = await answer(keys, { NO_COLOR: '1' });
      expect([status, stdout]).toEqual([1, expect.stringContaining('Nothing was changed.')]);
      expect(stdout).not.toMatch(/\[\d+m/);
      expect(await statuses()).toEqual(['pending', 'sent']);
    });
  });

  describe('when it cannot run', () => {
    it.each([
      [['chek'], "unknown command 'chek'\n(Did you mean check?)"],
      [['plan', '--online'], '--online needs --contract.'],
      [['plan', '--out', 'x'], '--out needs --format'],
      [['plan', '--format', 'knex'], 'Allowed choices are sql, typeorm, prisma, drizzle, kysely.'],
      [
        ['plan', '--format', 'prisma', '--out', 'x.sql', '--config', 'unread'],
        'Prisma runs only files named migration.sql.',
      ],
      [['apply', '--lock-timeout', '5s'], 'Give a whole number of milliseconds'],
      [['check', '--url', ''], 'There is no database URL.'],
    ])('exits with 2 and one message: %j', async (args, message) => {
      const { status, stdout, stderr } = await projectWith().enumkit(...args);
      expect({ status, stdout, stderr }).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
      expect(stderr).not.toMatch(/^\s+at /m);
    });

    it('names a missing column', async () => {
      expect(await projectWith(RENAMED, 'orders.state').json('check')).toEqual({
        status: 2,
        ok: false,
        error: { code: 'missing-column', message: expect.stringContaining('orders.state') },
      });
    });

    it.each(['postgres', 'mysql'])('names a %s server that hangs up, but not its password', async (scheme) => {
      const listener = createServer((socket) => socket.destroy());
      await new Promise<void>((resolve) => listener.listen(0, '127.0.0.1', resolve));
      const address = `127.0.0.1:${(listener.address() as { port: number }).port}`;
      const url = `${scheme}://app:hunter%402@${address}/shop`;
      const { status, stderr } = await projectWith()
        .enumkit('check', '--url', url)
        .finally(() => listener.close());
      expect([status, stderr]).toEqual([
        2,
        expect.stringMatching(`^error: Cannot connect to ${scheme}://${address}/shop: .+\n$`),
      ]);
      expect(stderr).not.toContain('hunter');
    });

    it.each(['--ulr=postgres://app:hunter @2@db.invalid/shop', '--config=mysql://db.invalid/shop?password=hunter2'])(
      'hides the password in a misplaced argument: %s',
      async (argument) => {
        const { status, stderr } = await projectWith().enumkit('check', argument);
        expect([status, stderr]).toEqual([2, expect.stringContaining('***')]);
        expect(stderr).not.toContain('hunter');
      },
    );
  });
});

describeServers(['mariadb'], 'the CLI', (server) => {
  it("passes on the server's reason for refusing an account, but not the password", async () => {
    const db = await server.createDatabase();
    onTestFinished(() => db.drop());
    const url = Object.assign(new URL(db.url), { username: 'enumkit_nobody', password: 'hunter2' });
    const { status, stderr } = await createProject().enumkit('pull', '--url', url.href);
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining(`${url.host}${url.pathname}: Access denied for user 'enumkit_nobody'@`),
    ]);
    expect(stderr).not.toContain('hunter');
  });
});

it('is an executable with help and a version, and needs no config for them', async () => {
  accessSync(BIN, constants.X_OK);
  const { enumkit } = createProject();
  const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  expect(await enumkit('--version')).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
  expect(await enumkit('apply', '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/--lock-timeout.*--url.*Examples:/s),
  });
  expect(await enumkit()).toMatchObject({ status: 2, stderr: expect.stringContaining('Commands:') });
});
