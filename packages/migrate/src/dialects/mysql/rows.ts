import { asBytes, quoteBytes } from '@enumkit/storage/quote';
import type { Comparison } from '../../compare.ts';
import type { FoundKind } from '../../found.ts';
import { bitsOf } from '../../target.ts';
import type { MysqlColumn } from './column.ts';
import { nameSql, textSql } from './quote.ts';

export type Moves = ReadonlyMap<string, string>;

/** SQL about the labels in a row, for one way of holding them. No list may be empty. */
export interface RowSql {
  /** True where the row holds one of these. */
  holds(labels: readonly string[]): string;
  /** True where `moved` is to be stored. */
  needsMove(moves: Moves): string;
  moved(moves: Moves): string;
}

/** `kind` is what the column is when the SQL runs, which a conversion changes. */
export function rowSqlOf({ found, target }: Comparison<MysqlColumn>, kind: FoundKind = found.kind): RowSql {
  const column = nameSql(found.column);
  if (target.storage === 'json') return jsonSql(found, target.values, target.element === 'integer');
  const { holds, moved } =
    target.storage === 'bitmask' ? maskSql(column) : kind === 'set' ? setSql(column) : scalarSql(column, kind);
  return { holds, moved, needsMove: (moves) => holds([...moves.keys()]) };
}

function scalarSql(column: string, kind: FoundKind): Omit<RowSql, 'needsMove'> {
  const isInteger = kind === 'integer';
  const [subject, known, written] = isInteger ? [column, String, String] : [asBytes(column), quoteBytes, textSql];
  return {
    holds(labels) {
      const exact = `${subject} IN (${labels.map(known).join(', ')})`;
      // The loose test lets an index help. An ENUM's index would take '2' for a position, and miss position 0.
      const canUseIndex = !isInteger && (kind === 'text' || !labels.some(mayBePosition));
      return canUseIndex ? `${column} IN (${labels.map(textSql).join(', ')}) AND ${exact}` : exact;
    },
    moved(moves) {
      const values = [...new Set(moves.values())];
      if (values.length === 1) return written(values[0] as string);
      return `CASE ${subject} ${[...moves].map(([from, to]) => `WHEN ${known(from)} THEN ${written(to)}`).join(' ')} END`;
    },
  };
}

/** By text, not by bits: positions may differ on the database that a migration file runs on. */
function setSql(column: string): Omit<RowSql, 'needsMove'> {
  return {
    holds: (labels) => labels.map((label) => `FIND_IN_SET(${quoteBytes(label)}, ${asBytes(column)}) > 0`).join(' OR '),
    moved(moves) {
      const replaced = [...moves].reduce(
        (text, [from, to]) => `REPLACE(${text}, ${textSql(`,${from},`)}, ${textSql(`,${to},`)})`,
        `CONCAT(',', CONVERT(${column} USING utf8mb4), ',')`,
      );
      return `TRIM(BOTH ',' FROM ${replaced})`;
    },
  };
}

function maskSql(column: string): Omit<RowSql, 'needsMove'> {
  return {
    holds: (labels) => `(${column} & ${maskOf(labels)}) <> 0`,
    moved: (moves) =>
      [`(${column} & ~${maskOf(moves.keys())})`]
        .concat([...moves].map(([from, to]) => `IF(${column} & ${from}, ${to}, 0)`))
        .join(' | '),
  };
}

/** True where a text, integer or ENUM column holds none of these. */
export function holdsOtherThan(found: MysqlColumn, kind: FoundKind, labels: readonly string[]): string {
  const column = nameSql(found.column);
  if (kind === 'integer' && labels.every(isIntegerText)) return `${column} NOT IN (${labels.join(', ')})`;
  return `${asBytes(column)} NOT IN (${labels.map(quoteBytes).join(', ')})`;
}

export function isIntegerText(label: string): boolean {
  return /^(0|-?[1-9]\d*)$/.test(label);
}

export function maskOf(labels: Iterable<string>): bigint {
  return bitsOf(labels).reduce((mask, bit) => mask | bit, 0n);
}

/** A member of `membersOf`, as bytes. It is NULL for a JSON null, array or object. */
export const MEMBER: string = asBytes('enumkit_member');

/** A table of the document's members. MariaDB's `JSON_CONTAINS` would not see `"é"` in `"\u00e9"`. */
export function membersOf(column: string): string {
  const columns = "COLUMNS (enumkit_member TEXT CHARACTER SET utf8mb4 PATH '$')";
  return `JSON_TABLE(IF(JSON_VALID(${column}), ${column}, '[]'), '$[*]' ${columns}) AS enumkit_members`;
}

function jsonSql(found: MysqlColumn, values: readonly string[], isInteger: boolean): RowSql {
  const column = nameSql(found.column);
  // The WHERE marks it as correlated. MariaDB before 10.11.6 would reuse the first row's answer.
  const ask = (aggregate: string): string =>
    `(SELECT ${aggregate} FROM ${membersOf(column)} WHERE ${column} IS NOT NULL)`;
  const isIn = (labels: Iterable<string>): string => `${MEMBER} IN (${Array.from(labels, quoteBytes).join(', ')})`;
  return {
    holds: (labels) => `${ask(`MAX(${isIn(labels)})`)} = 1`,
    // `moved` writes only what it knows, so a row that gained another member meanwhile is left alone.
    needsMove: (moves) =>
      `${ask(`MAX(${isIn(moves.keys())}) AND MIN((${isIn([...values, ...moves.keys()])}) IS TRUE)`)} = 1`,
    moved(moves) {
      const members = values.map((value) => {
        const written = textSql(isInteger ? value : JSON.stringify(value));
        return `IF(MAX(${isIn(spellingsOf(value, moves))}), ${written}, NULL)`;
      });
      return ask(`CONCAT('[', CONCAT_WS(',', ${members.join(', ')}), ']')`);
    },
  };
}

/** The value and all that moves to it. */
export function spellingsOf(value: string, moves: Moves): string[] {
  return [value, ...[...moves].filter(([, to]) => to === value).map(([from]) => from)];
}

/** An ENUM or a SET that lacks such a label reads it as a position, even in strict mode. */
export function mayBePosition(label: string): boolean {
  return /^\s*[+-]?\d*$/.test(label);
}
