import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { installers, link, manifest, pack, root } from './installs.ts';

const scratch = mkdtempSync(join(tmpdir(), 'enumkit-package-'));
afterAll(() => rmSync(scratch, { recursive: true }));

/** Gives what the command printed, and fails the test unless it succeeded. */
function run(cwd: string, command: string, ...args: string[]): string {
  // The test runner's NODE_PATH would lend the project every package of the checkout.
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, NODE_PATH: '' },
  });
  expect(status, stdout + stderr).toBe(0);
  return stdout.trim();
}

describe('the tarball', () => {
  let tarball: string;
  beforeAll(() => {
    tarball = pack(scratch);
  });
  const tool = (name: string) => join(root, 'integration-tests/node_modules/.bin', name);

  it('passes publint', () => {
    expect(run(scratch, tool('publint'), 'run', tarball, '--strict')).toContain('All good');
  });

  it('has the right types under every module resolution', () => {
    expect(run(scratch, tool('attw'), tarball, '--no-definitely-typed')).toContain('No problems found');
  });
});

describe.each(Object.entries(installers()))('a project with %s', (_, install) => {
  const project = mkdtempSync(join(scratch, 'project-'));
  const node = (type: 'module' | 'commonjs', code: string) =>
    run(project, process.execPath, `--input-type=${type}`, '-e', code);
  const subpaths = Object.keys(manifest.exports).flatMap((path) =>
    path.endsWith('package.json') ? [] : `enumkit${path.slice(1)}`,
  );

  function compile(module: string, files: string[], options = {}) {
    const compilerOptions = {
      module,
      target: 'es2022',
      strict: true,
      declaration: true,
      outDir: 'out',
      types: [],
      ...options,
    };
    writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
    run(project, process.execPath, join(root, 'node_modules/typescript/bin/tsc'));
  }

  beforeAll(() => install(project));

  it('has the core and the CLI without any peer', () => {
    const use = "console.log(kit.BackedEnum('Suit', { Hearts: 'H' }).from('H'))";
    expect(node('module', `import * as kit from 'enumkit'; import 'enumkit/json'; ${use}`)).toBe('Suit.Hearts');
    expect(node('commonjs', `const kit = require('enumkit'); require('enumkit/json'); ${use}`)).toBe('Suit.Hearts');
    expect(run(project, process.execPath, join('node_modules/enumkit', manifest.bin.enumkit), '--help')).toContain(
      'apply',
    );
    expect(() => node('commonjs', "require('zod')")).toThrow("Cannot find module 'zod'");
  });

  it('lets the ESM and the CommonJS build recognise each other’s enums, cases, sets and errors', () => {
    const checks = node(
      'module',
      `import * as esm from 'enumkit';
       import { createRequire } from 'node:module';
       const cjs = createRequire(process.cwd() + '/')('enumkit');
       const Suit = cjs.BackedEnum('Suit', { Hearts: { value: 'H', aliases: ['h'] }, Spades: 'S' });
       const hearts = cjs.EnumSet.of(Suit, [Suit.Hearts]);
       console.log(JSON.stringify([
         esm.BackedEnum !== cjs.BackedEnum,
         esm.isEnum(Suit) && esm.isCase(Suit.Hearts),
         esm.decode(esm.only(Suit, 'Hearts'), 'h') === Suit.Hearts,
         hearts instanceof esm.EnumSet && esm.EnumSet.all(Suit).difference(hearts).size === 1,
         new cjs.EnumValueError(Suit, 'x') instanceof esm.EnumValueError,
         new esm.EnumDefinitionError('x') instanceof cjs.EnumDefinitionError,
       ]));`,
    );
    expect(JSON.parse(checks)).toEqual([true, true, true, true, true, true]);
  });

  it('gives a shared enum the same cases in the ESM and the CommonJS build', () => {
    const checks = node(
      'module',
      `import * as esm from 'enumkit';
       import { createRequire } from 'node:module';
       const cjs = createRequire(process.cwd() + '/')('enumkit');
       const [A, B] = [esm, cjs].map((kit) => class extends kit.shared(kit.BackedEnum('Suit', ['H', 'S'])) {});
       console.log(A.H === B.H, A.H instanceof A, esm.isCase(B.S), esm.EnumSet.all(A).equals(cjs.EnumSet.all(B)));`,
    );
    expect(checks).toBe('true true true true');
  });

  it.each([
    ['nodenext', ['enums.mts', 'enums.cts']],
    ['preserve', ['enums.ts']],
  ])('emits declarations that compile, with module %s', (module, files) => {
    for (const file of files)
      copyFileSync(join(root, 'integration-tests/package/consumer/enums.ts'), join(project, file));
    compile(module, files, { erasableSyntaxOnly: true });
    const declarations = files.map((file) => `out/${file.replace(/\.(.?ts)$/, '.d.$1')}`);
    for (const file of declarations) expect(readFileSync(join(project, file), 'utf8')).not.toMatch(/\bany\b/);
    compile(module, declarations, { noEmit: true });
  });

  describe('and its peers', () => {
    beforeAll(() =>
      link(project, 'integration-tests', [...Object.keys(manifest.peerDependencies), 'reflect-metadata']),
    );

    it('loads its drivers from CommonJS without import(), which Jest lacks', () => {
      const script = `const { checkEnums } = require('enumkit/migrate');
        const Suit = require('enumkit').BackedEnum('Suit', ['a']);
        checkEnums({ url: 'sqlite:empty.db', columns: { 'cards.suit': Suit } }).catch((error) => console.log(error.code));`;
      // As in Jest, each of our files is compiled by `vm`, with no way to import.
      const sandbox = `const Module = require('node:module');
        const compile = Module.prototype._compile;
        Module.prototype._compile = function (code, file, ...rest) {
          if (!file.endsWith('.cjs')) return compile.call(this, code, file, ...rest);
          const wrapper = require('node:vm').runInThisContext(Module.wrap(code), file);
          wrapper(this.exports, Module.createRequire(file), this, file, require('node:path').dirname(file));
        };`;
      writeFileSync(join(project, 'empty.db'), '');
      expect(node('commonjs', sandbox + script)).toBe('missing-column');
    });

    it('loads every entry point, with the same names from ESM and CommonJS', () => {
      const list = (load: string) =>
        `const names = {}; for (const path of ${JSON.stringify(subpaths)}) names[path] = Object.keys(${load}).sort();
         console.log(JSON.stringify(names));`;
      // What is the default export of `enumkit/eslint` is the whole of its CommonJS module.
      const esm = JSON.parse(node('module', list('await import(path).then((all) => all.default ?? all)')));
      expect(JSON.parse(node('commonjs', list('require(path)')))).toEqual(esm);
      for (const path of subpaths) expect(esm[path], path).not.toEqual([]);
    });
  });
});
