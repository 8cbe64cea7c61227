// What becomes of a definition when a column that it reads gets another type.

import { applyEdits, isSyntax, type TextEdit, type Token, tokenize } from '@enumkit/sql';
import type { ColumnId } from '../../../model/change.ts';
import { changesType } from '../../../model/decision.ts';
import type { Use } from '../../../model/dependent.ts';
import { isIntegerText } from '../../../model/target.ts';
import { replaceLabels, writeComparison } from '../../../sql/edits.ts';
import { parseExpression } from '../../../sql/parse.ts';
import { trackedColumn } from '../../../sql/tracked-column.ts';
import { bare } from '../../../sql/tree.ts';
import { readUses } from '../../../sql/uses.ts';
import {
  around,
  type CatalogueObject,
  type ColumnChange,
  type PostgresDefinition,
  type PostgresSurvey,
} from '../catalogue.ts';
import { constantsOfType } from './constants.ts';
import { typeName } from './quote.ts';

/** It gets another kind of type or another enum type, and not just a new version of its own. */
export function isRetyped(column: ColumnChange): boolean {
  return changesType(column) && (column.from === undefined || column.from !== column.to);
}

interface RetypedUse extends Use {
  readonly of: ColumnChange;
  /** It is a comparison with another column, which gets the same type. */
  readonly hasLikePartner: boolean;
}

/** A definition after its edit, and how it then uses the columns that are retyped. */
export interface Retyped {
  readonly sql: string;
  readonly uses: readonly RetypedUse[];
}

export function readRetyped(survey: PostgresSurvey): Map<CatalogueObject, Retyped> {
  const columns = new Map<ColumnId, ColumnChange>(survey.columns.filter(isRetyped).map((it) => [it.key, it]));
  if (columns.size === 0) return new Map();
  const edited = new Map(survey.edits.map(({ definition, replaced }) => [definition.source, replaced]));
  const definitions = survey.surroundings.definitions.flatMap((it): PostgresDefinition[] =>
    it.source ? [{ ...it, sql: edited.get(it.source) ?? it.sql }] : [],
  );
  const tracked = Array.from(columns.values(), (it) =>
    trackedColumn(it, survey.capabilities, around(survey, it).alsoIn),
  );
  const withColumns = (use: Use): RetypedUse => {
    const [of, partner] = [columns.get(use.column) as ColumnChange, columns.get(use.partner ?? '')];
    const hasLikePartner =
      partner !== undefined && partner.to === of.to && partner.target.element === of.target.element;
    return { ...use, of, hasLikePartner };
  };
  return new Map(
    readUses(definitions, { dialect: 'postgres', columns: tracked }).map(({ source, sql, uses }) => [
      source as CatalogueObject,
      { sql, uses: uses.map(withColumns) },
    ]),
  );
}

/** With `asText`, it is written for text in the place of an enum type, which may not exist yet. */
export function convertDefinition({ sql, uses }: Retyped, asText: boolean): string {
  const edits = uses.flatMap((use) => (use.of.from && use.of.to ? recast(sql, use, asText) : (uncast(use) ?? [])));
  const kept: TextEdit[] = [];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (edit.start >= (kept.at(-1)?.end ?? 0)) kept.push(edit);
  }
  return applyEdits(sql, kept);
}

const WRITER = { dialect: 'postgres', asNumbers: false } as const;

/** Between two enum types, every operator stays valid, and only the constants need the new type. */
function recast(sql: string, { of, constants }: RetypedUse, asText: boolean): TextEdit[] {
  if (!of.from || !of.to) return [];
  const text = asText ? 'text' : typeName(of.to.name);
  const starts = new Set(constants.map(({ start }) => start));
  const typed = constantsOfType(sql, of.from.name).filter(({ start }) => starts.has(start));
  return [...replaceLabels(constants, of.moves, WRITER, sql), ...typed.map(({ type }) => ({ ...type, text }))];
}

/** Without casts, a comparison with labels holds whichever of enum, text and integer the column is. */
function uncast({ of, comparison, span, ...use }: RetypedUse): TextEdit | undefined {
  if (!comparison || comparison.form === 'arms') return undefined;
  const labels = use.labels.map((label) => (use.isCertain ? (of.moves.get(label) ?? label) : label));
  const subject = bare(parseExpression('postgres', comparison.subject));
  const isColumn = subject.type === 'name' || subject.type === 'query';
  if (!isColumn || !labels.every((label) => fitsNewType(of, label))) return undefined;
  const text = comparison.subject.slice(subject.start, subject.end);
  const column = subject.type === 'query' ? `(${text})` : text;
  return { ...span, text: writeComparison({ ...comparison, subject: column }, labels, WRITER) };
}

