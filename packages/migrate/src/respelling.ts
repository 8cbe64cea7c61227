import {
  applyEdits,
  type Edit,
  findClosing,
  isNameOf,
  isSyntax,
  type Span,
  splitList,
  type Token,
  tokenize,
} from '@enumkit/sql';
import type { Dialect } from '@enumkit/storage';

/** A column that a definition may compare with labels, on a server that keeps definitions as text. */
export interface ComparedColumn {
  readonly dialect: Dialect;
  readonly database: string;
  readonly table: string;
  readonly column: string;
  readonly isInteger: boolean;
  /** From alias to value. */
  readonly moves: ReadonlyMap<string, string>;
  write(label: string): string;
}

/** `replace` puts each value in its alias's place, `widen` puts it beside the alias, and `narrow` undoes the pairing. */
export type Respelling = 'replace' | 'widen' | 'narrow';

interface Literal extends Span {
  readonly label: string;
}

/** `= 'a'`, `NOT IN ('a', 'b')` and their like, or neighbouring arms of a `CASE column` that have one result. */
interface Comparison extends Span {
  readonly literals: readonly Literal[];
  print(literals: readonly string[]): string;
}

const BEFORE_A_CONDITION = ['(', ',', 'and', 'or', 'not', 'where', 'on', 'when', 'then', 'else', 'having', 'select'];

/**
 * Respells the labels that a view, or a part of the column's own table, plainly compares the column with. Whatever is
 * less certain stays as it is, for the caller to find and refuse.
 */
export function respell(sql: string, isView: boolean, column: ComparedColumn, how: Respelling): string {
  const comparisons = comparisonsIn(sql, isView, column);
  const lists = comparisons.map(({ literals }) => literals.map(({ label }) => label));
  const { moves, write } = column;
  // SQL that tells a value from its alias, or two of its aliases apart, has no one meaning once they are the same.
  const canFollow = (alias: string, value: string): boolean =>
    !lists.flat().includes(value) &&
    lists
      .flat()
      .every(
        (other) => moves.get(other) !== value || lists.every((list) => list.includes(other) === list.includes(alias)),
      );

  const edits = comparisons.flatMap(({ start, end, literals, print }, at): Edit[] => {
    const before = lists[at] as string[];
    const labels = before.flatMap((label) => {
      const value = moves.get(label);
      if (value === undefined) return [label];
      if (how === 'narrow') return before.includes(value) ? [] : [label];
      return !canFollow(label, value) ? [label] : how === 'widen' ? [label, value] : [value];
    });
    if (labels.length === before.length) {
      return literals.flatMap((old, place) =>
        old.label === labels[place] ? [] : [{ ...old, text: write(labels[place] as string) }],
      );
    }
    return [{ start, end, text: print([...new Set(labels)].map(write)) }];
  });
  return applyEdits(sql, edits);
}

/**
 * Leaves out each plain comparison of a column that cannot hold this one's labels, such as `mail.status = 'sent'`.
 * `names` are the column's and those of the table's generated columns. The SQL must read no view of the column.
 */
export function withoutOtherColumns(dialect: Dialect, sql: string, table: string, names: readonly string[]): string {
  const tokens = tokenize(dialect, sql);
  // A subquery may pass the column on under any name.
  if (tokens.filter((token) => isSyntax(token, 'select')).length > 1) return sql;
  const mayBeTable = (name: string): boolean =>
    tokens.some(
      (token, at) =>
        isNameOf(token, table) &&
        [0, 1, 2].some(
          (ahead) => isNameOf(tokens[at + ahead], name) && (ahead === 0 || !isSyntax(tokens[at + 1], '.', ',', 'join')),
        ),
    );
  const edits = tokens.flatMap((token, at): Edit[] => {
    if (token.kind !== 'name' && token.kind !== 'word') return [];
    const isQualified = isSyntax(tokens[at - 1], '.');
    const isOwn =
      names.some((name) => isNameOf(token, name)) && (!isQualified || mayBeTable(tokens[at - 2]?.text ?? ''));
    const isResultName =
      !isQualified && tokens.some((other, place) => isNameOf(other, token.text) && isSyntax(tokens[place - 1], 'as'));
    if (isOwn || isResultName || isSyntax(token, 'not', 'end')) return [];
    const [comparison] = [true, false].flatMap((isInteger) => readList(tokens.slice(at + 1), { isInteger }));
    return comparison ? [{ start: token.start, end: comparison.end, text: ' NULL ' }] : [];
  });
  return applyEdits(sql, edits);
}

function comparisonsIn(sql: string, isView: boolean, column: ComparedColumn): Comparison[] {
  const tokens = tokenize(column.dialect, sql);
  return tokens.flatMap((token, at) => {
    if (!isNameOf(token, column.column)) return [];
    let first = at;
    while (isSyntax(tokens[first - 1], '.')) first -= 2;
    if (isView && !isOfTable(tokens, first, at, column)) return [];
    if (isSyntax(tokens[first - 1], 'case')) return readArms(sql, tokens.slice(at + 1), column);
    const startsCondition = first === 0 || isSyntax(tokens[first - 1], ...BEFORE_A_CONDITION);
    return startsCondition ? readList(tokens.slice(at + 1), column) : [];
  });
}

