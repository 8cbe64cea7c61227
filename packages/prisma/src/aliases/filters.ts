// Rewrites a filter on a field so that it matches every spelling. The arguments hold Prisma's scalars already.
import type { Scalar } from '@enumkit/core';
import { copyEntries, type Entries, isGiven } from '../entries.ts';
import { isFieldReference } from '../internals/values.ts';
import type { Model } from '../models.ts';
import { isOperators } from '../operands.ts';
import { type AliasedField, elementsOf, hasAliases, holdsMany } from './field-aliases.ts';
import { isPatternOperator, matchesPattern } from './patterns.ts';
import type { Plan } from './plan.ts';
import { listVariants, maskVariants, setVariants } from './variants.ts';

/** One operator of a field's filter. The filter holds where all of them do. */
interface Condition {
  readonly operator: string;
  readonly operand: unknown;
  readonly isNegated: boolean;
  /** Makes a `where` of other operators in its place: on the same field, under the same aggregate and mode. */
  clause(operators: Entries): Entries;
}

const COMPARISONS: Readonly<Record<string, (value: number, bound: number) => boolean>> = {
  lt: (value, bound) => value < bound,
  lte: (value, bound) => value <= bound,
  gt: (value, bound) => value > bound,
  gte: (value, bound) => value >= bound,
};

/** Operators that see the stored spelling, and have no form that takes several. */
const BY_SPELLING: readonly string[] = [
  'search',
  'array_starts_with',
  'array_ends_with',
  'string_contains',
  'string_starts_with',
  'string_ends_with',
];

/**
 * Returns `where` itself unless an alias changes it. A filter that changes moves into `AND`, where one operator can
 * become several. `keyFields` name a row, and are left to `keys.ts`.
 */
export function matchEverySpelling(
  plan: Plan,
  model: Model,
  where: Entries,
  keyFields: readonly string[] = [],
): Entries {
  let result = where;
  for (const name in where) {
    const field = model.enumFields.get(name);
    const mayChange =
      hasAliases(field) || (isOperators(where[name]) && model.fields.has(name) && !model.relations.has(name));
    if (!mayChange || keyFields.includes(name)) continue;
    const conditions = conditionsOf(where[name], (operators) => ({ [name]: operators }), false);
    checkReferences(plan, model, name, conditions);
    if (!hasAliases(field)) continue;
    const rewritten = conditions.map((condition) => rewrite(plan, field, condition));
    if (!rewritten.some(Boolean)) continue;

    const clauses = conditions.map(({ operator, operand, isNegated, clause }, index) => {
      const positive = rewritten[index] ?? clause({ [operator]: operand });
      return isNegated ? { NOT: positive } : positive;
    });
    result = copyEntries(result);
    delete result[name];
    result.AND = [...[result.AND].flat().filter(isGiven), ...clauses];
  }
  return result;
}

/** As in Prisma, `not` around several operators negates each of them. */
function conditionsOf(filter: unknown, outer: Condition['clause'], isNegated: boolean): Condition[] {
  if (!isGiven(filter)) return [];
  if (!isOperators(filter)) return [{ operator: 'equals', operand: filter, isNegated, clause: outer }];
  const { mode, path, ...operators } = copyEntries(filter as Entries);
  const clause: Condition['clause'] = (given) =>
    outer({ ...given, ...(isGiven(mode) && { mode }), ...(isGiven(path) && { path }) });
  return Object.entries(operators).flatMap(([operator, operand]): Condition[] => {
    if (operator === 'not') return conditionsOf(operand, clause, !isNegated);
    if (operator === '_min' || operator === '_max') {
      return conditionsOf(operand, (given) => clause({ [operator]: given }), isNegated);
    }
    if (!isGiven(operand)) return [];
    if (operator === 'notIn') return [{ operator: 'in', operand, isNegated: !isNegated, clause }];
    return [{ operator, operand, isNegated, clause }];
  });
}

/** The server compares two columns by their spellings, so neither may hold an alias. */
function checkReferences(plan: Plan, model: Model, name: string, conditions: readonly Condition[]): void {
  for (const { operand } of conditions) {
    if (!isFieldReference(operand)) continue;
    for (const field of [name, operand.name].map((each) => model.enumFields.get(each))) {
      if (hasAliases(field)) plan.check(field, 'no-alias', 'a comparison of two fields');
    }
  }
}

