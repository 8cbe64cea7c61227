import { BackedEnum, EnumSet, EnumValueError, mapped, only } from '@enumkit/core';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { createCodec } from './codec.ts';
import type { ColumnDeclaration } from './declaration.ts';
import { SET_STORAGES } from './kinds.ts';

class Status extends BackedEnum('Status', { Open: 'open', Empty: '', Done: { value: 'done', aliases: ['closed'] } }) {}
class Other extends BackedEnum('Other', { Open: 'open' }) {}
class Flag extends BackedEnum('Flag', { Wide: 2 ** 52, Read: 1, Write: { value: 2, aliases: [8] }, High: 2 ** 31 }) {}
class Level extends BackedEnum('Level', { None: 0, Low: -1 }) {}

const codecOf = (declaration: ColumnDeclaration) => createCodec('t.c', declaration);

describe('a column of one case', () => {
  const { read, write } = codecOf({ enum: Status });

  it('keeps the values that are falsy', () => {
    const level = codecOf({ enum: Level });
    expect([read(''), level.read(0)]).toStrictEqual([Status.Empty, Level.None]);
    expect([write(Status.Empty), level.write(Level.None)]).toStrictEqual(['', 0]);
  });

  it('reads an alias, but does not write one', () => {
    expect(read('closed')).toBe(Status.Done);
    expect(() => write('closed')).toThrow(EnumValueError);
  });

  it('reads an integer that a driver gave as text or as a bigint, and nothing looser', () => {
    const level = codecOf({ enum: Level });
    expect(['-1', -1n].map(level.read)).toStrictEqual([Level.Low, Level.Low]);
    for (const junk of ['', '0.0', ' 0', false]) expect(() => level.read(junk)).toThrow('t.c');
  });

  it.each(['native', 'text'] as const)('writes an integer as text to %s storage', (storage) => {
    expect([Level.Low, -1, '-1'].map(codecOf({ enum: Level, storage }).write)).toStrictEqual(['-1', '-1', '-1']);
  });

  it.each([Other.Open, { ...Status.Open }, 'Open', 1, [Status.Open]])(
    'refuses to write %o, naming the column',
    (value) => {
      expect(() => write(value)).toThrow(expect.objectContaining({ name: 'EnumValueError', column: 't.c' }));
    },
  );

  it("speaks a view's scalars, and only of its cases", () => {
    const legacy = codecOf({ enum: only(mapped(Status, { Open: 1, Empty: 2, Done: 3 }), 'Open') });
    expect([legacy.write(Status.Open), legacy.read(1)]).toStrictEqual([1, Status.Open]);
    for (const outside of [Status.Done, 'open']) expect(() => legacy.write(outside)).toThrow(EnumValueError);
  });

  it('reads an unknown value as the fallback, but never writes one', () => {
    const lenient = codecOf({ enum: Status, onUnknown: Status.Done });
    expect(lenient.read('lost')).toBe(Status.Done);
    expect(() => lenient.write('lost')).toThrow(EnumValueError);
  });
});

describe('a list of cases', () => {
  const { read, write } = codecOf({ enum: Status, array: true });

  it('keeps order, repeats and NULL', () => {
    const list = [Status.Done, null, Status.Empty, Status.Done];
    expect(write(list)).toStrictEqual(['done', null, '', 'done']);
    expect(read('{closed,NULL,"",done}')).toStrictEqual(list);
  });

  it('refuses a lone case, and an undefined element', () => {
    expect(() => write(Status.Open)).toThrow('Column t.c holds an array');
    expect(() => write([undefined])).toThrow(EnumValueError);
  });
});

describe.each(SET_STORAGES)('a set stored as %s', (storage) => {
  const { read, write } = codecOf({ enum: Flag, storage });
  const sets = fc.subarray([...Flag.cases()]).map((cases) => EnumSet.of(Flag, cases));

  it('comes back equal, also when converted twice', () => {
    fc.assert(
      fc.property(sets, (set) => {
        expect(read(write(set))).toStrictEqual(set);
        expect(read(read(write(write(set))))).toStrictEqual(set);
      }),
      { seed: 1 },
    );
  });

  it('writes a list of cases as its set', () => {
    expect(write([Flag.Write, Flag.Read, Flag.Write])).toStrictEqual(write(EnumSet.of(Flag, [Flag.Read, Flag.Write])));
  });

  it('passes null and undefined through', () => {
    expect([null, undefined].flatMap((none) => [read(none), write(none)])).toStrictEqual([
      null,
      null,
      undefined,
      undefined,
    ]);
  });

  it("refuses another enum's set, even an empty one", () => {
    expect(() => write(EnumSet.none(Other))).toThrow('Column t.c holds a set of Flag, not of Other');
    expect(() => read(EnumSet.all(Other))).toThrow(EnumValueError);
  });

  it('gives a set of the enum itself for a view, and refuses a case outside the view', () => {
    const narrow = codecOf({ enum: only(Flag, 'Read'), storage });
    expect((narrow.read(narrow.write([Flag.Read])) as EnumSet).complement().size).toBe(3);
    expect(() => narrow.write(EnumSet.all(Flag))).toThrow(EnumValueError);
  });
});

