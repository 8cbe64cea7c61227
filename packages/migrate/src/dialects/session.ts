import type { ColumnName } from '@enumkit/storage';
import type { Capabilities } from '../model/capabilities.ts';
import type { FoundColumn, TypeName } from '../model/catalogue.ts';
import type { Answer, Definition, Question } from '../model/dependent.ts';
import type { RowFacts } from '../model/facts.ts';
import type { NeighbourNames, Neighbours } from '../model/link.ts';
import type { Finding } from '../model/refusal.ts';
import type { Batches, Step } from '../model/step.ts';
import type { ColumnOf, DecisionOf, DialectTypes, Survey, Work } from '../model/work.ts';

export interface SessionOptions {
  /** In milliseconds, at least 1. No statement of the session may wait longer for a lock. */
  readonly lockTimeout: number;
  /** True for all but `apply`. */
  readonly readOnly: boolean;
  /** The steps go into a file, whose runner may be older than the driver, as the `sqlite3` shell and Prisma's are. */
  readonly portable?: boolean | undefined;
  /** The steps go into a file, in any phase, and may run in another database. */
  readonly isForFile?: boolean | undefined;
}

/**
 * What each dialect's `index.ts` exports as `connect`. It imports its driver through `loadDriver`, and leaves nothing
 * open when it throws. Errors may be the driver's own: `withSession` wraps them and takes passwords out.
 */
export type Connect = (url: string, options: SessionOptions) => Promise<Session>;

/**
 * Why a statement failed, where `apply` can do more than report it.
 * - `lock-timeout`: it gave up waiting for a lock.
 * - `stale`: a guard found that rows or the schema changed after planning. `apply` plans again, and goes on if all
 *   that is left are steps of the first plan.
 */
export type Failure = 'lock-timeout' | 'stale';

/** One connection. It reports facts and writes SQL; `decide/` and `rules/` do the rest. In the order of a plan: */
export interface Session<Own extends DialectTypes = DialectTypes> {
  /** As the server tells them: a `mysql:` URL may lead to MariaDB. */
  readonly capabilities: Capabilities;

  /** Reads the catalogue, never a row. Answers in the order asked, with `undefined` where no table has the column. */
  readColumns(columns: readonly ColumnName[]): Promise<(Own['column'] | undefined)[]>;

  /** Likewise for named types. Needed where `capabilities.namesTypes`. */
  readTypes?(names: readonly TypeName[]): Promise<(Own['type'] | undefined)[]>;

  /** Evaluates expressions on constants. It reads no row of the table, and lets no function write. */
  ask(questions: readonly Question<Pick<ColumnOf<Own>, 'found' | 'target'>>[]): Promise<Answer[]>;

  /** Reads, from the catalogue alone, what depends on the columns that change, and all else that `write` needs. */
  readSurroundings(decision: DecisionOf<Own>): Promise<Own['surroundings']>;

  /** Reads the triggers and routines that may use these columns, whatever their changes. */
  readPrograms(columns: readonly ColumnOf<Own>[]): Promise<Definition[]>;

  /** Reads, from the catalogue alone, the tables and routines that have these names. */
  readNeighbours(names: NeighbourNames): Promise<Neighbours<Own['column']>>;

  /** Scans a table only where its changes need it, and holds a bounded amount in memory. */
  countRows(survey: Survey<Own>): Promise<RowFacts>;

  /** What this server cannot do, though the change is sound. Does no I/O. `accepted` is as in `unlessAccepted`. */
  limits(work: Work<Own>, accepted: ReadonlySet<string>): Finding[];

  /**
   * Called only where nothing is refused. Does no I/O. From the state after any statement of its own steps, it must
   * plan the rest; from the final state, nothing.
   */
  write(work: Work<Own>, accepted: ReadonlySet<string>): Step[];

  /** For `pull`: every column of the user's tables that has labels or a CHECK that lists them, in a stable order. */
  listEnumColumns(): Promise<FoundColumn[]>;

  /** Takes this database's one-run-at-a-time lock until the session ends, however it ends. False on a timeout. */
  lock(): Promise<boolean>;

  /** Runs one statement of a step, or `BEGIN`, `COMMIT` or `ROLLBACK`. */
  execute(sql: string): Promise<void>;

  /** Runs an UPDATE in pieces that each commit, and yields how many rows each changed. */
  updateInBatches(batches: Batches): AsyncIterable<number>;

  classify(error: unknown): Failure | undefined;

  close(): Promise<void>;
}
