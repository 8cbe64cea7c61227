import { type Visitor, walkArguments } from '../arguments.ts';
import { copyEntries, type Entries, isEntries } from '../entries.ts';
import type { ModelRequest } from '../internals/client.ts';
import type { Model } from '../models.ts';
import { planAggregates } from './aggregates.ts';
import { keepDistinctCases } from './distinct.ts';
import { matchEverySpelling } from './filters.ts';
import { findKeys, findNewKeys } from './keys.ts';
import type { Correction, Plan } from './plan.ts';

/** Gives the arguments to send, and notes in `plan` what else the request needs. It reads nothing. */
export function rewriteArguments(plan: Plan, model: Model, request: ModelRequest, given: unknown): unknown {
  const { operation } = request;
  const visitor: Visitor = {
    where: (target, where, kind) =>
      kind === 'filter' ? matchEverySpelling(plan, target, where) : findKeys(plan, target, where, kind === 'cursor'),
    created: (target, data) => findNewKeys(plan, target, data),
    selected: (target, args, path) => keepDistinctCases(plan, request, target, args, path),
  };
  const args = walkArguments(visitor, model, operation, given);
  if (!isEntries(args)) return args;
  if (operation === 'aggregate' || operation === 'groupBy') planAggregates(plan, model, args);
  if (operation.startsWith('create')) return { ...copyEntries(args), data: findNewKeys(plan, model, args.data) };
  return operation.startsWith('find') ? keepDistinctCases(plan, request, model, args, []) : args;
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
