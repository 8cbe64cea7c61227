// The constants of an enum type in a definition. The server prints each with its cast: `'sent'::public.status`.

import { applyEdits, isSyntax, spanOf, type Token, tokenize } from '@enumkit/sql';
import { parse as parseArray } from 'postgres-array';
import type { TypeName } from '../../../model/catalogue.ts';
import type { Moves } from '../../../model/change.ts';
import type { Span } from '../../../model/dependent.ts';
import { readConstant } from '../../../sql/constants.ts';
import { type ArrayElement, arrayLiteral, literal } from './quote.ts';

/** Its span leaves out the cast. */
export interface TypedConstant extends Span {
  /** One label, or an array's elements. */
  readonly value: string | readonly ArrayElement[];
  readonly labels: readonly string[];
  /** The type's name in the cast. */
  readonly type: Span;
}

function isCastTo(tokens: readonly Token[], at: number, type: TypeName): boolean {
  const isQualified = isSyntax(tokens[at], '::') && isSyntax(tokens[at + 2], '.');
  return isQualified && tokens[at + 1]?.text === type.schema && tokens[at + 3]?.text === type.name;
}

export function castsTo(sql: string, type: TypeName): boolean {
  const tokens = tokenize('postgres', sql);
  return tokens.some((_, at) => isCastTo(tokens, at, type));
}

export function constantsOfType(sql: string, type: TypeName): TypedConstant[] {
  const tokens = tokenize('postgres', sql);
  return tokens.flatMap(({ kind, text, start, end }, at) => {
    if (kind !== 'string' || !isCastTo(tokens, at + 1, type)) return [];
    const value = isSyntax(tokens[at + 5], '[') ? (parseArray(text) as ArrayElement[]) : text;
    const labels = ([value] as unknown[]).flat(Number.POSITIVE_INFINITY).filter((it) => typeof it === 'string');
    return [{ start, end, value, labels, type: spanOf(tokens.slice(at + 2, at + 5)) }];
  });
}

export function moveConstants(sql: string, type: TypeName, moves: Moves): string {
  if (moves.size === 0) return sql;
  const move = (element: ArrayElement): ArrayElement =>
    typeof element === 'string' ? (moves.get(element) ?? element) : (element?.map(move) ?? null);
  const edits = constantsOfType(sql, type)
    .filter(({ labels }) => labels.some((label) => moves.has(label)))
    .map(({ start, end, value }) => {
      const text = typeof value === 'string' ? literal(moves.get(value) ?? value) : arrayLiteral(value.map(move));
      return { start, end, text };
    });
  return applyEdits(sql, edits);
}

/**
 * The labels of a default that can be written again from them alone, as `readConstant` gives them. An array with a NULL
 * or with more dimensions cannot, so it is edited as an expression is.
 */
export function labelsOfDefault(sql: string, isArray: boolean): string[] | null | undefined {
  const labels = readConstant('postgres', sql, isArray);
  if (!labels || !isArray) return labels;
  const tokens = tokenize('postgres', sql);
  const lists = tokens.filter((token) => isSyntax(token, 'array')).length;
  if (lists > 0) return lists === 1 && !tokens.some((token) => isSyntax(token, 'null')) ? labels : undefined;
  const elements: unknown[] = parseArray(tokens.find(({ kind }) => kind === 'string')?.text ?? '{}');
  return elements.every((element) => typeof element === 'string') ? labels : undefined;
}
