// The server groups and aggregates by spelling. Groups are merged here, and queries that merging cannot make exact are
// checked first.
import { LOGICAL_OPERATORS } from '../arguments.ts';
import { type Entries, givenEntries, isEntries } from '../entries.ts';
import type { Model } from '../models.ts';
import { isOperators } from '../operands.ts';
import { hasAliases, holdsMany, sortsAsItsCases } from './field-aliases.ts';
import { mergeGroups } from './merge-groups.ts';
import type { Plan } from './plan.ts';
import { namesIn } from './row-identity.ts';

const AGGREGATES: readonly string[] = ['_count', '_sum', '_avg', '_min', '_max'];

/** An aggregate, and the name of the field that it is taken of. */
type Use = readonly [aggregate: string, name: string];

/** For `aggregate` and `groupBy`, whose `where` matches every spelling already. */
export function planAggregates(plan: Plan, model: Model, args: Entries): void {
  const by = namesIn(args.by);
  const inHaving = usesInHaving(args.having);
  const uses = [...usesIn(args), ...[args.orderBy].flat().flatMap(usesIn), ...inHaving];
  for (const [aggregate, name] of uses) {
    const field = model.enumFields.get(name);
    if (!hasAliases(field) || aggregate === '_count') continue;
    const feature = `${aggregate} of ${name}`;
    if (aggregate === '_sum' || aggregate === '_avg' || holdsMany(field))
      plan.check(field, 'no-alias', feature, args.where);
    else if (!by.includes(name) && !sortsAsItsCases(field)) plan.check(field, 'same-order', feature, args.where);
  }

  const grouped = by.map((name) => model.enumFields.get(name)).filter(hasAliases);
  if (grouped.length === 0) return;
  // These drop groups on the server, where the part that is missing cannot be seen.
  const isPaged = typeof args.take === 'number' || (typeof args.skip === 'number' && args.skip > 0);
  const feature = inHaving.length > 0 ? 'groupBy with having' : isPaged ? 'groupBy with take or skip' : undefined;
  if (feature) for (const field of grouped) plan.check(field, 'one-spelling', feature, args.where);
  plan.corrections.push({ path: [], correct: (groups) => mergeGroups(model, by, args.orderBy, groups) });
}

function usesIn(args: unknown): Use[] {
  if (!isEntries(args)) return [];
  return AGGREGATES.flatMap((aggregate) =>
    givenEntries(args[aggregate]).flatMap(([name, chosen]): Use[] => (chosen ? [[aggregate, name]] : [])),
  );
}

function usesInHaving(having: unknown): Use[] {
  if (Array.isArray(having)) return having.flatMap(usesInHaving);
  const usesInFilter = (name: string, filter: unknown): Use[] =>
    givenEntries(isOperators(filter) && filter).flatMap(([operator, operand]): Use[] => {
      if (operator === 'not') return usesInFilter(name, operand);
      return AGGREGATES.includes(operator) ? [[operator, name]] : [];
    });
  return givenEntries(having).flatMap(([key, value]) =>
    LOGICAL_OPERATORS.includes(key) ? usesInHaving(value) : usesInFilter(key, value),
  );
}
