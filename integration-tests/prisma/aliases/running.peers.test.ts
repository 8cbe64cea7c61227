import { BackedEnum } from 'enumkit';
import { applyMigration } from 'enumkit/migrate';
import { prismaColumns } from 'enumkit/prisma';
import { expect, it, onTestFinished, vi } from 'vitest';
import { connect, describeServers, type TestServer } from '../../servers/index.ts';
import { adapterFor, generateClient, SERVERS } from '../clients.ts';
import { type Db, fieldsOf, MODELS, openShop, type Phase, type Shop, Status, tablesFor, wrap } from './shop.ts';

const { Shipped } = Status;
const shipped = { where: { status: Shipped } };
const key = { customerId_status: { customerId: 1, status: Shipped } };

async function open(server: TestServer, phase: Phase): Promise<Shop> {
  const shop = await openShop(server, phase);
  onTestFinished(shop.close);
  return shop;
}

function migrate({ db, database }: Shop, options: object = {}) {
  const columns = Object.entries(prismaColumns(db)).filter(([, column]) => 'enum' in column && column.enum === Status);
  return applyMigration({ url: database.url, columns: Object.fromEntries(columns) }, options);
}

/** The same question, in each way that a program can ask it. */
async function expectShipped(db: Db, count: number) {
  expect(await db.order.count(shipped)).toBe(count);
  expect(await db.order.count({ where: { status: { not: Shipped } } })).toBe(4);
  expect(await db.$transaction([db.order.count(shipped), db.quota.findUnique({ where: key })])).toMatchObject([
    count,
    { amount: 1 },
  ]);
  expect(
    await db.$transaction(async (tx: Db) => (await tx.order.updateMany({ ...shipped, data: { total: 1 } })).count),
  ).toBe(count);
}

