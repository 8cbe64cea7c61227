import { only } from 'enumkit';
import { zEnum } from 'enumkit/zod';
import Fastify, { type FastifyInstance } from 'fastify';
import { serializerCompiler, validatorCompiler, type ZodTypeProvider } from 'fastify-type-provider-zod';
import type { DataSource } from 'typeorm';
import * as z from 'zod';
import { Order } from './order.js';
import { OrderStatus } from './order-status.js';

const NewOrder = z.object({
  item: z
    .string()
    .min(1)
    .max(200)
    .regex(/^\P{Cc}*$/u, 'Must be one line of text'),
  // A view: an order cannot start as shipped or cancelled.
  status: zEnum(only(OrderStatus, 'Pending', 'Paid')).optional(),
});
const StatusChange = z.object({ status: zEnum(OrderStatus) });
const Filter = StatusChange.partial();
const OrderId = z.object({ id: z.coerce.number().pipe(z.int32()) });

function httpError(statusCode: number, message: string): Error {
  return Object.assign(new Error(message), { statusCode });
}

/** The handlers see only cases. Responses need no code: a case's JSON is its value. */
export function createApi(dataSource: DataSource): FastifyInstance {
  const orders = dataSource.getRepository(Order);
  const api = Fastify()
    .setValidatorCompiler(validatorCompiler)
    .setSerializerCompiler(serializerCompiler)
    .withTypeProvider<ZodTypeProvider>();

  async function findOrder(id: number): Promise<Order> {
    const order = await orders.findOneBy({ id });
    if (!order) throw httpError(404, `There is no order ${id}.`);
    return order;
  }

  api.post('/orders', { schema: { body: NewOrder } }, async ({ body }, reply) => {
    reply.code(201);
    return orders.save(orders.create(body));
  });

  api.get('/orders', { schema: { querystring: Filter } }, ({ query }) =>
    orders.find({ where: query, order: { id: 'DESC' }, take: 100 }),
  );

  api.get('/orders/:id', { schema: { params: OrderId } }, ({ params }) => findOrder(params.id));

  api.patch('/orders/:id', { schema: { params: OrderId, body: StatusChange } }, async ({ params, body }) => {
    const order = await findOrder(params.id);
    if (!order.status.canBecome(body.status)) {
      throw httpError(409, `A ${order.status} order cannot become ${body.status}.`);
    }
    // The old status is in the condition, so that of two requests at once only one wins.
    const { affected } = await orders.update({ id: order.id, status: order.status }, { status: body.status });
    if (!affected) throw httpError(409, `Order ${order.id} was changed meanwhile.`);
    return { ...order, status: body.status };
  });

  return api;
}
