import { type AnyCase, type CaseOf, type EnumLike, EnumSet, reflect, type Scalar, type ValueOf } from '@enumkit/core';
import { jsonSchema } from '@enumkit/json';
import { createFinder, listFromQuery, outputSchema, ownerOf } from '@enumkit/json/internal';
import * as z from 'zod';
import { type ZodEnumOptions, zEnum } from './enum.ts';
import { createCodec, guarded, normalized, setUpZod } from './internals.ts';

/** What {@link zEnumSet} returns: a codec from an array of scalars to a set. */
export type ZodEnumSet<C extends AnyCase = AnyCase, Value extends Scalar = Scalar> = z.ZodCodec<
  z.ZodType<C[], Value[]>,
  z.ZodType<EnumSet<C>, EnumSet<C>>
>;

/** Each issue lists every value, so without a limit a small request could cause a huge response. */
const MAX_ISSUES = 10;

function cutAfterMaxIssues(list: unknown[], find: EnumLike['tryFrom']): unknown[] {
  let issues = 0;
  const last = list.findIndex((member) => !find(member) && ++issues === MAX_ISSUES);
  return last < 0 ? list : list.slice(0, last + 1);
}

/** Builds Zod's own issue for a value that is not an array, in its language, with `("a"|"b")[]` for "array". */
function listingValues(enumeration: EnumLike): z.core.$ZodErrorMap<z.core.$ZodIssueInvalidType> {
  const expected = `(${enumeration
    .values()
    .map((value) => JSON.stringify(value))
    .join('|')})[]`;
  return (issue) => {
    const { customError, localeError } = z.config();
    return customError?.(issue) ?? localeError?.({ ...issue, expected } as typeof issue);
  };
}

/**
 * Makes a Zod codec between an array of scalars and an `EnumSet`. A repeated value counts once.
 * Under `coerce`, a lone value is a set of one, as in `?role=admin`.
 *
 * @example
 * zEnumSet(Suit).parse(['S', 'H']); // EnumSet.of(Suit, [Suit.Hearts, Suit.Spades])
 */
export function zEnumSet<E extends EnumLike>(
  enumeration: E,
  options?: ZodEnumOptions,
): ZodEnumSet<CaseOf<E>, ValueOf<E>>;
export function zEnumSet(enumeration: EnumLike, options: ZodEnumOptions = {}): ZodEnumSet {
  setUpZod();
  const { coerce, error } = options;
  const members = z.array(zEnum(enumeration, options), {
    error: typeof error === 'string' ? error : listingValues(enumeration),
  });
  const { name } = reflect(enumeration);
  const owner = ownerOf(enumeration);
  const find = createFinder(enumeration, coerce);
  const isSet = (given: unknown): given is EnumSet => given instanceof EnumSet && given.enumName === name;
  const describeInput = (): object => ({ type: 'array', items: jsonSchema(enumeration) });
  const describeOutput = (): object => ({ type: 'array', items: outputSchema(enumeration) });

  function toList(given: unknown): unknown {
    if (isSet(given)) return [...given];
    const list = coerce ? listFromQuery(given) : given;
    return Array.isArray(list) ? cutAfterMaxIssues(list, find) : list;
  }

  const isAllowedSet = (given: unknown): given is EnumSet => isSet(given) && [...given].every(enumeration.is);
  const describeSet = (): object => ({ ...describeOutput(), uniqueItems: true });
  return createCodec(normalized(toList, members, describeInput, describeOutput), guarded(isAllowedSet, describeSet), {
    decode: (list) => EnumSet.of(owner, list),
    encode: (given) => (isSet(given) ? [...given] : given),
    describeInput,
    describeOutput: describeSet,
  });
}
