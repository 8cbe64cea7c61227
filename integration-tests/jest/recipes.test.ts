// Runs the recipes of docs/testing-and-logging.md, as that page has them, under the real Jest and Vitest.
import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { lexer, type Tokens } from 'marked';
import ts from 'typescript';
import { beforeAll, describe, expect, it } from 'vitest';

const { resolve } = createRequire(import.meta.url);
const project = join(import.meta.dirname, '.scratch');

const page = readFileSync(join(import.meta.dirname, '../../docs/testing-and-logging.md'), 'utf8');
const blocks = lexer(page).filter((token): token is Tokens.Code => token.type === 'code');
const serializer = blocks.find(({ text }) => text.startsWith('// enum-serializer.ts'))!.text;
const jestSettings = JSON.parse(blocks.find(({ lang }) => lang === 'json')!.text);

const enums = `
  class Status extends BackedEnum('Status', { Paid: 'paid' }) {}
  class Direction extends PureEnum('Direction', ['Up', 'Down']) {}`;
const tests = `
  test('snapshot', () => {
    expect([Status.Paid, 'paid', Direction.Up, EnumSet.all(Direction)]).toMatchInlineSnapshot(\`
[
  Status.Paid,
  "paid",
  Direction.Up,
  EnumSet<Direction> { Up, Down },
]
\`);
  });
  test('equality', () => {
    expect({ status: Status.from('paid') }).toEqual({ status: Status.Paid });
    expect({ status: 'paid' }).not.toEqual({ status: Status.Paid });
  });
  test('a failure on a pure case', () => expect(Direction.Up).toBe(Direction.Down));
  test('a failure on a set', () => expect({ open: EnumSet.all(Direction) }).toEqual({ open: [] }));`;
const names = '{ BackedEnum, EnumSet, PureEnum }';

const files = {
  'package.json': '{}',
  'enum-serializer.ts': serializer,
  'enum-serializer.cjs': ts.transpile(serializer, { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 }),
  'setup.cjs': "expect.addSnapshotSerializer(require('./enum-serializer.cjs').default);",
  'cases.jest.cjs': `const ${names} = require('enumkit'); ${enums} ${tests}`,
  // Jest starts workers only for two files or more.
  'reset.jest.cjs': `test('resetModules', () => {
    const before = require('./enums.cjs');
    jest.resetModules();
    const after = require('./enums.cjs');
    expect([after.Plain.Up === before.Plain.Up, after.Shared.Up === before.Shared.Up]).toEqual([false, true]);
  });`,
  'enums.cjs': `const { PureEnum, shared } = require('enumkit');
    exports.Plain = class extends PureEnum('Plain', ['Up']) {};
    exports.Shared = class extends shared(PureEnum('Shared', ['Up'])) {};`,
  'cases.vitest.mjs': `import ${names} from 'enumkit'; ${enums} ${tests}`,
  'vitest.config.mjs': `export default {
    test: { globals: true, include: ['*.vitest.mjs'], snapshotSerializers: ['./enum-serializer.ts'] } };`,
};

beforeAll(() => {
  rmSync(project, { recursive: true, force: true });
  mkdirSync(project);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
});

interface Report {
  testResults: { message: string; assertionResults: { title: string; status: string }[] }[];
}

/** Gives the outcome of each test, from the runner's JSON report. */
async function run(...args: string[]) {
  const report = await new Promise<Report>((done, fail) => {
    execFile(process.execPath, args, { cwd: project }, (_, stdout, stderr) =>
      stdout.startsWith('{') ? done(JSON.parse(stdout)) : fail(new Error(stdout + stderr)),
    );
  });
  const results = report.testResults.flatMap(({ assertionResults }) => assertionResults);
  return {
    outcomes: Object.fromEntries(results.map(({ title, status }) => [title, status])),
    messages: report.testResults.map(({ message }) => message).join(),
  };
}

const everyOutcome = {
  snapshot: 'passed',
  equality: 'passed',
  'a failure on a pure case': 'failed',
  'a failure on a set': 'failed',
};

describe('Jest, with two workers,', () => {
  const jest = (settings: object) => {
    const config = { testRegex: 'jest\\.cjs$', transform: {}, setupFilesAfterEnv: ['./setup.cjs'], ...settings };
    // Without a cache it knows no timings, by which it would run quick files in one process.
    const flags = ['--json', '--ci', '--maxWorkers=2', '--no-cache', '--no-watchman', '--cacheDirectory=cache'];
    return run(resolve('jest/bin/jest'), ...flags, '--config', JSON.stringify(config));
  };

  it('tells a case from its string, and reports each test of a file with a failure on a pure case', async () => {
    expect((await jest(jestSettings)).outcomes).toEqual({ ...everyOutcome, resetModules: 'passed' });
  });

  it("loses that file's results without the setting", async () => {
    expect(await jest({})).toEqual({
      outcomes: { resetModules: 'passed' },
      messages: expect.stringContaining('has no value'),
    });
  });
});

it('Vitest tells a case from its string, and reports each test', async () => {
  const vitest = join(dirname(resolve('vitest/package.json')), 'vitest.mjs');
  expect((await run(vitest, 'run', '--reporter=json')).outcomes).toEqual(everyOutcome);
});
