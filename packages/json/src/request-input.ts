// How the request adapters read their input, so that all of them accept the same values.
import { type CoerceOptions, type EnumLike, isCase, tryCoerce } from '@enumkit/core';
import { backingOf } from './backing.ts';

export interface RequestOptions {
  /**
   * For query strings, paths and forms: `"2"` finds `2`, and where a list is expected, a lone value is a list of one.
   * `{ ignoreCase: true }` also ignores letter case and surrounding white space.
   */
  readonly coerce?: boolean | CoerceOptions | undefined;
}

/** Makes the function that finds the case for an input, or gives `null`. A pure enum is refused at once. */
export function createFinder(enumeration: EnumLike, coerce: RequestOptions['coerce']): EnumLike['tryFrom'] {
  backingOf(enumeration);
  if (!coerce) return enumeration.tryFrom;
  const options = coerce === true ? undefined : coerce;
  return (input) => tryCoerce(enumeration, input, options);
}

/**
 * Gives the list that a query parser's output stands for, or else the input as it is. A key that comes once is a lone
 * value, and past its array limit `qs` gives a repeated key as an object keyed 0…n.
 */
export function listFromQuery(input: unknown): unknown {
  if (input === undefined || input === null) return input;
  if (typeof input !== 'object' || isCase(input)) return [input];
  if (Array.isArray(input)) return input;
  const keys = Object.keys(input);
  return keys.length > 0 && keys.every((key, index) => key === `${index}`) ? Object.values(input) : input;
}
