import { expect, it } from 'vitest';
import { BackedEnum, type CaseOf, matchOn, only } from './index.ts';

class Method extends BackedEnum('Method', { Card: 'card', Bank: 'bank', Cash: 'cash' }) {}
const Card = only(Method, 'Card');
const Other = only(Method, 'Bank', 'Cash');

type Payment = { method: CaseOf<typeof Card>; last4: string } | { method: CaseOf<typeof Other>; payer: string };

const card = { method: Card.Card, last4: '4242' } as Payment;
const cash = { method: Other.Cash, payer: 'Ann' } as Payment;

it('calls the arm of the tag with the object, or gives an arm that is not a function', () => {
  const describe = (payment: Payment) => matchOn(payment, 'method', { Card: (p) => p.last4, Bank: 1, Cash: undefined });
  expect([card, cash].map(describe)).toStrictEqual(['4242', undefined]);
  expect(matchOn(cash, 'method', { Card: null, _: (payment) => payment })).toBe(cash);
});

it('throws where no arm fits', () => {
  expect(() => matchOn(cash, 'method', { Card: 1 } as never)).toThrow('matchOn has no arm for Method.Cash');
});

it.each([{ method: 'card' }, { method: { ...Method.Card } }, {}, null])(
  'refuses %o, whose tag is not a case, even with a _ arm',
  (payment) => {
    expect(() => matchOn(payment as Payment, 'method', { _: 1 })).toThrow('matchOn needs a case in method');
  },
);
