import { changeOf, type Phase } from '../model/change.ts';
import type { ColumnDecision } from '../model/decision.ts';
import type { Work } from '../model/work.ts';

/** False only where the rows were looked at, and none has to move. */
export function mayHoldAlias({ rows }: Work, { key, moves }: ColumnDecision): boolean {
  return moves.size > 0 && (rows.get(key)?.heldAliases?.some((alias) => moves.has(alias)) ?? true);
}

/**
 * Tells whether the catalogue will show afterwards that the rows have moved. Where it will not, only the rows can tell
 * that there is work, so a dialect has to look for `heldAliases`.
 */
export function isFollowedUp(column: ColumnDecision, phase: Phase): boolean {
  const { found, accepted, moves } = column;
  const listed = phase === 'contract' ? (found.labels ?? accepted) : accepted;
  if (listed?.some((label) => moves.has(label))) return true;
  const getsCheck = changeOf(column, 'set-check') !== undefined && (phase === 'contract' || accepted === undefined);
  return getsCheck || changeOf(column, 'convert') !== undefined;
}
