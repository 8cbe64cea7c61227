import { integer, pgTable, text } from 'drizzle-orm/pg-core';
import { BackedEnum } from 'enumkit';
import { pgEnumColumn, pgEnumSetColumn, pgEnumType } from 'enumkit/drizzle';

export class ParcelStatus extends BackedEnum<ParcelStatus>()('ParcelStatus', {
  Packed: 'packed',
  Shipped: { value: 'shipped', aliases: ['sent'] },
  Delivered: 'delivered',
}) {
  get isUnderWay(): boolean {
    return this === ParcelStatus.Shipped;
  }
}

export class Speed extends BackedEnum('Speed', { Standard: { value: 1, days: 5 }, Express: { value: 2, days: 1 } }) {}

export class Care extends BackedEnum('Care', { Fragile: 1, Chilled: 2 }) {}

export const parcelStatus = pgEnumType('parcel_status', ParcelStatus);

export const parcels = pgTable('parcels', {
  id: integer().primaryKey().generatedAlwaysAsIdentity(),
  recipient: text().notNull(),
  status: parcelStatus().notNull().default(ParcelStatus.Packed),
  speed: pgEnumColumn(Speed).notNull().default(Speed.Standard),
  care: pgEnumSetColumn(Care, { storage: 'bitmask' }),
});
