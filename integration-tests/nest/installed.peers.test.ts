import { execFileSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { CompilerOptions } from 'typescript';
import { afterAll, describe, expect, it } from 'vitest';

const ts: typeof import('typescript') = createRequire(import.meta.url)('typescript');

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const peers = here(process.env.ENUMKIT_PEERS === 'oldest' ? '../oldest/node_modules' : '../node_modules');
const NEEDED = ['@nestjs/common', '@nestjs/core', '@nestjs/platform-express', 'class-transformer', 'class-validator'];
const SOURCES = ['main.ts', 'order.dto.ts'];

type Format = 'commonjs' | 'module';

// Outside the repository, so that nothing resolves but what an application has installed.
const root = realpathSync(mkdtempSync(join(tmpdir(), 'enumkit-nest-')));
afterAll(() => rmSync(root, { recursive: true }));

function link(name: string, folder: string) {
  const path = join(folder, 'node_modules', name);
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(realpathSync(join(peers, name)), path, 'junction');
}

for (const name of NEEDED) link(name, root);
for (const path of ['package.json', 'dist']) {
  cpSync(here(`../../${path}`), join(root, 'node_modules/enumkit', path), { recursive: true });
}

/** Swagger goes where the application finds it and enumkit cannot, as in a monorepo that hoists only some packages. */
function createProject(type: Format, { swagger }: { swagger: boolean }) {
  const folder = mkdtempSync(join(root, 'app-'));
  cpSync(here('application'), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type }));
  if (swagger) link('@nestjs/swagger', folder);
  return folder;
}

const optionsFor = (type: Format): CompilerOptions => ({
  target: ts.ScriptTarget.ES2022,
  module: type === 'module' ? ts.ModuleKind.ES2022 : ts.ModuleKind.CommonJS,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
});

function compile(folder: string, type: Format, file: string) {
  const source = readFileSync(join(folder, file), 'utf8');
  const { outputText } = ts.transpileModule(source, { compilerOptions: optionsFor(type) });
  writeFileSync(join(folder, file.replace(/ts$/, 'js')), outputText);
}

function run(folder: string) {
  // pnpm's NODE_PATH would let `require` find every package of the repository.
  const env = { ...process.env, NODE_PATH: '' };
  return JSON.parse(
    execFileSync(process.execPath, ['main.js'], { cwd: folder, env, encoding: 'utf8', timeout: 50_000 }),
  );
}

const refusal = {
  statusCode: 400,
  error: 'Bad Request',
  message: ['status must be one of the following values: pending, paid'],
};
const answers = {
  body: { isPaid: true, undecorated: 'paid' },
  badBody: refusal,
  query: { isPaid: true },
  badQuery: refusal,
};
const ref = { $ref: '#/components/schemas/Status' };
const Status = { type: 'string', enum: ['pending', 'paid'], 'x-enumNames': ['Pending', 'Paid'] };
const properties = { status: { allOf: [ref] }, history: { type: 'array', items: ref } };

describe.each<Format>(['commonjs', 'module'])('an application of type %s', (type) => {
  const start = (installed: { swagger: boolean }) => {
    const folder = createProject(type, installed);
    for (const file of SOURCES) compile(folder, type, file);
    return run(folder);
  };

  it('works without @nestjs/swagger', () => {
    expect(start({ swagger: false })).toEqual({ answers });
  });

  it("gets its schemas though @nestjs/swagger is loaded last, and is out of enumkit's reach", () => {
    const schemas = { Status, OrderDto: { type: 'object', properties, required: ['history'] } };
    expect(start({ swagger: true })).toEqual({ answers, schemas });
  });
});

it("keeps its schemas under Swagger's CLI plugin, which would copy in a default case", () => {
  const folder = createProject('commonjs', { swagger: true });
  const plugin = createRequire(join(folder, 'main.js'))('@nestjs/swagger/plugin');
  const options = { ...optionsFor('commonjs'), types: [], lib: ['lib.es2022.d.ts'], skipLibCheck: true };
  const program = ts.createProgram([join(folder, 'order.dto.ts')], options);
  program.emit(undefined, undefined, undefined, false, { before: [plugin.before({}, program)] });
  compile(folder, 'commonjs', 'main.ts');

  const OrderDto = { type: 'object', properties: { ...properties, note: { type: 'string' } }, required: ['history'] };
  expect(run(folder)).toEqual({ answers, schemas: { Status, OrderDto } });
});
