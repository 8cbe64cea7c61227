import { describe, expectTypeOf, it } from 'vitest';
import {
  type AnyCase,
  BackedEnum,
  byName,
  type CaseOf,
  coerce,
  decode,
  type EnumCase,
  type EnumLike,
  EnumSet,
  encode,
  enumOf,
  except,
  mapped,
  type NameOf,
  only,
  options,
  PureEnum,
  type ValueOf,
} from './index.ts';

interface Colorful {
  color(): string;
}

class Suit
  extends BackedEnum<Suit>()('Suit', { Hearts: 'H', Diamonds: 'D', Clubs: 'C', Spades: 'S' })
  implements Colorful
{
  static readonly Wild = Suit.Spades;
  color() {
    return this.match({ Hearts: 'red', Diamonds: 'red', Clubs: 'black', Spades: 'black' });
  }
  partner() {
    return this.match({ Hearts: Suit.Diamonds, _: Suit.Hearts });
  }
}
class Twin extends BackedEnum('Twin', { Hearts: 'H', Diamonds: 'D', Clubs: 'C', Spades: 'S' }) {}
class Direction extends PureEnum('Direction', ['Up', 'Down']) {}
class Plan extends BackedEnum('Plan', { Free: { value: 0, seats: 1 }, Team: { value: 1, seats: 20, trial: true } }) {}

describe('declaring', () => {
  it('types a case plainly as its class', () => {
    expectTypeOf(Suit.Hearts).toEqualTypeOf<Suit>();
    expectTypeOf(Suit.Wild).toEqualTypeOf<Suit>();
    expectTypeOf(Suit.from('H')).toEqualTypeOf<Suit>();
    expectTypeOf(Suit.tryFrom(1)).toEqualTypeOf<Suit | null>();
    expectTypeOf(Suit.cases()).toEqualTypeOf<readonly Suit[]>();
    expectTypeOf(['H'].map(Suit.from)).toEqualTypeOf<Suit[]>();
    expectTypeOf<CaseOf<typeof Plan>>().toEqualTypeOf<Plan>();
  });

  it('infers what methods return', () => {
    expectTypeOf(Suit.Hearts.color()).toEqualTypeOf<'red' | 'black'>();
    expectTypeOf(Suit.Hearts.partner()).toEqualTypeOf<Suit>();
  });

  it('keeps names and values as literals', () => {
    expectTypeOf(Suit.Hearts.name).toEqualTypeOf<'Hearts' | 'Diamonds' | 'Clubs' | 'Spades'>();
    expectTypeOf<ValueOf<typeof Suit>>().toEqualTypeOf<'H' | 'D' | 'C' | 'S'>();
    expectTypeOf<NameOf<typeof Direction>>().toEqualTypeOf<'Up' | 'Down'>();
    expectTypeOf(Plan.Free.toJSON()).toEqualTypeOf<0 | 1>();
  });

  it('types properties, and makes them read-only', () => {
    expectTypeOf(Plan.Free.seats).toEqualTypeOf<1 | 20>();
    expectTypeOf(Plan.Free.trial).toEqualTypeOf<true | undefined>();
    // @ts-expect-error read-only
    Plan.Free.seats = 1;
    // @ts-expect-error read-only
    Plan.Free = Plan.Team;
  });

  it('takes a list, a TypeScript enum and a const object', () => {
    enum Numeric {
      Low = 1,
      High = 2,
    }
    enum Textual {
      On = 'on',
    }
    class Role extends BackedEnum('Role', ['admin', 'user']) {}
    class Level extends BackedEnum('Level', Numeric) {}
    class Power extends BackedEnum('Power', Textual) {}
    expectTypeOf(Role.admin.value).toEqualTypeOf<'admin' | 'user'>();
    expectTypeOf(Level.Low.value).toEqualTypeOf<1 | 2>();
    expectTypeOf(Level.Low.name).toEqualTypeOf<'Low' | 'High'>();
    expectTypeOf(Power.On.value).toEqualTypeOf<'on'>();
  });

  it('takes cases that are known only at run time', () => {
    class Loose extends BackedEnum('Loose', [] as string[]) {}
    class Table extends BackedEnum('Table', {} as Record<string, number>) {}
    expectTypeOf(Loose.from('x').value).toEqualTypeOf<string>();
    expectTypeOf(Table.from(1).value).toEqualTypeOf<number>();
    expectTypeOf(Loose).toExtend<EnumLike>();
  });

  it('takes mixins', () => {
    // biome-ignore lint/suspicious/noExplicitAny: TypeScript demands it of a mixin
    function Shouting<Base extends abstract new (...args: any[]) => AnyCase>(base: Base) {
      abstract class Mixed extends base {
        shout() {
          return this.name.toUpperCase();
        }
      }
      return Mixed;
    }
    class Tone extends Shouting(BackedEnum<Tone>()('Tone', ['soft'])) {}
    expectTypeOf(Tone.soft.shout()).toEqualTypeOf<string>();
  });

  it('does not compile a reserved name', () => {
    // @ts-expect-error from is a lookup
    BackedEnum('Field', { from: 'from' });
    // @ts-expect-error every class has a name
    BackedEnum('Field', ['id', 'name']);
    // @ts-expect-error this key declares nothing at run time
    BackedEnum('Field', { __proto__: 'x', Id: 'id' });
    // @ts-expect-error match needs _
    PureEnum('Field', ['_']);
  });

  it('does not compile new, or the use of a pasted type argument', () => {
    // @ts-expect-error closed
    new Suit();
    class Pasted extends BackedEnum<Suit>()('Pasted', { One: 1 }) {}
    // @ts-expect-error the type argument names another enum
    Pasted.One.value;
  });

  it('gives a pure enum no values', () => {
    // @ts-expect-error pure
    Direction.from('Up');
    // @ts-expect-error pure
    Direction.Up.value;
    // @ts-expect-error a pure enum needs byName
    encode(Direction, Direction.Up);
  });
});

