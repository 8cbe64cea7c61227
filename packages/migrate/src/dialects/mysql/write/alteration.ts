import { mayBePosition } from '@enumkit/storage';
import { without } from '../../../decide/labels.ts';
import { areEqual, equalAmong } from '../collation.ts';
import type { ColumnWork } from './column-work.ts';
import { type Guard, noRowMeets } from './guards.ts';
import { acceptedBy, forcesCopy, namedChecksOnlyIn, needsModify, type Shape } from './shape.ts';
import { holdsOtherThan, rowSqlOf } from './values.ts';

/** Whether a stored value is written anew. Appending and renaming in place leave the bytes of every row as they are. */
export function changesRows({ spellings }: ColumnWork, before: Shape, after: Shape): boolean {
  if (before.kind !== after.kind) return true;
  if (!before.labels || !after.labels) return before.type !== after.type;
  const keepsPositions = before.labels.every((label, at) => areEqual(spellings, label, after.labels?.[at]));
  return !keepsPositions || bytesPerRow(before) !== bytesPerRow(after);
}

/** What makes the ALTER copy the table, if anything does. */
export function reasonToCopy(column: ColumnWork, before: Shape, after: Shape): string | undefined {
  const { found } = column;
  if (changesRows(column, before, after)) return 'making its type larger';
  if (forcesCopy(found, before, after)) return 'renaming a label that stored values are computed from';
  if (namedChecksOnlyIn(after, before).some(({ enforced }) => enforced)) return 'adding a CHECK';
  if (!needsModify(found, before, after)) return undefined;
  if (found.flavour === 'mariadb') {
    return found.catalogue.extra.includes('STORED') ? 'changing a stored generated column' : undefined;
  }
  const isChecked = found.readBy.some(({ kind }) => kind === 'check') || after.checks.some(({ enforced }) => enforced);
  return isChecked ? 'changing a column that a CHECK names' : undefined;
}

function bytesPerRow({ kind, labels = [] }: Shape): number {
  if (kind !== 'set') return labels.length < 256 ? 1 : 2;
  return labels.length > 32 ? 8 : Math.ceil(labels.length / 8);
}

/**
 * Guards against rows that the ALTER would not fail on but give another label: `'2'` as a position, `'PAID'` as
 * `'paid'`, `'07'` as 7. It must share a table lock with the ALTER.
 */
export function relabellingGuard(column: ColumnWork, before: Shape, after: Shape): Guard | undefined {
  const { found, spellings, target } = column;
  if (before.labels && after.labels) {
    const intended = [...column.renamesInPlace].filter(([from, to]) => target.aliases.get(from) === to).flat();
    const safe = after.labels.concat(intended);
    const findEqual = equalAmong(spellings, after.labels);
    const mistakable = before.labels.filter((label) => mayBePosition(label) || findEqual(label) !== undefined);
    if (mistakable.length === 0 || without(mistakable, safe).length === 0) return undefined;
    // It looks for all that go: an ALTER that failed on one would leave a migration file's session with the lock.
    return noRowMeets(found, rowSqlOf(column, before.kind).holds(without(before.labels, safe)));
  }
  const listed = after.labels ?? acceptedBy(after);
  if (before.kind === after.kind || after.kind === 'text' || !listed) return undefined;
  const isProven = before.checks.some(
    (check) => check.exact && !check.inline && !check.forbids && without(check.labels, listed).length === 0,
  );
  return isProven ? undefined : noRowMeets(found, holdsOtherThan(found, before.kind, listed));
}

/** Guards against rows that a CHECK which tests no older row would forbid, except those with a `tolerated` label. */
export function untestedGuard(
  column: ColumnWork,
  before: Shape,
  after: Shape,
  tolerated: readonly string[],
): Guard | undefined {
  const isUntested = after.checks.some((check) => !before.checks.includes(check) && (check.inline || !check.enforced));
  if (!isUntested) return undefined;
  const allowed = [...(acceptedBy(after) ?? []), ...tolerated];
  const accepted = acceptedBy(before);
  if (accepted && without(accepted, allowed).length === 0) return undefined;
  return onlyHolds(column, before, allowed);
}

export function onlyHolds(column: ColumnWork, { kind, labels = [] }: Shape, allowed: readonly string[]): Guard {
  const { found } = column;
  if (kind !== 'set') return noRowMeets(found, holdsOtherThan(found, kind, allowed));
  return noRowMeets(found, rowSqlOf(column, kind).holds(without(labels, allowed)) || 'FALSE');
}
