import { nameSql, tableSql } from '../write/quote.ts';
import { type Connection, errorNumberOf } from './connection.ts';

export interface ColumnText {
  readonly labels: readonly string[] | undefined;
  readonly constant: string | undefined;
}

/** Access denied to a database, table or column; a read-only server or transaction. */
const NOT_PERMITTED = [1044, 1142, 1143, 1290, 1792];

export function mayHideText({ labels = [], constant = '' }: ColumnText, charset: string): boolean {
  return /^(utf8mb4|utf16|utf32|gb18030)/.test(charset) && [...labels, constant].some((text) => text.includes('?'));
}

/**
 * The catalogue prints a 4-byte character as `?`. This stores each label by its position, and the default, in an empty
 * temporary copy of the column and reads them back. It gives `undefined` where the account may not.
 */
export async function revealText(
  connection: Connection,
  { database, table, column, kind }: Record<'database' | 'table' | 'column' | 'kind', string>,
  { labels, constant }: ColumnText,
): Promise<ColumnText | undefined> {
  const copy = tableSql({ schema: database, table: 'enumkit_probe' });
  const source = tableSql({ schema: database, table });
  const name = nameSql(column);
  try {
    await connection.run(
      `CREATE TEMPORARY TABLE ${copy} (enumkit_at INT DEFAULT 0 PRIMARY KEY) SELECT ${name} FROM ${source} LIMIT 0`,
    );
  } catch (error) {
    if (NOT_PERMITTED.includes(errorNumberOf(error))) return undefined;
    throw error;
  }
  const rows = (labels ?? []).map((_, at) => `(${at}, ${kind === 'set' ? 1n << BigInt(at) : at + 1})`);
  if (constant !== undefined) rows.push(`(${rows.length}, DEFAULT)`);
  await connection.run(`INSERT INTO ${copy} (enumkit_at, ${name}) VALUES ${rows.join(', ')}`);
  const texts = (await connection.rows(`SELECT ${name} FROM ${copy} ORDER BY enumkit_at`)).flat();
  await connection.run(`DROP TEMPORARY TABLE ${copy}`);
  return { constant: constant === undefined ? undefined : texts.pop(), labels: labels && texts };
}
