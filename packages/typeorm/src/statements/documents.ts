import { type AnyCase, EnumDefinitionError } from '@enumkit/core';
import { anyOf } from '../conditions/operand.ts';
import { alternativesOf, isPattern, refusePattern } from '../documents/patterns.ts';
import type { Catalogue } from './catalogue.ts';
import type { Span, Statement } from './statement.ts';
import { nameOf } from './tokens.ts';
import { readUse } from './uses.ts';

/** Compares a JSON column with each text as which the given document may be stored. */
export function rewriteDocuments(statement: Statement): void {
  const done = new Set<number>();
  for (const [index, value] of statement.values) {
    if (!isPattern(value) || done.has(index)) continue;
    const use = readUse(statement, index);
    if (use.kind !== 'comparison' || (use.test !== 'in' && use.test !== '@>')) refusePattern(value);
    const placeholders = use.items.flatMap((item) => {
      done.add(item);
      const given = statement.values.get(item);
      return isPattern(given) ? alternativesOf(given).map(statement.bind) : statement.textOf([item, item]);
    });
    const comparison = `${statement.textOf(use.operand)} ${use.test === 'in' ? '=' : '@>'}`;
    const condition = anyOf(placeholders.map((placeholder) => `${comparison} ${placeholder}`));
    statement.replace(use.span, use.isNegated ? `(NOT ${condition})` : condition);
  }
}

/** SQL that reaches into a document does not say which part of the shape it reads. */
export function refuseViewInDocument(
  statement: Statement,
  [first, last]: Span,
  member: AnyCase,
  catalogue: Catalogue,
): void {
  const names = statement.tokens.slice(first, last + 1).map(nameOf);
  const column = catalogue.documentsWithView(member).find(({ databaseName }) => names.includes(databaseName));
  if (!column) return;
  const name = `${member.enumName}.${member.name}`;
  throw new EnumDefinitionError(
    `Cannot bind ${name}: documents in ${column.entityMetadata.tableName}.${column.databaseName} may store it through a ` +
      `view. Bind spellings(E, ${name}), where E is the enum or view of the field that you mean.`,
  );
}
