import { type Check, checkFor, retiringCheckName } from '@enumkit/storage';
import { changesType } from '../../../model/decision.ts';
import { scalarOf } from '../../../model/target.ts';
import type { ColumnChange, PostgresCheck, PostgresColumn } from '../catalogue.ts';
import { arrayLiteral, literal, literals, name, tableName } from './quote.ts';

/** The CHECK that allows exactly these labels in a column of this kind. */
export function allowingCheck(
  found: PostgresColumn,
  kind: string,
  labels: readonly string[],
  isCollated: boolean,
): Check {
  const { table, column, array } = found;
  const scalars = labels.map((label) => scalarOf(kind, label));
  return checkFor({ dialect: 'postgres', table, column, array, scalars, isCollated });
}

/** Forbids labels instead of allowing the rest, so that adding a label stays instant. */
export function retiringCheck({ table, column, array, isDomain }: PostgresColumn, labels: readonly string[]): Check {
  const expression = array
    ? `NOT (${name(column)} && ${arrayLiteral(labels)})`
    : `${name(column)}${isDomain ? '::text' : ''} NOT IN (${literals(labels)})`;
  return { name: retiringCheckName(table, column, labels), expression };
}

/**
 * Ends the comment of a user's CHECK from when it is edited until it is validated. That tells it from one which the
 * user has left NOT VALID, so the next run can finish an interrupted one. It is a stored format.
 */
export const PENDING_MARK = ' [enumkit: to be validated]';

export function dropChecks(found: PostgresColumn, checks: readonly { readonly name: string }[]): string[] {
  return checks.map((check) => `ALTER TABLE ${tableName(found)} DROP CONSTRAINT ${name(check.name)}`);
}

export function addCheck(check: Check): string {
  return `ADD CONSTRAINT ${name(check.name)} CHECK (${check.expression})`;
}

/** Gives a new CHECK the comment of the one that it replaces. */
export function carryComment(column: ColumnChange, check: { readonly name: string }): string[] {
  return commentOn(column.found, check.name, replacedChecks(column).find((old) => old.comment !== null)?.comment);
}

function commentOn(found: PostgresColumn, check: string, comment: string | null | undefined): string[] {
  return comment ? [setComment(tableName(found), check, comment)] : [];
}

export function setComment(table: string, check: string, comment: string | null): string {
  return `COMMENT ON CONSTRAINT ${name(check)} ON ${table} IS ${comment ? literal(comment) : 'NULL'}`;
}

/** Adds the CHECKs that the column had when it was read. */
export function restoreChecks(
  column: ColumnChange,
  { testsRows }: { testsRows: boolean } = { testsRows: true },
): string[] {
  const { found } = column;
  return replacedChecks(column).flatMap((check) => [
    `ALTER TABLE ${tableName(found)} ADD CONSTRAINT ${name(check.name)} ${check.definition}${check.validated && !testsRows ? ' NOT VALID' : ''}`,
    ...commentOn(found, check.name, check.comment),
  ]);
}

/**
 * The CHECKs that list the column's labels, and so give way to enumkit's. As text, a native column would have two such
 * lists, so there the new one also takes the place of a user's that allows every value.
 */
export function replacedChecks(column: ColumnChange): readonly PostgresCheck[] {
  const { found, target, moves } = column;
  if (found.userLists.length === 0 || !target.hasCheck || !changesType(column)) return found.checks;
  const allowsAll = ({ labels }: PostgresCheck): boolean => {
    const allowed = new Set(labels.map((label) => moves.get(label) ?? label));
    return target.values.every((value) => allowed.has(value));
  };
  return [...found.checks, ...found.userLists.filter(allowsAll)];
}
