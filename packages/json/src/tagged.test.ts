import {
  BackedEnum,
  byName,
  EnumDefinitionError,
  EnumSet,
  EnumValueError,
  mapped,
  only,
  PureEnum,
} from '@enumkit/core';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { EnumJsonError, parseTagged, stringifyTagged } from './index.ts';

class Suit extends BackedEnum('Suit', { Hearts: 'H', Spades: 'S' }) {}
class OtherSuit extends BackedEnum('Suit', { Hearts: 'H' }) {}
class Direction extends PureEnum('Direction', ['Up', 'Down']) {}
class Nothing extends PureEnum('Nothing', []) {}

const enums = [Suit, Direction, Nothing];
const roundTrip = (data: unknown): unknown => parseTagged(stringifyTagged(data), enums);
const thrown = (fields: object) => expect.objectContaining(fields);

describe('a round trip', () => {
  it('gives the singletons, backed or pure, at any place', () => {
    expect(roundTrip(Direction.Up)).toBe(Direction.Up);
    const { hand } = roundTrip({ hand: [[Suit.Hearts]] }) as { hand: unknown[][] };
    expect(hand[0]![0]).toBe(Suit.Hearts);
  });

  it('gives sets, empty and pure ones too', () => {
    const sets = [EnumSet.all(Suit), EnumSet.none(Suit), EnumSet.of(Direction, [Direction.Down]), EnumSet.all(Nothing)];
    expect(roundTrip(sets)).toStrictEqual(sets);
  });

  it('gives back data that looks like a tag as that data, in its order', () => {
    const data = [
      { $enum: 'Suit', case: 'Hearts' },
      { a: 1, $$enum: { $enum: Suit.Hearts }, $enum: null, enum: 2, $enums: 3 },
      stringifyTagged(Suit.Hearts),
      { ...Suit.Hearts },
    ];
    const back = roundTrip(data) as object[];
    expect(back).toStrictEqual(data);
    expect(Object.keys(back[1]!)).toEqual(['a', '$$enum', '$enum', 'enum', '$enums']);
  });

  it('keeps a __proto__ key as plain data', () => {
    for (const others of [{}, { $enum: 1 }]) {
      const data = { ['__proto__']: Suit.Hearts, ...others };
      const back = roundTrip(data) as object;
      expect(Object.entries(back)).toEqual(Object.entries(data));
      expect(Object.getPrototypeOf(back)).toBe(Object.prototype);
    }
  });

  it('ignores what an object only inherits', () => {
    const child = Object.assign(Object.create({ extra: Suit.Hearts }), { own: 1 });
    expect(stringifyTagged(child)).toBe('{"own":1}');
    const added = { $enum: 'Suit', case: 'Hearts', extra: { $enum: 'Unlisted', case: 'x' } };
    let back: unknown;
    try {
      Object.assign(Object.prototype, added);
      back = parseTagged('[{},{"a":1,"b":2},{"$enum":"Suit","case":"Spades"}]', enums);
    } finally {
      for (const key of Object.keys(added)) Reflect.deleteProperty(Object.prototype, key);
    }
    expect(back).toStrictEqual([{}, { a: 1, b: 2 }, Suit.Spades]);
  });

  it('restores any document', () => {
    const key = fc.constantFrom('$enum', '$$enum', '$$$enum', 'case', 'cases', 'toJSON', '$', '', '0', 'a');
    const leaf = fc.constantFrom<unknown>(
      null,
      0,
      true,
      'Suit',
      'Hearts',
      Suit.Hearts,
      Direction.Up,
      EnumSet.all(Suit),
    );
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 4 },
        leaf,
        fc.array(tie('value'), { maxLength: 3 }),
        fc.dictionary(key, tie('value'), { maxKeys: 3, noNullPrototype: true }),
      ),
    }));
    fc.assert(
      fc.property(value, (data) => void expect(roundTrip(data)).toStrictEqual(data)),
      { seed: 4, numRuns: 500 },
    );
  });

  it('carries 1,000 levels, and each side refuses more', () => {
    const text = (levels: number) => `${'['.repeat(levels)}${stringifyTagged(Suit.Hearts)}${']'.repeat(levels)}`;
    expect(stringifyTagged(parseTagged(text(1000), enums))).toBe(text(1000));
    for (const levels of [1001, 100_000]) {
      const refusal = thrown({ code: 'too-deep', message: expect.stringMatching(/^.{0,99}1000 levels.{0,200}$/) });
      expect(() => parseTagged(text(levels), enums)).toThrow(refusal);
      expect(() => stringifyTagged(JSON.parse(text(levels)))).toThrow(refusal);
    }
  });
});

