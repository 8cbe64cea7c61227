import { type AnyCase, BackedEnum, type EnumLike, EnumSet, EnumValueError, mapped } from 'enumkit';
import { EnumColumn, EnumSetColumn, type EnumSetColumnOptions, enumSetColumn, HasAll, HasAny } from 'enumkit/typeorm';
import {
  And,
  ArrayContains,
  ArrayOverlap,
  type DataSource,
  Entity,
  Equal,
  In,
  IsNull,
  Not,
  Or,
  PrimaryColumn,
  type Repository,
} from 'typeorm';
import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { type AnyRow, idsOf, pendingSql, SERVERS, table, useDatabase } from './data-sources.ts';
import { Flag, Level, Other, Role, Status } from './enums.ts';

const RoleBits = mapped(Role, { Admin: 4, OnHold: 1, Reader: 2 ** 40 });
const MYSQL = ['mysql', 'mariadb'];
const ALL = ['postgres', ...MYSQL, 'sqlite'];

const STORAGES: [string, EnumLike, EnumLike, EnumSetColumnOptions, readonly string[]][] = [
  ['JSON', Role, Role, { storage: 'json' }, ALL],
  ['JSON of integers', Level, Level, { storage: 'json' }, ALL],
  ['json rather than jsonb', Role, Role, { storage: 'json', type: 'json' }, ['postgres']],
  ['JSON in a text column', Flag, Flag, { storage: 'json', type: 'text' }, ['mariadb', 'sqlite']],
  ['a bitmask', Flag, Flag, { storage: 'bitmask' }, ALL],
  ['a bitmask of a view', Role, RoleBits, { storage: 'bitmask' }, ALL],
  ['an enum array', Role, Role, { storage: 'array' }, ['postgres']],
  ['a text array', Role, Role, { storage: 'array', type: 'text' }, ['postgres']],
  ['an integer array', Flag, Flag, { storage: 'array' }, ['postgres']],
  ['a SET', Role, Role, { storage: 'set' }, MYSQL],
  ['a SET of integers', Level, Level, { storage: 'set' }, MYSQL],
];

/** The column is called `value`, as one of those of SQLite's `json_each` is. */
function declareBothWays(name: string, view: EnumLike, options: EnumSetColumnOptions) {
  const preset = { ...options, default: view.cases().slice(0, 2) };
  const empty = { ...options, default: EnumSet.none(view) };
  @Entity(`${name}_decorated`)
  class Holder {
    @PrimaryColumn('int') id!: number;
    @EnumSetColumn(view, { ...options, nullable: true }) value!: EnumSet | null;
    @EnumSetColumn(view, preset) preset!: EnumSet;
    @EnumSetColumn(view, empty) empty!: EnumSet;
  }
  const schema = table(`${name}_schematic`, {
    value: enumSetColumn(view, { ...options, nullable: true }),
    preset: enumSetColumn(view, preset),
    empty: enumSetColumn(view, empty),
  });
  return { decorators: Holder, 'an EntitySchema': schema };
}

@Entity('lists')
class Lists {
  @PrimaryColumn('int') id!: number;
  @EnumColumn(Role, { array: true, default: [Role.OnHold, Role.Admin] }) roles!: (Role | null)[];
  @EnumColumn(Status, { array: true, storage: 'text', nullable: true }) history!: Status[] | null;
  @EnumColumn(Level, { array: true, default: [] }) levels!: Level[];
  @EnumColumn(Status, { nullable: true }) single!: Status | null;
}

