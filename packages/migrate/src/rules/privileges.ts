import type { ColumnDecision } from '../model/decision.ts';
import type { MissingPrivilege } from '../model/facts.ts';
import type { Finding } from '../model/refusal.ts';
import type { Work } from '../model/work.ts';
import { showSome } from '../wording.ts';
import { mayHoldAlias } from './held-aliases.ts';
import { refuse, warn } from './refusals.ts';
import { plannedMoves } from './rows.ts';
import type { Context } from './rule.ts';

/** An account that only reads may still plan, so what it could not run is refused only when it applies. */
export function judgePrivileges(work: Work, { isApplying }: Context): Finding[] {
  const hidden = work.surroundings.definitions.flatMap(({ id, isHidden }) => (isHidden ? id : []));
  const unread = `The account may not read ${showSome(hidden, String)}, so enumkit cannot tell what that does with the column. Migrate as the definer, or with SELECT on *.*.`;
  return work.columns.flatMap((column) => {
    const { key } = column;
    const missing = work.surroundings.columns.get(key)?.missingPrivileges ?? [];
    return [
      ...judgeCount(work, column),
      ...(hidden.length > 0 ? [warn(key, unread)] : []),
      ...missing.flatMap((privilege) => {
        const { problem, fix } = privilege;
        const outcome = outcomeOf(work, column, privilege, missing, isApplying);
        if (outcome === 'warn') return warn(key, `${problem.replace(/^./, (first) => first.toUpperCase())}. ${fix}`);
        const message = `Cannot change ${key}: ${problem}.`;
        return outcome === 'refuse' ? refuse({ code: 'not-permitted', column: key, message, fix }) : [];
      }),
    ];
  });
}

function judgeCount({ rows }: Work, { key: column, narrows, moves }: ColumnDecision): Finding[] {
  const denied = rows.get(column)?.denied;
  if (denied === undefined || !(narrows || moves.size > 0)) return [];
  const fix = 'Use an account that may read every row: the owner of the table, or one that bypasses row security.';
  return [refuse({ code: 'not-permitted', column, message: `Cannot count the rows of ${column}: ${denied}.`, fix })];
}

function outcomeOf(
  work: Work,
  column: ColumnDecision,
  { need }: MissingPrivilege,
  missing: readonly MissingPrivilege[],
  isApplying: boolean,
): 'refuse' | 'warn' | undefined {
  const contracts = work.phase !== 'expand';
  switch (need) {
    case 'read-rows':
      return column.narrows || column.moves.size > 0 ? 'refuse' : undefined;
    case 'update-rows':
      return isApplying && plannedMoves(work, column).size > 0 ? 'refuse' : undefined;
    case 'alter':
      return isApplying && column.changes.some(({ kind }) => kind !== 'move-rows') ? 'refuse' : undefined;
    case 'see-triggers': {
      const couldFire = mayHoldAlias(work, column) && !missing.some((other) => other.need === 'update-rows');
      return couldFire ? 'refuse' : contracts ? 'warn' : undefined;
    }
    case 'see-dependents':
      return contracts ? 'warn' : undefined;
  }
}
