import { parseColumnKey } from '@enumkit/storage';
import { isListed, type Lock, type LockEntry } from './lock.ts';

export type Section = 'columns' | 'enums';

export interface Pairing {
  /** Each locked entry with the entry that it has become. One column may become several, and several one. */
  readonly pairs: readonly (readonly [before: LockEntry, after: LockEntry])[];
  /** Locked entries that have become none. */
  readonly dropped: readonly LockEntry[];
}

/** One way to recognise an entry under another key: the two have the same `trait`, and `fits` agrees. */
interface Resemblance {
  readonly trait: (key: string) => readonly string[];
  readonly fits: (before: LockEntry, after: LockEntry) => boolean;
}

/** The surest way comes first. */
const RESEMBLANCES: Readonly<Record<Section, readonly Resemblance[]>> = {
  columns: [
    { trait: tableAndColumn, fits: (...entries) => entries.some(({ key }) => !parseColumnKey(key).schema) },
    { trait: (key) => tableAndColumn(key.toLowerCase()), fits: isListed },
    { trait: (key) => [parseColumnKey(key).table], fits: hasSameEnum },
    { trait: (key) => [parseColumnKey(key).column], fits: hasSameEnum },
  ],
  enums: [{ trait: () => [], fits: hasSameEnum }],
};

/**
 * Finds what has become of each locked entry. Entries without a partner of the same key are paired by resemblance,
 * since a key that is merely spelt in another way must not hide a change.
 */
export function pairEntries(locked: Lock, current: Lock, section: Section): Pairing {
  const pairs: [LockEntry, LockEntry][] = [];
  const paired = new Set<LockEntry>();
  const unpaired = (lock: Lock): LockEntry[] => lock[section].filter((entry) => !paired.has(entry));
  const sameKey: Resemblance = { trait: (key) => [key], fits: () => true };
  for (const { trait, fits } of [sameKey, ...RESEMBLANCES[section]]) {
    const groupOf = ({ key }: LockEntry): string => JSON.stringify(trait(key));
    const groups = new Map<string, LockEntry[]>();
    for (const after of unpaired(current)) {
      const group = groups.get(groupOf(after)) ?? [];
      group.push(after);
      groups.set(groupOf(after), group);
    }
    for (const before of unpaired(locked)) {
      for (const after of groups.get(groupOf(before)) ?? []) {
        if (!fits(before, after)) continue;
        pairs.push([before, after]);
        paired.add(before);
        // A key that was dropped long ago may come back as the new name of another entry.
        if (isListed(before)) paired.add(after);
      }
    }
  }
  return { pairs, dropped: unpaired(locked) };
}

function tableAndColumn(key: string): string[] {
  const { table, column } = parseColumnKey(key);
  return [table, column];
}

/** The enum has the same name, or at least half of the same cases. */
function hasSameEnum(before: LockEntry, after: LockEntry): boolean {
  if (!isListed(before)) return false;
  if (before.enum === after.enum) return true;
  const values = new Map(after.cases.map(({ name, value }) => [name, value]));
  return before.cases.filter(({ name, value }) => values.get(name) === value).length * 2 >= before.cases.length;
}
