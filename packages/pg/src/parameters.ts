import type { Binder } from '@enumkit/storage/drivers';

/** Converts a list of parameters, including arrays of any depth. It returns a copy. */
export function bindParameters(parameters: readonly unknown[], bind: Binder): unknown[] {
  // A bulk insert repeats a few cases many times. The cache lasts for one call, because a later one may refuse a fallback.
  return bindList(parameters, bind, new Map());
}

function bindList(list: readonly unknown[], bind: Binder, cache: Map<object, unknown>): unknown[] {
  const copy = list.slice();
  for (let index = 0; index < copy.length; index++) {
    const value = copy[index];
    if (typeof value !== 'object' || value === null) continue;
    copy[index] = Array.isArray(value)
      ? bindList(value, bind, cache)
      : (cache.get(value) ?? bindNew(value, bind, cache));
  }
  return copy;
}

function bindNew(value: object, bind: Binder, cache: Map<object, unknown>): unknown {
  const bound = bind(value);
  if (bound !== value) cache.set(value, bound);
  return bound;
}
