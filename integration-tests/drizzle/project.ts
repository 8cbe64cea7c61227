// A user's Drizzle project, with the real drizzle-kit of the line under test.
import { spawn } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { BIN, outcomeOf } from '../cli/project.ts';
import type { TestDatabase, TestServer } from '../servers/index.ts';
import { isLine1, openDrizzle } from './dialects.ts';

/** The project lies under this package, and so finds its versions. */
const HOME = fileURLToPath(new URL(isLine1 ? '../drizzle-1/' : '../', import.meta.url));
const KIT = join(HOME, 'node_modules/drizzle-kit', isLine1 ? 'bin.js' : 'bin.cjs');

export async function createDrizzleProject({ dialect, createDatabase }: TestServer) {
  const database = await createDatabase();
  mkdirSync(join(HOME, '.scratch'), { recursive: true });
  const cwd = mkdtempSync(join(HOME, '.scratch/drizzle-'));
  onTestFinished(async () => {
    rmSync(cwd, { recursive: true, force: true });
    await database.drop();
  });
  const env = { PATH: process.env.PATH, DATABASE_URL: database.url };
  const node = (...args: string[]) => outcomeOf(spawn(process.execPath, args, { cwd, env }));
  const write = (name: string, text: string) => writeFileSync(join(cwd, name), text);
  const prefix = { postgres: 'pg', mysql: 'mysql', mariadb: 'mysql', sqlite: 'sqlite' }[dialect];

  // A copy, since a link would lead it back to the root's Drizzle.
  installEnumkit(cwd);
  write('package.json', '{ "type": "module" }');
  const kitDialect = prefix === 'pg' ? 'postgresql' : prefix;
  write('drizzle.config.ts', `export default { dialect: '${kitDialect}', schema: './schema.mjs', out: './drizzle' };`);
  write(
    'enumkit.config.mjs',
    `import { drizzleColumns } from 'enumkit/drizzle';
     import * as schema from './schema.mjs';
     export default { url: process.env.DATABASE_URL, columns: drizzleColumns(schema) };`,
  );

  return {
    database,
    write,
    /** `table`, `int`, `column` and `set` stand for the dialect's own. `core` is its module. */
    writeSchema: (body: string) =>
      write(
        'schema.mjs',
        `import { eq } from 'drizzle-orm';
         import * as core from 'drizzle-orm/${prefix}-core';
         import { BackedEnum, EnumSet, mapped } from 'enumkit';
         import { pgEnumType, ${prefix}EnumColumn as column, ${prefix}EnumSetColumn as set } from 'enumkit/drizzle';
         const [table, view, int] = [core.${prefix}Table, core.${prefix}View, core.int ?? core.integer];
         ${body}`,
      ),
    /** The text of every file in the project's folders, to show that nothing was written. */
    files: () =>
      readdirSync(join(cwd, 'drizzle'), { recursive: true, withFileTypes: true })
        .filter((each) => each.isFile())
        .map((each) => readFileSync(join(each.parentPath, each.name), 'utf8'))
        .concat(readdirSync(cwd)),
    async generate(): Promise<string> {
      const { stdout, stderr } = await node(KIT, 'generate');
      return stdout + stderr;
    },
    async push(): Promise<string> {
      const flags = ['--dialect', kitDialect, '--schema', './schema.mjs', '--url', database.url, '--force'];
      const { stdout, stderr } = await node(KIT, 'push', ...flags);
      return stdout + stderr;
    },
    async enumkit(...args: string[]) {
      const { status, stdout } = await node(BIN, ...args, '--json');
      return { status, ...JSON.parse(stdout) };
    },
    async migrate(target: TestDatabase = database): Promise<void> {
      const { migrate, close } = await openDrizzle(target);
      await migrate(join(cwd, 'drizzle')).finally(close);
    },
  };
}

function installEnumkit(cwd: string): void {
  const root = fileURLToPath(new URL('../../', import.meta.url));
  const target = join(cwd, 'node_modules/enumkit');
  cpSync(join(root, 'package.json'), join(target, 'package.json'));
  for (const name of ['core', 'storage', 'drizzle']) {
    cpSync(join(root, 'dist', name), join(target, 'dist', name), {
      recursive: true,
      filter: (path) => !/\.d\.[cm]ts$/.test(path),
    });
  }
  if (existsSync(join(root, 'dist/_virtual')))
    cpSync(join(root, 'dist/_virtual'), join(target, 'dist/_virtual'), { recursive: true });
}
