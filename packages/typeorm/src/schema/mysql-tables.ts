import { type ColumnDefinition, parseTable, printColumn, type TableDefinition } from '@enumkit/sql';
import { quoteName } from '@enumkit/storage';
import type { EntityMetadata } from '../internals/metadata.ts';
import type { SchemaRun } from '../internals/schema-run.ts';
import { type ExistingColumn, quoteQualified } from './existing.ts';

/** What `SHOW CREATE TABLE` says of each table, or `undefined` for one still to be made. */
export type MysqlTables = ReadonlyMap<EntityMetadata, TableDefinition | undefined>;

/** Not from `information_schema`: MySQL's `CHECK_CLAUSE` is escaped twice, and could not serve a down migration. */
export async function loadMysqlTables(run: SchemaRun): Promise<MysqlTables> {
  const tables = new Map<EntityMetadata, TableDefinition | undefined>();
  for (const entity of run.entities) {
    const sql = `SHOW CREATE TABLE ${quoteQualified('mysql', entity.database, entity.tableName)}`;
    const [row] = run.tableOf(entity) ? await run.query<Record<string, string>>(sql) : [];
    const created = row?.['Create Table'];
    tables.set(entity, created === undefined ? undefined : parseTable(created));
  }
  return tables;
}

export function definitionOf({ entity, found }: ExistingColumn, tables: MysqlTables): ColumnDefinition | undefined {
  return tables.get(entity)?.columns.find(({ name }) => name === found.name);
}

/** The clause of `ALTER TABLE` that gives a column this definition. */
export function modifySql(definition: ColumnDefinition): string {
  return `MODIFY ${quoteName('mysql', definition.name)} ${printColumn(definition)}`;
}
