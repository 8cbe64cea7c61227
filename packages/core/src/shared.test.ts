import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import {
  type AnyCase,
  active,
  BackedEnum,
  byName,
  decode,
  EnumDefinitionError,
  EnumSet,
  encode,
  enumOf,
  isCase,
  isEnum,
  only,
  PureEnum,
  shared,
} from './index.ts';

let declarations = 0;

/** Stands for a module: each call of the result runs it again. Shared enums outlive a test, so each gets a new name. */
function module() {
  const name = `Status${declarations++}` as 'Status';
  return (edition = 'first') => {
    class Status extends shared(
      BackedEnum<Status>()(name, {
        Open: { value: 'open', seats: [1, 2], price: () => edition },
        Done: { value: 'done', aliases: ['closed'], deprecated: true },
      }),
    ) {
      static readonly Initial = Status.Open;
      edition() {
        return this.#edition();
      }
      isOpen() {
        return this === Status.Open;
      }
      #edition() {
        return edition;
      }
    }
    return Status;
  };
}

describe('two copies of a shared declaration', () => {
  it('have the same cases, which are instances of both', () => {
    const load = module();
    const [A, B] = [load(), load()];
    expect(A).not.toBe(B);
    expect(B.Open).toBe(A.Open);
    expect([B.from('done'), B.fromName('Done'), B.cases()[1], decode(B, 'closed')].every((c) => c === A.Done)).toBe(
      true,
    );
    expect([A.Open instanceof A, A.Open instanceof B, isCase(B.Open), isEnum(B)]).toEqual([true, true, true, true]);
    expect([null, 'open', { ...A.Open }, module()().Open].some((other) => other instanceof B)).toBe(false);
    expect(enumOf(B.Open)).toBe(A);
  });

  it('have cases like those of any enum', () => {
    const { Open } = module()();
    expect(Object.isFrozen(Open)).toBe(true);
    expect(Object.keys(Open)).toStrictEqual(['enumName', 'name', 'value', 'seats', 'price']);
    expect([Open.ordinal, Open.seats, JSON.stringify(Open)]).toStrictEqual([0, [1, 2], '"open"']);
    expect(inspect(Open)).toBe(`${Open.enumName}.Open`);
  });

  it('make sets and views that work together', () => {
    const load = module();
    const [A, B] = [load(), load()];
    expect([...EnumSet.all(A).difference(EnumSet.all(active(B)))]).toStrictEqual([B.Done]);
    expect(EnumSet.all(only(A, 'Open')).has(B.Open)).toBe(true);
    expect(encode(byName(B), A.Done)).toBe('Done');
  });

  it('give the old cases the methods and the function properties of a reload, private ones included', () => {
    const load = module();
    const held = load('first').Open;
    expect([held.edition(), held.price?.()]).toStrictEqual(['first', 'first']);
    load('second');
    expect([held.edition(), held.price?.(), held.isOpen()]).toStrictEqual(['second', 'second', true]);
  });

  it('do not go back to the methods of an older copy that is first used later', () => {
    const load = (edition: number) =>
      class extends shared(PureEnum('Late', ['Up'])) {
        edition() {
          return edition;
        }
      };
    const [Older, Newer] = [load(1), load(2)];
    expect(Newer.Up).toBe(Older.Up);
    expect((Older.Up as InstanceType<typeof Older>).edition()).toBe(2);
  });

  it('answer instanceof before any other use', () => {
    const load = () => class extends shared(PureEnum('Unused', ['Up'])) {};
    const { Up } = load();
    const [Older, Newer] = [load(), load()];
    expect([Up instanceof Newer, Up instanceof Older]).toStrictEqual([true, true]);
  });

  it('take mixins inside and outside', () => {
    // biome-ignore lint/suspicious/noExplicitAny: TypeScript demands it of a mixin
    function Loud<Base extends abstract new (...args: any[]) => AnyCase>(base: Base) {
      abstract class WithShout extends base {
        shout() {
          return this.name.toUpperCase();
        }
      }
      return WithShout;
    }
    class Inside extends shared(Loud(PureEnum<Inside>()('Mixed', ['Up']))) {}
    class Outside extends Loud(shared(PureEnum<Outside>()('Mixed', ['Up']))) {}
    expect(Inside.Up.shout()).toBe('UP');
    expect(Outside.Up).toBe(Inside.Up);
    expect(Inside.Up.shout()).toBe('UP');
  });
});

describe('a copy is another enum', () => {
  const declare = (cases: object, name = 'Other') => class extends shared(BackedEnum(name, cases as { A: 'a' })) {};
  const first = { A: { value: 'a', limits: { seats: 1 } }, B: 'b' };

  it.each([
    ['one more case', { ...first, C: 'c' }],
    ['another order', { B: 'b', A: first.A }],
    ['another value', { ...first, B: 'B' }],
    ['an alias', { ...first, B: { value: 'b', aliases: ['c'] } }],
    ['another property', { ...first, A: { value: 'a', limits: { seats: '1' } } }],
  ])('with %s', (_, cases) => {
    const { A } = declare(first);
    expect(declare(structuredClone(first)).A).toBe(A);
    expect(A instanceof declare(cases)).toBe(false);
    expect(() => declare(cases).from(A)).toThrow('another copy of Other');
  });

  it('with another name, without values, or without shared', () => {
    const { a } = shared(BackedEnum('Listed', ['a']));
    const others = [shared(BackedEnum('Named', ['a'])), shared(PureEnum('Listed', ['a'])), BackedEnum('Listed', ['a'])];
    expect(others.map((other) => other.is(a))).toStrictEqual([false, false, false]);
  });
});

describe('what any enum refuses is refused', () => {
  const base = () => shared(PureEnum('Guarded', ['Up']));

  it('in a later copy too', () => {
    class Good extends base() {}
    class Field extends base() {
      count = 0;
    }
    class Static extends base() {
      static override readonly names = () => [];
    }
    expect(Good.Up.name).toBe('Up');
    expect(() => Field.Up).toThrow('must be a getter or a case property');
    expect(() => Static.Up).toThrow('the static names is redeclared');
    expect(() => Reflect.construct(Good, [])).toThrow('cases cannot be made with new');
  });

  it('for a subclass', () => {
    class Parent extends base() {}
    class Child extends Parent {}
    expect(Child.Up.name).toBe('Up');
    expect(() => Parent.Up).toThrow('an enum cannot be subclassed');
  });

  it('and so is anything but a declaration', () => {
    const Status = module()();
    for (const given of [Status, only(Status, 'Open'), class {}, undefined]) {
      expect(() => shared(given as never)).toThrow(EnumDefinitionError);
    }
  });
});

it('serves a class that was frozen before its first use', () => {
  const load = () => Object.freeze(class extends shared(PureEnum('Frozen', ['Up'])) {});
  expect(load().Up).toBe(load().Up);
});
