import { isSkip } from './internals/values.ts';

/** An object of arguments, or a row. */
export type Entries = Record<string, unknown>;

export function isEntries(value: unknown): value is Entries {
  return typeof value === 'object' && value !== null;
}

/** Prisma ignores `undefined` and `Prisma.skip`. */
export function isGiven(value: unknown): boolean {
  return value !== undefined && !isSkip(value);
}

/** The properties that Prisma reads, or none if the value is not an object. */
export function givenEntries(value: unknown): [string, unknown][] {
  return isEntries(value) ? Object.entries(copyEntries(value)).filter(([, each]) => isGiven(each)) : [];
}

/** A copy to change, with the inherited properties that Prisma reads too. */
export function copyEntries(value: Entries): Entries {
  const copy: Entries = {};
  for (const key in value) if (key !== '__proto__') copy[key] = value[key];
  return copy;
}

/**
 * Converts each property of an object, or of each object in a list. The given one is never changed, and is itself
 * the result where nothing differs, which keeps `Prisma.skip` and Prisma's JSON nulls intact.
 */
export function mapEntries(value: unknown, convert: (key: string, entry: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => mapEntries(item, convert));
  if (!isEntries(value)) return value;
  const converted: Entries = {};
  let differs = false;
  // Inherited properties count, as they do for Prisma.
  for (const key in value) {
    const entry = value[key];
    const result = convert(key, entry);
    differs ||= result !== entry;
    // Assigning this key would set the prototype, whose properties Prisma would then read unconverted.
    if (key !== '__proto__') converted[key] = result;
  }
  return differs ? converted : value;
}
