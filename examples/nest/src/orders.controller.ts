import {
  Body,
  ConflictException,
  Controller,
  Get,
  NotFoundException,
  Param,
  ParseIntPipe,
  Patch,
  Post,
} from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse } from '@nestjs/swagger';
import { InjectRepository } from '@nestjs/typeorm';
import { EnumParam, EnumQuery } from 'enumkit/nest';
import { In, Repository } from 'typeorm';
import { CreateOrder, UpdateOrder } from './order.dto';
import { Order } from './order.entity';
import { OrderStatus } from './order-status';

@Controller('orders')
export class OrdersController {
  constructor(@InjectRepository(Order) private readonly orders: Repository<Order>) {}

  @Post()
  @ApiCreatedResponse({ type: Order })
  create(@Body() { item, status }: CreateOrder): Promise<Order> {
    return this.orders.save(this.orders.create({ item, status }));
  }

  @Get()
  @ApiOkResponse({ type: [Order] })
  list(
    @EnumQuery('status', OrderStatus, { each: true, default: OrderStatus.cases() }) statuses: OrderStatus[],
  ): Promise<Order[]> {
    return this.orders.find({ where: { status: In(statuses) }, order: { id: 'ASC' } });
  }

  @Get('statuses/:status/next')
  next(@EnumParam('status', OrderStatus) status: OrderStatus): OrderStatus[] {
    return status.next();
  }

  @Patch(':id')
  @ApiOkResponse({ type: Order })
  async update(@Param('id', ParseIntPipe) id: number, @Body() { status }: UpdateOrder): Promise<Order> {
    // Postgres answers an id beyond its `integer` with an error, not with no row.
    const order = Math.abs(id) < 2 ** 31 ? await this.orders.findOneBy({ id }) : null;
    if (!order) throw new NotFoundException(`There is no order ${id}`);
    // One case comes from the column and one from the body. Both are the singletons, so `includes` just works.
    if (!order.status.next().includes(status)) {
      throw new ConflictException(`A ${order.status.value} order cannot become ${status.value}`);
    }
    order.status = status;
    return this.orders.save(order);
  }
}
