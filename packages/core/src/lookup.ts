import type { Scalar } from './types.ts';

/** Reads a string's length and its two ends, where a `Map` would hash all of it. */
function slotOf(key: Scalar): number {
  return (
    (typeof key === 'string' ? key.length * 80 + key.charCodeAt(0) * 11 + key.charCodeAt(key.length - 1) : key) & 1023
  );
}

/**
 * Makes the function that finds a case by its key, or by itself. It never throws.
 *
 * Where every key has a slot to itself, as in most enums, one comparison decides both a hit and a miss. Any other enum
 * uses a `Map` alone, so that no lookup pays for both. `npm run bench -- lookup` measures the two.
 */
export function createLookup<C>(
  keys: readonly Scalar[],
  cases: readonly C[],
  is: (candidate: unknown) => candidate is C,
): (key: unknown) => C | null {
  const pairs = keys.map((key, index) => [key, cases[index] as C] as const);
  const slots: typeof pairs = [];
  // biome-ignore lint/suspicious/noAssignInExpressions: one pass fills and checks the slots, and every bundle holds it
  if (pairs.every((pair) => (slots[slotOf(pair[0])] ??= pair) === pair)) {
    return (key) => {
      // Two copies, so that the engine compiles each comparison for one type.
      if (typeof key === 'string') {
        const pair = slots[slotOf(key)];
        return pair && pair[0] === key ? pair[1] : null;
      }
      if (typeof key === 'number') {
        const pair = slots[slotOf(key)];
        return pair && pair[0] === key ? pair[1] : null;
      }
      return is(key) ? key : null;
    };
  }
  // The cases are not keys too: they would lengthen the chains that a miss has to search.
  const byKey = new Map<unknown, C>(pairs);
  return (key) => byKey.get(key) ?? (typeof key === 'object' && is(key) ? key : null);
}
