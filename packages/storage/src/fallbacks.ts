// A fallback that a column's view leaves out stands for some stored scalar. Written back, it would replace that scalar.
import { type AnyCase, isCase, type OnUnknown } from '@enumkit/core';
import type { ColumnDeclaration } from './declaration.ts';

/** What each `onUnknown` function has given that its column's view leaves out. Only a call can tell. */
const given = new WeakMap<object, Set<unknown>>();

/** Gives the column's `onUnknown`, watched if it is a function. */
export function watchedFallback({ enum: enumeration, onUnknown }: ColumnDeclaration): OnUnknown | undefined {
  if (typeof onUnknown !== 'function') return onUnknown;
  return (stored, column) => {
    const fallback = onUnknown(stored, column);
    if (isCase(fallback) && !enumeration.is(fallback))
      given.set(onUnknown, (given.get(onUnknown) ?? new Set()).add(fallback));
    return fallback;
  };
}

/** Tells whether the column reads unknown scalars as this case, but cannot hold it. */
export function isReadOnlyFallback({ enum: enumeration, onUnknown }: ColumnDeclaration, member: AnyCase): boolean {
  const isFallback = typeof onUnknown === 'function' ? given.get(onUnknown)?.has(member) : onUnknown === member;
  return !!isFallback && !enumeration.is(member);
}
