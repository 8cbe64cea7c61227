import type { LockConfig } from '../config.ts';
import { describeConfig } from './describe.ts';
import { type Lock, type LockEntry, type RetiredValue, spellingsOf, tidyLock } from './lock.ts';
import { pairEntries, type Section } from './pairs.ts';
import { type LockSource, readLock } from './read.ts';
import { successionOf } from './succession.ts';

/**
 * Describes the enums of a config, as `enumkit lock` does. It needs no `url`, and connects to nothing.
 * Give it the previous release's lock, so that it carries on every value that was ever retired.
 *
 * @example
 * const lock = await lockOf(config, await readFile('enumkit.lock.json'));
 */
export async function lockOf(config: LockConfig, previous?: LockSource): Promise<Lock> {
  const current = await describeConfig(config);
  if (previous === undefined) return current;
  const locked = readLock(previous);
  return tidyLock(withRetired(locked, current, 'columns'), withRetired(locked, current, 'enums'));
}

function withRetired(locked: Lock, current: Lock, section: Section): LockEntry[] {
  const { pairs, dropped } = pairEntries(locked, current, section);
  const retired = new Map<LockEntry, RetiredValue[]>();
  for (const [before, after] of pairs) retired.set(after, [...(retired.get(after) ?? []), ...retiredBy(before, after)]);
  return [
    ...current[section].map((entry) => ({ ...entry, retired: retired.get(entry) ?? [] })),
    // The rows outlive the config's line, and the column may be listed again.
    ...dropped.map((entry) => ({ key: entry.key, enum: entry.enum, cases: [], retired: valuesEverOf(entry) })),
  ];
}

function retiredBy(locked: LockEntry, current: LockEntry): RetiredValue[] {
  const { after, currentName } = successionOf(locked, current);
  return valuesEverOf(locked)
    .map(({ name, value }) => ({ name: currentName(name), value }))
    .filter(({ name, value }) => after.holderOf(value)?.name !== name);
}

function valuesEverOf({ cases, retired }: LockEntry): RetiredValue[] {
  return [...retired, ...cases.flatMap((member) => spellingsOf(member).map((value) => ({ name: member.name, value })))];
}
