import { tokenize } from '@enumkit/sql';
import { groupBy } from '../group-by.ts';
import type { ColumnDecision } from '../model/decision.ts';
import type { Finding } from '../model/refusal.ts';
import type { Work } from '../model/work.ts';
import { dynamicTextIn } from '../sql/dynamic.ts';
import { showLabels } from '../wording.ts';
import { changesOrder, changesPositions, effectsOf } from './effects.ts';
import { loosely, partsOf } from './mentions.ts';
import { warn } from './refusals.ts';

/** A word in a statement that shows that the statement may be about the column. */
interface Sign {
  readonly column: ColumnDecision;
  readonly text: string;
  readonly isLabel: boolean;
}

/** A routine that puts SQL together may reach the column without naming its table, and what it does cannot be read. */
export function judgeDynamicSql(work: Work): Finding[] {
  const { dialect } = work.capabilities;
  const dynamic = work.surroundings.definitions
    .filter(({ form, sql }) => form === 'program' && /execute|prepare/i.test(sql))
    .map(({ id, sql }) => ({ id, strings: dynamicTextIn(tokenize(dialect, sql)) }));
  if (dynamic.length === 0) return [];
  const signs = groupBy(
    work.columns.flatMap((column) => signsOf(work, column)),
    ({ text }) => loosely(text),
  );
  return dynamic.flatMap(({ id, strings }) => {
    const words = [...partsOf(strings), ...strings.flatMap((text) => text.split(/[^\p{L}\p{N}_$]+/u))];
    const seen = [...new Set(words.map(loosely))].flatMap((word) => signs.get(word) ?? []);
    return [...groupBy(seen, ({ column }) => column)].map(([{ key }, all]) => {
      const labels = all.flatMap(({ text, isLabel }) => (isLabel ? text : []));
      const advice =
        labels.length > 0
          ? `and names ${showLabels(labels)}, check that it does not mean the label that ${key} loses`
          : `that may read ${key}, check that it does not depend on the order of the labels, which changes`;
      return warn(key, `Since ${id} runs dynamic SQL ${advice}.`);
    });
  });
}

function signsOf(work: Work, column: ColumnDecision): Sign[] {
  if (column.changes.length === 0) return [];
  const effects = effectsOf(column, work);
  const { labels, column: name } = column.found;
  const isReordered = labels && (work.capabilities.exposesPositions ? changesPositions : changesOrder)(effects);
  return [
    ...[...effects.moves.keys(), ...effects.dropped].map((text) => ({ column, text, isLabel: true })),
    ...(isReordered ? [{ column, text: name, isLabel: false }] : []),
  ];
}
