import type { Scalar } from '@enumkit/core';
import { type Check, isMysqlFamily } from '@enumkit/storage';
import { checkAllowing } from '../columns.ts';
import { addCheck, removeCheck, setColumnFields } from '../internals/metadata.ts';
import type { ExistingColumn, FoundCheck } from './existing.ts';
import { findRetired } from './retired.ts';

/**
 * Lets a column keep the aliases that it accepts, since rows may hold them: moving those rows is the work of a
 * contraction. It keeps the labels that an online contraction has retired too, since dropping those would rewrite the
 * table. Returns all that the column is to list.
 */
export function keepAliases(column: ExistingColumn): readonly Scalar[] {
  return column.metadata.enum ? keepLabels(column) : keepAllowed(column);
}

function keepLabels(column: ExistingColumn): readonly string[] {
  const { metadata, layout, found } = column;
  const [values, present] = [layout.values as readonly string[], found.enum ?? []];
  const retired = findRetired(column);
  const keepsRetired = canKeepRetired(column, retired.labels, present);
  const aliases = layout.aliases.filter((alias) => !retired.labels.includes(alias as string));
  const kept = present.filter((label) => aliases.includes(label) || (keepsRetired && retired.labels.includes(label)));
  if (keepsRetired) replaceCheck(column, retired.checks);

  const lasting = present.filter((label) => values.includes(label) || kept.includes(label));
  const isAsDeclared = values.filter((value) => present.includes(value)).every((value, at) => lasting[at] === value);
  // MySQL copies the table for anything but an append. Where the order is off already, a contraction will restore it.
  const appends =
    isMysqlFamily(layout.dialect) && lasting.length === present.length && (kept.length > 0 || !isAsDeclared);
  const labels = appends ? [...present, ...values.filter((value) => !present.includes(value))] : [...values, ...kept];
  setColumnFields(metadata, { enum: labels });
  return labels;
}

function keepAllowed(column: ExistingColumn): readonly Scalar[] {
  const { name, layout, check, foundChecks } = column;
  const { values, aliases } = layout;
  const retired = findRetired(column);
  const listed = foundChecks[0]?.labels ?? [];
  if (canKeepRetired(column, retired.labels, listed) && values.every((value) => listed.includes(String(value)))) {
    replaceCheck(column, [...foundChecks, ...retired.checks]);
    return [...values, ...aliases];
  }
  if (!check || foundChecks.some((each) => each.name === check.name)) return values;
  const isAllowed = (alias: Scalar): boolean =>
    !retired.labels.includes(String(alias)) && foundChecks.every((each) => mayAllow(each, alias));
  const accepted = [...values, ...aliases.filter(isAllowed)];
  replaceCheck(column, [checkAllowing(name, layout, accepted)]);
  return accepted;
}

/** Not where a case takes one of them back, or where another label goes, for which the column is rewritten anyway. */
function canKeepRetired({ layout }: ExistingColumn, retired: readonly string[], listed: readonly string[]): boolean {
  const values = layout.values.map(String);
  const known = new Set([...values, ...layout.aliases.map(String), ...retired]);
  return (
    retired.length > 0 && !retired.some((label) => values.includes(label)) && listed.every((label) => known.has(label))
  );
}

function replaceCheck({ entity, check }: ExistingColumn, next: readonly Check[]): void {
  removeCheck(entity, check?.name);
  for (const each of next) addCheck(entity, each);
}

/**
 * Answers yes when unsure: Postgres and SQLite print a plain word alike, but each escapes other text in its own way.
 */
function mayAllow({ labels, expression }: FoundCheck, alias: Scalar): boolean {
  if (labels) return labels.includes(String(alias));
  if (typeof alias === 'number') return new RegExp(`\\b${Math.abs(alias)}\\b`).test(expression);
  return /[^\w .:-]/.test(alias) || expression.includes(`'${alias}'`);
}
