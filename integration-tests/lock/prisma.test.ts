import { BackedEnum, type EnumLike, except } from 'enumkit';
import { type ColumnMap, findBreakingChanges, lockOf } from 'enumkit/migrate';
import { prismaColumns, withEnums } from 'enumkit/prisma';
import { expect, it, onTestFinished } from 'vitest';
import { adapterFor, importClient, unconnectedClient } from '../prisma/clients.ts';
import { createTables } from '../prisma/tables.ts';
import { describeServers } from '../servers/index.ts';
import { enumFrom } from './declare.ts';

// The Prisma schema also has the labels "lost" and "sent". Only the database has "unlisted".
class Status extends BackedEnum('Status', { Pending: 'pending', Paid: 'paid', Unknown: 'unknown' }) {}
const Stored = except(Status, 'Unknown');
const fields = { OrderStatus: { enum: Stored, onUnknown: Status.Unknown } } as const;

const holding = (enumeration: EnumLike, options = {}): ColumnMap => ({
  'orders.status': { enum: enumeration, storage: 'native', enumName: 'order_status', ...options },
});
const adding = (value: string) => holding(enumFrom({ Pending: 'pending', Paid: 'paid', Added: value }));

async function blockingCodes(locked: ColumnMap, columns: ColumnMap) {
  const { findings } = await findBreakingChanges(JSON.stringify(await lockOf({ columns: locked })), { columns });
  return findings.flatMap(({ blocking, code }) => (blocking ? code : []));
}

it('counts an alias as read only if the Prisma schema has it, and does not connect', async () => {
  const client = await unconnectedClient('postgres');
  const paidAs = (value: string, alias: string) => enumFrom({ Paid: { value, aliases: [alias] } });
  const locked = (alias: string) => ({
    ...prismaColumns(withEnums(client, { OrderStatus: paidAs('paid', alias) } as never)),
  });
  expect(await blockingCodes(locked('sent'), holding(paidAs('sent', 'paid')))).toEqual([]);
  expect(await blockingCodes(locked('settled'), holding(paidAs('settled', 'paid')))).toEqual(['value-unreadable']);
  expect(await blockingCodes(holding(paidAs('settled', 'paid')), locked('settled'))).toEqual(['value-removed']);
});

describeServers(['postgres'], 'a release that uses Prisma', (server) => {
  async function start() {
    const database = await server.createDatabase();
    await createTables(database);
    const { PrismaClient } = await importClient('postgres');
    const db = withEnums(new PrismaClient({ adapter: adapterFor(database) }), fields);
    onTestFinished(() => db.$disconnect().finally(database.drop));
    return { db, query: database.query };
  }

  it('has a fallback that works only for the labels of its schema', async () => {
    const { db, query } = await start();
    await query("INSERT INTO orders (id, status) VALUES (1, 'lost'), (2, 'unlisted')");

    expect(await blockingCodes(prismaColumns(db), adding('lost'))).toEqual([]);
    expect((await db.order.findUnique({ where: { id: 1 } }))?.status).toBe(Status.Unknown);

    expect(await blockingCodes(prismaColumns(db), adding('unlisted'))).toEqual(['value-unreadable']);
    await expect(db.order.findUnique({ where: { id: 2 } })).rejects.toThrow('unlisted');
  });

  it.each([
    ['type-renamed', { enumName: 'old_status' }, 'ALTER TYPE order_status RENAME TO old_status'],
    [
      'storage-changed',
      { storage: 'text', enumName: undefined },
      'DROP VIEW order_summaries; ALTER TABLE orders ALTER status TYPE text',
    ],
  ])('is blocked as %s, and really fails on the column of the release before', async (code, options, sql) => {
    const { db, query } = await start();
    const count = () => db.order.count({ where: { status: Stored.Paid } });
    expect(await count()).toBe(0);

    await query(sql);
    expect(await blockingCodes(holding(Stored, options), prismaColumns(db))).toEqual([code]);
    await expect(count()).rejects.toThrow(/does not exist/);
  });
});
