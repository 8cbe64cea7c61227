import { withoutOtherColumns } from '../../respelling.ts';
import { isNameOf, isSyntax } from '../../sql/syntax.ts';
import type { Token } from '../../sql/tokens.ts';
import type { MysqlColumn } from './column.ts';
import type { Dependent } from './dependents.ts';
import { isIntegerText } from './rows.ts';
import { tokensOf } from './tokens.ts';

const COMPARISONS = ['=', '<>', '!=', '<', '>', '<=', '>=', '&', '|', 'in', 'not', 'when', 'between'];
const BY_POSITION = ['+', '-', '*', '&', '|'];

/** Whether the SQL has the label as a literal. When in doubt it says yes: that costs a refusal, never a row. */
export function namesLabel(dependent: Dependent, found: MysqlColumn, label: string): boolean {
  const sql = relevantSql(dependent, found);
  const tokens = tokensOf(sql);
  const heedsCase = !found.collation.endsWith('_ci') || tokens.some((token) => isSyntax(token, 'binary'));
  const fold = (text: string): string =>
    (heedsCase ? text : text.toLowerCase()).replace(/[\u{10000}-\u{10ffff}?]+/gu, '?');
  const spelt = tokens
    // In a program's body, double quotes make a string too.
    .filter((token) => token.kind === 'string' || sql[token.start] === '"')
    // It may be one of a list, a JSON text or a LIKE pattern.
    .flatMap(({ text }) => [text, ...text.split(/[,"%[\]]/).filter(Boolean)]);
  if (spelt.some((text) => fold(text) === fold(label))) return true;
  if (!isIntegerText(label)) return false;
  const numbers =
    dependent.kind === 'partitioning' ? numbersFrom(tokens, 0, () => true) : numbersBeside(tokens, found.column);
  return numbers.includes(label);
}

/** Whether the SQL takes an ENUM or a SET for its number, which follows from the order of its labels. */
export function usesPosition(dependent: Dependent, found: MysqlColumn): boolean {
  const { column } = found;
  const tokens = tokensOf(relevantSql(dependent, found));
  const isArithmetic = (token: Token, at: number): boolean =>
    isNameOf(token, column) &&
    (isSyntax(tokens[at + 1], ...BY_POSITION) ||
      (isSyntax(tokens[at + 1], 'as') && isSyntax(tokens[at + 2], 'signed', 'unsigned')));
  return tokens.some(isArithmetic) || numbersBeside(tokens, column).length > 0;
}

function relevantSql({ sql, isDirect }: Dependent, { table, column, owner }: MysqlColumn): string {
  const generated = owner.definition.columns.filter(({ beforeDefault }) => beforeDefault.includes(' GENERATED '));
  return isDirect ? withoutOtherColumns('mysql', sql, table, [column, ...generated.map(({ name }) => name)]) : sql;
}

/** The numbers that the column is compared with, or set to. */
function numbersBeside(tokens: readonly Token[], column: string): string[] {
  return tokens.flatMap((token, at) => {
    if (!isNameOf(token, column)) return [];
    const before = tokens[at - 2];
    const mirrored = isSyntax(tokens[at - 1], '=') && before?.kind === 'number' ? [before.text] : [];
    if (isSyntax(tokens[at + 1], 'when')) {
      return tokens.flatMap((arm, place) => (isSyntax(arm, 'when') ? numbersFrom(tokens, place + 1, isListPart) : []));
    }
    if (!isSyntax(tokens[at + 1], ...COMPARISONS)) return mirrored;
    const isRange = isSyntax(tokens[at + 1], 'between');
    const goesOn = (next: Token): boolean =>
      isListPart(next) || isSyntax(next, ...COMPARISONS) || (isRange && isSyntax(next, 'and'));
    return [...mirrored, ...numbersFrom(tokens, at + 1, goesOn)];
  });
}

function isListPart(token: Token): boolean {
  return token.kind === 'number' || isSyntax(token, '(', ',', '-');
}

function numbersFrom(tokens: readonly Token[], start: number, goesOn: (token: Token) => boolean): string[] {
  const numbers: string[] = [];
  let sign = '';
  for (const token of tokens.slice(start)) {
    if (!goesOn(token)) break;
    if (token.kind === 'number') numbers.push(sign + token.text);
    // MySQL prints -2 as -(2).
    if (!isSyntax(token, '(')) sign = isSyntax(token, '-') ? '-' : '';
  }
  return numbers;
}
