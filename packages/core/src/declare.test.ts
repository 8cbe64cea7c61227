import assert from 'node:assert';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type AnyCase, BackedEnum, EnumDefinitionError, PureEnum } from './index.ts';

class Suit extends BackedEnum<Suit>()('Suit', { Hearts: 'H', Diamonds: 'D', Clubs: 'C', Spades: 'S' }) {
  static readonly Wild = Suit.Spades;
  color() {
    return this.match({ Hearts: 'red', Diamonds: 'red', Clubs: 'black', Spades: 'black' });
  }
}
class Plan extends BackedEnum('Plan', { Free: { value: 2, seats: 1 }, Team: { value: 10, seats: 20 } }) {}
class Direction extends PureEnum('Direction', ['Up', 'Down']) {}

const declareLoosely = BackedEnum as (name: unknown, cases: unknown) => unknown;

describe('declaring', () => {
  it('makes each case an instance of the class, with its methods', () => {
    expect(Suit.Hearts).toBeInstanceOf(Suit);
    expect(Suit.cases().map((suit) => suit.color())).toEqual(['red', 'red', 'black', 'black']);
  });

  it('lists cases in order, without constants, in frozen arrays', () => {
    expect(Suit.Wild).toBe(Suit.Spades);
    expect(Suit.names()).toEqual(['Hearts', 'Diamonds', 'Clubs', 'Spades']);
    expect(Suit.values()).toEqual(['H', 'D', 'C', 'S']);
    expect(Suit.cases().map((suit) => suit.ordinal)).toEqual([0, 1, 2, 3]);
    expect([Suit.cases(), Suit.names(), Suit.values()].map(Object.isFrozen)).toEqual([true, true, true]);
  });

  it('takes a list of names as their own values', () => {
    class Role extends BackedEnum('Role', ['admin', 'call', 'apply']) {}
    expect(Role.from('call')).toBe(Role.call);
  });

  it('drops the reverse mappings of a TypeScript enum, and nothing else', () => {
    enum Numeric {
      Below = -1,
      Zero = 0,
      High = 10,
    }
    enum Crossed {
      A = 'B',
      B = 'A',
    }
    expect(BackedEnum('Level', Numeric).values()).toEqual([-1, 0, 10]);
    expect(BackedEnum('Crossed', Crossed).names()).toEqual(['A', 'B']);
  });

  it('gives a pure enum no values, and lets it be empty', () => {
    expect(Direction.fromName('Up')).toBe(Direction.Up);
    expect(['from', 'tryFrom', 'values'].filter((key) => key in Direction)).toEqual([]);
    expect({ ...Direction.Up }).toEqual({ enumName: 'Direction', name: 'Up' });
    expect(PureEnum('Nothing', []).cases()).toEqual([]);
  });

  it('applies mixins', () => {
    // biome-ignore lint/suspicious/noExplicitAny: TypeScript demands it of a mixin
    function Shouting<Base extends abstract new (...args: any[]) => AnyCase>(base: Base) {
      abstract class Mixed extends base {
        shout() {
          return this.name.toUpperCase();
        }
      }
      return Mixed;
    }
    class Tone extends Shouting(PureEnum<Tone>()('Tone', ['soft'])) {}
    expect(Tone.soft.shout()).toBe('SOFT');
  });

  it('declares -0 as 0', () => {
    class Sign extends BackedEnum('Sign', { Zero: -0 }) {}
    expect(Sign.Zero.value).toBe(0);
    expect(Sign.from(-0)).toBe(Sign.Zero);
  });

  it('is not changed by later changes to the declaration', () => {
    const declaration = { A: { value: 'a', aliases: ['x'] } };
    class Late extends BackedEnum('Late', declaration) {}
    declaration.A.value = 'b';
    expect(Late.A.value).toBe('a');
  });

  it.each([
    [{ A: 'x', B: 'x' }, 'A and B both have "x"'],
    [{ A: 'x', B: { value: 'y', aliases: ['x'] } }, 'A and B both have "x"'],
    [{ A: { value: 'x', aliases: ['z'] }, B: { value: 'y', aliases: ['z'] } }, 'A and B both have "z"'],
    [{ A: 0, B: -0 }, 'A and B both have 0'],
    [{ A: 'x', B: 1 }, 'cannot be mixed'],
    [{ A: { value: 1, aliases: ['1'] } }, 'cannot be mixed'],
    [{ A: { value: 'a', aliases: 'b' } }, 'must be an array'],
    [{ A: 1.5 }, 'A has 1.5, not a string or a safe integer'],
    [{ A: 2 ** 53 }, 'safe integer'],
    [{ A: Number.NaN }, 'safe integer'],
    [{ A: 1n }, 'A has 1n'],
    [{ A: null }, 'A has null'],
    [{ A: { seats: 1 } }, 'A has undefined'],
    [{}, 'needs a case'],
    [[], 'needs a case'],
    [undefined, 'give a name, then the cases'],
    ['abc', 'give a name, then the cases'],
    [['a', 'a'], 'declared twice'],
    [[1], '1 cannot name a case'],
    [{ 1: 'one' }, '"1" cannot name a case'],
    [['name'], "{ Name: 'name' }"],
    [['tryFrom'], 'cannot name a case'],
    [['__proto__'], 'cannot name a case'],
    [['constructor'], 'cannot name a case'],
    [['_'], 'cannot name a case'],
    [{ A: { value: 1, ordinal: 5 } }, 'property ordinal of A'],
    [{ A: { value: 1, match: 5 } }, 'property match of A'],
  ])('refuses %o at once', (cases, message) => {
    expect(() => declareLoosely('Bad', cases)).toThrow(EnumDefinitionError);
    expect(() => declareLoosely('Bad', cases)).toThrow(message);
  });

  it('refuses a missing name, and values for a pure enum', () => {
    expect(() => declareLoosely({ A: 1 }, undefined)).toThrow(EnumDefinitionError);
    expect(() => PureEnum('Pure', { A: 1 } as never)).toThrow(EnumDefinitionError);
  });
});

