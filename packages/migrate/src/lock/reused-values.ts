import type { Scalar } from '@enumkit/core';
import { showScalar, type Verdict } from './finding.ts';
import { type LockedCase, type RetiredValue, spellingsOf } from './lock.ts';
import type { Succession } from './succession.ts';

/** Finds the values and aliases that mean one case in this code, and meant another in the locked or an earlier release. */
export function findReusedValues(succession: Succession): Verdict[] {
  const verdicts = [...findTakenOver(succession), ...succession.before.entry.retired.flatMap(findRevived(succession))];
  return [...new Map(verdicts.toReversed().map((verdict) => [verdict.value, verdict])).values()].reverse();
}

function findTakenOver(succession: Succession): Verdict[] {
  const { before, after, isSame, successorOf } = succession;
  return before.entry.cases.flatMap((member) =>
    spellingsOf(member).flatMap((value): Verdict[] => {
      const holder = after.holderOf(value);
      if (!holder) return [];
      // After a merge, the locked release must still read what the surviving case writes as that case.
      const isMisread = isSame(holder.value, value) && holder.name !== member.name && before.declares(holder.name);
      if (holder === successorOf(member) && !isMisread) return [];
      const problem = `means ${member.name} in the locked release, and ${holder.name} in this code`;
      const freeing = `first ship the releases that rename or retire it in ${member.name}, and contract`;
      const renaming = member.deprecated && !after.declares(member.name) && !before.declares(holder.name);
      const hint = renaming ? ` If this only renames ${member.name}, first ship it without "deprecated".` : '';
      return [reused(succession, value, problem, `${ownValue(holder)} To take this one, ${freeing}.${hint}`)];
    }),
  );
}

function findRevived(succession: Succession): (retired: RetiredValue) => Verdict[] {
  const { before, after, isSame, currentName } = succession;
  return ({ name, value }) => {
    const holder = after.holderOf(value);
    if (!holder || holder.name === currentName(name)) return [];
    // Each return is reported in one release only. As an alias, the value of a case that is gone is a late merge:
    // it becomes a reuse when it is written again. If its case is still there, reading it is wrong already.
    const lockedHolder = before.holderOf(value);
    const isWritten = (member: LockedCase | undefined): boolean => member !== undefined && isSame(member.value, value);
    const isFirstUse = after.named(currentName(name)) ? !lockedHolder : isWritten(holder) && !isWritten(lockedHolder);
    if (!isFirstUse) return [];
    const problem = `was retired as ${name}, and is back as ${holder.name}`;
    const proof = 'once no row, backup or message holds it, ship this release with --allow value-reused';
    return [reused(succession, value, problem, `${ownValue(holder)} Or, ${proof}.`)];
  };
}

function ownValue({ name }: LockedCase): string {
  return `First ship a release that gives ${name} a value that was never used.`;
}

function reused({ after }: Succession, value: Scalar, problem: string, fix: string): Verdict {
  const subject = `The ${after.entry.storage === 'bitmask' ? 'bit' : 'value'} ${showScalar(value)}`;
  return { code: 'value-reused', blocking: true, value, message: `${subject} ${problem}.`, fix };
}
