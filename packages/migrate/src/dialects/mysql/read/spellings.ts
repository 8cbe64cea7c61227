import { asBytes, quoteBytes } from '@enumkit/storage';
import { groupBy } from '../../../group-by.ts';
import type { DecidedColumn, Spellings } from '../catalogue.ts';
import { collatedSql, textSql } from '../write/quote.ts';
import { type Connection, selectAll, VALUES_PER_QUERY } from './connection.ts';

/** By collation, for every label that these columns have or are to have. */
export async function readSpellings(
  connection: Connection,
  columns: readonly DecidedColumn[],
): Promise<Map<string, Spellings>> {
  const result = new Map<string, Spellings>();
  for (const [collation, group] of groupBy(columns, ({ found }) => found.collation)) {
    const all = group.flatMap(({ found, target }) => [
      ...(found.labels ?? []),
      ...target.values,
      ...target.aliases.keys(),
    ]);
    const labels = [...new Set(all)];
    const weightSql = (label: string): string => {
      const stored = collatedSql(textSql(label), collation);
      return `IF(${asBytes(stored)} = ${quoteBytes(label)}, HEX(WEIGHT_STRING(${stored})), NULL)`;
    };
    // In parts, so that the SQL for all the labels of a large enum is never in memory at once.
    const answers: (string | null)[] = [];
    for (let at = 0; at < labels.length; at += VALUES_PER_QUERY) {
      answers.push(...(await selectAll(connection, labels.slice(at, at + VALUES_PER_QUERY).map(weightSql))));
    }
    const unstorable = new Set<string>();
    const weights = new Map<string, string>();
    const firstWith = new Map<string, string>();
    for (const [at, label] of labels.entries()) {
      const weight = answers[at];
      if (typeof weight !== 'string') {
        unstorable.add(label);
        continue;
      }
      const first = firstWith.get(weight);
      if (first === undefined) firstWith.set(weight, label);
      else weights.set(first, weight).set(label, weight);
    }
    result.set(collation, { unstorable, weights });
  }
  return result;
}
