import { BackedEnum, mapped, only, PureEnum } from 'enumkit';

export class Status extends BackedEnum('Status', {
  Pending: 'pending',
  Paid: 'paid',
  Shipped: { value: 'shipped', aliases: ['sent'] },
}) {}
export class Level extends BackedEnum('Level', { Low: 0, High: 1 }) {}
export class Direction extends PureEnum('Direction', ['Up', 'Down']) {}
export class Country extends BackedEnum(
  'Country',
  Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`Country${index}`, `country-${index}`])),
) {}

export const Open = only(Status, 'Pending', 'Paid');
export const Legacy = mapped(Status, { Pending: 1, Paid: 2, Shipped: 3 });

/** What JSON can carry in place of a `Status`. */
export const badValues: [kind: string, value: unknown][] = [
  ['an unknown value', 'lost'],
  ['an empty string', ''],
  ['a number', 1],
  ['a boolean', true],
  ['a name', 'Paid'],
  ['an alias', 'sent'],
  ['a name on Object.prototype', 'constructor'],
  ['null', null],
  ['an array', ['paid']],
  ['an empty array', []],
  ['a nested array', [['paid'], { value: 'paid' }]],
  ['an empty object', {}],
  ['an object that imitates a case', { enumName: 'Status', name: 'Paid', value: 'paid' }],
  ['an object that cannot be printed', { toString: 1, valueOf: 1 }],
];
