import { EnumColumn } from 'enumkit/typeorm';
import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import { OrderStatus } from './order-status.js';

// Not "orders": the database in DATABASE_URL may have a table of that name already.
@Entity('enumkit_example_orders')
export class Order {
  @PrimaryGeneratedColumn()
  id!: number;

  @Column('varchar', { length: 200 })
  item!: string;

  @EnumColumn(OrderStatus, { default: OrderStatus.Pending })
  status!: OrderStatus;
}
