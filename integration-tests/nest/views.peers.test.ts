import 'reflect-metadata';
import { Body, Controller, Get, Post } from '@nestjs/common';
import { instanceToPlain, plainToInstance } from 'class-transformer';
import { validateSync } from 'class-validator';
import { active, type EnumSet, withAliases } from 'enumkit';
import { EnumType } from 'enumkit/class-transformer';
import { IsEnumCase } from 'enumkit/class-validator';
import { EnumField, EnumParam, EnumQuery, EnumSetField } from 'enumkit/nest';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { Plan } from '../plans.ts';
import { type Server, serve } from './server.ts';

const Offered = withAliases(active(Plan));

class Change {
  @EnumField(Offered) plan!: Plan;
  @EnumField(Offered, { each: true, optional: true }) list?: Plan[];
  @EnumSetField(Offered, { optional: true }) set?: EnumSet<Plan>;
}

@Controller()
class Plans {
  @Post() change(@Body() change: Change) {
    return change;
  }
  @Get(':plan') list(
    @EnumParam('plan', Offered, { ignoreCase: true }) plan: Plan,
    @EnumQuery('or', Offered, { each: true, default: [Plan.Free] }) or: Plan[],
  ) {
    return [plan, ...or].map(({ name }) => name);
  }
}

let server: Server;
beforeAll(async () => {
  server = await serve(Plans, { validation: { transform: true } });
});
afterAll(() => server.close());

it('takes an alias in a body, and answers with the value', async () => {
  const { body } = await server.send('/', { plan: 'group', list: ['group', 'free'], set: ['group', 'team'] });
  expect(body).toEqual({ plan: 'team', list: ['team', 'free'], set: ['team'] });
});

it('takes an alias in a path and a query', async () => {
  expect((await server.send('/GROUP?or=group')).body).toEqual(['Team', 'Team']);
});

it.each(['legacy', 'old', 'scale'])('answers %s with a 400 that lists only current values', async (plan) => {
  const answers = [await server.send('/', { plan, set: [plan] }), await server.send(`/${plan}`)];
  expect(answers).toMatchObject([
    {
      status: 400,
      body: { message: ['plan', 'set.0'].map((field) => `${field} must be one of the following values: team, free`) },
    },
    { status: 400, body: { message: ['plan must be one of the following values: team, free'] } },
  ]);
});

it('refuses an inactive case as a default', () => {
  expect(() => EnumQuery('plan', Offered, { default: Plan.Legacy })).toThrow('must be a case of Plan that it accepts');
});

it('says what to do when a response holds a deprecated case', () => {
  const response = Object.assign(new Change(), { plan: Plan.Legacy });
  expect(() => instanceToPlain(response)).toThrow('(in plan). active() leaves out Plan.Legacy: use it for input only');
});

it('lets one class refuse a deprecated case as input, and still send it', () => {
  class Account {
    @EnumType(withAliases(Plan)) @IsEnumCase(active(Plan)) plan!: Plan;
  }
  const [legacy, team] = ['old', 'group'].map((plan) => plainToInstance(Account, { plan }));
  expect([legacy, team].map((account) => validateSync(account!).length)).toEqual([1, 0]);
  expect(instanceToPlain([legacy, team])).toEqual([{ plan: 'legacy' }, { plan: 'team' }]);
});
