import { active, BackedEnum, type EnumSet, except, withAliases } from '@enumkit/core';
import { expectTypeOf, it } from 'vitest';
import { type Parsed, parseJson, revive, type Shape, setOf } from './index.ts';

class Plan extends BackedEnum<Plan>()('Plan', { Team: 'team', Unknown: 'unknown' }) {}
class Unit extends BackedEnum<Unit>()('Unit', { Box: 1, Piece: 2 }) {}
const shape = { plan: except(Plan, 'Unknown'), plans: setOf(except(Plan, 'Unknown')), unit: except(Unit, 'Box') };

it("revives to the enum's own type through active and withAliases", () => {
  expectTypeOf(parseJson('', [withAliases(active(Plan))], { strict: true })).toEqualTypeOf<Plan[]>();
});

it("widens the fields of a fallback's enum, and no other", () => {
  expectTypeOf(parseJson('', shape, { strict: true }).plan.name).toEqualTypeOf<'Team'>();
  const read = parseJson('', shape, { strict: true, onUnknown: Plan.Unknown });
  expectTypeOf(read.plan.name).toEqualTypeOf<'Team' | 'Unknown'>();
  expectTypeOf(read.plans).toExtend<EnumSet<Plan>>();
  expectTypeOf([...read.plans][0]!.name).toEqualTypeOf<'Team' | 'Unknown'>();
  expectTypeOf(read.unit.name).toEqualTypeOf<'Piece'>();
});

it('takes a list or a function that offers cases of several enums', () => {
  const listed = revive({} as unknown, shape, { strict: true, onUnknown: [Plan.Unknown, Unit.Box] });
  const picked = parseJson('', shape, {
    strict: true,
    onUnknown: (_stored, _path, name) => (name === 'Plan' ? Plan.Unknown : Unit.Box),
  });
  expectTypeOf(listed.unit.name).toEqualTypeOf<'Box' | 'Piece'>();
  expectTypeOf(picked.unit.name).toEqualTypeOf<'Box' | 'Piece'>();
});

it('keeps its types under an untyped fallback', () => {
  expectTypeOf(parseJson('', Plan, { onUnknown: () => JSON.parse('') })).toEqualTypeOf<Plan>();
});

it('gives Parsed of a generic shape, with a fallback too', () => {
  const load = <const S extends Shape>(shape: S): Parsed<S> => parseJson('', shape, { onUnknown: Plan.Unknown });
  expectTypeOf(load(Plan)).toEqualTypeOf<Plan>();
});
