import { quoteName } from '@enumkit/storage';
import type { EntityMetadata } from 'typeorm';
import type { SchemaRun } from '../internals/schema-run.ts';
import { type ExistingColumn, quoteQualified } from './existing.ts';

/** For each table, the lines of `SHOW CREATE TABLE`: a column or a constraint each. None for a table still to be made. */
export type MysqlTables = ReadonlyMap<EntityMetadata, readonly string[]>;

/** Not from `information_schema`: MySQL's `CHECK_CLAUSE` is escaped twice, and could not serve a down migration. */
export async function loadMysqlTables(run: SchemaRun): Promise<MysqlTables> {
  const tables = new Map<EntityMetadata, string[]>();
  for (const entity of run.entities) {
    const sql = `SHOW CREATE TABLE ${quoteQualified('mysql', entity.database, entity.tableName)}`;
    const [row] = run.tableOf(entity) ? await run.query<Record<string, string>>(sql) : [];
    tables.set(
      entity,
      (row?.['Create Table'] ?? '').split('\n').map((line) => line.trim().replace(/,$/, '')),
    );
  }
  return tables;
}

export function definitionOf({ entity, found }: ExistingColumn, tables: MysqlTables): string {
  return tables.get(entity)?.find((line) => line.startsWith(`${quoteName('mysql', found.name)} `)) ?? '';
}
