import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { ne, sql } from 'drizzle-orm';
import * as pg from 'drizzle-orm/pg-core';
import { sqliteTable } from 'drizzle-orm/sqlite-core';
import { BackedEnum, EnumDefinitionError, EnumSet } from 'enumkit';
import * as enumkit from 'enumkit/drizzle';
import { describe, expect, it } from 'vitest';
import { isLine1, type Loose } from './dialects.ts';
import { Level, Payment, Right, Speed, Stage, StageCode, Status } from './enums.ts';

const {
  drizzleColumns,
  mysqlEnumColumn,
  pgEnumColumn,
  pgEnumSetColumn,
  pgEnumType,
  sqliteEnumColumn,
  sqliteEnumSetColumn,
} = enumkit as Loose;
const status = pgEnumType('status', Status);

describe('a declaration that cannot work', () => {
  it.each<[string, () => unknown]>([
    ['Export a pgEnumType', () => pgEnumColumn(Status)],
    ['Export a pgEnumType', () => pgEnumSetColumn(Status, { storage: 'array' })],
    ['Give the enum itself', () => pgEnumColumn(status, { storage: 'text' })],
    ['Use byName(Speed)', () => sqliteEnumColumn(Speed)],
    ['imported in a cycle', () => sqliteEnumColumn('status', undefined)],
    ['expected an enum', () => pgEnumColumn(pg.pgEnum('plain', ['a']))],
    ['the name of the type first', () => pgEnumType(Status)],
    ['"nullable" is not an option', () => sqliteEnumColumn(Status, { nullable: true })],
    ['the storage of a set is one of', () => sqliteEnumSetColumn(Status)],
    ['the storage of one case is one of', () => sqliteEnumColumn(Status, { storage: 'json' })],
    ["sqlite has no storage 'set'", () => sqliteEnumSetColumn(Status, { storage: 'set' })],
    ['"pending" does not fit varchar(4)', () => mysqlEnumColumn(Status, { storage: 'text', length: 4 })],
    ['does not fit integer', () => pgEnumSetColumn(Right, { storage: 'bitmask', type: 'integer' })],
    ['63 bytes', () => pgEnumType('long', BackedEnum('Long', { A: 'x'.repeat(64) }))],
    ['equal under the default collation', () => mysqlEnumColumn(BackedEnum('Unit', ['m', 'M']))],
    ['drizzle-kit miswrites', () => mysqlEnumColumn(BackedEnum('Odd', { A: 'a,b' }))],
    ['Remove array()', () => status().array().array()],
    ['Remove array()', () => pgEnumSetColumn(Right, { storage: 'bitmask' }).array()],
    ['orders.status: "default" must be', () => pg.pgTable('orders', { status: status().default(Payment.Paid) })],
    ['found no table', () => drizzleColumns({ status })],
  ])('is refused at once: %s', (message, declare) => {
    expect(declare).toThrow(EnumDefinitionError);
    expect(declare).toThrow(message);
  });
});

