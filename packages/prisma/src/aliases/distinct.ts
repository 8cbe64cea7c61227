// Prisma tells rows apart by their spelling, and then pages. So duplicates are removed again here, before paging.
import { copyEntries, type Entries, isEntries, isGiven } from '../entries.ts';
import type { ModelRequest } from '../internals/client.ts';
import type { Model } from '../models.ts';
import { type AliasedField, hasAliases, holdsMany } from './field-aliases.ts';
import type { Plan } from './plan.ts';
import { identityOf, namesIn } from './row-identity.ts';

const ALL_ROWS = 2 ** 31 - 1;

/** Rewrites the arguments of a query, or of the selected relation at `path`. */
export function keepDistinctCases(
  plan: Plan,
  request: ModelRequest,
  model: Model,
  args: Entries,
  path: readonly string[],
): Entries {
  const names = namesIn(args.distinct);
  const fields = names.map((name) => model.enumFields.get(name)).filter(hasAliases);
  if (fields.length === 0) return args;
  const skip = typeof args.skip === 'number' ? args.skip : 0;
  const take = typeof args.take === 'number' ? args.take : undefined;
  const givesOneRow = path.length === 0 && request.operation !== 'findMany';
  // The first row is the same under any spelling, and Prisma refuses a negative `skip`.
  if ((givesOneRow && skip === 0) || skip < 0) return args;

  const hidden = names.filter((name) => !isReturned(request, model, args, name));
  // Prisma applies the cursor of a relation in memory, and adds and hides the fields that an extension needs.
  const hasNestedCursor = path.length > 0 && isGiven(args.cursor);
  if (givesOneRow || hasNestedCursor || hidden.some((name) => request.isNeeded(model.name, name))) {
    for (const field of fields) plan.check(field, 'one-spelling', 'this use of distinct', args.where);
    return args;
  }

  const isBackwards = take !== undefined && take < 0;
  const end = take === undefined ? undefined : skip + Math.abs(take);
  plan.corrections.push({
    path,
    correct(rows) {
      const seen = new Set<string>();
      const isFirst = (row: Entries): boolean => seen.size < seen.add(identityOf(model, names, row)).size;
      const page = (isBackwards ? rows.reverse() : rows).filter(isFirst).slice(skip, end);
      for (const row of page) for (const name of hidden) delete row[name];
      return isBackwards ? page.reverse() : page;
    },
  });

  const rewritten = withFields(args, hidden);
  if (take === undefined && skip === 0) return rewritten;
  const needed = Math.min(ALL_ROWS, end === 0 ? 0 : (end ?? ALL_ROWS) * mostSpellings(fields));
  return { ...rewritten, skip: 0, take: isBackwards ? -needed : needed };
}

export function isReturned(request: ModelRequest, model: Model, { select, omit }: Entries, name: string): boolean {
  if (isSelection(select)) return select[name] === true;
  const omitted = isSelection(omit) ? omit[name] : undefined;
  return typeof omitted === 'boolean' ? !omitted : !request.isOmitted(model.name, name);
}

function withFields(args: Entries, names: readonly string[]): Entries {
  const result = copyEntries(args);
  if (names.length === 0) return result;
  const option = isSelection(args.select) ? 'select' : 'omit';
  const given = args[option];
  const added = Object.fromEntries(names.map((name) => [name, option === 'select']));
  return { ...result, [option]: { ...(isSelection(given) && copyEntries(given)), ...added } };
}

function isSelection(value: unknown): value is Entries {
  return isEntries(value) && isGiven(value);
}

/** How many of Prisma's distinct rows can turn out to be one. */
function mostSpellings(fields: readonly AliasedField[]): number {
  const spellingsOf = (field: AliasedField): number =>
    holdsMany(field) ? ALL_ROWS : Math.max(...Array.from(field.aliases.forms.values(), ({ length }) => length));
  return fields.reduce((product, field) => product * spellingsOf(field), 1);
}