describe('nominality', () => {
  it('takes neither a twin enum nor a string for a case', () => {
    expectTypeOf(Twin.Hearts).not.toExtend<Suit>();
    expectTypeOf(Suit.Hearts).not.toExtend<Twin>();
    expectTypeOf<string>().not.toExtend<Partial<Suit>>();
    // @ts-expect-error no overlap
    Suit.Hearts === Twin.Hearts;
    // @ts-expect-error no overlap
    Suit.Hearts === 'H';
    // @ts-expect-error another enum
    Suit.Hearts.isOneOf(Twin.Hearts);
    // @ts-expect-error another enum
    encode(Suit, Twin.Hearts);
    // @ts-expect-error another enum
    decode(Suit, 'x', { onUnknown: Twin.Hearts });
  });

  it('narrows with is, and makes a switch on the name exhaustive', () => {
    const input: unknown = null;
    if (Suit.is(input)) expectTypeOf(input).toEqualTypeOf<Suit>();
    const direction = Direction.Up;
    switch (direction.name) {
      case 'Up':
      case 'Down':
        break;
      default:
        expectTypeOf(direction.name).toBeNever();
    }
  });
});

describe('match', () => {
  it('gives the union of what the arms yield', () => {
    expectTypeOf(Direction.Up.match({ Up: 1, Down: () => 'down' as const })).toEqualTypeOf<1 | 'down'>();
    expectTypeOf(Suit.Hearts.match({ Hearts: null, _: (suit) => suit })).toEqualTypeOf<Suit | null>();
    expectTypeOf(Direction.Up.match({ Up: [1], Down: [] })).toExtend<number[]>();
  });

  it('works in a mixin that names the cases, which then fits no other enum', () => {
    // biome-ignore lint/suspicious/noExplicitAny: TypeScript demands it of a mixin
    function Signed<Base extends abstract new (...args: any[]) => EnumCase<string, 'Up' | 'Down'>>(base: Base) {
      abstract class WithSign extends base {
        sign() {
          return this.match({ Up: 1, Down: -1 });
        }
      }
      return WithSign;
    }
    class Trend extends Signed(PureEnum<Trend>()('Trend', ['Up', 'Down'])) {}
    expectTypeOf(Trend.Up.sign()).toEqualTypeOf<1 | -1>();
    // @ts-expect-error the mixin has no arm for Flat
    Signed(PureEnum('Slope', ['Up', 'Down', 'Flat']));
  });

  it('takes a value of a generic type, which might be a function, only from a function arm', () => {
    const pick = <T>(direction: Direction, up: T, down: T): T => direction.match({ Up: () => up, Down: () => down });
    expectTypeOf(pick(Direction.Up, 1 as number, 2)).toBeNumber();
    // @ts-expect-error it would be called
    <T>(up: T) => Direction.Up.match({ Up: up, Down: up });
  });

  it('does not compile a missing arm, a stray arm, or a function that is not an arm', () => {
    // @ts-expect-error Down has no arm
    Direction.Up.match({ Up: 1 });
    // @ts-expect-error Dwon is not a case
    Direction.Up.match({ Dwon: 1, _: 2 });
    // @ts-expect-error a class would be called
    Direction.Up.match({ Up: Error, Down: class {} });
    // @ts-expect-error it would be called with the case alone
    Direction.Up.match({ Up: 1, Down: (_request: string, _response: string) => 2 });
  });
});

