import { type Config, readConfig } from './config.ts';
import { type Drift, driftOf } from './drift.ts';
import { EnumDriftError } from './errors.ts';
import { inspectAndCompare, READ_ONLY, withSession } from './session.ts';

export interface CheckOptions {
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
export async function checkEnums(config: Config, { strict = false }: CheckOptions = {}): Promise<CheckResult> {
  const { url, columns } = await readConfig(config);
  const comparisons = await withSession(url, READ_ONLY, (session) => inspectAndCompare(session, columns));
  const drift = comparisons.flatMap(driftOf);
  return { ok: !drift.some(({ blocking }) => strict || blocking), drift };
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
