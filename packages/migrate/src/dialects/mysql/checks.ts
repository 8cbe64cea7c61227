import { isEnumkitCheck, retiringCheckName } from '@enumkit/storage/check';
import { asBytes, quoteBytes } from '@enumkit/storage/quote';
import type { FoundCheck, FoundColumn } from '../../found.ts';
import { type LabelCheck, readLabelCheck } from '../../sql/label-check.ts';
import { isSyntax } from '../../sql/syntax.ts';
import { checkAllowing } from '../../target.ts';
import type { MysqlCheck } from './column.ts';
import type { Flavour } from './connection.ts';
import type { CheckDefinition } from './definition.ts';
import { hasFourByteCharacter, nameSql, stringSql } from './quote.ts';
import { stringsOf, tokensOf } from './tokens.ts';

type CheckedColumn = FoundColumn & { readonly flavour: Flavour };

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
export function looseCheck(found: CheckedColumn, name: string, labels: readonly string[], inline: boolean): MysqlCheck {
  const list = labels.map((label) => (hasFourByteCharacter(label) ? quoteBytes(label) : stringSql(label)));
  const expression = `${nameSql(found.column)} IN (${list.join(', ')})`;
  return { name, expression, labels, forbids: false, validated: true, inline, enforced: true, exact: false };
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

/** Gives the CHECK where migrate may replace it. One without a name is in the column's definition. */
export function readCheck(found: CheckedColumn, definition: Partial<CheckDefinition>): MysqlCheck | undefined {
  const { name, expression = '', enforced = true } = definition;
  const listed =
    found.kind === 'set'
      ? readForbiddenMembers(expression, found.column)
      : readLabelCheck(found.flavour, expression, found.column);
  if (!listed) return undefined;
  const tokens = tokensOf(expression);
  const comparesBytes = tokens.some((token) => isSyntax(token, 'binary'));
  const isOurs = name === undefined ? tokens.some((token) => isSyntax(token, 'convert')) : isEnumkitCheck(name);
  const isText = found.kind === 'text' || found.kind === 'integer';
  const isReplaceable = isText && !listed.forbids ? enforced : isOurs && (isText || found.labels !== undefined);
  if (!isReplaceable) return undefined;

  const exact = comparesBytes || found.kind === 'integer';
  // A CHECK in a column has no name of its own, so it goes by the one that its list gives.
  const ownName = listed.forbids
    ? retiringCheckName(found.table, found.column, listed.labels)
    : checkAllowing(found.flavour, found, found.kind, listed.labels).name;
  const inline = name === undefined;
  return {
    ...listed,
    name: name ?? (exact ? ownName : found.column),
    validated: true,
    expression,
    inline,
    enforced,
    exact,
  };
}

/** On MySQL an online contraction leaves a CHECK as wide as it was, beside a note of its dead labels. That is no drift. */
export function summarise(found: CheckedColumn, checks: readonly MysqlCheck[]): readonly FoundCheck[] {
  const allowing = checks.find((check) => !check.forbids);
  const note = checks.find((check) => check.forbids);
  if (found.labels || !allowing || !note || checks.length > 2) return checks;
  const living = allowing.labels.filter((label) => !note.labels.includes(label));
  return [allowingCheck(found, found.kind, living, false)];
}

function readForbiddenMembers(expression: string, column: string): LabelCheck | undefined {
  const tokens = tokensOf(expression);
  const outline = tokens
    .filter((token) => token.kind !== 'symbol' || token.text === '=')
    .map(({ kind, text }) => (kind === 'string' ? 'L' : kind === 'name' ? (text === column ? 'C' : '?') : text));
  const test = 'find_in_set L cast convert C using utf8mb4 as char charset binary = 0';
  const isList = outline
    .join(' ')
    .split(' and ')
    .every((part) => part === test);
  return isList ? { labels: stringsOf(tokens), forbids: true } : undefined;
}
