import { expect, it } from 'vitest';
import { enumWith } from '../../work.fixture.ts';
import { limits } from './limits.ts';
import { type SqliteScene, workOf } from './work.fixture.ts';

const NAMED = "status text CONSTRAINT c CHECK (status IN ('open', 'sent'))";

function refusalsOf(orders: string, scene: Partial<SqliteScene>): string[] {
  const columns = { 'orders.status': enumWith('open', ['shipped', 'sent']) };
  const findings = limits(workOf({ tables: { orders }, columns, ...scene }));
  return findings.flatMap((finding) => ('refusal' in finding ? (finding.refusal.object ?? finding.refusal.code) : []));
}

it.each([
  [NAMED, true, []],
  [NAMED, false, ['needs-rewrite']],
  ["status text CHECK (status IN ('open', 'sent'))", true, ['needs-rewrite']],
])(
  'refuses online a CHECK that only a rebuild replaces: %s, where CHECKs can be altered: %s',
  (orders, altersChecks, expected) => {
    expect(refusalsOf(orders, { phase: 'online', surroundings: { altersChecks } })).toEqual(expected);
    expect(refusalsOf(orders, { surroundings: { altersChecks } })).toEqual([]);
  },
);

it.each([
  ["status = 'sent'", "SELECT status = 'sent' FROM orders", ['view v']],
  ['sent', "SELECT status = 'sent' AS sent FROM orders", []],
  ['count(*)', "SELECT count(*) FROM orders WHERE status = 'sent'", []],
])("refuses an edit only where it would rename the view's column %s", (name, query, expected) => {
  expect(refusalsOf(NAMED, { views: [{ name: 'v', columns: [name], query }] })).toEqual(expected);
});

it('refuses to convert a generated column, or one in a key', () => {
  const columns = { 'orders.status': { enum: enumWith(1, 2), storage: 'text' } } as const;
  const key = { object: 'key', other: { table: 'levels', column: 'id' }, isOutgoing: true };
  expect(refusalsOf('status integer', { columns })).toEqual([]);
  expect(refusalsOf('n, status integer AS (n)', { columns })).toEqual(['its own expression']);
  expect(refusalsOf('status integer', { columns, foreignKeys: { 'orders.status': [key] } })).toEqual([
    'a primary or foreign key',
  ]);
});
