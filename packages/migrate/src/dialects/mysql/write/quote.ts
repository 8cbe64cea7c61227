import { type ColumnName, quoteBytes, quoteName } from '@enumkit/storage';
import { charsetOf } from '../catalogue.ts';

const ESCAPES: Readonly<Record<string, string>> = {
  "'": "''",
  '\\': '\\\\',
  '\0': '\\0',
  '\n': '\\n',
  '\r': '\\r',
};

export function nameSql(name: string): string {
  return quoteName('mysql', name);
}

/** Without a database where it is the connection's, so that a migration file runs on one of any name. */
export function tableSql({ schema, table }: Omit<ColumnName, 'column'>): string {
  return schema === undefined ? nameSql(table) : `${nameSql(schema)}.${nameSql(table)}`;
}

/** The catalogue is in 3-byte UTF-8, and prints each of these as `?` or `????`. */
export function hasFourByteCharacter(text: string): boolean {
  return /[\u{10000}-\u{10ffff}]/u.test(text);
}

/** Escapes exactly as `COLUMN_TYPE` does. It needs the settings of `settings.ts`. */
export function stringSql(text: string): string {
  return `'${text.replace(/['\\\0\n\r]/g, (character) => ESCAPES[character] as string)}'`;
}

/** A string for a query. A driver set to 3-byte UTF-8, as TypeORM's is by default, cannot send every character. */
export function textSql(text: string): string {
  return hasFourByteCharacter(text) ? `_utf8mb4 ${quoteBytes(text)}` : stringSql(text);
}

/** A string for a column's definition, which takes no introducer, and reads hex in the column's character set. */
export function labelSql(label: string, charset: string | undefined): string {
  return hasFourByteCharacter(label) && charset === 'utf8mb4' ? quoteBytes(label) : stringSql(label);
}

/** The items of an `IN (…)`, each once. */
export function listSql(texts: Iterable<string>): string {
  return Array.from(new Set(texts), stringSql).join(', ');
}

/** An expression as a column with this collation would hold it. */
export function collatedSql(expression: string, collation: string): string {
  return `CONVERT(${expression} USING ${nameSql(charsetOf(collation))}) COLLATE ${nameSql(collation)}`;
}
