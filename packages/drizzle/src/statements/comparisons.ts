// Finds the comparisons of enum columns anywhere in a statement: in a longer template, in a selected field, and with
// a subquery or an expression.

import { aliasesOf, EnumSet, enumOf, isCase, reflect } from '@enumkit/core';
import { type Column, is, Param, Placeholder, SQL, sql } from 'drizzle-orm';
import { checkAlike, isSimpleOperator, missesAliases } from '../comparisons.ts';
import { type EnumColumn, enumColumnOf, holdsOneCase } from '../enum-column.ts';
import { holdsAliased } from '../filters.ts';
import { aliasOf } from '../internals.ts';
import type { Place, Span, Statement } from './statement.ts';
import { type ColumnToken, enumOfToken, type Token } from './tokens.ts';

const OPERATOR = /^(not (in|between)|is( not)?( distinct from)?|in|between|[=!]?=|<>|[<>]=?|<=>|@>|<@|&&)(?= |$)/;
const ENDS_OPERAND = new Set(
  `( ) , ; and or not case when then else end as asc desc nulls select distinct from where on group having window order
  by limit offset fetch for set update returning union intersect except join inner left right full cross do
  = == != <> < <= > >= <=> @> <@ && in between is`.split(/\s+/),
);

interface Comparison {
  readonly operator: string;
  readonly left: Span;
  readonly right: Span;
}

/** What one side of a comparison holds, by position. */
interface Side {
  readonly columns: number[];
  readonly values: number[];
  /** The enum columns whose values it gives, also through an alias. */
  readonly gives: Column[];
  /** It is one column's value, or a list of values, with nothing worked out from them. */
  readonly isPlain: boolean;
}

/**
 * Rewrites the comparisons that can use the column's index, and binds the cases of the others through their column.
 * Gives the positions of the columns that must be compared by their current value.
 */
export function rewriteComparisons(
  statement: Statement,
  grouped: ReadonlySet<number>,
  replacements: Map<number, unknown>,
): Set<number> {
  const compared = new Set<number>();
  const others = comparisonsIn(statement).filter((each) => !rewriteSimple(statement, each, grouped, replacements));
  for (const comparison of others) {
    const { left, right } = comparison;
    const sides = [left, right].map((span) => readSide(statement, span, replacements)) as [Side, Side];
    for (const index of rewriteSides(statement, comparison, sides, replacements)) compared.add(index);
  }
  return compared;
}

function comparisonsIn(statement: Statement): Comparison[] {
  const { tokens, places } = statement;
  const found: Comparison[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const { word } = tokens[index] as Token;
    if (word === 'case' && tokens[index + 1]?.word !== 'when') found.push(...armsOf(statement, index));
    if (!ENDS_OPERAND.has(word)) continue;
    const words = tokens.slice(index, index + 4).map((token) => token.word);
    const [operator] = OPERATOR.exec(words.join(' ')) ?? [];
    if (!operator) continue;
    const left: Span = [endOfOperand(statement, index - 1, -1), index - 1];
    index += operator.split(' ').length - 1;
    const before = tokens[left[0] - 1]?.word ?? '';
    const { clause, call } = places[index] as Place;
    const isAssignment = clause === 'set' && call === '' && /^(set|update|,)$/.test(before);
    let last = endOfOperand(statement, index + 1, 1);
    if (operator.endsWith('between')) last = endOfOperand(statement, last + 2, 1);
    if (!isAssignment) found.push({ operator, left, right: [index + 1, last] });
  }
  return found;
}

/** `case status when …` compares its subject with the value of each arm. */
function armsOf(statement: Statement, start: number): Comparison[] {
  const { tokens, partners } = statement;
  const left: Span = [start + 1, endOfOperand(statement, start + 1, 1)];
  const arms: Comparison[] = [];
  for (let index = left[1] + 1; index < (partners.get(start) ?? 0); index = (partners.get(index) ?? index) + 1) {
    if (tokens[index]?.word !== 'when') continue;
    arms.push({ operator: 'when', left, right: [index + 1, endOfOperand(statement, index + 1, 1)] });
  }
  return arms;
}

/** The farthest token of the operand that starts here, going forwards or backwards. */
function endOfOperand({ tokens, partners }: Statement, start: number, step: 1 | -1): number {
  let index = start;
  for (; tokens[index]; index += step) {
    const partner = partners.get(index) ?? index;
    if ((partner - index) * step > 0) index = partner;
    else if (ENDS_OPERAND.has(tokens[index]?.word as string)) break;
  }
  return index - step;
}

