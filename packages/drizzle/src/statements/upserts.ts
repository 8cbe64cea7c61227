import { type Column, is, isSQLWrapper, Placeholder } from 'drizzle-orm';
import { enumColumnOf } from '../enum-column.ts';
import { holdsAliased } from '../filters.ts';
import { boundValuesOf, type Printer } from '../internals.ts';
import type { Statement } from './statement.ts';
import { nameOf } from './tokens.ts';

/** Refuses an upsert whose key is a case with aliases. A unique index takes two spellings for two keys. */
export function checkUpsert({ tokens, places, partners }: Statement, printer: Printer): void {
  for (const [index, { word }] of tokens.entries()) {
    if ((word !== 'conflict' && word !== 'duplicate') || tokens[index - 1]?.word !== 'on') continue;
    const target = tokens.slice(index + 1, partners.get(index + 1) ?? index);
    const names = target.map((token) => (token.anyColumn ? printer.nameOf(token.anyColumn) : nameOf(token)));
    const inserted = tokens.filter((_, at) => at < index && places[at]?.clause === 'values');
    for (const { value, encoder } of inserted.flatMap(({ chunk }) => boundValuesOf(chunk))) {
      const enumColumn = enumColumnOf(encoder);
      if (!enumColumn?.codec.hasAliases) continue;
      const column = encoder as Column;
      const isKey = names.length > 0 ? names.includes(printer.nameOf(column)) : column.primary || column.isUnique;
      if (!isKey || !(is(value, Placeholder) || (!isSQLWrapper(value) && holdsAliased(enumColumn, value)))) continue;
      throw new TypeError(
        `Cannot upsert by ${enumColumn.name} with a case that has aliases: a row under another spelling would not conflict. Update first, and insert if no row matched.`,
      );
    }
  }
}
