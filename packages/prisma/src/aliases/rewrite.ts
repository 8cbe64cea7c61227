import { type Visitor, walkArguments } from '../arguments.ts';
import { type Entries, isEntries, isGiven } from '../entries.ts';
import type { ModelRequest } from '../internals/client.ts';
import type { Model } from '../models.ts';
import { planAggregates } from './aggregates.ts';
import { isReturned, keepDistinctCases } from './distinct.ts';
import { matchEverySpelling } from './filters.ts';
import { planChildKeys, planUpdatedKeys } from './key-changes.ts';
import { findKeys, findNewKeys } from './keys.ts';
import { planOrder } from './orders.ts';
import type { Correction, Plan } from './plan.ts';

/** Returns the arguments to send, and notes in `plan` what else the request needs. It reads nothing. */
export function rewriteArguments(plan: Plan, model: Model, request: ModelRequest, given: unknown): unknown {
  const { operation } = request;
  const visitor: Visitor = {
    where: (target, where, kind) =>
      kind === 'filter' ? matchEverySpelling(plan, target, where) : findKeys(plan, target, where, kind === 'cursor'),
    created(target, data, { where, parent }) {
      const copy = findNewKeys(plan, target, data, where);
      if (parent) planChildKeys(plan, target, copy, parent, where);
      return copy;
    },
    updated: (rows, data) => planUpdatedKeys(plan, rows, data),
    selected: planRows,
  };
  function planRows(target: Model, args: Entries, path: readonly string[]): Entries {
    const isList = path.length > 0 || operation === 'findMany';
    const has = (name: string): boolean => isReturned(request, target, args, name);
    planOrder(plan, target, args, isList ? { path, has } : undefined);
    return keepDistinctCases(plan, request, target, args, path);
  }

  const args = walkArguments(visitor, model, operation, given);
  if (!isEntries(args)) return args;
  if (operation.startsWith('find')) return planRows(model, args, []);
  if (operation === 'groupBy') planOrder(plan, model, args, { path: [], has: () => true });
  // An order decides only which rows of a page are counted.
  else if ([args.take, args.skip, args.cursor].some(isGiven)) planOrder(plan, model, args, undefined);
  if (operation === 'aggregate' || operation === 'groupBy') planAggregates(plan, model, args);
  return args;
}

/** The result of a fluent call starts at the end of its `relations`. */
export function correctResult(plan: Plan, { relations }: ModelRequest, given: unknown): unknown {
  const applicable = plan.corrections.filter(({ path }) => path.length >= relations.length);
  return applicable.reduce(
    (result, { path, correct }) => correctAt(result, path.slice(relations.length), correct),
    given,
  );
}

function correctAt(value: unknown, path: readonly string[], correct: Correction['correct']): unknown {
  const [relation, ...rest] = path;
  if (relation === undefined) return Array.isArray(value) ? correct(value) : value;
  for (const row of [value].flat() as Entries[])
    if (isEntries(row)) row[relation] = correctAt(row[relation], rest, correct);
  return value;
}
