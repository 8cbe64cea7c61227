import { BackedEnum, decode, type EnumLike, EnumSet } from 'enumkit';
import { applyMigration } from 'enumkit/migrate';
import { enumColumn, enumSetColumn, HasAll, HasAny, typeormColumns } from 'enumkit/typeorm';
import {
  And,
  Any,
  ArrayContainedBy,
  ArrayContains,
  ArrayOverlap,
  Between,
  type DataSource,
  Equal,
  In,
  IsNull,
  LessThan,
  LessThanOrEqual,
  MoreThan,
  MoreThanOrEqual,
  Not,
  Or,
  Raw,
} from 'typeorm';
import { beforeAll, describe, expect, it } from 'vitest';
import { describeServers } from '../servers/index.ts';
import { type AnyRow, idsOf, QUERY_SERVERS, table, useDatabase } from './data-sources.ts';

// In every order that a server may use, the middle case's old spelling lies beyond the last case.
const words = (B: string | { value: string; aliases: string[] }) => BackedEnum('Stage', { A: 'a', B, C: 'c' });
const numbers = (B: number | { value: number; aliases: number[] }) => BackedEnum('Stage', { A: 1, B, C: 4 });
const WORDS = {
  old: words('z'),
  first: words({ value: 'z', aliases: ['b'] }),
  second: words({ value: 'b', aliases: ['z'] }),
};
const NUMBERS = {
  old: numbers(8),
  first: numbers({ value: 8, aliases: [2] }),
  second: numbers({ value: 2, aliases: [8] }),
};
type Release = keyof typeof WORDS;

const SCALARS = [
  ['native', WORDS],
  ['text', WORDS],
  ['integer', NUMBERS],
] as const;
const setsOf = (dialect: string) =>
  [
    ['json', WORDS],
    ['bitmask', NUMBERS],
    ...(dialect === 'postgres' ? [['array', WORDS] as const] : []),
    ...(dialect.startsWith('m') ? [['set', WORDS] as const] : []),
  ] as const;

/** What each release writes: rows 1 to 4 the old one, rows 5 to 8 the one that has flipped the spellings. */
const CASES = ['A', 'B', 'C', null];
const SETS = [['A', 'B'], ['B'], ['C'], null];

