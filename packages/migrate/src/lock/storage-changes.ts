import { isSetStorage } from '@enumkit/storage';
import { showLabel } from '../wording.ts';
import type { Verdict } from './finding.ts';
import type { LockEntry } from './lock.ts';

const SECOND_COLUMN =
  'First ship a release that adds a second column and writes both. Copy the rows, then read the new one from the next.';

const PRISMA_CASTS = "Prisma casts each value to its enum's type, which only one of the releases finds";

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
  if (sides.some(namesItsType)) return verdict(true, `, but ${PRISMA_CASTS}`, SECOND_COLUMN);
  // Postgres rejects a label that an enum type lacks, so the SQL for an alias differs between the two storages.
  if (sides.some(({ type }) => type) && after.cases.some(({ aliases }) => aliases)) {
    const fix = 'First ship a release that drops the aliases, after its contraction. Change the storage in the next.';
    return verdict(true, ', but on Postgres a filter by a case with aliases fits only one of them', fix);
  }
  return verdict(false, '. Both releases fit either', 'Ship this release, then run "enumkit apply --contract".');
}

function judgeTypeName(before: LockEntry, after: LockEntry): Verdict | undefined {
  const [from, to] = [before.type, after.type];
  if (from === undefined || to === undefined || from === to) return undefined;
  // One name has a schema and the other leaves it to the search path.
  if (from.endsWith(`.${to}`) || to.endsWith(`.${from}`)) return undefined;
  const change = `The Postgres type ${showLabel(from)} becomes ${showLabel(to)}`;
  const blocking = [before, after].some(namesItsType);
  return {
    code: 'type-renamed',
    blocking,
    value: null,
    message: blocking ? `${change}, but ${PRISMA_CASTS}.` : `${change}. Hand-written SQL may name it in a cast.`,
    fix: blocking
      ? `First ship a release that keeps the type's name, with @@map(${showLabel(from)}). Rename it only during a stop.`
      : 'First ship a release without such casts. Then ship this one, and contract.',
  };
}

function namesItsType({ type, prismaLabels }: LockEntry): boolean {
  return type !== undefined && prismaLabels !== undefined;
}

function showStorage({ storage, array }: LockEntry): string {
  return `${storage ? `'${storage}'` : 'an undeclared one'}${array ? ' in an array' : ''}`;
}
