import { EnumSet } from 'enumkit';
import { type Rows, type WithEnums, withEnums as withMysqlEnums } from 'enumkit/mysql2';
import { withEnums as withPgEnums } from 'enumkit/pg';
import callbacks from 'mysql2';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { expectTypeOf, it } from 'vitest';
import { Direction, Role, Status } from './enums.ts';

interface Order {
  status: Status;
  roles: EnumSet<Role>;
}

const columns = { 'orders.status': Status };
const values = [Status.Paid, EnumSet.all(Role), 1, null];

it('keeps the type of a pg pool or client', async () => {
  const pool = withPgEnums(new pg.Pool(), columns);
  expectTypeOf(pool).toEqualTypeOf<pg.Pool>();
  expectTypeOf(withPgEnums(new pg.Client(), columns)).toEqualTypeOf<pg.Client>();
  expectTypeOf(withPgEnums(await pool.connect(), columns)).toEqualTypeOf<pg.PoolClient>();
  expectTypeOf((await pool.query<Order>('', values)).rows).toEqualTypeOf<Order[]>();
});

it('refuses a promise, a pure enum and an unknown storage', () => {
  // @ts-expect-error not awaited
  withMysqlEnums(mysql.createConnection(''), columns);
  // @ts-expect-error not awaited
  withPgEnums(new pg.Pool().connect(), columns);
  // @ts-expect-error a pure enum needs byName
  withPgEnums(new pg.Pool(), { 'a.b': Direction });
  // @ts-expect-error no such storage
  withPgEnums(new pg.Pool(), { 'a.b': { enum: Role, storage: 'bits' } });
});

it('types the rows of mysql2 without any', async () => {
  const pool = withMysqlEnums(mysql.createPool(''), columns);
  const [[order]] = await pool.query<Rows<Order>>('');
  expectTypeOf(order!.status).toEqualTypeOf<Status>();
  // @ts-expect-error misspelt
  order!.staus;
  expectTypeOf((await pool.execute<Rows<[Status, number]>>('', values))[0][0]![0]).toEqualTypeOf<Status>();
  expectTypeOf((await pool.execute<Rows<Order>>('', values))[0]).toExtend<Order[]>();
});

it('lets execute take cases and sets with promises', async () => {
  const pool = withMysqlEnums(mysql.createPool(''), columns);
  expectTypeOf(pool).toExtend<mysql.Pool>();
  const checkedOut: WithEnums<mysql.PoolConnection> = await pool.getConnection();
  await checkedOut.execute('', values);
  await withMysqlEnums(await mysql.createConnection(''), columns).execute({ sql: '' }, { status: Status.Paid });
  await withMysqlEnums(callbacks.createPool(''), columns).promise().execute('', values);
  // @ts-expect-error a function is no parameter
  await pool.execute('', [() => 1]);
});

it('lets execute take cases and sets with callbacks', () => {
  const pool = withMysqlEnums(callbacks.createPool(''), columns);
  expectTypeOf(pool).toExtend<callbacks.Pool>();
  pool.execute<Rows<Order>>('', values, (_, rows) => expectTypeOf(rows[0]!.status).toEqualTypeOf<Status>());
  pool.getConnection((_, connection) => connection.execute('', values, () => connection.release()));
  withMysqlEnums(callbacks.createConnection(''), columns).promise().execute('', values);
});