describe('drizzleColumns', () => {
  it('lists each enum column with its schema, type and constant default', () => {
    const shop = pg.pgSchema('shop');
    const scoped = pgEnumType('Stage', Status, { schema: shop, onUnknown: Status.Held });
    const none = EnumSet.none(Right);
    const orders = shop.table('orders', {
      id: pg.integer(),
      status: scoped('state').default(Status.Paid),
      history: status().array().default([Status.Held]),
      level: pgEnumColumn(Level).default(sql`1 + 1`),
      rights: pgEnumSetColumn(Right, { storage: 'bitmask' }).default(none),
    });
    expect(drizzleColumns({ shop, scoped, orders })).toStrictEqual({
      'shop.orders.state': {
        enum: Status,
        storage: 'native',
        enumName: 'shop.Stage',
        onUnknown: Status.Held,
        default: Status.Paid,
      },
      'shop.orders.history': {
        enum: Status,
        storage: 'native',
        enumName: 'status',
        array: true,
        default: [Status.Held],
      },
      'shop.orders.level': { enum: Level, storage: 'integer' },
      'shop.orders.rights': { enum: Right, storage: 'bitmask', default: none },
    });
  });

  if (isLine1) {
    it("takes a table's own casing", () => {
      const orders = (pg as Loose).snakeCase.table('orders', { lastLevel: pgEnumColumn(Level) });
      expect(Object.keys(drizzleColumns({ orders }))).toEqual(['orders.last_level']);
      expect(pg.getTableConfig(orders).checks[0]?.name).toMatch(/^enumkit_orders_last_level_/);
    });

    it('finds a column that was copied with toBuilder', () => {
      const orders: Loose = pg.pgTable('orders', { history: status().array() });
      const copies = pg.pgTable('copies', { history: orders.history.toBuilder() });
      expect(drizzleColumns({ copies })['copies.history']).toMatchObject({ enum: Status, array: true });
    });
    return;
  }

  it('applies the casing to the columns that have no name of their own', () => {
    const orders = pg.pgTable('orders', { lastStatus: status(), firstStatus: status('firstStatus') });
    const notes = sqliteTable('notes', { lastLevel: sqliteEnumColumn(Level) });
    const keys = Object.keys(drizzleColumns({ orders, notes }, { casing: 'snake_case' }));
    expect(keys).toEqual(['orders.last_status', 'orders.firstStatus', 'notes.last_level']);
  });

  it("writes a CHECK under the casing, and asks for the column's name where the CHECK's would be wrong", () => {
    const orders = pg.pgTable('orders', { lastLevel: pgEnumColumn(Level) });
    const [check] = pg.getTableConfig(orders).checks;
    const dialect = new pg.PgDialect({ casing: 'snake_case' } as Loose);
    expect(dialect.sqlToQuery(check!.value).sql).toBe('"last_level" IN (0, 1, 2)');
    expect(() => drizzleColumns({ orders }, { casing: 'snake_case' })).toThrow(
      'Give the column its name, "last_level"',
    );
  });
});

it("puts the CHECK beside the table's own constraints, unless it is turned off", () => {
  const columns = () => ({ level: pgEnumColumn(Level), free: pgEnumColumn(Level, { check: false }) });
  const orders = pg.pgTable('orders', columns(), (table) => [pg.check('own', sql`true`), pg.index().on(table.level!)]);
  const { checks, indexes } = pg.getTableConfig(orders);
  expect(checks.map(({ name }) => name)).toEqual(['own', expect.stringMatching(/^enumkit_orders_level_\w{8}$/)]);
  expect(indexes).toHaveLength(1);
});

it("writes a view's scalar, and one spelling, into the conditions of a table's third argument", () => {
  const orders = pg.pgTable('orders', { code: pgEnumColumn(StageCode, { check: false }) }, (table) => [
    pg.check('own', ne(table.code!, Stage.Shipped)),
  ]);
  const conditions = [pg.getTableConfig(orders).checks[0]!.value, ne(orders.code!, Stage.Shipped)];
  for (const condition of conditions)
    expect(new pg.PgDialect().sqlToQuery(condition.inlineParams()).sql).toMatch(/"code" <> 2$/);
});

// A child process finds the packages of this folder, whichever peers the suite runs against.
if (!process.env.ENUMKIT_PEERS) {
  const run = (code: string) =>
    execFileSync(process.execPath, ['-e', code], {
      cwd: fileURLToPath(new URL('.', import.meta.url)),
      encoding: 'utf8',
    }).trim();

  it('loads no driver and no Zod', () => {
    const loaded = run(`require('enumkit/drizzle'); console.log(Object.keys(require.cache).join('\\n'))`);
    expect(new Set(loaded.match(/(?<=node_modules\/)[\w-]+(?=\/)/g))).toEqual(
      new Set(['drizzle-orm', 'postgres-array']),
    );
  });

  it("matches every spelling where enumkit has Drizzle's CommonJS build and the application its ES modules", () => {
    const params = run(`import('drizzle-orm').then(async ({ eq }) => {
      const { QueryBuilder, sqliteTable } = await import('drizzle-orm/sqlite-core');
      const Stage = require('enumkit').BackedEnum('Stage', { Shipped: { value: 'shipped', aliases: ['sent'] } });
      const table = sqliteTable('parcels', { stage: require('enumkit/drizzle').sqliteEnumColumn(Stage) });
      console.log(String(new QueryBuilder().select().from(table).where(eq(table.stage, Stage.Shipped)).toSQL().params));
    })`);
    expect(params).toBe('shipped,sent');
  });
}
