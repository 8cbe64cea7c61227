import { BackedEnum, type EnumLike, EnumValueError } from 'enumkit';
import { EnumColumn, enumColumn, PrimaryEnumColumn, typeormColumns } from 'enumkit/typeorm';
import {
  Column,
  type DataSource,
  Entity,
  EntitySchema,
  In,
  JoinColumn,
  JoinTable,
  ManyToMany,
  ManyToOne,
  OneToMany,
  PrimaryColumn,
  RelationId,
  type Repository,
} from 'typeorm';
import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { type AnyRow, idsOf, pendingSql, SERVERS, table, useDatabase } from './data-sources.ts';
import { Level, Other, Status } from './enums.ts';

class Currency extends BackedEnum('Currency', { Euro: 'EUR', Pound: 'GBP', Yen: 'JPY' }) {}

type Storage = 'native' | 'text' | 'integer';

function withDecorators(prefix: string, keys: EnumLike, storage: Storage) {
  @Entity(`${prefix}_units`)
  class Unit {
    @PrimaryEnumColumn(keys, { storage }) code!: object;
    @Column('int', { default: 0 }) weight!: number;
    @OneToMany(
      () => Item,
      (item) => item.unit,
    )
    items!: AnyRow[];
  }
  @Entity(`${prefix}_items`)
  class Item {
    @PrimaryColumn('int') id!: number;
    @ManyToOne(() => Unit, { nullable: true, onUpdate: 'CASCADE' }) unit!: AnyRow;
    @RelationId('unit') unitId!: object;
    @EnumColumn(keys, { storage, nullable: true }) spareCode!: object;
    @ManyToOne(() => Unit) @JoinColumn({ name: 'spareCode' }) spare!: AnyRow;
    @ManyToMany(() => Unit) @JoinTable({ name: `${prefix}_accepted` }) accepted!: AnyRow[];
  }
  return [Unit, Item] as const;
}

function withSchemas(prefix: string, keys: EnumLike, storage: Storage) {
  const [units, items] = [`${prefix}_units`, `${prefix}_items`];
  const unit = new EntitySchema<AnyRow>({
    name: units,
    columns: { code: enumColumn(keys, { storage, primary: true }), weight: { type: 'int', default: 0 } },
    relations: { items: { type: 'one-to-many', target: items, inverseSide: 'unit' } },
  });
  const relations = {
    unit: { type: 'many-to-one', target: units, onUpdate: 'CASCADE' },
    spare: { type: 'many-to-one', target: units, joinColumn: { name: 'spareCode' } },
    accepted: { type: 'many-to-many', target: units, joinTable: { name: `${prefix}_accepted` } },
  };
  const columns = { spareCode: enumColumn(keys, { storage, nullable: true }) };
  return [unit, table(items, columns, { relations, relationIds: { unitId: { relationName: 'unit' } } })] as const;
}

const MODELS = (
  [
    ['a database enum', Currency, 'native'],
    ['text', Currency, 'text'],
    ['an integer', Level, 'integer'],
    ['an integer in a database enum', Level, 'native'],
  ] as const
).flatMap(([title, keys, storage], index) => [
  { title: `${title}, with decorators`, keys, entities: withDecorators(`d${index}`, keys, storage) },
  { title: `${title}, with an EntitySchema`, keys, entities: withSchemas(`s${index}`, keys, storage) },
]);

@Entity('prices')
class Price {
  @PrimaryEnumColumn(Currency) currency!: Currency;
  @PrimaryEnumColumn(Level) level!: Level;
  @EnumColumn(Status, { default: Status.Pending }) status!: Status;
}

@Entity('mints')
class Mint {
  @PrimaryColumn('int') id!: number;
  @EnumColumn(Currency, { unique: true }) currency!: Currency;
}

@Entity('quotes')
class Quote {
  @PrimaryColumn('int') id!: number;
  @ManyToOne(() => Price) price!: Price;
  @ManyToOne(() => Mint) @JoinColumn({ referencedColumnName: 'currency' }) mint!: Mint;
}

const countries = new EntitySchema<AnyRow>({
  name: 'countries',
  columns: { currency: enumColumn(Currency, { primary: true }), name: { type: 'varchar' } },
});
const shops = table(
  'shops',
  {},
  { relations: { country: { type: 'many-to-one', target: 'countries', cascade: true } } },
);

