// `enumkit check` as a user runs it: a process of its own, with a TypeScript config.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { TestDatabase } from '../../../integration-tests/servers/databases.ts';
import { listOf, withDatabase } from '../databases.ts';
import { BIN, folderOf } from '../installed.ts';
import { compare } from '../measure.ts';

const ENUMS = Array.from({ length: 50 }, (_, index) => index);
const LABELS = ['pending', 'paid', 'shipped', 'refunded', 'void'];
const CASES = LABELS.map((label) => `${label.toUpperCase()}: '${label}'`).join(', ');
const LIST = listOf(LABELS);

const configWith = (library: string): string => `${library}
import { defineConfig } from 'enumkit/migrate';
import * as enums from './enums.js';
export default defineConfig({
  url: process.env.DATABASE_URL,
  columns: { ${ENUMS.map((index) => `'orders_${index}.status': enums.Status${index}`).join(', ')} },
});`;

const FILES: Readonly<Record<string, string>> = {
  'package.json': '{ "type": "module" }',
  'tsconfig.json': '{ "compilerOptions": { "strict": true } }',
  'enums.ts': `import { BackedEnum } from 'enumkit';
${ENUMS.map((index) => `export class Status${index} extends BackedEnum('Status${index}', { ${CASES} }) {}`).join('\n')}`,
  'enumkit.config.ts': configWith(''),
  'library.config.ts': configWith("import 'reflect-metadata';"),
  'postgres.js': `import pg from 'pg';
const client = new pg.Client(process.env.DATABASE_URL);
await client.connect();
console.log((await client.query('SELECT enumtypid::regtype, enumlabel FROM pg_enum')).rows.length);
await client.end();`,
  'mysql.js': `import mysql from 'mysql2/promise';
const connection = await mysql.createConnection(process.env.DATABASE_URL);
const [rows] = await connection.query('SELECT column_type FROM information_schema.columns WHERE table_schema = DATABASE()');
console.log(rows.length);
await connection.end();`,
};

const TABLES = {
  postgres: (index: number): string =>
    `CREATE TYPE status_${index} AS ENUM (${LIST}); CREATE TABLE orders_${index} (id int PRIMARY KEY, status status_${index});`,
  mysql: (index: number): string => `CREATE TABLE orders_${index} (id int PRIMARY KEY, status ENUM(${LIST}));`,
};

async function measure(project: string, server: keyof typeof TABLES, { url, query }: TestDatabase): Promise<void> {
  await query(ENUMS.map(TABLES[server]).join('\n'));
  // It throws on any status but 0, so a check that fails is never timed.
  const node = (...args: string[]): unknown =>
    execFileSync(process.execPath, args, { cwd: project, env: { DATABASE_URL: url } });
  const check = (...args: string[]): unknown => node(BIN, 'check', ...args);
  const common = {
    against: 'a script that connects and runs one catalogue query',
    target: 2,
    theirs: { run: () => node(`${server}.js`) },
    turnMs: 0,
  };
  const work = `${server}: \`enumkit check\` of ${ENUMS.length} enums, from start to exit`;
  check();
  await compare({ ...common, work, ours: { run: () => check() } });
  if (server !== 'postgres') return;

  const checkWithLibrary = (): unknown => check('--config', 'library.config.ts');
  checkWithLibrary();
  await compare({
    ...common,
    work: `${work}, whose config imports a library`,
    ours: { run: checkWithLibrary },
    rounds: 9,
  });
  const emptyCache = (): void => rmSync(join(project, 'node_modules/.cache'), { recursive: true });
  await compare({
    ...common,
    work: `${work}, with nothing compiled yet`,
    ours: { run: () => check(), prepare: emptyCache },
    rounds: 9,
  });
}

const project = mkdtempSync(join(tmpdir(), 'enumkit-bench-'));
try {
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(project, name), text);
  mkdirSync(join(project, 'node_modules'));
  const libraries = { 'reflect-metadata': dirname(createRequire(import.meta.url).resolve('reflect-metadata')) };
  const folders = { enumkit: folderOf('enumkit'), pg: folderOf('pg'), mysql2: folderOf('mysql2'), ...libraries };
  for (const [name, folder] of Object.entries(folders))
    symlinkSync(folder, join(project, 'node_modules', name), 'junction');
  for (const server of ['postgres', 'mysql'] as const)
    await withDatabase(server, (database) => measure(project, server, database));
} finally {
  rmSync(project, { recursive: true });
}
