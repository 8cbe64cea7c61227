import type { ColumnName, Dialect as DialectName } from '@enumkit/storage';
import type { Comparison } from './compare.ts';
import type { FoundColumn } from './found.ts';
import type { Batches, Plan } from './model/step.ts';

/**
 * What a run may do.
 * - `expand` adds missing labels and widens CHECKs. No row changes, and nothing that was accepted is refused.
 * - `contract` leaves each column exactly as declared.
 * - `online` contracts without a rewrite: it moves rows in batches and forbids dead labels by a CHECK.
 */
export type Phase = 'expand' | 'contract' | 'online';

export interface SessionOptions {
  /** In milliseconds, at least 1. No statement of the session may wait longer for a lock. */
  readonly lockTimeout: number;
  /** True for all but `apply`. */
  readonly readOnly: boolean;
}

/**
 * What each dialect's `index.ts` exports as `connect`. It imports its driver through `loadDriver`, and leaves nothing
 * open when it throws. Errors may be the driver's own: the engine wraps them and takes passwords out.
 */
export type Connect = (url: string, options: SessionOptions) => Promise<Session>;

/**
 * Why a statement failed, where the engine can do more than report it.
 * - `lock-timeout`: it gave up waiting for a lock.
 * - `stale`: a guard found that rows or the schema changed after planning. The engine plans again, and goes on if
 *   all that is left are steps of the first plan.
 */
export type Failure = 'lock-timeout' | 'stale';

/**
 * One connection. The engine calls `lock` (only to apply), `inspect`, then `compare`, `survey`, `plan`, and runs the
 * steps. `Found` and `Survey` are the dialect's own, and come back to it untouched.
 */
export interface Session<Found extends FoundColumn = FoundColumn, Survey = unknown> {
  /** As the server tells it: a `mysql:` URL may lead to MariaDB. */
  readonly dialect: DialectName;

  /** Reads the catalogue, never a row. Answers in the order asked, with `undefined` where no table has the column. */
  inspect(columns: readonly ColumnName[]): Promise<(Found | undefined)[]>;

  /** For `pull`: every column of the user's tables that has labels or a CHECK that lists them, in a stable order. */
  listEnumColumns(): Promise<FoundColumn[]>;

  /**
   * Reads all else that `plan` needs: row counts, dependent objects, definitions to restore. It changes nothing,
   * scans a table only where the change needs it, and holds a bounded amount in memory. Columns that
   * `refuseDeclarations` turned down are left out; those with nothing to change are included.
   */
  survey(columns: readonly Comparison<Found>[], phase: Phase): Promise<Survey>;

  /**
   * Does no I/O. From the state after any statement of its own steps, it must plan the rest; from the final state,
   * nothing. The engine drops the steps if there is any refusal.
   */
  plan(columns: readonly Comparison<Found>[], survey: Survey, phase: Phase): Plan;

  /** Takes this database's one-run-at-a-time lock until the session ends, however it ends. False on a timeout. */
  lock(): Promise<boolean>;

  /** Runs one statement of a step, or `BEGIN`, `COMMIT` or `ROLLBACK`. */
  execute(sql: string): Promise<void>;

  /** Runs an UPDATE in pieces that each commit, and yields how many rows each changed. Needed if `plan` asks for it. */
  updateInBatches?(batches: Batches): AsyncIterable<number>;

  classify(error: unknown): Failure | undefined;

  close(): Promise<void>;
}
