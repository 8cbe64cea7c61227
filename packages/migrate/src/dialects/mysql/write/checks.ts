import { asBytes, quoteBytes, retiringCheckName } from '@enumkit/storage';
import { checkAllowing } from '../../../model/target.ts';
import type { MysqlCheck, MysqlColumn } from '../catalogue.ts';
import { labelSql, nameSql } from './quote.ts';

export type CheckedColumn = Pick<
  MysqlColumn,
  'flavour' | 'table' | 'column' | 'kind' | 'array' | 'labels' | 'charset' | 'collation'
>;

/** The CHECK of a text or integer column. */
export function allowingCheck(
  found: CheckedColumn,
  kind: string,
  labels: readonly string[],
  inline: boolean,
): MysqlCheck {
  const { name, expression } = checkAllowing(found.flavour, found, kind, labels);
  return { name, expression, labels, forbids: false, validated: true, inline, enforced: true, exact: true };
}

/** Widens a user's CHECK that compares by collation. Comparing bytes would refuse spellings that it accepts. */
export function looseCheck(
  found: CheckedColumn,
  check: MysqlCheck,
  labels: readonly string[],
  inline: boolean,
): MysqlCheck {
  const list = labels.map((label) => labelSql(label, found.charset));
  const column = nameSql(found.column);
  // In the column it loses its name. The CONVERT changes nothing, and tells a contraction that it is still to be replaced.
  const isMarked = inline && check.isLoose && !check.isUnnamed;
  const subject = isMarked ? `CONVERT(${column} USING ${found.charset}) COLLATE ${found.collation}` : column;
  return { ...check, expression: `${subject} IN (${list.join(', ')})`, labels, inline };
}

/** Marks dead labels. MySQL enforces no CHECK that it has not copied the table for. */
export function retiringCheck(found: CheckedColumn, labels: readonly string[]): MysqlCheck {
  const bytes = asBytes(nameSql(found.column));
  const expression =
    found.kind === 'set'
      ? labels.map((label) => `FIND_IN_SET(${quoteBytes(label)}, ${bytes}) = 0`).join(' AND ')
      : `${bytes} NOT IN (${labels.map(quoteBytes).join(', ')})`;
  const name = retiringCheckName(found.table, found.column, labels);
  const inline = found.flavour === 'mariadb';
  return { name, expression, labels, forbids: true, validated: true, inline, enforced: inline, exact: true };
}
