import type { Scalar } from '@enumkit/core';
import { type LockEntry, type LockedCase, spellingsOf } from './lock.ts';

/** One release's entry, indexed. */
export interface Release {
  readonly entry: LockEntry;
  named(name: string): LockedCase | undefined;
  /** The enum has a case of this name, even if the view leaves it out. */
  declares(name: string): boolean;
  /** The case that has this value or alias. */
  holderOf(scalar: Scalar): LockedCase | undefined;
}

/** How the cases of a locked entry carry on in the current code. */
export interface Succession {
  readonly before: Release;
  readonly after: Release;
  /** The two are stored alike. */
  isSame(one: Scalar, other: Scalar): boolean;
  /** The case that a locked one has become: itself, itself under a new name, or the one that it is merged into. */
  successorOf(member: LockedCase): LockedCase | undefined;
  /** The name that the current code has for what the locked release called so. */
  currentName(name: string): string;
}

export function successionOf(locked: LockEntry, current: LockEntry): Succession {
  // A column of labels holds 1 and '1' alike. JSON and integer columns tell them apart.
  const isText = [locked, current].every(({ storage }) => ['native', 'text', 'set'].includes(storage ?? ''));
  const stored = (scalar: Scalar): Scalar => (isText ? String(scalar) : scalar);
  const [before, after] = [releaseOf(locked, stored), releaseOf(current, stored)];
  const isSame = (one: Scalar, other: Scalar): boolean => stored(one) === stored(other);

  function successorOf(member: LockedCase): LockedCase | undefined {
    const namesake = after.named(member.name);
    if (namesake) return namesake;
    const holder = after.holderOf(member.value);
    if (holder && !isSame(holder.value, member.value)) return holder;
    const renamed = holder ?? spellingsOf(member).map(holderOfValue).find(Boolean);
    return renamed && isRename(member, renamed) ? renamed : undefined;
  }

  function holderOfValue(scalar: Scalar): LockedCase | undefined {
    const holder = after.holderOf(scalar);
    return holder && isSame(holder.value, scalar) ? holder : undefined;
  }

  /** One name went and another came. A case that is earlier in its life than the one that went is a new one instead. */
  function isRename(from: LockedCase, to: LockedCase): boolean {
    const isYounger = (from.deprecated && !to.deprecated) || (to.upcoming && !from.upcoming);
    return !after.declares(from.name) && !before.declares(to.name) && !isYounger;
  }

  function currentName(name: string): string {
    const member = before.named(name);
    return (member && successorOf(member))?.name ?? name;
  }

  return { before, after, isSame, successorOf, currentName };
}

function releaseOf(entry: LockEntry, stored: (scalar: Scalar) => Scalar): Release {
  const byName = new Map(entry.cases.map((member) => [member.name, member]));
  const omitted = new Set(entry.omitted);
  const holders = new Map(entry.cases.flatMap((member) => spellingsOf(member).map((each) => [stored(each), member])));
  return {
    entry,
    named: (name) => byName.get(name),
    declares: (name) => byName.has(name) || omitted.has(name),
    holderOf: (scalar) => holders.get(stored(scalar)),
  };
}
