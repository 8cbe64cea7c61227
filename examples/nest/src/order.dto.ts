import { ApiProperty } from '@nestjs/swagger';
import { Length } from 'class-validator';
import { EnumField } from 'enumkit/nest';
import { InitialStatus, OrderStatus } from './order-status';

export class CreateOrder {
  @ApiProperty()
  @Length(1, 100)
  item!: string;

  @EnumField(InitialStatus, { optional: true, enumName: 'InitialStatus' })
  status: OrderStatus = OrderStatus.Draft;
}

export class UpdateOrder {
  @EnumField(OrderStatus)
  status!: OrderStatus;
}
