import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  active,
  BackedEnum,
  byName,
  decode,
  EnumDefinitionError,
  type EnumLike,
  EnumSet,
  EnumValueError,
  encode,
  except,
  mapped,
  only,
  options,
  PureEnum,
  spellings,
  tryCoerce,
  withAliases,
} from './index.ts';

class Plan extends BackedEnum('Plan', {
  Legacy: { value: 'legacy', aliases: ['old'], deprecated: 'Use Team' },
  Free: { value: 'free', deprecated: false, upcoming: false },
  Team: { value: 'team', aliases: ['group', 'TEAM'] },
  Trial: { value: 'trial', deprecated: true },
  Scale: { value: 'scale', upcoming: true },
}) {}
class Level extends BackedEnum('Level', { Low: { value: 1, aliases: [0] }, High: { value: 2, deprecated: true } }) {}

describe('active', () => {
  it('leaves out deprecated and upcoming cases, and keeps those that say false', () => {
    expect(active(Plan).cases()).toStrictEqual([Plan.Free, Plan.Team]);
    expect(options(active(Plan)).map(({ value }) => value)).toStrictEqual(['free', 'team']);
    expect([...EnumSet.of(active(Plan), [Plan.Free]).complement()]).toStrictEqual([Plan.Team]);
    expect(['legacy', 'scale', Plan.Trial].map(active(Plan).tryFrom)).toStrictEqual([null, null, null]);
  });

  it('changes nothing about the enum itself', () => {
    expect([Plan.from('legacy'), encode(Plan, Plan.Scale)]).toStrictEqual([Plan.Legacy, 'scale']);
  });

  it('has every property that its type has, so that none is undefined', () => {
    expect(active(Plan).Legacy).toBe(Plan.Legacy);
    expect(byName(except(active(Plan), 'Free')).Scale).toBe(Plan.Scale);
    expect(except(active(Plan), 'Legacy')).not.toHaveProperty('Legacy');
    expect(inspect(active(Plan))).toBe('[view of Plan: Free, Team]');
  });

  it('reads a getter, of a pure enum too, each time that it is called', () => {
    let isLaunched = false;
    class Step extends PureEnum<Step>()('Step', ['Old', 'Next']) {
      get upcoming() {
        return this.name === 'Next' && !isLaunched;
      }
    }
    const before = active(Step);
    expect(active(Step)).toBe(before);
    isLaunched = true;
    expect([before.names(), byName(active(Step)).values()]).toStrictEqual([['Old'], ['Old', 'Next']]);
    expect(before).not.toHaveProperty('from');
  });

  it('refuses a method, which would be true of every case, and a view without cases', () => {
    class Called extends BackedEnum('Called', ['a']) {
      deprecated() {
        return false;
      }
    }
    expect(() => active(Called)).toThrow('make it a getter');
    expect(() => active(only(Plan, 'Legacy', 'Scale'))).toThrow('each is deprecated or upcoming');
  });

  it('says what to do when a response or a row holds an inactive case', () => {
    const advice = 'active() leaves out Plan.Legacy: use it for input only';
    expect(() => encode(active(Plan), Plan.Legacy)).toThrow(advice);
    expect(() => decode(withAliases(active(Plan)), 'old', { column: 'users.plan' })).toThrow(advice);
    expect(() => decode(byName(active(Plan)), 'Legacy', { column: 'users.plan' })).toThrow(advice);
  });

  it("does not coerce an inactive case's spelling into another case", () => {
    const Unit = active(BackedEnum('Unit', { Metre: 'm', Mega: { value: 'M', deprecated: true } }));
    expect([' m', 'M', ' M '].map((text) => tryCoerce(Unit, text, { ignoreCase: true }))).toEqual([
      Unit.Metre,
      null,
      null,
    ]);
  });

  it('tells a client nothing of an upcoming case', () => {
    expect(() => active(Plan).from('scale')).toThrow(/enum Plan\. Expected one of: "free", "team"$/);
  });

  it('never reads a stored inactive case as the fallback', () => {
    const lenient = { onUnknown: Plan.Free };
    expect(decode(active(Plan), 'lost', lenient)).toBe(Plan.Free);
    for (const stored of ['legacy', 'old', 'scale', Plan.Trial]) {
      expect(() => decode(active(Plan), stored, lenient)).toThrow(EnumValueError);
    }
    expect(() => decode(active(Level), '2', { onUnknown: Level.Low })).toThrow(EnumValueError);
    expect(() => decode(mapped(active(Level), { Low: 'l', High: 'h' }), 'h', { onUnknown: Level.Low })).toThrow();
  });
});

