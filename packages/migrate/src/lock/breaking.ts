import { type LockConfig, refuseConfig } from '../config.ts';
import { describeConfig } from './describe.ts';
import { findDroppedValues } from './dropped-values.ts';
import { FINDING_CODES, type Finding, type FindingCode, type Verdict } from './finding.ts';
import { isListed, type Lock, type LockEntry } from './lock.ts';
import { findNameChanges, unlisted } from './name-changes.ts';
import { pairEntries, type Section } from './pairs.ts';
import { type LockSource, readLock } from './read.ts';
import { findReusedValues } from './reused-values.ts';
import { findStorageChanges } from './storage-changes.ts';
import { successionOf } from './succession.ts';
import { findUnreadableValues } from './unreadable-values.ts';

export interface BreakingOptions {
  /** Findings with these codes are reported, but do not block. */
  readonly allow?: readonly FindingCode[] | undefined;
}

export interface BreakingResult {
  /** No finding blocks. */
  readonly ok: boolean;
  readonly findings: readonly Finding[];
}

/**
 * Tells whether the config's code can run beside the locked release, and be rolled back to it, as `enumkit breaking`
 * does. It needs no `url`, and connects to nothing.
 *
 * @example
 * const { ok, findings } = await findBreakingChanges(await readFile('enumkit.lock.json'), config);
 */
export async function findBreakingChanges(
  lock: LockSource,
  config: LockConfig,
  { allow = [] }: BreakingOptions = {},
): Promise<BreakingResult> {
  if (!Array.isArray(allow) || !allow.every((code) => FINDING_CODES.includes(code))) {
    refuseConfig(`"allow" must be an array of these codes: ${FINDING_CODES.join(', ')}.`);
  }
  const current = await describeConfig(config);
  const locked = readLock(lock);
  const findings = [...compareSection(locked, current, 'columns'), ...compareSection(locked, current, 'enums')].map(
    (finding) => (allow.includes(finding.code) ? { ...finding, blocking: false } : finding),
  );
  return { ok: !findings.some(({ blocking }) => blocking), findings };
}

function compareSection(locked: Lock, current: Lock, section: Section): Finding[] {
  const isColumn = section === 'columns';
  const about = (entry: LockEntry, { code, blocking, value, message, fix }: Verdict): Finding => {
    return { code, blocking, enumName: entry.enum, column: isColumn ? entry.key : null, value, message, fix };
  };
  const { pairs, dropped } = pairEntries(locked, current, section);
  return [
    ...pairs.flatMap(([before, after]) => compareEntry(before, after, isColumn).map((each) => about(after, each))),
    ...dropped.filter(isListed).map((entry) => about(entry, unlisted(entry, isColumn))),
  ];
}

function compareEntry(before: LockEntry, after: LockEntry, isColumn: boolean): Verdict[] {
  const succession = successionOf(before, after);
  if (!isListed(before)) return findReusedValues(succession);
  return [
    ...findUnreadableValues(succession),
    ...findReusedValues(succession),
    ...findDroppedValues(succession, isColumn),
    ...findStorageChanges(before, after),
    ...findNameChanges(succession, isColumn),
  ];
}
