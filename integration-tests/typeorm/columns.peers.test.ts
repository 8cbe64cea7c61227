import { byName, EnumValueError, encode, only } from 'enumkit';
import { EnumColumn, enumColumn } from 'enumkit/typeorm';
import {
  And,
  Any,
  Between,
  ChildEntity,
  Column,
  type DataSource,
  Entity,
  Equal,
  In,
  IsNull,
  Like,
  MoreThan,
  Not,
  Or,
  PrimaryColumn,
  Raw,
  type Repository,
  TableInheritance,
  ViewColumn,
  ViewEntity,
} from 'typeorm';
import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { type AnyRow, idsOf, pendingSql, SERVERS, table, useDatabase } from './data-sources.ts';
import { Code, Direction, Level, Other, Rotated, Status } from './enums.ts';

const Open = only(Status, 'Pending', 'Paid');

@Entity('decorated')
class Order {
  @PrimaryColumn('int') id!: number;
  @EnumColumn(Status, { default: Status.Pending }) status!: Status;
  @EnumColumn(Status, { storage: 'text', nullable: true, name: 'review_status' }) review!: Status | null;
  @EnumColumn(Level, { default: Level.None }) level!: Level;
  @EnumColumn(Level, { storage: 'native', default: Level.Low }) rank!: Level;
  @EnumColumn(Level, { storage: 'text', default: Level.Debt }) grade!: Level;
  @EnumColumn(Code, { default: Code.Empty }) code!: Code;
  @EnumColumn(Rotated, { default: Status.Pending }) legacy!: Status;
  @EnumColumn(byName(Direction), { nullable: true }) direction!: Direction | null;
  @EnumColumn(Open, { nullable: true }) open!: Status | null;
}

const orderSchema = table('schematic', {
  status: enumColumn(Status, { default: Status.Pending }),
  review: enumColumn(Status, { storage: 'text', nullable: true, name: 'review_status' }),
  level: enumColumn(Level, { default: Level.None }),
  rank: enumColumn(Level, { storage: 'native', default: Level.Low }),
  grade: enumColumn(Level, { storage: 'text', default: Level.Debt }),
  code: enumColumn(Code, { default: Code.Empty }),
  legacy: enumColumn(Rotated, { default: Status.Pending }),
  direction: enumColumn(byName(Direction), { nullable: true }),
  open: enumColumn(Open, { nullable: true }),
});

const DEFAULTS = {
  status: Status.Pending,
  level: Level.None,
  rank: Level.Low,
  grade: Level.Debt,
  code: Code.Empty,
  legacy: Status.Pending,
};

class Shipment {
  @EnumColumn(Status, { default: Status.Pending }) status!: Status;
}

@Entity('parcels')
class Parcel {
  @PrimaryColumn('int') id!: number;
  @Column(() => Shipment) outward!: Shipment;
  @Column(() => Shipment) homeward!: Shipment;
}

@Entity('events')
@TableInheritance({ column: { name: 'status', type: 'varchar' } })
abstract class OrderEvent {
  @PrimaryColumn('int') id!: number;
  @EnumColumn(Status) status!: Status;
}

@ChildEntity(Status.Paid)
class Payment extends OrderEvent {
  @EnumColumn(Level, { nullable: true }) level!: Level;
}

@ChildEntity('shipped')
class Dispatch extends OrderEvent {}

@ViewEntity('statuses', { expression: 'SELECT id, status FROM decorated' })
class StatusView {
  @ViewColumn() id!: number;
  @EnumColumn(Status) status!: Status;
}

function expectCases(row: AnyRow | null | undefined, expected: AnyRow): void {
  for (const [property, value] of Object.entries(expected)) expect(row?.[property], property).toBe(value);
}

