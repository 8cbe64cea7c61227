import { tokenize } from '@enumkit/sql';
import { checkFor } from '@enumkit/storage';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readForbiddenMembers, readLabelCheck } from './label-check.ts';

describe('reading the labels of a CHECK', () => {
  it.each([
    ["(s = ANY (ARRAY['x'::text, 'it''s'::text]))", ['x', "it's"]],
    ["(s = 'x'::text)", ['x']],
    ["((s)::text = ANY ((ARRAY['x'::character varying, ''::character varying])::text[]))", ['x', '']],
    ["((s)::text = ANY (ARRAY[('x'::character varying)::text]))", ['x']],
    ["(s = ANY (ARRAY[1, '-2'::integer, (3)::bigint]))", ['1', '-2', '3']],
    [`(s = ANY ('{x,"y z"}'::text[]))`, ['x', 'y z']],
    ["((s IS NULL) OR (s = 'x'::text) OR (s = 'y'::text))", ['x', 'y']],
  ])('takes what Postgres prints: %s', (expression, labels) => {
    expect(readLabelCheck('postgres', expression, 's')).toEqual({ labels, forbids: false });
  });

  it.each(["(s <> 'x'::public.e)", `(s <> ALL (ARRAY['x'::"My.Schema".e]))`, "(NOT (s && '{x}'::public.e[]))"])(
    'knows one that forbids: %s',
    (expression) => {
      expect(readLabelCheck('postgres', expression, 's')).toEqual({ labels: ['x'], forbids: true });
    },
  );

  it.each([
    "(lower(s) = 'x'::text)",
    "(other = 'x'::text)",
    `("S" = 'x'::text)`,
    "((s = 'x'::text) OR (id > 0))",
    "((s = 'x'::text) AND (s = 'y'::text))",
    "(s = ('x'::text || 'y'::text))",
    '(s > 0)',
    '((- s) = 1)',
  ])('leaves alone what says more than a list: %s', (expression) => {
    expect(readLabelCheck('postgres', expression, 's')).toBeUndefined();
  });

  it.each(['postgres', 'mysql', 'mariadb', 'sqlite'] as const)('reads back any CHECK written for %s', (dialect) => {
    const text = fc.string({ unit: fc.constantFrom(...`'"\`\\,()[]{}-/*:é😀 \naxX0_`) });
    const lists = fc.oneof(
      fc.uniqueArray(text, { minLength: 1 }),
      fc.uniqueArray(fc.maxSafeInteger(), { minLength: 1 }),
    );
    const property = fc.property(
      text.map((name) => `c${name}`),
      lists,
      (column, scalars) => {
        const { expression } = checkFor({ dialect, table: 't', column, scalars });
        expect(readLabelCheck(dialect, expression, column)?.labels.sort()).toEqual(scalars.map(String).sort());
      },
    );
    fc.assert(property, { seed: 6, numRuns: 300 });
  });
});

it('finds a label in a string, but not in a name or a comment', () => {
  const sql = `SELECT "a", b /* 'c' */ FROM t WHERE s = 'd' AND note = 'an ''e''' -- 'f'`;
  const strings = tokenize('postgres', sql).flatMap(({ kind, text }) => (kind === 'string' ? text : []));
  expect(strings).toEqual(['d', "an 'e'"]);
});

it('reads the members that a CHECK keeps out of a SET, and no other test of it', () => {
  const absent = (label: string, column = 's') =>
    `(find_in_set(_utf8mb4'${label}',cast(convert(\`${column}\` using utf8mb4) as char charset binary)) = 0)`;
  const read = (sql: string) => readForbiddenMembers('mysql', sql, 's');
  expect(read(`(${absent('a')} and ${absent('b')})`)).toEqual({ labels: ['a', 'b'], forbids: true });
  for (const sql of [`${absent('a')} or ${absent('b')}`, absent('a', 'other'), absent('a').replace('= 0', '> 0')])
    expect(read(sql)).toBeUndefined();
});
