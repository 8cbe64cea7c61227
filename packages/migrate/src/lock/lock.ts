import type { Scalar } from '@enumkit/core';
import type { Storage } from '@enumkit/storage';

export const LOCK_VERSION = 1;

/** What `enumkit.lock.json` holds: the enums of one release. Every list is sorted. */
export interface Lock {
  readonly version: 1;
  readonly columns: readonly LockEntry[];
  readonly enums: readonly LockEntry[];
}

/** A column, or an enum of the config's `enums`. One that the config has dropped has no cases, only retired values. */
export interface LockEntry {
  /** The column's key, or the name under which the enum is listed. */
  readonly key: string;
  readonly enum: string;
  /** Absent where the column keeps the storage that it has. */
  readonly storage?: Storage;
  readonly array?: true;
  /** The name of the Postgres enum type. */
  readonly type?: string;
  /** The names of the cases in the column's default. */
  readonly default?: readonly string[];
  /** What `onUnknown` is: a case that the column's view leaves out, one that it can write, or a function. */
  readonly fallback?: 'read-only' | 'writable' | 'function';
  /** The labels of the field's enum in `schema.prisma`. Prisma can read no other. */
  readonly prismaLabels?: readonly string[];
  /** The names of the enum's cases that the view leaves out. */
  readonly omitted?: readonly string[];
  readonly cases: readonly LockedCase[];
  readonly retired: readonly RetiredValue[];
}

export interface LockedCase {
  readonly name: string;
  readonly value: Scalar;
  readonly aliases?: readonly Scalar[];
  readonly deprecated?: true;
  readonly upcoming?: true;
  /** It is marked upcoming, but an earlier release wrote it. */
  readonly stored?: true;
}

/** A value or alias that an earlier release dropped, with the latest name of the case that had it. */
export interface RetiredValue {
  readonly name: string;
  readonly value: Scalar;
}

/** The release's config has the entry. Otherwise it is kept only for its retired values. */
export function isListed({ cases }: LockEntry): boolean {
  return cases.length > 0;
}

export function spellingsOf({ value, aliases = [] }: LockedCase): Scalar[] {
  return [value, ...aliases];
}

/** Orders by code unit rather than by locale, so that every machine writes the same file. */
function compareScalars(one: Scalar, other: Scalar): number {
  if (typeof one !== typeof other) return typeof one === 'number' ? -1 : 1;
  return one < other ? -1 : Number(one > other);
}

/** Puts an entry in the file's one order, and leaves out the fields that say nothing. */
export function tidyEntry(entry: Loose<LockEntry>): LockEntry {
  const cases = entry.cases.map(({ name, value, aliases, deprecated, upcoming, stored }) =>
    withoutUndefined<LockedCase>({ name, value, aliases: sorted(aliases), deprecated, upcoming, stored }),
  );
  const retired = new Map(entry.retired.map(({ name, value }) => [JSON.stringify([name, value]), { name, value }]));
  return withoutUndefined<LockEntry>({
    key: entry.key,
    enum: entry.enum,
    storage: entry.storage,
    array: entry.array,
    type: entry.type,
    default: sorted(entry.default),
    fallback: entry.fallback,
    prismaLabels: sorted(entry.prismaLabels),
    omitted: sorted(entry.omitted),
    cases: cases.sort((one, other) => compareScalars(one.name, other.name)),
    retired: [...retired.values()].sort(
      (one, other) => compareScalars(one.value, other.value) || compareScalars(one.name, other.name),
    ),
  });
}

export function tidyLock(columns: readonly LockEntry[], enums: readonly LockEntry[]): Lock {
  const tidy = (entries: readonly LockEntry[]): LockEntry[] =>
    entries.map(tidyEntry).sort((one, other) => compareScalars(one.key, other.key));
  return { version: LOCK_VERSION, columns: tidy(columns), enums: tidy(enums) };
}

/** Lets an optional field be `undefined`. */
type Loose<T> = { readonly [K in keyof T]: undefined extends T[K] ? T[K] | undefined : T[K] };

function withoutUndefined<T extends object>(fields: Loose<T>): T {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;
}

function sorted<T extends Scalar>(list: readonly T[] | undefined): T[] | undefined {
  return list?.length ? [...new Set(list)].sort(compareScalars) : undefined;
}
