import { expect, it } from 'vitest';
import { enumWith } from '../../work.fixture.ts';
import { type Options, planFor } from './work.fixture.ts';

const Renamed = enumWith(['new', 'old'], 'b');
const members = (length: number) => Array.from({ length }, (_, at) => `m${at}`);
const setOf = (length: number) => `set('${members(length).join("','")}')`;
const KEY = {
  object: 'foreign key k',
  other: { table: 'p', column: 's' },
  isOutgoing: true,
  writes: false,
  pairs: [],
  found: undefined,
};
const PREFIX = {
  name: 'head',
  unique: false,
  fullText: false,
  findsRanges: true,
  parts: [{ column: 's', prefix: 2, nullable: true }],
};

it.each<[string, Parameters<typeof planFor>[1], Options, string]>([
  ["enum('a')", enumWith('a', 'A'), {}, 'cannot tell "A" from "a"'],
  ["enum('a')", enumWith(['A', 'a']), { phase: 'expand' }, 'cannot list both'],
  [
    "enum('a')",
    enumWith('a', 'é'),
    { around: { spellings: { unstorable: new Set('é'), weights: new Map() } } },
    'has no "é"',
  ],
  ['char(9)', enumWith('a '), {}, 'cuts the space'],
  [setOf(64), enumWith(['first', 'm0'], ...members(64).slice(1)), {}, 'more than the 64'],
  [setOf(8), enumWith(...members(9)), { phase: 'online' }, 'making its type larger'],
  ["enum('?')", enumWith('?', 'b'), { found: { unreadable: true } }, 'only a temporary table'],
  ['int(3) unsigned zerofill', { enum: enumWith(1), storage: 'native' }, {}, 'is ZEROFILL'],
  ['varchar(9)', { enum: Renamed, storage: 'native' }, { around: { indexes: [PREFIX] } }, 'only text can have'],
  ["enum('old','b')", Renamed, { around: { foreignKeys: [KEY] } }, 'keeps the server from changing its type'],
  ['varchar(9)', enumWith('a'), { around: { foreignKeys: [{ ...KEY, writes: true }] } }, 'can have no CHECK'],
])('refuses what the server cannot do to a column (%#)', (line, declared, options, message) => {
  expect(planFor(line, declared, options).refusals).toMatchObject([{ message: expect.stringContaining(message) }]);
});

it('takes neither a comment for an attribute, nor an append for a copy', () => {
  expect(planFor("int COMMENT 'zerofill'", { enum: enumWith(1), storage: 'native' }).refusals).toEqual([]);
  const appended = planFor("enum('a')", enumWith('a', 'b'), { phase: 'online', around: { foreignKeys: [KEY] } });
  expect([appended.refusals, appended.steps.length]).toEqual([[], 1]);
});
