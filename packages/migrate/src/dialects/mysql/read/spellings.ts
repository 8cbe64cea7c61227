import { asBytes, quoteBytes } from '@enumkit/storage';
import { groupBy } from '../../../group-by.ts';
import type { DecidedColumn, Spellings } from '../catalogue.ts';
import { collatedSql, textSql } from '../write/quote.ts';
import { type Connection, selectAll } from './connection.ts';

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
    const answers = await selectAll(
      connection,
      labels.map((label) => {
        const stored = collatedSql(textSql(label), collation);
        return `IF(${asBytes(stored)} = ${quoteBytes(label)}, HEX(WEIGHT_STRING(${stored})), NULL)`;
      }),
    );
    const unstorable = new Set<string>();
    const weights = new Map<string, string>();
    for (const [at, label] of labels.entries()) {
      const weight = answers[at];
      if (typeof weight === 'string') weights.set(label, weight);
      else unstorable.add(label);
    }
    result.set(collation, { unstorable, weights });
  }
  return result;
}
