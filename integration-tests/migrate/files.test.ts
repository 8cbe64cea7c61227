import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { checkEnums, MigrationRefusedError, pullEnums, writeMigration } from 'enumkit/migrate';
import { expect, it, onTestFinished } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { createTable, enumWith, useDatabase, valuesOf } from './fixture.ts';

function createFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'enumkit-files-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

describeServers(['postgres', 'mysql', 'sqlite'], 'the library', (server) => {
  const db = useDatabase(server);
  const arrange = async (...cases: string[]) => {
    const table = await createTable(db, { storage: 'text', labels: ['paid', 'sent'], rows: ['sent'] });
    return { url: db.url, columns: { [`${table}.status`]: enumWith(...cases) } };
  };

  it('writes a migration that runs, and then has nothing more to write', async () => {
    const config = await arrange('paid', 'sent', 'void');
    const out = createFolder();
    const { text, file } = await writeMigration(config, { format: 'sql', out });
    expect([dirname(String(file)), readFileSync(String(file), 'utf8')]).toEqual([out, text]);
    expect(await writeMigration(config, { format: 'sql' })).toMatchObject({ text, file: null });
    expect((await checkEnums(config)).ok).toBe(false);
    await db.query(String(text));
    expect((await checkEnums(config)).ok).toBe(true);
    expect(await writeMigration(config, { format: 'sql', out })).toEqual({ steps: [], text: null, file: null });
    expect(readdirSync(out)).toHaveLength(1);
  });

  it.each([
    ['json', 'json', `'["a"]'`, enumWith(['b', 'a']), '[["b"]]'],
    ['bitmask', 'integer', '1', enumWith([2, 1]), '[2]'],
  ] as const)(
    'moves the aliases of a %s set in rows that the planned database lacks',
    async (storage, type, row, Role, moved) => {
      const table = db.freshName();
      await db.query(`CREATE TABLE ${table} (id int PRIMARY KEY, status ${type})`);
      const config = { url: db.url, columns: { [`${table}.status`]: { enum: Role, storage } } };
      const { text } = await writeMigration(config, { format: 'sql', contract: true });
      await db.query(`INSERT INTO ${table} VALUES (1, ${row})`);
      await db.query(String(text));
      const stored = (await valuesOf(db, table)).map((value) =>
        typeof value === 'string' ? JSON.parse(value) : value,
      );
      expect(JSON.stringify(stored)).toBe(moved);
    },
  );

  it('throws a refusal, and writes no file', async () => {
    const out = createFolder();
    const writing = writeMigration(await arrange('paid'), { format: 'sql', out, contract: true });
    await expect(writing).rejects.toBeInstanceOf(MigrationRefusedError);
    expect(readdirSync(out)).toEqual([]);
  });

  it("pulls a database's enums into a new file, and leaves an existing one alone", async () => {
    const config = await arrange('paid');
    const out = join(createFolder(), 'src/enums.mjs');
    const { enums, text, file } = await pullEnums(config, { out });
    expect(enums.flatMap(({ columns }) => columns).join()).toContain(Object.keys(config.columns)[0]);
    expect([file, readFileSync(out, 'utf8')]).toEqual([out, text]);
    expect(text).not.toContain('as const');
    writeFileSync(out, 'mine');
    await expect(pullEnums(config, { out })).rejects.toMatchObject({ name: 'MigrationError', code: 'cannot-write' });
    expect(readFileSync(out, 'utf8')).toBe('mine');
  });
});

it.each<[string, (config: never) => Promise<unknown>, RegExp]>([
  ['no format', (config) => writeMigration(config, undefined as never), /"format" must be one of sql/],
  ['an unknown format', (config) => writeMigration(config, { format: 'knex' as never }), /"format" must be one of/],
  ['a file that the tool would skip', (config) => writeMigration(config, { format: 'prisma', out: 'a.sql' }), /Prisma/],
  ['a file that is no module', (config) => pullEnums(config, { out: 'enums.json' }), /"out" names a TypeScript/],
  ['a URL in place of a config', () => pullEnums('sqlite:a.db' as never), /such as \{ url \}/],
])('refuses %s before it connects', async (_, call, message) => {
  const config = { url: 'sqlite:no/such.db', columns: { 'orders.status': enumWith('paid') } };
  await expect(call(config as never)).rejects.toMatchObject({
    code: 'invalid-config',
    message: expect.stringMatching(message),
  });
});