describe('first use', () => {
  it('refuses an instance field, every time', () => {
    class Stateful extends BackedEnum('Stateful', ['a']) {
      count = 0;
    }
    expect(() => Stateful.a).toThrow(/instance field.*count/);
    expect(() => Stateful.cases()).toThrow(EnumDefinitionError);
    expect(() => Reflect.construct(Stateful, [])).toThrow('new');
  });

  it('refuses a field that reads a case, without overflowing the stack', () => {
    class Looping extends BackedEnum('Looping', ['a']) {
      next: unknown = Looping.a;
    }
    expect(() => Looping.a).toThrow(EnumDefinitionError);
  });

  it('refuses a static that hides a lookup or a case, also in a mixin', () => {
    class Lookup extends BackedEnum('Lookup', ['a']) {}
    Object.defineProperty(Lookup, 'from', { value: () => null });
    expect(() => Lookup.a).toThrow('static from');

    class Layer extends BackedEnum('Hidden', ['a', 'b']) {}
    Object.defineProperty(Layer, 'b', { value: 1 });
    class Hidden extends Layer {}
    expect(() => Hidden.a).toThrow('static b');
  });

  it('refuses a property that hides a method', () => {
    class Hiding extends BackedEnum('Hiding', { A: { value: 1, size: 2 } }) {}
    Object.defineProperty(Hiding.prototype, 'size', { value: () => 1 });
    expect(() => Hiding.A).toThrow('property size of A');
  });

  it('works for a class that was frozen before it', () => {
    class Frozen extends BackedEnum('Frozen', ['a']) {}
    Object.freeze(Frozen);
    expect(Frozen.from('a')).toBe(Frozen.a);
    expect(Frozen.a).toBeInstanceOf(Frozen);
  });

  it('leaves the keys of the class as they were', () => {
    class Quiet extends BackedEnum('Quiet', ['a']) {}
    Quiet.cases();
    expect(Object.keys(Quiet)).toEqual([]);
  });

  it('never gives one enum two sets of cases', () => {
    class LateChild extends Suit {}
    expect(LateChild.Hearts).toBe(Suit.Hearts);

    class Parent extends BackedEnum('Parent', ['a']) {}
    class EarlyChild extends Parent {}
    EarlyChild.cases();
    expect(() => Parent.a).toThrow('subclass');
  });
});