/** Makes `column = value` a piece of its own, which is rewritten as `eq` is when Drizzle prints it. */
function rewriteSimple(
  { tokens }: Statement,
  { operator, left: [first, end], right: [start, last] }: Comparison,
  grouped: ReadonlySet<number>,
  replacements: Map<number, unknown>,
): boolean {
  const subject = tokens[first];
  if (first !== end || !subject?.column || subject.chunk !== subject.column || grouped.has(first)) return false;
  const right = tokens.slice(start, last + 1);
  const isList = operator.endsWith('in');
  const layout = right.map(({ word }) => word).join('');
  if (!isSimpleOperator(operator) || !(isList ? /^\(\?(,\?)*\)$/ : /^\?$/).test(layout)) return false;
  const operands = right.filter(({ isChunk }) => isChunk);
  const isPair = (other: ColumnToken): boolean =>
    /^(=|<>|!=)$/.test(operator) &&
    other.chunk === other.column &&
    !grouped.has(start) &&
    [subject as ColumnToken, other].every((each) => holdsOneCase(enumOfToken(each)));
  if (operands.some((each) => each.column && !isPair(each as ColumnToken))) return false;
  if (operands.some(({ chunk }) => aliasOf(chunk)?.gives)) return false;

  const chunks = operands.map(({ chunk }) => chunk);
  const [text] = sql.raw(` ${operator} `).queryChunks;
  replacements.set(first, new SQL([subject.column, text, isList ? chunks : chunks[0]] as SQL['queryChunks']));
  for (let index = first + 1; index <= last; index++) replacements.set(index, undefined);
  return true;
}

function boundIn({ chunk }: Token): { value: unknown; encoder: EnumColumn | undefined } {
  return is(chunk, Param)
    ? { value: chunk.value, encoder: enumColumnOf(chunk.encoder) }
    : { value: chunk, encoder: undefined };
}

function readSide({ tokens, places }: Statement, [first, last]: Span, done: ReadonlyMap<number, unknown>): Side {
  const side = { columns: [] as number[], values: [] as number[], gives: [] as Column[], isPlain: true };
  const own = places[first]?.query;
  for (let index = first; index <= last; index++) {
    const [token, place] = [tokens[index] as Token, places[index]];
    // Of a subquery, only what it selects is compared.
    if (place?.query !== own && (place?.query.outer?.query !== own || place?.clause !== 'select')) continue;
    if (token.word === 'as' || tokens[index - 1]?.word === 'as') continue;
    side.isPlain &&= /^([(),?]|select|distinct|min|max|any|all|and)$/.test(token.word);
    if (done.has(index) || !token.isChunk) continue;
    const gives = token.column ?? aliasOf(token.chunk)?.gives;
    if (gives) side.gives.push(gives);
    if (token.column) side.columns.push(index);
    const { value, encoder } = boundIn(token);
    const isPlaceholder = is(token.chunk, Placeholder);
    if (encoder || isPlaceholder || isCase(value) || value instanceof EnumSet) side.values.push(index);
  }
  return side;
}

/** Gives the columns that are compared with cases or with each other. */
function rewriteSides(
  { tokens }: Statement,
  { operator }: Comparison,
  [left, right]: [Side, Side],
  replacements: Map<number, unknown>,
): number[] {
  const [one, other] = [left, right].map(({ gives, isPlain }) => (isPlain ? gives.map(enumColumnOf) : []));
  for (const [index, column] of (one as EnumColumn[]).entries()) {
    const counterpart = other?.length === one?.length ? other?.[index] : undefined;
    if (counterpart) checkAlike(column, counterpart);
  }
  const columns = [...left.gives, ...right.gives].map(enumColumnOf) as EnumColumn[];
  let comparesCases = left.gives.length > 0 && right.gives.length > 0;
  const aliasedSet = columns.find((column) => column.codec.hasAliases && !holdsOneCase(column));
  if (comparesCases && aliasedSet) throw missesAliases(aliasedSet, operator);

  for (const [side, opposite] of [
    [left, right],
    [right, left],
  ] as const) {
    for (const index of side.values) {
      const token = tokens[index] as Token;
      const { value, encoder } = boundIn(token);
      const isLater = is(value, Placeholder);
      // A placeholder beside an expression may stand for anything.
      if (isLater && !encoder && !(side.isPlain && opposite.isPlain && opposite.gives.length === 1)) continue;
      const fits = (column: Column): boolean => !isCase(value) || !!enumColumnOf(column)?.declaration.enum.is(value);
      const column = [...opposite.gives, ...side.gives].find(fits) ?? opposite.gives[0];
      if (!column) {
        if (side.isPlain && opposite.values.length === 0) refuseUnknownColumn(value, encoder);
        continue;
      }
      comparesCases = true;
      const enumColumn = enumColumnOf(column) as EnumColumn;
      if (enumColumn === aliasedSet && (isLater || holdsAliased(enumColumn, value)))
        throw missesAliases(enumColumn, operator);
      if (!encoder) replacements.set(index, sql.param(value, column));
    }
  }
  return comparesCases ? [...left.columns, ...right.columns] : [];
}

function refuseUnknownColumn(value: unknown, encoder: EnumColumn | undefined): void {
  if (!isCase(value)) return;
  const owner = enumOf(value);
  const hasAliases = encoder
    ? encoder.codec.spellings(value).length > 1
    : reflect(owner).backing && aliasesOf(owner as never, value).length > 0;
  if (!hasAliases) return;
  throw new TypeError(
    `Cannot compare ${value.enumName}.${value.name} with SQL that names no enum column while it has aliases: rows under another spelling would be missed. Put the column itself in the template, or use oneOf from enumkit/drizzle.`,
  );
}
