import { isSyntax, spanOf, type TextEdit } from '@enumkit/sql';
import type { SqliteColumn } from '../catalogue.ts';

/** Gives the column this constant as its default, or none, in the text of its CREATE TABLE. */
export function editDefault({ definition, tableDefinition }: SqliteColumn, constant: string | null): TextEdit[] {
  const { sql } = tableDefinition;
  if (constant === null) return definition.defaultClauses.map((clause) => ({ ...clause, text: '' }));
  if (!definition.default) return [{ start: definition.end, end: definition.end, text: ` DEFAULT ${constant}` }];
  const { start, end } = spanOf(definition.default);
  if (isSyntax(definition.default[0], '(')) return [{ start, end, text: `(${constant})` }];
  // A string needs no space around it, but a number that replaces it does.
  const before = /\s/.test(sql.charAt(start - 1)) ? '' : ' ';
  const after = /[\s,)]/.test(sql.charAt(end)) ? '' : ' ';
  return [{ start, end, text: before + constant + after }];
}
