import { active, BackedEnum, EnumSet, EnumValueError, except, shared, withAliases } from '@enumkit/core';
import { describe, expect, it } from 'vitest';
import { jsonSchema, parseJson, parseTagged, revive, setOf, standardSchema, stringifyTagged } from './index.ts';

class Plan extends BackedEnum('Plan', {
  Legacy: { value: 'legacy', deprecated: true },
  Team: { value: 'team', aliases: ['group'] },
  Free: 'free',
  Unknown: 'unknown',
}) {}
const Stored = except(Plan, 'Unknown');
const Offered = withAliases(active(Stored));

describe('the schemas of a view with aliases', () => {
  const { validate, jsonSchema: convert } = standardSchema(Offered)['~standard'];

  it('list the aliases for input, and not for output', () => {
    expect(jsonSchema(Offered)).toStrictEqual({ type: 'string', enum: ['team', 'group', 'free'] });
    expect(convert.input({ target: 'draft-07' })).toStrictEqual(jsonSchema(Offered));
    expect(convert.output({ target: 'openapi-3.0' }).enum).toStrictEqual(['team', 'free']);
    expect(jsonSchema(Stored).enum).toStrictEqual(['legacy', 'team', 'free']);
  });

  it('take an alias, and refuse a deprecated case', () => {
    expect(validate('group')).toStrictEqual({ value: Plan.Team });
    expect(validate('legacy').issues?.[0]?.message).toMatch(/Expected one of: "team", "free"$/);
  });

  it('throw for a target that they do not know', () => {
    for (const side of [convert.input, convert.output]) {
      expect(() => side({ target: 'draft-2099' })).toThrow('no JSON Schema for the target "draft-2099"');
      expect(side().type).toBe('string');
    }
  });
});

describe('a stored deprecated case, read through active', () => {
  it.each([undefined, Plan.Free])('is refused with its path, with the fallback %o', (onUnknown) => {
    expect(() => revive({ plans: ['legacy'] }, { plans: [Offered] }, { onUnknown })).toThrow(
      '(in plans.0). active() leaves out Plan.Legacy',
    );
    expect(() => parseTagged(stringifyTagged([Plan.Legacy]), [Offered], { onUnknown })).toThrow(EnumValueError);
  });
});

describe('a fallback that the view leaves out', () => {
  const options = { onUnknown: Plan.Unknown };

  it('is read into a field and a set, also twice', () => {
    const shape = { plan: Stored, plans: setOf(Stored) };
    const read = parseJson('{"plan":"gold","plans":["gold","group"]}', shape, options);
    expect(read).toStrictEqual({ plan: Plan.Unknown, plans: EnumSet.of(Plan, [Plan.Team, Plan.Unknown]) });
    expect(revive(read, shape, options)).toStrictEqual(read);
    expect(() => revive(read, shape)).toThrow(EnumValueError);
  });

  it('is read from tagged text', () => {
    expect(parseTagged('{"$enum":"Plan","case":"Gold"}', [Stored], options)).toBe(Plan.Unknown);
  });

  it('yields to one that the view has', () => {
    expect(revive('gold', Stored, { onUnknown: [Plan.Unknown, Plan.Free] })).toBe(Plan.Free);
  });
});

it('reads and writes tagged text with two copies of a shared enum', () => {
  const load = () => class extends shared(BackedEnum('Copied', ['a', 'b'])) {};
  const [A, B] = [load(), load()];
  expect(parseTagged(stringifyTagged([A.a, B.b]), [A, B])).toStrictEqual([B.a, A.b]);
});
