import { type Check, retiringCheckName } from '@enumkit/storage/check';
import type { PostgresColumn } from './inspect.ts';
import { arrayLiteral, literal, literals, name, tableName } from './quote.ts';

/** Forbids labels instead of allowing the rest, so that adding a label stays instant. */
export function retiringCheck({ table, column, array, isDomain }: PostgresColumn, labels: readonly string[]): Check {
  const expression = array
    ? `NOT (${name(column)} && ${arrayLiteral(labels)})`
    : `${name(column)}${isDomain ? '::text' : ''} NOT IN (${literals(labels)})`;
  return { name: retiringCheckName(table, column, labels), expression };
}

export function dropChecks(found: PostgresColumn, checks: readonly { readonly name: string }[]): string[] {
  return checks.map((check) => `ALTER TABLE ${tableName(found)} DROP CONSTRAINT ${name(check.name)}`);
}

export function addCheck(check: Check): string {
  return `ADD CONSTRAINT ${name(check.name)} CHECK (${check.expression})`;
}

/** Gives a new CHECK the comment of the one that it replaces. */
export function carryComment(found: PostgresColumn, check: { readonly name: string }): string[] {
  return commentOn(found, check.name, found.checks.find((old) => old.comment !== null)?.comment);
}

function commentOn(found: PostgresColumn, check: string, comment: string | null | undefined): string[] {
  return comment ? [`COMMENT ON CONSTRAINT ${name(check)} ON ${tableName(found)} IS ${literal(comment)}`] : [];
}

/** Adds the CHECKs that the column had when it was read. */
export function restoreChecks(found: PostgresColumn): string[] {
  return found.checks.flatMap((check) => [
    `ALTER TABLE ${tableName(found)} ADD CONSTRAINT ${name(check.name)} ${check.definition}`,
    ...commentOn(found, check.name, check.comment),
  ]);
}
