import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { readFixture } from './fixtures.ts';
import { fixAll, fixOnce } from './linting.ts';
import { Project } from './project.ts';

const sources = readFixture('uses');
const users = Object.keys(sources).filter((name) => name !== 'enums.ts');

/** Compiles the project, and gives the errors and what each of its files computes. */
function run(project: Project): { errors: string[]; results: unknown } {
  const program = project.program({ outDir: project.path('out') });
  const errors = project.errors(program);
  program.emit();
  const script = `const all = {};
    for (const name of ${JSON.stringify(users)}) all[name] = (await import('./out/' + name.replace('.ts', '.js'))).results;
    console.log(JSON.stringify(all, (_, value) => (value === undefined ? '(undefined)' : value)));`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: project.folder });
  return { errors, results: JSON.parse(`${output}`) };
}

describe.each([
  ['strict, with the enums linted last', { strict: true }, [...users, 'enums.ts']],
  ['without strict, with the enums linted first', { strict: false }, ['enums.ts', ...users.toReversed()]],
])('the fixes, %s', (_, options, files) => {
  const project = new Project(sources, { ...options, emitDecoratorMetadata: true });

  it('leave code that compiles, lints and computes what it did', async () => {
    const before = run(project);
    expect(before.errors).toEqual([]);

    // The first run must not end quietly, whatever it has missed.
    expect((await fixOnce(project, { files })).map(({ rule }) => rule)).toContain('run-again');
    const problems = await fixAll(project, { files });

    // After an intended change: npm test -- eslint/uses --update
    const fixed = project.sources().map((name) => `// ---- ${name}\n${project.read(name)}`);
    if (options.strict) await expect(fixed.join('\n')).toMatchFileSnapshot('uses-fixed.txt');
    expect.soft(problems).toEqual([]);
    expect(run(project)).toEqual(before);
  }, 180_000);
});
