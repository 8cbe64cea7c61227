import fc from 'fast-check';
import { expect, it } from 'vitest';
import { splitMask, splitPostgresArray } from './split.ts';

const awkwardText = fc.string({ unit: fc.constantFrom('a', 'é', ' ', '\n', '"', '\\', ',', '{', '}', 'NULL') });

it('splits every array as Postgres prints it', () => {
  const print = (item: string | null) => {
    if (item === null) return 'NULL';
    return /^$|^NULL$|[\s"\\,{}]/.test(item) ? `"${item.replace(/["\\]/g, '\\$&')}"` : item;
  };
  fc.assert(
    fc.property(fc.array(fc.option(awkwardText)), (items) => {
      expect(splitPostgresArray(`{${items.map(print).join(',')}}`)).toStrictEqual(items);
    }),
    { seed: 1, numRuns: 500 },
  );
});

it('splits an array with bounds, and one of two dimensions', () => {
  expect(splitPostgresArray('[-1:0]={a,b}')).toStrictEqual(['a', 'b']);
  expect(splitPostgresArray('{{a},{"b c"}}')).toStrictEqual([['a'], ['b c']]);
});

it.each(['{"a}', '{a"b,"}', '{"a\\"}', '{a}}', '{a', '[]', 'a'])('gives %s back, which is no array', (text) => {
  expect(splitPostgresArray(text)).toBe(text);
});

it('gives an array or the text itself, whatever stands between the braces', () => {
  fc.assert(
    fc.property(awkwardText, (inside) => {
      const result = splitPostgresArray(`{${inside}}`);
      return Array.isArray(result) || result === `{${inside}}`;
    }),
    { seed: 1, numRuns: 3000 },
  );
});

it('splits an array of a hundred thousand labels', () => {
  expect(splitPostgresArray(`{${Array(50_000).fill('open,"on hold"')}}`)).toHaveLength(100_000);
});

it('splits a mask of 64 bits into powers of two that add up to it', () => {
  fc.assert(
    fc.property(fc.bigInt(0n, 2n ** 64n - 1n), (mask) => {
      const bits = (splitMask(String(mask)) as (number | bigint)[]).map(BigInt);
      expect(bits.reduce((sum, bit) => sum + bit, 0n)).toBe(mask);
      expect(bits.filter((bit) => bit & (bit - 1n))).toStrictEqual([]);
    }),
    { seed: 1 },
  );
});
