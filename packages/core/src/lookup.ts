import type { Scalar } from './types.ts';

/** Reads three characters where a `Map` would hash them all. Texts that are alike in those just share a slot. */
function hash(text: string): number {
  const { length } = text;
  const sample =
    length && text.charCodeAt(0) + (text.charCodeAt(length >> 1) << 7) + (text.charCodeAt(length - 1) << 14);
  return Math.imul(sample + (length << 21), 0x9e3779b1) >>> 16;
}

/**
 * Makes the function that finds a case by its key, or by itself. It never throws and allocates nothing.
 *
 * The `Map` holds every answer. In front of it stands a sparse table with one key per slot, which answers nearly all
 * hits with a single comparison; `npm run bench -- lookup` shows the gain.
 */
export function createLookup<C>(keys: readonly Scalar[], cases: readonly C[]): (key: unknown) => C | null {
  const mask = -1 >>> Math.clz32(keys.length * 8 + 1);
  // A free slot repeats the first pair, which is true wherever it stands.
  const slotKeys: unknown[] = Array(mask + 1).fill(keys[0]);
  const slotCases: unknown[] = Array(mask + 1).fill(cases[0]);
  const byKey = new Map<unknown, C>();
  keys.forEach((key, index) => {
    const found = cases[index] as C;
    const slot = (typeof key === 'string' ? hash(key) : key) & mask;
    byKey.set(key, found).set(found, found);
    slotKeys[slot] = key;
    slotCases[slot] = found;
  });
  return (key) => {
    if (typeof key === 'string') {
      const slot = hash(key) & mask;
      if (slotKeys[slot] === key) return slotCases[slot] as C;
    } else if (typeof key === 'number' && slotKeys[key & mask] === key) return slotCases[key & mask] as C;
    return byKey.get(key) ?? null;
  };
}
