import SchemaBuilder from '@pothos/core';
import { active, withAliases } from 'enumkit';
import { pothosEnum } from 'enumkit/graphql';
import { graphql, printSchema } from 'graphql';
import { expect, expectTypeOf, it } from 'vitest';
import { Direction, Plan, Stage } from './enums.ts';

it("types Pothos's fields, arguments and inputs as cases, and carries them", async () => {
  const builder = new SchemaBuilder({});
  const plan = pothosEnum(builder, Plan);
  const offered = pothosEnum(builder, active(Plan), { name: 'OfferedPlan' });
  expect(pothosEnum(builder, Plan)).toBe(plan);
  const move = builder.inputType('Move', {
    fields: (t) => ({ to: t.field({ type: [pothosEnum(builder, Direction)], required: true }) }),
  });
  const account = builder.objectRef<{ plan: Plan }>('Account');
  account.implement({ fields: (t) => ({ plan: t.expose('plan', { type: plan }) }) });
  let received: unknown[] = [];
  builder.queryType({
    fields: (t) => ({
      change: t.field({
        type: account,
        args: { to: t.arg({ type: offered, required: true, defaultValue: Plan.Solo }), move: t.arg({ type: move }) },
        resolve(_, args) {
          expectTypeOf(args.to).toEqualTypeOf<Plan>();
          expectTypeOf(args.move?.to).toEqualTypeOf<Direction[] | undefined>();
          received = [args.to, args.move?.to[0]];
          return { plan: args.to };
        },
      }),
      // @ts-expect-error A resolver gives a case, not its value.
      wrong: t.field({ type: plan, resolve: () => 'team' }),
    }),
  });
  const schema = builder.toSchema();

  const result = await graphql({ schema, source: '{ change(move: { to: [Down] }) { plan } }', contextValue: {} });
  expect(result).toEqual({ data: { change: { plan: 'Solo' } } });
  expect([received[0] === Plan.Solo, received[1] === Direction.Down]).toEqual([true, true]);
  expect(printSchema(schema)).toContain('Legacy @deprecated(reason: "Use Team")');
  expect(printSchema(schema)).toContain('to: OfferedPlan! = Solo');
});

it('takes an alias and answers with the value, though Pothos sorts its schema', async () => {
  const builder = new SchemaBuilder({});
  const type = pothosEnum(builder, withAliases(Stage), { by: 'value' });
  builder.queryType({
    fields: (t) => ({ echo: t.field({ type, args: { given: t.arg({ type }) }, resolve: (_, { given }) => given }) }),
  });
  const result = await graphql({ schema: builder.toSchema(), source: '{ echo(given: finished) }', contextValue: {} });
  expect(result).toEqual({ data: { echo: 'done' } });
});
