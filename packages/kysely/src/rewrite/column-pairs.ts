// Comparisons of two enum columns, where one may hold a case's value and the other its alias.

import type { OperationNode } from 'kysely';
import { type Column, storeAlike } from '../tree/catalogue.ts';
import { shapeOf } from '../tree/expressions.ts';
import { functionIn, is, joined, raw, unwrap } from '../tree/nodes.ts';
import type { Shape } from '../tree/shape.ts';
import { type Context, rewrite } from './context.ts';
import { holdsAny } from './filters.ts';

export interface Pair {
  readonly left: Column;
  readonly right: Column;
}

/** The two operands' columns, if they hold one enum and either has aliases. `any(array)` counts as its array. */
export function aliasedPair(one: OperationNode, other: OperationNode, { scope }: Context): Pair | undefined {
  if (!scope.catalogue.hasAliases) return undefined;
  const [left, right] = [one, other].map((given) => {
    const call = functionIn(unwrap(given));
    const node = unwrap((call && /^(any|all|some)$/.test(call.name) && call.args[0]) || given);
    const shape = is(node, 'ValueNode') ? undefined : shapeOf(node, scope);
    return shape?.kind === 'column' && !shape.isFree ? shape.column : undefined;
  });
  if (!left || !right || left.owner !== right.owner) return undefined;
  return left.codec.hasAliases || right.codec.hasAliases ? { left, right } : undefined;
}

/** `one = other` under any two spellings. It is raw SQL, so that a second pass does not write it out again. */
export function holdSameCase(
  one: OperationNode,
  other: OperationNode,
  { left, right }: Pair,
  isNullSafe: boolean,
  context: Context,
): OperationNode {
  const [first, second] = [one, other].map((node) =>
    rewrite(node, context, { shape: shapeOf(node, context.scope) }),
  ) as [OperationNode, OperationNode];
  const bothHold = left.declaration.enum
    .cases()
    .filter(right.declaration.enum.is)
    .filter((member) => [left, right].some(({ codec }) => codec.spellings(member).length > 1))
    .map((member) => {
      const cases = { value: [member] };
      return joined([holdsAny(first, left, cases, context), holdsAny(second, right, cases, context)], 'and');
    });
  const equal = joined([raw(['(', ' = ', ')'], first, second), ...bothHold], 'or');
  return isNullSafe ? raw(['coalesce(', ', ', ' is null and ', ' is null)'], equal, first, second) : equal;
}

export function refusePair({ left, right }: Pair): never {
  throw new TypeError(
    `Cannot compare ${left.key} with ${right.key} this way while they have aliases: two spellings of one case would differ. Compare single cases with = or !=, in an exists() where there is a subquery, or finish the rename and remove the aliases.`,
  );
}

/** Refuses to compare or copy between two columns that store one enum differently, which no conversion could mend. */
export function checkAlike(one: Shape, other: Shape): void {
  if (one.kind !== 'column' || other.kind !== 'column' || one.isFree || other.isFree) return;
  const [first, second] = [one.column, other.column];
  if (first.owner !== second.owner || first.holds !== second.holds || storeAlike(first, second)) return;
  throw new TypeError(
    `${first.key} and ${second.key} store the same cases as different values, so the database cannot compare or copy them. Translate one with eb.case().`,
  );
}
