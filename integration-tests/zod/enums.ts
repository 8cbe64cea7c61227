import { BackedEnum, mapped, PureEnum } from 'enumkit';

export class Status extends BackedEnum<Status>()('Status', {
  Pending: 'pending',
  Paid: 'paid',
  Shipped: { value: 'shipped', aliases: ['sent'] },
}) {
  isFinal(): boolean {
    return this === Status.Shipped;
  }
}

export class Level extends BackedEnum('Level', { Off: 0, Low: 1, High: 2 }) {}
export class Direction extends PureEnum('Direction', ['Up', 'Down']) {}
/** Has a value of `Status`, to show that values alone make no case. */
export class Invoice extends BackedEnum('Invoice', { Paid: 'paid' }) {}

export const LegacyStatus = mapped(Status, { Pending: 10, Paid: 20, Shipped: { value: 30, aliases: [31] } });
