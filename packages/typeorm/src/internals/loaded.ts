// What TypeORM has loaded from the database for a schema diff. It compares these very objects with the metadata, so a
// correction to one of them changes the diff.

import type { Check } from '@enumkit/storage';
import type { Table, TableColumn } from 'typeorm';
import { requireFields, requireMethod } from './guard.ts';

export interface LoadedColumn {
  readonly name: string;
  readonly type: string;
  readonly length: string;
  readonly unsigned: boolean;
  readonly isArray: boolean;
  readonly default?: unknown;
  readonly enum?: readonly string[] | undefined;
  readonly enumName?: string | undefined;
  readonly charset?: string | undefined;
  readonly collation?: string | undefined;
}

export interface LoadedTable {
  readonly columns: readonly LoadedColumn[];
  readonly checks: readonly Check[];
}

export function checkLoadedTable(table: Table): LoadedTable {
  requireFields(table, 'columns', 'checks');
  for (const check of table.checks) requireFields(check, 'name', 'expression');
  const [column] = table.columns;
  if (column) {
    requireFields(column, 'name', 'type', 'length', 'unsigned', 'isArray');
    // A loaded column lacks the fields that are unset, but its copy has them all.
    requireFields(requireMethod(column, 'clone')(), 'default', 'enum', 'enumName', 'charset', 'collation');
  }
  return table as LoadedTable;
}

export function setLoadedFields(column: LoadedColumn, fields: Partial<LoadedColumn>): void {
  Object.assign(column, fields);
}

export function copyLoadedColumn(column: LoadedColumn, fields: Partial<LoadedColumn>): LoadedColumn {
  return Object.assign((column as TableColumn).clone(), fields);
}
