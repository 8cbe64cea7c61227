import type { Scalar } from '@enumkit/core';
import { isSetStorage } from '@enumkit/storage';
import type { LockEntry, LockedCase } from './lock.ts';
import type { Release, Succession } from './succession.ts';

/** Prisma fails the query for such a label, before an alias or a fallback can apply. */
export function prismaRejects({ prismaLabels }: LockEntry, scalar: Scalar): boolean {
  return prismaLabels !== undefined && !prismaLabels.includes(String(scalar));
}

export function canRead(release: Release, scalar: Scalar): boolean {
  return release.holderOf(scalar) !== undefined && !prismaRejects(release.entry, scalar);
}

/** Every insert that leaves the column out writes such a case, however it is marked. */
export function isDefault(entry: LockEntry, { name }: LockedCase): boolean {
  return entry.default?.includes(name) === true;
}

/** Rows may hold the case. Only one that has been upcoming all along is in none. */
export function mayBeStored(entry: LockEntry, member: LockedCase): boolean {
  return !member.upcoming || Boolean(member.deprecated || member.stored) || isDefault(entry, member);
}

/** The locked cases that rows may hold, by the case that each has become. */
export function storedPredecessors({ before, successorOf }: Succession): Map<LockedCase | undefined, LockedCase> {
  const stored = before.entry.cases.filter((member) => mayBeStored(before.entry, member));
  return new Map(stored.map((member) => [successorOf(member), member]));
}

/** Says why an entry's fallback does not make it safe to store a new case's value, or gives `undefined` if it does. */
export function findFallbackFault(entry: LockEntry, scalar: Scalar): string | undefined {
  if (prismaRejects(entry, scalar)) return 'Prisma fails the query first, as its schema lacks the label';
  if (entry.array || isSetStorage(entry.storage)) return 'changing a list or a set writes back the unknown member too';
  if (entry.fallback === 'writable') return 'it is a case that the column takes, so writing it back destroys the value';
  if (entry.fallback === 'function') return 'a function may give a case that is written back and destroys the value';
  return undefined;
}
