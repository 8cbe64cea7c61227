import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { lexer, walkTokens } from 'marked';
import { beforeAll, describe, expect, it } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { readPage } from './page.ts';

const root = fileURLToPath(new URL('../..', import.meta.url));
const scratch = join(root, 'integration-tests/docs/.scratch');
const read = (path: string) => readFileSync(join(root, path), 'utf8');

const paths = [
  'README.md',
  ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`),
  ...readdirSync(join(root, 'examples')).map((name) => `examples/${name}/README.md`),
];
const pages = paths
  .filter(
    (path) => path.endsWith('.md') && path.includes(process.env.ENUMKIT_DOCS ?? '') && existsSync(join(root, path)),
  )
  .map((path) => ({ path, folder: path.replace(/^docs\/|\.md$/g, ''), ...readPage(read(path)) }));
// The tutorial is a project of its own, which tutorial.test.ts runs.
const programs = pages.filter((page) => page.files.size && page.folder !== 'tutorial');

function node(args: string[], cwd: string, env = {}) {
  return new Promise<{ failed: boolean; output: string }>((resolve) => {
    execFile(
      process.execPath,
      args,
      { cwd, env: { ...process.env, ...env }, timeout: 110_000 },
      (error, stdout, stderr) => resolve({ failed: !!error, output: stdout + stderr }),
    );
  });
}

function write(path: string, text: string) {
  mkdirSync(dirname(join(scratch, path)), { recursive: true });
  writeFileSync(join(scratch, path), text);
}

describe('the examples in the docs', () => {
  let compileErrors: string[];

  beforeAll(async () => {
    rmSync(scratch, { recursive: true, force: true });
    write('connection.ts', read('integration-tests/servers/connection.ts'));
    write('steps.ts', read('integration-tests/docs/steps.ts').replace('../servers/connection.ts', './connection.js'));
    const compilerOptions = {
      target: 'es2022',
      module: 'nodenext',
      types: ['node'],
      strict: true,
      skipLibCheck: true,
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
      rewriteRelativeImportExtensions: true,
    };
    write('tsconfig.json', JSON.stringify({ compilerOptions }));
    for (const { folder, files } of programs) {
      for (const [name, text] of files) write(join(folder, name), text);
      if (!files.has('schema.prisma')) continue;
      const prisma = join(root, 'integration-tests/node_modules/prisma/build/index.js');
      const offline = { CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: '/bin/false' };
      const generated = await node([prisma, 'generate'], join(scratch, folder), offline);
      expect(generated.failed, generated.output).toBe(false);
    }
    const { output } = await node([join(root, 'node_modules/typescript/bin/tsc'), '--pretty', 'false'], scratch);
    compileErrors = output.split(/\n(?! )/).filter(Boolean);
  }, 240_000);

  it('compile', () => {
    expect(compileErrors).toEqual([]);
  });

  for (const { path, folder, database } of programs) {
    const run = async (url?: string) => {
      const env = { DATABASE_URL: url, ENUMKIT_BIN: join(root, 'bin/enumkit.js') };
      const { failed, output } = await node(['main.js'], join(scratch, folder), env);
      expect(failed, output).toBe(false);
    };
    if (!database) it(`do what ${path} says`, () => run());
    else {
      describeServers([database], path, (server) => {
        it('do what the page says', { timeout: 120_000 }, async () => {
          const created = await server.createDatabase();
          await run(created.url).finally(created.drop);
        });
      });
    }
  }
});

it.each(pages)('$path links only to files and headings that exist', ({ path }) => {
  const slug = (heading: string) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  const broken: string[] = [];
  void walkTokens(lexer(read(path)), (token) => {
    if (token.type !== 'link' || /^\w+:/.test(token.href)) return;
    const [file, anchor] = token.href.split('#');
    const target = file ? join(dirname(path), file) : path;
    const hasAnchor = () => lexer(read(target)).some((each) => each.type === 'heading' && slug(each.text) === anchor);
    if (!existsSync(join(root, target)) || (anchor && !hasAnchor())) broken.push(token.href);
  });
  expect(broken).toEqual([]);
});
