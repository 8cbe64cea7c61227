import type { Token } from '../sql-tokens.ts';
import type { MysqlColumn } from './column.ts';
import type { Dependent } from './dependents.ts';
import { isIntegerText } from './rows.ts';
import { isName, isWord, tokensOf } from './tokens.ts';

const COMPARISONS = ['=', '<>', '!=', '<', '>', '<=', '>=', '&', '|', 'in', 'not', 'when', 'between'];
const BY_POSITION = ['+', '-', '*', '&', '|'];

/** Whether the SQL has the label as a literal. When in doubt it says yes: that costs a refusal, never a row. */
export function namesLabel({ sql, kind }: Dependent, found: MysqlColumn, label: string): boolean {
  const tokens = tokensOf(sql);
  const heedsCase = !found.collation.endsWith('_ci') || tokens.some((token) => isWord(token, 'binary'));
  const fold = (text: string): string =>
    (heedsCase ? text : text.toLowerCase()).replace(/[\u{10000}-\u{10ffff}?]+/gu, '?');
  const spelt = tokens
    // In a program's body, double quotes make a string too.
    .filter((token) => token.kind === 'string' || sql[token.start] === '"')
    // It may be one of a list, a JSON text or a LIKE pattern.
    .flatMap(({ text }) => [text, ...text.split(/[,"%[\]]/).filter(Boolean)]);
  if (spelt.some((text) => fold(text) === fold(label))) return true;
  if (!isIntegerText(label)) return false;
  const numbers = kind === 'partitioning' ? numbersFrom(tokens, 0, () => true) : numbersBeside(tokens, found.column);
  return numbers.includes(label);
}

/** Whether the SQL takes an ENUM or a SET for its number, which follows from the order of its labels. */
export function usesPosition({ sql }: Dependent, column: string): boolean {
  const tokens = tokensOf(sql);
  const isArithmetic = (token: Token, at: number): boolean =>
    isName(token, column) &&
    (BY_POSITION.some((symbol) => isWord(tokens[at + 1], symbol)) ||
      (isWord(tokens[at + 1], 'as') && ['signed', 'unsigned'].some((type) => isWord(tokens[at + 2], type))));
  return tokens.some(isArithmetic) || numbersBeside(tokens, column).length > 0;
}

/** The numbers that the column is compared with, or set to. */
function numbersBeside(tokens: readonly Token[], column: string): string[] {
  return tokens.flatMap((token, at) => {
    if (!isName(token, column)) return [];
    const before = tokens[at - 2];
    const mirrored = isWord(tokens[at - 1], '=') && before?.kind === 'number' ? [before.text] : [];
    if (isWord(tokens[at + 1], 'when')) {
      return tokens.flatMap((arm, place) => (isWord(arm, 'when') ? numbersFrom(tokens, place + 1, isListPart) : []));
    }
    if (!COMPARISONS.some((word) => isWord(tokens[at + 1], word))) return mirrored;
    const isRange = isWord(tokens[at + 1], 'between');
    const goesOn = (next: Token): boolean =>
      isListPart(next) || COMPARISONS.some((word) => isWord(next, word)) || (isRange && isWord(next, 'and'));
    return [...mirrored, ...numbersFrom(tokens, at + 1, goesOn)];
  });
}

function isListPart(token: Token): boolean {
  return token.kind === 'number' || ['(', ',', '-'].some((symbol) => isWord(token, symbol));
}

function numbersFrom(tokens: readonly Token[], start: number, goesOn: (token: Token) => boolean): string[] {
  const numbers: string[] = [];
  let sign = '';
  for (const token of tokens.slice(start)) {
    if (!goesOn(token)) break;
    if (token.kind === 'number') numbers.push(sign + token.text);
    // MySQL prints -2 as -(2).
    if (!isWord(token, '(')) sign = isWord(token, '-') ? '-' : '';
  }
  return numbers;
}
