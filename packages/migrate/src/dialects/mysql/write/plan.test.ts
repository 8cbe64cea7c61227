import type { AnyCase } from '@enumkit/core';
import { describe, expect, it } from 'vitest';
import { enumWith } from '../../../work.fixture.ts';
import { planFor } from '../work.fixture.ts';

const ENUM = "enum('old','b') DEFAULT 'old'";
const Renamed = enumWith(['new', 'old'], 'b');
const costsOf = ({ steps }: ReturnType<typeof planFor>) => steps.map(({ cost }) => cost);

describe('an ENUM', () => {
  it('is renamed by appending, moving the rows and dropping', () => {
    expect(planFor(ENUM, Renamed).statements).toEqual([
      "ALTER TABLE `t` MODIFY `s` enum('old','b','new') DEFAULT 'new'",
      expect.stringMatching(/^UPDATE `t` SET `s` = 'new' WHERE `s` IN \('old'\)/),
      "ALTER TABLE `t` MODIFY `s` enum('new','b') DEFAULT 'new'",
    ]);
  });

  it('only gains the value in an expansion, and needs nothing once it is as declared', () => {
    expect(planFor(ENUM, Renamed, { phase: 'expand' }).statements).toEqual([
      "ALTER TABLE `t` MODIFY `s` enum('old','b','new') DEFAULT 'old'",
    ]);
    expect(planFor("enum('new','b')", Renamed).steps).toEqual([]);
  });

  it('is renamed in place where the collation finds both spellings equal, by a copy if results of it are stored', () => {
    const Capital = enumWith(['OLD', 'old'], 'b');
    expect(costsOf(planFor(ENUM, Capital))).toEqual(['instant']);
    const { steps, statements } = planFor(ENUM, Capital, { found: { hasStoredResults: true } });
    expect([steps[0]?.cost, statements]).toEqual(['rewrite', [expect.stringContaining('ALGORITHM = COPY')]]);
  });

  it('locks the table to drop a label that could be read as a position', () => {
    expect(planFor("enum('1','2','3')", enumWith(1, 3)).steps).toMatchObject([{ locks: 'reads and writes' }]);
  });

  it('keeps its order where that is ignored', () => {
    expect(planFor("enum('b','a')", enumWith('a', 'b'), { ignore: ['order'] }).steps).toEqual([]);
  });

  it.each([
    ['mysql', 'NOT ENFORCED'],
    ['mariadb', "MODIFY `s` enum('old','b','new') DEFAULT 'new' CHECK"],
  ] as const)('retires a label online on %s, and sweeps afterwards', (flavour, closing) => {
    const plan = planFor(ENUM, Renamed, { phase: 'online', found: { flavour } });
    expect(plan.steps).toHaveLength(5);
    expect(costsOf(plan)).not.toContain('rewrite');
    expect(plan.statements[2]).toContain(closing);
    expect(plan.statements[3]).toBe(plan.statements[1]);
  });
});

it('converts an ENUM to an integer by way of text', () => {
  expect(planFor("enum('2','1')", { enum: enumWith(2, 1), storage: 'integer' }).statements).toEqual([
    'ALTER TABLE `t` MODIFY `s` varchar(255)',
    expect.stringMatching(/^ALTER TABLE `t` MODIFY `s` int, ADD CONSTRAINT/),
  ]);
});

describe('a default', () => {
  const Letters = enumWith('a', 'b') as ReturnType<typeof enumWith> & { Case1: AnyCase };

  it.each([
    ["enum('a','b') DEFAULT NULL", Letters.Case1, "SET DEFAULT 'b'", 'SET DEFAULT NULL'],
    ["enum('a','b') DEFAULT 'a'", null, 'SET DEFAULT NULL', "SET DEFAULT 'a'"],
    ["enum('a','b') NOT NULL DEFAULT 'a'", null, 'DROP DEFAULT', "SET DEFAULT 'a'"],
  ])('of %s changes without a MODIFY, and back (%#)', (line, value, forth, back) => {
    expect(planFor(line, { enum: Letters, default: value }).steps).toMatchObject([
      { sql: [`ALTER TABLE \`t\` ALTER \`s\` ${forth}`], reverse: { sql: [`ALTER TABLE \`t\` ALTER \`s\` ${back}`] } },
    ]);
  });

  it('stands in brackets on a JSON column of MySQL', () => {
    const { statements } = planFor('json', { enum: Letters, storage: 'json', default: [Letters.Case1] });
    expect(statements).toEqual(['ALTER TABLE `t` MODIFY `s` json DEFAULT (\'["b"]\')']);
  });
});

it.each([
  ['contract', ["s IN ('old', 'new')", "s = 'new'"]],
  ['online', ["s IN ('old', 'new')"]],
] as const)('widens a view first, and narrows it last unless online: %s', (phase, conditions) => {
  const alter = (condition: string) => `ALTER VIEW v AS SELECT id FROM t WHERE ${condition}`;
  const view = {
    id: 'view v',
    kind: 'view',
    form: 'query',
    sql: alter("s = 'old'"),
    editable: true,
    home: { schema: undefined },
    view: { name: 'v', columns: ['id'] },
    redefinition: { name: 'v', fingerprint: { sql: '(SELECT 1)', value: 'abc' } },
  } as const;
  const { statements } = planFor(ENUM, Renamed, { phase, definitions: [view] });
  expect([statements[0], statements.at(-1)].filter((sql) => sql?.startsWith('ALTER VIEW'))).toEqual(
    conditions.map(alter),
  );
});
