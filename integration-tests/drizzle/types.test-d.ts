// Compiled twice: here against 0.45, and by ../drizzle-1 against 1.0.
import { eq, inArray, sql } from 'drizzle-orm';
import { mysqlTable } from 'drizzle-orm/mysql-core';
import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import { integer, pgSchema, pgTable } from 'drizzle-orm/pg-core';
import { sqliteTable } from 'drizzle-orm/sqlite-core';
import { createInsertSchema, createSelectSchema } from 'drizzle-zod';
import { type CaseOf, EnumSet, except, only } from 'enumkit';
import {
  mysqlEnumColumn,
  mysqlEnumSetColumn,
  noneOf,
  oneOf,
  pgEnumColumn,
  pgEnumSetColumn,
  pgEnumType,
  sqliteEnumColumn,
  sqliteEnumSetColumn,
} from 'enumkit/drizzle';
import { withEnumCases } from 'enumkit/drizzle-zod';
import { expectTypeOf } from 'vitest';
import type { z } from 'zod';
import { Level, Payment, Right, Speed, SpeedName, Status } from './enums.ts';

const status = pgEnumType('status', Status, { schema: pgSchema('shop') });
const Open = only(Status, 'Pending', 'Held');
const orders = pgTable('orders', {
  id: integer().primaryKey(),
  status: status().notNull().default(Status.Pending),
  level: pgEnumColumn('level', Level).notNull(),
  speed: pgEnumColumn(SpeedName, { storage: 'text' }),
  history: status('history').array().notNull().default([Status.Paid]),
  seen: pgEnumSetColumn(status, { storage: 'array' }).notNull().default(EnumSet.none(Status)),
});
const views = pgTable('views', {
  open: pgEnumColumn(Open, { storage: 'text' }).notNull(),
  lenient: pgEnumColumn(except(Status, 'Held'), { storage: 'text', onUnknown: Status.Held }).notNull(),
  typed: pgEnumColumn(status, { onUnknown: () => Status.Held }).notNull(),
});

type Order = {
  id: number;
  status: Status;
  level: Level;
  speed: Speed | null;
  history: Status[];
  seen: EnumSet<Status>;
};
expectTypeOf<typeof orders.$inferSelect>().toEqualTypeOf<Order>();
expectTypeOf<(typeof views.$inferSelect)['open']>().toEqualTypeOf<CaseOf<typeof Open>>();
expectTypeOf<(typeof views.$inferSelect)['typed']>().toEqualTypeOf<Status>();
// A fallback that the view leaves out is among what is read.
expectTypeOf<(typeof views.$inferSelect)['lenient']['name']>().toEqualTypeOf<'Pending' | 'Paid' | 'Held'>();

const mysql = mysqlTable('orders', {
  status: mysqlEnumColumn(Status).notNull().default(Status.Paid),
  rights: mysqlEnumSetColumn('rights', Right, { storage: 'bitmask' }),
});
const sqlite = sqliteTable('orders', {
  status: sqliteEnumColumn('status', Status).notNull(),
  rights: sqliteEnumSetColumn(Right, { storage: 'json' }),
});
expectTypeOf<typeof mysql.$inferSelect>().toEqualTypeOf<{ status: Status; rights: EnumSet<Right> | null }>();
expectTypeOf<typeof sqlite.$inferSelect>().toEqualTypeOf<typeof mysql.$inferSelect>();

declare const db: NodePgDatabase;
db.insert(orders).values({ id: 1, level: Level.Low });
db.select()
  .from(orders)
  .where(inArray(orders.status, [Status.Paid]));
oneOf(orders.status, Status.Paid, sql.placeholder('other'));
oneOf(orders.history, Status.Paid);
noneOf(orders.seen, Status.Paid);
oneOf(mysql.rights, Right.Read);
oneOf(views.open, Status.Pending);

// @ts-expect-error a bare value
db.insert(orders).values({ id: 1, level: 1 });
// @ts-expect-error another enum's case
db.update(orders).set({ status: Payment.Paid });
// @ts-expect-error a bare value
eq(orders.status, 'paid');
// @ts-expect-error another enum's case
oneOf(orders.status, Payment.Paid);
// @ts-expect-error not an enum column
oneOf(orders.id, Status.Paid);
// @ts-expect-error a bare default
status().default('paid');
// @ts-expect-error a pure enum has no values to store
sqliteEnumColumn(Speed);
// @ts-expect-error a set must name its storage
sqliteEnumSetColumn(Right);
// @ts-expect-error a set's storage
mysqlEnumColumn(Status, { storage: 'json' });
// @ts-expect-error another enum's fallback
mysqlEnumColumn(Status, { onUnknown: Payment.Paid });

const Selected = withEnumCases(createSelectSchema(orders), orders);
expectTypeOf<z.output<typeof Selected>>().toEqualTypeOf<Order>();
const Inserted = withEnumCases(createInsertSchema(orders), orders);
expectTypeOf<z.output<typeof Inserted>['status']>().toEqualTypeOf<Status | undefined>();
expectTypeOf<z.input<typeof Inserted>['level']>().toEqualTypeOf<0 | 1 | 2>();
db.insert(orders).values(Inserted.parse({}));
// @ts-expect-error without the cases, a schema gives strings and is typed so
db.insert(orders).values(createInsertSchema(orders).parse({}));
