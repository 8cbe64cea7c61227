import { findBreakingChanges, lockOf } from 'enumkit/migrate';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { describeServers, type TestDatabase } from '../servers/index.ts';
import { Deployment } from './deployment.ts';
import { type Case, type Design, showDesign } from './design.ts';
import { editsOf, type Pick, seededPick } from './edits.ts';

/** Set ENUMKIT_MODEL_SEED to draw other histories. */
const SEED = Number(process.env.ENUMKIT_MODEL_SEED ?? 1);
const RELEASES = 8;

const plain = (name: string, meaning: number, ...spellings: number[]): Case => {
  return { name, meanings: [meaning], spellings: spellings.length > 0 ? spellings : [meaning] };
};
const [A, B, C] = [plain('A', 1), plain('B', 2), plain('C', 3)];

describeServers(
  ['postgres', 'mysql'],
  'two releases side by side',
  (server) => {
    let database: TestDatabase;
    let tables = 0;
    beforeAll(async () => {
      database = await server.createDatabase();
    });
    afterAll(() => database?.drop());

    function deploy(pick: Pick): Deployment {
      const deployment = new Deployment(database, `things${++tables}`, pick);
      onTestFinished(() => deployment.close());
      return deployment;
    }

    const columns: Omit<Design, 'cases'>[] = [
      { storage: 'native' },
      { storage: 'native', fallback: 'read-only' },
      { storage: 'text', fallback: 'writable' },
      { storage: 'integer' },
      { storage: server.dialect === 'postgres' ? 'array' : 'set' },
      { storage: 'json', fallback: 'read-only' },
      { storage: 'bitmask' },
    ];

    describe('that breaking passes', () => {
      const passed: string[] = [];
      const blocked: string[] = [];

      it.each(columns)('give no error and no wrong answer: %j', { timeout: 120_000 }, async (column) => {
        const pick = seededPick(SEED * 100 + columns.indexOf(column) * 2 + Number(server.dialect === 'mysql'));
        const deployment = deploy(pick);
        const shipped: Design[] = [{ ...column, cases: [A, B, C, plain('D', 4)] }];
        let running = await deployment.build(shipped[0] as Design);
        let lock = await lockOf(running.config);
        await deployment.startFirst(running);

        while (shipped.length < RELEASES) {
          const care = pick(['careful', 'careless'] as const) ?? 'careful';
          const edits = Object.entries(editsOf(shipped, pick)[care]);
          // Of two edits it takes the one that has shipped less, so that few histories cover them all.
          const count = ([name]: [string, unknown]) => passed.filter((each) => each === name).length;
          const [drawn] = ([pick(edits), pick(edits)] as typeof edits).sort((one, other) => count(one) - count(other));
          const [name, edit] = drawn as (typeof edits)[number];
          const design = edit(running.design);
          if (!design) continue;

          const next = await deployment.build(design);
          const { ok, findings } = await findBreakingChanges(lock, next.config);
          const history = `${name}, after:\n${[...shipped, design].map(showDesign).join('\n')}`;
          if (care === 'careful')
            expect(
              findings.filter(({ blocking }) => blocking),
              history,
            ).toEqual([]);
          (ok ? passed : blocked).push(name);
          if (!ok) continue;
          try {
            await deployment.runSideBySide(running, next, findings);
            await deployment.finish(running, next, findings);
          } catch (cause) {
            throw new Error(`breaking passed a release that fails: ${history}`, { cause });
          }
          shipped.push(design);
          lock = await lockOf(next.config, lock);
          running = next;
        }
      });

      it('were many and of every kind, and many others were blocked', () => {
        const { careful } = editsOf([{ storage: 'text', cases: [A] }], () => undefined);
        expect(passed).toHaveLength(columns.length * (RELEASES - 1));
        expect(passed).toEqual(expect.arrayContaining(Object.keys(careful)));
        expect(blocked.length).toBeGreaterThan(passed.length / 3);
      });
    });

    const native = (...cases: Case[]): Design => ({ storage: 'native', cases });
    const lenient = (fallback: Design['fallback'], ...cases: Case[]): Design => ({ ...native(...cases), fallback });
    const renamed = plain('A', 1, 5, 1);
    const unreadable = /EnumValueError/;
    const misread = /AssertionError: the rows read/;

    type Failure = [code: string, change: string, failure: RegExp, before: Design, after: Design];
    const onPostgres: Failure[] = [
      [
        'storage-changed',
        'text with a new alias, on an enum type',
        /invalid input value for enum/,
        native(A),
        { storage: 'text', cases: [plain('A', 1, 1, 5)] },
      ],
    ];

    it.each<Failure>([
      ...(server.dialect === 'postgres' ? onPostgres : []),
      ['value-unreadable', 'a new case', unreadable, native(A), native(A, B)],
      ['value-unreadable', 'a rename in one release', unreadable, native(A), native(renamed)],
      [
        'value-unreadable',
        'the same as upcoming',
        unreadable,
        native(A, B),
        native({ ...renamed, stage: 'upcoming' }, B),
      ],
      [
        'value-unreadable',
        'the same under a fallback',
        /EnumValueError|AssertionError/,
        lenient('read-only', A),
        lenient('read-only', renamed),
      ],
      [
        'value-unreadable',
        'a fallback that can be written',
        misread,
        lenient('writable', A),
        lenient('writable', A, B),
      ],
      ['value-removed', 'a case that is dropped', unreadable, native(A, B), native(A)],
      ['value-reused', 'a swap', misread, native(A, B), native(plain('A', 1, 2), plain('B', 2, 1))],
      [
        'value-reused',
        'a bit',
        misread,
        { storage: 'bitmask', cases: [A, B] },
        { storage: 'bitmask', cases: [plain('A', 1, 2), plain('B', 2, 1)] },
      ],
      [
        'storage-changed',
        'a mask that becomes JSON',
        /QueryFailedError|MigrationRefusedError/,
        { storage: 'bitmask', cases: [A] },
        { storage: 'json', cases: [A] },
      ],
    ])('that breaking blocks as %s really fail: %s', async (code, _, failure, before, after) => {
      const deployment = deploy(seededPick(SEED));
      const [old, next] = [await deployment.build(before), await deployment.build(after)];
      const { findings } = await findBreakingChanges(await lockOf(old.config), next.config);
      expect(new Set(findings.flatMap((each) => (each.blocking ? each.code : [])))).toEqual(new Set([code]));
      await deployment.startFirst(old);
      expect(await deployment.runSideBySide(old, next, []).then(() => 'no failure', String)).toMatch(failure);
    });
  },
  { sessions: true },
);
