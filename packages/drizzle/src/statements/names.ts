// In a query of one table, Drizzle prints each selected column by its bare name. This finds the column again.

import { aliasedTable, type Column, getTableColumns, getTableName, is, Name } from 'drizzle-orm';
import { enumColumnOf } from '../enum-column.ts';
import { columnsOfSource, type Printer } from '../internals.ts';
import { describeColumn, findTables } from '../tables.ts';
import type { Place, Query, Statement } from './statement.ts';
import type { Token } from './tokens.ts';

export function resolveNames(statement: Statement, printer: Printer): void {
  const { tokens, places } = statement;
  const sources = new Map<Query, Column[]>();
  for (const [index, token] of tokens.entries()) {
    const { query, clause } = places[index] as Place;
    const isQualified = [tokens[index - 1], tokens[index + 1]].some((each) => each?.word === '.');
    if (clause !== 'select' || !is(token.chunk, Name) || isQualified || tokens[index - 1]?.word === 'as') continue;
    const columns = sources.get(query) ?? columnsOf(statement, query, printer);
    sources.set(query, columns);
    const { value } = token.chunk;
    const matches = columns.filter((column) => printer.nameOf(column) === value);
    // Of several, the one that asks most of the statement is taken, so that any rewrite which it needs is noticed.
    const anyColumn = matches.find(hasAliases) ?? matches.findLast(enumColumnOf) ?? matches[0];
    if (!anyColumn) continue;
    const column = enumColumnOf(anyColumn) && anyColumn;
    const isGuessed = !!column && matches.length > 1 && new Set(matches.map(describeColumn)).size > 1;
    tokens[index] = { ...token, anyColumn, column, isGuessed };
  }
}

/** Throws if a replacement rests on a column that could belong to either of two tables. */
export function refuseGuesses({ tokens, places }: Statement, replacements: ReadonlyMap<number, unknown>): void {
  for (const [index, { isGuessed, column }] of tokens.entries()) {
    if (!isGuessed) continue;
    const isBeside = (at: number): boolean =>
      places[at]?.query === places[index]?.query && places[at]?.clause === 'select';
    if (!replacements.has(index) && ![...replacements.keys()].some(isBeside)) continue;
    throw new TypeError(
      `Cannot tell which table ${enumColumnOf(column)?.name} belongs to: this process has declared two tables of that name whose columns differ, and the query knows it only by an alias. Query the table without the alias, or use one of its columns in a where. After a hot reload, restart.`,
    );
  }
}

function hasAliases(column: Column): boolean {
  return enumColumnOf(column)?.codec.hasAliases === true;
}

function columnsOf({ tokens, places }: Statement, query: Query, { dialect }: Printer): Column[] {
  const from = query.from.map((at) => tokens[at] as Token);
  if (from.some(({ word }) => word === 'join' || word === ',')) return [];
  const direct = from.flatMap(({ chunk }) => columnsOfSource(chunk));
  if (direct.length > 0) return direct;
  const [alias, name, schema] = from.flatMap(({ chunk }) => (is(chunk, Name) ? chunk.value : [])).reverse();
  if (alias === undefined || name === undefined) return [];
  // The other clauses keep their columns, and any of those leads to the very table.
  const kept = tokens.find(
    ({ anyColumn }, at) => places[at]?.query === query && anyColumn && getTableName(anyColumn.table) === alias,
  );
  const tables = kept?.anyColumn
    ? [kept.anyColumn.table]
    : findTables(dialect, schema, name).map((table) => aliasedTable(table, alias));
  return tables.flatMap((table) => Object.values(getTableColumns(table)));
}
