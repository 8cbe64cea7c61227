// The server sorts by spelling, and Prisma takes no expression in `orderBy`. So rows are sorted again here where all of
// them are at hand. Otherwise the stored spellings must sort as their cases do.
import type { Scalar } from '@enumkit/core';
import { type Entries, givenEntries, isGiven } from '../entries.ts';
import type { EnumField } from '../field.ts';
import type { Model } from '../models.ts';
import { type AliasedField, hasAliases, holdsMany, sortsAsItsCases } from './field-aliases.ts';
import type { Plan } from './plan.ts';

/** A list of rows in the result, which can be sorted again if they have the field. */
export interface SortedRows {
  readonly path: readonly string[];
  has(name: string): boolean;
}

/** For the arguments of a query or of a selected relation, whose `where` matches every spelling already. */
export function planOrder(plan: Plan, model: Model, args: Entries, rows: SortedRows | undefined): void {
  const terms = [args.orderBy].flat().flatMap(givenEntries);
  const isWhole = ![args.take, args.skip, args.cursor, args.distinct].some(isGiven);
  for (const [index, [name, direction]] of terms.entries()) {
    const { field, isOwn, order } = sortedField(model, name, direction);
    if (!hasAliases(field)) continue;
    const [feature, where] = [`an orderBy of ${field.name}`, isOwn ? args.where : undefined];
    if (holdsMany(field)) plan.check(field, 'no-alias', feature, where);
    else if (isOwn && isWhole && terms.length === 1 && rows?.has(name) && field.declaration.storage !== 'text') {
      plan.corrections.push({ path: rows.path, correct: (found) => sortAgain(field, order, found) });
    } else {
      if (!sortsAsItsCases(field)) plan.check(field, 'same-order', feature, where);
      // The next term would sort each spelling's rows by themselves.
      if (index < terms.length - 1) plan.check(field, 'one-spelling', `${feature} before another`, where);
    }
  }
}

/** Follows a term through the relations that it names. */
function sortedField(
  model: Model,
  name: string,
  order: unknown,
  isOwn = true,
): { field: EnumField | undefined; isOwn: boolean; order: unknown } {
  const target = model.relations.get(name);
  const [inner] = givenEntries(order);
  if (target && inner) return sortedField(target, ...inner, false);
  return { field: model.enumFields.get(name), isOwn, order };
}

/** NULL and values that no case has keep the places that the server gave them. */
function sortAgain({ name, aliases, declaration }: AliasedField, order: unknown, rows: Entries[]): Entries[] {
  const spellingOf = (row: Entries): unknown => (typeof row[name] === 'bigint' ? Number(row[name]) : row[name]);
  if (!rows.some((row) => aliases.values.has(spellingOf(row)))) return rows;
  const values =
    declaration.storage === 'integer' ? (aliases.order as number[]).toSorted((a, b) => a - b) : aliases.order;
  const rankOf = (row: Entries): number =>
    (values as readonly Scalar[]).indexOf(aliases.values.get(spellingOf(row)) ?? (spellingOf(row) as Scalar));
  const sign = order === 'desc' || (order as Entries).sort === 'desc' ? -1 : 1;
  const sorted = rows.filter((row) => rankOf(row) >= 0).sort((a, b) => sign * (rankOf(a) - rankOf(b)));
  let next = 0;
  return rows.map((row) => (rankOf(row) >= 0 ? (sorted[next++] as Entries) : row));
}
