import { randomUUID } from 'node:crypto';
import * as orm from 'drizzle-orm';
import { and, asc, count, countDistinct, desc, eq, gt, inArray, lt, max, min, notInArray, sql } from 'drizzle-orm';
import { BackedEnum, EnumSet, mapped } from 'enumkit';
import * as enumkit from 'enumkit/drizzle';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { describeServers, type TestDatabase } from '../servers/index.ts';
import { builderFor, isLine1, kitFor, type Loose, type Opened, openDrizzle, SERVERS } from './dialects.ts';

const { oneOf } = enumkit as Loose;

/** The aliases sort first and last, and the cases are not declared in the order of their values. */
class Stage extends BackedEnum('Stage', {
  Returned: 'returned',
  Shipped: { value: "shipped?'", aliases: ['away', 'zoomed'] },
  Packed: 'packed',
}) {}
const { Returned, Shipped, Packed } = Stage;
const Code = mapped(Stage, { Returned: 1, Shipped: { value: 2, aliases: [8, 16] }, Packed: 4 });
const Settled = mapped(Stage, { Returned: 'returned', Shipped: "shipped?'", Packed: 'packed' });
const SettledCode = mapped(Stage, { Returned: 1, Shipped: 2, Packed: 4 });

type Build = (table: Loose, column: Loose, key: string) => Loose;

