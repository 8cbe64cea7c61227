import { expect, it } from 'vitest';
import { tokenize } from './tokens.ts';

it.each([
  [String.raw`E's\x65nt'`, 'sent'],
  [String.raw`e's\145nt'`, 'sent'],
  [String.raw`E'gr\303\xBCn'`, 'grün'],
  [String.raw`E'gr\u00fcn \U0001F600 \ud83d\ude00'`, 'grün 😀 😀'],
  [String.raw`E'a\\x65 \' '' \f \Z'`, "a\\x65 ' ' \f Z"],
  [String.raw`U&'gr\00FCn \+01F600 \\0065 '''`, "grün 😀 \\0065 '"],
  [String.raw`'s\x65nt'`, String.raw`s\x65nt`],
])('reads the Postgres string %s', (sql, text) => {
  expect(tokenize('postgres', sql)).toEqual([{ kind: 'string', text, start: 0, end: sql.length }]);
});
