import type { SQL } from 'drizzle-orm';
import type { Piece, Printer } from '../internals.ts';
import { rewriteComparisons } from './comparisons.ts';
import { refuseGuesses, resolveNames } from './names.ts';
import { groupedColumns, resolveKeys, useCurrentValues } from './orders-and-groups.ts';
import { readStatement } from './statement.ts';
import { assemble, tokenize } from './tokens.ts';
import { checkUpsert } from './upserts.ts';

const STATEMENTS = /^(select|with|insert|update|delete|explain)$/;

/**
 * Makes a whole statement treat every spelling of a case alike, or throws. SQL that is not a statement is left alone:
 * it is the condition of an index, a CHECK or a policy.
 */
export function rewriteStatement(pieces: readonly Piece[], printer: Printer): SQL | undefined {
  const tokens = tokenize(pieces);
  if (!STATEMENTS.test(tokens.find(({ word }) => word !== '(')?.word ?? '')) return undefined;
  const statement = readStatement(tokens);
  checkUpsert(statement, printer);
  resolveNames(statement, printer);
  resolveKeys(statement, printer);
  const grouped = groupedColumns(statement);
  const replacements = new Map<number, unknown>();
  const compared = rewriteComparisons(statement, grouped, replacements);
  useCurrentValues(statement, { grouped, compared, printer }, replacements);
  refuseGuesses(statement, replacements);
  return assemble(tokens, replacements);
}
