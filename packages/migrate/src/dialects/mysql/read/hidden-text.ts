import { nameSql, tableSql } from '../write/quote.ts';
import { type Connection, errorNumberOf, selectAll } from './connection.ts';
import { readServer } from './server.ts';

export interface ColumnText {
  readonly labels: readonly string[] | undefined;
  readonly constant: string | undefined;
}

type Place = Record<'database' | 'table' | 'column' | 'kind', string>;

/** Access denied to a database, table, column or setting; a read-only server or transaction. */
const NOT_PERMITTED = [1044, 1142, 1143, 1227, 1290, 1792];

export function mayHideText({ labels = [], constant = '' }: ColumnText, charset: string): boolean {
  return /^(utf8mb4|utf16|utf32|gb18030)/.test(charset) && [...labels, constant].some((text) => text.includes('?'));
}

/**
 * The catalogue prints a 4-byte character as `?`. This finds out what the labels and the default really are, without
 * writing to the binary log. It gives `undefined` where the account may not.
 */
export async function revealText(
  connection: Connection,
  place: Place,
  printed: ColumnText,
): Promise<ColumnText | undefined> {
  const { binlogFormat } = await readServer(connection);
  const isMariadb = connection.flavour === 'mariadb';
  const logsTemporaryTables = binlogFormat === 'STATEMENT' || (isMariadb && binlogFormat === 'MIXED');
  try {
    if (!logsTemporaryTables) return await readThroughCopy(connection, place, printed);
    const text = isMariadb ? await readThroughVariable(connection, place, printed) : undefined;
    if (text) return text;
    await connection.run('SET SESSION sql_log_bin = 0');
    return await readThroughCopy(connection, place, printed).finally(() =>
      connection.run('SET SESSION sql_log_bin = 1'),
    );
  } catch (error) {
    if (NOT_PERMITTED.includes(errorNumberOf(error))) return undefined;
    throw error;
  }
}

/** The number that stores the label in this place of the type. */
function numberOf(kind: string, at: number): bigint {
  return kind === 'set' ? 1n << BigInt(at) : BigInt(at + 1);
}

/** Stores each label, and the default, in an empty temporary copy of the column, and reads them back. */
async function readThroughCopy(
  connection: Connection,
  { database, table, column, kind }: Place,
  { labels, constant }: ColumnText,
): Promise<ColumnText> {
  const copy = tableSql({ schema: database, table: 'enumkit_probe' });
  const source = tableSql({ schema: database, table });
  const name = nameSql(column);
  await connection.run(
    `CREATE TEMPORARY TABLE ${copy} (enumkit_at INT DEFAULT 0 PRIMARY KEY) SELECT ${name} FROM ${source} LIMIT 0`,
  );
  const rows = (labels ?? []).map((_, at) => `(${at}, ${numberOf(kind, at)})`);
  if (constant !== undefined) rows.push(`(${rows.length}, DEFAULT)`);
  await connection.run(`INSERT INTO ${copy} (enumkit_at, ${name}) VALUES ${rows.join(', ')}`);
  const texts = (await connection.rows(`SELECT ${name} FROM ${copy} ORDER BY enumkit_at`)).flat();
  await connection.run(`DROP TEMPORARY TABLE ${copy}`);
  return { constant: constant === undefined ? undefined : texts.pop(), labels: labels && texts };
}

/** MariaDB can give a variable a column's type. It does not tell the default of a NOT NULL column without any row. */
async function readThroughVariable(
  connection: Connection,
  { database, table, column, kind }: Place,
  printed: ColumnText,
): Promise<ColumnText | undefined> {
  const source = tableSql({ schema: database, table });
  const name = nameSql(column);
  let { constant } = printed;
  if (constant?.includes('?')) {
    const query = `SELECT DEFAULT(${name}) FROM (SELECT 1) AS enumkit_one LEFT JOIN ${source} ON TRUE LIMIT 1`;
    const [[stored = null] = []] = await connection.rows<[string | null]>(query);
    if (stored === null) return undefined;
    constant = stored;
  }
  if (!printed.labels) return { labels: undefined, constant };
  const copies = printed.labels.map((_, at) => `SET label = ${numberOf(kind, at)}; SET @enumkit_label_${at} = label;`);
  await connection.run(`BEGIN NOT ATOMIC DECLARE label TYPE OF ${source}.${name}; ${copies.join(' ')} END`);
  const labels = await selectAll(
    connection,
    printed.labels.map((_, at) => `@enumkit_label_${at}`),
  );
  return { labels: labels as string[], constant };
}
