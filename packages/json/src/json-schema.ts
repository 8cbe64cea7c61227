import type { EnumLike, Scalar, ValueOf } from '@enumkit/core';
import { backingOf } from './backing.ts';

/** The JSON Schema of an enum's scalars. It is an alias, not an interface, so that it fits any record of keywords. */
export type EnumJsonSchema<Value extends Scalar = Scalar> = {
  type: Value extends string ? 'string' : 'integer';
  enum: Value[];
};

/**
 * Describes the scalars of an enum or view, without aliases, in keywords that every draft and OpenAPI 3 share.
 * Each call gives a new object, which is yours to change.
 *
 * @example
 * jsonSchema(Priority); // { type: 'integer', enum: [1, 2] }
 */
export function jsonSchema<E extends EnumLike>(enumeration: E): EnumJsonSchema<ValueOf<E>>;
export function jsonSchema(enumeration: EnumLike): EnumJsonSchema {
  return { type: backingOf(enumeration) === 'int' ? 'integer' : 'string', enum: [...enumeration.values()] };
}
