import { parse as parseArray } from 'postgres-array';
import { withoutCasts } from '../../sql/label-check.ts';
import { type Token, tokenize } from '../../sql/tokens.ts';
import { type ArrayElement, arrayLiteral, literal, literals, type TypeName } from './quote.ts';

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A string in a definition. Its span leaves out the cast. */
export interface Literal extends Span {
  readonly text: string;
  /** One, or the elements of an array. */
  readonly labels: readonly (string | null)[];
  readonly isArray: boolean;
  /** What it is cast to, where that is no built-in type. */
  readonly type: TypeName | undefined;
}

/** `(column = 'a')`, `(column <> ALL (ARRAY['a', 'b']))` and their like, whatever casts they have. */
export interface ListComparison extends Span {
  readonly column: string;
  /** As written, with its table. */
  readonly reference: string;
  readonly negated: boolean;
  readonly labels: readonly string[];
}

const isName = (token: Token | undefined): token is Token => token?.kind === 'word' || token?.kind === 'name';
const isSymbol = (token: Token | undefined, text: string): boolean => token?.kind === 'symbol' && token.text === text;
const isConstant = ({ kind }: Token): boolean => kind === 'string' || kind === 'number';

export function isWithin(inner: Span, outer: Span): boolean {
  return inner.start >= outer.start && inner.end <= outer.end;
}

export function literalsIn(sql: string): Literal[] {
  const tokens = tokenize('postgres', sql);
  return tokens.flatMap(({ kind, text, start, end }, index) => {
    if (kind !== 'string') return [];
    const [cast, first, second, third] = tokens.slice(index + 1, index + 5);
    const isQualified = isSymbol(cast, '::') && isName(first) && isSymbol(second, '.') && isName(third);
    const last = index + (!isSymbol(cast, '::') ? 0 : isQualified ? 4 : second?.text === 'varying' ? 3 : 2);
    const isArray = last > index && isSymbol(tokens[last + 1], '[');
    const labels = isArray ? (parseArray(text) as (string | null)[]).flat(Number.POSITIVE_INFINITY) : [text];
    const type = isQualified ? { schema: first.text, name: third.text } : undefined;
    return [{ start, end, text, labels, isArray, type }];
  });
}

export function isOfType({ type }: Literal, other: TypeName | undefined): boolean {
  return type !== undefined && type.schema === other?.schema && type.name === other.name;
}

export function castsTo(sql: string, type: TypeName): boolean {
  const tokens = tokenize('postgres', sql);
  return tokens.some((token, index) => {
    return isSymbol(token, '::') && tokens[index + 1]?.text === type.schema && tokens[index + 3]?.text === type.name;
  });
}

/** Respells the literals of an enum type. */
export function moveLiterals(sql: string, type: TypeName, moves: ReadonlyMap<string, string>): string {
  const moved = literalsIn(sql).filter(
    (it) => isOfType(it, type) && it.labels.some((label) => moves.has(label as string)),
  );
  const respell = (element: ArrayElement): ArrayElement =>
    typeof element === 'string' ? (moves.get(element) ?? element) : (element?.map(respell) ?? null);
  return replace(sql, moved, ({ text, isArray }) =>
    isArray ? arrayLiteral(parseArray(text).map(respell)) : literal(moves.get(text) ?? text),
  );
}

/** The server puts each comparison in brackets of its own, so each pair of brackets is tried. */
export function comparisonsIn(sql: string): ListComparison[] {
  const tokens = tokenize('postgres', sql);
  const found: ListComparison[] = [];
  const opened: number[] = [];
  for (const [index, token] of tokens.entries()) {
    if (isSymbol(token, '(')) opened.push(index);
    if (!isSymbol(token, ')')) continue;
    const from = opened.pop() ?? 0;
    const start = tokens[from]?.start ?? 0;
    if ((found.at(-1)?.start ?? -1) > start) continue;
    const terms = termsOf(tokens.slice(from, index));
    const operatorAt = terms.findIndex((term) => isSymbol(term, '=') || isSymbol(term, '<>'));
    const outline = terms.map((term, place) => outlineOf(term, place < operatorAt));
    const [, qualified, operator] = /^(N \. )?N (= ANY ARRAY|<> ALL ARRAY|=|<>)( L)+$/.exec(outline.join(' ')) ?? [];
    if (!operator) continue;
    const column = terms[qualified ? 2 : 0] as Token;
    found.push({
      start,
      end: token.end,
      column: column.text,
      reference: sql.slice(terms[0]?.start, column.end),
      negated: operator.startsWith('<>'),
      labels: terms.filter(isConstant).map(({ text }) => text),
    });
  }
  return found;
}

