import { changeOf } from '../model/change.ts';
import type { Finding } from '../model/refusal.ts';
import type { Work } from '../model/work.ts';
import { needsRewrite } from './refusals.ts';

/** An online contraction rewrites no table. */
export function judgeOnline({ phase, columns, edits, capabilities }: Work): Finding[] {
  if (phase !== 'online') return [];
  return [
    ...columns.flatMap((column) => {
      const { key, target, from, to } = column;
      if (changeOf(column, 'convert')) return needsRewrite(key, `converting it to '${target.storage}'`);
      if (from !== to) return needsRewrite(key, 'moving it to another type');
      const rewritesForDefault = changeOf(column, 'set-default') && !capabilities.altersDefaults;
      return rewritesForDefault ? needsRewrite(key, 'changing its default') : [];
    }),
    ...edits.flatMap(({ definition, columns: [key], isNeeded }) =>
      key !== undefined && isNeeded && definition.editRewrites ? needsRewrite(key, `editing ${definition.id}`) : [],
    ),
  ];
}