function fitsNewType({ target, keeps }: ColumnChange, label: string): boolean {
  return target.element === 'text' || (target.element === 'integer' ? isIntegerText(label) : keeps.includes(label));
}

/** Functions that take any type, and give the same for a label whichever it is. */
const INDIFFERENT_CALLS = /^(count|array_agg|concat(_ws)?|format|to_jsonb?|jsonb?_(agg|build_\w+))$/;

/**
 * Whether the server will take the definition with the column's new type. The shared rules judge what it means; this
 * looks only at what stands right beside the column, which decides whether an operator or a function exists for it.
 */
export function takesNewType(object: CatalogueObject, retyped: Retyped | undefined, column: ColumnChange): boolean {
  const uses = retyped?.uses.filter(({ of }) => of === column) ?? [];
  const sql = retyped?.sql ?? object.expression ?? object.definition;
  if (column.from && column.to) {
    const fits = (label: string): boolean => fitsNewType(column, column.moves.get(label) ?? label);
    return uses.every((use) => use.asText || (use.kind === 'unknown' ? use.hasLikePartner : use.labels.every(fits)));
  }
  const isSettled = (use: RetypedUse): boolean =>
    use.kind === 'passes' || use.hasLikePartner || uncast(use) !== undefined;
  // A view or a subquery may pass the column on under another name, and its constants would keep the old type.
  const keepsOldType = (use: RetypedUse): boolean => use.kind === 'equals' && !use.asText && !isSettled(use);
  if (column.from && uses.some(keepsOldType)) return false;
  const isIndexed = object.kind === 'index' || object.kind === 'constraint';
  return placesOf(sql, column.found.column).every((place) => {
    const enclosing = uses.filter(({ span }) => place.at >= span.start && place.at < span.end);
    if (enclosing.some(isSettled)) return true;
    if (isIndexed) return isPlainKey(place);
    // Beside an operator, the column has a use. A name without one is another table's.
    return place.isCast || !(isArgument(place) || (isOperand(place) && enclosing.length > 0));
  });
}

interface Place {
  readonly at: number;
  readonly before: Token | undefined;
  readonly after: Token | undefined;
  /** `(column)::text` */
  readonly isCast: boolean;
  /** The function that it is an argument of. */
  readonly call: string | undefined;
}

/** Each place where a column of this name is read. */
function placesOf(sql: string, column: string): Place[] {
  const isName = (token: Token | undefined): token is Token => token?.kind === 'word' || token?.kind === 'name';
  const tokens = tokenize('postgres', sql);
  const calls: (string | undefined)[] = [];
  return tokens.flatMap((token, index) => {
    const previous = tokens[index - 1];
    // The server prints a space between a keyword and a bracket, and none in a call.
    if (isSyntax(token, '(')) calls.push(isName(previous) && previous.end === token.start ? previous.text : undefined);
    if (isSyntax(token, ')')) calls.pop();
    if (!isName(token) || token.text !== column) return [];
    const before = tokens[isSyntax(previous, '.') ? index - 3 : index - 1];
    const after = tokens[index + 1];
    if (isSyntax(after, '.') || isSyntax(before, '::')) return [];
    return [
      {
        at: token.start,
        before,
        after,
        call: calls.at(-1),
        isCast: isSyntax(after, ')') && isSyntax(tokens[index + 2], '::'),
      },
    ];
  });
}

/** An index takes no cast of an enum, and no operator class or collation of another type. */
function isPlainKey(place: Place): boolean {
  if (place.isCast || isArgument(place) || isOperand(place)) return false;
  return place.after?.kind === 'symbol' || isSyntax(place.after, 'asc', 'desc', 'nulls', 'is', 'with', 'using', 'on');
}

/** A function, a CASE or a collation may not take the new type. */
function isArgument({ before, after, call }: Place): boolean {
  if (call !== undefined && !INDIFFERENT_CALLS.test(call)) return true;
  return [before, after].some((token) => isSyntax(token, 'case', 'then', 'else', 'collate'));
}

function isOperand({ before, after }: Place): boolean {
  return [before, after].some((token) => token?.kind === 'symbol' && !isSyntax(token, '(', ')', ','));
}
