import { expect, it } from 'vitest';
import { BackedEnum, coerce, EnumValueError, tryCoerce } from './index.ts';

class Level extends BackedEnum('Level', { Below: -1, Off: 0, High: { value: 2, aliases: [3] } }) {}
class Unit extends BackedEnum('Unit', { Milli: 'mm', Mega: 'Mm', Kilo: { value: 'km', aliases: ['k'] }, One: '1' }) {}

it('reads an integer in its plain spelling', () => {
  expect(['-1', '0', 2n].map((input) => coerce(Level, input))).toEqual(Level.cases());
  expect(coerce(Level, Level.High)).toBe(Level.High);
});

it.each(['', ' ', '2.0', '0x2', '02', '+2', '2e0', ' 2', '-0', '3', 3, true, false, null, [2], '2'.repeat(1e6)])(
  'finds no integer case for input %#',
  (input) => {
    expect(tryCoerce(Level, input)).toBeNull();
    expect(() => coerce(Level, input)).toThrow(EnumValueError);
  },
);

it('does not turn a number into a string value', () => {
  expect(tryCoerce(Unit, 1)).toBeNull();
});

it('ignores letter case and surrounding space only when asked', () => {
  expect(tryCoerce(Unit, ' KM\n')).toBeNull();
  expect(tryCoerce(Unit, ' KM\n', { ignoreCase: true })).toBe(Unit.Kilo);
  expect(tryCoerce(Level, ' 2 ', { ignoreCase: true })).toBe(Level.High);
  expect(tryCoerce(Level, 2n, { ignoreCase: true })).toBe(Level.High);
});

it('prefers an exact match, and refuses an ambiguous one or an alias', () => {
  expect(['mm', 'Mm', 'MM', 'K'].map((input) => tryCoerce(Unit, input, { ignoreCase: true }))).toEqual([
    Unit.Milli,
    Unit.Mega,
    null,
    null,
  ]);
});
