import { groupBy } from '../group-by.ts';
import { changeOf } from '../model/change.ts';
import type { Finding } from '../model/refusal.ts';
import type { Work } from '../model/work.ts';
import { linkedColumns } from './foreign-keys.ts';
import { isInLargeTable, refuseLongLock } from './long-locks.ts';
import { needsRewrite, warn } from './refusals.ts';
import { plannedMoves } from './rows.ts';
import type { Context } from './rule.ts';

/** An online contraction rewrites no table, and holds no lock that grows with one. */
export function judgeOnline(work: Work, { accepted }: Context): Finding[] {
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
  return [...refusals, ...judgeLinks(work, accepted), ...(work.isForFile ? warnOfFile(work) : [])];
}

/** Between two batches, a child would refer to a parent that has moved, or that has not moved yet. */
function judgeLinks(work: Work, accepted: ReadonlySet<string>): Finding[] {
  return linkedColumns(work).flatMap((group) => {
    const keys = group.map(({ key }) => key);
    const joined = keys.length > 1 ? `${keys.join(' and ')}, so their` : `${keys[0]} to itself, so its`;
    const cause = `foreign key joins ${joined} rows move in one transaction and not in batches`;
    const large = group.find((column) => isInLargeTable(work, column));
    if (!large || work.isForFile) return warn(keys[0] as string, `A ${cause}. Writers wait for it.`);
    const fix =
      'Move the rows yourself: expand, insert parent rows with the new value, update the child rows in batches, ' +
      'and delete the parent rows that hold the alias.';
    return refuseLongLock(work, accepted, { column: large.key, cause: `a ${cause}`, fix });
  });
}

function warnOfFile(work: Work): Finding[] {
  const warning =
    'A migration file moves rows in one statement and not in batches, so its locks grow with the table. ' +
    'For a large table, run "enumkit apply --contract --online".';
  return work.columns.flatMap((column) => (plannedMoves(work, column).size > 0 ? warn(column.key, warning) : []));
}
