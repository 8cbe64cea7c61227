import { groupBy } from '../group-by.ts';
import { changeOf } from '../model/change.ts';
import type { Finding } from '../model/refusal.ts';
import type { Work } from '../model/work.ts';
import { linkedColumns } from './foreign-keys.ts';
import { needsRewrite, warn } from './refusals.ts';

/** An online contraction rewrites no table. */
export function judgeOnline(work: Work): Finding[] {
  const { phase, columns, edits, capabilities } = work;
  if (phase !== 'online') return [];
  const rewriting = edits.filter(({ definition, isNeeded }) => isNeeded && definition.editRewrites);
  const editsOf = groupBy(rewriting, ({ columns: [key] }) => key);
  const refusals = columns.flatMap((column) => {
    const { key, target, from, to } = column;
    if (changeOf(column, 'convert')) return needsRewrite(key, `converting it to '${target.storage}'`);
    if (from !== to) return needsRewrite(key, 'moving it to another type');
    if (changeOf(column, 'set-default') && !capabilities.altersDefaults)
      return needsRewrite(key, 'changing its default');
    const edited = editsOf.get(key)?.map(({ definition }) => definition.id);
    return edited ? needsRewrite(key, `editing ${edited.join(' and ')}`) : [];
  });
  // Between two batches, a child would refer to a parent that has moved, or that has not moved yet.
  const warnings = linkedColumns(work).map((group) => {
    const keys = group.map(({ key }) => key);
    const warning = `A foreign key joins ${keys.join(' and ')}, so their rows move in one transaction and not in batches. Writers wait for it.`;
    return warn(keys[0] as string, warning);
  });
  return [...refusals, ...warnings];
}
