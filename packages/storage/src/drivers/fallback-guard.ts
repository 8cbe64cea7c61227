import { type AnyCase, EnumSet, EnumValueError, enumOf, isCase } from '@enumkit/core';
import type { DeclaredColumn } from '../column-map.ts';
import { isReadOnlyFallback } from '../fallbacks.ts';

function mayFallOutside({ enum: view, onUnknown }: DeclaredColumn): boolean {
  if (typeof onUnknown !== 'function') return onUnknown !== undefined && !view.is(onUnknown);
  return view.cases().length < enumOf(view.cases()[0] as AnyCase).cases().length;
}

function contentOf(value: object): Iterable<unknown> {
  if (value instanceof EnumSet || value instanceof Set) return value;
  return value instanceof Map ? value.values() : Object.values(value);
}

/**
 * Makes the function that throws for a parameter with a read-only fallback anywhere in it, or gives nothing where the
 * map has none. Another column that can hold the case changes nothing, because a parameter does not know its column.
 */
export function createFallbackGuard(columns: readonly DeclaredColumn[]): ((parameter: object) => void) | undefined {
  const guarded = columns.filter(mayFallOutside);
  if (!guarded.length) return undefined;
  return (parameter) => {
    // A set visits what is added while it is iterated, and each object once, so a cycle ends.
    const reached = new Set([parameter]);
    for (const value of reached) {
      if (isCase(value)) {
        const column = guarded.find((candidate) => isReadOnlyFallback(candidate, value));
        if (column) throw new EnumValueError(column.enum, value, { column: column.key });
      } else if (!ArrayBuffer.isView(value)) {
        for (const inner of contentOf(value)) if (typeof inner === 'object' && inner) reached.add(inner);
      }
    }
  };
}
