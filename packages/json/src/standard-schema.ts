import { type AnyCase, type CaseOf, type EnumLike, EnumValueError, type Scalar, type ValueOf } from '@enumkit/core';
import { type EnumJsonSchema, jsonSchema } from './json-schema.ts';
import { createFinder, type RequestOptions } from './request-input.ts';

export interface StandardSchemaOptions extends RequestOptions {}

/** A Standard Schema and a Standard JSON Schema, both of version 1, from the scalars to the cases. */
export interface EnumStandardSchema<C extends AnyCase = AnyCase, Value extends Scalar = Scalar> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'enumkit';
    readonly validate: (
      value: unknown,
    ) => { readonly value: C; readonly issues?: undefined } | { readonly issues: readonly { message: string }[] };
    /** Both sides list the scalars, since that is all that JSON holds of a case. */
    readonly jsonSchema: Readonly<Record<'input' | 'output', () => EnumJsonSchema<Value>>>;
    /** In the type only. */
    readonly types?: { readonly input: Value; readonly output: C } | undefined;
  };
}

/**
 * Makes a validator for any library that takes a Standard Schema. It takes no aliases, and never throws.
 *
 * @example
 * standardSchema(Suit)['~standard'].validate('H'); // { value: Suit.Hearts }
 */
export function standardSchema<E extends EnumLike>(
  enumeration: E,
  options?: StandardSchemaOptions,
): EnumStandardSchema<CaseOf<E>, ValueOf<E>>;
export function standardSchema(enumeration: EnumLike, { coerce }: StandardSchemaOptions = {}): EnumStandardSchema {
  const find = createFinder(enumeration, coerce);
  const describe = (): EnumJsonSchema => jsonSchema(enumeration);
  return {
    '~standard': {
      version: 1,
      vendor: 'enumkit',
      validate(input) {
        const value = find(input);
        return value ? { value } : { issues: [{ message: new EnumValueError(enumeration, input).message }] };
      },
      jsonSchema: { input: describe, output: describe },
    },
  };
}
