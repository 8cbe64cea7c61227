import { BackedEnum } from 'enumkit';
import { EnumColumn, enumColumn, PrimaryEnumColumn } from 'enumkit/typeorm';
import {
  ChildEntity,
  Column,
  type DataSource,
  Entity,
  EntitySchema,
  In,
  JoinTable,
  ManyToMany,
  ManyToOne,
  Not,
  OneToMany,
  PrimaryColumn,
  TableInheritance,
} from 'typeorm';
import { beforeAll, beforeEach, expect, it } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { type AnyRow, idsOf, QUERY_SERVERS, table, useDatabase } from './data-sources.ts';

/** What the database accepts between the two phases of the rename. */
class Both extends BackedEnum('Unit', { Gram: 'g', Metre: 'metre', Old: 'm' }) {}
class Unit extends BackedEnum('Unit', { Gram: 'g', Metre: { value: 'metre', aliases: ['m'] } }) {}

function modelOf(units: typeof Unit) {
  @Entity('units')
  class Row {
    @PrimaryEnumColumn(units) code!: Unit;
    @Column('int', { default: 0 }) weight!: number;
    @OneToMany('items', 'unit') items!: AnyRow[];
    @OneToMany('items', 'loose') looseItems!: AnyRow[];
  }
  @Entity('items')
  class Item {
    @PrimaryColumn('int') id!: number;
    @ManyToOne(() => Row) unit!: AnyRow;
    @ManyToOne(() => Row, { createForeignKeyConstraints: false }) loose!: AnyRow;
    @ManyToMany(() => Row) @JoinTable({ name: 'accepted' }) accepted!: AnyRow[];
    @OneToMany('Ruler', 'item') rulers!: AnyRow[];
  }
  @Entity('tools')
  @TableInheritance({ column: { name: 'kind' } })
  class Tool {
    @PrimaryColumn('int') id!: number;
    @EnumColumn(units) kind!: Unit;
  }
  @ChildEntity(units.Metre)
  class Ruler extends Tool {
    @ManyToOne(() => Item) item!: AnyRow;
  }
  @ChildEntity(units.Gram)
  class Scale extends Tool {}
  const prices = new EntitySchema<AnyRow>({
    name: 'prices',
    columns: {
      shop: { type: 'int', primary: true },
      unit: enumColumn(units, { primary: true }),
      cents: { type: 'int' },
    },
  });
  const stock = table(
    'stock',
    { shelf: { type: 'varchar' }, unit: enumColumn(units, { storage: 'text' }), total: { type: 'int' } },
    { uniques: [{ columns: ['shelf', 'unit'] }] },
  );
  return { Row, Item, Tool, Ruler, Scale, prices, stock };
}

