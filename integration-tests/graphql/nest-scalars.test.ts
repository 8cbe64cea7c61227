import 'reflect-metadata';
import { createRequire } from 'node:module';
import {
  ClassSerializerInterceptor,
  type INestApplication,
  Module,
  UseInterceptors,
  ValidationPipe,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import {
  AbstractGraphQLDriver,
  Args,
  Field,
  GraphQLModule,
  GraphQLSchemaHost,
  InputType,
  ObjectType,
  Parent,
  Query,
  ResolveField,
  Resolver,
  registerEnumType,
} from '@nestjs/graphql';
import type { CaseOf } from 'enumkit';
import { EnumField, enableEnumCases } from 'enumkit/nest';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { Level, Open, Status } from '../class-transformer/enums.ts';

// The build that @nestjs/graphql uses: Vitest would import the other one.
const { graphql, printSchema }: typeof import('graphql') = createRequire(import.meta.url)('graphql');

// Scalars, because @nestjs/graphql 14 drops every member that is an object.
const StatusType = Object.fromEntries(Status.cases().map(({ name, value }) => [name, value]));
registerEnumType(StatusType, { name: 'Status' });
const LevelType = Object.fromEntries(Level.cases().map(({ name, value }) => [name, value]));
registerEnumType(LevelType, { name: 'Level' });

@InputType()
class Change {
  @Field(() => StatusType) @EnumField(Open) status!: Status;
  @Field(() => [LevelType], { defaultValue: [Level.Low.value] }) @EnumField(Level, { each: true }) levels!: Level[];
}

@ObjectType()
class Order {
  @Field(() => StatusType) status: Status = Status.Paid;
}

let received: unknown;

@Resolver(() => Order)
@UseInterceptors(ClassSerializerInterceptor)
class Orders {
  @Query(() => Order) change(@Args('change') change: Change) {
    received = change;
    return Object.assign(new Order(), { status: change.status });
  }

  @Query(() => StatusType, { nullable: true }) echo(
    @Args('status', { type: () => StatusType, nullable: true }, { transform: Status.tryFrom })
    status: CaseOf<typeof Status> | null,
  ) {
    received = status;
    return status;
  }

  @Query(() => Boolean) typedAsTheEnum(@Args('status', { type: () => StatusType, nullable: true }) status: Status) {
    return status === undefined;
  }

  @Query(() => [LevelType]) levels() {
    return Level.cases();
  }

  @ResolveField(() => StatusType) next(@Parent() order: Order) {
    received = order.status;
    return Status.Shipped.value;
  }
}

@Resolver()
class Unserialized {
  @Query(() => Order) unserialized() {
    return new Order();
  }
}

/** Builds the schema with its pipes and interceptors, and serves nothing. */
class SchemaOnlyDriver extends AbstractGraphQLDriver {
  async start() {}
  async stop() {}
}

@Module({
  imports: [GraphQLModule.forRoot({ driver: SchemaOnlyDriver, autoSchemaFile: true })],
  providers: [Orders, Unserialized],
})
class Root {}

let app: INestApplication;
const schema = () => app.get(GraphQLSchemaHost).schema;
const ask = (source: string, variableValues = {}) =>
  graphql({ schema: schema(), source, variableValues, contextValue: {} });

beforeAll(async () => {
  enableEnumCases();
  app = await NestFactory.create(Root, { logger: false, abortOnError: false });
  await app.useGlobalPipes(new ValidationPipe({ transform: true, whitelist: true })).init();
});
afterAll(() => app.close());

describe('@nestjs/graphql with ValidationPipe and ClassSerializerInterceptor', () => {
  it('declares the enum by its names', () => {
    expect(printSchema(schema())).toContain('enum Status {\n  Pending\n  Paid\n  Shipped\n}');
  });

  it('hands an input type its singletons, from a variable and a default, and answers with names', async () => {
    const result = await ask('query ($change: Change!) { change(change: $change) { status } }', {
      change: { status: 'Paid' },
    });
    expect(result).toEqual({ data: { change: { status: 'Paid' } } });
    expect((received as Change).status).toBe(Status.Paid);
    expect((received as Change).levels[0]).toBe(Level.Low);
  });

  it('refuses a case outside the view of a field', async () => {
    const { errors } = await ask('{ change(change: { status: Shipped }) { status } }');
    expect(errors?.[0]?.originalError).toMatchObject({
      response: { statusCode: 400, message: ['status must be one of the following values: pending, paid'] },
    });
  });

  it('hands a lone argument its singleton, or null when it is absent', async () => {
    expect(await ask('{ echo(status: Shipped) }')).toEqual({ data: { echo: 'Shipped' } });
    expect(received).toBe(Status.Shipped);
    expect(await ask('{ echo }')).toEqual({ data: { echo: null } });
    expect(received).toBeNull();
  });

  it('cannot leave out an argument that is typed as the enum, which the pipe takes for a DTO', async () => {
    expect(await ask('{ typedAsTheEnum }')).not.toEqual({ data: { typedAsTheEnum: true } });
  });

  it('answers with a list of cases, the one for 0 included', async () => {
    expect(await ask('{ levels }')).toEqual({ data: { levels: ['Low', 'High'] } });
  });

  it("gives a field resolver its parent's scalars, and takes a scalar from it", async () => {
    expect(await ask('{ change(change: { status: Paid }) { next } }')).toEqual({
      data: { change: { next: 'Shipped' } },
    });
    expect(received).toBe('paid');
  });

  it('cannot answer with a case without the serializer', async () => {
    expect((await ask('{ unserialized { status } }')).errors?.[0]?.message).toContain('cannot represent value');
  });
});
