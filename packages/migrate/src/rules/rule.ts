import type { Barred } from '../decide/user-checks.ts';
import type { ColumnId } from '../model/change.ts';
import type { Finding } from '../model/refusal.ts';
import type { Work } from '../model/work.ts';
import type { ResolvedLink } from './neighbours.ts';
import type { Verdict } from './verdicts.ts';

/** What the rules know beyond what a dialect sees. */
export interface Context {
  readonly verdicts: readonly Verdict[];
  readonly barred: ReadonlyMap<ColumnId, readonly Barred[]>;
  readonly links: readonly ResolvedLink[];
  /** For a link that copies the column: the labels that the copy's CHECKs refuse, other than by a plain list. */
  readonly barredInCopies: ReadonlyMap<ResolvedLink, readonly string[]>;
  /** The objects whose refusals the user has read and passed. */
  readonly accepted: ReadonlySet<string>;
  /** The account that plans is the one that will run the steps. */
  readonly isApplying: boolean;
}

/** Does no I/O, and is the same for every server. */
export type Rule = (work: Work, context: Context) => Finding[];
