import type { Token } from './tokens.ts';

/** A stretch of SQL, by offsets. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Every server ignores the case of ASCII letters in a column's name, and SQLite of no others. */
export function foldName(name: string): string {
  return name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

export function isSameName(one: string, other: string): boolean {
  return foldName(one) === foldName(other);
}

/** Tells whether the token is one of these keywords or symbols, which are given in lower case. */
export function isSyntax(token: Token | undefined, ...spellings: string[]): boolean {
  if (token?.kind === 'symbol') return spellings.includes(token.text);
  return token?.kind === 'word' && spellings.includes(foldName(token.text));
}

export function isNameOf(token: Token | undefined, name: string): boolean {
  return (token?.kind === 'word' || token?.kind === 'name') && isSameName(token.text, name);
}

/** Gives the position of the parenthesis that closes the one at `open`. */
export function findClosing(tokens: readonly Token[], open: number): number {
  for (let at = open, depth = 0; at < tokens.length; at++) {
    if (isSyntax(tokens[at], '(')) depth++;
    else if (isSyntax(tokens[at], ')') && --depth === 0) return at;
  }
  return tokens.length - 1;
}

/** Lists the positions of a keyword outside parentheses. */
export function findKeyword(tokens: readonly Token[], keyword: string): number[] {
  const positions: number[] = [];
  for (let at = 0; at < tokens.length; at++) {
    if (isSyntax(tokens[at], '(')) at = findClosing(tokens, at);
    else if (isSyntax(tokens[at], keyword)) positions.push(at);
  }
  return positions;
}

/** Splits at each comma outside parentheses. */
export function splitList(tokens: readonly Token[]): Token[][] {
  const commas = [-1, ...findKeyword(tokens, ',')];
  return commas.map((comma, index) => tokens.slice(comma + 1, commas[index + 1]));
}

export function withoutParentheses(tokens: readonly Token[]): readonly Token[] {
  const isWrapped = isSyntax(tokens[0], '(') && findClosing(tokens, 0) === tokens.length - 1;
  return isWrapped ? withoutParentheses(tokens.slice(1, -1)) : tokens;
}

export function spanOf(tokens: readonly Token[]): Span {
  return { start: (tokens[0] as Token).start, end: (tokens.at(-1) as Token).end };
}

export function textOf(sql: string, tokens: readonly Token[]): string {
  const { start, end } = spanOf(tokens);
  return sql.slice(start, end);
}

export interface TextEdit extends Span {
  readonly text: string;
}

/** Replaces stretches that do not overlap, and leaves every other character as it was. */
export function applyEdits(sql: string, edits: readonly TextEdit[]): string {
  let result = '';
  let from = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += sql.slice(from, start) + text;
    from = end;
  }
  return result + sql.slice(from);
}
