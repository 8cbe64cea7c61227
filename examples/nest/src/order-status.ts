import { BackedEnum, only } from 'enumkit';

/** The one declaration behind the request, the column, the response and the Swagger schema. */
export class OrderStatus extends BackedEnum<OrderStatus>()('OrderStatus', {
  Draft: 'draft',
  Placed: 'placed',
  Shipped: 'shipped',
  Cancelled: 'cancelled',
}) {
  /** Where an order may go from here. A new case does not compile until it has an arm. */
  next(): OrderStatus[] {
    return this.match({
      Draft: [OrderStatus.Placed, OrderStatus.Cancelled],
      Placed: [OrderStatus.Shipped, OrderStatus.Cancelled],
      Shipped: [],
      Cancelled: [],
    });
  }
}

export const InitialStatus = only(OrderStatus, 'Draft', 'Placed');
