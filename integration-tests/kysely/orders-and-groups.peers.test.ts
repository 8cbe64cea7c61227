import { BackedEnum, EnumSet, mapped } from 'enumkit';
import { enumPlugin } from 'enumkit/kysely';
import { CamelCasePlugin, type Kysely, type SelectQueryBuilder, sql } from 'kysely';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { describeServers, type TestDatabase } from '../servers/index.ts';
import { connect } from './connect.ts';
import { helpersFor, SERVERS } from './shop.ts';

/** The aliases sort first and last, and the cases are not declared in the order of their values. */
class Stage extends BackedEnum('Stage', {
  Returned: 'returned',
  Shipped: { value: "shipped?'", aliases: ['away', 'zoomed'] },
  Packed: 'packed',
}) {}
const Code = mapped(Stage, { Returned: 1, Shipped: { value: 2, aliases: [8, 16] }, Packed: 4 });
const Settled = mapped(Stage, { Returned: 'returned', Shipped: "shipped?'", Packed: 'packed' });
const SettledCode = mapped(Stage, { Returned: 1, Shipped: 2, Packed: 4 });

// biome-ignore lint/suspicious/noExplicitAny: each query runs on two tables and three columns
type Loose = any;
type Build = (from: SelectQueryBuilder<Loose, Loose, Loose>, column: Loose, db: Kysely<Loose>) => Loose;

const count = sql<number>`count(*)`.as('n');

