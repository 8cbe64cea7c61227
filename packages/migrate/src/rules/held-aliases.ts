import { changeOf } from '../model/change.ts';
import type { ColumnDecision } from '../model/decision.ts';
import type { Survey, Work } from '../model/work.ts';

/** False only where the rows were looked at, and none has to move. */
export function mayHoldAlias({ rows }: Work, { key, moves }: ColumnDecision): boolean {
  return moves.size > 0 && (rows.get(key)?.heldAliases?.some((alias) => moves.has(alias)) ?? true);
}

/**
 * Tells whether the catalogue calls for the move, and will show afterwards that it was made. Otherwise only the rows can
 * tell that there is work, so a dialect has to look for `heldAliases`.
 */
export function isFollowedUp(column: ColumnDecision, { phase, pinned }: Pick<Survey, 'phase' | 'pinned'>): boolean {
  const { found, accepted, moves } = column;
  const listed = phase === 'contract' ? (found.labels ?? accepted) : accepted;
  if (listed?.some((label) => moves.has(label))) return true;
  // Where nothing says that the alias was ever stored, a dependent's objection is no reason to refuse.
  if (pinned.has(column.key)) return false;
  const getsCheck = changeOf(column, 'set-check') !== undefined && (phase === 'contract' || accepted === undefined);
  return getsCheck || changeOf(column, 'convert') !== undefined;
}
