import { EnumSet } from 'enumkit';
import { checkEnums } from 'enumkit/migrate';
import { prismaColumns, withEnums } from 'enumkit/prisma';
import { expect, it, onTestFinished } from 'vitest';
import type { PrismaClient } from '#prisma/sqlite';
import { PrismaClient as OlderClient } from '../generated/.prisma/sqlite/older/index.js';
import { describeServers, type TestServer } from '../servers/index.ts';
import { adapterFor, unconnectedClient } from './clients.ts';
import { OrderStatus, Permission } from './enums.ts';
import { commonFields, postgresFields } from './fields.ts';
import { createTables } from './tables.ts';

async function databaseOn(server: TestServer) {
  const database = await server.createDatabase();
  onTestFinished(database.drop);
  await createTables(database);
  return database;
}

describeServers(['sqlite'], 'a client from the prisma-client-js generator', (server) => {
  it('takes and gives cases', async () => {
    const client = new OlderClient({ adapter: adapterFor(await databaseOn(server)) });
    // With an `output`, this generator copies Prisma's types, and this project's `paths` do not point to the copy.
    const db = withEnums(client as unknown as PrismaClient, commonFields);
    onTestFinished(() => db.$disconnect());
    const data = {
      id: 1,
      permissions: EnumSet.all(Permission),
      orders: { create: { id: 1, status: OrderStatus.Paid } },
    };
    const { permissions, orders } = await db.user.create({ data, include: { orders: true } });
    expect(permissions.size).toBe(3);
    expect(orders[0]!.status).toBe(OrderStatus.Paid);
  });
});

describeServers(['postgres', 'mysql', 'sqlite'], 'prismaColumns as the columns of migrate', (server) => {
  it('finds every column in the storage that it names, and a label that the column lacks', async () => {
    const { url, query, dialect } = await databaseOn(server);
    const fields = (dialect === 'postgres' ? postgresFields : commonFields) as typeof postgresFields;
    const columns = prismaColumns(withEnums(await unconnectedClient(dialect), fields));
    const { ok, drift } = await checkEnums({ url, columns });
    expect(ok).toBe(true);
    expect(drift.filter(({ code }) => code.includes('storage'))).toEqual([]);
    if (dialect === 'sqlite') return;

    const rename = `ALTER TYPE "Venue" RENAME VALUE 'bar' TO 'pub'`;
    await query(dialect === 'postgres' ? rename : `ALTER TABLE orders MODIFY venue ENUM('pub')`);
    const after = await checkEnums({ url, columns });
    expect(after.drift).toContainEqual(expect.objectContaining({ code: 'missing-label', enumName: 'Venue' }));
  });
});