describe('withAliases', () => {
  const Lenient = withAliases(Plan);

  it('finds a case by an alias, and writes its value', () => {
    expect(['group', 'team', Plan.Team].map(Lenient.from)).toStrictEqual(Array(3).fill(Plan.Team));
    expect(Lenient.values()).toStrictEqual(Plan.values());
    expect(EnumSet.fromValues(Lenient, ['group', 'team']).toJSON()).toStrictEqual(['team']);
    expect(Plan.tryFrom('group')).toBeNull();
  });

  it('stays exact, and suggests only values', () => {
    expect(['Group', 'constructor', undefined].map(Lenient.tryFrom)).toStrictEqual([null, null, null]);
    expect(withAliases(Level).tryFrom('0')).toBeNull();
    expect(() => Lenient.from('lost')).toThrow(expect.objectContaining({ expected: Plan.values() }));
  });

  it('lets coerce read aliases, and refuses one that then fits two cases', () => {
    const ignoreCase = true;
    expect(tryCoerce(withAliases(Level), '0')).toBe(Level.Low);
    expect([' Group', 'Team'].map((text) => tryCoerce(Lenient, text, { ignoreCase }))).toEqual([Plan.Team, Plan.Team]);
    expect(tryCoerce(Plan, 'Group', { ignoreCase })).toBeNull();
    const Unit = withAliases(BackedEnum('Unit', { Metre: { value: 'metre', aliases: ['mm'] }, Mega: 'MM' }));
    expect(['mm', 'Mm'].map((text) => tryCoerce(Unit, text, { ignoreCase }))).toStrictEqual([Unit.Metre, null]);
  });

  it('refuses a pure enum', () => {
    expect(() => withAliases(PureEnum('Side', ['Up']) as never)).toThrow('use byName(Side)');
  });
});

it('gives the same view whatever the order in which views are stacked', () => {
  const codes = { Legacy: 1, Free: 2, Team: { value: 3, aliases: [30] }, Trial: 4, Scale: 5 };
  const remap = (view: EnumLike) =>
    mapped(view, Object.fromEntries(Object.entries(codes).filter(([name]) => name in view)));
  const steps: ((view: EnumLike) => EnumLike)[] = [active, withAliases, (view) => except(view, 'Free', 'Trial')];
  const inputs = [...spellings(Plan, ...Plan.cases()), ...Plan.names(), 1, 2, 3, 30, 4, 5];
  const cases = [
    [[], ['team', 'group', 'TEAM']],
    [[remap], [3, 30]],
    [[byName], ['Team']],
  ] as const;
  for (const [scalars, accepted] of cases) {
    fc.assert(
      fc.property(fc.shuffledSubarray([...steps, ...scalars], { minLength: 3 + scalars.length }), (order) => {
        const view = order.reduce<EnumLike>((source, step) => (step as (typeof steps)[0])(source), Plan);
        expect(view.cases()).toStrictEqual([Plan.Team]);
        expect(inputs.filter(view.tryFrom)).toStrictEqual(accepted);
        expect(encode(view, Plan.Team)).toBe(accepted[0]);
      }),
      { seed: 1 },
    );
  }
});

describe('spellings', () => {
  it("lists each case's value, then its aliases, once", () => {
    expect(spellings(Plan, Plan.Free, Plan.Legacy, Plan.Free)).toStrictEqual(['free', 'legacy', 'old']);
    expect(spellings(byName(Plan), Plan.Team)).toStrictEqual(['Team']);
    expect(spellings(Plan)).toStrictEqual([]);
  });

  it('refuses a case outside the view, and a pure enum', () => {
    expect(() => spellings(only(Plan, 'Free'), Plan.Team)).toThrow(EnumValueError);
    expect(() => spellings(PureEnum('Side', ['Up']) as never)).toThrow(EnumDefinitionError);
  });
});

describe('a fallback', () => {
  const Stored = except(Plan, 'Trial');

  it('may be a case that the view leaves out, which is then read and never written', () => {
    expect(decode(Stored, 'lost', { onUnknown: Plan.Trial })).toBe(Plan.Trial);
    expect(decode(Stored, 'lost', { onUnknown: () => Plan.Trial })).toBe(Plan.Trial);
    expect(() => encode(Stored, Plan.Trial)).toThrow(EnumValueError);
  });

  it('must be a case of the same enum', () => {
    expect(() => decode(Stored, 'lost', { onUnknown: Level.Low as never })).toThrow(EnumValueError);
  });
});
