import type { Scalar } from '@enumkit/core';
import type { Check } from '@enumkit/storage';
import { checkAllowing } from '../columns.ts';
import { addCheck } from '../internals.ts';
import type { ExistingColumn } from './existing.ts';

/**
 * Lets a column keep the aliases that it accepts now, since rows may hold them: moving those rows is the work of a
 * contraction. Gives all that the column is to accept.
 */
export function keepAliases(column: ExistingColumn): readonly Scalar[] {
  const { name, entity, metadata, layout, check, found, foundChecks } = column;
  const { values, aliases } = layout;
  if (metadata.enum) {
    const labels = [...values, ...aliases.filter((alias) => found.enum?.includes(alias as string))];
    metadata.enum = labels;
    // An online contraction leaves the alias in the type, and forbids it by a CHECK.
    const isUnchanged = labels.length === found.enum?.length && labels.every((each) => found.enum?.includes(`${each}`));
    if (isUnchanged) for (const retiring of foundChecks) addCheck(entity, retiring);
    return labels;
  }
  if (!check || foundChecks.some((each) => each.name === check.name)) return values;
  const kept = aliases.filter((alias) => foundChecks.every((each) => mayAllow(each, alias)));
  const accepted = [...values, ...kept];
  entity.checks = entity.checks.filter((each) => each.name !== check.name);
  addCheck(entity, checkAllowing(name, layout, accepted));
  return accepted;
}

/** Errs towards yes: the servers print a plain word alike, but each escapes other text in its own way. */
function mayAllow({ expression }: Check, alias: Scalar): boolean {
  if (typeof alias === 'number') return new RegExp(`\\b${Math.abs(alias)}\\b`).test(expression);
  return /[^\w .:-]/.test(alias) || expression.includes(`'${alias}'`);
}
