import { without } from '../decide/labels.ts';
import { changeOf } from '../model/change.ts';
import type { Finding } from '../model/refusal.ts';
import type { Work } from '../model/work.ts';
import { showLabels } from '../wording.ts';
import { dependentObject, unlessAccepted, warn } from './refusals.ts';
import { plannedMoves } from './rows.ts';
import type { Context } from './rule.ts';

const FIX = 'Change it yourself, or declare the column with only the cases that it allows.';

/**
 * Tells of each condition of the user's own that would still refuse a value after the migration. While the column has
 * other changes that is only a warning, because a CHECK cannot name a label before the type has it.
 */
export function judgeUserChecks(work: Work, { barred, accepted }: Context): Finding[] {
  return work.columns.flatMap((column) =>
    (barred.get(column.key) ?? []).flatMap(({ check, values, aliases }) => {
      const { key, changes } = column;
      const moves = [...column.moves, ...column.renames];
      const isRefused = new Set(aliases);
      const following = check.isDependent ? moves.filter(([alias]) => !isRefused.has(alias)) : [];
      const left = without(
        values,
        following.map(([, value]) => value),
      );
      if (left.length === 0) return [];
      const written = new Set([
        ...plannedMoves(work, column).values(),
        ...column.renames.values(),
        ...(changeOf(column, 'set-default')?.labels ?? []),
      ]);
      const blocked = left.filter((value) => written.has(value));
      const refusal = (labels: readonly string[]): Finding =>
        dependentObject(key, check.object, `refuses ${showLabels(labels)}`, FIX, { label: labels[0] });
      if (blocked.length > 0) return refusal(blocked);
      if (changes.length === 0) return unlessAccepted(accepted, refusal(left));
      const labels = showLabels(left);
      return warn(
        key,
        `Afterwards ${check.object} still refuses ${labels}, and so keeps ${labels} out of ${key}. ${FIX}`,
      );
    }),
  );
}
