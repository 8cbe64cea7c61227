import { active, byName, EnumSet, mapped, only, PureEnum, withAliases } from 'enumkit';
import { zEnum, zEnumSet } from 'enumkit/zod';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { Plan } from '../plans.ts';

type Wrap = <Schema extends z.ZodType>(schema: Schema) => Schema;
const ways: [string, Wrap][] = [
  ['as it is', (schema) => schema],
  ['described', (schema) => schema.describe('A plan')],
];
// The oldest Zod has no compiler.
if ('compile' in z) ways.push(['compiled', (schema) => z.compile(schema)]);

const stacks = [
  ['withAliases(active(E))', withAliases(active(Plan))],
  ['active(withAliases(E))', active(withAliases(Plan))],
] as const;

describe.each(ways)('a schema %s', (_, wrap) => {
  it.each(stacks)('of %s takes aliases and refuses inactive cases', (_, Offered) => {
    const Body = wrap(z.object({ plan: wrap(zEnum(Offered)), plans: wrap(zEnumSet(Offered)) }));
    const parsed = Body.parse({ plan: 'group', plans: ['group', 'team', 'free'] });
    expect(parsed.plan).toBe(Plan.Team);
    expect(parsed.plans).toStrictEqual(EnumSet.of(Plan, [Plan.Team, Plan.Free]));
    expect(z.encode(Body, parsed)).toStrictEqual({ plan: 'team', plans: ['team', 'free'] });
    for (const plan of ['legacy', 'old', 'scale', Plan.Legacy]) {
      expect(Body.safeParse({ plan, plans: [plan] }).error?.issues).toMatchObject([
        { code: 'invalid_value', values: ['team', 'free'], path: ['plan'] },
        { code: 'invalid_value', values: ['team', 'free'], path: ['plans', 0] },
      ]);
    }
    const old = z.safeEncode(Body, { plan: Plan.Legacy, plans: EnumSet.all(Plan) });
    expect(old.error?.issues.map(({ path }) => path[0])).toStrictEqual(['plan', 'plans', 'plans']);
  });

  it('picks the branch of a discriminated union by an alias', () => {
    const tag = (name: 'Team' | 'Free') => wrap(zEnum(only(withAliases(Plan), name)));
    const Order = wrap(
      z.discriminatedUnion('plan', [
        z.object({ plan: tag('Team'), seats: z.number() }),
        z.object({ plan: tag('Free') }),
      ]),
    );
    const order = Order.parse({ plan: 'group', seats: 2 });
    expect(order).toStrictEqual({ plan: Plan.Team, seats: 2 });
    expect(Order.safeParse({ plan: 'group' }).error?.issues[0]?.path).toStrictEqual(['seats']);
  });

  it('coerces an alias', () => {
    const Codes = withAliases(mapped(Plan, { Legacy: 1, Team: { value: 2, aliases: [20] }, Free: 3, Scale: 4 }));
    expect(wrap(z.union([zEnum(Codes, { coerce: true }), z.string()])).parse('20')).toBe(Plan.Team);
    expect([...wrap(zEnumSet(withAliases(Plan), { coerce: { ignoreCase: true } })).parse('Group')]).toEqual([
      Plan.Team,
    ]);
  });

  it('lists aliases in its input schema only', () => {
    const Offered = withAliases(active(Plan));
    const plan = wrap(zEnum(Offered));
    const Body = wrap(z.object({ plan, scalar: zEnum(Offered).in, plans: wrap(zEnumSet(Offered)) }));
    for (const [io, values] of [
      ['input', ['team', 'group', 'free']],
      ['output', ['team', 'free']],
    ] as const) {
      const listed = { type: 'string', enum: values };
      expect(z.toJSONSchema(Body, { io }).properties).toMatchObject({
        plan: listed,
        scalar: listed,
        plans: { items: listed },
      });
    }
  });
});

it('demands no key for an alias in a record', () => {
  const Prices = z.record(zEnum(withAliases(active(Plan))).in, z.number());
  expect(Prices.parse({ team: 1, free: 0 })).toStrictEqual({ team: 1, free: 0 });
  expect(Prices.safeParse({ group: 1, free: 0 }).success).toBe(false);
});

it('takes the active cases of a pure enum by name', () => {
  class Step extends PureEnum('Step', ['Old', 'Next']) {
    get deprecated() {
      return this.name === 'Old';
    }
  }
  expect(['Old', 'Next'].map((name) => zEnum(byName(active(Step))).safeParse(name).data)).toEqual([
    undefined,
    Step.Next,
  ]);
});
