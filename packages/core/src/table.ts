import { TABLE } from './brands.ts';
import type { Entry } from './declaration.ts';
import { type EnumValueContext, EnumValueError } from './errors.ts';
import { createLookup } from './lookup.ts';
import type { AnyCase, AnyEnum, EnumLike, Scalar } from './types.ts';

/** What an enum or a view knows beyond its public lookups. */
export interface Table {
  readonly name: string;
  /** The enum itself, also for a view. */
  readonly owner: AnyEnum;
  readonly backing: 'string' | 'int' | null;
  /** Each case's scalars as this enum or view spells them, in declaration order. */
  readonly entries: ReadonlyMap<AnyCase, Entry>;
  /** Whether `from` and `tryFrom` also find a case by an alias. */
  readonly takesAliases?: boolean | undefined;
  /** The cases that `active` has left out. The view's type still has them. */
  readonly inactive?: readonly Entry[] | undefined;
  /** Gives a sentence for an `EnumValueError`, where the view knows why it refuses this. */
  readonly explain?: (received: unknown, where: string | undefined) => string;
}

/** Makes every member of an enum or a view: its cases, lookups and table. Lookups are closures, so they work detached. */
export function createMembers(
  name: string,
  owner: AnyEnum,
  cases: readonly AnyCase[],
  entries: readonly Entry[],
): AnyEnum {
  const names = Object.freeze(entries.map((entry) => entry.name));
  const values = Object.freeze(entries.map((entry) => entry.value));
  const backing = typeof values[0] === 'string' ? 'string' : typeof values[0] === 'number' ? 'int' : null;
  const byCase = new Map(Object.freeze(cases).map((each, index) => [each, entries[index] as Entry]));
  const refuse = (received: unknown, context?: EnumValueContext): never => {
    throw new EnumValueError(members, received, context);
  };
  const is = (candidate: unknown): candidate is AnyCase => byCase.has(candidate as AnyCase);
  const tryFrom = createLookup(values as Scalar[], cases, is);
  const tryFromName = createLookup(names, cases, is);
  const members: (AnyEnum | EnumLike) & { readonly [TABLE]: Table } = {
    ...Object.fromEntries(names.map((each, index) => [each, cases[index]])),
    [TABLE]: { name, owner, backing, entries: byCase },
    cases: () => cases,
    names: () => names,
    fromName: (input) => tryFromName(input) ?? refuse(input, { byName: true }),
    tryFromName,
    is,
    ...(backing && { values: () => values, from: (input: unknown) => tryFrom(input) ?? refuse(input), tryFrom }),
  };
  return members;
}
