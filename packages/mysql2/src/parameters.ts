import { isCase } from '@enumkit/core';
import type { Binder } from '@enumkit/storage/drivers';

/** The deepest nesting is named values, mysql2's `expand()`, then the columns of `SET ?`. The limit also ends a cycle. */
const MAX_OBJECT_DEPTH = 3;

function bindOne(value: unknown, bind: Binder): unknown {
  // Bound as text: MySQL reads a number as a position in an ENUM, while an integer column takes the text as well.
  return isCase(value) ? String(bind(value)) : bind(value);
}

/** Binds the parameters of `execute`, which sends an array as a JSON document: there, integers stay numbers. */
export function bindForExecute(parameters: unknown, bind: Binder): unknown {
  if (!Array.isArray(parameters)) return parameters;
  const bindElement = (element: unknown): unknown => (isCase(element) ? bind(element) : element);
  return parameters.map((value) => {
    // For an array, this only checks that it holds no read-only fallback.
    const bound = bindOne(value, bind);
    return Array.isArray(value) ? value.map(bindElement) : bound;
  });
}

/** Binds the values of `query`, which spreads arrays into lists and objects into assignments. It copies what it changes. */
export function bindForQuery(value: unknown, bind: Binder, depth = 0): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => bindForQuery(item, bind, depth));
  const bound = bindOne(value, bind);
  if (bound !== value || depth === MAX_OBJECT_DEPTH || ArrayBuffer.isView(value) || 'toSqlString' in value)
    return bound;

  const bindInner = (inner: unknown): unknown => bindForQuery(inner, bind, depth + 1);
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
