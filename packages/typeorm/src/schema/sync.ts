import { type Dialect, isMysqlFamily } from '@enumkit/storage';
import type { Columns } from '../columns.ts';
import { rememberMetadata, setColumnFields } from '../internals/metadata.ts';
import type { SchemaRun } from '../internals/schema-run.ts';
import { adoptShape, forbidDrops } from './adoption.ts';
import { keepAliases } from './aliases.ts';
import { adoptDocument } from './documents.ts';
import { findExisting } from './existing.ts';
import { refuseLostLabels } from './label-guard.ts';
import { correctLoadedDefault } from './loaded-defaults.ts';
import { appendLabels } from './mysql-additions.ts';
import { keepAttributes } from './mysql-attributes.ts';
import { syncMysqlChecks } from './mysql-checks.ts';
import { readMysqlChecks } from './mysql-loaded-checks.ts';
import { loadMysqlTables } from './mysql-tables.ts';
import { manageTypes } from './postgres-types.ts';

/**
 * Surrounds TypeORM's schema diff, which both `synchronize` and `migration:generate` run. It looks at every column
 * before the first statement, because MySQL cannot roll one back.
 */
export async function syncSchema(dialect: Dialect, all: Columns, run: SchemaRun): Promise<void> {
  const columns = all.enums.filter(({ entity }) => entity.synchronize);
  const documents = all.documents.filter(({ entity }) => entity.synchronize);
  // The steps fit the metadata to the database as it is, which may not hold for the next diff.
  const restore = rememberMetadata([...columns, ...documents].map(({ metadata }) => metadata));
  try {
    const mysqlTables = isMysqlFamily(dialect) ? await loadMysqlTables(run) : undefined;
    const mysqlChecks = mysqlTables && readMysqlChecks(columns, mysqlTables);
    const existing = findExisting(columns, run, mysqlChecks);
    for (const column of existing) {
      adoptShape(column, run);
      await refuseLostLabels(column, keepAliases(column), run);
      await correctLoadedDefault(column, run);
    }
    for (const column of documents) await adoptDocument(dialect, column, run);
    // A new column of a relation must match its key as that stands.
    for (const { metadata, layout } of columns) {
      const key = existing.find((column) => column.layout === layout)?.metadata;
      if (!key || existing.some((column) => column.metadata === metadata)) continue;
      setColumnFields(metadata, { type: key.type, length: key.length, unsigned: key.unsigned, enum: key.enum });
    }
    forbidDrops([...columns, ...documents], run);
    if (dialect === 'postgres') await manageTypes(columns, existing, run);
    if (!mysqlTables || !mysqlChecks) return await run.proceed();
    await appendLabels(existing, mysqlTables, mysqlChecks, run);
    keepAttributes(existing, mysqlTables, mysqlChecks, run);
    await syncMysqlChecks(mysqlChecks, run);
  } finally {
    restore();
  }
}
