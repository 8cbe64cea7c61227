import { type EnumLike, type Scalar, spellings, type ValueOf } from '@enumkit/core';
import { backingOf } from './backing.ts';

/** The JSON Schema of an enum's scalars. It is an alias, not an interface, so that it fits any record of keywords. */
export type EnumJsonSchema<Value extends Scalar = Scalar> = {
  type: Value extends string ? 'string' : 'integer';
  enum: Value[];
};

/** Describes the scalars that an enum or view writes, which are never aliases. */
export function outputSchema(enumeration: EnumLike): EnumJsonSchema {
  return { type: backingOf(enumeration) === 'int' ? 'integer' : 'string', enum: [...enumeration.values()] };
}

/**
 * Describes the scalars that an enum or view accepts, in keywords that every draft and OpenAPI 3 share. It lists aliases
 * only for a view from `withAliases`. Each call gives a new object, which is yours to change.
 *
 * @example
 * jsonSchema(Priority); // { type: 'integer', enum: [1, 2] }
 */
export function jsonSchema<E extends EnumLike>(enumeration: E): EnumJsonSchema<ValueOf<E>>;
export function jsonSchema(enumeration: EnumLike): EnumJsonSchema {
  const { type } = outputSchema(enumeration);
  const stored = enumeration.cases().flatMap((member) => spellings(enumeration, member));
  return { type, enum: stored.filter(enumeration.tryFrom) };
}
