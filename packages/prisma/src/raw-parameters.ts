import { type AnyCase, isCase } from '@enumkit/core';
import { parseColumnKey } from '@enumkit/storage';
import { type Binder, createBinder } from '@enumkit/storage/drivers';
import type { EnumField } from './field.ts';

/** Binds as the drivers do: a case or a set goes as the listed fields store it, so that views work in raw SQL too. */
export function createRawBinder(listed: readonly EnumField[]): Binder {
  const bind = createBinder(
    listed.map(({ column, declaration }) => ({ ...declaration, ...parseColumnKey(column), key: column })),
  );
  // Bound as text: MySQL reads a number as a position in an ENUM, and SQLite would compare '1' with '1.0'.
  const asText = new Set<AnyCase>(
    listed
      .filter(({ declaration: { storage } }) => storage === 'native' || storage === 'text')
      .flatMap(({ declaration }) => declaration.enum.cases()),
  );
  return function bindParameter(parameter): unknown {
    if (Array.isArray(parameter)) return parameter.map(bindParameter);
    return isCase(parameter) && asText.has(parameter) ? String(bind(parameter)) : bind(parameter);
  };
}
