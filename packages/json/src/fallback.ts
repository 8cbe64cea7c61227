import { type AnyCase, type AnyEnum, EnumValueError, reflect, type Scalar } from '@enumkit/core';
import type { JsonPath } from './errors.ts';
import { ownerOf } from './owner.ts';

/**
 * What to read an unknown stored value as: a fallback case, one for each of several enums, or a function
 * that picks one. Where it offers no case of the field's enum, `EnumValueError` is thrown as without it.
 * The case may be one that the field's view leaves out.
 */
export type JsonFallback<C extends AnyCase = AnyCase> =
  C | readonly C[] | ((stored: Scalar, path: JsonPath, enumName: string) => C | null | undefined);

/** Gives the fallback for an unknown scalar, or throws. */
export function fallBack(
  enumeration: AnyEnum,
  stored: unknown,
  onUnknown: JsonFallback | undefined,
  context: { readonly path: JsonPath; readonly byName?: boolean },
): AnyCase {
  // An object or a boolean is not a value from a newer release, but a sign of the wrong document.
  if (typeof stored === 'string' || typeof stored === 'number') {
    const offered =
      typeof onUnknown === 'function' ? onUnknown(stored, context.path, reflect(enumeration).name) : onUnknown;
    const offers: readonly unknown[] = Array.isArray(offered) ? offered : [offered];
    const fallback = offers.find(enumeration.is) ?? offers.find(ownerOf(enumeration).is);
    if (fallback) return fallback;
  }
  throw new EnumValueError(enumeration, stored, context);
}
