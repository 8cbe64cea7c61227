import { EnumValueError } from './errors.ts';
import { findInactive } from './inactive.ts';
import { readInteger } from './integer-text.ts';
import { backedTableOf, spellings } from './reflection.ts';
import type { AnyCase, EnumLike } from './types.ts';

export interface CoerceOptions {
  /** Also ignores letter case and surrounding white space. Input that then fits two cases is refused. */
  readonly ignoreCase?: boolean | undefined;
}

interface FoldedValues {
  /** `null` marks a spelling that two cases share. */
  readonly cases: Map<string, AnyCase | null>;
  readonly longest: number;
}

const foldedValues = new WeakMap<EnumLike, FoldedValues>();

function findIgnoringCase(enumeration: EnumLike, text: string): AnyCase | null {
  let folded = foldedValues.get(enumeration);
  if (!folded) {
    const cases = new Map<string, AnyCase | null>();
    let longest = 0;
    for (const member of enumeration.cases()) {
      for (const scalar of spellings(enumeration, member).filter(enumeration.tryFrom)) {
        const key = `${scalar}`.trim().toLowerCase();
        cases.set(key, cases.has(key) && cases.get(key) !== member ? null : member);
        longest = Math.max(longest, key.length);
      }
    }
    folded = { cases, longest };
    foldedValues.set(enumeration, folded);
  }
  const trimmed = text.trim();
  // The exact spelling of a deprecated case must not pass for another case that differs only in letter case.
  if (findInactive(backedTableOf(enumeration), trimmed)) return null;
  // Lower-casing never shortens text, so a huge input is refused without being copied.
  return trimmed.length > folded.longest ? null : (folded.cases.get(trimmed.toLowerCase()) ?? null);
}

/**
 * Finds the case for text that a person sent: as `tryFrom`, but `"2"` and `2n` also find `2`.
 *
 * @example
 * tryCoerce(Priority, '2'); // Priority.High
 * tryCoerce(Suit, ' h ', { ignoreCase: true }); // Suit.Hearts
 */
export function tryCoerce<C extends AnyCase>(
  enumeration: EnumLike<C>,
  input: unknown,
  options?: CoerceOptions,
): C | null {
  const exact = enumeration?.tryFrom?.(input);
  if (exact) return exact;
  const { backing } = backedTableOf(enumeration);
  if (options?.ignoreCase && typeof input === 'string') return findIgnoringCase(enumeration, input) as C | null;
  return backing === 'int' ? enumeration.tryFrom(readInteger(input)) : null;
}

/**
 * As {@link tryCoerce}, but throws `EnumValueError` when no case fits.
 *
 * @example
 * coerce(Priority, '2'); // Priority.High
 */
export function coerce<C extends AnyCase>(enumeration: EnumLike<C>, input: unknown, options?: CoerceOptions): C {
  const found = tryCoerce(enumeration, input, options);
  if (!found) throw new EnumValueError(enumeration, input);
  return found;
}
