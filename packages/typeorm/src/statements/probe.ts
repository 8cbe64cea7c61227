import { type AnyCase, EnumDefinitionError } from '@enumkit/core';
import { isStoredAs } from '../conditions/cases.ts';
import { hasAlias } from '../conditions/sets.ts';
import type { EnumColumnMetadata } from './catalogue.ts';
import { quoteColumn, quoteTable, type Read } from './reading.ts';

/** A check to run before a statement that cannot be rewritten: no row of this column may hold an alias of this case. */
export interface AliasCheck {
  readonly column: EnumColumnMetadata;
  readonly member: AnyCase;
}

/**
 * Throws if such a row exists. Refusing the statement outright would break a program that keeps an alias declared
 * after its rows have moved, and whose answers are right.
 */
export async function refuseIfAliased({ column: metadata, member }: AliasCheck, read: Read): Promise<void> {
  const column = metadata.transformer;
  const { dialect } = column.layout;
  const [, ...aliases] = column.spellingsOf(member);
  const rows = await read((bind) => {
    const operand = { column, sql: quoteColumn(dialect, metadata), bind };
    const condition = (column.holdsOneCase ? isStoredAs : hasAlias)(operand, aliases);
    return `SELECT 1 AS found FROM ${quoteTable(dialect, metadata.entityMetadata)} WHERE ${condition} LIMIT 1`;
  });
  if (rows.length === 0) return;
  const name = `${member.enumName}.${member.name}`;
  throw new EnumDefinitionError(
    `Rows of ${column.key} hold ${name} under an alias (${aliases.map((each) => JSON.stringify(each)).join(', ')}), ` +
      'and this statement cannot be rewritten to allow for them. Use the column alone in =, IN, ORDER BY or GROUP BY, ' +
      `bind spellings(${member.enumName}, ${name}), or move the rows first: enumkit apply --contract.`,
  );
}