describe('views', () => {
  const Reds = only(Suit, 'Hearts', 'Diamonds');

  it('narrows the names and values of a subset', () => {
    expectTypeOf<ValueOf<typeof Reds>>().toEqualTypeOf<'H' | 'D'>();
    expectTypeOf(Reds.Hearts.name).toEqualTypeOf<'Hearts' | 'Diamonds'>();
    expectTypeOf(except(Suit, 'Clubs').values()).toEqualTypeOf<readonly ('H' | 'D' | 'S')[]>();
    expectTypeOf(Reds.Hearts).toExtend<Suit>();
    expectTypeOf(Suit.Hearts).not.toExtend<CaseOf<typeof Reds>>();
    expectTypeOf(Reds.Hearts.match({ Hearts: 1, Diamonds: 2 })).toEqualTypeOf<1 | 2>();
    expectTypeOf(encode(Reds, Suit.Hearts)).toEqualTypeOf<'H' | 'D'>();
    // @ts-expect-error left out
    Reds.Clubs;
    // @ts-expect-error no such case
    only(Suit, 'Stars');
  });

  it('types the scalars of byName and mapped, also when stacked', () => {
    const Legacy = mapped(Direction, { Up: 1, Down: { value: 2, aliases: [9] } });
    expectTypeOf(encode(byName(Direction), Direction.Up)).toEqualTypeOf<'Up' | 'Down'>();
    expectTypeOf(decode(Legacy, 9)).toEqualTypeOf<Direction>();
    expectTypeOf(only(Legacy, 'Down').values()).toEqualTypeOf<readonly 2[]>();
    expectTypeOf(byName(only(Direction, 'Up')).values()).toEqualTypeOf<readonly 'Up'[]>();
    // @ts-expect-error Down has no scalar
    mapped(Direction, { Up: 1 });
    // @ts-expect-error Left is not a case
    mapped(Direction, { Up: 1, Down: 2, Left: 3 });
  });

  it('types the free functions', () => {
    expectTypeOf(coerce(Suit, 'h')).toEqualTypeOf<Suit>();
    expectTypeOf(enumOf(Suit.Hearts).from('H')).toEqualTypeOf<Suit>();
    expectTypeOf(options(Reds)).toEqualTypeOf<{ value: 'H' | 'D'; label: string }[]>();
  });
});

describe('EnumSet', () => {
  const suits = EnumSet.of(Suit, [Suit.Hearts]);

  it('is typed by its enum', () => {
    expectTypeOf(suits).toEqualTypeOf<EnumSet<Suit>>();
    expectTypeOf([...suits.complement()]).toEqualTypeOf<Suit[]>();
    expectTypeOf(EnumSet.none(Direction)).toEqualTypeOf<EnumSet<Direction>>();
    expectTypeOf(suits.union(EnumSet.all(only(Suit, 'Clubs')))).toEqualTypeOf<EnumSet<Suit>>();
  });

  it('does not compile a mix of two enums', () => {
    // @ts-expect-error another enum
    EnumSet.of(Suit, [Twin.Hearts]);
    // @ts-expect-error another enum
    suits.has(Twin.Hearts);
    // @ts-expect-error another enum
    suits.with(Twin.Hearts);
    // @ts-expect-error another enum
    suits.union(EnumSet.all(Twin));
    // @ts-expect-error another enum
    suits.equals(EnumSet.all(Twin));
  });
});
