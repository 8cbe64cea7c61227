import type { DeclaredColumn } from '@enumkit/storage';
import { type Config, readConfig } from '../config.ts';
import { decide } from '../decide/decide.ts';
import { driftOf } from '../decide/drift.ts';
import type { Session } from '../dialects/session.ts';
import { EnumDriftError } from '../errors.ts';
import type { Drift, Ignored } from '../model/drift.ts';
import { compareColumns, findBarredValues, readTypes } from './inspect.ts';
import { type IgnoreOptions, readIgnored } from './options.ts';
import { READ_ONLY, withSession } from './session.ts';

export interface CheckOptions extends IgnoreOptions {
  /** Also fail on what is harmless but a contraction would change. Not for start-up: it stops older instances. */
  readonly strict?: boolean | undefined;
}

export interface CheckResult {
  readonly ok: boolean;
  /** Every difference, whether or not it fails the check. */
  readonly drift: readonly Drift[];
}

/**
 * Compares the database's catalogue with the enums. It reads no row and changes nothing. It fails where the code
 * could write what a column refuses.
 *
 * @example
 * const { ok, drift } = await checkEnums(config, { strict: true });
 */
export async function checkEnums(config: Config, options: CheckOptions = {}): Promise<CheckResult> {
  const ignored = readIgnored(options);
  const { url, columns } = await readConfig(config);
  const drift = await withSession(url, READ_ONLY, (session) => findDrift(session, columns, ignored));
  return { ok: !drift.some(({ blocking }) => options.strict || blocking), drift };
}

/** Drift is what a contraction would change. */
async function findDrift(session: Session, columns: readonly DeclaredColumn[], ignored: Ignored): Promise<Drift[]> {
  const options = { phase: 'contract', capabilities: session.capabilities, ignored } as const;
  const all = await compareColumns(session, columns, ignored);
  const compatible = all.filter(({ isIncompatible }) => !isIncompatible);
  const decision = decide(compatible, await readTypes(session, compatible, 'contract'), options);
  const barred = await findBarredValues(session, compatible, ignored);
  const decided = new Map(decision.columns.map((column) => [column.key, column]));
  return all.flatMap((column) => driftOf(column, decided.get(column.key), barred.get(column.key) ?? [], options));
}

/**
 * Throws `EnumDriftError` where {@link checkEnums} fails. Call it at start-up.
 *
 * @example
 * await assertEnumsInSync(config);
 */
export async function assertEnumsInSync(config: Config, options: CheckOptions = {}): Promise<void> {
  const { ok, drift } = await checkEnums(config, options);
  if (!ok) throw new EnumDriftError(drift.filter(({ blocking }) => options.strict || blocking));
}
