import { expectTypeOf, it } from 'vitest';
import {
  active,
  BackedEnum,
  byName,
  type CaseOf,
  decode,
  type EnumLike,
  encode,
  except,
  mapped,
  type NameOf,
  only,
  PureEnum,
  shared,
  spellings,
  type ValueOf,
  withAliases,
} from './index.ts';

class Plan extends BackedEnum<Plan>()('Plan', {
  Legacy: { value: 'legacy', deprecated: 'Use Team' },
  Team: { value: 'team', aliases: ['group'] },
  Unknown: 'unknown',
}) {
  seats() {
    return 1;
  }
}
class Level extends BackedEnum('Level', { Low: 1 }) {}
class Side extends PureEnum('Side', ['Up', 'Down']) {}

it("gives active and withAliases the enum's own types", () => {
  const Offered = withAliases(active(Plan));
  expectTypeOf<CaseOf<typeof Offered>>().toEqualTypeOf<Plan>();
  expectTypeOf<ValueOf<typeof Offered>>().toEqualTypeOf<'legacy' | 'team' | 'unknown'>();
  expectTypeOf(Offered.Team).toEqualTypeOf<Plan>();
  expectTypeOf(active(Side).fromName('Up')).toEqualTypeOf<Side>();
  expectTypeOf(byName(active(Side)).values()).toEqualTypeOf<readonly ('Up' | 'Down')[]>();
  // @ts-expect-error a pure enum has no aliases
  withAliases(Side);
  // @ts-expect-error nor has its view any values
  active(Side).values();
});

it('keeps what a subset or a mapping has narrowed, in either order', () => {
  const [inside, outside] = [only(withAliases(Plan), 'Team'), active(only(Plan, 'Team'))] as const;
  expectTypeOf<ValueOf<typeof inside>>().toEqualTypeOf<'team'>();
  expectTypeOf<NameOf<typeof outside>>().toEqualTypeOf<'Team'>();
  expectTypeOf(outside.Team.name).toEqualTypeOf<'Team'>();
  const Codes = only(withAliases(mapped(active(Plan), { Legacy: 1, Team: 2, Unknown: 3 })), 'Team');
  expectTypeOf(encode(Codes, Plan.Team)).toEqualTypeOf<2>();
});

it('takes an enum that is known only at run time', () => {
  const narrow = (enumeration: EnumLike): EnumLike => only(active(withAliases(enumeration)), 'A');
  expectTypeOf(narrow(Plan)).toEqualTypeOf<EnumLike>();
  expectTypeOf(only(BackedEnum('Any', ['a'] as string[]), 'a').a.name).toEqualTypeOf<'a'>();
});

it('works in a generic function', () => {
  const offer = <E extends EnumLike>(enumeration: E): EnumLike => withAliases(active(enumeration));
  const names = <E extends EnumLike>(enumeration: E): readonly NameOf<E>[] => byName(enumeration).names();
  expectTypeOf(offer(Plan)).toEqualTypeOf<EnumLike>();
  expectTypeOf(names(Level)).toEqualTypeOf<readonly 'Low'[]>();
});

it('types spellings by the backing, since an alias is none of the values', () => {
  expectTypeOf(spellings(Plan, Plan.Team)).toEqualTypeOf<string[]>();
  expectTypeOf(spellings(Level, Level.Low)).toEqualTypeOf<number[]>();
  // @ts-expect-error a case of another enum
  spellings(Plan, Level.Low);
  // @ts-expect-error a scalar
  spellings(Plan, 'team');
});

it('widens what decode gives by a fallback outside the view', () => {
  const Stored = except(Plan, 'Unknown');
  expectTypeOf(decode(Stored, '', { column: 'a.b' }).name).toEqualTypeOf<'Legacy' | 'Team'>();
  expectTypeOf(decode(Stored, '', { onUnknown: Stored.Team }).name).toEqualTypeOf<'Legacy' | 'Team'>();
  expectTypeOf(decode(Stored, '', { onUnknown: Plan.Unknown }).name).toEqualTypeOf<NameOf<typeof Plan>>();
  expectTypeOf(decode(Stored, '', { onUnknown: (_) => Plan.Unknown }).name).toEqualTypeOf<NameOf<typeof Plan>>();
  // @ts-expect-error a case of another enum
  decode(Stored, '', { onUnknown: Level.Low });
});

it('leaves the types of a shared enum as they are', () => {
  class Suit extends shared(BackedEnum<Suit>()('Suit', { Hearts: 'H', Spades: 'S' })) {
    color() {
      return this.match({ Hearts: 'red', Spades: 'black' });
    }
  }
  expectTypeOf(Suit.from('H').color()).toEqualTypeOf<'red' | 'black'>();
  expectTypeOf<ValueOf<typeof Suit>>().toEqualTypeOf<'H' | 'S'>();
  // @ts-expect-error a view is not a declaration
  shared(only(Suit, 'Hearts'));
});
