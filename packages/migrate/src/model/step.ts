import type { Refusal } from './refusal.ts';

/**
 * One unit of a migration. Its SQL is complete, with no parameters and with its own guards, so it runs the same from
 * `applyMigration` and from a migration file:
 *
 *     setup; [BEGIN;] sql; [COMMIT;] cleanup
 *
 * Each string is one statement, without a closing semicolon. A step must have committed before the next starts.
 */
export interface Step {
  /** One line, such as `Add "refunded" to order_status`. */
  readonly description: string;
  /** The columns that it changes. */
  readonly columns: readonly string[];
  readonly sql: readonly string[];
  /** Whether `sql` runs as one transaction. If not, each statement commits, and none may be inside a transaction. */
  readonly transaction: boolean;
  /** Session settings, pragmas and table locks that come first, outside the transaction. The reverse needs them too. */
  readonly setup?: readonly string[] | undefined;
  /** Undoes `setup`, also after a failure. */
  readonly cleanup?: readonly string[] | undefined;
  /** `instant` touches only the catalogue; `scan` reads every row and may update some; `rewrite` copies the table. */
  readonly cost: 'instant' | 'scan' | 'rewrite';
  /** What has to wait while it runs. `rows` means writes to the rows that it updates. */
  readonly locks: 'nothing' | 'rows' | 'writes' | 'reads and writes';
  /** Statements that undo it, run as `sql` is, or why there are none. An empty list means there is nothing to undo. */
  readonly reverse: { readonly sql: readonly string[] } | { readonly impossible: string };
  /** What to know before running it. */
  readonly warnings: readonly string[];
  /** Present where `applyMigration` does the work of `sql` in batches. A migration file does it in one go. */
  readonly batches?: Batches | undefined;
}

/** `UPDATE table SET set WHERE where`, in parts that are all quoted SQL. An updated row no longer meets `where`. */
export interface Batches {
  readonly table: string;
  readonly set: string;
  readonly where: string;
  /** The columns of a unique key to walk along, for a server that needs one. */
  readonly key?: readonly string[] | undefined;
}

/** What a migration would do. Where there is any refusal, there are no steps. */
export interface Plan {
  readonly steps: readonly Step[];
  readonly refusals: readonly Refusal[];
}
