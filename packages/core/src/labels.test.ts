import { expect, it } from 'vitest';
import { BackedEnum, byName, label, only, options, PureEnum } from './index.ts';

it.each([
  ['InTransit', 'In transit'],
  ['inTransit', 'In transit'],
  ['IN_TRANSIT', 'In transit'],
  ['in-transit', 'In transit'],
  ['admin', 'Admin'],
  ['HTTPError', 'HTTP error'],
  ['PaidInUSD', 'Paid in USD'],
  ['Tier2Support', 'Tier 2 support'],
  ['PlanB', 'Plan B'],
  ['ÉtéIndien', 'Été indien'],
  ['--', '--'],
])('puts %s in words as "%s"', (name, words) => {
  expect(
    PureEnum('Words', [name])
      .cases()
      .map((each) => label(each)),
  ).toEqual([words]);
});

class Size extends BackedEnum('Size', { ExtraSmall: { value: 0, label: 'XS' }, VeryLarge: 1 }) {}

it('prefers a label property, and hands it to translate as the fallback', () => {
  expect(label(Size.ExtraSmall)).toBe('XS');
  expect(label(Size.ExtraSmall, (key, fallback) => `${key}|${fallback}`)).toBe('Size.ExtraSmall|XS');
});

it('takes a label getter, and leaves a label method free to call it', () => {
  class Drink extends BackedEnum<Drink>()('Drink', ['tea']) {
    get label() {
      return 'Cuppa';
    }
  }
  class Food extends BackedEnum<Food>()('Food', ['bun']) {
    label(): string {
      return `${label(this)}!`;
    }
  }
  expect([label(Drink.tea), Food.bun.label()]).toEqual(['Cuppa', 'Bun!']);
});

it.each(['VeryLarge', null, undefined])('says so when it is given %j for a case', (given) => {
  expect(() => label(given as never)).toThrow(/^Expected an enum case, but got/);
});

it('lists options with the scalars and cases of a view', () => {
  expect(options(Size)).toEqual([
    { value: 0, label: 'XS' },
    { value: 1, label: 'Very large' },
  ]);
  expect(options(byName(only(Size, 'VeryLarge')))).toEqual([{ value: 'VeryLarge', label: 'Very large' }]);
});
