import type { Scalar } from '@enumkit/core';
import { isSetStorage } from '@enumkit/storage';
import type { LockEntry, LockedCase } from './lock.ts';
import type { Release } from './succession.ts';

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

/** Says why an entry's fallback does not make it safe to store a new case's value, or gives `undefined` if it does. */
export function findFallbackFault(entry: LockEntry, scalar: Scalar): string | undefined {
  if (prismaRejects(entry, scalar)) return 'Prisma fails the query first, as its schema lacks the label';
  if (entry.array || isSetStorage(entry.storage)) return 'changing a list or a set writes back the unknown member too';
  if (entry.fallback === 'writable') return 'it is a case that the column takes, so writing it back destroys the value';
  if (entry.fallback === 'function') return 'a function may give a case that is written back and destroys the value';
  return undefined;
}
