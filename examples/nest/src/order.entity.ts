import { ApiProperty } from '@nestjs/swagger';
import { EnumField } from 'enumkit/nest';
import { EnumColumn } from 'enumkit/typeorm';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import { OrderStatus } from './order-status';

@Entity('orders')
export class Order {
  @PrimaryGeneratedColumn()
  @ApiProperty()
  id!: number;

  @Column()
  @ApiProperty()
  item!: string;

  @EnumColumn(OrderStatus)
  @EnumField(OrderStatus)
  status!: OrderStatus;
}
