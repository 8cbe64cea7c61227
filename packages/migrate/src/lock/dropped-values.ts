import type { Scalar } from '@enumkit/core';
import { canRead, isDefault, mayBeStored, storedPredecessors } from './access.ts';
import { showScalar, type Verdict } from './finding.ts';
import { type LockedCase, spellingsOf } from './lock.ts';
import type { Succession } from './succession.ts';

/** Finds the values and aliases that the locked release reads and this code cannot. */
export function findDroppedValues(succession: Succession, isColumn: boolean): Verdict[] {
  const { before, after, successorOf } = succession;
  const predecessors = storedPredecessors(succession);

  /** This code stores an upcoming case under an alias, and the locked release would copy it under its own value. */
  function isWrittenBack(member: LockedCase): boolean {
    const successor = successorOf(member);
    if (!successor || before.holderOf(successor.value) !== member) return false;
    return mayBeStored(after.entry, successor) || predecessors.has(successor);
  }

  function judge(member: LockedCase, value: Scalar): Verdict[] {
    const isAlias = value !== member.value;
    const successor = successorOf(member);
    if (!mayBeStored(before.entry, member)) {
      return !isAlias && isWrittenBack(member) ? [removed(succession, member, successor)] : [];
    }
    const isInUse = isDefault(before.entry, member) || !(member.deprecated || member.upcoming);
    // A case that stays keeps its rows, however it is marked, and neither release's contraction would move them.
    if (!isAlias && (isInUse || successor)) return [removed(succession, member, successor)];
    const what = `${isAlias ? 'an alias' : 'the value'} of ${member.name}`;
    const holders = isColumn ? 'Rows' : 'Messages and clients';
    const message = `This code cannot read ${showScalar(value)}, ${what}. ${holders} may still hold it.`;
    return [{ code: 'needs-contraction', blocking: false, value, message, fix: emptyingFix(isColumn, isAlias) }];
  }

  return before.entry.cases.flatMap((member) =>
    spellingsOf(member)
      .filter((value) => canRead(before, value) && !canRead(after, value))
      .flatMap((value) => judge(member, value)),
  );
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
