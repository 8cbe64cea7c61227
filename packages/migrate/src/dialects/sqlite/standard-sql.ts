// SQLite keeps definitions that it would not take again. A CHECK that says `orders.total` cannot be created in a table
// that is not yet called `orders`, and a build such as better-sqlite3's reads `note <> ""` but will not create it.
import { applyEdits, foldName, isSyntax, spanOf, type TextEdit, type Token, tokenize } from '@enumkit/sql';
import { ROWID_NAMES, readTableDefinition, type TableDefinition } from './table-definition.ts';
import { literal } from './write/quote.ts';

/** In a table's own expressions, a word in double quotes that is none of its columns is a string. */
function requote({ columns }: TableDefinition, sql: string, expression: readonly Token[]): TextEdit[] {
  return expression.flatMap(({ text, start, end }, at) => {
    if (sql[start] !== '"' || columns.has(foldName(text)) || ROWID_NAMES.includes(foldName(text))) return [];
    const isName = isSyntax(expression[at + 1], '.', '(') || isSyntax(expression[at - 1], '.', 'collate', 'as');
    return isName ? [] : [{ start, end, text: literal(text) }];
  });
}

function unqualify(expression: readonly Token[]): TextEdit[] {
  const isName = (token: Token | undefined): boolean =>
    token?.kind === 'name' || (token?.kind === 'word' && !/^\d/.test(token.text));
  return expression.flatMap((token, at) => {
    const dot = expression[at + 1];
    return dot && isSyntax(dot, '.') && isName(token) && isName(expression[at + 2])
      ? [{ start: token.start, end: dot.end, text: '' }]
      : [];
  });
}

function expressionsOf({ checks, generated }: TableDefinition): (readonly Token[])[] {
  return [...checks.map(({ expression }) => expression), ...generated.map((column) => column.generated ?? [])];
}

/** The text of a CHECK or a generated column, in a form that any query on the table can use. */
export function standardExpression(table: TableDefinition, expression: readonly Token[]): string {
  if (expression.length === 0) return '';
  const { start, end } = spanOf(expression);
  const edits = [...requote(table, table.sql, expression), ...unqualify(expression)];
  const shifted = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  return applyEdits(table.sql.slice(start, end), shifted);
}

export function standardTable(table: TableDefinition): TableDefinition {
  const edits = expressionsOf(table).flatMap((each) => [...requote(table, table.sql, each), ...unqualify(each)]);
  return edits.length > 0 ? readTableDefinition(applyEdits(table.sql, edits)) : table;
}

export function standardIndex(table: TableDefinition, sql: string): string {
  const tokens = tokenize('sqlite', sql);
  const keys = tokens.findIndex((token) => isSyntax(token, '('));
  return applyEdits(sql, requote(table, sql, tokens.slice(keys)));
}

export function hasQuotedStrings(table: TableDefinition, indexes: readonly string[]): boolean {
  return (
    expressionsOf(table).some((expression) => requote(table, table.sql, expression).length > 0) ||
    indexes.some((sql) => standardIndex(table, sql) !== sql)
  );
}
