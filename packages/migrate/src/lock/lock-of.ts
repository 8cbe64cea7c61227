import type { LockConfig } from '../config.ts';
import { mayBeStored, storedPredecessors } from './access.ts';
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
  return tidyLock(withHistory(locked, current, 'columns'), withHistory(locked, current, 'enums'));
}

function withHistory(locked: Lock, current: Lock, section: Section): LockEntry[] {
  const { pairs, dropped } = pairEntries(locked, current, section);
  const entries = new Map(current[section].map((entry) => [entry.key, entry]));
  for (const [before, { key }] of pairs) entries.set(key, carryOn(before, entries.get(key) as LockEntry));
  return [
    ...entries.values(),
    // The rows outlive the config's line, and the column may be listed again.
    ...dropped.map((entry) => ({ key: entry.key, enum: entry.enum, cases: [], retired: valuesEverOf(entry) })),
  ];
}

/** Adds what only the locked entry knows: the values that are retired, and the upcoming cases that rows hold. */
function carryOn(locked: LockEntry, current: LockEntry): LockEntry {
  const succession = successionOf(locked, current);
  const predecessors = storedPredecessors(succession);
  const retired = valuesEverOf(locked)
    .map(({ name, value }) => ({ name: succession.currentName(name), value }))
    .filter(({ name, value }) => succession.after.holderOf(value)?.name !== name);
  const cases = current.cases.map((member) =>
    predecessors.has(member) && !mayBeStored(current, member) ? { ...member, stored: true as const } : member,
  );
  return { ...current, cases, retired: [...current.retired, ...retired] };
}

function valuesEverOf({ cases, retired }: LockEntry): RetiredValue[] {
  return [...retired, ...cases.flatMap((member) => spellingsOf(member).map((value) => ({ name: member.name, value })))];
}