describeServers(QUERY_SERVERS, 'a filter during a rename', (server) => {
  const db = useDatabase(server);
  const isPostgres = server.dialect === 'postgres';
  const isMysql = server.dialect.startsWith('m');
  const sets = setsOf(server.dialect);
  const nullable = true;

  const entityOf = (release: Release) =>
    table(
      'jobs',
      {
        ...Object.fromEntries(
          SCALARS.map(([storage, E]) => [storage, enumColumn(E[release] as EnumLike, { storage, nullable })]),
        ),
        ...Object.fromEntries(
          sets.map(([storage, E]) => [storage, enumSetColumn(E[release] as EnumLike, { storage, nullable })]),
        ),
        ...(isPostgres && { list: enumColumn(WORDS[release], { array: true, nullable }) }),
        tries: { type: 'int', default: 0 },
        deletedAt: { type: Date, deleteDate: true, nullable },
      },
      {
        indices: SCALARS.map(([storage]) => ({ columns: [storage] })),
        relations: { parent: { type: 'many-to-one', target: 'jobs' } },
      },
    );

  async function fill(source: DataSource, release: Release, firstId: number) {
    const rows = CASES.map((name, index) => {
      const members = (E: AnyRow) => SETS[index]?.map((each) => E[release][each]) ?? null;
      return {
        id: firstId + index,
        ...Object.fromEntries(SCALARS.map(([storage, E]) => [storage, name && (E[release] as AnyRow)[name]])),
        ...Object.fromEntries(sets.map(([storage, E]) => [storage, members(E)])),
        ...(isPostgres && { list: members(WORDS) }),
      };
    });
    await source.manager.insert('jobs', rows);
  }

  const sources = {} as Record<Release, DataSource>;
  const migrate = async (phase: 'expand' | 'contract') =>
    applyMigration(
      { url: db.database.url, columns: await typeormColumns(sources.second) },
      { contract: phase === 'contract' },
    );
  let copies = [0];
  /** The ids of these rows, as each release has written them. */
  const rows = (...ids: number[]) => copies.flatMap((offset) => ids.map((id) => id + offset));

  beforeAll(async () => {
    sources.old = await db.sync([entityOf('old')]);
    await fill(sources.old, 'old', 1);
    sources.first = await db.open([entityOf('first')]);
    sources.second = await db.open([entityOf('second')]);
  });

  /** Each check runs in one transaction, which a single failed statement would abort. */
  function itFilters(sourceOf: () => DataSource, release: Release, ordered: boolean) {
    async function expectAll(column: string, filters: [unknown, number[]][]) {
      await sourceOf().transaction(async (manager) => {
        const jobs = manager.getRepository<AnyRow>('jobs');
        for (const [index, [filter, ids]] of filters.entries()) {
          const where = { [column]: filter };
          const built = jobs.createQueryBuilder('j').where(where).getMany();
          const found = { find: await idsOf(await built), builder: await idsOf(jobs.findBy(where)) };
          // Under a LIMIT, Postgres gets another form of the filter.
          const page = isPostgres ? await idsOf(jobs.find({ where, take: 100 })) : found.find;
          const { affected } = await jobs.increment(where, 'tries', 1);
          const counted = { count: await jobs.countBy(where), affected };
          const expected = rows(...ids);
          expect({ ...found, page, ...counted }, `filter ${index}`).toEqual({
            find: expected,
            builder: expected,
            page: expected,
            count: expected.length,
            affected: expected.length,
          });
        }
      });
    }

    it.each(SCALARS)('matches every spelling in %s storage', async (storage, enums) => {
      const { A, B, C } = enums[release];
      await expectAll(storage, [
        [B, [2]],
        [Equal(B), [2]],
        [Not(B), [1, 3]],
        [Not(Equal(B)), [1, 3]],
        [In([A, B]), [1, 2]],
        [Not(In([B, C])), [1]],
        [Or(Equal(B), IsNull()), [2, 4]],
        [And(Not(A), Not(B)), [3]],
        [Raw((column) => `${column} = :stage`, { stage: B }), [2]],
        [Raw((column) => `${column} NOT IN (:...stages)`, { stages: [A, B] }), [3]],
        ...(isPostgres
          ? ([
              [Any([B, C]), [2, 3]],
              [Not(Any([B])), [1, 3]],
            ] as [unknown, number[]][])
          : []),
      ]);
    });

    const builder = () => sourceOf().getRepository<AnyRow>('jobs').createQueryBuilder('j');
    /** MySQL cannot give an expression the type of an integer column, so there the query throws while it must. */
    async function expectOutput(storage: string, query: Promise<unknown>, expected: unknown) {
      const mayRefuse = isMysql && storage === 'integer';
      const outcome = await query.catch(String);
      const aliased = await db.query(`SELECT id FROM jobs WHERE "integer" = ${release === 'first' ? 2 : 8}`);
      expect(outcome).toEqual(mayRefuse && aliased.length > 0 ? expect.stringContaining('apply --contract') : expected);
    }

    it.each(SCALARS)('groups and joins by case in %s storage', async (storage) => {
      const column = `j.${storage}`;
      const stored = () => builder().where(`${column} IS NOT NULL`);
      const counted = stored().select(column, 'stage').addSelect(`COUNT(${column})`, 'n');
      const counts = (by: string) =>
        counted
          .clone()
          .groupBy(by)
          .getRawMany()
          .then((groups) => groups.map(({ n }) => Number(n)));
      for (const by of [column, 'stage']) await expectOutput(storage, counts(by), Array(3).fill(copies.length));
      const distinct = stored().select(`DISTINCT(${column})`).getRawMany();
      await expectOutput(
        storage,
        distinct.then((found) => found.map(Object.keys)),
        Array(3).fill([storage]),
      );
      expect(Number((await stored().select(`COUNT(DISTINCT ${column})`, 'n').getRawOne()).n)).toBe(3);

      const joined = (operator: string) =>
        idsOf(builder().innerJoin('jobs', 'k', `k.${storage} ${operator} ${column} AND k.id = 2`).getMany());
      expect([await joined('='), await joined('<>')]).toEqual([rows(2), rows(1, 3)]);
      const second = builder().subQuery().select(`k.${storage}`).from('jobs', 'k').where('k.id = 2').getQuery();
      expect(await idsOf(builder().where(`${column} NOT IN ${second}`).getMany())).toEqual(rows(1, 3));
    });

    if (ordered) {
      it.each(SCALARS)('sorts by case in %s storage', async (storage, enums) => {
        const column = `j.${storage}`;
        const expected = [3, 2, 1].flatMap((id) => rows(id));
        const ids = (found: AnyRow[]) => found.map(({ id }) => id);
        const options = { where: { [storage]: Not(IsNull()) }, order: { [storage]: 'DESC', id: 'ASC' } } as const;
        const jobs = sourceOf().getRepository<AnyRow>('jobs');
        expect(ids(await jobs.find(options))).toEqual(expected);
        const page = await jobs.find({ ...options, relations: { parent: true }, skip: 1, take: 2 });
        expect(ids(page)).toEqual(expected.slice(1, 3));
        expect(ids(await builder().setFindOptions(options).distinct().getMany())).toEqual(expected);

        const sorted = builder().where(`${column} IS NOT NULL`).select(column, 'stage').orderBy('stage', 'DESC');
        const groups = sorted.groupBy(column).getRawMany();
        const decoded = groups.then((found) => found.map(({ stage }) => decode(enums[release] as EnumLike, stage)));
        await expectOutput(storage, decoded, enums[release].cases().toReversed());
        if (storage === 'integer') await expectOutput(storage, jobs.maximum('integer' as never), 4);
      });

      it.each(SCALARS)('orders an alias as its value in %s storage', async (storage, enums) => {
        const { A, B, C } = enums[release];
        await expectAll(storage, [
          [LessThan(C), [1, 2]],
          [LessThan(B), [1]],
          [LessThanOrEqual(B), [1, 2]],
          [MoreThan(B), [3]],
          [MoreThanOrEqual(C), [3]],
          [Not(MoreThanOrEqual(B)), [1]],
          [Between(A, B), [1, 2]],
          [Not(Between(B, C)), [1]],
        ]);
      });
    }

    it.each(sets)('matches every spelling in a set stored as %s', async (storage, enums) => {
      const E = enums[release] as typeof WORDS.old;
      const { A, B, C } = E;
      const set = (...members: (typeof A | typeof B | typeof C)[]) => EnumSet.of(E, members);
      const more: Record<string, [unknown, number[]][]> = {
        bitmask: [[In([set(B), set(C), set()]), [2, 3]]],
        array: [
          [ArrayContains([B]), [1, 2]],
          [ArrayContainedBy([B, C]), [2, 3]],
          [Not(ArrayOverlap([B])), [3]],
        ],
      };
      await expectAll(storage, [
        [HasAll([B]), [1, 2]],
        [HasAll([A, B]), [1]],
        [Not(HasAll([A, B])), [2, 3]],
        [HasAny([B, C]), [1, 2, 3]],
        [Not(HasAny([B])), [3]],
        [set(B), [2]],
        [set(A, B), [1]],
        [Not(set(B)), [1, 3]],
        ...(more[storage] ?? []),
      ]);
    });

    if (isPostgres) {
      it('matches every spelling in an array', async () => {
        const { A, B, C } = WORDS[release];
        await expectAll('list', [
          [[A, B], [1]],
          [[B, A], []],
          [Not([B]), [1, 3]],
          [In([[B], [C]]), [2, 3]],
          [ArrayContains([B, A]), [1]],
          [Not(ArrayContains([B])), [3]],
          [ArrayContainedBy([B]), [2]],
          [ArrayOverlap([B]), [1, 2]],
          [HasAll([B]), [1, 2]],
        ]);
      });
    }
  }

  describe('before the expansion, in the release that learns the new spelling', () => {
    itFilters(() => sources.first, 'first', false);
  });

  describe('before the expansion, in the release that writes it', () => {
    itFilters(() => sources.second, 'second', true);
  });

  describe('between the phases', () => {
    let restarted: DataSource;
    beforeAll(async () => {
      await migrate('expand');
      restarted = await db.open([entityOf('second')]);
      await fill(restarted, 'second', 5);
      copies = [0, 4];
    });

    describe('in the release that writes the old spelling', () => itFilters(() => sources.first, 'first', false));
    describe('in the release that writes the new one', () => itFilters(() => restarted, 'second', true));

    it('refuses the groups that it cannot merge, and leaves SQL that asks for the spellings alone', async () => {
      const builder = () => restarted.getRepository<AnyRow>('jobs').createQueryBuilder('j');
      for (const query of [
        builder().select('COUNT(*)').groupBy('j.text').having("j.text <> 'a'"),
        builder().select('COUNT(*) OVER (PARTITION BY j.native)'),
        builder().select('COUNT(*)').groupBy('j.bitmask'),
        builder()
          .select('COUNT(*)')
          .groupBy(isMysql ? 'j.text WITH ROLLUP' : 'ROLLUP(j.text)'),
        builder().innerJoin('jobs', 'k', 'k.text < j.text'),
      ]) {
        await expect(query.getRawMany()).rejects.toThrow(/under an alias.*apply --contract/);
      }
      expect(await restarted.query('SELECT DISTINCT native FROM jobs')).toHaveLength(5);
    });

    it('updates, soft-deletes, restores and deletes the rows of both spellings', async () => {
      const { B } = WORDS.second;
      const undone = restarted.transaction(async (manager) => {
        const jobs = manager.getRepository<AnyRow>('jobs');
        const row = await jobs.findOneByOrFail({ id: 2 });
        expect((await jobs.update({ id: 2, native: row.native }, { tries: -1 })).affected).toBe(1);
        expect((await jobs.update({ native: Not(B) }, { tries: -2 })).affected).toBe(4);
        expect((await jobs.softDelete({ native: B })).affected).toBe(2);
        expect(await jobs.existsBy({ text: B })).toBe(false);
        expect((await jobs.restore({ text: B })).affected).toBe(2);
        expect(await jobs.existsBy({ id: 2, text: B })).toBe(true);
        expect(await idsOf(jobs.find({ where: { native: B }, take: 5, order: { id: 'ASC' } }))).toEqual([2, 6]);
        expect((await jobs.delete({ native: B })).affected).toBe(2);
        throw new Error('undone');
      });
      await expect(undone).rejects.toThrow('undone');
    });

    describe('and after a contraction under the running instances', () => {
      beforeAll(() => migrate('contract'));
      itFilters(() => restarted, 'second', true);

      it('has dropped the old spelling', async () => {
        await expect(db.query("INSERT INTO jobs (id, native) VALUES (9, 'z')")).rejects.toThrow();
      });

      it('also in one that started before the expansion', async () => {
        expect(await idsOf(sources.second.manager.findBy('jobs', { native: WORDS.second.B }))).toEqual([2, 6]);
      });
    });
  });
});
