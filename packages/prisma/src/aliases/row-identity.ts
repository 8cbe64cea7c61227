import type { Entries } from '../entries.ts';
import type { Model } from '../models.ts';
import { hasAliases, meaningOf } from './field-aliases.ts';

/** The same text for equal values of one field. A `BigInt` field takes numbers too. */
export function textOf(value: unknown): string {
  if (typeof value === 'bigint' || typeof value === 'number') return String(value);
  return JSON.stringify(value ?? null, (_, each) => (typeof each === 'bigint' ? String(each) : each));
}

/** The same text for rows whose named fields are equal, whatever their spelling. */
export function identityOf(model: Model, names: readonly string[], row: Entries): string {
  return JSON.stringify(
    names.map((name) => {
      const field = model.enumFields.get(name);
      return hasAliases(field) ? meaningOf(field, row[name]) : textOf(row[name]);
    }),
  );
}

/** The names in `distinct` or `by`, which take one name or a list. */
export function namesIn(given: unknown): string[] {
  return [given].flat().filter((name) => typeof name === 'string');
}
