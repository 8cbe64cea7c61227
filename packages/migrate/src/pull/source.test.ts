import { BackedEnum, type EnumLike } from '@enumkit/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { FoundColumn } from '../model/catalogue.ts';
import { nameCases, nameClasses } from './names.ts';
import { writeSource } from './source.ts';

function native(table: string, labels: string[], more: Partial<FoundColumn> = {}): FoundColumn {
  return { table, column: 'status', type: 'enum', kind: 'native', array: false, checks: [], labels, ...more };
}

function run(source: string): Record<string, EnumLike> {
  const body = source.replace(/^import .*/, '').replace(/^export /gm, '');
  return new Function('BackedEnum', `${body}return columns;`)(BackedEnum);
}

describe('invented names', () => {
  it.each([
    [
      ['in_transit', 'ON HOLD', 'signedUp', 'x-ray'],
      ['InTransit', 'OnHold', 'SignedUp', 'XRay'],
    ],
    [
      ['200', '', '+', '-', 'café', '済', '😀'],
      ['Value200', 'Empty', 'Value', 'Value2', 'Café', '済', 'Value3'],
    ],
    [
      ['paid', 'PAID', 'paid2'],
      ['Paid', 'Paid3', 'Paid2'],
    ],
    [
      ['name', 'from', '__proto__', '_', 'constructor'],
      ['Name', 'From', 'Proto', 'Value', 'Constructor'],
    ],
    [
      [0, -1, 1],
      ['Value0', 'Minus1', 'Value1'],
    ],
  ])('of the cases %j are %j', (values, names) => {
    expect(nameCases(values)).toEqual(names);
  });

  it('of classes hide no import and no everyday global', () => {
    expect(nameClasses(['backed_enum', 'error', '2fa', '?', 'role', 'Role'])).toEqual([
      ...['BackedEnumEnum', 'ErrorEnum', 'Enum2fa', 'Enum', 'Role', 'Role2'],
    ]);
  });
});

describe('the pulled source', () => {
  it('declares exactly the labels, whatever they and the table are called', () => {
    const awkward = fc.constantFrom(
      "'",
      '"',
      '`',
      '\\',
      '${',
      '}',
      '\n',
      '\u2028',
      '*/',
      '\u202e',
      'a',
      'ß',
      '・',
      '1',
      '_',
    );
    const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: 'grapheme' }), fc.string({ unit: awkward }));
    fc.assert(
      fc.property(text.filter(Boolean), fc.uniqueArray(text, { minLength: 1 }), (table, labels) => {
        const { source, enums } = writeSource([native(table, labels)], 'javascript');
        expect(run(source)[enums[0]!.columns[0]!]?.values()).toEqual(labels);
      }),
      { seed: 6, numRuns: 400 },
    );
  });

  it('has one class for a shared type, and two for types of one name in two schemas', () => {
    const typed = (table: string, schema: string) => native(table, ['a'], { enumType: { schema, name: 'state_enum' } });
    const { enums } = writeSource([typed('x', 'one'), typed('y', 'one'), typed('z', 'two')], 'typescript');
    expect(enums).toEqual([
      { name: 'State', values: ['a'], columns: ['x.status', 'y.status'] },
      { name: 'State2', values: ['a'], columns: ['z.status'] },
    ]);
  });

  it('makes no case of a retired label', () => {
    const checks = [{ name: 'enumkit_x', labels: ['old'], forbids: true, validated: true }];
    const { enums, notes } = writeSource([native('x', ['old', 'new'], { checks })], 'typescript');
    expect([enums[0]?.values, notes]).toEqual([['new'], []]);
  });

  it('leaves out what no enum can hold, and says so', () => {
    const checks = [{ name: 'c', labels: ['9007199254740993'], forbids: false, validated: true }];
    const big = native('big', [], { kind: 'integer', labels: undefined, checks });
    expect(writeSource([native('empty', []), big], 'typescript')).toMatchObject({
      enums: [],
      notes: ['empty.status is left out: it accepts no label.', expect.stringContaining('no safe integer')],
    });
  });
});