/** Whether the column reference from `first` to `last` can be to no other table's column. */
function isOfTable(
  tokens: readonly Token[],
  first: number,
  last: number,
  { dialect, database, table }: ComparedColumn,
): boolean {
  const isSource = (at: number): boolean => {
    const isQualified = isSyntax(tokens[at - 1], '.');
    const namesQuery = isSyntax(tokens[at + (isSyntax(tokens[at + 1], 'as') ? 2 : 1)], '(');
    return (
      (dialect === 'sqlite' || tokens[at]?.text === table) &&
      !namesQuery &&
      (!isQualified || tokens[at - 2]?.text === database) &&
      isSyntax(tokens[at - (isQualified ? 3 : 1)], 'from', 'join', '(', ',')
    );
  };
  const declarationsOf = (name: string): number[] =>
    tokens.flatMap((token, at) => (isNameOf(token, name) && !isSyntax(tokens[at + 1], '.') ? [at] : []));
  const sources = declarationsOf(table);
  if (sources.length === 0 || !sources.every(isSource)) return false;
  if (first === last) {
    // With one SELECT, a name that two tables have would be an error.
    return tokens.filter((token) => isSyntax(token, 'select', 'natural', 'using')).length === 1;
  }
  const standsForTable = (at: number): boolean =>
    sources.includes(at) || sources.includes(at - (isSyntax(tokens[at - 1], 'as') ? 2 : 1));
  return declarationsOf((tokens[last - 2] as Token).text).every(standsForTable);
}

/** `tokens` are those that follow the column. */
function readList(tokens: readonly Token[], column: Pick<ComparedColumn, 'isInteger'>): Comparison[] {
  const negated = isSyntax(tokens[0], '<>', '!=', 'not');
  const operator = isSyntax(tokens[0], 'not') || (isSyntax(tokens[0], '=') && isSyntax(tokens[1], '=')) ? 1 : 0;
  const isList = isSyntax(tokens[operator], 'in') && isSyntax(tokens[operator + 1], '(');
  if (!isList && !isSyntax(tokens[operator], '=', '<>', '!=')) return [];
  const last = isList ? findClosing(tokens, operator + 1) : lastOfLiteral(tokens, operator + 1);
  const items = isList ? splitList(tokens.slice(operator + 2, last)) : [tokens.slice(operator + 1, last + 1)];
  const literals = items.flatMap((item) => readLiteral(item, column) ?? []);
  const next = tokens[last + 1];
  const ends = !next || isSyntax(next, ')', ',') || (next.kind === 'word' && !isSyntax(next, 'collate', 'div', 'mod'));
  if (!ends || literals.length < items.length) return [];
  const print = (written: readonly string[]): string =>
    written.length === 1
      ? ` ${negated ? '<>' : '='} ${written[0]}`
      : ` ${negated ? 'not in' : 'in'} (${written.join(',')})`;
  return [{ start: (tokens[0] as Token).start, end: (tokens[last] as Token).end, literals, print }];
}

/** `tokens` are those that follow `CASE column`. */
function readArms(sql: string, tokens: readonly Token[], column: ComparedColumn): Comparison[] {
  const arms: (Comparison & { readonly result: string })[] = [];
  for (let at = 0; isSyntax(tokens[at], 'when'); ) {
    const then = lastOfLiteral(tokens, at + 1) + 1;
    const literal = readLiteral(tokens.slice(at + 1, then), column);
    const next = tokens.findIndex((token, place) => place > then && isSyntax(token, 'when', 'else', 'end', 'case'));
    const isPlain = next > 0 && !isSyntax(tokens[next], 'case') && isSyntax(tokens[then], 'then');
    if (!literal || !isPlain || tokens.slice(then, next).some((token) => isNameOf(token, column.column))) return [];
    const { end } = tokens[next - 1] as Token;
    const result = sql.slice(tokens[then]?.start, end);
    const alike = arms.at(-1)?.result === result ? arms.pop() : undefined;
    arms.push({
      start: alike?.start ?? (tokens[at] as Token).start,
      end,
      literals: [...(alike?.literals ?? []), literal],
      result,
      print: (written) => written.map((text) => `when ${text} ${result}`).join(' '),
    });
    at = next;
  }
  return arms;
}

/** MySQL prints -2 as `-(2)`. */
function lastOfLiteral(tokens: readonly Token[], first: number): number {
  return !isSyntax(tokens[first], '-') ? first : first + (isSyntax(tokens[first + 1], '(') ? 3 : 1);
}

function readLiteral(tokens: readonly Token[], { isInteger }: Pick<ComparedColumn, 'isInteger'>): Literal | undefined {
  const [first, last] = [tokens[0], tokens.at(-1)];
  if (!first || !last) return undefined;
  const span = { start: first.start, end: last.end };
  if (!isInteger) return first === last && first.kind === 'string' ? { ...span, label: first.text } : undefined;
  const text = tokens.map((token) => (token.kind === 'number' || token.kind === 'symbol' ? token.text : '?')).join('');
  return /^(-?\d+|-\(\d+\))$/.test(text) ? { ...span, label: text.replace(/[()]/g, '') } : undefined;
}