/** Each `(old.column <> new.column)` and its like, in a trigger or a rule. They hold for any type. */
export function changeTestsIn(sql: string, column: string): Span[] {
  const tokens = tokenize('postgres', sql);
  return tokens.flatMap(({ start }, index) => {
    const window = tokens.slice(index, index + 9);
    const outline = window.map((token) => (isName(token) && token.text === column ? 'C' : token.text)).join(' ');
    const isTest = /^\( (old|new) \. C (=|<>) (old|new) \. C \)$/.test(outline);
    return isTest ? { start, end: (window[8] as Token).end } : [];
  });
}

/** Writes the comparisons without casts, so that they hold whichever of enum, text and integer the column is. */
export function withoutTypes(sql: string, comparisons: readonly ListComparison[]): string {
  return replace(sql, comparisons, ({ reference, negated, labels }) => {
    return `(${reference} ${negated ? 'NOT IN' : 'IN'} (${literals(labels)}))`;
  });
}

export interface Use {
  readonly before: Token | undefined;
  readonly after: Token | undefined;
  /** `(column)::text` */
  readonly isCast: boolean;
  /** The function that it is an argument of. */
  readonly call: string | undefined;
}

/** Each place outside the given spans where a column of this name is read. */
export function usesOf(sql: string, column: string, except: readonly Span[]): Use[] {
  const tokens = tokenize('postgres', sql);
  const calls: (string | undefined)[] = [];
  return tokens.flatMap((token, index) => {
    const previous = tokens[index - 1];
    // The server prints a space between a keyword and a bracket, and none in a call.
    if (isSymbol(token, '(')) calls.push(isName(previous) && previous.end === token.start ? previous.text : undefined);
    if (isSymbol(token, ')')) calls.pop();
    if (!isName(token) || token.text !== column) return [];
    if (except.some((span) => isWithin(token, span))) return [];
    const before = tokens[isSymbol(tokens[index - 1], '.') ? index - 3 : index - 1];
    const after = tokens[index + 1];
    if (isSymbol(after, '.') || isSymbol(before, '::')) return [];
    return [{ before, after, call: calls.at(-1), isCast: isSymbol(after, ')') && isSymbol(tokens[index + 2], '::') }];
  });
}

/** The names that a query gives these columns, cast or not, by `AS`. */
export function aliasesOf(sql: string, columns: ReadonlySet<string>): string[] {
  const terms = termsOf(tokenize('postgres', sql));
  return terms.flatMap((term, index) => {
    const isRenamed = isName(term) && columns.has(term.text) && terms[index + 1]?.text === 'AS';
    return isRenamed ? (terms[index + 2]?.text ?? []) : [];
  });
}

/** The labels of a default that is a constant, however it is cast; none for NULL. */
export function constantOf(expression: string, isArray: boolean): string[] | undefined {
  const terms = termsOf(tokenize('postgres', expression));
  const [first, ...rest] = terms;
  if (first?.kind === 'word' && first.text === 'NULL' && rest.length === 0) return [];
  if (first?.kind === 'word' && first.text === 'ARRAY') {
    return rest.every(isConstant) ? rest.map(({ text }) => text) : undefined;
  }
  if (!first || !isConstant(first) || rest.length > 0) return undefined;
  const labels: unknown[] = isArray ? parseArray(first.text) : [first.text];
  return labels.every((label) => typeof label === 'string') ? labels : undefined;
}

function termsOf(tokens: readonly Token[]): Token[] {
  return withoutCasts(tokens).filter(({ kind, text }) => kind !== 'symbol' || !'()[],'.includes(text));
}

function outlineOf(term: Token, isOnTheLeft: boolean): string {
  if (isConstant(term)) return 'L';
  return term.kind === 'name' || (term.kind === 'word' && isOnTheLeft) ? 'N' : term.text;
}

function replace<Part extends Span>(sql: string, parts: readonly Part[], write: (part: Part) => string): string {
  return parts
    .toSorted((a, b) => b.start - a.start)
    .reduce((text, part) => text.slice(0, part.start) + write(part) + text.slice(part.end), sql);
}
