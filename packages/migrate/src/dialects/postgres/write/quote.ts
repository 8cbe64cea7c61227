import { createHash } from 'node:crypto';
import { quoteName, quoteScalar } from '@enumkit/storage';
import type { TypeName } from '../../../model/catalogue.ts';

export function name(text: string): string {
  return quoteName('postgres', text);
}

/** Without a cast, so that it takes the type of what it meets: an enum, text or an integer. */
export function literal(text: string): string {
  return quoteScalar('postgres', text);
}

export function literals(texts: Iterable<string>): string {
  return Array.from(texts, literal).join(', ');
}

/** A label, NULL, or one more dimension. */
export type ArrayElement = string | null | readonly ArrayElement[];

export function arrayLiteral(elements: Iterable<ArrayElement>): string {
  const write = (element: ArrayElement): string => {
    if (typeof element === 'string') return `"${element.replace(/["\\]/g, '\\$&')}"`;
    return element === null ? 'NULL' : `{${element.map(write).join(',')}}`;
  };
  return literal(write([...elements]));
}

export function tableName({ schema, table }: { readonly schema: string; readonly table: string }): string {
  return `${name(schema)}.${name(table)}`;
}

export function typeName(type: TypeName): string {
  return `${name(type.schema)}.${name(type.name)}`;
}

/** A name for a type to have within one transaction. Short, because a suffix on a long name would be cut off. */
export function temporaryName(type: TypeName): string {
  return `enumkit_old_${createHash('sha256').update(type.name).digest('hex').slice(0, 8)}`;
}

/** Picks a dollar quote that the text lacks: a label may hold any. */
export function dollarQuoted(text: string, word: string): string {
  let tag = `$${word}$`;
  while (`${text}$`.includes(tag)) tag = `${tag.slice(0, -1)}_$`;
  return tag + text + tag;
}

export function doBlock(body: string, word = 'enumkit'): string {
  return `DO ${dollarQuoted(`\n${body}\n`, word)}`;
}
