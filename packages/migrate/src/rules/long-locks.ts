import type { ColumnId } from '../model/change.ts';
import { MAX_UNBATCHED_ROWS } from '../model/facts.ts';
import type { Finding } from '../model/refusal.ts';
import type { Work } from '../model/work.ts';
import { showCount } from '../wording.ts';
import { refuse, warn } from './refusals.ts';

/** Something that keeps an online run from moving rows in small batches. */
export interface LongLock {
  readonly column: ColumnId;
  /** Completes "Cannot change orders.status online: ". */
  readonly cause: string;
  /** How to get batches. */
  readonly fix: string;
}

/**
 * For a lock that would cover more than `MAX_UNBATCHED_ROWS` rows. A migration file is not refused: it has no batches at
 * all, and says so.
 */
export function refuseLongLock(
  { isForFile }: Pick<Work, 'isForFile'>,
  accepted: ReadonlySet<string>,
  { column, cause, fix }: LongLock,
): Finding[] {
  if (isForFile) return [];
  const object = `lock on ${column}`;
  const problem = `${cause}. Writers would wait while more than ${showCount(MAX_UNBATCHED_ROWS)} rows are read.`;
  if (accepted.has(object)) return [warn(column, `Accepted: ${problem}`)];
  return [
    refuse({
      code: 'needs-rewrite',
      column,
      object,
      message: `Cannot change ${column} online: ${problem}`,
      fix: `${fix} If writers can wait, pass --accept '${object.replaceAll("'", "'\\''")}'.`,
    }),
  ];
}

export function isInLargeTable({ rows }: Pick<Work, 'rows'>, { key }: { readonly key: ColumnId }): boolean {
  return rows.get(key)?.isLarge === true;
}
