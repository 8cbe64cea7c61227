import { applyMigration, checkEnums, MigrationRefusedError, planMigration } from 'enumkit/migrate';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { describeServers } from '../servers/index.ts';
import {
  ALL_SERVERS,
  accepts,
  addsChecksOnline,
  CONTRACT,
  createTable,
  defaultOf,
  enumWith,
  ONLINE,
  stateOf,
  useDatabase,
} from './fixture.ts';

// No two are equal in any collation: the dialects' own tests cover those.
const LABELS = [
  'new',
  'paid',
  'in transit',
  "it's",
  'a,b',
  'back\\slash',
  'größe',
  '日本',
  '"q"',
  '{x}',
  'NULL',
  '$$',
  '?',
];
const INTEGERS = [-7, 0, 1, 2, 3, 10, 255, 70_000];
const RUNS = Number(process.env.ENUMKIT_MODEL_RUNS ?? 25);

type Label = string | number;

/** A new version of an enum: some labels in some order, of which some are aliases of the others. */
function version(pool: readonly Label[]) {
  return fc
    .record({
      labels: fc.shuffledSubarray([...pool], { minLength: pool.length - 2 }),
      values: fc.integer({ min: 1, max: pool.length - 2 }),
      owners: fc.array(fc.nat(), { minLength: pool.length, maxLength: pool.length }),
      options: fc.constantFrom({}, CONTRACT, CONTRACT, ONLINE),
      converts: fc.boolean(),
    })
    .map(({ labels, values, owners, ...rest }) => {
      const cases = labels.slice(0, values).map((value): [Label, ...Label[]] => [value]);
      for (const [index, alias] of labels.slice(values).entries()) cases[owners[index]! % values]!.push(alias);
      return { cases, ...rest };
    });
}

function history(storages: readonly ('native' | 'text' | 'integer')[]) {
  return fc.constantFrom(...storages).chain((storage) =>
    fc
      .shuffledSubarray<Label>(storage === 'integer' ? INTEGERS : LABELS, { minLength: 7, maxLength: 7 })
      .chain((pool) => {
        const labels = pool.slice(0, 4);
        return fc.record({
          storage: fc.constant(storage),
          pool: fc.constant(pool),
          labels: fc.constant(labels),
          rows: fc.array(fc.constantFrom(null, ...labels), { minLength: 1, maxLength: 12 }),
          fallback: fc.constantFrom(undefined, ...labels),
          versions: fc.array(version(pool), { minLength: 1, maxLength: 3 }),
        });
      }),
  );
}

describeServers(ALL_SERVERS, 'random changes to random tables', (server) => {
  const db = useDatabase(server);
  const hasNative = server.dialect !== 'sqlite';

  it('leave every row as a model says, or are refused and touch nothing', { timeout: 600_000 }, async () => {
    const outcomes = { applied: 0, refused: 0 };
    const storages = hasNative ? (['native', 'native', 'text', 'integer'] as const) : (['text', 'integer'] as const);
    const property = fc.asyncProperty(history(storages), async ({ pool, versions, ...start }) => {
      const table = await createTable(db, { ...start, default: start.fallback });
      let { rows, fallback, storage, labels: accepted } = start;
      /** Dead labels that the server may still let in. */
      let noted: Label[] = [];

      for (const { cases, options, converts } of versions) {
        const contracts = 'contract' in options;
        const mayConvert = converts && hasNative && options === CONTRACT && storage !== 'integer';
        const declared = mayConvert ? (storage === 'native' ? 'text' : 'native') : storage;
        const config = {
          url: db.url,
          columns: { [`${table}.status`]: { enum: enumWith(...cases), storage: declared } },
        };
        const values = cases.map(([value]) => value);
        const caseOf = (label: Label) => cases.find((spellings) => spellings.includes(label))?.[0];

        const onlyNotes = options === ONLINE && !addsChecksOnline(server.dialect);
        if (onlyNotes && storage !== 'native') {
          await applyMigration(config);
          accepted = [...accepted, ...values];
        }

        const lost = [...rows, fallback].filter((label) => label != null && caseOf(label) === undefined);
        // SQLite changes a default only by copying the table.
        const needsRewrite =
          !hasNative && options === ONLINE && fallback !== undefined && caseOf(fallback) !== fallback;
        if (contracts && (lost.length > 0 || needsRewrite)) {
          const before = await stateOf(db, table);
          const error = await applyMigration(config, options).catch((caught) => caught);
          expect(error).toBeInstanceOf(MigrationRefusedError);
          const counted = (error as MigrationRefusedError).refusals.filter(({ code }) => code === 'label-in-use');
          const held = rows.filter((label) => label !== null && lost.includes(label)).map(String);
          expect(counted.flatMap(({ label, rows }) => Array(rows).fill(label)).sort()).toEqual(held.sort());
          expect(await stateOf(db, table)).toEqual(before);
          outcomes.refused++;
          continue;
        }

        await applyMigration(config, options);
        outcomes.applied++;
        noted = onlyNotes ? [...noted, ...accepted] : contracts ? [] : noted;
        accepted = contracts ? values : [...accepted, ...values];
        if (contracts) {
          rows = rows.map((label) => (label === null ? null : caseOf(label)!));
          fallback = fallback === undefined ? undefined : caseOf(fallback);
          storage = declared;
        }
        expect(await db.query(`SELECT * FROM ${table} ORDER BY id`)).toEqual(
          rows.map((status, index) => ({ id: index + 1, status, note: `note ${index + 1}` })),
        );
        expect(await defaultOf(db, table)).toBe(fallback ?? null);
        for (const label of pool.filter((it) => accepted.includes(it) || !noted.includes(it))) {
          expect(await accepts(db, table, label), `${label}`).toBe(accepted.includes(label));
        }
        expect(await planMigration(config, options)).toEqual({ steps: [], refusals: [] });
        expect((await checkEnums(config, { strict: options === CONTRACT })).ok).toBe(true);
      }
    });
    await fc.assert(property, { seed: 20_261_225, numRuns: RUNS, endOnFailure: true });
    expect(outcomes.applied).toBeGreaterThan(RUNS / 2);
    expect(outcomes.refused).toBeGreaterThan(RUNS / 10);
  });
});