describeServers([...SERVERS, 'mariadb'], 'sorting and grouping through Kysely', ({ dialect, createDatabase }) => {
  let database: TestDatabase;
  let db: Kysely<Loose>;
  const isMysql = dialect === 'mysql' || dialect === 'mariadb';

  beforeAll(async () => {
    database = await createDatabase();
    const labels = `('away', 'returned', 'shipped?''', 'packed', 'zoomed')`;
    const type = dialect === 'postgres' ? 'stage' : dialect === 'sqlite' ? 'text' : `ENUM${labels}`;
    const table = (name: string, [first, second]: string[], [one, two]: number[]) => `
      CREATE TABLE ${name} (id integer PRIMARY KEY, as_label ${type}, as_text varchar(20), as_code integer, mask integer);
      INSERT INTO ${name} VALUES (1, '${first}', '${first}', ${one}, ${one}), (2, 'packed', 'packed', 4, 4),
        (3, 'shipped?''', 'shipped?''', 2, 2), (4, 'returned', 'returned', 1, 1),
        (5, '${second}', '${second}', ${two}, ${two}), (6, NULL, NULL, NULL, NULL), (7, 'packed', 'packed', 4, 4)`;
    await database.query(`${dialect === 'postgres' ? `CREATE TYPE stage AS ENUM ${labels};` : ''}
      ${table('renaming', ['away', 'zoomed'], [8, 16])}; ${table('settled', ["shipped?''", "shipped?''"], [2, 2])}`);
    const plugin = enumPlugin({
      'renaming.as_label': Stage,
      'renaming.as_text': { enum: Stage, storage: 'text' },
      'renaming.as_code': Code,
      'renaming.mask': { enum: Code, storage: 'bitmask' },
      'settled.as_label': Settled,
      'settled.as_text': { enum: Settled, storage: 'text' },
      'settled.as_code': SettledCode,
    });
    db = connect(database, [plugin, new CamelCasePlugin()]);
  });
  afterAll(async () => {
    await db?.destroy();
    await database?.drop();
  });

  const queries: Record<string, Build> = {
    'a sort': (from, column) => from.select('id').orderBy(column, 'desc').orderBy('id').limit(5),
    'a sort of whole rows': (from, column) =>
      from.where('id', '<', 6).select(['id', column]).orderBy(column).orderBy('id'),
    'a sort by an alias': (from, column) =>
      from
        .select(['id', `${column} as s`])
        .orderBy('s')
        .orderBy('id'),
    'a sort by position': (from, column) => from.select([column, 'id']).orderBy(sql`1 desc`).orderBy('id'),
    'a raw direction': (from, column) =>
      from
        .select('id')
        .orderBy(sql`${sql.ref(column)} desc`)
        .orderBy('id'),
    'a sort by an expression': (from, column) =>
      from
        .select('id')
        .orderBy((eb) => eb.fn.coalesce(column, sql.lit(Stage.Packed)))
        .orderBy('id'),
    'min and max': (from, column) => from.select((eb) => [eb.fn.min(column).as('low'), eb.fn.max(column).as('high')]),
    'a distinct count': (from, column) => from.select((eb) => eb.fn.count(column).distinct().as('n')),
    'sorted groups': (from, column) => from.select([column, count]).groupBy(column).orderBy(column).limit(3),
    'groups by an alias': (from, column) =>
      from
        .select([`t.${column} as s`, count])
        .groupBy('s')
        .orderBy('s'),
    'groups that are not selected': (from, column) => from.select(count).groupBy(column).orderBy('n'),
    'a HAVING': (from, column) =>
      from
        .select((eb) => [column, eb.fn.count(column).as('n')])
        .groupBy(`t.${column}`)
        .having(column, '=', Stage.Shipped)
        .having((eb) => eb.fn.countAll(), '>', 2),
    'groups with a subquery each': (from, column) =>
      from
        .select((eb) => [
          column,
          helpersFor(dialect)
            .jsonObjectFrom(eb.selectFrom('settled as o').select('o.id').where('o.id', '=', 1))
            .as('first'),
          eb.case().when(column, '=', Stage.Shipped).then(1).else(0).end().as('isShipped'),
        ])
        .groupBy(column)
        .orderBy(column),
    'distinct rows in a subquery': (from, column, db) =>
      db.selectFrom(from.select(column).distinct().as('d')).selectAll().orderBy(column),
    'distinct rows of a subquery': (from, column, db) =>
      db
        .with('d', () => db.selectFrom(from.select(column).as('i')).selectAll().distinct())
        .selectFrom('d')
        .select(count),
    'a window': (from, column) =>
      from
        .select((eb) => [
          'id',
          eb.fn
            .countAll()
            .over((over) => over.partitionBy(column))
            .as('n'),
          eb.fn
            .agg('rank')
            .over((over) => over.orderBy(column))
            .as('place'),
        ])
        .orderBy('id'),
    'a sorted union': (from, column) => from.select(column).union(from.select(column)).orderBy(column),
    'a sorted union all': (from, column) =>
      from
        .select(['id', column])
        .unionAll(from.select(['id', column]))
        .orderBy(column)
        .orderBy('id'),
    'an except': (from, column) =>
      from
        .select(column)
        .where('id', '<', 4)
        .except(from.select(column).where('id', '=', 5)),
    ...(!isMysql && { 'sorted distinct rows': (from, column) => from.select(column).distinct().orderBy(column) }),
    ...(dialect === 'postgres' && {
      'distinct on': (from, column) => from.select('id').distinctOn(column).orderBy(column).orderBy('id'),
      'a rollup': (from, column) =>
        from
          .select([column, count])
          .groupBy(sql`rollup(${sql.ref(column)})`)
          .orderBy('n')
          .orderBy(column),
    }),
  };

  describe.each(['asLabel', 'asText', 'asCode'])('by %s', (column) => {
    it.each(Object.entries(queries))('gives for %s what it will once the aliases are migrated', async (_, build) => {
      const rowsOf = (table: string) => build(db.selectFrom(`${table} as t`), column, db).execute();
      const expected = await rowsOf('settled');
      expect(expected.length).toBeGreaterThan(0);
      expect(await rowsOf('renaming')).toEqual(expected);
    });
  });

  it('gives each case one group in a stream', async () => {
    const groups = db.selectFrom('renaming').select(['asLabel', count]).groupBy('asLabel');
    const shipped = [];
    for await (const row of groups.stream(1)) if (row.asLabel === Stage.Shipped) shipped.push(Number(row.n));
    expect(shipped).toEqual([3]);
  });

  it('sorts by a name in raw SQL, and leaves a cast to show the stored spellings', async () => {
    const sorted = (table: string) => db.selectFrom(table).select('id').orderBy(sql`as_label desc`).orderBy('id');
    expect(await sorted('renaming').execute()).toEqual(await sorted('settled').execute());
    const spelling = db.selectFrom('renaming').select((eb) => eb.cast('asText', isMysql ? 'char' : 'text').as('s'));
    expect(await spelling.where('id', '=', 1).execute()).toEqual([{ s: 'away' }]);
  });

  it('refuses what it cannot rewrite, and names the way out', async () => {
    const from = db.selectFrom('renaming');
    expect(() => from.select('mask').distinct().compile()).toThrow(/renaming.mask.*&&/);
    expect(() => from.select('id').orderBy('mask').compile()).toThrow(/renaming.mask.*&&/);
    expect(() => from.select(count).groupBy(sql`id, as_text`).compile()).toThrow('sql.ref()');
    expect(() => from.selectAll().unionAll(from.selectAll()).orderBy('asText').compile()).toThrow('in a subquery');
    if (isMysql) expect(() => from.select('asLabel').distinct().orderBy('asLabel').compile()).toThrow('in a subquery');
    const bySet = from.select('id').orderBy((eb) => eb('mask', '&&', EnumSet.of(Stage, [Stage.Shipped])), 'desc');
    expect(await bySet.where('id', '<', 6).orderBy('id').limit(3).execute()).toEqual([{ id: 1 }, { id: 3 }, { id: 5 }]);
  });
});
