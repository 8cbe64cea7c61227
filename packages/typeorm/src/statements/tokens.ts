import { type Dialect, isMysqlFamily, quoteName } from '@enumkit/storage';

export interface Token {
  readonly kind: 'word' | 'name' | 'literal' | 'placeholder' | 'symbol';
  readonly text: string;
  /** A keyword in capitals, or a symbol; empty for the other kinds, so that they match no keyword. */
  readonly key: string;
  /** The white space and the comments before it. */
  readonly gap: string;
  /** The index of the bracket that it stands in, or -1. */
  readonly parent: number;
  /** The last keyword before it that starts a clause, in its own brackets or around them. */
  readonly clause: string;
  /** For a bracket, the index of the other one. */
  partner: number;
}

/** A QueryBuilder has `:name` and `:...name`; `query()` has the server's own placeholders. */
export type PlaceholderStyle = 'named' | 'positional';

const CLAUSES = new Set(
  'SELECT FROM JOIN ON WHERE GROUP HAVING ORDER LIMIT INTO VALUES VALUE UPDATE SET RETURNING USING'.split(' '),
);

const PLAIN_STRING = `'[^']*(?:''[^']*)*'`;
const ESCAPED_STRING = String.raw`'[^'\\]*(?:(?:''|\\[^])[^'\\]*)*'`;
const WORD = String.raw`[A-Za-z_\x80-\uffff][\w$\x80-\uffff]*`;

const patterns = new Map<string, RegExp>();

function patternFor(dialect: Dialect, style: PlaceholderStyle): RegExp {
  const isMysql = isMysqlFamily(dialect);
  const lineComment = isMysql ? String.raw`(?:--(?=\s)|#)` : '--';
  const strings = isMysql
    ? [ESCAPED_STRING, ESCAPED_STRING.replaceAll("'", '"')]
    : dialect === 'postgres'
      ? [`[eE]${ESCAPED_STRING}`, PLAIN_STRING, String.raw`\$(?<tag>(?:[A-Za-z_]\w*)?)\$[^]*?\$\k<tag>\$`]
      : [PLAIN_STRING];
  const positional = dialect === 'postgres' ? String.raw`\$\d+` : String.raw`\?\??`;
  const kinds = [
    String.raw`(?<gap>\s+|${lineComment}[^\n]*|/\*[^]*?\*/)`,
    String.raw`(?<literal>${strings.join('|')}|\d+(?:\.\d+)?)`,
    `(?<name>"[^"]*(?:""[^"]*)*"|\`[^\`]*(?:\`\`[^\`]*)*\`)`,
    `(?<word>${WORD})`,
    `(?<placeholder>${style === 'named' ? String.raw`:(?:\.\.\.)?[\w.]+` : positional})`,
    '::|[-#]>>?|[<>=!@&|~]+|[^]',
  ];
  return new RegExp(kinds.join('|'), 'g');
}

/** Splits SQL into tokens whose gaps and texts, joined, give it back, but for what follows the last one. */
export function tokenize(sql: string, dialect: Dialect, style: PlaceholderStyle): Token[] {
  const pattern = patterns.get(dialect + style) ?? patternFor(dialect, style);
  patterns.set(dialect + style, pattern);
  const tokens: Token[] = [];
  let [gap, parent, clause] = ['', -1, ''];
  for (const { 0: text, groups = {} } of sql.matchAll(pattern)) {
    if (groups.gap) {
      gap += text;
      continue;
    }
    const kind = (['word', 'name', 'literal', 'placeholder'] as const).find((each) => groups[each]) ?? 'symbol';
    const isQualified = tokens.at(-1)?.key === '.';
    const key = kind === 'symbol' ? text : kind === 'word' && !isQualified ? text.toUpperCase() : '';
    const opening = key === ')' || key === ']' ? tokens[parent] : undefined;
    const partner = opening ? parent : -1;
    if (opening) {
      opening.partner = tokens.length;
      ({ parent, clause } = opening);
    }
    tokens.push({ kind, text, key, gap, parent, clause, partner });
    gap = '';
    if (key === '(' || key === '[') parent = tokens.length - 1;
    else if (startsClause(key, clause, tokens.at(-2))) clause = key === 'VALUE' ? 'VALUES' : key;
  }
  return tokens;
}

function startsClause(key: string, clause: string, previous: Token | undefined): boolean {
  if (!CLAUSES.has(key)) return false;
  // MySQL also has a function `VALUES`, and `value` is a common name for a column.
  if (key === 'VALUE' || key === 'VALUES')
    return clause === 'INTO' ? previous?.key !== '(' && previous?.key !== ',' : false;
  // As in `IS DISTINCT FROM`.
  return key !== 'FROM' || previous?.key !== 'DISTINCT';
}

/** The name that a word or a quoted name stands for. */
export function nameOf(token: Token | undefined): string | undefined {
  if (token?.kind === 'word') return token.text;
  if (token?.kind !== 'name') return undefined;
  const quote = token.text[0] as string;
  return token.text.slice(1, -1).replaceAll(quote + quote, quote);
}

/** The text of each plain string in a Postgres expression. */
export function stringsIn(expression: string): string[] {
  return tokenize(expression, 'postgres', 'positional')
    .filter(({ kind, text }) => kind === 'literal' && text.startsWith("'"))
    .map(({ text }) => text.slice(1, -1).replaceAll("''", "'"));
}

/** Renames the column in an expression over that one column. */
export function renameIn(expression: string, dialect: Dialect, from: string, to: string): string {
  if (from === to) return expression;
  const tokens = tokenize(expression, dialect, 'positional');
  // What follows `::` is a type, and what a bracket follows is a function.
  const isColumn = (token: Token, index: number): boolean =>
    nameOf(token) === from && tokens[index - 1]?.key !== '::' && tokens[index + 1]?.key !== '(';
  return tokens
    .map((token, index) => token.gap + (isColumn(token, index) ? quoteName(dialect, to) : token.text))
    .join('');
}
