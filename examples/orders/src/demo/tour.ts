import { inspect } from 'node:util';
import type { DataSource } from 'typeorm';
import { Order } from '../app/order.js';
import { OrderStatus } from '../app/order-status.js';
import { show } from './show.js';

/** Asks the server's own catalogue, past TypeORM and enumkit. */
async function describeStatusColumn(dataSource: DataSource, table: string): Promise<string> {
  const sql =
    dataSource.options.type === 'postgres'
      ? `SELECT format('%s, enum(%s)', atttypid::regtype, string_agg(quote_literal(enumlabel), ',' ORDER BY enumsortorder)) AS type
         FROM pg_attribute JOIN pg_enum ON enumtypid = atttypid
         WHERE attrelid = $1::regclass AND attname = 'status' GROUP BY atttypid`
      : `SELECT column_type AS type FROM information_schema.columns
         WHERE table_schema = DATABASE() AND table_name = ? AND column_name = 'status'`;
  const [column] = await dataSource.query<{ type: string }[]>(sql, [table]);
  if (!column) throw new Error(`${table}.status is no enum column.`);
  return column.type;
}

/** Sends real requests to the running API and prints what happens. Throws if anything is not as it says. */
export async function runTour(origin: string, dataSource: DataSource): Promise<void> {
  const orders = dataSource.getRepository(Order);
  const table = orders.metadata.tableName;

  async function send(title: string, method: string, path: string, data: object, expected: number): Promise<unknown> {
    const body = JSON.stringify(data);
    const response = await fetch(origin + path, { method, headers: { 'content-type': 'application/json' }, body });
    const answer = (await response.json()) as { message?: string };
    show(title, `${method} ${path} ${body}`, `${response.status} ${answer.message ?? JSON.stringify(answer)}`);
    if (response.status !== expected) throw new Error(`Expected status ${expected}, but got ${response.status}.`);
    return answer;
  }

  show("The column's type, from the catalogue", `${table}.status: ${await describeStatusColumn(dataSource, table)}`);

  const { id } = (await send('A good request', 'POST', '/orders', { item: 'Teapot', status: 'paid' }, 201)) as Order;

  const row = await orders.createQueryBuilder().select('*').where({ id }).getRawOne();
  show('The stored row', JSON.stringify(row));

  const { status } = await orders.findOneByOrFail({ id });
  show(
    'The same row as an entity',
    `order.status: ${inspect(status)}`,
    `order.status === OrderStatus.Paid: ${status === OrderStatus.Paid}`,
  );
  if (status !== OrderStatus.Paid) throw new Error('The entity does not hold the case that was sent.');

  await send('A bad request', 'POST', '/orders', { item: 'Teapot', status: 'payed' }, 400);
  await send('A change that OrderStatus allows', 'PATCH', `/orders/${id}`, { status: 'shipped' }, 200);
  await send('A change that OrderStatus refuses', 'PATCH', `/orders/${id}`, { status: 'cancelled' }, 409);
}
