import { describe, expect, it } from 'vitest';
import { checkFor, isEnumkitCheck, retiringCheckName } from './check.ts';

// Databases hold these names, so no release may arrive at others.
describe("a CHECK's name stays as it is", () => {
  it.each([
    ['orders', 'status', ['paid', 'sent'], 'enumkit_orders_status_1b72ed61'],
    ['orders', 'status', ['sent', 'paid', 'sent'], 'enumkit_orders_status_1b72ed61'],
    ['orders', 'level', [10, -1, 2], 'enumkit_orders_level_7ef0403f'],
    ['orders', 'level', ['10', '-1', '2'], 'enumkit_orders_level_f9a71ec4'],
    ['Größe x', 'a-b', ['é', 'a', 'Z'], 'enumkit_Gr__e_x_a_b_66fd0930'],
    ['t'.repeat(60), 'status', ['paid'], `enumkit_${'t'.repeat(46)}_7615f61b`],
  ])('for %s.%s allowing %j', (table, column, scalars, name) => {
    for (const dialect of ['postgres', 'mysql', 'mariadb', 'sqlite'] as const) {
      expect(checkFor({ dialect, table, column, scalars }).name).toBe(name);
    }
    expect(isEnumkitCheck(name)).toBe(true);
  });

  it('for retired labels', () => {
    const name = retiringCheckName('orders', 'status', ['void', 'sent']);
    expect([name, isEnumkitCheck(name)]).toEqual(['enumkit_retired_orders_status_72e6a3c5', true]);
  });
});

it.each([
  [false, `"s" COLLATE "C" IN ('m')`],
  [true, `"s"::text[] COLLATE "C" <@ ARRAY['m']::text[]`],
])('compares bytes in a Postgres column with a collation, under the same name (array: %s)', (array, expression) => {
  const target = { dialect: 'postgres', table: 't', column: 's', scalars: ['m'], array } as const;
  expect(checkFor({ ...target, isCollated: true })).toEqual({ name: checkFor(target).name, expression });
});

it.each(['orders_status_check', 'enumkit_orders_status', 'my_enumkit_orders_status_1b72ed61'])(
  "%s is taken for the user's own",
  (name) => expect(isEnumkitCheck(name)).toBe(false),
);
