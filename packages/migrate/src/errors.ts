import { brandErrors } from '@enumkit/core/internal';
import type { Drift } from './model/drift.ts';
import type { Refusal } from './model/refusal.ts';
import type { Step } from './model/step.ts';

export type MigrationErrorCode =
  | 'invalid-config'
  | 'invalid-lock'
  | 'cannot-write'
  | 'missing-driver'
  | 'connection-failed'
  | 'missing-column'
  | 'query-failed'
  | 'already-running'
  | 'lock-timeout'
  | 'plan-changed'
  | 'step-failed';

export interface MigrationErrorDetails {
  readonly cause?: unknown;
  readonly step?: Step | undefined;
  readonly applied?: readonly Step[] | undefined;
}

/**
 * A check, plan or migration could not run to its end. The message never holds a password.
 *
 * @example
 * if (error instanceof MigrationError && error.code === 'lock-timeout') scheduleRetry();
 */
export class MigrationError extends Error {
  override name = 'MigrationError';
  readonly code: MigrationErrorCode;
  /** The step that failed. */
  readonly step: Step | undefined;
  /** The steps that had finished. They stay, and the next run goes on from there. */
  readonly applied: readonly Step[];

  constructor(code: MigrationErrorCode, message: string, { cause, step, applied = [] }: MigrationErrorDetails = {}) {
    super(message, cause === undefined ? undefined : { cause });
    this.code = code;
    this.step = step;
    this.applied = applied;
  }
}

/**
 * The migration would lose data or break an object, so it did not start.
 *
 * @example
 * if (error instanceof MigrationRefusedError) console.table(error.refusals);
 */
export class MigrationRefusedError extends Error {
  override name = 'MigrationRefusedError';
  readonly refusals: readonly Refusal[];
  /** Empty, unless what is in the way was written while the migration ran. */
  readonly applied: readonly Step[];

  constructor(refusals: readonly Refusal[], applied: readonly Step[] = []) {
    const outcome =
      applied.length > 0 ? 'The migration stopped: the database changed while it ran.' : 'Nothing was changed.';
    super([...refusals.map(({ message, fix }) => `${message}\n${fix}`), outcome].join('\n\n'));
    this.refusals = refusals;
    this.applied = applied;
  }
}

/**
 * The database's enums differ from the code's. `assertEnumsInSync` throws it.
 *
 * @example
 * if (error instanceof EnumDriftError) console.table(error.drift);
 */
export class EnumDriftError extends Error {
  override name = 'EnumDriftError';
  readonly drift: readonly Drift[];

  constructor(drift: readonly Drift[]) {
    const command = drift.every(({ blocking }) => blocking) ? 'enumkit plan' : 'enumkit plan --contract';
    const lines = drift.map(({ message }) => `  ${message}`);
    super(
      ['The database differs from the enums in the code:', ...lines, `Run "${command}" to see the fix.`].join('\n'),
    );
    this.drift = drift;
  }
}

brandErrors({ MigrationError, MigrationRefusedError, EnumDriftError });
