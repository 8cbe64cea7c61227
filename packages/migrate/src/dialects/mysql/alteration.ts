import { type Guard, noRowMeets } from './guards.ts';
import { respellingsOf } from './route.ts';
import { holdsOtherThan, mayBePosition, rowSqlOf } from './rows.ts';
import { acceptedBy, namedChecksOnlyIn, restatesColumn, type Shape } from './shape.ts';
import { areEqual, twinOf } from './spellings.ts';
import type { Subject } from './survey.ts';

/** Whether a stored value is written anew. Appending and respelling leave the bytes of every row as they are. */
export function changesRows({ spellings }: Subject, before: Shape, after: Shape): boolean {
  if (before.kind !== after.kind) return true;
  if (!before.labels || !after.labels) return before.type !== after.type;
  const keepsPositions = before.labels.every((label, at) => areEqual(spellings, label, after.labels?.[at]));
  return !keepsPositions || bytesPerRow(before) !== bytesPerRow(after);
}

/** What makes the ALTER copy the table, if anything does. */
export function reasonToCopy(subject: Subject, before: Shape, after: Shape): string | undefined {
  const { found, dependents } = subject;
  if (changesRows(subject, before, after)) return 'making its type larger';
  if (namedChecksOnlyIn(after, before).some(({ enforced }) => enforced)) return 'adding a CHECK';
  if (!restatesColumn(found, before, after)) return undefined;
  if (found.flavour === 'mariadb') {
    return found.catalogue.extra.includes('STORED') ? 'changing a stored generated column' : undefined;
  }
  const isChecked = dependents.some(({ kind }) => kind === 'check') || after.checks.some(({ enforced }) => enforced);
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
export function relabellingGuard(subject: Subject, before: Shape, after: Shape): Guard | undefined {
  const { found, spellings, target } = subject;
  if (before.labels && after.labels) {
    const intended = [...respellingsOf(subject)].filter(([from, to]) => target.aliases.get(from) === to).flat();
    const atRisk = before.labels
      .filter((label) => !after.labels?.includes(label) && !intended.includes(label))
      .filter((label) => mayBePosition(label) || twinOf(spellings, label, after.labels ?? []) !== undefined);
    return atRisk.length > 0 ? noRowMeets(found, rowSqlOf(subject, before.kind).holds(atRisk)) : undefined;
  }
  const listed = after.labels ?? acceptedBy(after);
  if (before.kind === after.kind || after.kind === 'text' || !listed) return undefined;
  const isProven = before.checks.some(
    (check) => check.exact && !check.inline && !check.forbids && check.labels.every((label) => listed.includes(label)),
  );
  return isProven ? undefined : noRowMeets(found, holdsOtherThan(found, before.kind, listed));
}

/** Guards against rows that a CHECK which tests no older row would forbid, except those with a `tolerated` label. */
export function untestedGuard(
  subject: Subject,
  before: Shape,
  after: Shape,
  tolerated: readonly string[],
): Guard | undefined {
  const isUntested = after.checks.some((check) => !before.checks.includes(check) && (check.inline || !check.enforced));
  const allowed = [...(acceptedBy(after) ?? []), ...tolerated];
  if (!isUntested || acceptedBy(before)?.every((label) => allowed.includes(label))) return undefined;
  return onlyHolds(subject, before, allowed);
}

export function onlyHolds(subject: Subject, { kind, labels = [] }: Shape, allowed: readonly string[]): Guard {
  const { found } = subject;
  if (kind !== 'set') return noRowMeets(found, holdsOtherThan(found, kind, allowed));
  return noRowMeets(
    found,
    rowSqlOf(subject, kind).holds(labels.filter((label) => !allowed.includes(label))) || 'FALSE',
  );
}
