import { asBytes, quoteBytes } from '@enumkit/storage/quote';
import type { MysqlColumn } from './column.ts';
import type { Connection } from './connection.ts';
import { nameSql, textSql } from './quote.ts';

/** What a column's character set and collation make of labels. Only the server knows. */
export interface Spellings {
  /** Labels that the character set would turn into `?`. */
  readonly unstorable: ReadonlySet<string>;
  /** The collation finds labels of the same weight equal. An ENUM or a SET holds only one of such twins. */
  readonly weights: ReadonlyMap<string, string>;
}

const LABELS_PER_QUERY = 500;

export async function readSpellings(
  connection: Connection,
  { charset, collation }: MysqlColumn,
  labels: Iterable<string>,
): Promise<Spellings> {
  const unstorable = new Set<string>();
  const weights = new Map<string, string>();
  for (const rest = [...new Set(labels)]; rest.length > 0; ) {
    const some = rest.splice(0, LABELS_PER_QUERY);
    const questions = some.map((label) => {
      const stored = `CONVERT(${textSql(label)} USING ${nameSql(charset)})`;
      const weight = `HEX(WEIGHT_STRING(${stored} COLLATE ${nameSql(collation)}))`;
      return `IF(${asBytes(stored)} = ${quoteBytes(label)}, ${weight}, NULL) AS weight`;
    });
    const [answers = []] = await connection.rows<(string | null)[]>(`SELECT ${questions.join(', ')}`);
    for (const [at, label] of some.entries()) {
      const weight = answers[at];
      if (typeof weight === 'string') weights.set(label, weight);
      else unstorable.add(label);
    }
  }
  return { unstorable, weights };
}

export function areEqual({ weights }: Spellings, one: string, other: string | undefined): boolean {
  return one === other || (other !== undefined && weights.has(one) && weights.get(one) === weights.get(other));
}

/** Another spelling of the label among these. */
export function twinOf(spellings: Spellings, label: string, among: readonly string[]): string | undefined {
  return among.find((other) => other !== label && areEqual(spellings, label, other));
}
