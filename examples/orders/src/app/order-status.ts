import { BackedEnum } from 'enumkit';

export class OrderStatus extends BackedEnum<OrderStatus>()('OrderStatus', {
  Pending: 'pending',
  Paid: 'paid',
  Shipped: 'shipped',
  Cancelled: 'cancelled',
}) {
  /** `match` needs an arm for every case, so a new status does not compile until it has its rule. */
  canBecome(next: OrderStatus): boolean {
    return this.match({
      Pending: next.isOneOf(OrderStatus.Paid, OrderStatus.Cancelled),
      Paid: next.isOneOf(OrderStatus.Shipped, OrderStatus.Cancelled),
      Shipped: false,
      Cancelled: false,
    });
  }
}
