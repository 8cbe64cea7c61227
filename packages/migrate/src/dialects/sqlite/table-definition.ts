import { findClosing, findKeyword, foldName, isSyntax, spanOf, splitList, type Token, tokenize } from '@enumkit/sql';
import type { Span } from '../../model/dependent.ts';

/** A `CREATE TABLE` statement, taken apart so that one clause can change and the rest keep its very spelling. */
export interface TableDefinition {
  readonly sql: string;
  /** Where the parenthesis before the first column stands. */
  readonly bodyStart: number;
  /** Where the parenthesis after the last column or constraint stands. */
  readonly bodyEnd: number;
  /** By folded name, in the table's order. */
  readonly columns: ReadonlyMap<string, ColumnDefinition>;
  readonly generated: readonly ColumnDefinition[];
  readonly checks: readonly CheckDefinition[];
  readonly withoutRowid: boolean;
  readonly strict: boolean;
  readonly autoincrement: boolean;
}

export interface ColumnDefinition {
  readonly name: string;
  /** Empty, and just after the name, for a column without a type. */
  readonly type: Span;
  readonly collation: string | undefined;
  readonly notNull: boolean;
  readonly default: readonly Token[] | undefined;
  /** What to cut so that it has no default. Of several DEFAULT clauses, the last counts. */
  readonly defaultClauses: readonly Span[];
  /** Where another clause can be added. */
  readonly end: number;
  /** The expression of a generated column. */
  readonly generated: readonly Token[] | undefined;
}

export interface CheckDefinition {
  readonly name: string | undefined;
  /** Whether it stands in a column's definition, rather than after the columns. */
  readonly inline: boolean;
  readonly span: Span;
  readonly expression: readonly Token[];
  /** What to cut so that the statement reads as if the CHECK had never been there. */
  readonly removal: Span;
}

export const ROWID_NAMES: readonly string[] = ['rowid', '_rowid_', 'oid'];

const TABLE_CONSTRAINTS = ['constraint', 'primary', 'unique', 'check', 'foreign'];
const COLUMN_CONSTRAINTS = [
  ...TABLE_CONSTRAINTS,
  ...['not', 'null', 'default', 'collate', 'references', 'generated', 'as', 'deferrable'],
];

/** Reads a statement from `sqlite_schema`, which SQLite has therefore accepted. */
export function readTableDefinition(sql: string): TableDefinition {
  const tokens = tokenize('sqlite', sql);
  const open = tokens.findIndex((token) => isSyntax(token, '('));
  const close = findClosing(tokens, open);
  const body = tokens.slice(open + 1, close);
  const hasOption = (option: string): boolean => tokens.slice(close).some((token) => isSyntax(token, option));

  const columns: ColumnDefinition[] = [];
  const checks: CheckDefinition[] = [];
  let previousEnd = 0;
  for (const element of splitList(body)) {
    const isColumn = !isSyntax(element[0], ...TABLE_CONSTRAINTS);
    if (isColumn) columns.push(readColumn(element));
    checks.push(...readChecks(element, isColumn, previousEnd, sql));
    previousEnd = spanOf(element).end;
  }
  return {
    sql,
    bodyStart: (tokens[open] as Token).start,
    bodyEnd: (tokens[close] as Token).start,
    columns: new Map(columns.map((column) => [foldName(column.name), column])),
    generated: columns.filter(({ generated }) => generated),
    checks,
    withoutRowid: hasOption('rowid'),
    strict: hasOption('strict'),
    autoincrement: body.some((token) => isSyntax(token, 'autoincrement')),
  };
}