describe('reading a set', () => {
  it.each([
    ['array', '{8,1,2}'],
    ['set', '1,8'],
    ['bitmask', '9'],
    ['bitmask', 11n],
    ['json', '[8, 1]'],
  ] as const)('takes aliases from the %s %s', (storage, stored) => {
    expect(codecOf({ enum: Flag, storage }).read(stored)).toStrictEqual(EnumSet.of(Flag, [Flag.Read, Flag.Write]));
  });

  it.each([
    ['array', '{"1}'],
    ['array', '{1,NULL}'],
    ['array', '[]'],
    ['set', '1,'],
    ['bitmask', -1],
    ['bitmask', 1.5],
    ['bitmask', 4],
    ['json', '{"1":true}'],
    ['json', '[1'],
    ['json', 'null'],
  ] as const)('refuses the %s %s, naming the column', (storage, stored) => {
    expect(() => codecOf({ enum: Flag, storage }).read(stored)).toThrow('t.c');
  });

  it('does not guess the bits of a mask that was rounded', () => {
    const { read } = codecOf({ enum: Flag, storage: 'bitmask', onUnknown: Flag.Write });
    expect(() => read(2 ** 60 + 1)).toThrow("Column t.c holds a set stored as 'bitmask'");
    expect(read(2n ** 60n + 1n)).toStrictEqual(EnumSet.of(Flag, [Flag.Read, Flag.Write]));
  });

  it('asks onUnknown for every row', () => {
    const onUnknown = vi.fn(() => Flag.Read);
    [4, 4].forEach(codecOf({ enum: Flag, storage: 'bitmask', onUnknown }).read);
    expect(onUnknown.mock.calls).toStrictEqual(Array(2).fill([4, 't.c']));
  });

  it('stays right over more sets than it remembers', () => {
    const bits = Object.fromEntries(Array.from({ length: 11 }, (_, bit) => [`Bit${bit}`, 2 ** bit]));
    const { read } = codecOf({ enum: class extends BackedEnum('Bits', bits) {}, storage: 'bitmask' });
    const masks = Array.from({ length: 4096 }, (_, index) => index % 2048);
    expect(masks.map((mask) => (read(mask) as EnumSet).toMask())).toStrictEqual(masks);
  });
});

describe('the spellings of a column', () => {
  it('are the value, then the aliases, for a case or its exact scalar', () => {
    const { spellings } = codecOf({ enum: Status });
    expect([Status.Done, 'done', ''].map(spellings)).toStrictEqual([['done', 'closed'], ['done', 'closed'], ['']]);
    for (const junk of ['closed', Other.Open, null]) expect(() => spellings(junk)).toThrow('t.c');
  });

  it.each([
    ['native', ['2', '8']],
    ['set', ['2', '8']],
    ['integer', [2, 8]],
    ['bitmask', [2, 8]],
  ] as const)('have the type that %s storage is written with', (storage, expected) => {
    expect(codecOf({ enum: Flag, storage }).spellings(Flag.Write)).toStrictEqual(expected);
  });

  it('are known to be single where the view has no alias', () => {
    const views = [Status, only(Status, 'Open'), Level];
    expect(views.map((view) => codecOf({ enum: view }).hasAliases)).toStrictEqual([true, false, false]);
  });
});

describe('a fallback that the view leaves out', () => {
  const view = only(Status, 'Open');

  it('is read, also twice, and never written', () => {
    const onUnknown = vi.fn(() => Status.Done);
    const { read, write, spellings } = codecOf({ enum: view, onUnknown });
    expect(read(read('lost'))).toBe(Status.Done);
    expect(onUnknown).toHaveBeenCalledOnce();
    for (const use of [write, spellings]) expect(() => use(Status.Done)).toThrow(EnumValueError);
  });

  it('keeps a set or a list that holds it from being written', () => {
    for (const shape of [{ array: true }, { storage: 'array' }] as const) {
      const { read, write } = codecOf({ enum: view, onUnknown: Status.Done, ...shape });
      const held = read(read('{open,lost}'));
      expect([...(held as Iterable<unknown>)]).toStrictEqual([Status.Open, Status.Done]);
      expect(() => write(held)).toThrow(EnumValueError);
    }
  });
});
