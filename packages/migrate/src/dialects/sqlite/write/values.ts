import type { Moves } from '../../../model/change.ts';
import { MAX_COUNTED_LABELS } from '../../../model/facts.ts';
import { bitsOf, isIntegerText, maskOf, pack, scalarOf } from '../../../model/target.ts';
import type { Column as Decided } from '../catalogue.ts';
import { literal, quote } from './quote.ts';

/** How one column holds labels: SQL about its rows. */
export interface StoredValues {
  /** True of a row that holds any of these labels. */
  holds(labels: Iterable<string>): string;
  /** True of a row that holds what is neither value nor alias. */
  readonly holdsUnknown: string;
  /** A query for `label` and `rows`, of the commonest such labels. */
  readonly countUnknown: string;
  /** A query for each `label` among these that some row holds. It stops reading once it has found them all. */
  findHeld(labels: readonly string[]): string;
  /** A row's value after the moves. */
  moved(moves: Moves): string;
}

type Column = Pick<Decided, 'found' | 'target' | 'keeps'>;

const COMMONEST = `GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT ${MAX_COUNTED_LABELS}`;
const MAX_LABEL_LENGTH = 200;

/** SQLite looks each row up in a temporary index for an IN. Up to this many labels, plain comparisons are quicker. */
const MAX_COMPARED_LABELS = 6;

export function storedValuesOf(column: Column): StoredValues {
  const { found, target, keeps } = column;
  // Qualified, since `json_each` has columns with everyday names, such as `value` and `type`.
  const subject = `${quote(found.table)}.${quote(found.column)}`;
  const known = [...keeps, ...target.aliases.keys()];
  const make = target.storage === 'json' ? inJson : target.storage === 'bitmask' ? inBitmask : inScalar;
  return make(column, subject, known);
}

/** The constant for one label, or for a set of them. */
export function constantFor({ target }: Column, labels: readonly string[]): string {
  if (target.storage === 'json') return literal(pack(target, labels));
  return target.storage === 'bitmask' ? pack(target, labels) : literalAs(target.element, labels[0] as string);
}

/** A label that is no integer stays text, which no row of an integer column equals by accident. */
function literalAs(kind: string, label: string): string {
  return literal(isIntegerText(label) ? scalarOf(kind, label) : label);
}

function listOf(kind: string, labels: Iterable<string>): string {
  return Array.from(labels, (label) => literalAs(kind, label)).join(', ');
}

function asLabel(value: string): string {
  return `substr(CASE typeof(${value}) WHEN 'blob' THEN quote(${value}) ELSE ${value} END, 1, ${MAX_LABEL_LENGTH})`;
}

function caseOver(value: string, moves: Moves, from: string, to: string): string {
  const arms = Array.from(moves, ([alias, label]) => `WHEN ${literalAs(from, alias)} THEN ${literalAs(to, label)}`);
  return arms.length > 0 ? `CASE ${value} ${arms.join(' ')} ELSE ${value} END` : value;
}

function inScalar({ found, target }: Column, subject: string, known: readonly string[]): StoredValues {
  // Under NOCASE or RTRIM, 'PAID' and 'paid ' would pass for 'paid', and then read as no case.
  const exact = found.definition.collation ? `${subject} COLLATE BINARY` : subject;
  // An integer column would take the label '01' for 1.
  const fitting = (labels: Iterable<string>): string[] =>
    [...labels].filter((label) => found.kind !== 'integer' || String(Number(label)) === label);
  const allowed = fitting(known);
  const holdsUnknown =
    allowed.length > 0 && allowed.length <= MAX_COMPARED_LABELS
      ? allowed.map((label) => `${exact} <> ${literalAs(found.kind, label)}`).join(' AND ')
      : `${subject} IS NOT NULL AND ${exact} NOT IN (${listOf(found.kind, allowed)})`;
  const holds = (labels: Iterable<string>): string => `${exact} IN (${listOf(found.kind, fitting(labels))})`;
  return {
    holds,
    findHeld: (labels) =>
      `SELECT DISTINCT CAST(${subject} AS ${found.kind}) || '' COLLATE BINARY AS label FROM ${quote(found.table)} WHERE ${holds(labels)} LIMIT ${labels.length}`,
    holdsUnknown,
    countUnknown: `SELECT ${asLabel(subject)} COLLATE BINARY AS label, count(*) AS "rows" FROM ${quote(found.table)} WHERE ${holdsUnknown} ${COMMONEST}`,
    moved: (moves) => caseOver(exact, moves, found.kind, target.element),
  };
}

