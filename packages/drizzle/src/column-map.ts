import { EnumDefinitionError } from '@enumkit/core';
import { type ColumnDeclaration, type ColumnMap, columnCheck, formatColumnKey } from '@enumkit/storage/public';
import { type Column, getTableColumns, getTableName, is, Table } from 'drizzle-orm';
import { toCamelCase, toSnakeCase } from 'drizzle-orm/casing';
import { type EnumColumn, enumColumnOf } from './enum-column.ts';
import { followsCasing, schemaOf } from './internals.ts';

export interface DrizzleColumnsOptions {
  /** On Drizzle 0.45, the `casing` of your Drizzle config. On 1.0 each table knows its own. */
  readonly casing?: 'snake_case' | 'camelCase' | undefined;
}

const CASINGS = { snake_case: toSnakeCase, camelCase: toCamelCase };

/**
 * Gives the column map of a Drizzle schema, for `enumkit/migrate` and the drivers. It needs no connection.
 *
 * @example
 * import * as schema from './src/schema.js';
 * export default defineConfig({ url: process.env.DATABASE_URL, columns: drizzleColumns(schema) });
 */
export function drizzleColumns(schema: object, { casing }: DrizzleColumnsOptions = {}): ColumnMap {
  if (casing !== undefined && !Object.hasOwn(CASINGS, casing)) {
    throw new EnumDefinitionError(`"casing" must be ${Object.keys(CASINGS).join(' or ')}.`);
  }
  const tables = Object.values(schema ?? {}).filter((each): each is Table => is(each, Table));
  if (tables.length === 0) {
    throw new EnumDefinitionError(
      `drizzleColumns found no table. Give it the module: import * as schema from './schema.js'.`,
    );
  }
  const columns: Record<string, ColumnDeclaration> = {};
  for (const table of tables) {
    for (const column of Object.values<Column>(getTableColumns(table))) {
      const enumColumn = enumColumnOf(column);
      if (!enumColumn) continue;
      const name = casing && followsCasing(column) ? CASINGS[casing](column.name) : column.name;
      if (name !== column.name) refuseMisnamedCheck(enumColumn, name);
      columns[formatColumnKey({ schema: schemaOf(table), table: getTableName(table), column: name })] =
        enumColumn.declaration;
    }
  }
  return columns;
}

/**
 * 0.45 names a CHECK before it applies the casing, so drizzle-kit would look for another name than a migration of
 * enumkit's leaves. On SQLite it never looks for one.
 */
function refuseMisnamedCheck({ name, dialect, codec, wantsCheck }: EnumColumn, column: string): void {
  if (dialect === 'sqlite' || !wantsCheck || !columnCheck(codec, dialect, { table: '', column })) return;
  throw new EnumDefinitionError(
    `Column ${name}: its CHECK is named after it, before Drizzle applies the casing. Give the column its name, ${JSON.stringify(column)}, as the first argument.`,
  );
}
