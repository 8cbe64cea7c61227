import { type Token, tokenize } from '@enumkit/sql';

export function tokensOf(sql: string): Token[] {
  return tokenize('mysql', sql);
}

export function stringsOf(tokens: readonly Token[]): string[] {
  return tokens.filter(({ kind }) => kind === 'string').map(({ text }) => text);
}
