import 'reflect-metadata';
import { byName, EnumSet, only } from 'enumkit';
import { EnumColumn, EnumSetColumn, enumColumn, typeormColumns } from 'enumkit/typeorm';
import { ChildEntity, Column, DataSource, Entity, PrimaryColumn, TableInheritance } from 'typeorm';
import { describe, expect, it } from 'vitest';
import { type Entities, table } from './data-sources.ts';
import { Role, Rotated, Status } from './enums.ts';

const start = (...entities: unknown[]) =>
  typeormColumns(new DataSource({ type: 'postgres', entities: entities as Entities }));

/** An entity whose `status` has this type, as the compiler would emit it, and this decorator. */
function orderWith(type: unknown, decorate: PropertyDecorator) {
  @Entity('orders')
  class Order {
    @PrimaryColumn('int') id!: number;
  }
  Reflect.defineMetadata('design:type', type, Order.prototype, 'status');
  decorate(Order.prototype, 'status');
  return Order;
}

describe('a plain column', () => {
  const transformer = { to: String, from: Status.from };

  it.each<[string, unknown]>([
    ['the enum', Status],
    ['a view', byName(Status)],
    ['the cases', Status.cases()],
  ])('is refused when it is given %s', async (_, given) => {
    const options = { type: 'enum', enum: given } as never;
    const message = /orders\.status: \w+\.status gives Status to a plain column.*Use @EnumColumn\(Status\)/;
    await expect(start(orderWith(String, Column(options)))).rejects.toThrow(message);
    await expect(start(table('orders', { status: options }))).rejects.toThrow(message);
  });

  it.each<[string, unknown, PropertyDecorator, string]>([
    [
      'varchar',
      Status,
      Column('varchar'),
      'is typed as Status, but a plain column would fill it with scalars. Use @EnumColumn(Status)',
    ],
    ['no type', Status, Column(), 'Use @EnumColumn(Status)'],
    ['a list of values', Status, Column({ type: 'enum', enum: [...Status.values()] }), 'Use @EnumColumn(Status)'],
    ['a key', Status, PrimaryColumn('varchar'), 'Use @PrimaryEnumColumn(Status)'],
    ['a set', EnumSet, Column('simple-array'), 'Use @EnumSetColumn'],
  ])('is refused when its property is typed as an enum: %s', async (_, type, decorator, message) => {
    await expect(start(orderWith(type, decorator))).rejects.toThrow(message);
  });

  it('is refused inside an embedded', async () => {
    class Audit {}
    Reflect.defineMetadata('design:type', Status, Audit.prototype, 'was');
    Column('varchar')(Audit.prototype, 'was');
    await expect(
      start(
        orderWith(
          Audit,
          Column(() => Audit),
        ),
      ),
    ).rejects.toThrow('Order.status.was is typed as Status');
  });

  it('is left alone with a transformer, or where it holds strings', async () => {
    expect(await start(orderWith(Status, Column('varchar', { transformer })))).toEqual({});
    expect(await start(orderWith(String, Column({ type: 'enum', enum: [...Status.values()] })))).toEqual({});
    expect(await start(orderWith(Status, EnumColumn(Status) as PropertyDecorator))).toHaveProperty(['orders.status']);
  });
});

describe('one property in two child entities of a table', () => {
  function startWith(first: unknown, second: unknown) {
    @Entity('tasks')
    @TableInheritance({ column: { type: 'varchar', name: 'kind' } })
    class Task {
      @PrimaryColumn('int') id!: number;
    }
    @ChildEntity()
    class Order extends Task {}
    @ChildEntity()
    class Grant extends Task {}
    (first as PropertyDecorator)(Order.prototype, 'state');
    (second as PropertyDecorator)(Grant.prototype, 'state');
    return start(Task, Order, Grant);
  }

  it.each<[string, unknown, unknown]>([
    ['two enums', EnumColumn(Status), EnumColumn(Role)],
    ['two spellings', EnumColumn(Status), EnumColumn(Rotated)],
    ['a subset first', EnumColumn(only(Status, 'Paid')), EnumColumn(Status)],
    ['a case and a set', EnumColumn(Role), EnumSetColumn(Role, { storage: 'json' })],
    ['a plain column first', Column('varchar'), EnumColumn(Status)],
    ['a plain column last', EnumColumn(Status), Column('varchar')],
  ])('is refused with %s', async (_, first, second) => {
    await expect(startWith(first, second)).rejects.toThrow(
      'tasks.state: Order.state and Grant.state declare it differently',
    );
  });

  it('is taken where the first declaration holds all that the second does', async () => {
    for (const second of [Status, only(Status, 'Paid')]) {
      expect(await startWith(EnumColumn(Status), EnumColumn(second))).toMatchObject({
        'tasks.state': { enum: Status },
      });
    }
  });
});

describe('the column map', () => {
  it('has a default where the entity states a constant, or states that there is none', async () => {
    const map = await start(
      table('t', {
        constant: enumColumn(Rotated, { default: Status.Paid }),
        list: enumColumn(Status, { array: true, default: [Status.Paid] }),
        none: enumColumn(Status, { nullable: true, default: null }),
        expression: enumColumn(Status, { default: () => "'paid'" }),
        silent: enumColumn(Status),
      }),
    );
    const defaults = Object.entries(map).flatMap(([key, column]) =>
      'default' in column ? [[key, column.default]] : [],
    );
    expect(Object.fromEntries(defaults)).toEqual({
      't.constant': Status.Paid,
      't.list': [Status.Paid],
      't.none': null,
    });
  });

  it('asks nothing of a table that the entity does not manage, but for a type that it names', async () => {
    const columns = { a: enumColumn(Status, { default: Status.Paid }), b: enumColumn(Status, { enumName: 'e' }) };
    expect(await start(table('t', columns, { synchronize: false }))).toStrictEqual({
      't.a': { enum: Status, storage: 'native' },
      't.b': { enum: Status, storage: 'native', enumName: 'e' },
    });
  });
});
