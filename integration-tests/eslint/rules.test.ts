import { RuleTester } from '@typescript-eslint/rule-tester';
import enumkit from 'enumkit/eslint';
import { Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { afterAll, describe, expect, it } from 'vitest';
import { Project } from './project.ts';
import { LIBRARIES, PRELUDE, SAMPLES, withImports } from './samples.ts';

Object.assign(RuleTester, { afterAll, describe, it, itOnly: it.only });

// One program holds every sample, each as a file of its own: a program for each would take minutes.
const all = Object.values(SAMPLES).flatMap(({ right, wrong }) => [...right, ...Object.values(wrong).flat()]);
const fileOf = (sample: string) => `${all.indexOf(sample)}.ts`;
const project = new Project(
  {
    ...LIBRARIES,
    'prelude.ts': PRELUDE,
    ...Object.fromEntries(all.map((sample) => [fileOf(sample), withImports(sample)])),
  },
  { types: ['node'] },
);
const program = project.program();
const languageOptions = { parserOptions: { programs: [program], tsconfigRootDir: project.folder } };
const testOf = (name: string) => ({ name, code: withImports(name), filename: project.path(fileOf(name)) });

it('has only samples that compile', () => {
  const errors = project.errors(program).map((error) => `${all[Number.parseInt(error, 10)]}\n${error}`);
  expect(errors).toEqual([]);
}, 180_000);

it('has samples for every recommended rule', () => {
  const tested = Object.keys(SAMPLES).map((rule) => `enumkit/${rule}`);
  expect(tested.sort()).toEqual(Object.keys(enumkit.configs.recommended.rules));
});

const tester = new RuleTester({ languageOptions });
for (const [rule, { right, wrong }] of Object.entries(SAMPLES)) {
  tester.run(rule, enumkit.rules[rule] as unknown as Parameters<RuleTester['run']>[1], {
    valid: right.map(testOf),
    invalid: Object.entries(wrong).flatMap(([messageId, samples]) =>
      samples.map((sample) => ({ ...testOf(sample), errors: [{ messageId, line: 2 }] })),
    ),
  });
}

function messagesOf(sample: string, rule: string, ...options: object[]): string[] {
  const { code, filename } = testOf(sample);
  const rules = Object.fromEntries(
    Object.keys(enumkit.configs.recommended.rules).map((each) => [each, 'off' as const]),
  );
  const config: Linter.Config[] = [
    tseslint.configs.base,
    enumkit.configs.recommended,
    { languageOptions, rules: { ...rules, [`enumkit/${rule}`]: ['error', ...options] } },
  ];
  return new Linter({ cwd: project.folder }).verify(code, config, filename).map(({ message }) => message);
}

// After an intended change: npm test -- eslint/rules --update
it('says in each message what to write', async () => {
  const report = Object.entries(SAMPLES).flatMap(([rule, { wrong }]) =>
    Object.values(wrong)
      .flat()
      .map((sample) => `${sample}\n  ${messagesOf(sample, rule).join('\n  ')}\n`),
  );
  await expect(report.join('')).toMatchFileSnapshot('messages.txt');
});

it('trusts the calls that `allow` names', () => {
  const sample = all.find((each) => each.includes('cache.get<Job>'))!;
  expect(messagesOf(sample, 'no-unconverted-value', { allow: ['cache.get'] })).toEqual([]);
  expect(messagesOf(sample, 'no-unconverted-value', { allow: ['ache.get', 'query'] })).toHaveLength(1);
});
