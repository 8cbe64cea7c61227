import { type Token, tokenize } from '../sql-tokens.ts';

export function tokensOf(sql: string): Token[] {
  return tokenize('mysql', sql);
}

/** Whether the token is this keyword or symbol, given in lower case, rather than a name or string that spells it. */
export function isWord(token: Token | undefined, word: string): boolean {
  return (token?.kind === 'word' || token?.kind === 'symbol') && token.text.toLowerCase() === word;
}

/** Ignores letter case, as the server does for columns. */
export function isName(token: Token | undefined, name: string): boolean {
  return (token?.kind === 'name' || token?.kind === 'word') && token.text.toLowerCase() === name.toLowerCase();
}

/** The position of the bracket that closes the one at `open`. */
export function closingOf(tokens: readonly Token[], open: number): number {
  let depth = 0;
  for (let at = open; at < tokens.length; at++) {
    if (isWord(tokens[at], '(')) depth++;
    else if (isWord(tokens[at], ')') && --depth === 0) return at;
  }
  return tokens.length - 1;
}

/** The position of a keyword or symbol outside all brackets, or -1. */
export function findOutsideBrackets(tokens: readonly Token[], word: string, from = 0): number {
  for (let at = from; at < tokens.length; at++) {
    if (isWord(tokens[at], word)) return at;
    if (isWord(tokens[at], '(')) at = closingOf(tokens, at);
  }
  return -1;
}

export function stringsOf(tokens: readonly Token[]): string[] {
  return tokens.filter(({ kind }) => kind === 'string').map(({ text }) => text);
}
