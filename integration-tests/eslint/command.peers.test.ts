import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { link, root } from '../package/installs.ts';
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

it('moves a project with the eslint command and a CommonJS config', () => {
  const peers = process.env.ENUMKIT_PEERS === 'oldest' ? 'integration-tests/oldest' : 'integration-tests';
  link(project.folder, peers, ['eslint', 'typescript', 'typescript-eslint', '@typescript-eslint/utils']);
  // A copy, so that the plugin loads the project's peers and not those of this checkout.
  for (const part of ['package.json', 'dist/_virtual', 'dist/core', 'dist/eslint']) {
    cpSync(join(root, part), project.path(`node_modules/enumkit/${part}`), { recursive: true });
  }
  const fix = () => {
    const args = ['node_modules/eslint/bin/eslint.js', '--fix', '--no-color', 'src/a-user.ts', 'src/level.ts'];
    const env = { ...process.env, NODE_PATH: '' };
    const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: project.folder, encoding: 'utf8', env });
    return stdout.match(/(?<=enumkit\/)[\w-]+$/gm) ?? stderr;
  };

  expect(fix()).toEqual(['run-again']);
  expect(fix()).toEqual(['run-again', 'no-unconverted-value']);
  expect(project.read('src/a-user.ts')).toBe(`import { Level } from './level.js';
import { type ValueOf } from 'enumkit';
export const words: Record<ValueOf<typeof Level>, string> = { 0: 'off', 1: 'on' };
export const word = (level?: Level) => (level?.value ? words[level.value] : Math.abs(Level.On.value));
export const parsed: { level: Level } = JSON.parse('{}');
`);
}, 180_000);
