import type { Comparison } from '../../compare.ts';
import { MAX_COUNTED_LABELS } from '../../refusals.ts';
import { bitsOf, scalarOf } from '../../target.ts';
import type { SqliteColumn } from './inspect.ts';
import { literal, quote } from './quote.ts';

export type Moves = ReadonlyMap<string, string>;

/** How one column holds labels: SQL about its rows, and the same for the constant that is its default. */
export interface StoredValues {
  /** True of a row that holds any of these labels. */
  holds(labels: Iterable<string>): string;
  /** True of a row that holds what is neither value nor alias. */
  readonly holdsUnknown: string;
  /** A query for `label` and `rows`, of the commonest such labels. */
  readonly countUnknown: string;
  /** A row's value after the moves. */
  moved(moves: Moves): string;
  labelsIn(constant: string): string[];
  /** The literal for a constant after the moves. */
  movedConstant(constant: string, moves: Moves): string;
}

type Column = Comparison<SqliteColumn>;

const COMMONEST = `GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT ${MAX_COUNTED_LABELS}`;
const MAX_LABEL_LENGTH = 200;

export function storedValuesOf(column: Column): StoredValues {
  const { found, target } = column;
  // Qualified, since `json_each` has columns with everyday names, such as `value` and `type`.
  const subject = `${quote(found.table)}.${quote(found.column)}`;
  const known = [...target.values, ...target.aliases.keys()];
  const make = target.storage === 'json' ? inJson : target.storage === 'bitmask' ? inBitmask : inScalar;
  return make(column, subject, known);
}

/** A label that is no integer stays text, which no row of an integer column equals by accident. */
export function literalAs(kind: string, label: string): string {
  return literal(/^(0|-?[1-9]\d*)$/.test(label) ? scalarOf(kind, label) : label);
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
  const holdsUnknown = `${subject} IS NOT NULL AND ${exact} NOT IN (${listOf(found.kind, fitting(known))})`;
  return {
    holds: (labels) => `${exact} IN (${listOf(found.kind, fitting(labels))})`,
    holdsUnknown,
    countUnknown: `SELECT ${asLabel(subject)} COLLATE BINARY AS label, count(*) AS "rows" FROM ${quote(found.table)} WHERE ${holdsUnknown} ${COMMONEST}`,
    moved: (moves) => caseOver(exact, moves, found.kind, target.element),
    labelsIn: (constant) => [constant],
    movedConstant: (constant, moves) => literalAs(target.element, moves.get(constant) ?? constant),
  };
}

function inJson({ found, target }: Column, subject: string, known: readonly string[]): StoredValues {
  const { element, values } = target;
  const table = quote(found.table);
  const isArray = `CASE WHEN json_valid(${subject}) THEN json_type(${subject}) = 'array' ELSE 0 END`;
  const members = `json_each(CASE WHEN ${isArray} THEN ${subject} END) AS enumkit_member`;
  // `true` has the value 1, and `null` is in no list and outside none.
  const isAmong = (labels: Iterable<string>): string =>
    `enumkit_member.type = '${element}' AND enumkit_member.value IN (${listOf(element, labels)})`;
  const isNoSet = `${subject} IS NOT NULL AND NOT ${isArray}`;
  const declared = JSON.stringify(values.map((value) => scalarOf(element, value)));
  const labelsIn = (constant: string): string[] => {
    try {
      return (JSON.parse(constant) as unknown[]).map(String);
    } catch {
      return [constant];
    }
  };
  const holds = (labels: Iterable<string>): string => `EXISTS (SELECT 1 FROM ${members} WHERE ${isAmong(labels)})`;
  return {
    holds,
    holdsUnknown: `(${isNoSet} OR EXISTS (SELECT 1 FROM ${members} WHERE NOT (${isAmong(known)})))`,
    countUnknown: `SELECT label, count(*) AS "rows" FROM (
      SELECT ${asLabel(subject)} AS label FROM ${table} WHERE ${isNoSet} UNION ALL
      SELECT ${asLabel('coalesce(enumkit_member.atom, enumkit_member.value, enumkit_member.type)')}
      FROM ${table}, ${members} WHERE NOT (${isAmong(known)})) ${COMMONEST}`,
    // Each member once and in the declared order, as the adapters write a set.
    moved: (moves) =>
      `CASE WHEN ${holds(moves.keys())} THEN (SELECT json_group_array(enumkit_case.value) ` +
      `FROM json_each(${literal(declared)}) AS enumkit_case WHERE enumkit_case.value IN ` +
      `(SELECT ${caseOver('enumkit_member.value', moves, element, element)} FROM ${members})) ELSE ${subject} END`,
    labelsIn,
    movedConstant(constant, moves) {
      const held = labelsIn(constant).map((label) => moves.get(label) ?? label);
      return literal(JSON.stringify(values.filter((value) => held.includes(value)).map((v) => scalarOf(element, v))));
    },
  };
}

function inBitmask({ found }: Column, subject: string, known: readonly string[]): StoredValues {
  const maskOf = (labels: Iterable<string>): bigint => bitsOf(labels).reduce((mask, bit) => mask | bit, 0n);
  const table = quote(found.table);
  const isNoMask = `(typeof(${subject}) NOT IN ('integer', 'null') OR ${subject} < 0)`;
  const strayBits = `${subject} & ~${maskOf(known)}`;
  const labelsIn = (constant: string): string[] => {
    if (!/^\d+$/.test(constant)) return [constant];
    const digits = [...BigInt(constant).toString(2)].reverse();
    return digits.flatMap((digit, place) => (digit === '1' ? [String(1n << BigInt(place))] : []));
  };
  return {
    holds: (labels) => `${subject} & ${maskOf(labels)} <> 0`,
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
    labelsIn,
    movedConstant: (constant, moves) => String(maskOf(labelsIn(constant).map((label) => moves.get(label) ?? label))),
  };
}
