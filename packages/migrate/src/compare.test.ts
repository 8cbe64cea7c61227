import { BackedEnum } from '@enumkit/core';
import { type ColumnMap, readColumnMap } from '@enumkit/storage';
import { describe, expect, it } from 'vitest';
import { compare } from './compare.ts';
import { driftOf } from './drift.ts';
import type { FoundColumn } from './found.ts';
import { checkAllowing } from './target.ts';

const Status = BackedEnum('Status', { Paid: 'paid', Shipped: { value: 'shipped', aliases: ['sent'] } });
const Level = BackedEnum('Level', { Low: 1, High: 40_000 });

const COLUMN: FoundColumn = { table: 'orders', column: 'status', type: 'x', kind: 'native', array: false, checks: [] };
const allowing = (labels: string[], name = 'own', validated = true) => ({ name, labels, validated, forbids: false });
const exactName = checkAllowing('postgres', COLUMN, 'text', ['paid', 'shipped']).name;

function drift(found: Partial<FoundColumn>, declared: ColumnMap[string] = Status) {
  const comparisons = compare('postgres', readColumnMap({ 'orders.status': declared }), [{ ...COLUMN, ...found }]);
  return comparisons
    .flatMap(driftOf)
    .map(({ code, blocking, labels }) => [code + (blocking ? '!' : ''), ...labels].join(' '));
}

describe('drift blocks only where the code could write what the column refuses', () => {
  it.each<[Partial<FoundColumn>, string[]]>([
    [{ labels: ['paid', 'shipped'] }, []],
    [{ labels: ['shipped', 'paid'] }, ['order']],
    [{ labels: ['paid', 'sent'] }, ['missing-label! shipped', 'stored-alias sent']],
    [{ labels: ['paid', 'shipped', 'void'] }, ['extra-label void']],
    [{ labels: ['shipped', 'sent', 'void', 'paid'], checks: [{ ...allowing(['sent', 'void']), forbids: true }] }, []],
    [{ labels: ['paid', 'shipped'], checks: [{ ...allowing(['paid']), forbids: true }] }, ['missing-label! paid']],
    [{ kind: 'text' }, ['check']],
    [{ kind: 'text', checks: [allowing(['shipped', 'paid'], exactName)] }, []],
    [{ kind: 'text', checks: [allowing(['paid', 'shipped'], exactName, false)] }, ['check']],
    [{ kind: 'text', checks: [allowing(['paid', 'shipped'])] }, []],
    [{ kind: 'text', checks: [allowing(['paid'], exactName)] }, ['missing-label! shipped']],
    [{ kind: 'text', checks: [allowing(['paid', 'shipped']), allowing(['shipped'])] }, ['missing-label! paid']],
    [{ kind: 'text', maxLength: 4 }, ['value-does-not-fit! shipped']],
    [{ kind: 'integer' }, ['value-does-not-fit! paid shipped']],
    [{ kind: 'json' }, ['incompatible-type!']],
    [{ kind: 'other' }, ['incompatible-type!']],
  ])('%j', (found, expected) => {
    expect(drift(found)).toEqual(expected);
  });

  it.each([
    ['mysql', 'utf8mb4_0900_ai_ci', ['paid'], false],
    ['mysql', 'utf8mb4_0900_ai_ci', [], true],
    ['mysql', 'utf8mb4_bin', ['paid'], true],
    ['mariadb', 'utf8mb4_turkish_ci', ['paid'], true],
    ['postgres', 'en_ci', ['paid'], true],
  ] as const)(
    '"PAID" for "paid" on %s, under %s with the aliases %j, blocks: %s',
    (dialect, collation, aliases, blocks) => {
      const columns = readColumnMap({ 'orders.status': BackedEnum('Loud', { Paid: { value: 'PAID', aliases } }) });
      const found = compare(dialect, columns, [{ ...COLUMN, labels: ['paid'], collation }]).flatMap(driftOf);
      expect(found).not.toEqual([]);
      expect(found.some(({ blocking }) => blocking)).toBe(blocks);
    },
  );

  it("minds an integer's range", () => {
    expect(drift({ kind: 'integer', range: [-32_768, 32_767] }, Level)).toEqual(['value-does-not-fit! 40000']);
  });

  it('minds the declared storage', () => {
    expect(drift({ kind: 'text' }, { enum: Status, storage: 'native' })).toEqual(['storage']);
    expect(drift({ kind: 'json' }, { enum: Status, storage: 'json' })).toEqual([]);
    expect(drift({ kind: 'text' }, { enum: Status, storage: 'array' })).toEqual(['incompatible-type!']);
    expect(drift({ kind: 'text' }, { enum: Status, array: true })).toEqual(['incompatible-type!']);
  });
});
