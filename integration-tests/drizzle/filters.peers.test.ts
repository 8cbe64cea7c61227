import {
  aliasedTable,
  arrayContained,
  arrayContains,
  arrayOverlaps,
  between,
  eq,
  gte,
  inArray,
  lt,
  ne,
  not,
  notInArray,
  sql,
} from 'drizzle-orm';
import { BackedEnum, EnumSet } from 'enumkit';
import * as enumkit from 'enumkit/drizzle';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { describeServers, type TestDatabase } from '../servers/index.ts';
import { builderFor, kitFor, type Loose, type Opened, openDrizzle, SERVERS } from './dialects.ts';
import { Payment, Stage, StageCode, Status } from './enums.ts';

const { oneOf, noneOf } = enumkit as Loose;

describeServers(SERVERS, 'a Drizzle filter', ({ dialect, createDatabase }) => {
  const kit = kitFor(dialect);
  const isPostgres = dialect === 'postgres';
  const stage = (more = {}) => builderFor(dialect, { enum: Stage, enumName: 'stage', ...more });
  const parcels = kit.table('parcels', {
    id: kit.integer(),
    native: stage(),
    words: kit.column(Stage, { storage: 'text' }),
    coded: kit.column(StageCode),
    mask: kit.set(StageCode, { storage: 'bitmask' }),
    ...(isPostgres && { list: stage({ array: true }) }),
  });

  let database: TestDatabase;
  let opened: Opened;
  const select = (where: unknown, table = parcels) =>
    opened.db.select({ id: table.id }).from(table).where(where).orderBy(table.id);
  const ids = (rows: Loose[]) => rows.map(({ id }) => id);
  const idsOf = async (where: unknown, table = parcels) => ids(await select(where, table));

  beforeAll(async () => {
    database = await createDatabase();
    const labels = `('away', 'packed', 'returned', 'shipped')`;
    const type = isPostgres ? 'stage' : dialect === 'sqlite' ? 'text' : `ENUM${labels}`;
    const list = (text: string) => (isPostgres ? `, ${text}` : '');
    await database.query(`${isPostgres ? `CREATE TYPE stage AS ENUM ${labels};` : ''}
      CREATE TABLE parcels (id integer, native ${type}, words varchar(20), coded integer, mask bigint${list('list stage[]')});
      INSERT INTO parcels VALUES (1, 'away', 'away', 8, 9${list("'{away,packed}'")}),
        (2, 'shipped', 'shipped', 2, 2${list("'{shipped}'")}), (3, 'packed', 'packed', 1, 1${list("'{packed}'")}),
        (4, 'returned', 'returned', 4, 0${list("'{}'")}), (5, NULL, NULL, NULL, NULL${list('NULL')})`);
    opened = await openDrizzle(database);
  });
  afterAll(async () => {
    await opened?.close();
    await database?.drop();
  });

  it.each(['native', 'words', 'coded'])('joins two %s columns by every spelling', async (key) => {
    const other: Loose = aliasedTable(parcels, 'other');
    const joined = async (on: unknown) =>
      ids(
        await opened.db
          .select({ id: parcels.id })
          .from(parcels)
          .innerJoin(other, on)
          .where(eq(other.id, 2))
          .orderBy(parcels.id),
      );
    expect(await joined(eq(parcels[key], other[key]))).toEqual([1, 2]);
    expect(await joined(ne(other[key], parcels[key]))).toEqual([3, 4]);
  });

  it.each(['native', 'words', 'coded'])('matches every spelling in %s, and never NULL', async (key) => {
    const column = parcels[key];
    expect(await idsOf(oneOf(column, Stage.Shipped, Stage.Packed))).toEqual([1, 2, 3]);
    expect(await idsOf(noneOf(column, Stage.Shipped))).toEqual([3, 4]);
    expect(await idsOf(not(eq(column, Stage.Shipped)))).toEqual([3, 4]);
    expect(await idsOf(notInArray(column, [Stage.Shipped, sql`${parcels[key]}`]))).toEqual([]);
    expect([await idsOf(oneOf(column)), await idsOf(noneOf(column))]).toEqual([[], [1, 2, 3, 4]]);
  });

  it.each(['native', 'words', 'coded'])('matches every spelling of a placeholder in %s', async (key) => {
    const [column, wanted] = [parcels[key], sql.placeholder('wanted')];
    const filters = [
      eq(column, wanted),
      eq(column, sql.param(wanted, column)),
      oneOf(column, wanted),
      ne(column, wanted),
    ];
    for (const [index, filter] of filters.entries()) {
      const query = select(filter).prepare(`${key}_${index}`);
      const answers = [];
      for (const wanted of [Stage.Shipped, Stage.Packed, null]) answers.push(ids(await query.execute({ wanted })));
      expect(answers).toEqual(index < 3 ? [[1, 2], [3], []] : [[3, 4], [1, 2, 4], []]);
      await expect(async () => query.execute({ wanted: Payment.Paid })).rejects.toThrow(`parcels.${key}`);
    }
    expect(
      ids(
        await select(inArray(column, [wanted, Stage.Returned]))
          .prepare(key)
          .execute({ wanted: Stage.Shipped }),
      ),
    ).toEqual([1, 2, 4]);
  });

  it('orders an alias where its case is', async () => {
    for (const column of [parcels.native, parcels.words]) {
      expect(await idsOf(gte(column, Stage.Returned))).toEqual([1, 2, 4]);
    }
    expect(await idsOf(lt(parcels.coded, Stage.Returned))).toEqual([1, 2, 3]);
    expect(await idsOf(between(parcels.coded, Stage.Shipped, Stage.Returned))).toEqual([1, 2, 4]);
  });

  it('matches every spelling through an alias of the table, a subquery and a CTE', async () => {
    const { db } = opened;
    const [other, inner] = [kit.alias(parcels, 'other'), db.select().from(parcels).as('inner_parcels')];
    for (const table of [other, inner]) expect(await idsOf(eq(table.native, Stage.Shipped), table)).toEqual([1, 2]);
    const shipped = db.$with('shipped').as(db.select().from(parcels).where(eq(parcels.native, Stage.Shipped)));
    expect(await db.with(shipped).select().from(shipped).where(oneOf(shipped.coded, Stage.Shipped))).toHaveLength(2);
  });

  it('gives the truth of oneOf as a field', async () => {
    const field = oneOf(parcels.native, Stage.Shipped).mapWith(Boolean);
    const rows = await opened.db.select({ field }).from(parcels).orderBy(parcels.id);
    expect(rows.map(({ field }: Loose) => field)).toEqual([true, true, false, false, null]);
  });

  it('leaves a stored label in a template alone, for finding the rows that still hold it', async () => {
    expect(await idsOf(sql`${parcels.words} = ${'away'}`)).toEqual([1]);
  });

  it('searches a set by a case or a placeholder, and refuses to compare a whole set that has an alias', async () => {
    expect(await idsOf(noneOf(parcels.mask, Stage.Shipped))).toEqual([3, 4]);
    const query = select(oneOf(parcels.mask, sql.placeholder('wanted'))).prepare('in_mask');
    expect(ids(await query.execute({ wanted: Stage.Shipped }))).toEqual([1, 2]);
    expect(await idsOf(eq(parcels.mask, EnumSet.of(Stage, [Stage.Packed])))).toEqual([3]);
    await expect(idsOf(eq(parcels.mask, EnumSet.of(Stage, [Stage.Shipped])))).rejects.toThrow(/parcels.mask.*oneOf/);
  });

  it('sends the plain SQL for a case without aliases', () => {
    const plain = kit.table('plain', { id: kit.integer(), status: kit.column(Status, { storage: 'text' }) });
    const whereOf = (filter: unknown, table: Loose) => {
      const { sql, params } = select(filter, table).toSQL();
      return [/where (.*) order/.exec(sql)?.[1]?.replace(/["`]/g, '').replace('$1', '?'), ...params];
    };
    expect(whereOf(eq(parcels.words, Stage.Packed), parcels)).toEqual(['parcels.words = ?', 'packed']);
    expect(whereOf(oneOf(plain.status, Status.Paid), plain)).toEqual(['(plain.status in (?))', 'paid']);
  });

  it('refuses a column that holds no enum, and a wrong case', () => {
    expect(() => oneOf(parcels.id, Stage.Packed)).toThrow('Column id was not declared with enumkit/drizzle');
    expect(() => noneOf(parcels.native, Payment.Paid)).toThrow('parcels.native');
  });

  if (dialect === 'mysql' || dialect === 'mariadb') {
    it('tells apart labels that the collation takes for one, and takes no missing label for a position', async () => {
      const Unit = BackedEnum('Unit', { Metre: { value: 'metre', aliases: ['m'] }, Mega: 'M' });
      const Size = BackedEnum('Size', { Small: '10', Large: { value: '20', aliases: ['1'] } });
      const sizes = kit.table('sizes', {
        id: kit.integer(),
        unit: kit.column(Unit, { storage: 'text' }),
        size: kit.column(Size),
      });
      await database.query(`CREATE TABLE sizes (id integer, unit varchar(9), size ENUM('10', '20'), KEY (size));
        INSERT INTO sizes VALUES (1, 'm', '20'), (2, 'M', '10')`);
      for (const filter of [eq(sizes.unit, Unit.Metre), eq(sizes.size, Size.Large), ne(sizes.unit, Unit.Mega)]) {
        expect(await idsOf(filter, sizes)).toEqual([1]);
      }
    });
  }

  if (!isPostgres) return;

  it('searches an array by every spelling, or refuses', async () => {
    expect(await idsOf(arrayContains(parcels.list, [Stage.Shipped, Stage.Packed]))).toEqual([1]);
    expect(await idsOf(arrayOverlaps(parcels.list, [Stage.Shipped]))).toEqual([1, 2]);
    await expect(idsOf(arrayContained(parcels.list, [Stage.Shipped]))).rejects.toThrow('oneOf and noneOf');
  });

  it.each([
    ['only the alias', "'away'"],
    ['both spellings', "'away', 'shipped'"],
    ['only the value', "'shipped'"],
  ])('uses the index for a rare case, where the type has %s', async (name, labels) => {
    const table = name.replaceAll(' ', '_');
    await database.query(`CREATE TYPE ${table}_stage AS ENUM ('packed', ${labels});
      CREATE TABLE ${table} AS SELECT id, (CASE WHEN id % 1000 = 0 THEN ${labels.split(',')[0]} ELSE 'packed' END)::${table}_stage AS native
        FROM generate_series(1, 20000) id;
      CREATE INDEX ON ${table} (native); ANALYZE ${table}`);
    const large = kit.table(table, { id: kit.integer(), native: stage() });
    for (const operand of [Stage.Shipped, sql.placeholder('wanted')]) {
      const query = select(eq(large.native, operand), large);
      const { sql: text, params } = query.toSQL();
      const bound = params.map(
        (each: Loose) => each?.encoder?.mapToDriverValue(Stage.Shipped) ?? (each?.encoder ? null : each),
      );
      const plan = JSON.stringify(await database.query(`EXPLAIN ${text}`, bound));
      expect(plan).toContain(`${table}_native_idx`);
      expect(plan).not.toContain('Seq Scan');
      expect(await query.execute({ wanted: Stage.Shipped })).toHaveLength(20);
    }
  });
});
