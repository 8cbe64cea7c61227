import { type Dialect, isMysqlFamily } from '@enumkit/storage';
import type { TableEnumColumn } from '../columns.ts';
import type { SchemaRun } from '../internals/schema-run.ts';
import { adoptShape, forbidDrops } from './adoption.ts';
import { keepAliases } from './aliases.ts';
import { findExisting } from './existing.ts';
import { guardLabels } from './label-guard.ts';
import { correctLoadedDefault } from './loaded-defaults.ts';
import { syncMysqlChecks } from './mysql-checks.ts';
import { loadMysqlChecks } from './mysql-loaded-checks.ts';
import { manageSharedTypes } from './shared-types.ts';

/**
 * Surrounds TypeORM's schema diff, which both `synchronize` and `migration:generate` run. It looks at every column before
 * the first statement, because MySQL cannot roll one back.
 */
export async function syncSchema(dialect: Dialect, all: readonly TableEnumColumn[], run: SchemaRun): Promise<void> {
  const columns = all.filter(({ entity }) => entity.synchronize);
  const restore = rememberMetadata(columns);
  try {
    const mysqlChecks = isMysqlFamily(dialect) ? await loadMysqlChecks(columns, run) : undefined;
    const existing = findExisting(columns, run, mysqlChecks);
    for (const column of existing) {
      adoptShape(column, run);
      await guardLabels(column, keepAliases(column), run);
      await correctLoadedDefault(column, run);
    }
    // A new column of a relation must match its key as that now stands.
    for (const { metadata, layout } of columns) {
      const key = existing.find((column) => column.layout === layout)?.metadata;
      if (!key || existing.some((column) => column.metadata === metadata)) continue;
      Object.assign(metadata, { type: key.type, length: key.length, unsigned: key.unsigned, enum: key.enum });
    }
    forbidDrops(columns, run);
    if (dialect === 'postgres') await manageSharedTypes(columns, existing, run);
    await (mysqlChecks ? syncMysqlChecks(mysqlChecks, run) : run.proceed());
  } finally {
    restore();
  }
}

/** The steps fit the metadata to the database as it is now, which may not hold for the next diff. */
function rememberMetadata(columns: readonly TableEnumColumn[]): () => void {
  const saved = columns.flatMap(({ entity, metadata }): [object, object][] => [
    [entity, { checks: [...entity.checks] }],
    [metadata, { type: metadata.type, length: metadata.length, unsigned: metadata.unsigned, enum: metadata.enum }],
  ]);
  return () => {
    for (const [target, fields] of saved) Object.assign(target, fields);
  };
}
