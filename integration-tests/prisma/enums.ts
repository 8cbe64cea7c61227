import { BackedEnum, PureEnum } from 'enumkit';

export class OrderStatus extends BackedEnum<OrderStatus>()('OrderStatus', {
  Pending: 'pending',
  Paid: 'paid',
  Shipped: { value: 'shipped', aliases: ['sent'] },
}) {
  isOpen() {
    return this.match({ Shipped: false, _: true });
  }
}

/** Has the names and values of OrderStatus. */
export class InvoiceStatus extends BackedEnum('InvoiceStatus', { Pending: 'pending', Paid: 'paid' }) {}

export class Priority extends BackedEnum('Priority', { None: 0, Low: 1, High: { value: 5, aliases: [4] } }) {}

export class Suit extends BackedEnum('Suit', {
  Hearts: { value: 'H', aliases: ['hearts'] },
  Diamonds: 'D',
  Spades: 'S',
}) {}

export class Venue extends BackedEnum('Venue', {
  Cafe: 'café',
  OnHold: 'on hold',
  Quoted: 'say "x" // }',
  Bar: 'bar',
}) {}

/** Each value is the other case's position in a MySQL ENUM. */
export class Size extends BackedEnum('Size', { Small: 2, Large: 1 }) {}

export class Direction extends PureEnum('Direction', ['Up', 'Down']) {}

export class Permission extends BackedEnum('Permission', { Read: 1, Write: 2, Share: 4 }) {}

export class Grant extends BackedEnum('Grant', { First: 1, Last: 2 ** 52 }) {}
