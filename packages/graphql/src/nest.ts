import type { AnyEnum } from '@enumkit/core';
import { type GraphQLEnumType, type GraphQLScalarType, isEnumType } from 'graphql';
import { graphqlEnum } from './enum-type.ts';

/**
 * Gives the `scalarsMap` by which Nest's code-first schema finds these enums, views and types from {@link graphqlEnum}.
 * Unlike `registerEnumType`, it keeps the cases as the values that resolvers take and give.
 *
 * @example
 * GraphQLModule.forRoot({ driver, autoSchemaFile: true, buildSchemaOptions: { scalarsMap: nestEnums(OrderStatus) } });
 */
export function nestEnums(
  ...enums: readonly (AnyEnum | GraphQLEnumType)[]
): { type: () => unknown; scalar: GraphQLScalarType }[] {
  // Nest only compares `type` with what a decorator names, and puts `scalar` in the schema as it is.
  return enums.map((each) => ({ type: each, scalar: isEnumType(each) ? each : graphqlEnum(each) })) as never;
}
