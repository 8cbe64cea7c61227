import { byName, type EnumSet, only } from 'enumkit';
import { zEnum, zEnumSet } from 'enumkit/zod';
import { expectTypeOf, it } from 'vitest';
import * as z from 'zod';
import { Direction, Invoice, LegacyStatus, Level, Status } from './enums.ts';

it('takes the literal union in, and gives the case out', () => {
  const order = z.object({ status: zEnum(Status), level: zEnum(Level, { coerce: true }).optional() });
  expectTypeOf<z.input<typeof order>['status']>().toEqualTypeOf<'pending' | 'paid' | 'shipped'>();
  expectTypeOf<z.input<typeof order>['level']>().toEqualTypeOf<0 | 1 | 2 | undefined>();
  expectTypeOf<z.output<typeof order>['status']>().toEqualTypeOf<Status>();
  expectTypeOf(z.encode(zEnum(LegacyStatus), Status.Paid)).toEqualTypeOf<10 | 20 | 30>();
  expectTypeOf(z.encode(zEnum(byName(Direction)), Direction.Up)).toEqualTypeOf<'Up' | 'Down'>();
});

it('narrows both sides to a subset', () => {
  const paid = zEnum(only(Status, 'Paid'));
  expectTypeOf<z.input<typeof paid>>().toEqualTypeOf<'paid'>();
  expectTypeOf(paid.parse('').name).toEqualTypeOf<'Paid'>();
});

it('types a set', () => {
  const set = zEnumSet(Status);
  expectTypeOf<z.input<typeof set>>().toEqualTypeOf<('pending' | 'paid' | 'shipped')[]>();
  expectTypeOf<z.output<typeof set>>().toEqualTypeOf<EnumSet<Status>>();
});

it('keys a record by the scalars, never by the cases', () => {
  const counts = z.record(zEnum(Status).in, z.number());
  expectTypeOf<z.output<typeof counts>>().toEqualTypeOf<Record<'pending' | 'paid' | 'shipped', number>>();
  // @ts-expect-error a case is not a key
  z.record(zEnum(Status), z.number());
});

it('does not compile for a pure enum, or with what is not a case of the enum', () => {
  // @ts-expect-error a pure enum has no scalars
  zEnum(Direction);
  // @ts-expect-error a case of another enum
  z.encode(zEnum(Status), Invoice.Paid);
  // @ts-expect-error a default is a case
  zEnum(Status).default('paid');
  // @ts-expect-error a prefault is a scalar of the view
  zEnum(LegacyStatus).prefault('paid');
});
