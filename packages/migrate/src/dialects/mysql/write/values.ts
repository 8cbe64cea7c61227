import { asBytes, mayBePosition, quoteBytes } from '@enumkit/storage';
import type { ColumnKind } from '../../../model/catalogue.ts';
import type { Moves } from '../../../model/change.ts';
import type { Batches } from '../../../model/step.ts';
import { isIntegerText, maskOf, type Target } from '../../../model/target.ts';
import type { DecidedColumn, MysqlColumn } from '../catalogue.ts';
import { nameSql, textSql } from './quote.ts';

export function updateSql({ table, set, where }: Batches): string {
  return `UPDATE ${table} SET ${set} WHERE ${where}`;
}

/** SQL about the labels in a row, for one way of holding them. No list may be empty. */
export interface RowSql {
  /** True where the row holds one of these. */
  holds(labels: readonly string[]): string;
  /** True where `moved` is to be stored. */
  needsMove(moves: Moves): string;
  moved(moves: Moves): string;
}

/** `kind` is what the column is when the SQL runs, which a conversion changes. */
export function rowSqlOf({ found, target, narrows }: DecidedColumn, kind: ColumnKind = found.kind): RowSql {
  const column = nameSql(found.column);
  if (target.storage === 'json') return jsonSql(found, target, !narrows);
  const { holds, moved } =
    target.storage === 'bitmask' ? maskSql(column) : kind === 'set' ? setSql(column) : scalarSql(column, kind);
  return { holds, moved, needsMove: (moves) => holds([...moves.keys()]) };
}

function scalarSql(column: string, kind: ColumnKind): Omit<RowSql, 'needsMove'> {
  const isInteger = kind === 'integer';
  const [compared, known, written] = isInteger ? [column, String, String] : [asBytes(column), quoteBytes, textSql];
  return {
    holds(labels) {
      const exact = `${compared} IN (${labels.map(known).join(', ')})`;
      // The loose test lets an index help. An ENUM's index would take '2' for a position, and miss position 0.
      const canUseIndex = !isInteger && (kind === 'text' || !labels.some(mayBePosition));
      return canUseIndex ? `${column} IN (${labels.map(textSql).join(', ')}) AND ${exact}` : exact;
    },
    moved(moves) {
      const values = [...new Set(moves.values())];
      if (values.length === 1) return written(values[0] as string);
      return `CASE ${compared} ${[...moves].map(([from, to]) => `WHEN ${known(from)} THEN ${written(to)}`).join(' ')} END`;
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
export function holdsOtherThan(found: MysqlColumn, kind: ColumnKind, labels: readonly string[]): string {
  const column = nameSql(found.column);
  if (kind === 'integer' && labels.every(isIntegerText)) return `${column} NOT IN (${labels.join(', ')})`;
  return `${asBytes(column)} NOT IN (${labels.map(quoteBytes).join(', ')})`;
}

/** A member of `membersOf`, as bytes. It is NULL for a JSON null, array or object. */
export const MEMBER: string = asBytes('enumkit_member');

/** A table of the document's members. MariaDB's `JSON_CONTAINS` would not see `"é"` in `"\u00e9"`. */
export function membersOf(column: string, moreColumns = ''): string {
  const columns = `COLUMNS (enumkit_member TEXT CHARACTER SET utf8mb4 PATH '$'${moreColumns})`;
  return `JSON_TABLE(IF(JSON_VALID(${column}), ${column}, '[]'), '$[*]' ${columns}) AS enumkit_members`;
}

/** `keepsOthers` is for a run that ignores members which the enum lacks. */
function jsonSql(found: MysqlColumn, { values, element }: Target, keepsOthers: boolean): RowSql {
  const column = nameSql(found.column);
  // The WHERE marks it as correlated. MariaDB before 10.11.6 would reuse the first row's answer.
  const ask = (aggregate: string): string =>
    `(SELECT ${aggregate} FROM ${membersOf(column, keepsOthers ? ', enumkit_at FOR ORDINALITY' : '')} WHERE ${column} IS NOT NULL)`;
  const isIn = (labels: Iterable<string>): string => `${MEMBER} IN (${Array.from(labels, quoteBytes).join(', ')})`;
  const isKnown = (moves: Moves): string => `(${isIn([...values, ...moves.keys()])}) IS TRUE`;
  const asWritten = `CONVERT(JSON_EXTRACT(${column}, CONCAT('$[', enumkit_at - 1, ']')) USING utf8mb4)`;
  return {
    holds: (labels) => `${ask(`MAX(${isIn(labels)})`)} = 1`,
    // Otherwise `moved` writes only what it knows, so a row that gained another member meanwhile is left alone.
    needsMove: (moves) => `${ask(`MAX(${isIn(moves.keys())})${keepsOthers ? '' : ` AND MIN(${isKnown(moves)})`}`)} = 1`,
    moved(moves) {
      const spellings = spellingsOf(values, moves);
      const members = values.map((value) => {
        const written = textSql(element === 'integer' ? value : JSON.stringify(value));
        return `IF(MAX(${isIn(spellings.get(value) ?? [])}), ${written}, NULL)`;
      });
      if (keepsOthers) members.push(`GROUP_CONCAT(IF(${isKnown(moves)}, NULL, ${asWritten}) ORDER BY enumkit_at)`);
      return ask(`CONCAT('[', CONCAT_WS(',', ${members.join(', ')}), ']')`);
    },
  };
}

/** For each value, itself and all that moves to it. */
export function spellingsOf(values: readonly string[], moves: Moves): Map<string, string[]> {
  const spellings = new Map(values.map((value) => [value, [value]]));
  for (const [alias, value] of moves) spellings.get(value)?.push(alias);
  return spellings;
}
