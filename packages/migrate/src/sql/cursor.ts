import { type Token, tokenize } from '@enumkit/sql';
import type { Dialect } from '@enumkit/storage';
import type { Span } from '../model/dependent.ts';
import type { Query } from './tree.ts';

export interface CursorOptions {
  /** Reads a query. It is handed in because expressions and queries contain each other. */
  readonly readQuery: (cursor: Cursor) => Query;
  /** Tells whether text in double quotes is a string, as it can be on MySQL and SQLite. */
  readonly isString?: ((text: string) => boolean) | undefined;
}

/** Deeper nesting is left unread, rather than overflow the stack. */
const MAX_DEPTH = 250;

/** A place in a statement's tokens, which never reads past `end`. */
export class Cursor {
  readonly dialect: Dialect;
  readonly tokens: readonly Token[];
  readonly readQuery: CursorOptions['readQuery'];
  at = 0;
  end: number;
  private depth = 0;
  /** For each token, its text in lower case if it is a keyword or a symbol. */
  private readonly spellings: readonly string[];
  /** For each opening bracket, the place of its partner. */
  private readonly closers = new Map<number, number>();

  constructor(dialect: Dialect, sql: string, { readQuery, isString }: CursorOptions) {
    this.dialect = dialect;
    this.readQuery = readQuery;
    this.tokens = tokenize(dialect, sql).map((token): Token => {
      if (dialect === 'sqlite' && token.kind === 'string' && sql[token.end] === '.') return { ...token, kind: 'name' };
      const isLoneQuote = sql[token.start] === '"' && sql[token.start - 1] !== '.' && sql[token.end] !== '.';
      return isLoneQuote && isString?.(token.text) ? { ...token, kind: 'string' } : token;
    });
    this.end = this.tokens.length;
    this.spellings = this.tokens.map(({ kind, text }, at) => {
      const isQualified =
        kind === 'word' && this.tokens[at - 1]?.kind === 'symbol' && this.tokens[at - 1]?.text === '.';
      return (kind === 'word' && !isQualified) || kind === 'symbol' ? text.toLowerCase() : '';
    });
    const opened: number[] = [];
    for (const [at, spelling] of this.spellings.entries()) {
      if (spelling === '(' || spelling === '[') opened.push(at);
      else if ((spelling === ')' || spelling === ']') && opened.length > 0)
        this.closers.set(opened.pop() as number, at);
    }
  }

  get isDone(): boolean {
    return this.at >= this.end;
  }

  get isTooDeep(): boolean {
    return this.depth > MAX_DEPTH;
  }

  token(ahead = 0): Token | undefined {
    return this.at + ahead < this.end ? this.tokens[this.at + ahead] : undefined;
  }

  /** The keyword or symbol there in lower case, or else `''`. */
  spelling(ahead = 0): string {
    return this.at + ahead < this.end ? (this.spellings[this.at + ahead] ?? '') : '';
  }

  /** Tells whether these keywords or symbols come next, in this order. */
  sees(...spellings: string[]): boolean {
    return spellings.every((spelling, ahead) => this.spelling(ahead) === spelling);
  }

  /** As `sees`, and moves past them if so. */
  take(...spellings: string[]): boolean {
    if (!this.sees(...spellings)) return false;
    this.at += spellings.length;
    return true;
  }

  /** Moves past a name, and gives it as the server compares it. MySQL tells the letter case of tables apart. */
  takeName(): string | undefined {
    const token = this.token();
    // Where only a name can stand, SQLite takes a string for one.
    const isQuoted = token?.kind === 'name' || (token?.kind === 'string' && this.dialect === 'sqlite');
    if (!token || (token.kind !== 'word' && !isQuoted)) return undefined;
    this.at++;
    return this.dialect === 'postgres' && token.kind === 'word' ? token.text.toLowerCase() : token.text;
  }

  /** Moves past one token, or a whole bracket. */
  skip(): void {
    this.at = Math.min((this.closers.get(this.at) ?? this.at) + 1, this.end);
  }

  /** The span from the token at `from` to the last one read. */
  spanFrom(from: number): Span {
    const start = this.tokens[from]?.start ?? this.tokens.at(-1)?.end ?? 0;
    return { start, end: Math.max(start, this.tokens[this.at - 1]?.end ?? 0) };
  }

  deeper<Result>(read: () => Result): Result {
    this.depth++;
    const result = read();
    this.depth--;
    return result;
  }

  /** Reads the tokens before `end` as if they were all, and stands at `end` afterwards. */
  upTo<Result>(end: number, read: () => Result): Result {
    const outer = this.end;
    this.end = Math.min(end, outer);
    const result = this.deeper(read);
    this.at = this.end;
    this.end = outer;
    return result;
  }

  /** Reads what the bracket here holds, and moves past it. One that is never closed holds all the rest. */
  inBrackets<Result>(read: () => Result): Result {
    const closer = this.closers.get(this.at) ?? this.end;
    this.at++;
    const result = this.upTo(closer, read);
    this.at = Math.min(this.at + 1, this.end);
    return result;
  }

  /** Reads up to the first place outside brackets where `stops` holds. */
  until<Result>(stops: () => boolean, read: () => Result): Result {
    const from = this.at;
    while (!this.isDone && !stops()) this.skip();
    const end = this.at;
    this.at = from;
    return this.upTo(end, read);
  }

  /** Reads each of the parts that commas separate. */
  eachPart<Result>(read: () => Result): Result[] {
    const results: Result[] = [];
    while (!this.isDone) {
      results.push(this.until(() => this.sees(','), read));
      this.take(',');
    }
    return results;
  }
}
