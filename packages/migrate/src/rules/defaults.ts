import { presentDefault } from '../decide/defaults.ts';
import { without } from '../decide/labels.ts';
import type { Finding } from '../model/refusal.ts';
import type { Work } from '../model/work.ts';
import { showLabel } from '../wording.ts';
import { refuse } from './refusals.ts';

/** A constant default may not be a label that goes, unless the declaration gives another. Expressions are dependents. */
export function judgeDefaults({ columns, surroundings }: Work): Finding[] {
  return columns.flatMap(({ key: column, found, target, keeps, narrows, isListed }) => {
    if (!narrows) return [];
    const own = target.default === undefined ? (presentDefault(found, target) ?? []) : [];
    const labels = new Set([...own, ...(surroundings.columns.get(column)?.otherDefaults ?? [])]);
    return without([...labels], [...keeps, ...target.aliases.keys()]).map((label) => {
      const change = isListed && own.includes(label) ? 'Declare another default for the column' : 'Change the default';
      return refuse({
        code: 'default-in-use',
        column,
        message: `Cannot drop ${showLabel(label)}: it is the default of ${column}.`,
        fix: `${change}, or list ${showLabel(label)} in the aliases of the case that replaces it.`,
        label,
      });
    });
  });
}