describe('a case', () => {
  it('cannot be made, changed or replaced', () => {
    class Quiet extends BackedEnum('Quiet', ['a']) {
      constructor() {
        super(undefined as never);
      }
    }
    Quiet.cases();
    expect(() => new Quiet()).toThrow(EnumDefinitionError);
    expect(() => Object.assign(Suit.Hearts, { value: 'X' })).toThrow(TypeError);
    expect(() => Object.assign(Suit, { Hearts: Suit.Clubs })).toThrow(TypeError);
    expect(() => Object.defineProperty(Suit, 'from', { value: null })).toThrow(TypeError);
  });

  it('has its enum, name, value and properties as its only enumerable fields', () => {
    expect({ ...Plan.Team }).toStrictEqual({ enumName: 'Plan', name: 'Team', value: 10, seats: 20 });
    const inherited = [];
    for (const key in Plan.Team) inherited.push(key);
    expect(inherited).toEqual(['enumName', 'name', 'value', 'seats']);
  });

  it('is not deeply equal to the like case of another enum', () => {
    class Twin extends BackedEnum('Twin', { Hearts: 'H' }) {}
    expect(Twin.Hearts).not.toEqual(Suit.Hearts);
    expect(() => assert.deepEqual(Twin.Hearts, Suit.Hearts)).toThrow();
    expect(Suit.is(Twin.Hearts)).toBe(false);
  });

  it('turns into its value, and prints as itself', () => {
    expect(JSON.stringify([Suit.Hearts, Plan.Team])).toBe('["H",10]');
    expect(`${Suit.Hearts} ${Plan.Team} ${Direction.Up}`).toBe('H 10 Up');
    expect(Plan.Free < Plan.Team).toBe(true);
    expect((Plan.Team as unknown as { toPostgres(): unknown }).toPostgres()).toBe('10');
    expect(inspect({ suit: Suit.Hearts })).toBe('{ suit: Suit.Hearts }');
    expect(Object.prototype.toString.call(Suit.Hearts)).toBe('[object EnumCase]');
  });

  it('has no JSON when pure', () => {
    expect(() => JSON.stringify(Direction.Up)).toThrow(/Direction\.Up.*byName/);
  });

  it('matches its own arm before the default, even an undefined one', () => {
    expect(Suit.Hearts.match({ Hearts: undefined, _: 1 })).toBeUndefined();
    expect(Suit.Clubs.match({ Hearts: 1, _: (suit) => suit })).toBe(Suit.Clubs);
    expect(() => Suit.Clubs.match({ Hearts: 1 } as never)).toThrow('no arm for Suit.Clubs');
  });

  it('knows whether it is one of some cases', () => {
    expect(Suit.Hearts.isOneOf(Suit.Clubs, Suit.Hearts)).toBe(true);
    expect(Suit.Hearts.isOneOf(Suit.Clubs)).toBe(false);
  });

  it('is told from a clone that has its prototype', () => {
    const clone = Object.create(Object.getPrototypeOf(Suit.Hearts), Object.getOwnPropertyDescriptors(Suit.Hearts));
    expect(clone).toBeInstanceOf(Suit);
    expect(Suit.is(clone)).toBe(false);
    expect(Suit.tryFrom(clone)).toBeNull();
  });
});

describe('lookups', () => {
  const strings = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom('a', 'b', '_', '1') }));
  const values = fc.oneof(
    fc.uniqueArray(strings, { minLength: 1, maxLength: 300, size: 'medium' }),
    fc.uniqueArray(fc.oneof(fc.integer({ min: -3, max: 40 }), fc.maxSafeInteger()), { minLength: 1 }),
    fc.uniqueArray(fc.nat(300), { minLength: 1 }),
  );
  const enumWith = (list: (string | number)[]) =>
    BackedEnum('Random', Object.fromEntries(list.map((value, index) => [`C${index}`, value])));

  it('find every case by its value, its name and itself', () => {
    const law = fc.property(values, (list) => {
      const { cases, from, fromName } = enumWith(list);
      expect(cases().map((each) => each.value)).toEqual(list);
      return cases().every((each) => from(each.value) === each && fromName(each.name) === each && from(each) === each);
    });
    fc.assert(law, { seed: 1, numRuns: 300 });
  });

  it('find nothing else, and never throw in tryFrom', () => {
    const anything = fc.anything({ withBigInt: true, withBoxedValues: true, withNullPrototype: true, withDate: true });
    const law = fc.property(
      values,
      fc.array(fc.oneof(anything, strings, fc.integer({ min: -5, max: 310 }))),
      (list, inputs) => {
        const { tryFrom, cases } = enumWith(list);
        const nearby = list.flatMap((value) => [
          `${value}`,
          Number(value),
          `${value} `,
          Number(value) + 0.5,
          Number(value) + 2 ** 32,
          [value],
        ]);
        return [...inputs, ...nearby].every(
          (input) => tryFrom(input) === (cases().find((each) => each.value === input) ?? null),
        );
      },
    );
    fc.assert(law, { seed: 2, numRuns: 300 });
  });

  it.each([
    [['HTTP_404_RESPONSE_SEEN', 'HTTP_500_RESPONSE_SEEN'], 'HTTP_418_RESPONSE_SEEN'],
    [['paid', ''], 'plod'],
    [[4096, 8192], 0],
    [[1, -1], 1025],
  ])('tell %j apart, and from the look-alike %j', (list, other) => {
    const { tryFrom, cases } = enumWith(list);
    expect([...list, ...cases(), other].map(tryFrom)).toEqual([...cases(), ...cases(), null]);
  });

  it.each(['__proto__', 'constructor', 'length', 'toString', '', Symbol('H'), Number.NaN, true, null, undefined])(
    'find no case for %o',
    (input) => {
      expect([Suit.tryFrom(input), Plan.tryFrom(input), Suit.tryFromName(input)]).toEqual([null, null, null]);
    },
  );
});
