import { type Check, type Dialect, isEnumkitCheck, quoteName, retiringCheckName } from '@enumkit/storage';
import { checkAllowing, type TableEnumColumn } from '../columns.ts';
import type { LoadedColumn, LoadedTable } from '../internals/loaded.ts';
import type { EntityMetadata } from '../internals/metadata.ts';
import type { SchemaRun } from '../internals/schema-run.ts';

export interface FoundCheck extends Check {
  /** What it lists; known only on MySQL and MariaDB. */
  readonly labels?: readonly string[];
}

/** A declared column beside what TypeORM has loaded of it. */
export interface ExistingColumn extends TableEnumColumn {
  readonly found: LoadedColumn;
  /** The CHECKs by which enumkit lists what it may hold. */
  readonly foundChecks: readonly FoundCheck[];
  /** Those by which an online contraction forbids its retired labels. */
  readonly retiringChecks: readonly FoundCheck[];
}

export function findExisting(
  columns: readonly TableEnumColumn[],
  run: SchemaRun,
  loadedChecks: ReadonlyMap<EntityMetadata, readonly FoundCheck[]> | undefined,
): ExistingColumn[] {
  return columns.flatMap((column) => {
    const { entity, name, layout } = column;
    const [table, found] = [run.tableOf(entity), findColumn(column, run)];
    if (!table || !found || column.metadata.isVirtualProperty) return [];
    const checks = loadedChecks?.get(entity) ?? table.checks;
    const namedLike = (model: Pick<Check, 'name'>): FoundCheck[] =>
      checks.filter((check) => isEnumkitCheck(check.name) && stemOf(check) === stemOf(model));
    return {
      ...column,
      found,
      foundChecks: namedLike(checkAllowing({ ...name, column: found.name }, layout, layout.values)),
      retiringChecks: namedLike({ name: retiringCheckName(name.table, found.name, []) }),
    };
  });
}

export function findColumn(
  { entity, name }: Pick<TableEnumColumn, 'entity' | 'name'>,
  run: SchemaRun,
): LoadedColumn | undefined {
  const table = run.tableOf(entity);
  return table && (table.columns.find((each) => each.name === name.column) ?? findRenamed(entity, table));
}

/** TypeORM takes one column gone and one column new for a rename, and then treats it as any changed column. */
function findRenamed(entity: EntityMetadata, table: LoadedTable): LoadedColumn | undefined {
  const gone = table.columns.filter(({ name }) => !entity.columns.some(({ databaseName }) => databaseName === name));
  return gone.length === 1 && entity.columns.length === table.columns.length ? gone[0] : undefined;
}

/** What the names of one column's CHECKs have in common: all but the hash. */
export function stemOf({ name }: Pick<Check, 'name'>): string {
  return name.slice(0, name.lastIndexOf('_'));
}

export function quoteQualified(dialect: Dialect, schema: string | undefined, name: string): string {
  return (schema ? `${quoteName(dialect, schema)}.` : '') + quoteName(dialect, name);
}
