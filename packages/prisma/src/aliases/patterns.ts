// The server decides whether a text matches `contains`, `startsWith` or `endsWith`, but most answers are the same on
// all.

const PLACES: Readonly<Record<string, (pattern: string) => string>> = {
  contains: (pattern) => pattern,
  startsWith: (pattern) => `^${pattern}`,
  endsWith: (pattern) => `${pattern}$`,
};

/** Printable ASCII, without the backslash that some servers take for an escape. */
const PLAIN = /^[ -[\]-~]*$/;

export function isPatternOperator(operator: string): boolean {
  return Object.hasOwn(PLACES, operator);
}

/** Returns `undefined` where it depends on the collation, or on whether `%` and `_` are wildcards. */
export function matchesPattern(operator: string, text: string, operand: string): boolean | undefined {
  const place = PLACES[operator];
  if (!place || !PLAIN.test(text + operand) || operand.includes('%')) return undefined;
  const exact = operand.replace(/[^\w ]/g, '\\$&');
  if (new RegExp(place(exact)).test(text)) return true;
  return new RegExp(place(exact.replaceAll('_', '.')), 'i').test(text) ? undefined : false;
}
