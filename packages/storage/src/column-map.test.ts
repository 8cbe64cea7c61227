import { BackedEnum, byName, EnumDefinitionError, PureEnum } from '@enumkit/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatColumnKey, parseColumnKey, readColumnMap } from './column-map.ts';

class Status extends BackedEnum('Status', { Open: 'open' }) {}

describe('a key', () => {
  it.each([
    ['orders.status', [undefined, 'orders', 'status']],
    ['shop.Order Lines.état', ['shop', 'Order Lines', 'état']],
    ['"a.b"."say ""hi"""', [undefined, 'a.b', 'say "hi"']],
  ])('reads %s', (key, [schema, table, column]) => {
    expect(parseColumnKey(key)).toStrictEqual({ schema, table, column });
  });

  it.each(['', 'status', 'a.b.c.d', 'a..b', '.a', 'a.', '"".a', '"a.b', 'a"b.c'])('refuses %j', (key) => {
    expect(() => parseColumnKey(key)).toThrow('write table.column or schema.table.column');
  });

  it('gives back any names that were formatted', () => {
    const name = fc.string({ unit: fc.constantFrom('a', '.', '"', ' ', '\n', '😀'), minLength: 1 });
    fc.assert(
      fc.property(fc.option(name, { nil: undefined }), name, name, (schema, table, column) => {
        expect(parseColumnKey(formatColumnKey({ schema, table, column }))).toStrictEqual({ schema, table, column });
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe('a column map', () => {
  it('lists its columns in order, with their options', () => {
    expect(readColumnMap({ 'b.x': Status, 's.a.y': { enum: Status, storage: 'json' } })).toStrictEqual([
      { key: 'b.x', schema: undefined, table: 'b', column: 'x', enum: Status },
      { key: 's.a.y', schema: 's', table: 'a', column: 'y', enum: Status, storage: 'json' },
    ]);
  });

  it('refuses one column under two spellings', () => {
    expect(() => readColumnMap({ 'a.b': Status, '"a".b': Status })).toThrow('Column "a".b: it is listed twice');
  });

  it.each([[undefined], [[]], [new Map()], [Status], [byName(PureEnum('Side', ['Up']))]])(
    'is not taken for empty when it is %o',
    (given) => {
      expect(() => readColumnMap(given as never)).toThrow(EnumDefinitionError);
    },
  );

  it('says to await a promise', () => {
    expect(() => readColumnMap(Promise.resolve({}) as never)).toThrow('await it');
  });
});
