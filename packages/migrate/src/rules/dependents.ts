import type { Finding } from '../model/refusal.ts';
import type { Work } from '../model/work.ts';
import { dependentObject, unlessAccepted, warn } from './refusals.ts';
import { plannedMoves } from './rows.ts';
import type { Context } from './rule.ts';

/** Every dependent must select, permit and reject the same rows afterwards. `verdicts.ts` works out which would not. */
export function judgeDependents(work: Work, { verdicts, accepted }: Context): Finding[] {
  return verdicts.flatMap(({ object, column, objection, warnings }) => {
    const { key } = column;
    // A set or a column without a CHECK could hold an alias for ever, and must not be refused for ever.
    const isMoot = objection?.needsRows && column.renames.size === 0 && plannedMoves(work, column).size === 0;
    if (!objection || isMoot) return warnings.map((warning) => warn(key, warning));
    const { problem, fix, label } = objection;
    return [unlessAccepted(accepted, dependentObject(key, object, problem, fix, { label }))];
  });
}
