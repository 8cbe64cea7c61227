import { type AnyCase, type AnyEnum, enumOf } from '@enumkit/core';
import { GraphQLEnumType, versionInfo } from 'graphql';
import { definitionOf, type GraphqlEnumOptions } from './members.ts';

const TYPES = Symbol.for('enumkit.graphql.types');

type Types = WeakMap<AnyEnum, Map<string, GraphQLEnumType>>;

/** Kept by the class of graphql-js, so that both builds of enumkit give one type, and each copy of graphql-js its own. */
function madeTypes(): Types {
  const registry = globalThis as { [TYPES]?: WeakMap<object, Types> };
  registry[TYPES] ??= new WeakMap();
  const types = registry[TYPES].get(GraphQLEnumType) ?? new WeakMap();
  registry[TYPES].set(GraphQLEnumType, types);
  return types;
}

/**
 * Gives the GraphQL type of an enum or a view: the same object at each call. Resolvers take and return its cases. Their
 * `description` and `deprecated` properties go into the schema. Throws `EnumDefinitionError` for a name that GraphQL forbids.
 *
 * @example
 * const fields = { status: { type: graphqlEnum(OrderStatus), resolve: () => OrderStatus.Paid } };
 */
export function graphqlEnum(enumeration: AnyEnum, options: GraphqlEnumOptions = {}): GraphQLEnumType {
  if (versionInfo.major < 16) {
    throw new Error(`enumkit/graphql supports graphql 16 and 17, and ${versionInfo.major} is installed.`);
  }
  const definition = definitionOf(enumeration, options);
  const owner: AnyEnum = enumOf(enumeration.cases()[0] as AnyCase);
  const types = madeTypes().get(owner) ?? new Map<string, GraphQLEnumType>();
  madeTypes().set(owner, types);
  // Two views with the same members are one type, since `only(…)` gives another view at each call.
  const members = Object.entries(definition.values).map(([key, { value }]) => [key, value.name]);
  const signature = JSON.stringify([definition.name, definition.description, members]);
  const type = types.get(signature) ?? new GraphQLEnumType(definition);
  types.set(signature, type);
  return type;
}
