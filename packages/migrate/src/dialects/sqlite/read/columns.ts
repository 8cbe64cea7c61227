import { foldName, isSameName, isSyntax, type Token, textOf } from '@enumkit/sql';
import type { ColumnName } from '@enumkit/storage';
import type { ColumnKind, UserCheck } from '../../../model/catalogue.ts';
import { readConstant } from '../../../sql/constants.ts';
import { readLabelCheck } from '../../../sql/label-check.ts';
import { objectIdOf, type SqliteCheck, type SqliteColumn } from '../catalogue.ts';
import { standardExpression } from '../standard-sql.ts';
import { type CheckDefinition, type ColumnDefinition, columnsIn } from '../table-definition.ts';
import type { Database } from './connection.ts';
import { readTables, type Table } from './tables.ts';

export function readColumns(database: Database, columns: readonly ColumnName[]): (SqliteColumn | undefined)[] {
  const tables = readTables(database);
  const describers = new Map<Table, Describe>();
  return columns.map(({ schema = 'main', table: tableName, column: columnName }) => {
    const table = isSameName(schema, 'main') ? tables.get(foldName(tableName)) : undefined;
    const column = table?.definition.columns.get(foldName(columnName));
    if (!table || !column) return undefined;
    const describe = describers.get(table) ?? describerOf(table);
    describers.set(table, describe);
    return describe(column);
  });
}

export function listEnumColumns(database: Database): SqliteColumn[] {
  const tables = [...readTables(database).values()];
  const columns = tables.flatMap((table) => [...table.definition.columns.values()].map(describerOf(table)));
  // `flag BOOLEAN CHECK (flag IN (0, 1))` is SQLite's way to write a boolean.
  return columns.filter(({ checks, type }) => checks.length > 0 && !/^bool/i.test(type));
}

export type Describe = (column: ColumnDefinition) => SqliteColumn;

/** Sorts the table's CHECKs by column once, since a table may have many of both. */
export function describerOf(table: Table): Describe {
  const checks = new Map<ColumnDefinition, CheckDefinition[]>();
  for (const check of table.definition.checks) {
    for (const column of columnsIn(table.definition, check.expression)) {
      checks.set(column, [...(checks.get(column) ?? []), check]);
    }
  }
  return (column) => describeColumn(table, column, checks.get(column) ?? []);
}

function describeColumn(table: Table, column: ColumnDefinition, all: readonly CheckDefinition[]): SqliteColumn {
  const tableDefinition = table.definition;
  const type = tableDefinition.sql.slice(column.type.start, column.type.end);
  const ignoresCase = !isBinary(column.collation) && !/int/i.test(type);
  const checks: SqliteCheck[] = [];
  const userChecks: UserCheck[] = [];
  for (const definition of all) {
    const sql = standardExpression(tableDefinition, definition.expression);
    const list = readLabelCheck('sqlite', sql, column.name);
    if (!list || list.forbids) userChecks.push({ object: objectIdOf(definition), sql, isDependent: true });
    else {
      const [name, isUnnamed] = [definition.name ?? '(no name)', definition.name === undefined];
      const isLoose = comparesLoosely(definition.expression, ignoresCase);
      checks.push({ ...list, name, isUnnamed, isLoose, validated: true, definition });
    }
  }
  const [exact, ...others] = checks.filter(({ isLoose }) => !isLoose);
  const alsoAllowed = others.map(({ labels }) => new Set(labels));
  return {
    table: table.name,
    column: column.name,
    type: type || 'untyped',
    kind: kindOf(type, checks[0]?.definition.expression),
    affinity: affinityOf(type),
    array: false,
    checks,
    userChecks,
    holds: exact?.labels.filter((label) => alsoAllowed.every((allowed) => allowed.has(label))),
    collation: column.collation,
    ignoresCase,
    defaultLabels: column.default ? readDefault(tableDefinition.sql, column.default) : null,
    definition: column,
    tableDefinition,
  };
}

function isBinary(collation: string | undefined): boolean {
  return collation === undefined || isSameName(collation, 'binary');
}

/** A COLLATE overrules the column's own only in its comparison, which an IN has one of and a chain of `=` several. */
function comparesLoosely(expression: readonly Token[], ignoresCase: boolean): boolean {
  const named = expression.filter((_, at) => isSyntax(expression[at - 1], 'collate'));
  if (named.some(({ text }) => !isBinary(text))) return true;
  return ignoresCase && named.length < expression.filter((token) => isSyntax(token, 'in', '=')).length;
}

function affinityOf(type: string): SqliteColumn['affinity'] {
  if (/int/i.test(type)) return 'number';
  if (/char|clob|text/i.test(type)) return 'text';
  return /^(any)?$|blob/i.test(type) ? 'none' : 'number';
}

/** By SQLite's rules of affinity. A type that gives neither text nor integer is what its CHECK lists. */
function kindOf(type: string, list: readonly Token[] | undefined): ColumnKind {
  if (/int/i.test(type)) return 'integer';
  if (affinityOf(type) === 'text') return 'text';
  if (/json/i.test(type)) return 'json';
  if (!list) return 'other';
  if (!list.some(({ kind }) => kind === 'number')) return 'text';
  return list.every(({ kind, text }) => kind !== 'string' && (kind !== 'number' || !text.includes('.')))
    ? 'integer'
    : 'other';
}

/** As a default, a bare or double-quoted word is a string too. */
function readDefault(sql: string, term: readonly Token[]): string[] | null | undefined {
  const [first, ...rest] = term as [Token, ...Token[]];
  const isWord = first.kind === 'word' && !/^(null|true|false|current_\w+|\d.*)$/i.test(first.text);
  if (rest.length === 0 && (isWord || first.kind === 'name')) return [first.text];
  return readConstant('sqlite', textOf(sql, isSyntax(first, '+') ? rest : term));
}
