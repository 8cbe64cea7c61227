import { integer, pgTable, pgView } from 'drizzle-orm/pg-core';
import { EnumSet, only } from 'enumkit';
import { pgEnumColumn, pgEnumSetColumn, pgEnumType } from 'enumkit/drizzle';
import { withEnumCases } from 'enumkit/drizzle-zod';
import { zEnum } from 'enumkit/zod';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { isLine1, kitFor, type Loose } from './dialects.ts';
import { Level, Right, Speed, SpeedName, Status, StatusCode } from './enums.ts';

const drizzleZod = isLine1 ? 'drizzle-orm/zod' : 'drizzle-zod';
const { createInsertSchema, createSelectSchema, createUpdateSchema }: Loose = await import(drizzleZod);
const withCases = withEnumCases as Loose;

describe.each(['postgres', 'mysql', 'sqlite'] as const)('a Zod schema of a %s table', (dialect) => {
  const kit = kitFor(dialect);
  const orders = kit.table('orders', {
    id: kit.integer(),
    status: kit.column(Status, { storage: 'text' }).notNull(),
    level: kit.column(Level).notNull().default(Level.Low),
    code: kit.column(StatusCode),
    speed: kit.column(SpeedName, { storage: 'text' }),
    rights: kit.set(Right, { storage: 'bitmask' }),
  });
  const insert = withCases(createInsertSchema(orders), orders);
  const body = { id: 1, status: 'paid', level: 0, code: 'paid', speed: 'Express', rights: [2] };
  const row = {
    ...body,
    status: Status.Paid,
    level: Level.None,
    code: Status.Paid,
    speed: Speed.Express,
    rights: EnumSet.of(Right, [Right.Write]),
  };

  it("gives cases for every enum column, from the enum's own values", () => {
    expect(insert.parse(body)).toStrictEqual(row);
    expect(withCases(createSelectSchema(orders), orders).parse(row)).toStrictEqual(row);
  });

  it('keeps what is required, optional and nullable', () => {
    expect(insert.parse({ status: 'paid', code: null })).toStrictEqual({ status: Status.Paid, code: null });
    for (const wrong of [{}, { status: 'paid', level: null }]) expect(insert.safeParse(wrong).success).toBe(false);
    expect(withCases(createUpdateSchema(orders), orders).parse({})).toStrictEqual({});
  });

  it.each(['status', 'level', 'code', 'speed', 'rights'])(
    'refuses junk in %s, also when it is not given the cases',
    (key) => {
      for (const junk of ['junk', 7, {}, ['junk'], true]) {
        for (const schema of [insert, createInsertSchema(orders)]) {
          expect(schema.safeParse({ status: 'paid', [key]: junk }).error?.issues[0].path[0]).toBe(key);
        }
      }
    },
  );

  it("keeps a column's own zEnum, and refuses a refinement that it would lose", () => {
    const narrow = withCases(createInsertSchema(orders, { status: () => zEnum(only(Status, 'Pending')) }), orders);
    expect(narrow.safeParse({ status: 'paid' }).success).toBe(false);
    for (const status of [(s: Loose) => s.exclude(['paid']), (s: Loose) => s.refine(() => false)]) {
      expect(() => withCases(createInsertSchema(orders, { status }), orders)).toThrow('orders.status has a refinement');
    }
  });

  it('refuses a check that was written for strings, wherever it stands', () => {
    const isUnpaid = (status: unknown) => status !== 'paid';
    const made = createInsertSchema(orders);
    const ofRow = made.refine(({ status }: Loose) => isUnpaid(status));
    expect(() => withCases(ofRow, orders)).toThrow('Call withEnumCases first');
    for (const status of [made.shape.status.optional().refine(isUnpaid), z.enum(['a', 'b', 'c'])]) {
      expect(() => withCases(made.extend({ status }), orders)).toThrow('orders.status has a refinement');
    }
  });

  it('keeps a zEnum with a default, a description, and what required() has asked for', () => {
    const refinements = {
      status: () => zEnum(Status).default(Status.Held),
      code: (s: Loose) => s.describe('For the bank'),
    };
    const schema = withCases(createInsertSchema(orders, refinements).required({ level: true }), orders);
    expect(schema.parse({ level: 1 })).toStrictEqual({ status: Status.Held, level: Level.Low });
    expect(schema.safeParse({}).error?.issues[0].path).toEqual(['level']);
    const document = JSON.stringify(z.toJSONSchema(schema.shape.code, { io: 'input' }));
    expect(document).toContain('For the bank');
    expect(document).toContain('"pending"');
  });

  it('coerces on request', () => {
    const form = withCases(createInsertSchema(orders), orders, { coerce: true });
    expect(form.parse({ status: 'paid', level: '2' }).level).toBe(Level.High);
  });
});

it('gives cases for Postgres enums, their arrays and views', () => {
  const status = pgEnumType('status', Status);
  const orders = pgTable('orders', {
    id: integer(),
    status: status(),
    history: status().array(),
    levels: pgEnumColumn(Level).array(),
    seen: pgEnumSetColumn(status, { storage: 'array' }),
  });
  const view = pgView('recent').as((query) => query.select().from(orders));
  for (const source of [orders, view]) {
    const schema = withCases(createSelectSchema(source), source);
    const body = { id: 1, status: 'paid', history: ['paid', 'paid'], levels: [0], seen: ['paid'] };
    expect(schema.parse(body)).toStrictEqual({
      id: 1,
      status: Status.Paid,
      history: [Status.Paid, Status.Paid],
      levels: [Level.None],
      seen: EnumSet.of(Status, [Status.Paid]),
    });
    expect(schema.safeParse({ ...body, history: ['junk'] }).success).toBe(false);
  }
});
