// Drizzle prints an aliased table as two bare names, so a statement can only find its columns by the table's name.

import { reflect } from '@enumkit/core';
import { type Column, getTableColumns, getTableName, type Table } from 'drizzle-orm';
import { type DrizzleDialect, type EnumColumn, enumColumnOf } from './enum-column.ts';

interface Tables {
  readonly byKey: Map<string, readonly Table[]>;
  readonly namesWithAliases: Set<string>;
}

/** Registered, because the ESM and the CommonJS build of enumkit may meet in one process. */
const TABLES = Symbol.for('enumkit.drizzle.tables');

function tables(): Tables {
  const shared = globalThis as { [TABLES]?: Tables };
  shared[TABLES] ??= { byKey: new Map(), namesWithAliases: new Set() };
  return shared[TABLES];
}

export function rememberTable(table: Table, schema: string | undefined, { dialect, codec }: EnumColumn): void {
  const name = getTableName(table);
  if (codec.hasAliases) tables().namesWithAliases.add(name);
  const known = findTables(dialect, schema, name);
  if (known.includes(table)) return;
  // A hot reload declares a table again and again, so only the last of equal declarations is kept.
  const distinct = new Map(known.map((each) => [describeTable(each), each]));
  tables().byKey.set(JSON.stringify([dialect, schema, name]), [...distinct.values(), table]);
}

/** The tables with enum columns that were declared under this name. Two databases may each have one. */
export function findTables(dialect: DrizzleDialect, schema: string | undefined, name: string): readonly Table[] {
  return tables().byKey.get(JSON.stringify([dialect, schema, name])) ?? [];
}

/** Equal for two columns that a statement may treat alike. */
export function describeColumn(column: Column): string {
  const enumColumn = enumColumnOf(column);
  if (!enumColumn) return JSON.stringify([column.primary]);
  const { codec, declaration } = enumColumn;
  const cases = declaration.enum.cases().map((member) => [member.name, codec.spellings(member)]);
  return JSON.stringify([column.primary, reflect(declaration.enum).name, codec.storage, codec.isArray, cases]);
}

function describeTable(table: Table): string {
  // A table whose declaration threw has no columns.
  const columns: Column[] = Object.values(getTableColumns(table) ?? {});
  return JSON.stringify(columns.map((column) => [column.name, describeColumn(column)]));
}

/** The names of the tables that have a column with aliases. */
export function namesWithAliases(): ReadonlySet<string> {
  return tables().namesWithAliases;
}
