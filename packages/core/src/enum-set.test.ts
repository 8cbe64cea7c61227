import assert from 'node:assert';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  type AnyCase,
  BackedEnum,
  byName,
  EnumDefinitionError,
  EnumSet,
  EnumValueError,
  mapped,
  only,
  PureEnum,
} from './index.ts';

class Role extends BackedEnum('Role', { Admin: 'admin', Editor: 'editor', Viewer: 'viewer' }) {}
class Twin extends BackedEnum('Twin', { Admin: 'admin', Editor: 'editor', Viewer: 'viewer' }) {}
const staff = EnumSet.of(Role, [Role.Editor, Role.Admin, Role.Editor]);

it.each([1, 32, 33, 300])('agrees with Set at %i cases', (width) => {
  const Wide = BackedEnum(
    'Wide',
    Array.from({ length: width }, (_, index) => `c${index}`),
  );
  const all = [...Wide.cases()];
  const subset = fc.oneof(fc.shuffledSubarray(all), fc.constantFrom([], all, all.slice(-1), all.slice(31, 33)));
  const law = fc.property(subset, subset, (first, second) => {
    const [a, b] = [EnumSet.of(Wide, first), EnumSet.of(Wide, second)];
    const [inA, inB] = [new Set<AnyCase>(first), new Set<AnyCase>(second)];
    const holds = (set: EnumSet, test: (a: boolean, b: boolean) => boolean) => {
      const expected = all.filter((each) => test(inA.has(each), inB.has(each)));
      expect([...set].map((each) => each.name)).toEqual(expected.map((each) => each.name));
      expect(set.size).toBe(expected.length);
      assert.deepStrictEqual(set, EnumSet.of(Wide, expected));
    };
    holds(a.union(b), (x, y) => x || y);
    holds(a.with(...second), (x, y) => x || y);
    holds(a.intersection(b), (x, y) => x && y);
    holds(a.difference(b), (x, y) => x && !y);
    holds(a.without(...second), (x, y) => x && !y);
    holds(a.symmetricDifference(b), (x, y) => x !== y);
    holds(a.complement(), (x) => !x);
    holds(EnumSet.fromValues(Wide, JSON.parse(JSON.stringify(a))), (x) => x);
    holds(a, (x) => x);
    expect(all.map((each) => a.has(each))).toEqual(all.map((each) => inA.has(each)));
    const [isSubset, isSuperset] = [first.every((each) => inB.has(each)), second.every((each) => inA.has(each))];
    expect([a.isSubsetOf(b), a.isSupersetOf(b), a.equals(b)]).toEqual([isSubset, isSuperset, isSubset && isSuperset]);
    expect(a.isDisjointFrom(b)).toBe(!first.some((each) => inB.has(each)));
  });
  fc.assert(law, { seed: width, numRuns: 60 });
});

it('cannot be changed or constructed', () => {
  expect(Object.isFrozen(staff)).toBe(true);
  for (const field of Object.values(staff)) expect(Object.isFrozen(field)).toBe(true);
  expect(() => Reflect.construct(EnumSet, [])).toThrow('Make an EnumSet with');
});

it('is told from a different set by deep equality', () => {
  const pairs = [
    [staff, EnumSet.all(Role)],
    [EnumSet.none(Role), EnumSet.none(Twin)],
    [EnumSet.all(Role), EnumSet.all(Twin)],
  ];
  for (const [first, second] of pairs) {
    expect(first).not.toEqual(second);
    assert.notDeepStrictEqual(first, second);
  }
  expect(staff).toStrictEqual(EnumSet.all(only(Role, 'Admin', 'Editor')));
});

it('prints readably', () => {
  expect(inspect([staff, EnumSet.none(Role)])).toBe('[ EnumSet<Role> { Admin, Editor }, EnumSet<Role> { } ]');
});

it.each(['admin', 'Admin'])('names the case to use when it is given %j for one', (given) => {
  const message = `An EnumSet holds cases, but got "${given}". Did you mean Role.Admin?`;
  for (const method of ['has', 'with', 'without'] as const)
    expect(() => staff[method](given as never)).toThrow(message);
  expect(() => EnumSet.of(Role, [given as never])).toThrow(message);
});

