import { type Dialect, isMysqlFamily } from '@enumkit/storage';
import { readBackslashEscapes, readUnicodeEscapes } from './postgres-escapes.ts';

export interface Token {
  /** A `word` is a keyword or a bare name; a `name` was quoted. */
  readonly kind: 'string' | 'number' | 'word' | 'name' | 'symbol';
  /** Without quotes and escapes. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const COMMENT = String.raw`--[^\n]*|/\*[^]*?\*/`;
/** What stands in a versioned comment is code, so only its two ends are skipped. */
const MYSQL_COMMENT = String.raw`(?:--(?=\s|$)|#)[^\n]*|/\*M?!\d*|/\*[^]*?\*/|\*/`;
const DOLLAR_QUOTED = String.raw`\$(?<tag>(?:[a-zA-Z_]\w*)?)\$[^]*?\$\k<tag>\$`;
const PLAIN = "'(?:[^']|'')*'";
const ESCAPED = String.raw`'(?:[^'\\]|''|\\[^])*'`;
const DOUBLE_QUOTED = '"(?:[^"]|"")*"';
const BACKTICKED = '`(?:[^`]|``)*`';
const REST = String.raw`(?<number>\d+(?:\.\d+)?(?![\w$]))|(?<word>[\w$\u0080-\uffff]+)|::|<>|!=|<=|>=|<@|@>|&&|\|\||\S`;

function pattern(string: string, name: string, comment = COMMENT): RegExp {
  return new RegExp(`(?<comment>${comment})|(?<string>${string})|(?<name>${name})|${REST}`, 'g');
}

const mysqlStrings = (quoted: string): string =>
  String.raw`(?:_[a-z\d]+\s*)?(?:${quoted}|[xX]'[\da-fA-F]*'|0x[\da-fA-F]+)`;

const PATTERNS = {
  postgres: pattern(`[eE]${ESCAPED}|(?:[uU]&)?${PLAIN}|${DOLLAR_QUOTED}`, DOUBLE_QUOTED),
  mysql: pattern(mysqlStrings(ESCAPED), `${BACKTICKED}|${DOUBLE_QUOTED}`, MYSQL_COMMENT),
  sqlite: pattern(PLAIN, String.raw`${DOUBLE_QUOTED}|${BACKTICKED}|\[[^\]]*\]`),
};

const ESCAPES: Readonly<Record<string, string>> = { 0: '\0', b: '\b', n: '\n', r: '\r', t: '\t', Z: '\x1a' };

/** Splits SQL as a catalogue prints it, so that a label is never mistaken for code, nor code for a label. */
export function tokenize(dialect: Dialect, sql: string): Token[] {
  return split(sql, PATTERNS[dialect === 'mariadb' ? 'mysql' : dialect], isMysqlFamily(dialect));
}

/** Splits SQL that MySQL keeps as it was written, under a `sql_mode` that decides what quotes and backslashes mean. */
export function tokenizeInMode(sql: string, modes: readonly string[]): Token[] {
  const hasEscapes = !modes.includes('NO_BACKSLASH_ESCAPES');
  const single = hasEscapes ? ESCAPED : PLAIN;
  const [strings, names] = modes.includes('ANSI_QUOTES')
    ? [single, `${BACKTICKED}|${DOUBLE_QUOTED}`]
    : [`${single}|${single.replaceAll("'", '"')}`, BACKTICKED];
  return split(sql, pattern(mysqlStrings(strings), names, MYSQL_COMMENT), hasEscapes);
}

function split(sql: string, grammar: RegExp, hasEscapes: boolean): Token[] {
  const tokens: Token[] = [];
  for (const match of sql.matchAll(grammar)) {
    const { comment, string, name, number, word } = match.groups as Record<string, string | undefined>;
    if (comment) continue;
    const kind = string ? 'string' : name ? 'name' : number ? 'number' : word ? 'word' : 'symbol';
    const text = string ? readString(string, hasEscapes) : name ? readName(name) : match[0];
    tokens.push({ kind, text, start: match.index, end: match.index + match[0].length });
  }
  return tokens;
}

function readName(quoted: string): string {
  const quote = quoted.at(-1) as string;
  return quoted.slice(1, -1).replaceAll(quote + quote, quote);
}

function readString(literal: string, hasEscapes: boolean): string {
  const hex = /^(?:_[a-z\d]+?\s*)?(?:[xX]'([\da-fA-F]*)'|0x([\da-fA-F]+))$/.exec(literal);
  if (hex) return Buffer.from(hex[1] ?? (hex[2] as string), 'hex').toString();
  if (literal.startsWith('$')) {
    const quoteLength = literal.indexOf('$', 1) + 1;
    return literal.slice(quoteLength, -quoteLength);
  }
  const quote = literal.at(-1) as string;
  const body = literal.slice(literal.indexOf(quote) + 1, -1);
  if (/^e/i.test(literal)) return readBackslashEscapes(body);
  if (/^u&/i.test(literal)) return readUnicodeEscapes(body);
  if (!hasEscapes) return body.replaceAll(quote + quote, quote);
  const escapes = quote === '"' ? /""|\\(.)/gs : /''|\\(.)/gs;
  return body.replace(escapes, (_, escaped?: string) => (escaped ? (ESCAPES[escaped] ?? escaped) : quote));
}