describeServers(SERVERS, 'a Drizzle statement during a rename', ({ dialect, createDatabase }) => {
  const kit = kitFor(dialect);
  const isMysql = dialect === 'mysql' || dialect === 'mariadb';
  const tableOf = (name: string, labels: Loose, codes: Loose) =>
    kit.table(name, {
      id: kit.integer().primaryKey(),
      label: builderFor(dialect, { enum: labels, enumName: 'stage' }),
      words: kit.column(labels, { storage: 'text' }),
      code: kit.column(codes),
      mask: kit.set(codes, { storage: 'bitmask' }),
    });
  const tables = { renaming: tableOf('renaming', Stage, Code), settled: tableOf('settled', Settled, SettledCode) };
  const { renaming, settled } = tables;

  let database: TestDatabase;
  let opened: Opened;
  let db: Loose;
  beforeAll(async () => {
    database = await createDatabase();
    const labels = `('away', 'returned', 'shipped?''', 'packed', 'zoomed')`;
    const type = dialect === 'postgres' ? 'stage' : dialect === 'sqlite' ? 'text' : `ENUM${labels}`;
    const create = (name: string, [first, second]: string[], [one, two]: number[]) => `
      CREATE TABLE ${name} (id integer PRIMARY KEY, label ${type}, words varchar(20), code integer, mask integer);
      INSERT INTO ${name} VALUES (1, '${first}', '${first}', ${one}, ${one}), (2, 'packed', 'packed', 4, 4),
        (3, 'shipped?''', 'shipped?''', 2, 2), (4, 'returned', 'returned', 1, 1),
        (5, '${second}', '${second}', ${two}, ${two}), (6, NULL, NULL, NULL, NULL), (7, 'packed', 'packed', 4, 4)`;
    await database.query(`${dialect === 'postgres' ? `CREATE TYPE stage AS ENUM ${labels};` : ''}
      ${create('renaming', ['away', 'zoomed'], [8, 16])}; ${create('settled', ["shipped?''", "shipped?''"], [2, 2])}`);
    opened = await openDrizzle(
      database,
      isLine1 ? { relations: (orm as Loose).defineRelations(tables) } : { schema: tables },
    );
    db = opened.db;
  });
  afterAll(async () => {
    await opened?.close();
    await database?.drop();
  });

  const ids = (t: Loose) => db.select({ id: t.id }).from(t);
  const truth = (condition: Loose) => condition.mapWith(Boolean);
  const queries: Record<string, Build> = {
    'a sort': (t, c) => ids(t).orderBy(desc(c), t.id).limit(5),
    'a sort of whole rows': (t, c) => db.select().from(t).orderBy(c, t.id),
    'a sort by position': (t, c) => db.select({ c, id: t.id }).from(t).orderBy(sql`1 desc`, t.id),
    'a sort by an alias': (t, c) =>
      db
        .select({ id: t.id, s: sql`${c}`.mapWith(c).as('s') })
        .from(t)
        .orderBy(({ s }: Loose) => [asc(s), t.id]),
    "a sort by a subquery's alias": (t, c) => {
      const inner = db
        .select({ id: t.id, s: sql`${c}`.mapWith(c).as('s') })
        .from(t)
        .as('i');
      return db.select().from(inner).orderBy(inner.s, inner.id);
    },
    'a relational sort': (t, _, key) =>
      db.query[orm.getTableName(t)].findMany({
        orderBy: isLine1 ? { [key]: 'desc', id: 'asc' } : [desc(t[key]), asc(t.id)],
      }),
    'min, max and a distinct count': (t, c) => db.select({ low: min(c), high: max(c), n: countDistinct(c) }).from(t),
    'the same of an aliased table': (t, _, key) => {
      const other = kit.alias(t, 'other');
      return db.select({ low: min(other[key]), n: countDistinct(other[key]) }).from(other);
    },
    'sorted groups': (t, c) =>
      db
        .select({ c, n: count(c) })
        .from(t)
        .groupBy(c)
        .orderBy(c)
        .limit(3),
    'groups by two keys': (t, c) =>
      db.select({ c, code: t.code, n: count() }).from(t).groupBy(c, t.code).orderBy(c, t.code),
    'a bare name in a subquery': (t, _, key) => {
      const inner = db.select().from(t).as('i');
      return db.select({ top: max(inner[key]), n: countDistinct(inner[key]) }).from(inner);
    },
    'groups over a join': (t, c) => {
      const other = kit.alias(t, 'other');
      return db.select({ c, n: count() }).from(t).innerJoin(other, eq(other.id, t.id)).groupBy(c).orderBy(desc(c));
    },
    "groups by an alias that is the column's name": (t, c, key) =>
      db
        .select({ s: sql`${c}`.mapWith(c).as(key), n: count() })
        .from(t)
        .groupBy(({ s }: Loose) => s)
        .orderBy(({ s }: Loose) => s),
    'a HAVING': (t, c) =>
      db
        .select({ c, n: count() })
        .from(t)
        .groupBy(c)
        .having(and(eq(c, Shipped), oneOf(c, Shipped), gt(count(), 2))),
    'a HAVING of a maximum': (t, c) =>
      ids(t)
        .groupBy(t.id)
        .having(eq(max(c), Shipped))
        .orderBy(t.id),
    'groups with a subquery of the same table': (t, c) =>
      db
        .select({ c, n: db.$count(t, eq(c, Shipped)) })
        .from(t)
        .groupBy(c)
        .orderBy(c),
    'distinct rows in a CTE': (t, c, key) => {
      const seen = db.$with('seen').as(db.selectDistinct({ [key]: c }).from(t));
      return db.with(seen).select().from(seen).orderBy(seen[key]);
    },
    'whole distinct rows': (t, c) => db.selectDistinct().from(t).orderBy(c, t.id),
    'a window': (t, c) =>
      db
        .select({ n: sql`count(*) over (partition by ${c})`, place: sql`rank() over (order by ${c} desc)` })
        .from(t)
        .orderBy(t.id),
    'a sorted union': (t, c) => db.select({ c }).from(t).union(db.select({ c }).from(t)).orderBy(c),
    'an except': (t, c) =>
      db
        .select({ c })
        .from(t)
        .where(lt(t.id, 4))
        .except(db.select({ c }).from(t).where(eq(t.id, 5))),
    'eq as a selected field': (t, c) =>
      db
        .select({ is: truth(eq(c, Shipped)) })
        .from(t)
        .orderBy(t.id),
    'a placeholder in a selected field': (t, c, key) =>
      db
        .select({ is: truth(eq(c, sql.placeholder('wanted'))) })
        .from(t)
        .orderBy(t.id)
        .prepare(`${orm.getTableName(t)}_${key}`)
        .execute({ wanted: Shipped }),
    'a longer template': (t, c) => ids(t).where(sql`${t.id} > 0 and ${c} = ${Shipped} /* ( */`).orderBy(t.id),
    'a list in a template': (t, c) => ids(t).where(sql`${c} not in (${Shipped}, ${Returned})`).orderBy(t.id),
    'an expression': (t, c) => ids(t).where(sql`${Shipped} = coalesce(${c}, ${Packed})`).orderBy(t.id),
    'a simple CASE': (t, c) =>
      db
        .select({ n: sql`case ${c} when ${Packed} then 1 when ${Shipped} then 2 end` })
        .from(t)
        .orderBy(t.id),
    'a filtered sum': (t, c) => db.select({ n: sql`sum(case when ${c} = ${Shipped} then 1 else 0 end)` }).from(t),
    'in and not in a subquery': (t, c, key) => {
      const other = kit.alias(t, 'other');
      const of = (id: number) => db.select({ c: other[key] }).from(other).where(eq(other.id, id));
      return ids(t)
        .where(and(inArray(c, of(5)), notInArray(c, of(2))))
        .orderBy(t.id);
    },
    'an order of two columns': (t, c, key) => {
      const other = kit.alias(t, 'other');
      return ids(t).innerJoin(other, lt(c, other[key])).where(eq(other.id, 5)).orderBy(t.id);
    },
    ...(!isMysql && { 'sorted distinct rows': (t, c) => db.selectDistinct({ c }).from(t).orderBy(c) }),
    ...(dialect === 'postgres' && {
      'distinct on': (t, c) => db.selectDistinctOn([c], { id: t.id }).from(t).orderBy(c, t.id),
      'a rollup': (t, c) => db.select({ c, n: count() }).from(t).groupBy(sql`rollup(${c})`).orderBy(count(), c),
    }),
    ...(isLine1 && {
      'groups by an aliased column': (t, c) =>
        db
          .select({ s: c.as('s'), n: count() })
          .from(t)
          .groupBy(({ s }: Loose) => s)
          .orderBy(({ s }: Loose) => s),
    }),
  };

  describe.each(['label', 'words', 'code'])('on %s', (key) => {
    it.each(Object.entries(queries))('gives for %s what it will once the aliases are migrated', async (_, build) => {
      const expected = await build(settled, settled[key], key);
      expect(expected.length).toBeGreaterThan(0);
      expect(await build(renaming, renaming[key], key)).toEqual(expected);
    });
  });

  it('binds a case in a template as its column stores it, also without aliases', async () => {
    const found = await ids(settled).where(sql`${settled.id} > 2 and ${settled.code} = ${Packed}`);
    expect(found).toEqual([{ id: 7 }]);
  });

  it('leaves a cast, a stored label and an assignment alone', async () => {
    const spelling = sql`cast(${renaming.words} as char(4))`;
    const first = db.select({ spelling }).from(renaming).where(sql`${renaming.words} = 'away' and 1 = 1`);
    expect(await first).toEqual([{ spelling: 'away' }]);
    const update = db.update(renaming).set({ words: Shipped, code: Shipped }).where(eq(renaming.id, 3));
    expect(update.toSQL().params).toEqual(["shipped?'", 2, 3]);
  });

  it('refuses what it cannot rewrite, and names the way out', () => {
    const { mask, label, code, words } = renaming;
    const shipped = EnumSet.of(Stage, [Shipped]);
    const refusals: [Loose, string | RegExp][] = [
      [db.selectDistinct({ mask }).from(renaming), /renaming.mask.*oneOf/],
      [ids(renaming).orderBy(mask), /renaming.mask.*oneOf/],
      [db.select({ n: countDistinct(mask) }).from(renaming), /renaming.mask.*oneOf/],
      [ids(renaming).where(sql`(${mask} & ${shipped}) <> 0`), /renaming.mask.*oneOf/],
      [ids(renaming).innerJoin(settled, eq(mask, settled.mask)), /renaming.mask.*oneOf/],
      [ids(renaming).where(sql`words = ${Shipped}`), /Stage.Shipped.*oneOf/],
      [ids(renaming).where(eq(words, code)), 'store the same cases as different values'],
      [ids(settled).where(eq(settled.words, settled.code)), 'store the same cases as different values'],
      [ids(settled).where(inArray(settled.words, db.select({ code: settled.code }).from(settled))), 'different values'],
    ];
    if (isMysql) refusals.push([db.selectDistinct({ label }).from(renaming).orderBy(label), 'Use groupBy']);
    for (const [query, message] of refusals) expect(() => query.toSQL()).toThrow(message);
  });

  it('tells two aliased tables of one name apart by a column in another clause, and refuses to guess', async () => {
    // The process remembers declarations, and the other servers make these too.
    const name = `twins_${randomUUID().slice(0, 8)}`;
    const twin = (labels: Loose) =>
      kit.alias(
        kit.table(name, { id: kit.integer().primaryKey(), words: kit.column(labels, { storage: 'text' }) }),
        'other',
      );
    const distinct = (table: Loose) => db.select({ n: countDistinct(table.words) }).from(table);
    await database.query(`CREATE TABLE ${name} AS SELECT id, words FROM renaming`);
    twin(Stage);
    const renamed = twin(Stage);
    expect(await distinct(renamed)).toEqual([{ n: 3 }]);

    const unrelated = twin(BackedEnum('Trip', { A: 'returned', B: "shipped?'", C: 'packed', D: 'away', E: 'zoomed' }));
    expect(await distinct(renamed).where(gt(renamed.id, 0))).toEqual([{ n: 3 }]);
    expect(await distinct(unrelated).where(gt(unrelated.id, 0))).toEqual([{ n: 5 }]);
    for (const [table, n] of [
      [renamed, 3],
      [unrelated, 5],
    ] as const) {
      expect(await db.select({ words: table.words }).from(table)).toHaveLength(7);
      const withNull = db.selectDistinct({ words: table.words }).from(table);
      // 1.0 keeps enough of an aliased table in its SQL, so nothing has to be guessed.
      if (isLine1) {
        expect(await distinct(table)).toEqual([{ n }]);
        expect(await withNull).toHaveLength(n + 1);
        continue;
      }
      for (const query of [distinct(table), withNull]) {
        expect(() => query.toSQL()).toThrow(/\.words.*two tables of that name.*without the alias/);
      }
    }
  });

  it('refuses an upsert whose key could be stored under an alias', () => {
    const rates = kit.table('rates', { stage: kit.column(Code).primaryKey(), next: kit.column(Code) });
    const upsert = (stage: unknown) => {
      const [insert, set] = [db.insert(rates).values({ stage, next: Shipped }), { next: Shipped }];
      return (
        isMysql ? insert.onDuplicateKeyUpdate({ set }) : insert.onConflictDoUpdate({ target: rates.stage, set })
      ).toSQL();
    };
    expect(upsert(Packed).params).toEqual([4, 2, 2]);
    for (const stage of [Shipped, sql.placeholder('stage')]) expect(() => upsert(stage)).toThrow('Update first');
  });
});