function inJson({ found, target, keeps }: Column, subject: string, known: readonly string[]): StoredValues {
  const { element } = target;
  const table = quote(found.table);
  const isArray = `CASE WHEN json_valid(${subject}) THEN json_type(${subject}) = 'array' ELSE 0 END`;
  const members = `json_each(CASE WHEN ${isArray} THEN ${subject} END) AS enumkit_member`;
  // `true` has the value 1, and `null` is in no list and outside none.
  const isAmong = (labels: Iterable<string>): string =>
    `enumkit_member.type = '${element}' AND enumkit_member.value IN (${listOf(element, labels)})`;
  const isNoSet = `${subject} IS NOT NULL AND NOT ${isArray}`;
  const declared = pack(target, keeps);
  const holds = (labels: Iterable<string>): string => `EXISTS (SELECT 1 FROM ${members} WHERE ${isAmong(labels)})`;
  return {
    holds,
    findHeld: (labels) =>
      `SELECT DISTINCT CAST(enumkit_member.value AS TEXT) AS label FROM ${table}, ${members} WHERE ${isAmong(labels)} LIMIT ${labels.length}`,
    holdsUnknown: `(${isNoSet} OR EXISTS (SELECT 1 FROM ${members} WHERE NOT (${isAmong(known)})))`,
    countUnknown: `SELECT label, count(*) AS "rows" FROM (
      SELECT ${asLabel(subject)} AS label FROM ${table} WHERE ${isNoSet} UNION ALL
      SELECT ${asLabel('coalesce(enumkit_member.atom, enumkit_member.value, enumkit_member.type)')}
      FROM ${table}, ${members} WHERE NOT (${isAmong(known)})) ${COMMONEST}`,
    // Each member once and in the declared order, as the adapters write a set. What the enum lacks stays, at the end.
    moved: (moves) =>
      `CASE WHEN ${holds(moves.keys())} THEN (SELECT json_group_array(json(enumkit_item)) FROM (` +
      `SELECT json_quote(enumkit_case.value) AS enumkit_item FROM json_each(${literal(declared)}) AS enumkit_case ` +
      `WHERE enumkit_case.value IN (SELECT ${caseOver('enumkit_member.value', moves, element, element)} FROM ${members} ` +
      `WHERE enumkit_member.type = '${element}') UNION ALL ` +
      `SELECT ${subject} -> enumkit_member.fullkey FROM ${members} WHERE NOT (${isAmong([...keeps, ...moves.keys()])}))) ELSE ${subject} END`,
  };
}

function inBitmask({ found }: Column, subject: string, known: readonly string[]): StoredValues {
  const table = quote(found.table);
  const isNoMask = `(typeof(${subject}) NOT IN ('integer', 'null') OR ${subject} < 0)`;
  const strayBits = `${subject} & ~${maskOf(known)}`;
  return {
    holds: (labels) => `${subject} & ${maskOf(labels)} <> 0`,
    findHeld: (labels) =>
      `SELECT CAST(enumkit_bits.value AS TEXT) AS label FROM json_each('[${bitsOf(labels).join()}]') AS enumkit_bits
       WHERE EXISTS (SELECT 1 FROM ${table} WHERE ${subject} & enumkit_bits.value <> 0)`,
    holdsUnknown: `(${isNoMask} OR ${strayBits} <> 0)`,
    countUnknown: `WITH RECURSIVE enumkit_bits(bit) AS (SELECT 1 UNION ALL SELECT bit * 2 FROM enumkit_bits WHERE bit < 1 << 62)
      SELECT label, count(*) AS "rows" FROM (
        SELECT ${asLabel(subject)} AS label FROM ${table} WHERE ${isNoMask} UNION ALL
        SELECT CAST(enumkit_bits.bit AS TEXT) FROM ${table} CROSS JOIN enumkit_bits
        WHERE NOT ${isNoMask} AND ${strayBits} <> 0 AND ${strayBits} & enumkit_bits.bit <> 0) ${COMMONEST}`,
    moved: (moves) =>
      [
        `(${subject} & ~${maskOf(moves.keys())})`,
        ...Array.from(moves, ([alias, value]) => `CASE WHEN ${subject} & ${maskOf([alias])} THEN ${value} ELSE 0 END`),
      ].join(' | '),
  };
}
