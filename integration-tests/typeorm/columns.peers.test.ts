import { BackedEnum } from 'enumkit';
import { EnumColumn, enumColumn, typeormColumns } from 'enumkit/typeorm';
import { Entity, In, PrimaryGeneratedColumn } from 'typeorm';
import { expect, it } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { pendingSql, SERVERS, table, useDatabase } from './data-sources.ts';

class Status extends BackedEnum('Status', { Pending: 'pending', Paid: 'paid' }) {}
class Level extends BackedEnum('Level', { Low: 0, High: 10 }) {}

@Entity('orders')
class Order {
  @PrimaryGeneratedColumn() id!: number;
  @EnumColumn(Status, { default: Status.Pending }) status!: Status;
  @EnumColumn(Level, { default: Level.Low }) level!: Level;
}

describeServers(SERVERS, 'enum columns', (server) => {
  const db = useDatabase(server);

  it('store a case and give the same one back', async () => {
    const notes = table('notes', { status: enumColumn(Status, { storage: 'text', default: Status.Paid }) });
    const source = await db.sync([Order, notes]);
    await source.manager.save(Order, { status: Status.Paid });
    await source.manager.save(notes, { id: 1 });
    const order = await source.manager.findOneByOrFail(Order, { status: In([Status.Paid]) });
    expect(order.status).toBe(Status.Paid);
    expect(order.level).toBe(Level.Low);
    expect((await source.manager.findOneByOrFail(notes, { id: 1 })).status).toBe(Status.Paid);
    expect(await pendingSql(source)).toEqual([]);
    expect(Object.keys(await typeormColumns(source))).toEqual(['orders.status', 'orders.level', 'notes.status']);
  });
});
