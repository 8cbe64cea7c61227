import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { link, manifest, root } from '../package/installs.ts';
import { Project } from './project.ts';

const project = new Project({
  'eslint.config.cjs': `const enumkit = require('enumkit/eslint');
    const tseslint = require('typescript-eslint');
    const parserOptions = { projectService: true, tsconfigRootDir: __dirname };
    module.exports = [tseslint.configs.base, { languageOptions: { parserOptions } }, enumkit.configs.adopt];`,
  'src/a-user.ts': `import { Level } from './level.js';
export const words: Record<Level, string> = { [Level.Off]: 'off', [Level.On]: 'on' };
export const word = (level?: Level) => (level ? words[level] : Math.abs(Level.On));
export const parsed: { level: Level } = JSON.parse('{}');
`,
  'src/level.ts': 'export enum Level { Off, On }\n',
});

/** A copy, so that the plugin loads the project's peers and not those of this checkout. */
function installPlugin({ folder }: Project): void {
  for (const part of ['package.json', 'dist/_virtual', 'dist/core', 'dist/eslint']) {
    cpSync(join(root, part), join(folder, 'node_modules/enumkit', part), { recursive: true });
  }
}

describe.each([
  ['typescript', '7.1.0', 'needs the compiler API of TypeScript 5.4 to 6, which TypeScript 7.1.0 lacks'],
  ['typescript', '5.3.3', 'needs typescript 5.4 or later, but found 5.3.3'],
  ['eslint', '8.56.0', 'needs eslint 8.57 or later, but found 8.56.0'],
  ['@typescript-eslint/utils', '7.18.0', 'needs @typescript-eslint/utils 8.0 or later, but found 7.18.0'],
])('beside %s %s', (peer, version, message) => {
  const versions = { typescript: '6.0.0', eslint: '10.0.0', '@typescript-eslint/utils': '8.0.0', [peer]: version };
  // Only the versions matter here. As its main module, TypeScript 7 has nothing else.
  const files = Object.entries(versions).flatMap(([name, each]) => [
    [`node_modules/${name}/package.json`, JSON.stringify({ version: each })],
    [
      `node_modules/${name}/index.js`,
      `exports.version = '${each}'; ${each === '7.1.0' ? '' : 'exports.SyntaxKind = {};'}`,
    ],
  ]);
  const unsupported = new Project(Object.fromEntries(files));

  it('enumkit installs, and the plugin names the version that it needs', () => {
    expect(manifest.peerDependencies[peer]).toBe('*');
    installPlugin(unsupported);
    const options = { cwd: unsupported.folder, encoding: 'utf8' } as const;
    expect(spawnSync(process.execPath, ['-e', "require('enumkit/eslint')"], options).stderr).toContain(message);
  });
});

it('moves a project with the eslint command and a CommonJS config', () => {
  const peers = process.env.ENUMKIT_PEERS === 'oldest' ? 'integration-tests/oldest' : 'integration-tests';
  link(project.folder, peers, ['eslint', 'typescript', 'typescript-eslint', '@typescript-eslint/utils']);
  installPlugin(project);
  const fix = () => {
    const args = ['node_modules/eslint/bin/eslint.js', '--fix', '--no-color', 'src/a-user.ts', 'src/level.ts'];
    const env = { ...process.env, NODE_PATH: '' };
    const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: project.folder, encoding: 'utf8', env });
    return stdout.match(/(?<=enumkit\/)[\w-]+$/gm) ?? stderr;
  };

  // ESLint lints each file as soon as it has read it, in any order. The uses are therefore rewritten in the same run
  // as the declaration or in the next one.
  expect(fix()).toContain('run-again');
  const second = fix();
  const last = second.includes('run-again') ? fix() : second;
  expect(last).toEqual(['no-unconverted-value']);
  expect(project.read('src/a-user.ts')).toBe(`import { Level } from './level.js';
import { type ValueOf } from 'enumkit';
export const words: Record<ValueOf<typeof Level>, string> = { 0: 'off', 1: 'on' };
export const word = (level?: Level) => (level?.value ? words[level.value] : Math.abs(Level.On.value));
export const parsed: { level: Level } = JSON.parse('{}');
`);
}, 180_000);
