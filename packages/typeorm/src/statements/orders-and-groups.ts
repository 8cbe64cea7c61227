// The server sorts, groups and aggregates by spelling. So a builder's SQL gets the current value in place of the
// column.

import { isMysqlFamily } from '@enumkit/storage';
import { isPageSource } from '../internals/generated-sql.ts';
import { hasForeignKey, referenceOf, uniqueKeysOf } from '../internals/metadata.ts';
import type { EnumColumnMetadata } from './catalogue.ts';
import type { Reference, References } from './references.ts';
import { type Select, withoutBrackets } from './selects.ts';
import type { Span, Statement } from './statement.ts';

export const MAY_ARRANGE: RegExp = /\b(?:BY|DISTINCT|MIN|MAX|SUM|AVG)\b/i;

const AGGREGATES = ['COUNT', 'MIN', 'MAX', 'SUM', 'AVG'];

/** Returns the columns that are used in a way that cannot be rewritten. */
export function rewriteOrdersAndGroups(statement: Statement, references: References): EnumColumnMetadata[] {
  const inexact = rewriteCalls(statement, references);
  for (const select of references.selects) {
    inexact.push(...select.rollups.flatMap((item) => references.within(item)).map(({ reference }) => reference));
    const used: Reference[] = [];
    for (const item of [...select.groups, ...select.distinct, ...select.orders]) {
      const reference = references.atItem(select, item);
      if (reference && !used.some((each) => each.mayBe(reference))) used.push(reference);
    }
    inexact.push(...used.filter((reference) => !rewriteSelect(statement, references, select, reference)));
  }
  return inexact.map(({ metadata }) => metadata);
}

/** Tells whether the SELECT now treats every spelling of this column alike. */
function rewriteSelect(statement: Statement, references: References, select: Select, reference: Reference): boolean {
  const own = (items: readonly Span[]): Span[] =>
    items.filter((each) => reference.mayBe(references.atItem(select, each)));
  const replace = (items: readonly Span[], sql: string): void => {
    for (const item of items) statement.replace(item, sql);
  };
  const [groups, distinct, orders] = [own(select.groups), own(select.distinct), own(select.orders)];
  const outputs = select.outputs.filter(({ span }) => reference.mayBe(references.at(span)));
  const { holdsOneCase } = reference.operand.column;

  const isPage = isPageSource(reference.qualifier);
  const splits = (all: readonly Span[], items: readonly Span[]): boolean =>
    items.length > 0 && !isPage && !hasOneSpelling(statement, reference, all);
  // Postgres sorts distinct rows only by what tells them apart.
  const isSortedDistinct = statement.dialect === 'postgres' && !isPage && distinct.length > 0 && orders.length > 0;
  if (!splits(select.groups, groups) && !splits(select.distinct, distinct) && !isSortedDistinct) {
    if (orders.length === 0 || !holdsOneCase) return orders.length === 0;
    const unread = isPage ? outputs.filter(({ alias }) => alias === undefined).map(({ span }) => span) : [];
    replace([...orders, ...unread], reference.sortKey);
    return true;
  }

  const items = new Set([...outputs.map(({ span }) => span), ...orders].map(([first]) => first));
  const isUsedOtherwise = select.afterGrouping
    .flatMap((span) => references.within(span))
    .some(
      (use) => reference.mayBe(use.reference) && !items.has(use.index) && !isAggregated(statement, use.index, select),
    );
  if (!holdsOneCase || isUsedOtherwise || (outputs.length > 0 && changesType(reference))) return false;
  const hasOwnSortKey = orders.length > 0 && reference.sortKey !== reference.value;
  if (hasOwnSortKey && select.distinct.length > 0) return false;

  replace(distinct, reference.value);
  replace(groups, hasOwnSortKey ? `${reference.value}, ${reference.sortKey}` : reference.value);
  replace(orders, reference.sortKey);
  for (const { span, alias } of outputs) {
    const hasBrackets = statement.keyAt(span[1] + 1) === ')';
    const whole: Span = alias === undefined && hasBrackets ? [span[0] - 1, span[1] + 1] : span;
    statement.replace(
      whole,
      alias === undefined ? `${reference.value} AS ${statement.at(span[1]).text}` : reference.value,
    );
  }
  return true;
}

/** Rewrites `MAX(column)`, `COUNT(DISTINCT column)` and similar calls. Returns what is left, and what a window uses. */
function rewriteCalls(statement: Statement, references: References): Reference[] {
  const inexact: Reference[] = [];
  for (const [index, { key, parent, partner }] of statement.tokens.entries()) {
    if (key === 'BY' && parent >= 0 && !references.selects.some((select) => select.parent === parent)) {
      inexact.push(...references.within([index, statement.at(parent).partner]).map(({ reference }) => reference));
    }
    const name = statement.keyAt(index - 1);
    if (key !== '(' || partner < 0 || !AGGREGATES.includes(name)) continue;
    const isDistinct = statement.keyAt(index + 1) === 'DISTINCT';
    const argument = withoutBrackets(statement, [index + (isDistinct ? 2 : 1), partner - 1]);
    const reference = references.at(argument);
    if (!reference || (name === 'COUNT' && (!isDistinct || hasOneSpelling(statement, reference, [argument])))) continue;
    if (!reference.operand.column.holdsOneCase || (name !== 'COUNT' && changesType(reference))) inexact.push(reference);
    else statement.replace(argument, reference.value);
  }
  return inexact;
}

/** Rows that agree in these items cannot spell the column in two ways: the items hold a key, or it points at one. */
function hasOneSpelling(statement: Statement, { metadata, qualifier }: Reference, items: readonly Span[]): boolean {
  if (hasForeignKey(metadata) && referenceOf(metadata)?.size === 1) return true;
  const paths = items.map((item) => statement.pathOf(item) ?? []);
  const names = paths.filter((path) => path.at(-2) === qualifier).map((path) => path.at(-1));
  return uniqueKeysOf(metadata.entityMetadata).some(
    (key) => key.length > 0 && key.every(({ databaseName, isNullable }) => !isNullable && names.includes(databaseName)),
  );
}

function isAggregated(statement: Statement, index: number, select: Select): boolean {
  const { parent } = statement.at(index);
  if (parent === select.parent) return false;
  const isWindow = statement.keyAt(statement.at(parent).partner + 1) === 'OVER';
  return (AGGREGATES.includes(statement.keyAt(parent - 1)) && !isWindow) || isAggregated(statement, parent, select);
}

/** MySQL makes a BIGINT of an expression with an integer in it, which TypeORM would hand out as a string. */
function changesType({ operand: { column } }: Reference): boolean {
  return isMysqlFamily(column.layout.dialect) && column.layout.kind === 'integer';
}
