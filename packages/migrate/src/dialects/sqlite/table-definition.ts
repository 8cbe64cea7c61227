import { findClosing, findKeyword, isSameName, isSyntax, type Span, spanOf, splitList } from '../../sql/syntax.ts';
import { type Token, tokenize } from '../../sql/tokens.ts';

/** A `CREATE TABLE` statement, taken apart so that one clause can change and the rest keep its very spelling. */
export interface TableDefinition {
  readonly sql: string;
  /** Where the parenthesis before the first column stands. */
  readonly bodyStart: number;
  /** Where the parenthesis after the last column or constraint stands. */
  readonly bodyEnd: number;
  readonly columns: readonly ColumnDefinition[];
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
    columns,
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
  const termAfter = (keyword: string): Token[] | undefined => {
    // `ON DELETE SET DEFAULT` gives no default.
    const at = findKeyword(rest, keyword).findLast((position) => !isSyntax(rest[position - 1], 'set'));
    if (at === undefined) return undefined;
    if (isSyntax(rest[at + 1], '(')) return rest.slice(at + 1, findClosing(rest, at + 1) + 1);
    return rest.slice(at + 1, at + (isSyntax(rest[at + 1], '-', '+') ? 3 : 2));
  };
  return {
    name: name.text,
    type: type.length ? spanOf(type) : { start: name.end, end: name.end },
    collation: termAfter('collate')?.[0]?.text,
    notNull: findKeyword(rest, 'not').some((at) => isSyntax(rest[at + 1], 'null')),
    default: termAfter('default'),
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
  return ['rowid', '_rowid_', 'oid'].find((free) => !columns.some(({ name }) => isSameName(name, free)));
}
