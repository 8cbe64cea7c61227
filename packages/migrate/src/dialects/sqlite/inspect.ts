import type { ColumnName } from '@enumkit/storage';
import type { FoundCheck, FoundColumn, FoundKind } from '../../found.ts';
import { readLabelCheck } from '../../sql/label-check.ts';
import { isNameOf, isSameName, isSyntax, textOf, withoutParentheses } from '../../sql/syntax.ts';
import type { Token } from '../../sql/tokens.ts';
import { type Database, select } from './database.ts';
import { literal, quote } from './quote.ts';
import {
  type CheckDefinition,
  type ColumnDefinition,
  readTableDefinition,
  type TableDefinition,
} from './table-definition.ts';

export interface SqliteCheck extends FoundCheck {
  readonly definition: CheckDefinition;
}

export interface SqliteColumn extends FoundColumn {
  readonly checks: readonly SqliteCheck[];
  readonly definition: ColumnDefinition;
  readonly tableDefinition: TableDefinition;
  /** The default as text, where it is a constant. */
  readonly constantDefault: string | undefined;
}

interface Table {
  readonly name: string;
  readonly definition: TableDefinition;
}

const TABLES = `
  SELECT m.name, m.sql FROM sqlite_master m JOIN pragma_table_list l ON l.name = m.name AND l.schema = 'main'
  WHERE m.type = 'table' AND l.type = 'table' AND m.name NOT LIKE 'sqlite\\_%' ESCAPE '\\' ORDER BY m.name`;

function readTables(database: Database): Table[] {
  const rows = select<{ name: string; sql: string }>(database, TABLES);
  return rows.map(({ name, sql }) => ({ name, definition: readTableDefinition(sql) }));
}

export function inspect(database: Database, columns: readonly ColumnName[]): (SqliteColumn | undefined)[] {
  const tables = readTables(database);
  return columns.map(({ schema = 'main', table: tableName, column: columnName }) => {
    const table = isSameName(schema, 'main') ? tables.find(({ name }) => isSameName(name, tableName)) : undefined;
    const column = table?.definition.columns.find(({ name }) => isSameName(name, columnName));
    return table && column && describeColumn(table, column);
  });
}

export function listEnumColumns(database: Database): SqliteColumn[] {
  const columns = readTables(database).flatMap((table) =>
    table.definition.columns.map((column) => describeColumn(table, column)),
  );
  // `flag BOOLEAN CHECK (flag IN (0, 1))` is SQLite's way to write a boolean.
  return columns.filter(({ checks, type }) => checks.length > 0 && !/^bool/i.test(type));
}

function describeColumn({ name: table, definition: tableDefinition }: Table, column: ColumnDefinition): SqliteColumn {
  const type = tableDefinition.sql.slice(column.type.start, column.type.end);
  const checks = tableDefinition.checks.flatMap((definition): SqliteCheck[] => {
    const list = readLabelCheck('sqlite', normalise(tableDefinition, definition.expression), column.name);
    if (!list || list.forbids) return [];
    return [{ ...list, name: definition.name ?? '(no name)', validated: true, definition }];
  });
  const kind = kindOf(type, checks[0]?.definition.expression);
  const constantDefault = column.default && readConstant(column.default);
  return {
    table,
    column: column.name,
    type: type || 'untyped',
    kind,
    array: false,
    checks,
    // Without a CHECK, text may be a JSON set, and an integer a bitmask. The plan looks at those defaults itself.
    defaultLabels: checks.length > 0 && constantDefault !== undefined ? [constantDefault] : undefined,
    definition: column,
    tableDefinition,
    constantDefault,
  };
}

/** By SQLite's rules of affinity. A type that gives neither text nor integer is what its CHECK lists. */
function kindOf(type: string, list: readonly Token[] | undefined): FoundKind {
  if (/int/i.test(type)) return 'integer';
  if (/char|clob|text/i.test(type)) return 'text';
  if (/json/i.test(type)) return 'json';
  if (!list) return 'other';
  if (!list.some(({ kind }) => kind === 'number')) return 'text';
  return list.every(({ kind, text }) => kind !== 'string' && (kind !== 'number' || !text.includes('.')))
    ? 'integer'
    : 'other';
}

/** Respells what only SQLite takes: `==`, a qualified column, and a string in double quotes. */
function normalise({ sql, columns }: TableDefinition, expression: readonly Token[]): string {
  const words = expression.map((token, at) => {
    if (isSyntax(token, '.') || isSyntax(expression[at + 1], '.')) return '';
    if (isSyntax(token, '=') && isSyntax(expression[at - 1], '=')) return '';
    if (columns.some(({ name }) => isNameOf(token, name)))
      return token.kind === 'name' ? quote(token.text) : token.text;
    return token.kind === 'name' ? literal(token.text) : textOf(sql, [token]);
  });
  return words.join(' ');
}

/** As a default, a bare or double-quoted word is a string too. */
function readConstant(term: readonly Token[]): string | undefined {
  const [first, second, ...rest] = withoutParentheses(term);
  if (!first || rest.length > 0) return undefined;
  if (second) {
    const isSigned = second.kind === 'number' && isSyntax(first, '-', '+');
    return isSigned ? String(Number(first.text + second.text)) : undefined;
  }
  if (first.kind === 'word' && /^(null|true|false|current_\w+|\d.*)$/i.test(first.text)) return undefined;
  return first.text;
}