describeServers(QUERY_SERVERS, 'a key that is stored under an alias', (server) => {
  const db = useDatabase(server);
  const model = modelOf(Unit);
  const { Row, Item, Tool, Ruler, Scale, prices, stock } = model;
  const { Gram, Metre } = Unit;
  let source: DataSource;
  const stored = async (sql: string) => (await db.query(sql)).map((row) => Object.values(row).join());

  beforeAll(async () => {
    await (await db.sync(Object.values(modelOf(Both as never)))).destroy();
    source = await db.open(Object.values(model));
  });

  beforeEach(async () => {
    for (const name of ['tools', 'accepted', 'items', 'units', 'prices', 'stock'])
      await db.query(`DELETE FROM ${name}`);
    await db.query("INSERT INTO units VALUES ('g', 1), ('m', 2)");
    await db.query(`INSERT INTO items (id, "unitCode", "looseCode") VALUES (1, 'm', 'm'), (2, 'g', 'metre')`);
    await db.query("INSERT INTO accepted VALUES (1, 'm')");
    await db.query("INSERT INTO prices VALUES (1, 'm', 10), (2, 'metre', 20)");
    await db.query("INSERT INTO stock VALUES (1, 'top', 'm', 5)");
    await db.query(`INSERT INTO tools (id, kind, "itemId") VALUES (1, 'm', 1), (2, 'metre', 1), (3, 'g', NULL)`);
  });

  it('is found by save, preload and remove', async () => {
    const rows = source.getRepository(Row);
    await rows.save({ code: Metre, weight: 7 });
    expect(await stored('SELECT * FROM units ORDER BY weight')).toEqual(['g,1', 'm,7']);
    expect(await rows.preload({ code: Metre })).toMatchObject({ code: Metre, weight: 7 });
    await source.manager.remove(prices, await source.manager.findBy(prices, { shop: 1 }));
    expect(await stored('SELECT * FROM prices')).toEqual(['2,metre,20']);
  });

  it('keeps its spelling when a whole row is given to update, so its relations hold', async () => {
    expect((await source.manager.update(Row, { code: Metre }, { code: Metre, weight: 3 })).affected).toBe(1);
    expect(await stored('SELECT * FROM units ORDER BY weight')).toEqual(['g,1', 'm,3']);
  });

  it('is updated by upsert, also as a part of a key, inside a transaction', async () => {
    await source.transaction(async (manager) => {
      await manager.upsert(Row, { code: Metre, weight: 9 }, ['code']);
      const rows = [1, 2, 3].map((shop) => ({ shop, unit: Metre, cents: shop }));
      await manager.upsert(prices, rows, ['shop', 'unit']);
      await manager.upsert(stock, { id: 1, shelf: 'top', unit: Metre, total: 6 }, ['shelf', 'unit']);
    });
    expect(await stored('SELECT * FROM units ORDER BY weight')).toEqual(['g,1', 'm,9']);
    expect(await stored('SELECT * FROM prices ORDER BY shop')).toEqual(['1,m,1', '2,metre,2', '3,metre,3']);
    expect(await stored('SELECT * FROM stock')).toEqual(['1,top,m,6']);
  });

  it('stays unique across its spellings', async () => {
    await expect(source.manager.insert(Row, { code: Metre })).rejects.toThrow(/duplicate|unique/i);
    const insert = (shelf: string) => source.manager.insert(stock, { id: 2, shelf, unit: Metre, total: 0 });
    await expect(insert('top')).rejects.toThrow(/duplicate|unique/i);
    await insert('low');
    expect(await stored('SELECT unit FROM stock ORDER BY id')).toEqual(['m', 'metre']);
  });

  it('is pointed at by new relations and many-to-many rows', async () => {
    const unit = { code: Metre };
    await source.manager.save(Item, { id: 3, unit, accepted: [unit] });
    await source.manager.update(Item, 2, { unit } as AnyRow);
    await source.createQueryBuilder().relation(Item, 'accepted').of(2).add(unit);
    expect(await stored('SELECT "unitCode" FROM items')).toEqual(['m', 'm', 'm']);
    expect(await stored('SELECT * FROM accepted ORDER BY 1')).toEqual(['1,m', '2,m', '3,m']);

    await source.manager.save(Item, { id: 1, accepted: [{ code: Gram }] });
    await source.createQueryBuilder().relation(Item, 'accepted').of(2).remove(unit);
    expect(await stored('SELECT * FROM accepted ORDER BY 1')).toEqual(['1,g', '3,m']);
  });

  it('is matched by filters on its relations', async () => {
    const find = (where: object) => idsOf(source.manager.findBy(Item, where));
    expect(await find({ unit: { code: Metre } })).toEqual([1]);
    expect(await find({ unit: { code: Not(Metre) } })).toEqual([2]);
    expect(await find({ unit: In([Metre]) })).toEqual([1]);
    expect(await find({ accepted: { code: Metre } })).toEqual([1]);
    expect((await source.manager.update(Item, { unit: { code: Metre } }, { loose: null as never })).affected).toBe(1);
  });

  it.each(['join', 'query'] as const)('loads its relations by the %s strategy', async (relationLoadStrategy) => {
    const relations = { unit: true, accepted: true, loose: true };
    const items = await source.manager.find(Item, { relations, relationLoadStrategy, order: { id: 'ASC' } });
    expect(items).toMatchObject([
      { unit: { code: Metre }, accepted: [{ code: Metre }], loose: { weight: 2 } },
      { unit: { code: Gram }, accepted: [], loose: { weight: 2 } },
    ]);
    const options = { where: { code: Metre }, relations: { items: true, looseItems: true }, relationLoadStrategy };
    const row = await source.manager.findOneOrFail(Row, options);
    expect([await idsOf(row.items), await idsOf(row.looseItems)]).toEqual([[1], [1, 2]]);
  });

  it('gives the ids of the rows that point at it without a foreign key', async () => {
    const row = await source.manager.findOneOrFail(Row, { where: { code: Metre }, loadRelationIds: true });
    expect(row.looseItems.toSorted()).toEqual([1, 2]);
  });

  it('picks the child entity, as a discriminator', async () => {
    const tools = await source.manager.find(Tool, { order: { id: 'ASC' } });
    expect(tools.map((tool) => tool.constructor)).toEqual([Ruler, Ruler, Scale]);
    expect(await idsOf(source.manager.find(Ruler))).toEqual([1, 2]);
    expect(await source.manager.count(Scale)).toBe(1);
    const item = await source.manager.findOneOrFail(Item, { where: { id: 1 }, relations: { rulers: true } });
    expect(await idsOf(item.rulers)).toEqual([1, 2]);
    expect((await source.manager.delete(Ruler, { id: In([1, 3]) })).affected).toBe(1);
  });

  it('moves when a hand-written statement says so, and is refused in a hand-written upsert', async () => {
    const placeholder = server.dialect === 'postgres' ? '$1' : '?';
    const upsert = server.dialect.startsWith('m') ? 'ON DUPLICATE KEY UPDATE cents = 0' : 'ON CONFLICT DO NOTHING';
    const insert = () =>
      source.query(`INSERT INTO prices (shop, unit, cents) VALUES (1, ${placeholder}, 0) ${upsert}`, [Metre]);
    await expect(insert()).rejects.toThrow('Rows of prices.unit hold Unit.Metre under an alias ("m")');
    await source.query(`UPDATE prices SET unit = ${placeholder} WHERE shop = 1`, [Metre]);
    await insert();
    expect(await stored('SELECT unit FROM prices')).toEqual(['metre', 'metre']);
  });
});
