import type { Scalar } from '@enumkit/core';
import { canRead, isDefault } from './access.ts';
import { showScalar, type Verdict } from './finding.ts';
import { type LockedCase, spellingsOf } from './lock.ts';
import type { Succession } from './succession.ts';

/** Finds the values and aliases that the locked release reads and this code cannot. */
export function findDroppedValues(succession: Succession, isColumn: boolean): Verdict[] {
  const { before, after, successorOf } = succession;

  function judge(member: LockedCase, value: Scalar): Verdict[] {
    const isAlias = value !== member.value;
    const successor = successorOf(member);
    // A deprecated case that stays keeps its rows, and neither release's contraction would move them.
    const isWritten = isDefault(before.entry, member) || (member.deprecated ? successor : !member.upcoming);
    if (!isAlias && isWritten) return [removed(succession, member, successor)];
    if (member.upcoming && !member.deprecated && !isWritten) return [];
    const what = isAlias ? `an alias of ${member.name}` : `the value of the deprecated ${member.name}`;
    const holders = isColumn ? 'Rows' : 'Messages and clients';
    const message = `This code cannot read ${showScalar(value)}, ${what}. ${holders} may still hold it.`;
    return [{ code: 'needs-contraction', blocking: false, value, message, fix: emptyingFix(isColumn, isAlias) }];
  }

  return before.entry.cases.flatMap((member) => [
    ...spellingsOf(member)
      .filter((value) => canRead(before, value) && !canRead(after, value))
      .flatMap((value) => judge(member, value)),
    ...findWithdrawal(member, after.named(member.name)),
  ]);
}

function emptyingFix(isColumn: boolean, isAlias: boolean): string {
  if (!isColumn) return 'Keep the locked release until no queue, cache or client holds the value.';
  if (isAlias) return 'Before this ships, run "enumkit apply --contract" from the locked release, on every database.';
  return (
    'Before this ships, update those rows while the locked release runs. ' +
    '"enumkit plan --contract" from this code refuses while any is left.'
  );
}

function removed({ before, after }: Succession, member: LockedCase, successor: LockedCase | undefined): Verdict {
  const { name, value } = member;
  const shown = showScalar(value);
  const asDefault = isDefault(before.entry, member) ? ', its default,' : '';
  const message = `The locked release writes ${name}${asDefault} as ${shown}, which this code cannot read.`;
  const verdict = (fix: string): Verdict => ({ code: 'value-removed', blocking: true, value, message, fix });
  const later = 'Drop it in a later release, after the contraction.';
  if (after.holderOf(value)) return verdict(`First ship a release that keeps ${shown} in schema.prisma. ${later}`);
  if (successor) return verdict(`First ship a release that has ${shown} in the aliases of ${successor.name}. ${later}`);
  const inView = after.declares(name) ? ' It must stay in the view: use active() for requests only.' : '';
  return verdict(
    `First ship a release in which ${name} is { value: ${shown}, deprecated: true } and nothing writes it, ` +
      `or in which ${shown} is an alias of the case that replaces it.${inView}`,
  );
}

/** An upcoming case may be dropped without a finding, so this is the last release that knows of its rows. */
function findWithdrawal(locked: LockedCase, current: LockedCase | undefined): Verdict[] {
  if (locked.upcoming || !current?.upcoming || current.deprecated) return [];
  const { name, value } = locked;
  const message = `${name} is marked upcoming, but was in use already: ${showScalar(value)} may be stored.`;
  const fix = `To retire ${name}, ship a release that marks it deprecated instead.`;
  return [{ code: 'needs-contraction', blocking: false, value, message, fix }];
}
