import { applyEdits, type TextEdit } from '@enumkit/sql';
import { type Dialect, isMysqlFamily, quoteScalar } from '@enumkit/storage';
import { parse as parseArray } from 'postgres-array';
import type { Moves } from '../model/change.ts';
import type { Comparison, Constant, Span, Use } from '../model/dependent.ts';
import { isIntegerText } from '../model/target.ts';

/** How one column's labels are written. */
export interface LabelWriter {
  readonly dialect: Dialect;
  /** As numbers where they can be. Otherwise always as strings. */
  readonly asNumbers: boolean;
}

const MYSQL_ESCAPES: Readonly<Record<string, string>> = {
  "'": "''",
  '\\': '\\\\',
  '\0': '\\0',
  '\n': '\\n',
  '\r': '\\r',
};

/** MySQL keeps a definition as it was written, so the label stays text there, and is never turned into hex. */
export function writeLabel({ dialect, asNumbers }: LabelWriter, label: string): string {
  if (asNumbers && isIntegerText(label)) return label;
  if (!isMysqlFamily(dialect)) return quoteScalar(dialect, label);
  return `'${label.replace(/['\\\0\n\r]/g, (character) => MYSQL_ESCAPES[character] as string)}'`;
}

/** Puts each value in its alias's place, and leaves every cast and space as it was. */
export function replaceLabels(
  constants: readonly Constant[],
  moves: Moves,
  writer: LabelWriter,
  sql: string,
): TextEdit[] {
  return constants.flatMap(({ start, end, labels, form }): TextEdit[] => {
    const needsQuotes = form === 'number' && !writer.asNumbers;
    if (!needsQuotes && !labels.some((label) => moves.has(label))) return [];
    const [label = ''] = labels;
    if (form === 'array') return [{ start, end, text: moveElements(sql.slice(start, end), moves) }];
    const text = writeLabel({ ...writer, asNumbers: writer.asNumbers && form === 'number' }, moves.get(label) ?? label);
    return [{ start, end, text }];
  });
}

type Element = string | null | readonly Element[];

function moveElements(literal: string, moves: Moves): string {
  const write = (element: Element): string => {
    if (typeof element === 'string') return `"${(moves.get(element) ?? element).replace(/["\\]/g, '\\$&')}"`;
    return element === null ? 'NULL' : `{${element.map(write).join(',')}}`;
  };
  const body = literal.slice(literal.indexOf("'") + 1, -1).replaceAll("''", "'");
  const text = literal.startsWith("'") ? body : body.replace(/\\(.)/gs, '$1');
  return quoteScalar('postgres', write(parseArray(text) as Element[]));
}

/** A comparison of the same kind with other labels. It has no casts, so it holds for any type that has those labels. */
export function writeComparison(comparison: Comparison, labels: readonly string[], writer: LabelWriter): string {
  const written = [...new Set(labels)].map((label) => writeLabel(writer, label));
  if (comparison.form === 'arms') return written.map((text) => `WHEN ${text} THEN ${comparison.result}`).join(' ');
  const { subject, negated, form } = comparison;
  const test =
    written.length === 1
      ? `${subject} ${negated ? '<>' : '='} ${written[0]}`
      : `${subject} ${negated ? 'NOT IN' : 'IN'} (${written.join(', ')})`;
  if (form === 'list') return test;
  return negated ? `(${subject} IS NULL OR ${test})` : `(${subject} IS NOT NULL AND ${test})`;
}

/**
 * Writes the comparisons of these uses again. `labelsOf` gives the labels that each is to have, or `undefined` to leave
 * it. A use without a `comparison` stays as it is.
 */
export function rewriteComparisons(
  sql: string,
  uses: readonly Use[],
  labelsOf: (use: Use) => readonly string[] | undefined,
  writer: LabelWriter,
): string {
  const edits = uses.flatMap((use): TextEdit[] => {
    const labels = use.comparison && labelsOf(use);
    return use.comparison && labels ? [{ ...use.span, text: writeComparison(use.comparison, labels, writer) }] : [];
  });
  return editUses(sql, uses, edits);
}

/**
 * Applies the edits for these uses. A comparison that is written again may have other edits inside it, as
 * `coalesce(status, 'sent') = 'sent'` does. A constant that stands in for two columns at once has an edit for each.
 */
export function editUses(sql: string, uses: readonly Use[], edits: readonly TextEdit[]): string {
  const keyOf = ({ start, end }: Span): string => `${start} ${end}`;
  const subjects = new Map(
    uses.flatMap(({ span, comparison }) =>
      comparison && 'subject' in comparison ? [[keyOf(span), comparison.subject]] : [],
    ),
  );
  const distinct = [...new Map(edits.map((edit) => [keyOf(edit), edit])).values()];
  const done: TextEdit[] = [];
  // An edit comes after all that lie inside it.
  for (const edit of distinct.sort((one, other) => one.end - other.end || other.start - one.start)) {
    const inner = done.splice(done.findLastIndex(({ start }) => start < edit.start) + 1);
    const subject = subjects.get(keyOf(edit));
    if (inner.length === 0 || subject === undefined) done.push(edit);
    else {
      const at = sql.indexOf(subject, edit.start);
      const shifted = inner.map(({ start, end, text }) => ({ start: start - at, end: end - at, text }));
      done.push({ ...edit, text: edit.text.replaceAll(subject, () => applyEdits(subject, shifted)) });
    }
  }
  return applyEdits(sql, done);
}
