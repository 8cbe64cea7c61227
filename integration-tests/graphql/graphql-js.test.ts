import { GraphQLEnumType, GraphQLList, GraphQLObjectType, GraphQLSchema, graphql, printSchema } from 'graphql';
import { describe, expect, it } from 'vitest';
import { Direction, Level, Open, Status } from '../class-transformer/enums.ts';

describe.each([
  ['Status', Status],
  ['Level', Level],
  ['Direction', Direction],
  ['OpenStatus', Open],
] as const)('the cases of %s as the values of a GraphQL enum', (name, enumeration) => {
  const [first, second] = enumeration.cases();
  const values = Object.fromEntries(enumeration.cases().map((member) => [member.name, { value: member }]));
  const type = new GraphQLEnumType({ name, values });
  let received: unknown;
  const query = new GraphQLObjectType({
    name: 'Query',
    fields: {
      echo: {
        type,
        args: { given: { type, defaultValue: second } },
        resolve(_, { given }) {
          received = given;
          return given;
        },
      },
      all: { type: new GraphQLList(type), resolve: () => enumeration.cases() },
      scalar: { type, resolve: () => first!.valueOf() },
    },
  });
  const schema = new GraphQLSchema({ query });
  const ask = (source: string, given?: unknown) => graphql({ schema, source, variableValues: { given } });
  const withVariable = `query ($given: ${name}) { echo(given: $given) }`;

  it('reach a resolver as singletons from a literal, a variable and a default, and leave as names', async () => {
    expect(await ask(`{ echo(given: ${first!.name}) }`)).toEqual({ data: { echo: first!.name } });
    expect(received).toBe(first);
    await ask('{ echo }');
    expect(received).toBe(second);
    await ask(withVariable, first!.name);
    expect(received).toBe(first);
    expect(await ask('{ all }')).toEqual({ data: { all: enumeration.names() } });
  });

  it('print a default by its name', () => {
    expect(printSchema(schema)).toContain(`given: ${name} = ${second!.name}`);
  });

  it('refuse an unknown name, and an object that imitates a case', async () => {
    for (const given of ['Lost', { ...first }]) {
      const { data, errors } = await ask(withVariable, given);
      expect([data, errors?.length]).toEqual([undefined, 1]);
    }
  });

  it('refuse a resolver that returns the scalar', async () => {
    expect((await ask('{ scalar }')).errors?.[0]?.message).toContain(`Enum "${name}" cannot represent value`);
  });
});
