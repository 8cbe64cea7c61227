import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { enumWith } from '../../../work.fixture.ts';
import { objectOf, type PostgresScene, workOf } from '../work.fixture.ts';
import { labelsOfDefault } from './constants.ts';
import { groupByTies } from './groups.ts';
import { writeSteps } from './plan.ts';

const Renamed = enumWith('new', ['shipped', 'sent']);
const NATIVE = { 'orders.status': { labels: ['new', 'sent'] } };
const TEXT = { 'orders.status': {} };

const stepsOf = (scene: PostgresScene) => writeSteps(workOf(scene));
const sqlOf = (scene: PostgresScene) => stepsOf(scene).map(({ sql }) => sql.filter((it) => !it.startsWith('SET ')));
const starting = (...beginnings: string[]) => beginnings.map((it) => expect.stringMatching(`^${it}`));

describe('an edit', () => {
  const view = objectOf(
    'view',
    "CREATE VIEW public.v AS SELECT id FROM public.orders WHERE ((status)::text = 'sent'::text)",
  );
  const check = objectOf(
    'check',
    "ALTER TABLE public.orders ADD CONSTRAINT it CHECK (((status <> 'sent'::text) OR (id > 0)))",
  );
  const columns = { 'orders.status': Renamed };

  it('commits with the rename that it follows', () => {
    expect(sqlOf({ columns, found: NATIVE, objects: [view] })).toEqual([
      [
        `ALTER TYPE "public"."state" RENAME VALUE 'sent' TO 'shipped'`,
        "CREATE OR REPLACE VIEW public.v AS SELECT id FROM public.orders WHERE ((status)::text = 'shipped'::text)",
      ],
    ]);
  });

  it('takes a CHECK out of the way of the UPDATE, and validates it last', () => {
    const sql = sqlOf({ columns, found: TEXT, objects: [view, check] });
    expect(sql[0]).toEqual(
      starting('DROP check', 'UPDATE', "ALTER.*'shipped'.*NOT VALID$", 'COMMENT', 'CREATE OR REPLACE'),
    );
    expect(sql.at(-1)).toEqual(starting('ALTER TABLE public.orders VALIDATE', 'COMMENT.*IS NULL'));
  });

  it('names both labels online, before any row moves', () => {
    const [edit, move] = stepsOf({ phase: 'online', columns, found: TEXT, objects: [view] });
    expect(edit?.sql.at(-1)).toContain("IN ('sent', 'shipped')");
    expect(move?.batches?.where).toBe(`"status" IN ('sent')`);
  });

  it('drops the casts of a comparison in a conversion', () => {
    const [sql] = sqlOf({
      columns: { 'orders.status': { enum: Renamed, storage: 'native' } },
      found: TEXT,
      objects: [view],
    });
    expect(sql).toContain("CREATE VIEW public.v AS SELECT id FROM public.orders WHERE (status = 'shipped')");
  });
});

it('moves both ends of a foreign key in one statement, also online', () => {
  const keyTo = (table: string, isOutgoing: boolean) => ({
    foreignKeys: [
      {
        object: 'link',
        other: { schema: 'public', table, column: 'status' },
        isOutgoing,
        childTable: '',
        parentTable: '',
        pairs: [],
      },
    ],
  });
  const [move] = stepsOf({
    phase: 'online',
    columns: { 'orders.status': Renamed, 'lines.status': Renamed },
    found: { ...TEXT, 'lines.status': {} },
    around: { 'orders.status': keyTo('lines', false), 'lines.status': keyTo('orders', true) },
  });
  expect(move?.sql.slice(-2)).toEqual(
    starting('LOCK TABLE', 'WITH moved_1 AS \\(UPDATE .*"lines".*\\) UPDATE .*"orders"'),
  );
  expect([move?.locks, move?.batches]).toEqual(['writes', undefined]);
});

it('commits a label before it becomes the default, and renames the type last', () => {
  const Status = enumWith('new', 'sent', 'paid');
  const columns = { 'orders.status': { enum: Status, default: Status.cases()[2], enumName: 'other.stage' } } as never;
  expect(sqlOf({ columns, found: NATIVE })).toEqual([
    starting('ALTER TYPE "public"."state" ADD VALUE'),
    starting("ALTER TABLE .* SET DEFAULT 'paid'"),
    starting('.*RENAME TO "enumkit_old', '.*SET SCHEMA "other"', '.*RENAME TO "stage"'),
  ]);
});

it('puts added labels in their declared places', () => {
  const labels = fc.uniqueArray(fc.constantFrom(...'abcdefgh'), { minLength: 1 });
  const property = fc.property(
    labels.chain((all) => fc.tuple(fc.constant(all), fc.subarray(all))),
    ([declared, present]) => {
      const stored = [...present];
      const scene = {
        columns: { 'orders.status': enumWith(...declared) },
        found: { 'orders.status': { labels: present } },
      };
      for (const statement of sqlOf({ ...scene, phase: 'expand' }).flat()) {
        const [label, next] = Array.from(statement.matchAll(/'(.)'/g), (match) => match[1] as string);
        stored.splice(next === undefined ? stored.length : stored.indexOf(next), 0, label as string);
      }
      expect(stored).toEqual(declared);
    },
  );
  fc.assert(property, { seed: 11, numRuns: 100 });
});

it.each([
  ["'{a,b}'::text[]", ['a', 'b']],
  ["ARRAY['a'::text]", ['a']],
  ["'{{a},{b}}'::text[]", undefined],
  ["'{a,NULL}'::text[]", undefined],
  ["ARRAY[NULL::text, 'a'::text]", undefined],
])('writes the default %s from its labels only if that keeps its shape', (sql, labels) => {
  expect(labelsOfDefault(sql, true)).toEqual(labels);
});

it('groups what is tied through others', () => {
  expect(groupByTies(['ab', 'x', 'cd', 'bc', ''], (item) => item)).toEqual([['ab', 'cd', 'bc'], ['x'], ['']]);
});
