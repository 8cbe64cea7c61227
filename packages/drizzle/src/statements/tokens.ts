import { type Column, getTableName, is, Name, SQL, sql, Table } from 'drizzle-orm';
import { type EnumColumn, enumColumnOf } from '../enum-column.ts';
import { aliasOf, anyColumnOf, type Piece } from '../internals.ts';

/** A word or a sign of a statement's text, or one of Drizzle's chunks that is not text. */
export interface Token {
  /** The spaces and comments before it. */
  readonly space: string;
  /** As it is printed. A chunk has none. */
  readonly text: string;
  /** In lower case. A bracket that only marks the end of one of Drizzle's operators has this, but no text. */
  readonly word: string;
  readonly chunk?: unknown;
  readonly isChunk?: boolean;
  /** The column that the chunk stands for. */
  readonly anyColumn?: Column | undefined;
  /** The same, if it is an enum column. */
  readonly column?: Column | undefined;
  /** The column was found by name, and another table of the same name declares it differently. */
  readonly isGuessed?: boolean;
}

export type ColumnToken = Token & { readonly column: Column };

const TOKEN = /((?:\s|--.*|\/\*[\s\S]*?\*\/)*)('(?:[^']|'')*'|"[^"]*"|`[^`]*`|\w+|->>?|::|[<>=!@&]+|\S|$)/y;

export function tokenize(pieces: readonly Piece[]): Token[] {
  const tokens: Token[] = [];
  let pending = '';
  /** Reads the text so far, and gives the spaces at its end. */
  function flush(): string {
    TOKEN.lastIndex = 0;
    for (;;) {
      const [, space = '', text = ''] = TOKEN.exec(pending) ?? [];
      if (text === '') {
        pending = '';
        return space;
      }
      tokens.push({ space, text, word: text.toLowerCase() });
    }
  }
  for (const piece of pieces) {
    if ('text' in piece) {
      pending += piece.text;
      continue;
    }
    const space = flush();
    if ('mark' in piece) {
      tokens.push({ space, text: '', word: piece.mark });
      continue;
    }
    const anyColumn = anyColumnOf(piece.chunk);
    const column = enumColumnOf(anyColumn) && anyColumn;
    tokens.push({ space, text: '', word: '?', chunk: piece.chunk, isChunk: true, anyColumn, column });
  }
  const space = flush();
  return space ? [...tokens, { space, text: '', word: ';' }] : tokens;
}

/** Puts the tokens together again, with other SQL in place of some. `undefined` leaves a token out. */
export function assemble(tokens: readonly Token[], replacements: ReadonlyMap<number, unknown>): SQL {
  const chunks: unknown[] = [];
  let text = '';
  for (const [index, token] of tokens.entries()) {
    const isReplaced = replacements.has(index);
    if (isReplaced && replacements.get(index) === undefined) continue;
    text += token.space + (isReplaced ? '' : token.text);
    if (!isReplaced && !token.isChunk) continue;
    chunks.push(sql.raw(text), isReplaced ? replacements.get(index) : token.chunk);
    text = '';
  }
  return new SQL([...chunks, sql.raw(text)] as SQL['queryChunks']);
}

/** The name of a table or an alias, or a word without its quotes. */
export function nameOf({ chunk, text }: Token): string | undefined {
  if (is(chunk, Table)) return getTableName(chunk);
  if (is(chunk, Name)) return chunk.value;
  return aliasOf(chunk)?.name ?? /^["`]?([^"`']+)["`]?$/.exec(text)?.[1];
}

export function enumOfToken({ column }: ColumnToken): EnumColumn {
  return enumColumnOf(column) as EnumColumn;
}
