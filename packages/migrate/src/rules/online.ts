import { groupBy } from '../group-by.ts';
import { changeOf } from '../model/change.ts';
import type { Finding } from '../model/refusal.ts';
import type { Work } from '../model/work.ts';
import { needsRewrite } from './refusals.ts';

/** An online contraction rewrites no table. */
export function judgeOnline({ phase, columns, edits, capabilities }: Work): Finding[] {
  if (phase !== 'online') return [];
  const rewriting = edits.filter(({ definition, isNeeded }) => isNeeded && definition.editRewrites);
  const editsOf = groupBy(rewriting, ({ columns: [key] }) => key);
  return columns.flatMap((column) => {
    const { key, target, from, to } = column;
    if (changeOf(column, 'convert')) return needsRewrite(key, `converting it to '${target.storage}'`);
    if (from !== to) return needsRewrite(key, 'moving it to another type');
    if (changeOf(column, 'set-default') && !capabilities.altersDefaults)
      return needsRewrite(key, 'changing its default');
    const edited = editsOf.get(key)?.map(({ definition }) => definition.id);
    return edited ? needsRewrite(key, `editing ${edited.join(' and ')}`) : [];
  });
}
