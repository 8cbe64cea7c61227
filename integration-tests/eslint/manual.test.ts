import { readFileSync } from 'node:fs';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, it } from 'vitest';
import { readPage } from '../docs/page.ts';
import { fixAll, RELINTING } from './linting.ts';
import { Project } from './project.ts';

const filesOf = (page: string) => readPage(readFileSync(new URL(`../../docs/${page}`, import.meta.url), 'utf8')).files;
const files = filesOf('eslint.md');
const project = new Project({
  'eslint.config.ts': files.get('eslint.config.ts')!,
  'quiet.config.ts': files.get('quiet.config.ts')!,
  'text.ts': `import { BackedEnum, only } from 'enumkit';
    export class Status extends BackedEnum('Status', { Paid: { value: 'paid', isFinal: true } }) {}
    export const show = (status: Status) => \`\${status} \${Status.Paid} \${only(Status, 'Paid').Paid}\`;
    export const wrong = [\`\${{}}\`, Object.values(Status)];`,
  'union.ts': `import { BackedEnum } from 'enumkit';
    export class Role extends BackedEnum('Role', ['admin', 'user']) {}
    const limits: Record<Role, number> = { admin: 9, user: 1 };
    export function limitOf(role: Role = 'user'): number {
      switch (role) { case 'admin': return limits[role]; default: return role === 'user' ? 1 : 0; }
    }`,
});

it("works with the page's config, whose options quiet typescript-eslint about cases alone", async () => {
  const quiet = (await import(project.path('quiet.config.ts'))).default;
  const rulesBrokenWith = async (options: object[]) => {
    const overrideConfig = [
      ...tseslint.configs.recommendedTypeChecked,
      { languageOptions: { parserOptions: { ...RELINTING, tsconfigRootDir: project.folder } } },
      ...options,
    ];
    const [result] = await new ESLint({ cwd: project.folder, overrideConfig }).lintFiles('text.ts');
    return [...new Set(result!.messages.map(({ line, ruleId }) => `${line} ${ruleId?.split('/')[1]}`))];
  };
  const real = ['4 no-base-to-string', '4 restrict-template-expressions', '4 no-enum-object'];
  expect(await rulesBrokenWith([])).toEqual(['3 no-base-to-string', '3 restrict-template-expressions', ...real]);
  expect(await rulesBrokenWith(quiet)).toEqual(real);
});

it('rewrites the uses of a string union that was made a class by hand', async () => {
  expect(await fixAll(project, { files: ['union.ts'] })).toEqual([]);
  expect(project.read('union.ts')).toContain(`function limitOf(role: Role = Role.user): number {
      switch (role) { case Role.admin: return limits[role.value]; default: return role === Role.user ? 1 : 0; }`);
  expect(project.errors().filter((error) => error.startsWith('union.ts'))).toEqual([]);
});

const newcomer = new Project({
  'eslint.config.ts': filesOf('from-typescript.md').get('eslint.config.ts')!,
  'tsconfig.json':
    '{ "compilerOptions": { "module": "nodenext", "lib": ["es2022"], "types": [] }, "include": ["src"] }',
  'dist/main.js': 'export {};',
  'jest.config.cjs': '',
  'src/status.ts': "// eslint-disable-next-line no-debugger\ndebugger;\nexport enum Status { Paid = 'paid' }",
});

it('fixes a whole folder with the config for moving over, and keeps the comments for other linters', async () => {
  const overrideConfig = { languageOptions: { parserOptions: { ...RELINTING, tsconfigRootDir: newcomer.folder } } };
  const results = await new ESLint({ cwd: newcomer.folder, fix: true, overrideConfig }).lintFiles('.');
  expect(results.map(({ messages }) => messages.map(({ ruleId }) => ruleId))).toEqual([['enumkit/run-again']]);
  expect(results[0]?.output).toContain('// eslint-disable-next-line no-debugger\ndebugger;\nexport class Status');
});
