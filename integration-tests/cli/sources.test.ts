import { readdirSync, utimesSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { describeServers, type TestDatabase } from '../servers/index.ts';
import { BIN, createProject, outcomeOf } from './project.ts';

type Files = Record<string, string | Buffer>;

const esm = (label: string) => `import { BackedEnum } from 'enumkit';
  export const Status = BackedEnum('Status', { A: 'pending', B: '${label}' });`;
const cjs = (label: string) =>
  `exports.Status = require('enumkit').BackedEnum('Status', { A: 'pending', B: '${label}' });`;
const SOURCE = `${esm('paid')} export type Marker = string;`;
const CONFIG = "{ url: process.env.DATABASE_URL, columns: { 'orders.status': Status } }";
const importing = (specifier: string) => `import { Status } from '${specifier}'; export default ${CONFIG};`;
const requiring = (specifier: string) => `const { Status } = require('${specifier}'); module.exports = ${CONFIG};`;
const COMMONJS = { 'package.json': '{}' };
const STALE = { 'e.ts': SOURCE, 'e.js': esm('stale') };
const STALE_COMMONJS = { ...COMMONJS, 'e.ts': SOURCE, 'e.js': cjs('stale') };
const latin1 = (text: string) => Buffer.from(text, 'latin1');
const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le');

const entity = (label: string) => `
  const { EntitySchema } = require('typeorm');
  const { enumColumn } = require('enumkit/typeorm');
  ${cjs(label)}
  exports.Order = new EntitySchema({
    name: 'orders',
    columns: { id: { type: Number, primary: true }, status: enumColumn(exports.Status) },
  });
  delete exports.Status;`;
const globbing = (glob: string) => `
  const { DataSource } = require('typeorm');
  const { typeormColumns, withEnums } = require('enumkit/typeorm');
  const source = withEnums(new DataSource({ type: 'better-sqlite3', database: ':memory:', entities: ['${glob}'] }));
  module.exports = { url: process.env.DATABASE_URL, columns: typeormColumns(source) };`;

describeServers(['sqlite'], "a project's files", (server) => {
  let db: TestDatabase;
  beforeAll(async () => {
    db = await server.createDatabase();
    await db.query("CREATE TABLE orders (status TEXT CHECK (status IN ('pending')))");
  });
  afterAll(() => db.drop());
  const loaded = (label = 'paid') => ({ status: 1, drift: [{ code: 'missing-label', labels: [label] }] });
  const refused = (message: RegExp) => ({
    status: 2,
    error: { code: 'invalid-config', message: expect.stringMatching(message) },
  });

  describe('the source wins over an old build', () => {
    it.each<[string, Files]>([
      ['./e', { ...STALE, 'enumkit.config.ts': importing('./e') }],
      ['./e.js', { ...STALE_COMMONJS, 'enumkit.config.ts': importing('./e.js') }],
      ['./e.mjs', { 'e.mts': SOURCE, 'e.mjs': esm('stale'), 'enumkit.config.ts': importing('./e.mjs') }],
      [
        'import = require of ./e.cjs',
        {
          'e.cts': SOURCE,
          'e.cjs': cjs('stale'),
          'enumkit.config.cts': `import e = require('./e.cjs'); const { Status } = e; export default ${CONFIG};`,
        },
      ],
      [
        'an index that exports it',
        {
          ...STALE,
          'all/index.ts': "export * from '../e.js';",
          'all/index.js': esm('stale'),
          'enumkit.config.ts': importing('./all'),
        },
      ],
      [
        'a file that became a folder',
        { 'e/index.ts': SOURCE, 'e.js': esm('stale'), 'enumkit.config.ts': importing('./e') },
      ],
      [
        'a path alias',
        {
          ...STALE,
          'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
          'enumkit.config.ts': importing('@/e'),
        },
      ],
      [
        'a subpath import',
        {
          ...STALE,
          'package.json': '{ "type": "module", "imports": { "#e": "./e.js" } }',
          'enumkit.config.ts': importing('#e'),
        },
      ],
      [
        'a computed import',
        { ...STALE, 'enumkit.config.ts': `const { Status } = await import('./e' + '.js'); export default ${CONFIG};` },
      ],
      [
        'ES modules in JavaScript',
        { ...STALE, 'via.js': "export * from './e.js';", 'enumkit.config.mjs': importing('./via.js') },
      ],
      [
        'a required ES module',
        { ...STALE, 'via.js': "export * from './e.js';", 'enumkit.config.cjs': requiring('./via.js') },
      ],
      ['CommonJS', { ...STALE_COMMONJS, 'enumkit.config.js': requiring('./e') }],
      [
        'an entity glob',
        {
          ...COMMONJS,
          'o.entity.ts': entity('paid'),
          'o.entity.js': entity('stale'),
          'enumkit.config.js': globbing('*.entity.{ts,js}'),
        },
      ],
    ])('through %s', async (_, files) => {
      expect(await createProject(files, db.url).json('check')).toMatchObject(loaded());
    });

    it('for the config that --config names', async () => {
      const files = { 'e.ts': SOURCE, 'c.ts': importing('./e'), 'c.js': `${esm('stale')} export default ${CONFIG};` };
      expect(await createProject(files, db.url).json('check', '--config', 'c.js')).toMatchObject(loaded());
    });

    it("but not in node_modules, nor where only a file's types are beside it", async () => {
      const files = {
        'node_modules/enums/index.js': "exports.Status = require('../../e.cjs').Status;",
        'node_modules/enums/index.ts': esm('unpublished'),
        'e.cjs': cjs('paid'),
        'e.d.cts': 'export const Status: unknown;',
        'enumkit.config.ts': importing('enums'),
      };
      expect(await createProject(files, db.url).json('check')).toMatchObject(loaded());
    });
  });

  it('warns of a build folder that is older than its source', async () => {
    const files = { 'src/e.ts': SOURCE, 'dist/e.js': esm('stale'), 'enumkit.config.mjs': importing('./dist/e.js') };
    const project = createProject(files, db.url);
    expect((await project.enumkit('check')).stderr).toBe('');
    utimesSync(project.path('dist/e.js'), 0, 0);
    expect((await project.enumkit('check')).stderr).toMatch(/^warning: dist.e.js is older than src.e.ts\.[^\n]*\n$/);
  });

  it.each<[string, Files]>([
    ['an ES module', { 'dist/e.js': esm('stale'), 'enumkit.config.mjs': importing('./dist/e.js') }],
    ['CommonJS', { ...COMMONJS, 'dist/e.js': cjs('stale'), 'enumkit.config.ts': importing('./dist/e.js') }],
  ])('plans no contraction from such a build of %s', async (_, files) => {
    const project = createProject({ 'src/e.ts': SOURCE, ...files }, db.url);
    utimesSync(project.path('dist/e.js'), 0, 0);
    expect(await project.json('plan', '--contract')).toMatchObject(refused(/dist.e.js is older than src.e.ts, and a/));
  });

  it('never runs an old build that a library imports', async () => {
    const files = {
      ...STALE,
      'node_modules/finder/package.json': '{ "type": "module", "main": "index.js" }',
      'node_modules/finder/index.js': 'export const find = (url) => import(url);',
      'enumkit.config.ts': `import { find } from 'finder';
        const { Status } = await find(new URL('e.js', import.meta.url).href); export default ${CONFIG};`,
    };
    const { json } = createProject(files, db.url);
    // The second run takes the config from the cache.
    for (const _ of [1, 2]) expect(await json('check')).toMatchObject(refused(/e.js may be an old build of/));
  });

  it('keeps compiled files between runs, until a file changes or an import leads elsewhere', async () => {
    const files = { 'node_modules/.keep': '', 'e.js': esm('built'), 'enumkit.config.ts': importing('./e') };
    const { json, path, read, write } = createProject(files, db.url);
    expect(await json('check')).toMatchObject(loaded('built'));
    write('e.ts', SOURCE);
    expect(await json('check')).toMatchObject(loaded());

    const cache = 'node_modules/.cache/enumkit';
    const entries = readdirSync(path(cache)).map((name) => `${cache}/${name}`);
    for (const entry of entries) write(entry, read(entry).replace("'paid'", "'cached'"));
    expect(await json('check')).toMatchObject(loaded('cached'));

    write('e.ts', SOURCE.replace('paid', 'sent'));
    expect(await json('check')).toMatchObject(loaded('sent'));
    for (const entry of entries) write(entry, read(entry).slice(0, 20));
    expect(await json('check')).toMatchObject(loaded('sent'));
  });

  describe('in another encoding', () => {
    it.each<[string, Files, RegExp]>([
      [
        'TypeScript',
        { 'e.ts': latin1(esm('payé')), 'enumkit.config.ts': importing('./e') },
        /line 2 of e.ts is not UTF-8/,
      ],
      [
        'an ES module',
        { 'e.js': latin1(esm('payé')), 'enumkit.config.mjs': importing('./e.js') },
        /of e.js is not UTF-8/,
      ],
      [
        'CommonJS',
        { 'e.cjs': latin1(cjs('payé')), 'enumkit.config.cjs': requiring('./e.cjs') },
        /of e.cjs is not UTF-8/,
      ],
      [
        'JSON',
        { 'e.json': latin1('{ "Status": "é" }'), 'enumkit.config.cjs': requiring('./e.json') },
        /e.json is not UTF-8/,
      ],
      ['UTF-16', { 'e.ts': utf16(SOURCE), 'enumkit.config.ts': importing('./e') }, /e.ts is saved as UTF-16/],
    ])('%s is refused by name', async (_, files, message) => {
      expect(await createProject(files, db.url).json('check')).toMatchObject(refused(message));
    });

    it('a comment does no harm', async () => {
      const files = { 'e.js': latin1(`/* © René's */ ${esm('paid')} // é`), 'enumkit.config.js': importing('./e.js') };
      expect(await createProject(files, db.url).json('check')).toMatchObject(loaded());
    });
  });

  describe('--env-file', () => {
    const config = {
      'enumkit.config.cjs': `${cjs("' + process.env.LABEL + '")} const { Status } = exports; module.exports = ${CONFIG};`,
    };

    it.each<[string, string | Buffer]>([
      ['a BOM, CRLF and quotes', '\uFEFFLABEL="payé #1"\r\n\r\n# why\r\nOTHER=1\r\n'],
      ['export, spaces and a stray line', "stray\n  \nexport LABEL = 'payé #1' # why"],
      ['UTF-16', utf16('LABEL="payé #1"\r\n')],
      ['UTF-16, big-endian', utf16('LABEL="payé #1"\r\n').swap16()],
    ])('reads a file with %s', async (_, text) => {
      const { json } = createProject({ ...config, '.env': text }, db.url);
      expect(await json('check', '--env-file', '.env')).toMatchObject(loaded('payé #1'));
    });

    it('lets a later file win over an earlier one, and the environment over both', async () => {
      const { json } = createProject({ ...config, a: 'LABEL=a\nDATABASE_URL=sqlite:other.db', b: 'LABEL=b' }, db.url);
      expect(await json('--env-file=a', 'check', '--env-file', 'b')).toMatchObject(loaded('b'));
    });

    it('names a file in Latin-1, and not its value', async () => {
      const { json } = createProject({ ...config, '.env': latin1('# é\nLABEL=payé') }, db.url);
      expect(await json('check', '--env-file', '.env')).toMatchObject(refused(/^LABEL in .env is not UTF-8/));
    });

    // Node looks for the flag among a script's arguments too, and may fail first, unless `--` ends its own.
    it.each([[[BIN]], [['--', BIN]]])('names a missing file, and fails', async (script) => {
      const { start } = createProject(config, db.url);
      const { status, stderr } = await outcomeOf(
        start(process.execPath, [...script, 'check', '--env-file', '.env.gone']),
      );
      expect(stderr).toContain('.env.gone');
      expect(script.includes('--') ? [2] : [2, 9]).toContain(status);
    });
  });
});
