import { BackedEnum, mapped, PureEnum } from 'enumkit';

export class Status extends BackedEnum<Status>()('Status', {
  Pending: 'pending',
  Paid: 'paid',
  Shipped: { value: 'shipped', aliases: ['sent'] },
}) {
  isOpen(): boolean {
    return this !== Status.Shipped;
  }
}

/** 2 and 1 are also positions in a MySQL ENUM, of other cases. */
export class Level extends BackedEnum('Level', { High: 2, Low: 1, None: 0, Debt: -1 }) {}
export class Code extends BackedEnum('Code', { Empty: '', One: '1', Padded: '01' }) {}
export class Direction extends PureEnum('Direction', ['Up', 'Down']) {}
export class Role extends BackedEnum('Role', { Admin: 'admin', OnHold: 'on hold', Reader: 'reader' }) {}
export class Flag extends BackedEnum('Flag', { Read: 1, Write: 2, Share: 2 ** 31, Own: 2 ** 52 }) {}

/** Has a value in common with `Status`. */
export class Other extends BackedEnum('Other', { Paid: 'paid' }) {}

/** Spells each case as `Status` spells another. */
export const Rotated = mapped(Status, { Pending: 'paid', Paid: 'shipped', Shipped: 'pending' });
