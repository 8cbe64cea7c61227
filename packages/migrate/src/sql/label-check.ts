import { type Dialect, isMysqlFamily } from '@enumkit/storage';
import { parse as parseArray } from 'postgres-array';
import { type Token, tokenize } from './tokens.ts';

export interface LabelCheck {
  readonly labels: string[];
  readonly forbids: boolean;
}

/** What MySQL and MariaDB wrap a column in to compare it as bytes. */
const MYSQL_WRAPPING = /^(cast|convert|using|utf8mb4|as|char|charset|binary)$/i;

// In the outline of an expression, C is the column and L a literal; brackets, commas and casts are gone.
const ALLOWS = /^(C is null or )?(C (in|= any array|<@ array)( L)+|C = L( or C = L)*)( or C is null)?$/;
const FORBIDS = /^((C not in|not C in|C <> all array|not C && array)( L)+|C (<>|!=) L)$/;
/** Postgres's `'{a,b}'` for `ARRAY['a', 'b']`. */
const ARRAY_CONSTANT = /(any|all|<@|&&) L$/;

/**
 * Reads a CHECK that only lists what one column may hold, or may not, in any form that a server prints it in.
 * Any other expression gives `undefined`.
 *
 * @example
 * readLabelCheck('postgres', "(s = ANY (ARRAY['a'::text, 'b'::text]))", 's'); // { labels: ['a', 'b'], forbids: false }
 */
export function readLabelCheck(dialect: Dialect, expression: string, column: string): LabelCheck | undefined {
  const labels: string[] = [];
  const outline: string[] = [];
  const fold = (name: string): string => (dialect === 'postgres' ? name : name.toLowerCase());
  let sign = '';
  for (const { kind, text } of withoutCasts(tokenize(dialect, expression))) {
    if (kind === 'string' || kind === 'number') {
      labels.push(sign + text);
      outline.push('L');
      sign = '';
    } else if (kind === 'symbol') {
      if (text === '-' && outline.length > 1) sign = text;
      else if (!'()[],'.includes(text)) outline.push(text);
    } else if (kind === 'word' && isMysqlFamily(dialect) && MYSQL_WRAPPING.test(text)) {
      // Dropped: these servers print a column's name in quotes.
    } else if (fold(text) === fold(column)) outline.push('C');
    else outline.push(kind === 'word' ? text.toLowerCase() : '?');
  }
  const shape = outline.join(' ').replace(ARRAY_CONSTANT, (_, operator) => {
    labels.push(...parseArray(labels.pop() as string).filter((label) => label !== null));
    return `${operator} array L`;
  });
  const forbids = FORBIDS.test(shape);
  return forbids || ALLOWS.test(shape) ? { labels: [...new Set(labels)], forbids } : undefined;
}

/** Drops each of Postgres's `::type`, `::schema.type` and `::character varying`. */
export function withoutCasts(tokens: readonly Token[]): Token[] {
  const kept: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    if (token.kind !== 'symbol' || token.text !== '::') kept.push(token);
    else {
      const next = tokens[++index + 1];
      if (next?.kind === 'symbol' && next.text === '.') index += 2;
      else if (next?.kind === 'word' && next.text === 'varying') index += 1;
    }
  }
  return kept;
}
