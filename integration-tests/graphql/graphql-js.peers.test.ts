import { type AnyEnum, active, BackedEnum, EnumDefinitionError, EnumSet, mapped, only, withAliases } from 'enumkit';
import { graphqlEnum } from 'enumkit/graphql';
import {
  type GraphQLEnumType,
  GraphQLList,
  GraphQLObjectType,
  GraphQLSchema,
  graphql,
  lexicographicSortSchema,
  printSchema,
  printType,
  versionInfo,
} from 'graphql';
import { describe, expect, it } from 'vitest';
import { Direction, Level, Plan, Stage } from './enums.ts';

function serve(type: GraphQLEnumType, given: object = {}, all: unknown = []) {
  const received: unknown[] = [];
  const resolve = (_: unknown, args: { given: unknown }) => received[received.push(args.given) - 1];
  const fields = {
    echo: { type, args: { given: { type, ...given } }, resolve },
    all: { type: new GraphQLList(type), resolve: () => all },
  };
  const schema = new GraphQLSchema({ query: new GraphQLObjectType({ name: 'Query', fields }) });
  return {
    schema,
    received,
    ask: (source: string, variableValues = {}) => graphql({ schema, source, variableValues }),
  };
}

describe.each<[string, AnyEnum]>([
  ['strings', Plan],
  ['integers', Level],
  ['a pure enum', Direction],
  ['a view', active(Plan)],
])('the GraphQL type of %s', (_, enumeration) => {
  const [first, second] = enumeration.cases();
  const type = graphqlEnum(enumeration);

  it('hands a resolver the case, from a literal, a variable and a default', async () => {
    const { ask, received } = serve(type, { defaultValue: second });
    const source = `query ($v: ${type.name}) { a: echo(given: ${first!.name}) b: echo(given: $v) c: echo }`;
    expect(await ask(source, { v: first!.name })).toEqual({
      data: { a: first!.name, b: first!.name, c: second!.name },
    });
    expect(received.map((each) => enumeration.cases().indexOf(each as never))).toEqual([0, 0, 1]);
  });

  it('answers with a set, also from a schema that was rebuilt', async () => {
    const schema = lexicographicSortSchema(serve(type, {}, EnumSet.all(enumeration)).schema);
    expect(await graphql({ schema, source: '{ all }' })).toEqual({ data: { all: enumeration.names() } });
  });
});

it('puts descriptions and deprecations in the schema', () => {
  expect(printType(graphqlEnum(Plan, { description: 'What is paid for' }))).toBe(`"""What is paid for"""
enum Plan {
  Legacy @deprecated(reason: "Use Team")
  Trial @deprecated

  """Up to 20 seats"""
  Team
  Solo
  Scale
}`);
});

it('is the same type for the same members, and another for other options', () => {
  expect(graphqlEnum(Plan)).toBe(graphqlEnum(Plan, { name: 'Plan', by: 'name' }));
  expect(graphqlEnum(only(Plan, 'Team'), { name: 'T' })).toBe(graphqlEnum(only(Plan, 'Team'), { name: 'T' }));
  const others = [graphqlEnum(Plan, { by: 'value' }), graphqlEnum(Plan, { name: 'P' }), graphqlEnum(active(Plan))];
  expect(new Set([graphqlEnum(Plan), ...others]).size).toBe(4);
});

it('refuses what an active view leaves out, and a result that is not a case', async () => {
  const { ask } = serve(graphqlEnum(active(Plan)), {}, ['team', 'Team', Plan.Legacy, Level.Low]);
  expect((await ask('{ echo(given: Scale) }')).errors?.[0]?.message).toContain('does not exist');
  expect(await ask('{ all }')).toMatchObject({ data: { all: [null, null, null, null] }, errors: { length: 4 } });
});

it('takes an alias only through withAliases, and answers with the value', async () => {
  const { ask, schema, received } = serve(graphqlEnum(withAliases(Plan), { by: 'value' }));
  expect(await ask('{ echo(given: group) }')).toEqual({ data: { echo: 'team' } });
  expect(received[0]).toBe(Plan.Team);
  expect(printSchema(schema)).toContain('group @deprecated(reason: "Use team")');
  expect(printType(graphqlEnum(Plan, { by: 'value' }))).not.toContain('group');
});

it('answers with the value where sorting puts an alias last', async () => {
  const type = graphqlEnum(withAliases(Stage), { by: 'value' });
  const schema = lexicographicSortSchema(serve(type, { defaultValue: Stage.Done }).schema);
  expect(await graphql({ schema, source: '{ echo(given: finished) }' })).toEqual({ data: { echo: 'done' } });
  expect(printSchema(schema)).toContain('given: Stage = done');
});

it("spells the members as a view's values", async () => {
  const { ask, received } = serve(graphqlEnum(mapped(Direction, { Up: 'UP', Down: 'DOWN' }), { by: 'value' }));
  expect(await ask('{ echo(given: DOWN) }')).toEqual({ data: { echo: 'DOWN' } });
  expect(received[0]).toBe(Direction.Down);
});

it.runIf(versionInfo.major >= 17)("takes a name in graphql 17's `default`, and still gives the case", async () => {
  const { ask, received } = serve(graphqlEnum(Plan), { default: { value: 'Solo' } });
  await ask('{ echo }');
  expect(received[0]).toBe(Plan.Solo);
});

class Odd extends BackedEnum('Odd', { Held: 'on hold', Yes: 'true', Meta: '__x', Größe: 'size', null: 'none' }) {}
it.each<[AnyEnum, object, string]>([
  [only(Odd, 'Held'), { by: 'value' }, '"on hold" is not a GraphQL name'],
  [only(Odd, 'Yes'), { by: 'value' }, '"true" is reserved'],
  [only(Odd, 'Meta'), { by: 'value' }, '"__x" is reserved'],
  [only(Odd, 'Größe'), {}, '"Größe" is not a GraphQL name'],
  [only(Odd, 'null'), {}, '"null" is reserved'],
  [Level, { by: 'value' }, '"0" is not a GraphQL name'],
  [Direction, { by: 'value' }, 'a pure enum has no values'],
  [Plan, { name: 'My plan' }, 'the type name "My plan" is not'],
  [Plan, { name: 'String' }, 'the type name "String" is reserved'],
  [Plan, { by: 'label' }, 'the option "by"'],
])('refuses to make a type that GraphQL forbids (%#)', (enumeration, options, message) => {
  expect(() => graphqlEnum(enumeration, options)).toThrow(EnumDefinitionError);
  expect(() => graphqlEnum(enumeration, options)).toThrow(message);
});