it('refuses to mix two enums, even when a set is empty', () => {
  const loose = staff as EnumSet;
  for (const foreign of [Twin.Admin, 'nobody', undefined, null, { ...Role.Admin, ordinal: 0 }] as AnyCase[]) {
    for (const method of ['has', 'with', 'without'] as const)
      expect(() => loose[method](foreign)).toThrow(EnumValueError);
    expect(() => EnumSet.of(Role, [foreign as never])).toThrow(EnumValueError);
  }
  const methods = [
    'union',
    'intersection',
    'difference',
    'symmetricDifference',
    'isSubsetOf',
    'isSupersetOf',
    'isDisjointFrom',
    'equals',
  ] as const;
  for (const method of methods) {
    expect(() => loose[method](EnumSet.none(Twin))).toThrow('A set of Role cannot be combined with a set of Twin.');
    expect(() => loose[method]([Role.Admin] as never)).toThrow('with an array');
  }
});

it('takes only a list of exact values', () => {
  expect(() => EnumSet.fromValues(Role, ['Admin'])).toThrow(EnumValueError);
  expect(() => EnumSet.fromValues(BackedEnum('Letter', ['a', 'b']), 'ab')).toThrow('made from a list');
});

it('holds pure cases, whose JSON needs byName', () => {
  class Side extends PureEnum('Side', ['Left', 'Right']) {}
  expect(() => JSON.stringify(EnumSet.none(Side))).toThrow('byName(Side)');
  expect(JSON.stringify(EnumSet.all(byName(Side)))).toBe('["Left","Right"]');
  expect(EnumSet.all(PureEnum('Nothing', [])).size).toBe(0);
});

it('stays inside the view that it was made from', () => {
  const Staff = only(Role, 'Admin', 'Editor');
  const admins = EnumSet.of(Staff, [Role.Admin]) as EnumSet<Role>;
  expect([...admins.complement()]).toEqual([Role.Editor]);
  expect(admins.has(Role.Viewer)).toBe(false);
  expect(admins.isSubsetOf(staff)).toBe(true);
  expect(() => admins.with(Role.Viewer)).toThrow('Role.Viewer');
  expect(() => admins.union(EnumSet.all(Role))).toThrow('Role.Viewer');
});

describe('masks', () => {
  const Flag = BackedEnum(
    'Flag',
    Object.fromEntries(Array.from({ length: 53 }, (_, bit) => [`Bit${52 - bit}`, 2 ** (52 - bit)])),
  );

  it('round-trip up to 2^53 - 1, whatever the order of the cases', () => {
    const law = fc.property(fc.maxSafeNat(), (mask) => {
      const set = EnumSet.fromMask(Flag, mask);
      return set.toMask() === mask && set.equals(EnumSet.fromMask(Flag, BigInt(mask)));
    });
    fc.assert(law, { seed: 5, examples: [[0], [2 ** 31], [2 ** 32], [Number.MAX_SAFE_INTEGER]] });
    expect([...EnumSet.fromMask(Flag, 2 ** 40 + 1)].map((each) => each.name)).toEqual(['Bit40', 'Bit0']);
  });

  it.each([8, 9, -1, 1.5, Number.NaN, 2 ** 53, 2n ** 60n, null, ''])('refuse the mask %o', (mask) => {
    expect(() => EnumSet.fromMask(mapped(Role, { Admin: 1, Editor: 2, Viewer: 4 }), mask as number)).toThrow(
      EnumValueError,
    );
  });

  it.each([0, 3, -2, 'a'])('refuse an enum with the value %o', (value) => {
    const NoFlags = BackedEnum('NoFlags', { Odd: value });
    expect(() => EnumSet.none(NoFlags).toMask()).toThrow(EnumDefinitionError);
    expect(() => EnumSet.fromMask(NoFlags, 0)).toThrow('powers of two');
  });
});
