import {
  type AnyCase,
  type CaseOf,
  type EnumLike,
  EnumSet,
  enumOf,
  reflect,
  type Scalar,
  type ValueOf,
} from '@enumkit/core';
import { jsonSchema } from '@enumkit/json';
import * as z from 'zod';
import { createFinder, type ZodEnumOptions, zEnum } from './enum.ts';
import { createCodec, tidied, withJsonSchema } from './internals.ts';

/** What {@link zEnumSet} returns: a codec from an array of scalars to a set. */
export type ZodEnumSet<C extends AnyCase = AnyCase, Value extends Scalar = Scalar> = z.ZodCodec<
  z.ZodType<C[], Value[]>,
  z.ZodType<EnumSet<C>, EnumSet<C>>
>;

/** Each issue lists every value, so without a limit a small request could earn a huge response. */
const MOST_ISSUES = 10;

function cutAfterMostIssues(list: unknown[], find: EnumLike['tryFrom']): unknown[] {
  let issues = 0;
  const last = list.findIndex((member) => !find(member) && ++issues === MOST_ISSUES);
  return last < 0 ? list : list.slice(0, last + 1);
}

/** A query parser gives a lone value for a key that comes once. `qs` gives an object keyed 0…n for a long list. */
function listFromQuery(input: unknown): unknown {
  if (input === undefined || input === null || Array.isArray(input)) return input;
  const keys = typeof input === 'object' ? Object.keys(input) : [];
  return keys.length > 0 && keys.every((key, index) => key === `${index}`) ? Object.values(input) : [input];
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
  const { coerce, error } = options;
  const members = z.array(zEnum(enumeration, options), typeof error === 'string' ? error : undefined);
  const { name, cases } = reflect(enumeration);
  const owner = enumOf(cases[0] as AnyCase);
  const find = createFinder(enumeration, coerce);
  const isSet = (given: unknown): given is EnumSet => given instanceof EnumSet && given.enumName === name;
  const describe = (): object => ({ type: 'array', items: jsonSchema(enumeration) });

  function toList(given: unknown): unknown {
    if (isSet(given)) return [...given];
    const list = coerce ? listFromQuery(given) : given;
    return Array.isArray(list) ? cutAfterMostIssues(list, find) : list;
  }

  const output = z.custom<EnumSet>((given) => isSet(given) && [...given].every(enumeration.is));
  return createCodec(
    tidied(toList, members, describe),
    withJsonSchema(output, () => ({ ...describe(), uniqueItems: true })),
    { decode: (list) => EnumSet.of(owner, list), encode: (given) => (isSet(given) ? [...given] : given) },
  );
}
