import { BackedEnum } from '@enumkit/core';
import { expect, it } from 'vitest';
import { columnCodec } from './column.ts';
import { currentValue, sortKey } from './current-value.ts';

const sql = (strings: TemplateStringsArray, ...parts: unknown[]): string => String.raw({ raw: strings }, ...parts);
const target = { dialect: 'mysql', sql, column: 'c' } as const;

it.each([currentValue, sortKey])('gives the plain column without aliases, and refuses a set with some', (write) => {
  expect(write(columnCodec('t.c', BackedEnum('Plain', ['a'])), target)).toBe('c');
  const Renamed = BackedEnum('Renamed', { A: { value: 'a', aliases: ['b'] } });
  expect(() => write(columnCodec('t.c', { enum: Renamed, storage: 'set' }), target)).toThrow('caseFilter');
});