describeServers(SERVERS, 'a set', (server) => {
  const db = useDatabase(server);
  const storages = STORAGES.filter((each) => each[4].includes(server.dialect)).flatMap(
    ([title, owner, view, options], index) =>
      Object.entries(declareBothWays(`sets${index}`, view, options)).map(([style, entity]) => {
        return { title: `${title}, with ${style}`, owner, entity, storage: options.storage };
      }),
  );
  let source: DataSource;
  beforeAll(async () => {
    source = await db.sync([
      ...storages.map(({ entity }) => entity),
      ...(server.dialect === 'postgres' ? [Lists] : []),
    ]);
  });

  describe.each(storages)('in $title', ({ owner, entity, storage }) => {
    const [a, b, c] = owner.cases() as [AnyCase, AnyCase, AnyCase];
    const setOf = (...cases: AnyCase[]) => EnumSet.of(owner, cases);
    const values = [null, setOf(), setOf(a), setOf(b, c), EnumSet.all(owner)];
    let rows: Repository<AnyRow>;
    const find = (value: unknown) => idsOf(rows.findBy({ value }));

    beforeEach(async () => {
      rows = source.getRepository(entity);
      await db.query(`DELETE FROM ${rows.metadata.tableName}`);
      await rows.insert(values.map((value, id) => ({ id, value })));
    });

    it('comes back equal, as do NULL and the empty set, and is not updated when saved untouched', async () => {
      const loaded = await rows.find({ order: { id: 'ASC' } });
      expect(loaded.map((row) => row.value)).toStrictEqual(values);
      expect(await db.writesOf(() => rows.save(loaded))).toEqual([]);
    });

    it('is on the entity after its default was used', async () => {
      const inserted = { id: 8 };
      await rows.insert(inserted);
      for (const row of [inserted, await rows.save({ id: 9 }), await rows.findOneBy({ id: 9 })]) {
        expect(row).toMatchObject({ preset: setOf(a, b), empty: setOf() });
      }
    });

    it('can be changed by save, update and upsert', async () => {
      await rows.save([
        { id: 0, value: setOf(c) },
        { id: 1, value: null },
        { id: 2, value: setOf() },
      ]);
      await rows.update(3, { value: [c, a, c] });
      await rows.upsert({ id: 4, value: setOf(b) }, ['id']);
      const loaded = await rows.find({ order: { id: 'ASC' } });
      expect(loaded.map((row) => row.value)).toStrictEqual([setOf(c), null, setOf(), setOf(a, c), setOf(b)]);
    });

    it('is found by HasAll and HasAny, alone and combined', async () => {
      expect(await find(HasAll([b, c]))).toEqual([3, 4]);
      expect(await find(HasAll(setOf(a, b)))).toEqual([4]);
      expect(await find(HasAll(owner.cases()))).toEqual([4]);
      expect(await find(HasAny([a, c]))).toEqual([2, 3, 4]);
      expect(await find(HasAll([]))).toEqual([1, 2, 3, 4]);
      expect(await find(HasAny([]))).toEqual([]);
      expect(await find(Not(HasAny([])))).toEqual([1, 2, 3, 4]);
      expect(await find(Not(HasAny([a])))).toEqual([1, 3]);
      expect(await find(And(HasAny([a]), Not(HasAll([b]))))).toEqual([2]);
      expect(await find(Or(HasAll([a, a]), IsNull()))).toEqual([0, 2, 4]);
    });

    it('is found by an equal set', async () => {
      expect(await find(setOf(b, c))).toEqual([3]);
      expect(await find(setOf(a))).toEqual([2]);
      expect(await find(setOf())).toEqual([1]);
      const others = Not(setOf(a));
      expect([await find(others), await find(others)]).toEqual([
        [1, 3, 4],
        [1, 3, 4],
      ]);
      expect(await idsOf(rows.findBy([{ value: setOf(a) }, { value: setOf() }]))).toEqual([1, 2]);
      expect(await idsOf(rows.findBy({ value: others, preset: others }))).toEqual([1, 3, 4]);
    });

    it('is compared by Equal and In where it can be, and otherwise says what to write', async () => {
      const equal = Equal(setOf(a));
      const searches = [
        [() => find(In([setOf(a), setOf()])), [1, 2]],
        [() => find(Not(Equal(setOf()))), [2, 3, 4]],
        [() => idsOf(rows.createQueryBuilder().where({ value: equal }).getMany()), [2]],
      ] as const;
      for (const [search, ids] of searches) {
        if (storage === 'bitmask') expect(await search()).toEqual(ids);
        else await expect(search()).rejects.toThrow('Give the set itself');
      }
      expect(await find(equal)).toEqual([2]);
    });

    it('takes one operator in several columns and statements', async () => {
      const hasA = HasAny([a]);
      expect(await idsOf(rows.findBy({ value: hasA, preset: hasA }))).toEqual([2, 4]);
      expect(await idsOf(rows.createQueryBuilder().where({ value: hasA }).getMany())).toEqual([2, 4]);
      await rows.update({ value: hasA }, { empty: setOf(c) });
      await rows.delete({ empty: HasAll([c]), value: hasA });
      expect(await idsOf(rows.find())).toEqual([0, 1, 3]);
    });

    it('refuses what is no set of its enum', async () => {
      for (const value of [EnumSet.none(Other), [Other.Paid], ['junk'], [null], a, true, 'junk', { 0: a }]) {
        expect(await db.writesOf(() => expect(rows.update(2, { value })).rejects.toThrow(/sets\d_/))).toEqual([]);
      }
      await expect(find(HasAny([Other.Paid]))).rejects.toThrow(EnumValueError);
      await expect(find(HasAll([null as never]))).rejects.toThrow(EnumValueError);
    });
  });

  it('equals a set that was stored in another order, and none that has a member more', async () => {
    const own = { postgres: ['array'], mysql: ['set'], mariadb: ['set'], sqlite: [] } as const;
    class Older extends BackedEnum('Role', { Guest: 'guest', Reader: 'reader', Admin: 'admin', OnHold: 'on hold' }) {}
    for (const storage of ['json', ...own[server.dialect]] as const) {
      const holding = (roles: EnumLike) => [
        table(`reordered_${storage}`, { roles: enumSetColumn(roles, { storage }) }),
      ];
      await (await db.sync(holding(Older))).manager.insert(`reordered_${storage}`, [
        { id: 1, roles: [Older.Reader, Older.Admin] },
        { id: 2, roles: [Older.Reader, Older.Admin, Older.Guest] },
      ]);
      const rows = (await db.open(holding(Role))).getRepository(`reordered_${storage}`);
      const roles = EnumSet.of(Role, [Role.Admin, Role.Reader]);
      expect(await rows.findBy({ roles }), storage).toEqual([{ id: 1, roles }]);
    }
  });

  it('is searched with bound parameters', async () => {
    const builder = source.createQueryBuilder(storages[0]!.entity, 'row').where({ value: HasAll([Role.OnHold]) });
    const [sql, parameters] = builder.getQueryAndParameters();
    expect(sql).not.toContain('on hold');
    expect(String(parameters)).toContain('on hold');
  });

  it('is refused as a bare parameter, and HasAll on a column without enums is too', async () => {
    const rows = source.getRepository<AnyRow>(storages[0]!.entity);
    const builder = rows.createQueryBuilder('row').where('row.value = :set', { set: EnumSet.all(Role) });
    await expect(builder.getMany()).rejects.toThrow('Use HasAll or HasAny');
    await expect(rows.findBy({ id: HasAll([Role.Admin]) })).rejects.toThrow('search only an enum set column');
    expect(() => HasAny('admin' as never)).toThrow('take an array of cases or an EnumSet');
  });

  it('leaves nothing for a second synchronize or a generated migration', async () => {
    expect(await pendingSql(source)).toEqual([]);
  });

  if (server.dialect !== 'postgres') return;

  it('is searched in an array by TypeORM’s array operators too', async () => {
    const rows = source.getRepository<AnyRow>(storages.find(({ storage }) => storage === 'array')!.entity);
    await rows.insert([
      { id: 20, value: EnumSet.all(Role) },
      { id: 21, value: EnumSet.of(Role, [Role.Admin]) },
    ]);
    expect(await idsOf(rows.findBy({ id: In([20, 21]), value: ArrayContains([Role.Reader]) }))).toEqual([20]);
  });

  describe('as a plain array', () => {
    const full = {
      id: 2,
      roles: [Role.Reader, null, Role.Reader],
      history: [Status.Paid, Status.Pending],
      levels: [Level.Debt, Level.None],
      single: null,
    };
    let lists: Repository<Lists>;
    beforeAll(async () => {
      lists = source.getRepository(Lists);
      await lists.save([{ id: 1 }, { ...full }]);
    });

    it('keeps order, repeats and NULL elements, and is not updated when saved untouched', async () => {
      const loaded = await lists.find({ order: { id: 'ASC' } });
      expect(loaded).toEqual([
        { id: 1, roles: [Role.OnHold, Role.Admin], history: null, levels: [], single: null },
        full,
      ]);
      expect(loaded[0]?.roles[0]).toBe(Role.OnHold);
      expect(await db.writesOf(() => lists.save(loaded))).toEqual([]);
    });

    it('is searched by TypeORM’s array operators and by ours', async () => {
      const where = { roles: ArrayContains([Role.OnHold]) };
      expect([await idsOf(lists.findBy(where)), await lists.countBy(where)]).toEqual([[1], 1]);
      expect(await idsOf(lists.findBy({ levels: ArrayOverlap([Level.Debt, Level.High]) }))).toEqual([2]);
      expect(await idsOf(lists.findBy({ history: HasAll([Status.Pending, Status.Paid]) }))).toEqual([2]);
      await expect(lists.findBy({ single: HasAny([Status.Paid]) })).rejects.toThrow('lists.single holds one case');
    });

    it('is written again once changed in place', async () => {
      const row = await lists.save({ id: 3, levels: [Level.Low] });
      row.levels.push(Level.High);
      await lists.save(row);
      expect((await lists.findOneByOrFail({ id: 3 })).levels).toEqual([Level.Low, Level.High]);
    });

    it('refuses a bad element, in the adapter and on the server', async () => {
      await expect(lists.update(1, { history: [Other.Paid as never] })).rejects.toThrow(EnumValueError);
      await expect(db.query("UPDATE lists SET history = '{lost}'")).rejects.toThrow('check constraint');
      await expect(db.query("UPDATE lists SET levels = '{7}'")).rejects.toThrow('check constraint');
    });
  });
});
