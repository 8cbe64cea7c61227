import { isCase } from '@enumkit/core';
import type { Binder } from '@enumkit/storage/drivers';

/** The deepest nesting is named values, mysql2's `expand()`, then the columns of `SET ?`. The limit also ends a cycle. */
const MAX_OBJECT_DEPTH = 3;

/** A bulk insert repeats a few cases many times. The cache lasts for one statement, as a later one may refuse a fallback. */
function forOneStatement(bind: Binder): (value: object) => unknown {
  const cache = new Map<object, unknown>();
  return (value) => {
    const cached = cache.get(value);
    if (cached !== undefined) return cached;
    // Bound as text: MySQL reads a number as a position in an ENUM, while an integer column takes the text as well.
    const bound = isCase(value) ? String(bind(value)) : bind(value);
    if (bound !== value) cache.set(value, bound);
    return bound;
  };
}

/** Binds the parameters of `execute`, which sends an array as a JSON document: there, integers stay numbers. */
export function bindForExecute(parameters: unknown, bind: Binder): unknown {
  if (!Array.isArray(parameters)) return parameters;
  const bindOne = forOneStatement(bind);
  const bindElement = (element: unknown): unknown => (isCase(element) ? bind(element) : element);
  return parameters.map((value) => {
    if (typeof value !== 'object' || value === null) return value;
    // For an array, this only checks that it holds no read-only fallback.
    const bound = bindOne(value);
    return Array.isArray(value) ? value.map(bindElement) : bound;
  });
}

/** Binds the values of `query`, which spreads arrays into lists and objects into assignments. It copies what it changes. */
export function bindForQuery(values: unknown, bind: Binder): unknown {
  return bindNested(values, forOneStatement(bind), 0);
}

function bindNested(value: unknown, bindOne: (value: object) => unknown, depth: number): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return bindList(value, bindOne, depth);
  const bound = bindOne(value);
  if (bound !== value || depth === MAX_OBJECT_DEPTH || ArrayBuffer.isView(value) || 'toSqlString' in value)
    return bound;
  return bindContents(value, (inner) => bindNested(inner, bindOne, depth + 1));
}

/** A loop, because `map` would need a closure for each row of a bulk insert. */
function bindList(list: readonly unknown[], bindOne: (value: object) => unknown, depth: number): unknown[] {
  const copy = list.slice();
  for (let index = 0; index < copy.length; index++) {
    const item = copy[index];
    if (typeof item === 'object') copy[index] = bindNested(item, bindOne, depth);
  }
  return copy;
}

function bindContents(value: object, bindInner: (inner: unknown) => unknown): unknown {
  if (value instanceof Set) return new Set(Array.from(value, bindInner));
  if (value instanceof Map) return new Map(Array.from(value, ([key, inner]) => [key, bindInner(inner)]));
  const changes = Object.entries(value).flatMap(([key, inner]) => {
    const result = bindInner(inner);
    return Object.is(result, inner) ? [] : [[key, result]];
  });
  if (!changes.length) return value;
  // Outside a SET clause mysql2 writes an object's text, which the copy must not change.
  return Object.defineProperty({ ...value, ...Object.fromEntries(changes) }, 'toString', {
    value: () => String(value),
  });
}
