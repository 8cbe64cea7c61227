import { byName, type CaseOf, EnumSet, only } from 'enumkit';
import {
  EnumColumn,
  EnumSetColumn,
  enumColumn,
  enumSetColumn,
  HasAll,
  HasAny,
  PrimaryEnumColumn,
  withEnums,
} from 'enumkit/typeorm';
import { Column, DataSource, EntitySchema, In, Not, type Repository } from 'typeorm';
import { expectTypeOf, it } from 'vitest';
import { Direction, Level, Other, Role, Status } from './enums.ts';

const Open = only(Status, 'Pending', 'Paid');

class Order {
  @PrimaryEnumColumn(Level) level!: Level;
  @EnumColumn(Status, { default: Status.Pending, onUnknown: () => Status.Paid }) status!: Status;
  @EnumColumn(Status, { nullable: true, storage: 'text', length: 20 }) review?: Status | null;
  @EnumColumn(Open, { default: Status.Paid }) wide!: Status;
  @EnumColumn(Open) narrow!: CaseOf<typeof Open>;
  @EnumColumn(byName(Direction)) direction!: Direction;
  @EnumColumn(Status, { array: true, default: [Status.Paid] }) history!: readonly Status[];
  @EnumSetColumn(Role, { storage: 'json', default: EnumSet.none(Role) }) roles!: EnumSet<Role>;
  @Column(enumColumn(Status)) plain!: Status;
}

declare const orders: Repository<Order>;

it('decorates only a property that can hold what the column reads as', () => {
  class Wrong {
    // @ts-expect-error a case is no string
    @EnumColumn(Status) text!: string;
    // @ts-expect-error another enum
    @EnumColumn(Status) other!: Other;
    // @ts-expect-error `array: true` is missing
    @EnumColumn(Status) list!: Status[];
    // @ts-expect-error an array is no case
    @EnumColumn(Status, { array: true }) single!: Status;
    // @ts-expect-error a set is no array
    @EnumSetColumn(Role, { storage: 'json' }) roles!: Role[];
    // @ts-expect-error a set of another enum
    @EnumSetColumn(Role, { storage: 'json' }) statuses!: EnumSet<Status>;
    // @ts-expect-error a key of another enum
    @PrimaryEnumColumn(Level) key!: Status;
    @EnumColumn(Status) protected hidden!: Status;
  }
  expectTypeOf(Wrong).toBeConstructibleWith();
  expectTypeOf(EnumColumn(Status)).toExtend<PropertyDecorator>();
});

it('takes only options that fit the enum and the kind of column', () => {
  // @ts-expect-error a default is a case
  enumColumn(Status, { default: 'paid' });
  // @ts-expect-error of this enum
  enumColumn(Status, { default: Other.Paid });
  // @ts-expect-error as is the fallback
  EnumColumn(Status, { onUnknown: Other.Paid });
  // @ts-expect-error a list needs `array: true`
  enumColumn(Status, { default: [Status.Paid] });
  // @ts-expect-error a pure enum needs byName
  enumColumn(Direction);
  // @ts-expect-error a storage of sets
  enumColumn(Status, { storage: 'json' });
  // @ts-expect-error a set must name its storage
  enumSetColumn(Role, {});
  // @ts-expect-error the column has its own
  enumColumn(Status, { transformer: { to: String, from: String } });
  // @ts-expect-error a key is never NULL
  PrimaryEnumColumn(Status, { nullable: true });
});

it('fits an EntitySchema', () => {
  const columns = { status: enumColumn(Status, { primary: true }), roles: enumSetColumn(Role, { storage: 'set' }) };
  expectTypeOf(new EntitySchema<Order>({ name: 'Order', columns })).toEqualTypeOf<EntitySchema<Order>>();
});

it('takes cases and sets in a repository’s methods', async () => {
  const values = { status: Status.Paid, review: null, history: [Status.Paid], roles: EnumSet.all(Role) };
  await orders.save(orders.create(values));
  await orders.insert(values);
  await orders.upsert(values, ['level']);
  await orders.update({ status: Not(In([Status.Paid])), roles: HasAny(values.roles) }, values);
  const found = await orders.find({
    where: [{ roles: Not(HasAll([Role.Admin])) }, { roles: values.roles }, { history: HasAny([Status.Paid]) }],
    order: { status: 'ASC' },
    select: { status: true, roles: true },
  });
  expectTypeOf(found[0]!.status).toEqualTypeOf<Status>();
});

it('takes neither a string nor another enum’s case there', async () => {
  // @ts-expect-error a bare string
  await orders.save({ status: 'paid' });
  // @ts-expect-error a bare string
  await orders.update({ level: Level.Low }, { status: 'paid' });
  // @ts-expect-error a bare string
  await orders.findBy({ status: 'paid' });
  // @ts-expect-error another enum
  await orders.findBy({ status: Other.Paid });
  // @ts-expect-error a list needs In
  await orders.findBy({ status: [Status.Paid, Status.Pending] });
  // @ts-expect-error cases, not values
  HasAll(['admin']);
});

it('keeps the type of a subclass of DataSource', () => {
  class Tenant extends DataSource {
    readonly tenant = 'a';
  }
  expectTypeOf(withEnums(new Tenant({ type: 'postgres' }))).toEqualTypeOf<Tenant>();
});