describeServers(SERVERS, 'enum columns', (server) => {
  const db = useDatabase(server);
  let source: DataSource;
  beforeAll(async () => {
    const entities = [Order, orderSchema, Parcel, OrderEvent, Payment, Dispatch, StatusView];
    source = await db.sync(entities, { cache: !db.isEmbedded() });
  });

  describe.each([
    ['with decorators', Order, 'decorated'],
    ['with an EntitySchema', orderSchema, 'schematic'],
  ] as const)('%s', (_style, entity, name) => {
    let orders: Repository<AnyRow>;
    const load = (id: number) => orders.findOneByOrFail({ id });
    const find = (where: AnyRow) => idsOf(orders.findBy(where));

    beforeEach(async () => {
      orders = source.getRepository(entity);
      await db.query(`DELETE FROM ${name}`);
      await orders.insert([
        { id: 1 },
        { id: 2, status: Status.Paid, review: Status.Paid, level: Level.Low, rank: Level.High, legacy: Status.Paid },
        { id: 3, status: Status.Shipped, level: Level.High, rank: Level.None, legacy: Status.Shipped },
      ]);
    });

    it('gives back the very case that was saved, in every storage and view', async () => {
      for (const [index, level] of Level.cases().entries()) {
        const status = Status.cases()[index % 3];
        const row = { id: 10 + index, status, review: status, legacy: status, level, rank: level, grade: level };
        const rest = { code: Code.cases()[index % 3], direction: Direction.cases()[index % 2], open: Status.Paid };
        await orders.save(orders.create({ ...row, ...rest }));
        expectCases(await load(row.id), { ...row, ...rest });
      }
    });

    it('stores the scalar of the enum or view', async () => {
      await orders.update(2, { direction: Direction.Down });
      const [row] = await db.query(`SELECT status, level, "rank", legacy, direction FROM ${name} WHERE id = 2`);
      expect(row).toEqual({ status: 'paid', level: 1, rank: '2', legacy: 'shipped', direction: 'Down' });
    });

    it.each([
      ['status', "'lost'"],
      ['review_status', "'PAID'"],
      ['review_status', "'paid '"],
      ['level', '7'],
    ])('has the server itself refuse %s = %s', async (column, value) => {
      await expect(db.query(`UPDATE ${name} SET ${column} = ${value}`)).rejects.toThrow(/enum|check|constraint|trunc/i);
    });

    it('puts the defaults on the entity as cases, after save and after insert', async () => {
      expectCases(await orders.save(orders.create({ id: 4 })), DEFAULTS);
      const inserted = orders.create({ id: 5, status: Status.Paid });
      const { generatedMaps } = await orders.insert(inserted);
      expectCases(inserted, { ...DEFAULTS, status: Status.Paid });
      expect(generatedMaps[0]?.level).toBe(Level.None);
      expectCases(await load(1), { ...DEFAULTS, review: null });
    });

    it('sends no UPDATE for a row that is saved untouched', async () => {
      const order = await load(2);
      expect(await db.writesOf(() => orders.save(order))).toEqual([]);
    });

    it('writes a change to a case, to NULL and from NULL, and skips undefined', async () => {
      await orders.save({
        ...(await load(2)),
        status: Status.Shipped,
        review: null,
        open: Status.Paid,
        level: undefined,
      });
      expectCases(await load(2), { status: Status.Shipped, review: null, open: Status.Paid, level: Level.Low });
    });

    it('takes cases in update, upsert, preload and merge', async () => {
      await orders.update({ status: Status.Paid }, { rank: Level.Debt, legacy: Status.Pending });
      expectCases(await load(2), { rank: Level.Debt, legacy: Status.Pending });
      await orders.upsert([{ id: 1, status: Status.Shipped }], ['id']);
      await orders.upsert([{ id: 6, status: Status.Paid }], ['id']);
      expect(await find({ status: Not(Status.Pending) })).toEqual([1, 2, 3, 6]);
      expectCases(await orders.preload({ id: 3, level: Level.Debt }), { level: Level.Debt, status: Status.Shipped });
      expect(orders.merge(await load(3), { status: Status.Paid }).status).toBe(Status.Paid);
    });

    it('takes an exact scalar in place of its case, and SQL from a function', async () => {
      await orders.update(1, { status: 'paid', level: () => 'level + 1' });
      await orders.save({ id: 1, review: () => "'shipped'" });
      expectCases(await load(1), { status: Status.Paid, level: Level.Low, review: Status.Shipped });
    });

    it('refuses bad input with a short error that names the column, and writes nothing', async () => {
      const before = await db.query(`SELECT * FROM ${name} ORDER BY id`);
      const bad = ['PAID', 'sent', 1, true, Other.Paid, { value: 'paid' }, [Status.Paid], '__proto__', 'x'.repeat(1e7)];
      for (const status of bad) {
        for (const write of [
          () => orders.save([{ id: 7 }, { id: 8, status }]),
          () => orders.save({ id: 1, status }),
          () => orders.insert([{ id: 7 }, { id: 8, status }]),
          () => orders.update(1, { status }),
          () => orders.upsert({ id: 1, status }, ['id']),
        ]) {
          const error = await write().catch((thrown) => thrown);
          expect(error).toBeInstanceOf(EnumValueError);
          expect(error.column).toBe(`${name}.status`);
          expect(error.message.length).toBeLessThan(500);
        }
      }
      await expect(orders.update(1, { open: Status.Shipped })).rejects.toThrow(EnumValueError);
      await expect(orders.update(1, { level: '1' })).rejects.toThrow(EnumValueError);
      expect(await db.query(`SELECT * FROM ${name} ORDER BY id`)).toEqual(before);
    });

    const conditions: [string, () => AnyRow, number[]][] = [
      ['a case', () => ({ status: Status.Paid }), [2]],
      ['a case of a view', () => ({ legacy: Status.Paid }), [2]],
      ['an integer in a database enum', () => ({ rank: Level.High }), [2]],
      ['an integer in a text column', () => ({ grade: Level.Debt }), [1, 2, 3]],
      ['the case for 0', () => ({ level: Level.None }), [1]],
      ['Equal', () => ({ legacy: Equal(Status.Shipped) }), [3]],
      ['In', () => ({ legacy: In([Status.Pending, Status.Shipped]) }), [1, 3]],
      ['Not and In', () => ({ rank: Not(In([Level.High, Level.Low])) }), [3]],
      ['Or', () => ({ legacy: Or(Equal(Status.Paid), In([Status.Pending])) }), [1, 2]],
      ['And', () => ({ legacy: And(Not(Status.Paid), Not(Status.Pending)) }), [3]],
      ['IsNull', () => ({ review: Not(IsNull()) }), [2]],
      ['MoreThan', () => ({ level: MoreThan(Level.Low) }), [3]],
      ['Between', () => ({ level: Between(Level.None, Level.Low) }), [1, 2]],
      ['Raw', () => ({ review: Raw((column) => `${column} LIKE :start`, { start: 'p%' }) }), [2]],
    ];
    if (server.dialect === 'postgres') conditions.push(['Any', () => ({ legacy: Any([Status.Paid]) }), [2]]);

    it.each(conditions)(
      'finds, counts, updates and deletes by %s, with one where object',
      async (_title, make, ids) => {
        const where = make();
        expect(await find(where)).toEqual(ids);
        expect(await orders.countBy(where)).toBe(ids.length);
        expect(await idsOf(orders.createQueryBuilder().where(where).getMany())).toEqual(ids);
        await orders.update(where, { direction: Direction.Up });
        expect(await find({ direction: Direction.Up })).toEqual(ids);
        await orders.delete(where);
        expect(await find({})).toEqual([1, 2, 3].filter((id) => !ids.includes(id)));
      },
    );

    it('lets columns with different views and storages share one operator', async () => {
      const paid = In([Status.Paid]);
      expect(await find({ legacy: paid })).toEqual([2]);
      expect(await find({ status: paid, legacy: paid })).toEqual([2]);
      const low = In([Level.Low]);
      expect(await find({ rank: low })).toEqual([1]);
      expect(await find({ level: low })).toEqual([2]);
    });

    it('refuses a bad value in a condition, where it would otherwise match nothing', async () => {
      for (const status of ['junk', In([Other.Paid]), Not(In(['junk'])), true, Like('p%'), Raw("'paid'")]) {
        await expect(find({ status })).rejects.toThrow(EnumValueError);
        await expect(async () => orders.delete({ status })).rejects.toThrow(EnumValueError);
      }
    });

    it('binds a case as a QueryBuilder parameter, whatever the storage', async () => {
      const where = (sql: string, value: unknown) =>
        idsOf(orders.createQueryBuilder('o').where(sql, { value }).getMany());
      expect(await where('o.status = :value', Status.Paid)).toEqual([2]);
      expect(await where('o.level IN (:...value)', [Level.None, Level.High])).toEqual([1, 3]);
      expect(await where('o.rank = :value', Level.High)).toEqual([2]);
      expect(await where('o.grade = :value', Level.Debt)).toEqual([1, 2, 3]);
      expect(await where('o.legacy = :value', encode(Rotated, Status.Paid))).toEqual([2]);
      await expect(where('o.direction = :value', Direction.Up)).rejects.toThrow('byName(Direction)');
    });

    it('binds a case in query(), and leaves raw results as scalars', async () => {
      const sql = `SELECT status FROM ${name} WHERE level = ${server.dialect === 'postgres' ? '$1' : '?'}`;
      expect(await source.query(sql, [Level.Low])).toEqual([{ status: 'paid' }]);
      const builder = orders.createQueryBuilder('o').select('o.status', 'status').where({ legacy: Status.Paid });
      expect(await builder.getRawMany()).toEqual([{ status: 'paid' }]);
      expect(builder.getQueryAndParameters()[1]).toEqual(['shipped']);
    });

    it('gives cases from the query cache, apart for each case asked for', async ({ skip }) => {
      skip(db.isEmbedded(), 'the query cache needs a second connection');
      const cached = (status: Status) => orders.find({ where: { status }, cache: 60_000 });
      await cached(Status.Paid);
      await db.query(`DELETE FROM ${name}`);
      expectCases((await cached(Status.Paid))[0], { id: 2, status: Status.Paid, rank: Level.High });
      expect(await cached(Status.Pending)).toEqual([]);
    });
  });

  it('work in embeddeds', async () => {
    const parcels = source.getRepository(Parcel);
    const parcel = parcels.create({ id: 1, outward: { status: Status.Shipped }, homeward: {} });
    await parcels.insert(parcel);
    expect(parcel.homeward.status).toBe(Status.Pending);
    await parcels.update(1, { homeward: { status: Status.Paid } });
    const found = await parcels.findOneByOrFail({ outward: { status: In([Status.Shipped]) } });
    expect(found.homeward.status).toBe(Status.Paid);
  });

  it('work in single-table inheritance, as the discriminator too', async () => {
    await source.manager.save([
      source.manager.create(Payment, { id: 1, level: Level.High }),
      source.manager.create(Dispatch, { id: 2 }),
    ]);
    const [payment, dispatch] = await source.manager.find(OrderEvent, { order: { id: 'ASC' } });
    expect(payment).toBeInstanceOf(Payment);
    expect(dispatch).toBeInstanceOf(Dispatch);
    expectCases(payment, { status: Status.Paid, level: Level.High });
    expect(await idsOf(source.manager.find(Payment))).toEqual([1]);
    await expect(db.query('UPDATE events SET level = 7')).rejects.toThrow(/check|constraint/i);
  });

  it('work in a view entity', async () => {
    await source.manager.insert(Order, { id: 99, status: Status.Shipped });
    const row = await source.manager.findOneBy(StatusView, { id: 99, status: Status.Shipped });
    expect(row?.status).toBe(Status.Shipped);
  });

  it('leave nothing for a second synchronize or a generated migration', async () => {
    expect(await pendingSql(source)).toEqual([]);
  });

  describe('over stored values that are not current', () => {
    const seen: unknown[] = [];
    const reading = (options: object) => table('old', { status: enumColumn(Status, options), note: { type: 'int' } });
    const strict = reading({ storage: 'text' });
    const lenient = reading({ storage: 'text', onUnknown: Status.Pending });
    const watching = reading({ storage: 'text', onUnknown: (...args: unknown[]) => seen.push(args) && Status.Paid });
    const open = async (entity: typeof strict) => (await db.open([entity])).getRepository(entity);
    const stored = async (id: number) => (await db.query(`SELECT status FROM "old" WHERE id = ${id}`))[0]?.status;

    beforeEach(async () => {
      await db.query('DROP TABLE IF EXISTS "old"');
      await db.query('CREATE TABLE "old" (id int PRIMARY KEY, status varchar(20), note int)');
      await db.query(`INSERT INTO "old" VALUES (1, 'sent', 0), (2, 'lost', 0), (3, 'shipped', 0)`);
    });

    it('read an alias as its case, and find it by that case', async () => {
      const rows = await open(strict);
      expect((await rows.findOneByOrFail({ id: 1 })).status).toBe(Status.Shipped);
      expect(await idsOf(rows.findBy({ status: Status.Shipped }))).toEqual([1, 3]);
      const status = Raw((column) => `${column} IN (:...all)`, { all: [Status.Shipped, 'sent'] });
      expect(await idsOf(rows.findBy({ status }))).toEqual([1, 3]);
    });

    it('throw on an unknown value, naming the column, and let update repair it', async () => {
      const rows = await open(strict);
      await expect(rows.find()).rejects.toThrow('"lost" is not a valid backing value for enum Status (in old.status)');
      await expect(rows.save({ id: 2, status: Status.Paid })).rejects.toThrow(EnumValueError);
      await rows.update(2, { status: Status.Paid });
      expect(await stored(2)).toBe('paid');
    });

    it('read it as the fallback, which save does not write back and update does', async () => {
      const rows = await open(lenient);
      const row = await rows.findOneByOrFail({ id: 2 });
      expect(row.status).toBe(Status.Pending);
      await rows.save({ ...row, note: 1 });
      expect(await stored(2)).toBe('lost');
      await rows.update(2, row);
      expect(await stored(2)).toBe('pending');
    });

    it('hand it to an onUnknown function, with the column', async () => {
      expect((await (await open(watching)).findOneByOrFail({ id: 2 })).status).toBe(Status.Paid);
      expect(seen).toEqual([['lost', 'old.status']]);
    });

    if (server.dialect === 'mysql' || server.dialect === 'mariadb') {
      it('treat the empty value at position 0 of an ENUM as unknown', async () => {
        await db.query(`DELETE FROM "old"; ALTER TABLE "old" MODIFY status ENUM('pending', 'paid', 'shipped')`);
        await db.query(`INSERT IGNORE INTO "old" VALUES (1, 'lost', 0)`);
        await expect((await open(reading({}))).find()).rejects.toThrow('(in old.status)');
        const [row] = await (await open(reading({ onUnknown: Status.Paid }))).find();
        expect(row?.status).toBe(Status.Paid);
      });
    }
  });
});
