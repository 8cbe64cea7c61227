import { byName, EnumSet, EnumValueError } from 'enumkit';
import { maybe, recordOf, setOf } from 'enumkit/json';
import { EnumJsonColumn, enumJsonColumn, typeormColumns } from 'enumkit/typeorm';
import { DataSource, Entity, Equal, JsonContains, Not, PrimaryColumn, type Repository } from 'typeorm';
import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { type AnyRow, idsOf, pendingSql, QUERY_SERVERS, table, useDatabase } from './data-sources.ts';
import { Direction, Level, Other, Role, Rotated, Status } from './enums.ts';

const shape = {
  status: Status,
  steps: [{ way: byName(Direction) }],
  roles: setOf(Role),
  levels: maybe(recordOf(Level)),
  legacy: Rotated,
};

@Entity('parcels')
class Parcel {
  @PrimaryColumn('int') id!: number;
  @EnumJsonColumn(shape, { nullable: true }) doc!: AnyRow;
  @EnumJsonColumn(shape, { nullable: true, type: 'text' }) text!: AnyRow;
  @EnumJsonColumn(
    { to: Status, at: [Status] },
    { default: { to: Status.Paid, at: [], a: 1 }, onUnknown: Status.Pending },
  )
  last!: AnyRow;
}

const sample = () => ({
  note: 'it’s ? $1 :id',
  status: Status.Shipped,
  steps: [{ way: Direction.Up, at: 1 }],
  roles: EnumSet.of(Role, [Role.Admin]),
  levels: { ann: Level.None },
  legacy: Status.Paid,
});

