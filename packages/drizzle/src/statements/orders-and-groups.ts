// The server sorts, groups and aggregates by the stored spelling. So where it does, a column with aliases is replaced
// by its current value.

import { currentValue, sortKey } from '@enumkit/storage/public';
import { type Column, getTableName, type SQL, sql } from 'drizzle-orm';
import { type EnumColumn, enumColumnOf, holdsOneCase } from '../enum-column.ts';
import { aliasOf, type Printer } from '../internals.ts';
import { type KeyList, type Place, type Span, type Statement, unionOf } from './statement.ts';
import { type ColumnToken, enumOfToken, nameOf, type Token } from './tokens.ts';

const AFTER_GROUPING = ['select', 'having', 'window', 'order'];
/** Next to one of these, a column is cast, or compared with a stored value that the user has written. */
const READS_STORED = /^(::|[<>=!]+|in|not|is|i?like|between)$/;

function hasAliases(token: Token | undefined): token is ColumnToken {
  return !!token?.column && enumOfToken(token as ColumnToken).codec.hasAliases;
}

function isMysqlEnum({ dialect, codec }: EnumColumn): boolean {
  return dialect === 'mysql' && codec.storage === 'native';
}

/** Puts a selected column in place of a key that means it by a name or a position. */
export function resolveKeys({ tokens, keyLists }: Statement, printer: Printer): void {
  const outputName = (token: Token): string | undefined =>
    token.column ? printer.nameOf(token.column) : nameOf(token);
  for (const { kind, query, isOwn, keys } of keyLists) {
    // A union is sorted by the names of its columns, and each side selects the current values.
    if ((!isOwn && kind !== 'distinct') || (kind === 'order' && query.unions[0]?.union)) continue;
    for (const [index, last] of keys) {
      const key = tokens[index] as Token;
      const name = index === last && !key.column && nameOf(key);
      if (!name) continue;
      // GROUP BY prefers a table's column to an alias of the same name.
      const used = kind === 'group' ? query.outputs.flatMap(([from, to]) => tokens.slice(from, to + 1)) : [];
      const [first = -1, end] =
        query.outputs[Number(name) - 1] ??
        query.outputs.find(([, to]) => outputName(tokens[to] as Token) === name) ??
        [];
      const isColumn = first === end || tokens[first + 1]?.word === 'as';
      const meant = used.find((token) => token.column && outputName(token) === name) ?? (isColumn && tokens[first]);
      if (meant && hasAliases(meant)) tokens[index] = { ...meant, space: key.space };
    }
  }
}

/** The positions of the columns with aliases that are read from the groups of a query that is grouped by them. */
export function groupedColumns({ tokens, places, keyLists }: Statement): Set<number> {
  const groups = keyLists.filter(({ kind }) => kind === 'group');
  const isGrouped = (column: Column, place: Place | undefined): boolean => {
    if (!place || place.isAggregated) return false;
    const table = getTableName(column.table);
    const isSame = ([first, last]: Span): boolean => {
      const key = first === last && tokens[first]?.column;
      return !!key && key.name === column.name && getTableName(key.table) === table;
    };
    const { query, clause } = place;
    if (groups.some((list) => list.query === query && list.keys.some(isSame))) return AFTER_GROUPING.includes(clause);
    // A subquery that has the table too means its own.
    return !query.from.some((at) => nameOf(tokens[at] as Token) === table) && isGrouped(column, query.outer);
  };
  const grouped = new Set<number>();
  for (const [index, token] of groups.length > 0 ? tokens.entries() : []) {
    if (hasAliases(token) && holdsOneCase(enumOfToken(token)) && isGrouped(token.column, places[index]))
      grouped.add(index);
  }
  return grouped;
}

interface Findings {
  readonly grouped: ReadonlySet<number>;
  readonly compared: ReadonlySet<number>;
  readonly printer: Printer;
}

