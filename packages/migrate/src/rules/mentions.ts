import { bitsOf, type Target } from '../model/target.ts';

/** Makes alike what a collation or a cast might take for the same: letter case, accents, trailing spaces, `9.0` and `9`. */
export function loosely(text: string): string {
  if (/^\s*-?\d{1,15}(\.\d*)?\s*$/.test(text)) return String(Number(text));
  const folded = text.trimEnd().normalize('NFD').replace(/\p{M}/gu, '').toUpperCase();
  // MySQL prints a character beyond three bytes as question marks, and some of its collations take them all for one.
  return folded.replace(/[\u{10000}-\u{10ffff}?]+/gu, '?');
}

/** The constants, and what stands between the quotes, brackets and separators in them. */
export function partsOf(constants: readonly string[]): string[] {
  return constants.flatMap((text) => [text, ...text.split(/[,"'%|()[\]{}^$]/).filter(Boolean)]);
}

/** Those of `labels` that stand in these constants as words of their own, as `sent` does in `sent-2`. */
export function wordsIn(constants: readonly string[], labels: Iterable<string>): string[] {
  const spaced = (text: string): string => ` ${loosely(text).replace(/[^\p{L}\p{N}_]+/gu, ' ')} `;
  const all = constants.map(spaced).join('|');
  return [...labels].filter((label) => all.includes(spaced(label)));
}

/**
 * Those of `labels` that these constants may stand for: whole, as one of a list, inside a JSON text, a LIKE pattern or
 * SQL in a string, or as a bit of a mask. When in doubt it says yes, which costs a refusal and never a row.
 */
export function mentionedIn(
  constants: readonly string[],
  labels: Iterable<string>,
  { storage }: Pick<Target, 'storage'>,
): string[] {
  if (constants.length === 0) return [];
  if (storage === 'bitmask') {
    const numbers = constants.flatMap((text) => (/^-?\d+$/.test(text) ? [BigInt(text)] : []));
    // A negative mask keeps all bits but those that it is about.
    const mask = numbers.reduce((all, number) => all | (number < 0n ? ~number : number), 0n);
    return [...labels].filter((label) => bitsOf([label]).some((bit) => (bit & mask) !== 0n));
  }
  const spelt = new Set(partsOf(constants).map(loosely));
  const isQuotedInside = (label: string): boolean =>
    /[,"'%|()[\]{}^$]/.test(label) &&
    constants.some((text) => text.includes(JSON.stringify(label)) || text.includes(`'${label.replaceAll("'", "''")}'`));
  return [...labels].filter((label) => spelt.has(loosely(label)) || isQuotedInside(label));
}
