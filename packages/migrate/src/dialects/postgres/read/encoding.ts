import type { Refusal } from '../../../model/refusal.ts';
import { showLabel } from '../../../wording.ts';
import type { ColumnChange } from '../catalogue.ts';
import { literal } from '../write/quote.ts';
import type { Connection } from './connection.ts';

const UNTRANSLATABLE = '22P05';

/** By column, a value that the database's encoding has no characters for. Any query that names one fails. */
export async function findUnencodable(
  connection: Connection,
  columns: readonly ColumnChange[],
): Promise<Map<string, Refusal>> {
  const found = new Map<string, Refusal>();
  const { encoding } = connection;
  if (encoding === 'UTF8') return found;
  const fitting = new Set<string>();
  for (const { key: column, target } of columns) {
    for (const label of target.values) {
      if (fitting.has(label) || !/\P{ASCII}/u.test(label)) continue;
      await connection.readCatalogue(`SELECT ${literal(label)}`).catch((error: { code?: string }) => {
        if (error.code !== UNTRANSLATABLE) throw error;
        const message = `Cannot store ${showLabel(label)} in ${column}: the database's encoding, ${encoding}, lacks one of its characters.`;
        const fix = 'Give the case another value, or use a database in UTF8.';
        found.set(column, { code: 'unsupported-label', column, label, message, fix });
      });
      if (found.has(column)) break;
      fitting.add(label);
    }
  }
  return found;
}
