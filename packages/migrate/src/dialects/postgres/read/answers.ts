// Has the server work out expressions from the user's definitions.

import { isSyntax, tokenize } from '@enumkit/sql';
import type { Answer, Question } from '../../../model/dependent.ts';
import type { ColumnChange, PostgresColumn } from '../catalogue.ts';
import { arrayLiteral, literal } from '../write/quote.ts';
import { literalOf } from '../write/values.ts';
import type { Connection } from './connection.ts';
import { classify } from './failures.ts';

type Asked = Question<Pick<ColumnChange, 'found' | 'target'>>;

/** A SELECT's list may have no more than 1,664 items. */
const VALUES_PER_QUERY = 500;

export async function answer(connection: Connection, questions: readonly Asked[]): Promise<Answer[]> {
  const answers: Answer[] = [];
  for (const question of questions) {
    const { column, probe, values } = question;
    const labels = new Set(column.found.labels);
    const expressions = values.map((members) => probe.pieces.join(constantFor(question, members, labels)));
    answers.push(await evaluate(connection, column.found, expressions));
  }
  return answers;
}

/** Text stands in for an enum type that does not exist yet, or lacks the label so far. */
function constantFor({ column, as }: Asked, members: readonly string[], labels: ReadonlySet<string>): string {
  const { found, target } = column;
  const brackets = found.array ? '[]' : '';
  const text = target.isEncoded || found.array ? literalOf(column, members) : literal(members[0] ?? '');
  if (as === 'target' && !target.isEncoded && target.element !== found.kind) {
    return `(${text}::${target.element === 'integer' ? 'integer' : 'text'}${brackets})`;
  }
  if (found.labels && !members.every((label) => labels.has(label))) return `(${text}::text${brackets})`;
  return `(${text}::${found.type}${found.collateClause})`;
}

/** Gives each expression's result as text, or nothing if the server cannot work one out, or should not try. */
export async function evaluate(
  connection: Connection,
  found: PostgresColumn,
  expressions: readonly string[],
): Promise<Answer> {
  if (expressions[0] !== undefined && !(await isSafeToRun(connection, found, expressions[0]))) return undefined;
  const results: (string | null)[] = [];
  try {
    for (let from = 0; from < expressions.length; from += VALUES_PER_QUERY) {
      const items = expressions.slice(from, from + VALUES_PER_QUERY).map((sql) => `(${sql}\n)::text COLLATE "C"`);
      const [row] = await connection.evaluate<{ results: (string | null)[] }>(
        `SELECT ARRAY[${items.join(', ')}] AS results`,
      );
      results.push(...(row?.results ?? []));
    }
    return results;
  } catch (error) {
    // Only the server's errors have a severity. Any other means that the connection is lost.
    if (!(error as { severity?: string }).severity || classify(error) === 'lock-timeout') throw error;
    return undefined;
  }
}

/**
 * A rollback does not undo what a volatile function in C has done, such as `dblink_exec`. And a function would run with
 * the migrating account's rights, so it must be by a role that can already run code in this migration.
 */
async function isSafeToRun(connection: Connection, { tableId }: PostgresColumn, expression: string): Promise<boolean> {
  const tokens = tokenize('postgres', expression);
  const called = tokens.flatMap(({ kind, text }, at) => {
    return isSyntax(tokens[at + 1], '(') && (kind === 'word' || kind === 'name') ? [text, text.toLowerCase()] : [];
  });
  if (called.length === 0) return true;
  const unsafe = await connection.readCatalogue(`
    SELECT FROM pg_proc JOIN pg_language l ON l.oid = prolang WHERE proname = ANY (${arrayLiteral(called)}::name[])
      AND (provolatile = 'v' AND lanname NOT IN ('sql', 'plpgsql') OR NOT pg_has_role(proowner, current_user, 'MEMBER')
        AND NOT pg_has_role(proowner, (SELECT relowner FROM pg_class WHERE oid = ${tableId}), 'MEMBER'))
    LIMIT 1`);
  return unsafe.length === 0;
}
