import { isSetStorage } from '@enumkit/storage';
import { showLabel } from '../wording.ts';
import type { Verdict } from './finding.ts';
import type { LockEntry } from './lock.ts';

const SECOND_COLUMN =
  'First ship a release that adds a second column and writes both. Copy the rows, then read the new one from the next.';

/** Finds a change of a column's storage or type. The contraction makes it, so this code has to fit both. */
export function findStorageChanges(before: LockEntry, after: LockEntry): Verdict[] {
  const verdict = judgeStorage(before, after) ?? judgeTypeName(before, after);
  return verdict ? [verdict] : [];
}

function judgeStorage(before: LockEntry, after: LockEntry): Verdict | undefined {
  const change = `The storage changes from ${showStorage(before)} to ${showStorage(after)}`;
  const verdict = (blocking: boolean, consequence: string, fix: string): Verdict => {
    return { code: 'storage-changed', blocking, value: null, message: `${change}${consequence}.`, fix };
  };
  const breaks = (): Verdict => verdict(true, ', and no column fits both releases', SECOND_COLUMN);

  const sides = [before, after];
  if (sides.some(({ storage }) => isSetStorage(storage)))
    return before.storage === after.storage ? undefined : breaks();
  // A map that declares nothing may stand for an array column too.
  const isSingle = ({ storage, array }: LockEntry): boolean => storage !== undefined && !array;
  if (sides.some(({ array }) => array) && sides.some(isSingle)) return breaks();

  if (before.storage === undefined || after.storage === undefined) {
    const isUnchanged = after.storage === undefined && (before.array || !after.array);
    if (isUnchanged) return undefined;
    const fix = 'If the column differs from that, first ship a release that declares what it has, and compare with it.';
    return verdict(false, ', which may be what the column has already', fix);
  }
  if (before.storage === after.storage) return undefined;
  // MySQL reads a number as a position in an ENUM, and each driver gives the other type.
  if (sides.some(({ storage }) => storage === 'integer')) return breaks();
  const reason = sides.map(whyTypeMatters).find(Boolean);
  if (reason) return verdict(true, `, but ${reason.cause}`, reason.fix);
  return verdict(false, '. Both releases fit either', 'Ship this release, then run "enumkit apply --contract".');
}

function judgeTypeName(before: LockEntry, after: LockEntry): Verdict | undefined {
  const [from, to] = [before.type, after.type];
  if (from === undefined || to === undefined || from === to) return undefined;
  // One name has a schema and the other leaves it to the search path.
  if (from.endsWith(`.${to}`) || to.endsWith(`.${from}`)) return undefined;
  const change = `The Postgres type ${showLabel(from)} becomes ${showLabel(to)}`;
  const reason = whyTypeMatters(before) ?? whyTypeMatters(after);
  return {
    code: 'type-renamed',
    blocking: reason !== undefined,
    value: null,
    message: reason ? `${change}, but ${reason.cause}.` : `${change}. Hand-written SQL may name it in a cast.`,
    fix: reason?.fix ?? 'First ship a release without such casts. Then ship this one, and contract.',
  };
}

/** Says why a release's queries work only while the column has the Postgres type that the release names. */
function whyTypeMatters({ type, prismaLabels, cases }: LockEntry): { cause: string; fix: string } | undefined {
  if (type === undefined) return undefined;
  if (prismaLabels) {
    const fix = `Keep the type, and give Prisma's enum a new name with @@map if need be. Otherwise: ${SECOND_COLUMN}`;
    return { cause: `Prisma casts each value to ${showLabel(type)}`, fix };
  }
  if (!cases.some(({ aliases }) => aliases)) return undefined;
  const fix = 'First ship a release without aliases, after the contraction. Change the type in the next.';
  return { cause: `a filter by a case with aliases casts to ${showLabel(type)}`, fix };
}

function showStorage({ storage, array }: LockEntry): string {
  return `${storage ? `'${storage}'` : 'an undeclared one'}${array ? ' in an array' : ''}`;
}
