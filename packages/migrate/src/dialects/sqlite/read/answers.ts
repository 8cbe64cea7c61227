import type { Answer, Question } from '../../../model/dependent.ts';
import { isIntegerText, pack } from '../../../model/target.ts';
import type { Column } from '../catalogue.ts';
import { quote } from '../write/quote.ts';
import { type Database, isRejected } from './connection.ts';

/** The stand-in for the column has its affinity and its collation, as both decide how it compares. */
export function ask(database: Database, questions: readonly Question<Pick<Column, 'found' | 'target'>>[]): Answer[] {
  return questions.map(({ column: { found, target }, probe, values, as }) => {
    const converts = as === 'target' && !target.isEncoded && target.element !== found.kind;
    const kind = converts ? target.element : found.kind;
    const affinity = converts ? (kind === 'integer' ? 'number' : 'text') : found.affinity;
    const texts = values.map((members) => (target.isEncoded ? pack(target, members) : (members[0] ?? null)));
    const isNumber = (text: string | null): text is string =>
      text !== null && isIntegerText(text) && (affinity === 'number' || (affinity === 'none' && kind === 'integer'));
    const resultsFor = (standIn: string): ((value: unknown) => string | null) => {
      const statement = database.prepare(
        `SELECT CAST((${probe.pieces.join('enumkit_value')}\n) AS TEXT) AS result
         FROM (SELECT ${standIn} COLLATE ${quote(found.collation ?? 'BINARY')} AS enumkit_value)`,
      );
      return (value) => (statement.all(value)[0] as { result: string | null }).result;
    };
    try {
      // A column of numbers leaves other text as it is, where a cast would make 0 of it.
      const ofText = resultsFor(affinity === 'text' ? 'CAST(? AS TEXT)' : '?');
      const ofNumber = resultsFor(affinity === 'number' ? 'CAST(? AS INTEGER)' : '?');
      return texts.map((text) => (isNumber(text) ? ofNumber(BigInt(text)) : ofText(text)));
    } catch (error) {
      // The driver throws a RangeError for a parameter that does not fit.
      if (isRejected(error) || error instanceof RangeError) return undefined;
      throw error;
    }
  });
}
