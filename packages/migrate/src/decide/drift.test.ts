import { BackedEnum } from '@enumkit/core';
import type { ColumnMap, Dialect } from '@enumkit/storage';
import { describe, expect, it } from 'vitest';
import type { FoundColumn } from '../model/catalogue.ts';
import { checkAllowing } from '../model/target.ts';
import { stage } from '../work.fixture.ts';

const Status = BackedEnum('Status', { Paid: 'paid', Shipped: { value: 'shipped', aliases: ['sent'] } });
const Level = BackedEnum('Level', { Low: 1, High: 40_000 });

const COLUMN: FoundColumn = { table: 'orders', column: 'status', type: 'x', kind: 'native', array: false, checks: [] };
const allowing = (labels: string[], name = 'own', validated = true) => ({ name, labels, validated, forbids: false });
const exactName = checkAllowing('postgres', COLUMN, 'text', ['paid', 'shipped']).name;

const driftOn = (dialect: Dialect, found: Partial<FoundColumn>, declared: ColumnMap[string]) =>
  stage({ dialect, columns: { 'orders.status': declared }, found: { 'orders.status': found } }).drift;

function drift(found: Partial<FoundColumn>, declared: ColumnMap[string] = Status) {
  return driftOn('postgres', found, declared).map(({ code, blocking, labels }) =>
    [code + (blocking ? '!' : ''), ...labels].join(' '),
  );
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
    [{ kind: 'text', checks: [{ ...allowing(['paid', 'shipped']), isLoose: true }] }, ['check']],
    [
      { labels: ['paid', 'shipped', 'void'], checks: [{ ...allowing(['void'], 'own', false), forbids: true }] },
      ['check'],
    ],
    [{ kind: 'text', maxLength: 7, isPadded: true }, ['value-does-not-fit! paid']],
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
      const Loud = BackedEnum('Loud', { Paid: { value: 'PAID', aliases } });
      const found = driftOn(dialect, { labels: ['paid'], collation }, Loud);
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

  it.each([
    ["((status IS NOT NULL) AND (status = ANY ('{paid}'::text[])))", ['missing-label! shipped']],
    ["(NOT (status = 'paid'::text))", ['missing-label! paid']],
    ["((status = 'paid'::text) OR (id > 0))", []],
    [`(status <@ '["paid"]'::jsonb)`, []],
    ["(status <@ '[0,9]'::int4range)", []],
  ])("reads the user's CHECK %s", (sql, expected) => {
    const userChecks = [{ object: 'constraint c', sql, isDependent: true }];
    expect(drift({ labels: ['paid', 'shipped'], userChecks })).toEqual(expected);
  });

  it('compares the name of the type, and its schema only where one is declared', () => {
    const found = { labels: ['paid', 'shipped'], enumType: { schema: 'app', name: 'state' } };
    const named = (enumName: string) => drift(found, { enum: Status, enumName });
    expect(['state', 'app.state', 'status', 'public.state'].map(named)).toEqual([[], [], ['type-name'], ['type-name']]);
  });

  it('compares a declared default, and takes an alias for its value', () => {
    const compared = (defaultLabels: string[] | null | undefined, declared: typeof Status.Paid | null | undefined) =>
      drift({ labels: ['paid', 'shipped'], defaultLabels }, { enum: Status, default: declared });
    expect([compared(['paid'], Status.Paid), compared(['sent'], Status.Shipped), compared(null, null)]).toEqual([
      [],
      [],
      [],
    ]);
    expect([compared(['paid'], undefined), compared(undefined, undefined)]).toEqual([[], []]);
    expect([compared(null, Status.Paid), compared(undefined, Status.Paid)]).toEqual([
      ['default paid'],
      ['default paid'],
    ]);
    expect(compared(['paid'], null)).toEqual(['default']);
  });
});
