import { BackedEnum, mapped, PureEnum } from 'enumkit';

export class Status extends BackedEnum('Status', {
  Pending: 'pending',
  Paid: 'paid',
  Shipped: { value: 'shipped', aliases: ['sent'] },
}) {}

export class Level extends BackedEnum('Level', { None: 0, Low: 2, High: 1, Top: 20 }) {}
export class Role extends BackedEnum('Role', { Admin: 'admin', Editor: 'editor', OnHold: 'on hold' }) {}
export class Flag extends BackedEnum('Flag', { Read: 1, Write: 2, Wide: 2 ** 52 }) {}
export class Topic extends BackedEnum('Topic', { News: 7, Sport: 9 }) {}
export class Direction extends PureEnum('Direction', ['Up', 'Down']) {}

/** Values that a careless escape or split would spoil. */
export class Odd extends BackedEnum('Odd', {
  Empty: '',
  Quotes: "o'clock's",
  DoubleQuote: 'say "hi"',
  Backslash: 'a\\b',
  Comma: 'a,b',
  Braces: '{x}',
  Null: 'NULL',
  Accent: 'café',
}) {}

export const LegacyStatus = mapped(Status, { Pending: 1, Paid: 2, Shipped: { value: 3, aliases: [9] } });
