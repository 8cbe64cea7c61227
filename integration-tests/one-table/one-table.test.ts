import { EnumSet } from 'enumkit';
import { withEnums as mysqlWithEnums } from 'enumkit/mysql2';
import { withEnums as pgWithEnums } from 'enumkit/pg';
import { prismaColumns, withEnums as prismaWithEnums } from 'enumkit/prisma';
import { enumColumn, enumSetColumn, withEnums as typeormWithEnums } from 'enumkit/typeorm';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { DataSource, EntitySchema } from 'typeorm';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { adapterFor, importClient } from '../prisma/clients.ts';
import { OrderStatus, Permission, Priority, Size, Suit, Venue } from '../prisma/enums.ts';
import { createTables } from '../prisma/tables.ts';
import { describeServers, type Row, type TestDatabase } from '../servers/index.ts';

type Columns = ReturnType<typeof prismaColumns>;

/** One way to the table `parcels`. */
interface Adapter {
  write(row: Row): Promise<unknown>;
  /** Finds by status, so that a case also goes in as a filter. */
  read(status: OrderStatus): Promise<Row[]>;
  close(): Promise<unknown>;
}

async function openPrisma(database: TestDatabase): Promise<Adapter & { columns: Columns }> {
  const { PrismaClient } = await importClient(database.dialect);
  const db = prismaWithEnums(new PrismaClient({ adapter: adapterFor(database) }), {
    'Parcel.status': OrderStatus,
    'Parcel.venue': Venue,
    'Parcel.size': Size,
    'Parcel.suit': Suit,
    'Parcel.priority': Priority,
    'Parcel.permissions': { enum: Permission, storage: 'bitmask' },
    'Parcel.suits': { enum: Suit, storage: 'json' },
    ...(database.dialect === 'postgres' && { 'Parcel.venues': { enum: Venue, storage: 'array' } as const }),
  });
  return {
    columns: prismaColumns(db),
    write: (row) => db.parcel.create({ data: row as never }),
    read: (status) => db.parcel.findMany({ where: { status } }),
    close: () => db.$disconnect(),
  };
}

async function openTypeorm({ dialect, url }: TestDatabase): Promise<Adapter> {
  const Parcel = new EntitySchema<Row>({
    name: 'parcels',
    columns: {
      id: { type: 'int', primary: true },
      status: enumColumn(OrderStatus, { enumName: 'order_status' }),
      venue: enumColumn(Venue, { enumName: 'Venue', nullable: true }),
      size: enumColumn(Size, { enumName: 'Size', storage: 'native' }),
      suit: enumColumn(Suit, { storage: 'text' }),
      priority: enumColumn(Priority),
      permissions: enumSetColumn(Permission, { storage: 'bitmask' }),
      suits: enumSetColumn(Suit, { storage: 'json' }),
      ...(dialect === 'postgres' && { venues: enumSetColumn(Venue, { enumName: 'Venue', storage: 'array' }) }),
    },
  });
  const source = typeormWithEnums(new DataSource({ type: dialect as 'postgres', url, entities: [Parcel] }));
  const parcels = (await source.initialize()).getRepository(Parcel);
  return {
    write: (row) => parcels.save({ ...row }),
    read: (status) => parcels.findBy({ status }),
    close: () => source.destroy(),
  };
}

function openPg({ url }: TestDatabase, columns: Columns): Adapter {
  const pool = pgWithEnums(new pg.Pool({ connectionString: url }), columns);
  const marks = (row: Row) => Object.keys(row).map((_, index) => `$${index + 1}`);
  return {
    write: (row) => pool.query(`INSERT INTO parcels (${Object.keys(row)}) VALUES (${marks(row)})`, Object.values(row)),
    read: async (status) => (await pool.query('SELECT * FROM parcels WHERE status = $1', [status])).rows,
    close: () => pool.end(),
  };
}

function openMysql({ url }: TestDatabase, columns: Columns): Adapter {
  const pool = mysqlWithEnums(mysql.createPool({ uri: url, charset: 'utf8mb4' }), columns);
  return {
    write: (row) => pool.query('INSERT INTO parcels SET ?', [row]),
    read: async (status) => (await pool.query('SELECT * FROM parcels WHERE status = ?', [status]))[0] as Row[],
    close: () => pool.end(),
  };
}

const NAMES = ['TypeORM', 'Prisma', 'the driver'] as const;

describeServers(['postgres', 'mysql', 'mariadb'], 'one table', (server) => {
  const adapters = new Map<(typeof NAMES)[number], Adapter>();
  const isPostgres = server.dialect === 'postgres';
  let database: TestDatabase;

  const full = {
    id: 1,
    status: OrderStatus.Paid,
    venue: Venue.Cafe,
    size: Size.Large,
    suit: Suit.Spades,
    priority: Priority.High,
    permissions: EnumSet.of(Permission, [Permission.Read, Permission.Share]),
    suits: EnumSet.of(Suit, [Suit.Hearts, Suit.Spades]),
    ...(isPostgres && { venues: EnumSet.all(Venue) }),
  };
  const empty = {
    id: 2,
    status: OrderStatus.Pending,
    venue: null,
    size: Size.Small,
    suit: Suit.Hearts,
    priority: Priority.None,
    permissions: EnumSet.none(Permission),
    suits: EnumSet.none(Suit),
    ...(isPostgres && { venues: EnumSet.none(Venue) }),
  };

  beforeAll(async () => {
    database = await server.createDatabase();
    await createTables(database);
    const prisma = await openPrisma(database);
    adapters.set('Prisma', prisma);
    adapters.set('TypeORM', await openTypeorm(database));
    adapters.set('the driver', (isPostgres ? openPg : openMysql)(database, prisma.columns));
  });

  afterAll(async () => {
    for (const adapter of adapters.values()) await adapter.close();
    await database?.drop();
  });

  beforeEach(() => database.query('DELETE FROM parcels'));

  describe.each(NAMES)('a row written through %s', (writer) => {
    beforeEach(async () => {
      for (const row of [full, empty]) await adapters.get(writer)!.write(row);
    });

    it.each(NAMES)('is read through %s as the same singletons and equal sets', async (reader) => {
      for (const written of [full, empty]) {
        const rows = await adapters.get(reader)!.read(written.status);
        expect(rows).toHaveLength(1);
        for (const [name, value] of Object.entries(written)) {
          const read = rows[0]![name];
          if (value instanceof EnumSet) expect(value.equals(read as never), name).toBe(true);
          else expect(read, name).toBe(value);
        }
      }
    });

    it('is stored as the values', async () => {
      const [row] = await database.query(
        'SELECT status, venue, size, suit, priority, permissions FROM parcels WHERE id = 1',
      );
      expect(row).toEqual({ status: 'paid', venue: 'café', size: '1', suit: 'S', priority: 5, permissions: 5 });
    });
  });

  describe.each(NAMES)('%s', (reader) => {
    beforeEach(() => adapters.get(reader)!.write(full));

    it('reads an alias as its case', async () => {
      await database.query(`UPDATE parcels SET suit = 'hearts', priority = 4`);
      const [row] = await adapters.get(reader)!.read(full.status);
      expect(row?.suit).toBe(Suit.Hearts);
      expect(row?.priority).toBe(Priority.High);
    });

    it('names the column of a value that no case has', async () => {
      await database.query(`UPDATE parcels SET suit = 'X'`);
      await expect(adapters.get(reader)!.read(full.status)).rejects.toMatchObject({
        name: 'EnumValueError',
        received: 'X',
        column: expect.stringMatching(/parcels\.suit$/),
      });
    });
  });
});
