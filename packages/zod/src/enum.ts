import { type AnyCase, type CaseOf, type EnumLike, encode, type Scalar, type ValueOf } from '@enumkit/core';
import { jsonSchema } from '@enumkit/json';
import { createFinder, outputSchema, type RequestOptions } from '@enumkit/json/internal';
import * as z from 'zod';
import { createCodec, guarded, normalized, setUpZod } from './internals.ts';

export interface ZodEnumOptions extends RequestOptions {
  /** Replaces Zod's message, as the `error` of any Zod schema does. */
  readonly error?: string | z.core.$ZodErrorMap<z.core.$ZodIssueInvalidValue> | undefined;
}

/** What {@link zEnum} returns: a codec from the scalars to the cases. */
export type ZodEnumCase<C extends AnyCase = AnyCase, Value extends Scalar = Scalar> = z.ZodCodec<
  z.ZodType<Value, Value>,
  z.ZodType<C, C>
>;

/**
 * Makes a Zod codec: parsing gives the case, and `z.encode` the scalar. A bad value is the issue that `z.enum` would
 * report.
 *
 * @example
 * z.object({ status: zEnum(OrderStatus) }).parse({ status: 'paid' }); // { status: OrderStatus.Paid }
 */
export function zEnum<E extends EnumLike>(enumeration: E, options?: ZodEnumOptions): ZodEnumCase<CaseOf<E>, ValueOf<E>>;
export function zEnum(enumeration: EnumLike, { coerce, error }: ZodEnumOptions = {}): ZodEnumCase {
  setUpZod();
  const describeInput = (): object => jsonSchema(enumeration);
  const describeOutput = (): object => outputSchema(enumeration);
  const scalar = z.literal(outputSchema(enumeration).enum, { error });
  const scalars = new Map<unknown, Scalar>(enumeration.cases().map((each) => [each, encode(enumeration, each)]));
  const find = createFinder(enumeration, coerce);
  const input = normalized((given) => scalars.get(find(given)) ?? given, scalar, describeInput, describeOutput);
  return createCodec(input, guarded(enumeration.is, describeOutput), {
    inputs: jsonSchema(enumeration).enum,
    decode: enumeration.from,
    encode: (given) => scalars.get(given) ?? given,
    shortcuts: { decode: find, encode: (given) => scalars.get(given) ?? null },
    describeInput,
    describeOutput,
  });
}
