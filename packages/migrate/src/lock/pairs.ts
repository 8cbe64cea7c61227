import { parseColumnKey } from '@enumkit/storage';
import type { Lock, LockEntry } from './lock.ts';

export type Section = 'columns' | 'enums';

export interface Pairing {
  /** Each locked entry with the entry that it has become. One column may become several, and several one. */
  readonly pairs: readonly (readonly [before: LockEntry, after: LockEntry])[];
  /** Locked entries that have become none. */
  readonly dropped: readonly LockEntry[];
}

type Resemblance = (before: LockEntry, after: LockEntry) => boolean;

/**
 * Finds what has become of each locked entry. Entries without a partner of the same key are paired by resemblance,
 * since a key that is merely spelt in another way must not hide a change.
 */
export function pairEntries(locked: Lock, current: Lock, section: Section): Pairing {
  const byKey = new Map(current[section].map((entry) => [entry.key, entry]));
  const pairs = locked[section].flatMap((before) => {
    const after = byKey.get(before.key);
    return after ? [[before, after] as const] : [];
  });
  const unpaired = (lock: Lock): LockEntry[] => {
    const paired = new Set(pairs.flat());
    return lock[section].filter((entry) => !paired.has(entry));
  };
  const resemblances = section === 'columns' ? [differsOnlyBySchema, isRenamedColumn] : [isRenamedEnum];
  for (const resembles of resemblances satisfies Resemblance[]) {
    const added = unpaired(current);
    for (const before of unpaired(locked)) {
      for (const after of added) if (resembles(before, after)) pairs.push([before, after]);
    }
  }
  return { pairs, dropped: unpaired(locked) };
}

/** One key names a schema and the other leaves it to the connection. */
function differsOnlyBySchema(before: LockEntry, after: LockEntry): boolean {
  const [one, other] = [parseColumnKey(before.key), parseColumnKey(after.key)];
  return one.table === other.table && one.column === other.column && !(one.schema && other.schema);
}

function isRenamedColumn(before: LockEntry, after: LockEntry): boolean {
  if (before.cases.length === 0) return false;
  const [one, other] = [parseColumnKey(before.key.toLowerCase()), parseColumnKey(after.key.toLowerCase())];
  const likenesses = [one.table === other.table, one.column === other.column, isRenamedEnum(before, after)];
  return likenesses.filter(Boolean).length >= 2;
}

/** It has the same name under another key, or at least half of the same cases. */
function isRenamedEnum(before: LockEntry, after: LockEntry): boolean {
  if (before.cases.length === 0) return false;
  if (before.enum === after.enum) return true;
  const values = new Map(after.cases.map(({ name, value }) => [name, value]));
  return before.cases.filter(({ name, value }) => values.get(name) === value).length * 2 >= before.cases.length;
}
