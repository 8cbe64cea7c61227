// Drizzle prints an aliased table as two bare names, so a statement can only find its columns by the table's name.

import { getTableName, type Table } from 'drizzle-orm';
import type { DrizzleDialect, EnumColumn } from './enum-column.ts';

interface Tables {
  readonly byKey: Map<string, Table>;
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
  tables().byKey.set(JSON.stringify([dialect, schema, getTableName(table)]), table);
  if (codec.hasAliases) tables().namesWithAliases.add(getTableName(table));
}

/** The table with enum columns that was last declared under this name. */
export function findTable(dialect: DrizzleDialect, schema: string | undefined, name: string): Table | undefined {
  return tables().byKey.get(JSON.stringify([dialect, schema, name]));
}

/** The names of the tables that have a column with aliases. */
export function namesWithAliases(): ReadonlySet<string> {
  return tables().namesWithAliases;
}