describe('stringifyTagged', () => {
  it('writes everything else as JSON.stringify does', () => {
    const anything = fc.anything({
      withBoxedValues: true,
      withDate: true,
      withSparseArray: true,
      withTypedArray: true,
    });
    fc.assert(
      fc.property(anything, (data) => void expect(stringifyTagged([data])).toBe(JSON.stringify([data]))),
      { seed: 4, numRuns: 300 },
    );
    const odd = { run() {}, list: [() => 1, Symbol()], key: { toJSON: (key: string) => ({ key, toJSON: () => 1 }) } };
    expect(stringifyTagged(odd)).toBe(JSON.stringify(odd));
  });

  it('finds cases in class instances and in what toJSON returns', () => {
    class Card {
      suit = Suit.Hearts;
    }
    const data = [new Card(), { toJSON: () => ({ going: Direction.Up }) }, { toJSON: () => Direction.Down }];
    expect(roundTrip(data)).toStrictEqual([{ suit: Suit.Hearts }, { going: Direction.Up }, Direction.Down]);
  });

  it('leaves its input as it was', () => {
    const data = { $enum: [Suit.Hearts] };
    stringifyTagged(data);
    expect(data).toStrictEqual({ $enum: [Suit.Hearts] });
  });

  it('refuses a cycle where it closes, but takes one object twice', () => {
    const loop = { items: [] as unknown[] };
    loop.items.push(1, loop);
    expect(() => stringifyTagged(loop)).toThrow(thrown({ code: 'cycle', path: ['items', 1] }));
    const wrapsItself = { toJSON: () => [wrapsItself] };
    expect(() => stringifyTagged(wrapsItself)).toThrow(thrown({ code: 'cycle' }));
    const shared = [Suit.Hearts];
    expect(roundTrip([shared, shared])).toEqual([shared, shared]);
  });

  it('refuses what JSON would silently lose', () => {
    expect(() => stringifyTagged({ suits: new Set([Suit.Hearts]) })).toThrow('the content of a Set (in suits)');
    expect(() => stringifyTagged([new Map()])).toThrow(EnumJsonError);
    expect(() => stringifyTagged(undefined)).toThrow('JSON cannot hold undefined');
  });

  it('refuses cases of two enums with one name', () => {
    expect(() => stringifyTagged([Suit.Hearts, OtherSuit.Hearts])).toThrow('two enums named Suit (in 1)');
    expect(() => stringifyTagged([EnumSet.all(OtherSuit), Suit.Hearts])).toThrow(EnumDefinitionError);
  });
});

describe('parseTagged', () => {
  it('reads plain JSON, also with a byte order mark', () => {
    expect(parseTagged('\uFEFF{"a":[1,null]}\r\n', [])).toEqual({ a: [1, null] });
  });

  it('refuses two listed enums with one name, but takes one twice', () => {
    expect(() => parseTagged('1', [Suit, OtherSuit])).toThrow('Two listed enums are named Suit.');
    expect(parseTagged('1', [Suit, Suit])).toBe(1);
  });

  it('refuses a list that is none, or holds no enum', () => {
    for (const list of [undefined, Suit, { Suit }, [undefined], ['Suit']]) {
      expect(() => parseTagged('1', list as never)).toThrow(EnumDefinitionError);
    }
  });

  it('names an enum that is not listed, its place, and those that are', () => {
    expect(() => parseTagged(stringifyTagged({ $enum: [Suit.Hearts] }), [Direction])).toThrow(
      thrown({
        code: 'unknown-enum',
        path: ['$enum', 0],
        message: 'The enum "Suit" is not listed (in $enum.0). Pass it to parseTagged, which got: Direction.',
      }),
    );
    for (const $enum of ['constructor', '__proto__', '\n'.repeat(100_000)]) {
      expect(() => parseTagged(JSON.stringify({ $enum, case: 'x' }), enums)).toThrow(/^The enum .{1,300}$/);
    }
  });

  it.each(['"case":"H"', '"case":"cases"', '"cases":["Hearts","Clubs"]', '"cases":[null]'])(
    'refuses the unknown case in %s with the names that it knows',
    (member) => {
      const parse = () => parseTagged(`{"a":{"$enum":"Suit",${member}}}`, enums);
      expect(parse).toThrow(EnumValueError);
      expect(parse).toThrow(thrown({ path: ['a'], expected: ['Hearts', 'Spades'] }));
    },
  );

  it('lets onUnknown stand in for a case that was renamed', () => {
    const onUnknown = vi.fn(() => Suit.Spades);
    const text = '[{"$enum":"Suit","case":"Pikes"},{"$enum":"Suit","cases":["Pikes","Hearts"]}]';
    expect(parseTagged(text, enums, { onUnknown })).toStrictEqual([Suit.Spades, EnumSet.all(Suit)]);
    expect(onUnknown).toHaveBeenCalledWith('Pikes', [0], 'Suit');
    expect(() => parseTagged(text, enums, { onUnknown: Direction.Up })).toThrow(EnumValueError);
  });

  it.each([
    '{"$enum":"Suit"}',
    '{"$enum":1,"case":"Hearts"}',
    '{"$enum":"Suit","case":0}',
    '{"$enum":"Suit","cases":"Hearts"}',
    '{"$enum":"Suit","case":"Hearts","extra":1}',
    '{"$enum":"Suit","case":"Hearts","cases":[]}',
  ])('refuses the malformed tag %s', (text) => {
    expect(() => parseTagged(`[${text}]`, enums)).toThrow(thrown({ code: 'bad-tag', path: [0] }));
  });

  it('lets a listed view limit the cases, and gives sets of the enum itself', () => {
    expect(() => parseTagged(stringifyTagged(Suit.Spades), [only(Suit, 'Hearts')])).toThrow(EnumValueError);
    const text = stringifyTagged(EnumSet.all(byName(Suit)));
    expect(JSON.stringify(parseTagged(text, [mapped(Suit, { Hearts: 1, Spades: 2 })]))).toBe('["H","S"]');
  });
});