describeServers(
  SERVERS,
  'a running Prisma client',
  (server) => {
    it.each(server.dialect === 'postgres' ? [false, true] : [false])(
      'stays right through an expansion and a contraction (online: %s)',
      async (online) => {
        const shop = await open(server, 'before');
        await expectShipped(shop.db, 4);
        await migrate(shop);
        await shop.db.order.create({ data: { id: 20, status: Shipped } });
        await expectShipped(shop.db, 5);
        await migrate(shop, { contract: true, online });
        expect(await shop.database.query(`SELECT DISTINCT status FROM orders WHERE id IN (1, 20)`)).toEqual([
          { status: 'shipped' },
        ]);
        await expectShipped(shop.db, 5);
      },
    );

    it.each<[string, (db: Db) => Promise<unknown>]>([
      ['findUnique', (db) => db.quota.findUnique({ where: key })],
      [
        'update in a transaction',
        (db) => db.$transaction((tx: Db) => tx.quota.update({ where: key, data: { amount: 1 } })),
      ],
      ['upsert', (db) => db.quota.upsert({ where: key, update: {}, create: { ...key.customerId_status, amount: 0 } })],
    ])('follows a row that moves between the look-up of its key and %s', async (name, query) => {
      const shop = await open(server, 'between');
      const { PrismaClient } = await generateClient(server.dialect, MODELS);
      let moves = 0;
      // The look-up is the first statement that reads only the key. On SQLite a second writer would wait for the first.
      const moving = (queryable: Db, via: Db) => {
        const { queryRaw } = queryable;
        queryable.queryRaw = async (statement: { sql: string }) => {
          const result = await queryRaw.call(queryable, statement);
          if (/quotas.*IN \(/.test(statement.sql) && moves++ === 0) {
            await via.executeRaw({
              sql: `UPDATE quotas SET status = 'shipped' WHERE status = 'sent'`,
              args: [],
              argTypes: [],
            });
          }
          return result;
        };
        return queryable;
      };
      const adapter = adapterFor(shop.database);
      const { connect } = adapter;
      adapter.connect = async () => {
        const connected = await connect.call(adapter);
        const { startTransaction } = connected;
        connected.startTransaction = async (level: unknown) => {
          const transaction = await startTransaction.call(connected, level);
          return moving(transaction, transaction);
        };
        return moving(connected, connected);
      };
      const bare = new PrismaClient({ adapter });
      onTestFinished(() => bare.$disconnect());
      expect(await query(wrap(bare, fieldsOf(server.dialect))), name).toMatchObject({ amount: 1 });
      expect(moves).toBeGreaterThan(1);
    });
  },
  { sessions: true },
);

describeServers(
  ['postgres'],
  'a filter by a case with aliases',
  (server) => {
    const waitsForLock = (shop: Shop, count: number) =>
      vi.waitFor(
        async () => {
          const sql = `SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
          expect(await shop.database.query(sql)).toHaveLength(count);
        },
        { timeout: 20_000 },
      );

    it.each<[string, (db: Db) => Promise<unknown>]>([
      ['alone', (db) => db.order.count(shipped)],
      ['in a callback', (db) => db.$transaction((tx: Db) => tx.order.count(shipped), { timeout: 30_000 })],
      ['in a batch', (db) => db.$transaction([db.order.count(shipped)]).then(([count]: number[]) => count)],
    ])('waits for a contraction that is replacing the type, and is then right, %s', async (_, count) => {
      const shop = await open(server, 'between');
      expect(await count(shop.db)).toBe(4);
      const contraction = await connect(shop.database.url);
      onTestFinished(contraction.close);
      await contraction.query(`BEGIN; ALTER TYPE status RENAME TO old; CREATE TYPE status AS ENUM ('pending', 'shipped', 'done');
        ALTER TABLE orders ALTER status TYPE status USING replace(status::text, 'sent', 'shipped')::status`);
      const counting = count(shop.db).then((result) => result);
      await waitsForLock(shop, 1);
      await contraction.query('COMMIT');
      expect(await counting).toBe(4);
    });

    it('sees a label that is added in the middle of its transaction', async () => {
      const shop = await open(server, 'before');
      const counts = await shop.db.$transaction(async (tx: Db) => {
        const before = await tx.order.count(shipped);
        await shop.database.query(`ALTER TYPE status ADD VALUE 'shipped'`);
        await shop.database.query(`INSERT INTO orders (id, status) VALUES (20, 'shipped')`);
        return [before, await tx.order.count(shipped)];
      });
      expect(counts).toEqual([4, 5]);
    });

    it('keeps its index', async () => {
      const shop = await open(server, 'between');
      await shop.database.query(`INSERT INTO orders (id, status) SELECT n, 'done' FROM generate_series(100, 30000) n;
        CREATE INDEX by_status ON orders (status); ANALYZE orders`);
      expect(await shop.db.order.findMany(shipped)).toHaveLength(4);
      const { query, params } = shop.log.at(-1)!;
      const plan = await shop.bare.$queryRawUnsafe(`EXPLAIN ${query}`, ...JSON.parse(params));
      expect(JSON.stringify(plan)).toMatch(/Index.* by_status/);
    });

    it('does not search the table for an alias without a member that a CHECK has retired', async () => {
      const shop = await open(server, 'between');
      await shop.database.query(`ALTER TYPE status ADD VALUE 'closed'`);
      const Later = BackedEnum('Later', {
        Pending: 'pending',
        Shipped: 'shipped',
        Sent: 'sent',
        Done: { value: 'done', aliases: ['closed'] },
      });
      const db = wrap(
        shop.bare,
        Object.fromEntries(
          Object.keys(fieldsOf('postgres'))
            .filter((key) => /status|history|seen/.test(key))
            .map((key) => [key, Later]),
        ),
      );
      const planOfSearch = async () => {
        expect(await db.order.count({ where: { status: Later.Done } })).toBe(1);
        return JSON.stringify(await shop.database.query(`EXPLAIN ${shop.log.at(-2)!.query}`));
      };
      expect(await planOfSearch()).toContain('Scan on orders');
      await applyMigration({ url: shop.database.url, columns: prismaColumns(db) }, { contract: true, online: true });
      expect(await planOfSearch()).not.toContain('Scan on orders');
    });

    it.each(['PrismaPg', 'another adapter'])('reads the labels in the schema that %s was given', async (kind) => {
      const shop = await open(server, 'after');
      await shop.database.query(`CREATE SCHEMA tenant; SET search_path = tenant; ${tablesFor('postgres', 'between').join(';')};
        INSERT INTO orders (id, status) VALUES (1, 'sent'), (2, 'shipped')`);
      const { PrismaClient } = await generateClient('postgres', MODELS);
      const pg = adapterFor(shop.database, { schema: 'tenant' });
      const other = { provider: 'postgres', adapterName: 'other', connect: () => pg.connect() };
      const bare = new PrismaClient({ adapter: kind === 'PrismaPg' ? pg : other });
      onTestFinished(() => bare.$disconnect());
      await bare.$connect();
      expect(await wrap(bare, fieldsOf('postgres')).order.count(shipped)).toBe(2);
    });
  },
  { sessions: true },
);
