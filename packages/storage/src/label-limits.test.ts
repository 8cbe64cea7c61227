import { describe, expect, it } from 'vitest';
import { findCollationTwins, findLabelProblem } from './label-limits.ts';

describe('findLabelProblem', () => {
  it('counts a Postgres label in bytes, and only in an enum type', () => {
    expect(findLabelProblem('postgres', 'native', ['x'.repeat(63), '', ' a, b '])).toBeUndefined();
    expect(findLabelProblem('postgres', 'native', ['é'.repeat(32)])).toMatch(/"éé.*63 bytes.*storage 'text'/);
    expect(findLabelProblem('postgres', 'text', ['é'.repeat(32)])).toBeUndefined();
  });

  it.each(['mysql', 'mariadb'] as const)('counts a label of %s in characters, and refuses a final space', (dialect) => {
    expect(findLabelProblem(dialect, 'native', ['é'.repeat(255), ' a', '', 'a,b'])).toBeUndefined();
    expect(findLabelProblem(dialect, 'native', ['x'.repeat(256)])).toContain('255 characters');
    expect(findLabelProblem(dialect, 'native', ['a', 'b '])).toContain('"b " ends in a space');
    expect(findLabelProblem(dialect, 'text', ['b '])).toBeUndefined();
  });

  it('lets a SET have 64 members, none of them empty or with a comma', () => {
    const members = Array.from({ length: 65 }, (_, index) => index);
    expect(findLabelProblem('mysql', 'set', members.slice(1))).toBeUndefined();
    expect(findLabelProblem('mysql', 'set', members)).toContain('at most 64 members, not 65');
    for (const label of ['', 'a,b']) expect(findLabelProblem('mysql', 'set', [label])).toContain("storage 'json'");
  });

  it.each(['postgres', 'mysql', 'mariadb', 'sqlite'] as const)(
    'refuses on %s what UTF-8 text cannot hold',
    (dialect) => {
      for (const label of ['a\0', '\ud83d']) expect(findLabelProblem(dialect, 'json', [label])).toContain('mapped()');
      expect(findLabelProblem(dialect, 'text', ['😀'])).toBeUndefined();
    },
  );

  it('stays short for a huge label', () => {
    expect(findLabelProblem('postgres', 'native', ['x'.repeat(1e6)])?.length).toBeLessThan(200);
  });
});

describe('findCollationTwins', () => {
  it.each([
    ['m', 'M'],
    ['cafe', 'café'],
    ['a', 'a '],
    ['ß', 'ss'],
    ['ß', 's'],
    ['😀', '😎'],
  ])('takes %j and %j for one under the default collations', (first, second) => {
    expect(findCollationTwins(['x', first, 'b', second])).toEqual([first, second]);
  });

  it('tells other labels apart', () => {
    expect(findCollationTwins(['', '1', '01', 'in_transit', 'in-transit', 'in transit', ' a', 'a'])).toBeUndefined();
  });

  it('compares exactly under a binary collation, but for final spaces where that pads', () => {
    expect(findCollationTwins(['m', 'M', '😀', '😎'], 'utf8mb4_bin')).toBeUndefined();
    expect(findCollationTwins(['a', 'a '], 'utf8mb4_bin')).toEqual(['a', 'a ']);
    expect(findCollationTwins(['a', 'a '], 'utf8mb4_0900_bin')).toBeUndefined();
  });
});