describeServers(SERVERS, 'an enum key', (server) => {
  const db = useDatabase(server);
  let source: DataSource;
  beforeAll(async () => {
    source = await db.sync([...MODELS.flatMap(({ entities }) => [...entities]), Price, Mint, Quote, countries, shops]);
  });

  describe.each(MODELS)('as $title', ({ keys, entities }) => {
    // For `Level`, the third is 0.
    const [a, b, c] = keys.cases() as readonly object[];
    let units: Repository<AnyRow>;
    let items: Repository<AnyRow>;
    const relations = { unit: true, spare: true, accepted: true };
    const load = (id: number, more = {}) => items.findOneOrFail({ where: { id }, relations, ...more });
    const codesOf = (rows: AnyRow[]) => new Set(rows.map((row) => row.code));

    beforeEach(async () => {
      units = source.getRepository(entities[0]);
      items = source.getRepository(entities[1]);
      for (const { metadata } of [items, units]) await db.query(`DELETE FROM ${metadata.tableName}`);
      await units.save([{ code: a }, { code: b }, { code: c }]);
      await items.save({ id: 1, unit: { code: b }, spareCode: a, accepted: [{ code: b }, { code: c }] });
    });

    it('finds, saves, preloads, pages and removes its rows', async () => {
      await units.save({ code: c, weight: 5 });
      const unit = await units.preload({ code: c });
      expect(unit).toEqual({ code: c, weight: 5 });
      expect(unit?.code).toBe(c);
      expect(codesOf(await units.createQueryBuilder().whereInIds([a, c]).getMany())).toEqual(new Set([a, c]));
      const page = await units.find({ relations: { items: true }, order: { weight: 'DESC' }, take: 1 });
      expect(codesOf(page)).toEqual(new Set([c]));
      await items.delete(1);
      await units.remove(unit!);
      await units.delete({ code: b });
      expect(codesOf(await units.find())).toEqual(new Set([a]));
      await expect(async () => units.delete(a as never)).rejects.toThrow('"enumName" was not found');
    });

    it.each(['join', 'query'])('loads its relations by %s', async (relationLoadStrategy) => {
      await items.save({ id: 2, unit: { code: c } });
      const item = await load(1, { relationLoadStrategy });
      expect(item.unit.code).toBe(b);
      expect(item.unitId).toBe(b);
      expect(item.spare.code).toBe(a);
      expect(item.spareCode).toBe(a);
      expect(codesOf(item.accepted)).toEqual(new Set([b, c]));
      expect((await load(2, { relationLoadStrategy })).unit.code).toBe(c);
      const unit = await units.findOne({
        where: { code: c },
        relations: { items: true },
        relationLoadStrategy,
      } as never);
      expect(await idsOf(unit?.items)).toEqual([2]);
    });

    it('writes a changed relation, and nothing for an unchanged one', async () => {
      const item = await load(1);
      expect(await db.writesOf(() => items.save(item))).toEqual([]);
      await items.save({ id: 1, unit: { code: c }, spare: { code: b }, accepted: [{ code: a }, { code: b }] });
      const saved = await load(1);
      expect([saved.unit.code, saved.spareCode]).toEqual([c, b]);
      expect(codesOf(saved.accepted)).toEqual(new Set([a, b]));
      await items.update(1, { unit: { code: a }, spareCode: c });
      expect(await load(1)).toMatchObject({ unit: { code: a }, spare: { code: c } });
      await items.save({ id: 1, unit: null });
      expect((await load(1)).unit).toBeNull();
    });

    it('writes a relation from its inverse side, and through the relation builder', async () => {
      await units.save({ code: a, items: [{ id: 1 }] });
      expect((await load(1)).unit.code).toBe(a);
      const relation = (name: string) => items.createQueryBuilder().relation(name).of(1);
      await relation('unit').set(c);
      await relation('accepted').addAndRemove([a], [{ code: c }]);
      const item = await load(1);
      expect(item.unit.code).toBe(c);
      expect(codesOf(item.accepted)).toEqual(new Set([a, b]));
      expect(codesOf(await relation('accepted').loadMany())).toEqual(new Set([a, b]));
    });

    it('takes the bare case for a related row, as loadRelationIds gives it', async () => {
      const item = await items.findOneOrFail({
        where: { id: 1 },
        loadRelationIds: { relations: ['unit', 'accepted'] },
      });
      expect(item.unit).toBe(b);
      expect(await db.writesOf(() => items.save(item))).toEqual([]);
      await items.save([
        { id: 1, unit: c, accepted: [a] },
        { id: 2, unit: a },
      ]);
      expect(await load(1)).toMatchObject({ unit: { code: c }, accepted: [{ code: a }] });
      expect((await load(2)).unit.code).toBe(a);
      await items.update(1, { unit: b });
      await items.insert({ id: 3, unit: b });
      expect(await idsOf(items.findBy({ unit: { code: b } }))).toEqual([1, 3]);
      await expect(items.save({ id: 1, unit: Other.Paid })).rejects.toThrow(EnumValueError);
    });

    it('is searched through a relation', async () => {
      expect(await idsOf(items.findBy({ unit: { code: b } }))).toEqual([1]);
      expect(await idsOf(items.findBy({ accepted: { code: In([a]) } }))).toEqual([]);
      expect(await idsOf(items.findBy({ unit: In([b]) }))).toEqual([1]);
      expect(
        await items
          .createQueryBuilder()
          .where({ unit: { code: b } })
          .getCount(),
      ).toBe(1);
    });

    it('refuses another enum’s case in a relation', async () => {
      const foreign = { code: Other.Paid };
      await expect(items.save({ id: 1, unit: foreign })).rejects.toThrow(EnumValueError);
      await expect(items.update(1, { unit: foreign })).rejects.toThrow(EnumValueError);
      await expect(items.insert({ id: 2, unit: foreign })).rejects.toThrow(EnumValueError);
      await expect(items.save({ id: 1, accepted: [foreign] })).rejects.toThrow(EnumValueError);
      expect(await load(1)).toMatchObject({ unit: { code: b }, accepted: { length: 2 } });
    });
  });

  it('can be composite, and the target of a relation', async () => {
    const [first, second] = await source.manager.save(Price, [
      { currency: Currency.Euro, level: Level.None },
      { currency: Currency.Yen, level: Level.High },
    ]);
    expect(first?.status).toBe(Status.Pending);
    await source.manager.save(Quote, { id: 1, price: first });
    await source.manager.save(Quote, { id: 1, price: second });
    await source.manager.save(Price, { ...second, status: Status.Paid });
    const [quote] = await source.manager.find(Quote, { relations: { price: true } });
    expect(quote?.price).toEqual({ currency: Currency.Yen, level: Level.High, status: Status.Paid });
  });

  it('can be a unique column that is not the primary key', async () => {
    const [euro, yen] = await source.manager.save(Mint, [
      { id: 1, currency: Currency.Euro },
      { id: 2, currency: Currency.Yen },
    ]);
    await source.manager.save(Quote, { id: 2, mint: euro });
    await source.manager.save(Quote, { id: 2, mint: yen });
    for (const relationLoadStrategy of ['join', 'query'] as const) {
      const [quote] = await source.manager.find(Quote, {
        where: { id: 2 },
        relations: { mint: true },
        relationLoadStrategy,
      });
      expect(quote?.mint.currency).toBe(Currency.Yen);
    }
  });

  it('never writes the name of a case into the row that it stands for', async () => {
    const { manager } = source;
    const country = { currency: Currency.Yen, name: 'Japan' };
    await manager.insert(countries, country);
    await manager.save(shops, { id: 1, country: Currency.Yen });
    await manager.save(shops, manager.create(shops, { id: 2, country: Currency.Yen }));
    const found = await manager.find(shops, { relations: { country: true } });
    expect(found.map((shop) => shop.country)).toEqual([country, country]);
  });

  it('finds the row that is stored under an alias, so save adds no other', async () => {
    await db.query('CREATE TABLE stages (status varchar(20) PRIMARY KEY)');
    await db.query("INSERT INTO stages VALUES ('sent')");
    const columns = { status: enumColumn(Status, { storage: 'text', primary: true }) };
    const stages = (await db.open([new EntitySchema<AnyRow>({ name: 'stages', columns })])).getRepository('stages');
    await stages.save(await stages.find());
    expect(await db.query('SELECT status FROM stages ORDER BY 1')).toEqual([{ status: 'sent' }]);
  });

  it('brings into the column map those columns of its relations that have labels of their own', async () => {
    const keys = Object.keys(await typeormColumns(source));
    const related = ['d0_accepted.d0UnitsCode', 'd0_items.spareCode', 'd0_items.unitCode'];
    expect(keys.filter((key) => /^d[01]_/.test(key)).sort()).toEqual([
      ...(server.dialect === 'sqlite' ? [] : related),
      'd0_units.code',
      'd1_units.code',
    ]);
  });

  it('leaves nothing for a second synchronize or a generated migration', async () => {
    expect(await pendingSql(source)).toEqual([]);
  });
});