function readColumn(element: readonly Token[]): ColumnDefinition {
  const [name, ...rest] = element as [Token, ...Token[]];
  const typeLength = rest.findIndex((token) => isSyntax(token, ...COLUMN_CONSTRAINTS));
  const type = typeLength < 0 ? rest : rest.slice(0, typeLength);
  // `ON DELETE SET DEFAULT` gives no default.
  const clausesOf = (keyword: string): number[] =>
    findKeyword(rest, keyword).filter((at) => !isSyntax(rest[at - 1], 'set'));
  const termAt = (at: number): Token[] => {
    if (isSyntax(rest[at], '(')) return rest.slice(at, findClosing(rest, at) + 1);
    // A blob, or a number such as `-1e-3`, is several tokens.
    let last = isSyntax(rest[at], '-', '+') ? at + 1 : at;
    while (rest[last]?.kind !== 'string' && rest[last]?.kind !== 'name' && rest[last + 1]?.start === rest[last]?.end) {
      if (++last >= rest.length) break;
    }
    return rest.slice(at, last + 1);
  };
  const termAfter = (keyword: string): Token[] | undefined => {
    const at = clausesOf(keyword).at(-1);
    return at === undefined ? undefined : termAt(at + 1);
  };
  return {
    name: name.text,
    type: type.length ? spanOf(type) : { start: name.end, end: name.end },
    collation: termAfter('collate')?.[0]?.text,
    notNull: findKeyword(rest, 'not').some((at) => isSyntax(rest[at + 1], 'null')),
    default: termAfter('default'),
    defaultClauses: clausesOf('default').map((at) => {
      const first = isSyntax(rest[at - 2], 'constraint') ? at - 2 : at;
      return { start: (rest[first] as Token).start, end: spanOf(termAt(at + 1)).end };
    }),
    end: spanOf(element).end,
    generated: termAfter('as'),
  };
}

function readChecks(element: readonly Token[], inline: boolean, previousEnd: number, sql: string): CheckDefinition[] {
  return findKeyword(element, 'check').map((at) => {
    const close = findClosing(element, at + 1);
    const isNamed = isSyntax(element[at - 2], 'constraint');
    const first = isNamed ? at - 2 : at;
    const { start, end } = spanOf(element.slice(first, close + 1));
    // Table constraints need no commas between them, so only one that stands alone takes its comma along.
    const isAlone = first === 0 && close === element.length - 1;
    const before = isAlone ? previousEnd : (element[first - 1]?.end ?? start);
    // Cutting the space before it could join its neighbours, as in `TEXT CHECK(…)NOT NULL`.
    const wouldJoin = !isAlone && /[^\s,)]/.test(sql.charAt(end));
    return {
      name: isNamed ? element[at - 1]?.text : undefined,
      inline,
      span: { start, end },
      expression: element.slice(at + 2, close),
      removal: { start: wouldJoin ? start : before, end },
    };
  });
}

/** A name for the rowid that no column has taken. */
export function rowidNameOf({ columns, withoutRowid }: TableDefinition): string | undefined {
  if (withoutRowid) return undefined;
  return ROWID_NAMES.find((name) => !columns.has(name));
}

/** The table's columns that an expression names. */
export function columnsIn({ columns }: TableDefinition, expression: readonly Token[]): ColumnDefinition[] {
  const names = expression.filter(({ kind }) => kind === 'word' || kind === 'name');
  return [...new Set(names.flatMap(({ text }) => columns.get(foldName(text)) ?? []))];
}

/** The columns that are generated from any of these, directly or not, each after those that it reads. */
export function generatedFrom(table: TableDefinition, sources: readonly ColumnDefinition[]): ColumnDefinition[] {
  const verdicts = new Map(sources.map((source) => [source, true]));
  const derived: ColumnDefinition[] = [];
  const isDerived = (column: ColumnDefinition): boolean => {
    if (!verdicts.has(column)) {
      verdicts.set(column, false);
      if (columnsIn(table, column.generated ?? []).filter(isDerived).length > 0) {
        verdicts.set(column, true);
        derived.push(column);
      }
    }
    return verdicts.get(column) === true;
  };
  for (const column of table.generated) isDerived(column);
  return derived;
}
