// A user's module. Everything is exported and nothing is annotated, so its declarations must name enumkit's types.
import {
  type AnyEnum,
  active,
  BackedEnum,
  byName,
  decode,
  type EnumLike,
  EnumSet,
  enumOf,
  except,
  mapped,
  matchOn,
  only,
  options,
  PureEnum,
  reflect,
  shared,
  spellings,
  withAliases,
} from 'enumkit';

export class Suit extends BackedEnum<Suit>()('Suit', { Hearts: 'H', Diamonds: 'D', Spades: 'S' }) {
  static readonly Wild = Suit.Spades;
  color() {
    return this.match({ Hearts: 'red', Diamonds: 'red', Spades: 'black' });
  }
}
export class Plan extends BackedEnum('Plan', { Free: { value: 0, seats: 1 }, Team: { value: 1, seats: 20 } }) {}
export class Role extends BackedEnum('Role', ['admin', 'user']) {}
export class Direction extends PureEnum('Direction', ['Up', 'Down']) {}

export const Reds = only(Suit, 'Hearts', 'Diamonds');
export const Upward = except(Direction, 'Down');
export const Named = byName(Direction);
export const Legacy = mapped(Suit, { Hearts: 1, Diamonds: 2, Spades: { value: 4, aliases: [8] } });
export const Offered = withAliases(active(Reds));
export const Current = active(Direction);
export class Common extends shared(BackedEnum<Common>()('Common', { One: 1 })) {}
export const offer = <E extends EnumLike>(enumeration: E) => withAliases(enumeration);
export const name = <E extends AnyEnum>(enumeration: E) => byName(enumeration);
export const drop = <E extends AnyEnum>(enumeration: E) => except(enumeration);

export const stored = spellings(Legacy, Suit.Spades);
export const lenient = decode(Reds, 'x', { onUnknown: Suit.Spades });
export const matched = matchOn({ suit: Reds.Hearts }, 'suit', { Hearts: (card) => card, _: null });
export const free = Plan.Free;
export const up = Direction.fromName('Up');
export const plans = Plan.cases();
export const suits = EnumSet.all(Reds);
export const choices = options(Role);
export const described = reflect(Plan);
export const owner = enumOf(Plan.Free);
export const { from, is } = Plan;

// @ts-expect-error the types are really there, and not `any`
export const wrong: Suit = Plan.Free;
