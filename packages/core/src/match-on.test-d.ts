import { expectTypeOf, it } from 'vitest';
import { BackedEnum, type CaseOf, matchOn, only, PureEnum } from './index.ts';

class Method extends BackedEnum<Method>()('Method', { Card: 'card', Bank: 'bank', Cash: 'cash', Gift: 'gift' }) {}
const Card = only(Method, 'Card');
const Other = only(Method, 'Bank', 'Cash');

type ByCard = { method: CaseOf<typeof Card>; last4: string };
type ByOther = { method: CaseOf<typeof Other>; payer: number };
declare const payment: ByCard | ByOther;

it('narrows the object for each arm, and gives the union of the results', () => {
  const result = matchOn(payment, 'method', {
    Card: (card) => expectTypeOf(card).toEqualTypeOf<ByCard>() && card.last4,
    Bank: (bank) => expectTypeOf(bank).toEqualTypeOf<ByOther>() && bank.payer,
    Cash: null,
  });
  expectTypeOf(result).toEqualTypeOf<string | number | null>();
  expectTypeOf(matchOn(payment, 'method', { Card: 'card', _: (any) => any })).toEqualTypeOf<
    'card' | ByCard | ByOther
  >();
});

it('takes one object type whose tag is the whole enum, a pure one too', () => {
  class Side extends PureEnum('Side', ['Up', 'Down']) {}
  const move = { side: Side.Up, by: 1 };
  expectTypeOf(matchOn(move, 'side', { Up: (up) => up.by, Down: (down) => -down.by })).toEqualTypeOf<number>();
});

it('does not compile what could go wrong', () => {
  // @ts-expect-error Cash has no arm
  matchOn(payment, 'method', { Card: 1, Bank: 2 });
  // @ts-expect-error no member is tagged Gift
  matchOn(payment, 'method', { Gift: 1, _: 2 });
  // @ts-expect-error a card has no payer
  matchOn(payment, 'method', { Card: (card) => card.payer, _: 2 });
  // @ts-expect-error the arm wants another member
  matchOn(payment, 'method', { Card: (other: ByOther) => other.payer, _: 2 });
  // @ts-expect-error a class cannot be called
  matchOn(payment, 'method', { _: Map });
  // @ts-expect-error no such key
  matchOn(payment, 'kind', { _: 1 });
  // @ts-expect-error the tag is a string
  matchOn({ method: 'card' }, 'method', { _: 1 });
});
