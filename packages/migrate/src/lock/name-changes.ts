import type { Verdict } from './finding.ts';
import type { LockEntry } from './lock.ts';
import type { Succession } from './succession.ts';

const NAMES_TRAVEL =
  'Tagged text and GraphQL carry names. If you use either, first ship a release whose readers take both names.';

/** Finds a new name of the column, the enum or a case. No stored value depends on one. */
export function findNameChanges({ before, after, successorOf }: Succession, isColumn: boolean): Verdict[] {
  const verdicts: Verdict[] = [];
  const note = (message: string, fix: string, value: Verdict['value'] = null): void => {
    verdicts.push({ code: 'name-changed', blocking: false, value, message, fix });
  };
  if (isColumn && !isSameColumn(before.entry.key, after.entry.key)) {
    note(
      `The locked release has ${before.entry.key} instead, which was compared with this column.`,
      'If the database renames it, first ship a release that works with either name.',
    );
  }
  if (before.entry.enum !== after.entry.enum) {
    note(`The enum ${before.entry.enum} is named ${after.entry.enum} in this code.`, NAMES_TRAVEL);
  }
  for (const member of before.entry.cases) {
    const successor = successorOf(member);
    if (!successor || before.named(successor.name)) continue;
    // Nothing in the code tells a new name from a new case that takes a dropped one's value, so the note names both.
    const reuse = `If ${successor.name} means something else, give it a value that was never used: what is stored as ${member.name} would read as ${successor.name}.`;
    note(`The case ${member.name} is named ${successor.name} in this code.`, `${reuse} ${NAMES_TRAVEL}`, member.value);
  }
  return verdicts;
}

function isSameColumn(one: string, other: string): boolean {
  return one === other || one.endsWith(`.${other}`) || other.endsWith(`.${one}`);
}

/** Tells of an entry that the config has dropped: it passes only because nothing is left to compare. */
export function unlisted({ key }: LockEntry, isColumn: boolean): Verdict {
  return {
    code: isColumn ? 'storage-changed' : 'name-changed',
    blocking: false,
    value: null,
    message: `The locked release lists ${key} and this config does not, so its values were not compared.`,
    fix: isColumn
      ? 'If the code still uses the column, list it. Otherwise ship this release first, and drop the column afterwards.'
      : 'If the enum only has a new name, first ship a release that changes nothing else in it.',
  };
}