describeServers(QUERY_SERVERS, 'a JSON column with cases', (server) => {
  const db = useDatabase(server);
  let source: DataSource;
  let parcels: Repository<AnyRow>;
  const parse = (value: unknown) => (typeof value === 'string' ? JSON.parse(value) : value);
  beforeAll(async () => {
    source = await db.sync([Parcel]);
    parcels = source.getRepository<AnyRow>(Parcel);
  });
  beforeEach(() => db.query('DELETE FROM parcels'));

  it('leaves nothing for a second synchronize, and nothing for the column map', async () => {
    expect(await pendingSql(source)).toEqual([]);
    expect(await typeormColumns(source)).toEqual({});
  });

  describe.each(['doc', 'text'])('as %s', (column) => {
    it('stores what each view stores, and reads cases', async () => {
      await parcels.save({ id: 1, [column]: sample() });
      const [stored] = await db.query(`SELECT "${column}" AS found FROM parcels`);
      expect(parse(stored?.found)).toEqual({
        ...sample(),
        ...{
          status: 'shipped',
          steps: [{ way: 'Up', at: 1 }],
          roles: ['admin'],
          levels: { ann: 0 },
          legacy: 'shipped',
        },
      });
      expect((await parcels.findOneByOrFail({ id: 1 }))[column]).toStrictEqual(sample());
    });

    it('issues an UPDATE only for a document that has changed', async () => {
      await db.query(
        `INSERT INTO parcels (id, "${column}") VALUES (1, '{"status":"sent","roles":["admin"],"steps":[{"way":"Up"}]}')`,
      );
      const row = await parcels.findOneByOrFail({ id: 1 });
      expect(row[column].status).toBe(Status.Shipped);
      expect(await db.writesOf(() => parcels.save(row))).toEqual([]);
      const changes = [
        () => (row[column].roles = EnumSet.of(Role, [Role.Reader])),
        () => (row[column].steps[0].way = Direction.Down),
        () => (row[column].status = Status.Paid),
      ];
      for (const change of changes) {
        change();
        expect(await db.writesOf(() => parcels.save(row))).toHaveLength(1);
      }
      expect(await parcels.findOneBy({ id: 1 })).toEqual(row);
    });
  });

  it('gives the default as cases, and the fallback for an unknown scalar', async () => {
    const [saved, inserted] = [await parcels.save({ id: 1 }), { id: 2 } as AnyRow];
    await parcels.insert(inserted);
    for (const row of [saved as AnyRow, inserted]) expect(row.last.to).toBe(Status.Paid);
    await db.query(`UPDATE parcels SET last = '{"to":"lost"}', doc = '{"status":"lost"}'`);
    expect((await parcels.findOneOrFail({ where: { id: 1 }, select: { id: true, last: true } })).last.to).toBe(
      Status.Pending,
    );
    await expect(parcels.find()).rejects.toThrow(/"lost".*status.*parcels\.doc/);
  });

  it('refuses what would not be read back as it was written', async () => {
    const save = (doc: unknown) => parcels.insert({ id: 1, doc } as AnyRow);
    await expect(save({ status: Other.Paid })).rejects.toThrow(EnumValueError);
    await expect(save({ status: 'sent ' })).rejects.toThrow(EnumValueError);
    await expect(save({ extra: { was: Status.Paid } })).rejects.toThrow(
      '"was" holds Status, but the shape does not say so',
    );
    await expect(save({ steps: {} })).rejects.toThrow('parcels.doc holds an array at $.steps');
    await expect(save({ roles: EnumSet.none(Level) })).rejects.toThrow('a set of Role');
    const cycle: AnyRow = {};
    cycle.steps = [cycle];
    await expect(save(cycle)).rejects.toThrow(/cycle|circular/);
  });

  it('is searched in every spelling', async () => {
    const docs = ['sent', 'shipped', 'paid'].map(
      (status, id) => `(${id}, '{"status":"${status}"}', '{"status":"${status}"}')`,
    );
    await db.query(`INSERT INTO parcels (id, doc, "text") VALUES ${docs.join()}`);
    const document = { status: Status.Shipped };
    expect(await idsOf(parcels.findBy({ text: Equal(document) }))).toEqual([0, 1]);
    expect(await idsOf(parcels.findBy({ text: Not(Equal(document)) }))).toEqual([2]);
    await db.query(`UPDATE parcels SET last = '{"to":"sent"}' WHERE id = 1`);
    const byField = (column: string, field: string) => {
      const path =
        server.dialect === 'postgres' ? `p.${column} ->> '${field}'` : `JSON_EXTRACT(p.${column}, '$.${field}')`;
      return idsOf(parcels.createQueryBuilder('p').where(`${path} = :status`, document).getMany());
    };
    expect(await byField('last', 'to')).toEqual([1]);
    await expect(byField('doc', 'legacy')).rejects.toThrow('documents in parcels.doc may store it through a view');
    if (server.dialect !== 'postgres') return;
    expect(await idsOf(parcels.findBy({ doc: JsonContains(document) }))).toEqual([0, 1]);
    expect(await idsOf(parcels.findBy({ doc: Not(JsonContains(document)) }))).toEqual([2]);
    expect(await idsOf(parcels.findBy({ doc: JsonContains({ status: Status.Paid }) }))).toEqual([2]);
  });

  it.each(['simple-json', 'json'] as const)('takes over a %s column with its rows', async (type) => {
    const name = type.replace('-', '_');
    await db.sync([table(name, { doc: { type } })]);
    await db.query(`INSERT INTO ${name} VALUES (1, '["sent"]')`);
    const adopted = await db.open([table(name, { doc: enumJsonColumn([Status]) })]);
    expect(await pendingSql(adopted)).toEqual([]);
    expect(await adopted.manager.find(name)).toEqual([{ id: 1, doc: [Status.Shipped] }]);
    if (server.dialect !== 'postgres') return;
    await expect(db.sync([table(name, { doc: enumJsonColumn([Status], { type: 'jsonb' }) })])).rejects.toThrow(
      'by dropping it',
    );
  });
});

it.each<[string, object]>([
  ['the shape is one case', enumJsonColumn(maybe(Status))],
  ['The shape has', enumJsonColumn({ status: 'paid' } as never)],
  ['"storage" is not an option of a JSON column', enumJsonColumn([Status], { storage: 'json' } as never)],
  ['a document on mysql takes the type', enumJsonColumn([Status], { type: 'jsonb' })],
])('refuses a JSON column at the start: %s', async (message, doc) => {
  const source = new DataSource({ type: 'mysql', database: 'none', entities: [table('t', { doc } as never)] });
  await expect(typeormColumns(source)).rejects.toThrow(`Column t.doc: ${message}`);
});
