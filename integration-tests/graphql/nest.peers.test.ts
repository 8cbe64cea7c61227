import 'reflect-metadata';
import { ApolloDriver } from '@nestjs/apollo';
import {
  ClassSerializerInterceptor,
  Controller,
  Get,
  type INestApplication,
  Module,
  ValidationPipe,
} from '@nestjs/common';
import { NestFactory, Reflector } from '@nestjs/core';
import {
  Args,
  Field,
  GraphQLModule,
  InputType,
  ObjectType,
  Parent,
  Query,
  ResolveField,
  Resolver,
} from '@nestjs/graphql';
import { ExpressAdapter } from '@nestjs/platform-express';
import { Exclude } from 'class-transformer';
import { Allow } from 'class-validator';
import { active, byName, EnumSet, only } from 'enumkit';
import { graphqlEnum, nestEnums } from 'enumkit/graphql';
import { EnumField, keepCasesInGraphql } from 'enumkit/nest';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { Direction, Level, Plan } from './enums.ts';

const OfferedPlan = graphqlEnum(active(Plan), { name: 'OfferedPlan' });

@InputType()
class Change {
  @Field(() => OfferedPlan) @EnumField(only(Plan, 'Team')) plan!: Plan;
  @Field(() => [Level]) @Allow() levels: Level[] = [Level.Low];
}

@ObjectType()
class Account {
  @Field(() => Plan) @EnumField(byName(Plan)) plan: Plan = Plan.Legacy;
  @Field(() => [Level]) levels: EnumSet<Level> = EnumSet.all(Level);
  @Field(() => String, { nullable: true }) @Exclude() secret = 'hidden';
}

let received: unknown;

@Resolver(() => Account)
class Accounts {
  @Query(() => Account) change(@Args('change') change: Change) {
    received = change;
    return Object.assign(new Account(), { plan: change.plan });
  }

  @Query(() => Direction, { nullable: true }) echo(@Args('way', { nullable: true }) way?: Direction) {
    received = way;
    return way;
  }

  @Query(() => [Level]) levels(@Args('of', { type: () => [Level], defaultValue: [Level.High] }) levels: Level[]) {
    return levels;
  }

  @ResolveField(() => Boolean) isTeam(@Parent() account: Account) {
    return account.plan === Plan.Team;
  }
}

@Controller()
class Rest {
  @Get('account') account() {
    return new Account();
  }
}

describe.each([{ transform: true }, { transform: false }])("Nest's code-first schema, with %o", (validation) => {
  let app: INestApplication;
  async function ask(query: string, variables = {}) {
    const headers = { 'content-type': 'application/json' };
    const request = { method: 'POST', headers, body: JSON.stringify({ query, variables }) };
    return (await fetch(`${await app.getUrl()}/graphql`, request)).json();
  }

  beforeAll(async () => {
    keepCasesInGraphql();
    const buildSchemaOptions = { scalarsMap: nestEnums(Plan, OfferedPlan, Level, Direction) };
    const options = { driver: ApolloDriver, autoSchemaFile: true, sortSchema: true, playground: false };
    @Module({
      imports: [GraphQLModule.forRoot({ ...options, buildSchemaOptions })],
      providers: [Accounts],
      controllers: [Rest],
    })
    class Root {}
    app = await NestFactory.create(Root, new ExpressAdapter(), { logger: false, abortOnError: false });
    app.useGlobalPipes(new ValidationPipe({ ...validation, whitelist: true }));
    app.useGlobalInterceptors(new ClassSerializerInterceptor(app.get(Reflector)));
    await app.listen(0, '127.0.0.1');
  });
  afterAll(() => app?.close());

  it('carries cases through an input, its default, the serializer and a field resolver', async () => {
    const query = 'query ($change: Change!) { change(change: $change) { plan levels secret isTeam } }';
    expect(await ask(query, { change: { plan: 'Team' } })).toEqual({
      data: { change: { plan: 'Team', levels: ['Low', 'High'], secret: null, isTeam: true } },
    });
    expect((received as Change).plan).toBe(Plan.Team);
    expect((received as Change).levels[0]).toBe(Level.Low);
  });

  it('hands over an argument that is typed as the enum, or nothing where it is left out', async () => {
    expect(await ask('{ echo(way: Down) }')).toEqual({ data: { echo: 'Down' } });
    expect(received).toBe(Direction.Down);
    expect(await ask('{ echo }')).toEqual({ data: { echo: null } });
    expect(received).toBeUndefined();
    expect(await ask('{ levels given: levels(of: [Low]) }')).toEqual({ data: { levels: ['High'], given: ['Low'] } });
  });

  it('refuses what the type leaves out, and what the validator does', async () => {
    expect(JSON.stringify(await ask('{ change(change: { plan: Legacy }) { plan } }'))).toContain('does not exist');
    expect(JSON.stringify(await ask('{ change(change: { plan: Solo }) { plan } }'))).toContain('must be one of');
  });

  it('tells introspection of descriptions and deprecations', async () => {
    const query = '{ __type(name: "Plan") { enumValues(includeDeprecated: true) { description deprecationReason } } }';
    const members = expect.arrayContaining([
      { description: null, deprecationReason: 'Use Team' },
      { description: 'Up to 20 seats', deprecationReason: null },
    ]);
    expect(await ask(query)).toEqual({ data: { __type: { enumValues: members } } });
  });

  it('still gives a controller of the same application its scalars', async () => {
    expect(await (await fetch(`${await app.getUrl()}/account`)).json()).toEqual({ plan: 'Legacy', levels: [0, 1] });
  });
});
