// In a query of one table, Drizzle prints each selected column by its bare name. This finds the column again.

import { aliasedTable, type Column, getTableColumns, is, Name } from 'drizzle-orm';
import { enumColumnOf } from '../enum-column.ts';
import { columnsOfSource, type Printer } from '../internals.ts';
import { findTable } from '../tables.ts';
import type { Place, Query, Statement } from './statement.ts';
import type { Token } from './tokens.ts';

export function resolveNames({ tokens, places }: Statement, printer: Printer): void {
  const sources = new Map<Query, Column[]>();
  for (const [index, token] of tokens.entries()) {
    const { query, clause } = places[index] as Place;
    const isQualified = [tokens[index - 1], tokens[index + 1]].some((each) => each?.word === '.');
    if (clause !== 'select' || !is(token.chunk, Name) || isQualified || tokens[index - 1]?.word === 'as') continue;
    const columns =
      sources.get(query) ??
      columnsOf(
        query.from.map((at) => tokens[at] as Token),
        printer,
      );
    sources.set(query, columns);
    const { value } = token.chunk;
    const anyColumn = columns.find((column) => printer.nameOf(column) === value);
    if (anyColumn) tokens[index] = { ...token, anyColumn, column: enumColumnOf(anyColumn) && anyColumn };
  }
}

function columnsOf(from: readonly Token[], { dialect }: Printer): Column[] {
  if (from.some(({ word }) => word === 'join' || word === ',')) return [];
  const direct = from.flatMap(({ chunk }) => columnsOfSource(chunk));
  if (direct.length > 0) return direct;
  const [alias, name, schema] = from.flatMap(({ chunk }) => (is(chunk, Name) ? chunk.value : [])).reverse();
  const table = name !== undefined && findTable(dialect, schema, name);
  return table ? Object.values(getTableColumns(aliasedTable(table, alias as string))) : [];
}
