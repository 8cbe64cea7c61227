import { expect, it } from 'vitest';
import { compare } from './decide/compare.ts';
import { CAPABILITIES } from './dialects/postgres/capabilities.ts';
import { judgeDeclaration } from './rules/declarations.ts';
import { planMigration } from './run/plan.ts';
import { enumWith } from './work.fixture.ts';

const numbered = (count: number) => Array.from({ length: count }, (_, at) => `n${at}`);
const withAliases = (count: number) => enumWith(['a', ...numbered(count)]);
const columnsOf = (count: number, Status: ReturnType<typeof enumWith>) =>
  Object.fromEntries(numbered(count).map((name) => [`t.${name}`, Status]));

it.each([
  [20_001, 0, 'lists 20,001 columns, and the limit is 20,000'],
  [1, 65_535, 'The enum of t.n0 has 65,536 values and aliases'],
  [1000, 5000, 'have 5,001,000 values and aliases between them'],
])('refuses %i columns with %i aliases before it connects', async (columns, aliases, text) => {
  const planning = planMigration({ url: 'sqlite:absent.db', columns: columnsOf(columns, withAliases(aliases)) });
  await expect(planning).rejects.toMatchObject({ code: 'invalid-config', message: expect.stringContaining(text) });
});

it('refuses in a short message to move more aliases in an array than the server could nest', () => {
  const found = {
    schema: 'public',
    table: 't',
    column: 's',
    type: 'text[]',
    kind: 'text',
    array: true,
    checks: [],
  } as const;
  const judge = (aliases: number, phase: 'expand' | 'contract') => {
    const declared = { key: 't.s', table: 't', column: 's', enum: withAliases(aliases), storage: 'array' } as const;
    return judgeDeclaration(compare([{ declared, found }], CAPABILITIES, new Set())[0]!, phase, CAPABILITIES);
  };
  expect([judge(1000, 'contract'), judge(2500, 'expand')]).toEqual([[], []]);
  expect(judge(2500, 'contract')).toMatchObject([
    { refusal: { message: expect.stringMatching(/^.{0,120}limit is 1,000/) } },
  ]);
});
