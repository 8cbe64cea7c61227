import { asBytes } from '@enumkit/storage';
import type { ColumnKind } from '../../../model/catalogue.ts';
import type { Answer, Question } from '../../../model/dependent.ts';
import { isIntegerText, pack } from '../../../model/target.ts';
import type { DecidedColumn } from '../catalogue.ts';
import { collatedSql, textSql } from '../write/quote.ts';
import { type Connection, isServerError } from './connection.ts';

type Asked = Question<Pick<DecidedColumn, 'found' | 'target'>>;

const VALUES_PER_QUERY = 200;
/** The warnings that text was cut, or was no number or had no such character. */
const LOSSY = new Set(['1265', '1292', '1300', '1366', '1977', '3854', '3877']);
const NO_NUMBER = 'x';

export async function ask(connection: Connection, questions: readonly Asked[]): Promise<Answer[]> {
  if (questions.length === 0) return [];
  return readOnly(connection, async () => {
    const answers: Answer[] = [];
    for (const question of questions) answers.push(await answer(connection, question));
    return answers;
  });
}

/** What an expression that reads no column gives, as text. */
export async function evaluate(connection: Connection, expression: string): Promise<string | undefined> {
  const results = await readOnly(connection, () => select(connection, `SELECT ${asBytes(`(${expression})`)}`));
  return results?.[0] ?? undefined;
}

/** An expression may call a stored function, which must not write. */
async function readOnly<Result>(connection: Connection, read: () => Promise<Result>): Promise<Result> {
  await connection.run('START TRANSACTION READ ONLY');
  const result = await read();
  await connection.run('ROLLBACK');
  return result;
}

async function answer(connection: Connection, question: Asked): Promise<Answer> {
  const { column, probe, values } = question;
  const { found, target } = column;
  const kind = question.as === 'found' || target.isSet ? found.kind : target.element;
  const texts = values.map((members) => textOf(question, members));
  if (kind === 'integer' && !texts.every(isIntegerText)) return undefined;
  // Text stands in for an ENUM or a SET, which is wrong where the expression takes it for a number. The server warns
  // of that, but only for text that is no number.
  if (kind === 'native' || kind === 'set') texts.push(NO_NUMBER);

  const result = asBytes(`(${probe.pieces.join('enumkit_value')})`);
  const results: (string | null)[] = [];
  for (let from = 0; from < texts.length; from += VALUES_PER_QUERY) {
    // In a derived table a value weighs in a choice of collations as a column does, which no literal would.
    const rows = texts
      .slice(from, from + VALUES_PER_QUERY)
      .map((text, at) => `SELECT ${at} AS enumkit_at, ${valueSql(question, kind, text)} AS enumkit_value`);
    const some = await select(
      connection,
      `SELECT ${result} FROM (${rows.join(' UNION ALL ')}) AS v ORDER BY enumkit_at`,
    );
    if (some?.length !== rows.length) return undefined;
    results.push(...some);
  }
  return results.slice(0, values.length);
}

function textOf({ column: { found, target }, as }: Asked, members: readonly string[]): string {
  if (target.storage !== 'set') return target.isSet ? pack(target, members) : (members[0] ?? '');
  // A SET reads in the order of its type, without repeats.
  const order = [...new Set([...((as === 'found' && found.labels) || []), ...target.values, ...members])];
  return order.filter((label) => members.includes(label)).join(',');
}

function valueSql({ column: { found } }: Asked, kind: ColumnKind, text: string): string {
  if (kind === 'integer') return text;
  if (kind === 'json' && found.flavour === 'mysql') return `CAST(${textSql(text)} AS JSON)`;
  return collatedSql(textSql(text), found.collation);
}

/** The first column of a query's rows, or `undefined` where the server refused it or lost something on the way. */
async function select(connection: Connection, sql: string): Promise<(string | null)[] | undefined> {
  try {
    const rows = await connection.rows<[string | null]>(sql);
    const warnings = await connection.rows<[string, string]>('SHOW WARNINGS');
    return warnings.some(([, code]) => LOSSY.has(code)) ? undefined : rows.map(([value]) => value);
  } catch (error) {
    if (isServerError(error)) return undefined;
    throw error;
  }
}
