import type { Scalar } from '@enumkit/core';

/** What the generated file imports, and the globals that a class of the same name would hide from its importers. */
const TAKEN_CLASS_NAMES = [
  'BackedEnum',
  'Array',
  'Boolean',
  'Date',
  'Error',
  'Function',
  'Infinity',
  'Map',
  'NaN',
].concat(['Number', 'Object', 'Promise', 'Record', 'Reflect', 'Set', 'String', 'Symbol']);

/** `in_transit`, `IN TRANSIT` and `inTransit` all give `InTransit`. Only what every compiler takes in a name is kept. */
function pascalCase(text: string): string {
  const words =
    text
      .normalize('NFC')
      .match(
        /(?:[\dA-Za-z]|(?=\p{L})[\u00C0-\u024F\u0391-\u03C9\u0400-\u045F\u3041-\u30FC\u4E00-\u9FA5\uAC00-\uD7A3])+/gu,
      ) ?? [];
  return words
    .map((word) => (word === word.toUpperCase() ? word.toLowerCase() : word))
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('');
}

/** Gives each name once: a repeat becomes `Paid2`, `Paid3`. A name that is asked for is never taken by a repeat. */
function distinct(wanted: readonly string[], taken: readonly string[] = []): string[] {
  const used = new Set(taken);
  const asked = new Set(wanted);
  const counts = new Map<string, number>();
  return wanted.map((name) => {
    let free = name;
    while (used.has(free) || (free !== name && asked.has(free))) {
      counts.set(name, (counts.get(name) ?? 1) + 1);
      free = `${name}${/\d$/.test(name) ? '_' : ''}${counts.get(name)}`;
    }
    used.add(free);
    return free;
  });
}

/** Invents a case name for each value. No reserved name starts as these do: never with a lower-case ASCII letter. */
export function nameCases(values: readonly Scalar[]): string[] {
  return distinct(
    values.map((value) => {
      const name = pascalCase(String(value).replace(/^-(?=\d)/, 'minus '));
      if (!name) return value === '' ? 'Empty' : 'Value';
      return /^\d/.test(name) ? `Value${name}` : name;
    }),
  );
}

/** Invents a class name for each hint: the name of a type, or of a table and a column. */
export function nameClasses(hints: readonly string[]): string[] {
  const names = hints.map((hint) => {
    const name = pascalCase(hint);
    if (TAKEN_CLASS_NAMES.includes(name)) return `${name}Enum`;
    return /^(\d|$)/.test(name) ? `Enum${name}` : name;
  });
  return distinct(names);
}
