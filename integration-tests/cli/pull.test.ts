import { existsSync } from 'node:fs';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { describeServers, type TestDatabase } from '../servers/index.ts';
import { createProject } from './project.ts';

const LABELS = ['200', '500', "o'clock", 'name', 'from', '__proto__', 'on hold', 'on-hold', '', `\`\${x}\`"`, '済😀'];
const LIST = `(${LABELS.map((label) => `'${label.replaceAll("'", "''")}'`).join(', ')})`;

const MYSQL = `CREATE TABLE \`my.orders\` (status ENUM${LIST} COLLATE utf8mb4_bin, tags SET('a', 'b'), note text)`;
const SCHEMAS = {
  postgres: `
    CREATE TYPE status AS ENUM ${LIST};
    CREATE SCHEMA shop;
    CREATE TABLE "my.orders" (status status, note text);
    CREATE TABLE shop.history (statuses status[]);
    CREATE VIEW seen AS SELECT status FROM "my.orders"`,
  mysql: MYSQL,
  mariadb: MYSQL,
  sqlite: `CREATE TABLE "my.orders" (status varchar CHECK (status IN ${LIST}), paid BOOLEAN CHECK (paid IN (0, 1)))`,
};

const JOBS = `CREATE TABLE jobs (
  level integer, state varchar(9) CHECK (state IN ('new', 'done')), CONSTRAINT mine CHECK (level IN (-1, 0, 5)))`;

const CONFIG = `
  import { defineConfig } from 'enumkit/migrate';
  import { columns } from './src/enums.js';
  export default defineConfig({ url: undefined, columns });`;

describeServers(['postgres', 'postgres15', 'mysql', 'mariadb', 'sqlite'], 'pull', (server) => {
  let db: TestDatabase;
  beforeEach(async () => {
    db = await server.createDatabase();
  });
  afterEach(() => db.drop());

  it('writes code that compiles for any label, and that a strict check accepts, whoever named the CHECKs', async () => {
    await db.query(`${SCHEMAS[server.dialect]}; ${JOBS}`);
    const { json, compile, read } = createProject({ 'enumkit.config.ts': CONFIG });
    const { status, enums, notes } = await json('pull', '--url', db.url, '--out', 'src/enums.ts');
    expect([status, notes]).toEqual([0, []]);
    const native = { postgres: ['"my.orders".status', 'shop.history.statuses'], sqlite: ['"my.orders".status'] }[
      server.dialect as string
    ];
    expect(enums).toEqual([
      { name: 'JobsLevel', values: [-1, 0, 5], columns: ['jobs.level'] },
      { name: 'JobsState', values: ['new', 'done'], columns: ['jobs.state'] },
      { name: expect.any(String), values: LABELS, columns: native ?? ['"my.orders".status'] },
      ...(native ? [] : [{ name: 'MyOrdersTags', values: ['a', 'b'], columns: ['"my.orders".tags'] }]),
    ]);
    expect(read('src/enums.ts')).toContain("BackedEnum('JobsLevel', {\n  Minus1: -1,\n  Value0: 0,\n  Value5: 5,\n})");
    // The others' code has nothing that these lack, and compiling is slow.
    if (server.name === 'postgres' || server.name === 'mysql') expect(await compile('enumkit.config.ts')).toBe('');
    expect(await json('check', '--strict', '--url', db.url)).toEqual({ status: 0, ok: true, drift: [] });
  });

  if (server.dialect !== 'sqlite') return;

  it('writes JavaScript to a .mjs file', async () => {
    await db.query(JOBS);
    const { json, path } = createProject();
    await json('pull', '--url', db.url, '--out', 'enums.mjs');
    const { columns } = await import(path('enums.mjs'));
    expect(columns['jobs.level'].values()).toEqual([-1, 0, 5]);
  });

  it("prints without --out, takes the config's URL, and never overwrites an edited file", async () => {
    await db.query(SCHEMAS.sqlite);
    const { enumkit, read, write } = createProject({ 'enumkit.config.mjs': `export default { url: '${db.url}' };` });
    const { stdout } = await enumkit('pull');
    write('enums.ts', stdout);
    expect(await enumkit('pull', '--out=enums.ts')).toMatchObject({
      status: 0,
      stdout: 'Wrote 1 enum for 1 column to enums.ts\n',
    });
    write('enums.ts', `${stdout}// Mine.`);
    expect(await enumkit('pull', '--out=enums.ts')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('enums.ts exists'),
    });
    expect(read('enums.ts')).toBe(`${stdout}// Mine.`);
  });

  it('writes nothing for a database without enums', async () => {
    await db.query('CREATE TABLE notes (body text)');
    const { enumkit, path } = createProject();
    const outcome = await enumkit('pull', '--url', db.url, '--out=enums.ts');
    expect(outcome).toEqual({ status: 0, stdout: '', stderr: expect.stringContaining('no enum column') });
    expect(existsSync(path('enums.ts'))).toBe(false);
  });
});
