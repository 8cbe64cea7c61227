import { type AnyCase, type CaseOf, type EnumLike, EnumValueError, type Scalar, type ValueOf } from '@enumkit/core';
import { brief } from './errors.ts';
import { type EnumJsonSchema, jsonSchema, outputSchema } from './json-schema.ts';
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
    /** Both sides list scalars, since that is all that JSON holds of a case. Both throw for an unknown `target`. */
    readonly jsonSchema: Readonly<
      Record<'input' | 'output', (options?: { readonly target?: string | undefined }) => EnumJsonSchema<Value>>
    >;
    /** In the type only. */
    readonly types?: { readonly input: Value; readonly output: C } | undefined;
  };
}

/** `type` and `enum` mean the same in all of these. */
const TARGETS: readonly string[] = [
  'draft-2020-12',
  'draft-2019-09',
  'draft-07',
  'draft-06',
  'draft-04',
  'openapi-3.0',
  'openapi-3.1',
];

function converter(
  describe: (enumeration: EnumLike) => EnumJsonSchema,
  enumeration: EnumLike,
): EnumStandardSchema['~standard']['jsonSchema']['input'] {
  return (options) => {
    const target = options?.target;
    if (target === undefined || TARGETS.includes(target)) return describe(enumeration);
    throw new TypeError(
      `enumkit has no JSON Schema for the target "${brief(`${target}`)}". Use ${TARGETS.join(', ')}.`,
    );
  };
}

/**
 * Makes a validator for any library that takes a Standard Schema. It never throws.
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
  return {
    '~standard': {
      version: 1,
      vendor: 'enumkit',
      validate(input) {
        const value = find(input);
        return value ? { value } : { issues: [{ message: new EnumValueError(enumeration, input).message }] };
      },
      jsonSchema: { input: converter(jsonSchema, enumeration), output: converter(outputSchema, enumeration) },
    },
  };
}