export function useCurrentValues(
  statement: Statement,
  { grouped, compared, printer }: Findings,
  replacements: Map<number, unknown>,
): void {
  const { tokens, places, keyLists } = statement;
  const listOf = new Map<number, KeyList>();
  for (const list of keyLists) for (const [first, last] of list.keys) if (first === last) listOf.set(first, list);

  for (const [index, token] of tokens.entries()) {
    const list = listOf.get(index);
    const isSorted = list?.kind === 'order';
    // An ENUM that a subquery has selected under an alias has become text, which sorts by the alphabet.
    const aliased = isSorted && list.isOwn && enumColumnOf(aliasOf(token.chunk)?.column);
    if (aliased && isMysqlEnum(aliased)) replacements.set(index, write(sortKey, aliased, token.chunk));
    if (!hasAliases(token) || replacements.has(index) || tokens[index - 1]?.word === 'as') continue;

    const enumColumn = enumOfToken(token);
    const { query, clause } = places[index] as Place;
    const isOutput = query.outputs.some(([first, last]) => first === index && last === index);
    const isWholeRow = (items: readonly Span[]): boolean => hasPrimaryKey(statement, token.column, items);
    const union = unionOf(query);
    const isCompared = (query.isDistinct || union === 'compares') && !isWholeRow(query.outputs);
    if (!holdsOneCase(enumColumn)) {
      const isCounted = tokens[index - 1]?.word === 'distinct' && tokens[index - 2]?.word === '(';
      if ((list && (isSorted || !isWholeRow(list.keys))) || (isOutput && isCompared) || isCounted) {
        refuse(enumColumn, 'a set or an array has no single value', 'Use a condition such as oneOf in its place');
      }
      continue;
    }
    if (isSorted && list.isOwn && query.isDistinct && isCompared && isMysqlEnum(enumColumn)) {
      refuse(enumColumn, 'the server cannot sort these distinct rows', 'Use groupBy in place of selectDistinct');
    }

    // Postgres sorts distinct rows only by what is selected.
    const needsCurrent = isOutput
      ? isCompared ||
        !!union ||
        hasSubtotals(statement, index) ||
        (query.isDistinct && enumColumn.dialect === 'postgres')
      : (clause === 'group' || AFTER_GROUPING.includes(clause)) && !readsStored(statement, index, enumColumn);
    if (!needsCurrent && !grouped.has(index) && !compared.has(index)) continue;
    let current = write(isSorted ? sortKey : currentValue, enumColumn, token.chunk);
    // The query is now grouped by an expression, so the column may stand only in an aggregate. SQLite has no such rule,
    // and there a second MIN would change which row the other columns come from.
    if (grouped.has(index) && enumColumn.dialect !== 'sqlite') current = sql`min(${current})`;
    replacements.set(index, isOutput ? sql`${current} as ${sql.identifier(printer.nameOf(token.column))}` : current);
  }
}

function write(expression: typeof currentValue, { codec, dialect }: EnumColumn, column: unknown): SQL {
  return expression<SQL>(codec, { dialect, sql, column });
}

/** A ROLLUP or the like groups by the current value, and the same expression must then be selected. */
function hasSubtotals({ tokens, places, keyLists }: Statement, index: number): boolean {
  return keyLists.some(
    ({ kind, query, keys }) =>
      kind === 'group' &&
      query === places[index]?.query &&
      keys.some(([first, last]) => tokens.slice(first, last + 1).some(({ word }) => /^(rollup|cube|sets)$/.test(word))),
  );
}

function readsStored({ tokens, places }: Statement, index: number, enumColumn: EnumColumn): boolean {
  const [before = '', after = ''] = [tokens[index - 1]?.word, tokens[index + 1]?.word];
  // MySQL gives an ENUM's position in a sum.
  if (after === '+' && isMysqlEnum(enumColumn)) return true;
  return READS_STORED.test(after) || /^[<>=!]+$/.test(before) || /^(cast|convert)$/.test(places[index]?.call ?? '');
}

/** Rows that agree in a table's primary key have one spelling. */
function hasPrimaryKey({ tokens }: Statement, { table }: Column, items: readonly Span[]): boolean {
  return items.some(([first, last]) => {
    const key = first === last ? tokens[first]?.anyColumn : undefined;
    return !!key?.primary && getTableName(key.table) === getTableName(table);
  });
}

function refuse({ name }: EnumColumn, reason: string, advice: string): never {
  throw new TypeError(
    `Cannot sort or group by ${name} here while it has aliases: ${reason}, so two spellings of one case would count as two. ${advice}, or finish the rename and remove the aliases.`,
  );
}
