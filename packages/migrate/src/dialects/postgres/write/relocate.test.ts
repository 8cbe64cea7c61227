import fc from 'fast-check';
import { expect, it } from 'vitest';
import { dollarQuoted, literal } from './quote.ts';
import { relocate } from './relocate.ts';

const moved = (sql: string) => relocate(sql, { schema: 'shop', staying: new Set(['citext']), placeholder: '@' });

it.each([
  [`ALTER TYPE "shop"."state" ADD VALUE 'shop.a'`, `ALTER TYPE @."state" ADD VALUE 'shop.a'`],
  [
    "SELECT nextval('shop.ids'::regclass), a::shop.citext FROM b.shop",
    "SELECT nextval('@.ids'::regclass), a::shop.citext FROM b.shop",
  ],
  [
    `DO $a$ PERFORM to_regtype('"shop"."state"'), $b$shop.v$b$ $a$`,
    `DO $a$ PERFORM to_regtype('@."state"'), $b$@.v$b$ $a$`,
  ],
  ['SELECT shop.a, shop.f(shop.b) FROM shop.t, shop.shop', 'SELECT shop.a, @.f(shop.b) FROM @.t, @.shop'],
  [
    'SELECT FROM (shop.shop JOIN shop.t ON ((shop.a IS DISTINCT FROM shop.b))), shop.u ORDER BY t.a, shop.a',
    'SELECT FROM (@.shop JOIN @.t ON ((shop.a IS DISTINCT FROM shop.b))), @.u ORDER BY t.a, shop.a',
  ],
])('finds the schema in %s', (sql, expected) => {
  expect(moved(sql)).toBe(expected);
});

it('never changes a label, however deeply it is quoted', () => {
  const label = fc
    .array(fc.constantFrom('shop.', 'a', "'", '\\', '$', '$sql$', '"', '--', '\n'))
    .map((it) => it.join(''));
  const property = fc.property(label, (text) => {
    const block = (schema: string) => `DO ${dollarQuoted(`SELECT ${literal(text)}::${schema}.state`, 'sql')}`;
    expect(moved(block('shop'))).toBe(block('@'));
  });
  fc.assert(property, { seed: 13, numRuns: 300 });
});

it('marks a schema that stands between apostrophes, and writes no escape string', () => {
  const relocation = { schema: 'shop', staying: new Set<string>(), placeholder: '{schema}' };
  expect(relocate(String.raw`SELECT to_regclass(E'shop."a\\b"') FROM shop.t`, relocation)).toBe(
    String.raw`SELECT to_regclass('{schema:string}."a\b"') FROM {schema}.t`,
  );
});