/** Returns the clause for the condition without its negation, or `undefined` where it is right as it stands. */
function rewrite(plan: Plan, field: AliasedField, condition: Condition): Entries | undefined {
  const { operator, operand, clause } = condition;
  if (Object.hasOwn(COMPARISONS, operator) || isPatternOperator(operator))
    return rewriteComparison(plan, field, condition);
  if (BY_SPELLING.includes(operator)) plan.check(field, 'no-alias', `the operator ${operator}`);
  const isPlain = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number';
  const operands = [operand].flat();
  if (!operands.some(isPlain)) return undefined;
  const isWhole = operator === 'equals' || operator === 'in' || operator === 'array_contains';
  if (!isWhole && operator !== 'has' && operator !== 'hasSome' && operator !== 'hasEvery') return undefined;

  const elements = operands.flatMap((value) => (isPlain(value) ? elementsOf(field, value) : [value]));
  const choices = elements.map((element) => plan.spellingsOf(field, element));
  if (choices.every((spellings, index) => spellings.length === 1 && spellings[0] === elements[index])) return undefined;

  const anySpelling = [...new Set(choices.flat())];
  if (operator === 'has' || operator === 'hasSome') return clause({ hasSome: anySpelling });
  if (operator === 'hasEvery') return { AND: choices.map((hasSome) => clause({ hasSome })) };
  if (operator === 'array_contains') {
    return { AND: choices.map((spellings) => ({ OR: spellings.map((each) => clause({ array_contains: [each] })) })) };
  }
  if (!holdsMany(field)) return clause({ in: anySpelling });
  const equality = rewriteWholeEquality(plan, field, operands, clause);
  if (!equality) plan.check(field, 'no-alias', 'equality with so many cases that have aliases');
  return equality;
}

/** Returns `undefined` where there are too many variants to name. */
function rewriteWholeEquality(
  plan: Plan,
  field: AliasedField,
  operands: readonly unknown[],
  clause: Condition['clause'],
): Entries | undefined {
  const choicesOf = (value: unknown): unknown[][] =>
    elementsOf(field, value).map((each) => plan.spellingsOf(field, each));
  if (field.declaration.storage === 'bitmask') {
    const masks = operands.map((mask) => maskVariants(choicesOf(mask)));
    return masks.includes(undefined) ? undefined : clause({ in: [...new Set(masks.flat())] });
  }
  const isFixed = ([only, ...others]: readonly unknown[]): boolean =>
    others.length === 0 && !field.aliases.values.has(only);
  const variants = field.declaration.array
    ? listVariants(choicesOf(operands))
    : setVariants(choicesOf(operands), isFixed);
  return variants && { OR: variants.map((equals) => clause({ equals })) };
}

/** A row compares as its case's value, so an alias for which the answer differs is named apart. */
function rewriteComparison(
  plan: Plan,
  field: AliasedField,
  { operator, operand, clause }: Condition,
): Entries | undefined {
  if (isFieldReference(operand)) return undefined;
  const holds = (spelling: Scalar): boolean | undefined => {
    if (holdsMany(field) || typeof spelling !== typeof operand) return undefined;
    // Only the server knows how its collation orders text.
    if (typeof operand === 'string') return matchesPattern(operator, spelling as string, operand);
    return COMPARISONS[operator]?.(spelling as number, operand as number);
  };
  const pairs = [...field.aliases.values] as [alias: Scalar, value: Scalar][];
  if (pairs.flat().some((spelling) => holds(spelling) === undefined)) {
    plan.check(field, 'no-alias', `the operator ${operator}`);
    return undefined;
  }
  const misplaced = pairs.filter(([alias, value]) => holds(alias) !== holds(value));
  if (misplaced.length === 0) return undefined;
  const aliases = (areMatches: boolean): Scalar[] =>
    misplaced.filter(([, value]) => holds(value) === areMatches).map(([alias]) => alias);
  return { OR: [clause({ [operator]: operand, notIn: aliases(false) }), clause({ in: aliases(true) })] };
}
