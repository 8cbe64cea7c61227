import type { Scalar } from '@enumkit/core';
import type { Check } from '@enumkit/storage';
import { retiringCheckName } from '@enumkit/storage/check';
import { checkAllowing } from '../columns.ts';
import { addCheck } from '../internals/metadata.ts';
import type { ExistingColumn, FoundCheck } from './existing.ts';

/**
 * Lets a column keep the aliases that it accepts now, since rows may hold them: moving those rows is the work of a
 * contraction. Gives all that the column is to accept.
 */
export function keepAliases(column: ExistingColumn): readonly Scalar[] {
  const { name, metadata, layout, check, found, foundChecks } = column;
  const { values, aliases } = layout;
  if (isContractedOnline(column)) {
    metadata.enum &&= found.enum;
    replaceCheck(column, [...foundChecks, ...column.retiringChecks]);
    return metadata.enum ?? values;
  }
  if (metadata.enum) {
    metadata.enum = [...values, ...aliases.filter((alias) => found.enum?.includes(alias as string))];
    return metadata.enum;
  }
  if (!check || foundChecks.some((each) => each.name === check.name)) return values;
  const accepted = [...values, ...aliases.filter((alias) => foundChecks.every((each) => mayAllow(each, alias)))];
  replaceCheck(column, [checkAllowing(name, layout, accepted)]);
  return accepted;
}

/** Its dead labels are still listed, and a second CHECK forbids them. Tidying that up would rewrite the table. */
function isContractedOnline({ name, layout, found, foundChecks, retiringChecks }: ExistingColumn): boolean {
  const values = layout.values.map(String);
  const listed = found.enum ?? foundChecks[0]?.labels ?? [];
  const dead = listed.filter((label) => !values.includes(label));
  const expected = retiringCheckName(name.table, name.column, dead);
  return values.every((value) => listed.includes(value)) && retiringChecks.some((check) => check.name === expected);
}

function replaceCheck({ entity, check }: ExistingColumn, next: readonly Check[]): void {
  entity.checks = entity.checks.filter(({ name }) => name !== check?.name);
  for (const each of next) addCheck(entity, each);
}

/** Errs towards yes: Postgres and SQLite print a plain word alike, but each escapes other text in its own way. */
function mayAllow({ labels, expression }: FoundCheck, alias: Scalar): boolean {
  if (labels) return labels.includes(String(alias));
  if (typeof alias === 'number') return new RegExp(`\\b${Math.abs(alias)}\\b`).test(expression);
  return /[^\w .:-]/.test(alias) || expression.includes(`'${alias}'`);
}
