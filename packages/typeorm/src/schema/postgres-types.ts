import { quoteName, refuseColumn } from '@enumkit/storage';
import type { TableEnumColumn } from '../columns.ts';
import { renamesTypeToItself } from '../internals/generated-sql.ts';
import { type LoadedColumn, setLoadedFields } from '../internals/loaded.ts';
import type { ColumnMetadata, EntityMetadata } from '../internals/metadata.ts';
import type { SchemaRun } from '../internals/schema-run.ts';
import { derivedTypeName } from '../layout.ts';
import { type ExistingColumn, quoteQualified } from './existing.ts';
import { addLabels, isAdditionUsed, removeLabels } from './postgres-additions.ts';

/** A column of a Postgres enum type, enumkit's or TypeORM's own. Types are named as in SQL. */
interface TypeUse {
  readonly metadata: ColumnMetadata;
  readonly path: string;
  readonly declaredType: string;
  readonly found: LoadedColumn | undefined;
  readonly foundType: string | undefined;
}

/** TypeORM creates, changes and drops a Postgres enum type once for each column. This does it once for each type. */
export async function manageTypes(
  columns: readonly TableEnumColumn[],
  existing: readonly ExistingColumn[],
  run: SchemaRun,
): Promise<void> {
  const uses = listUses(existing, run);
  const additions = new Map<string, { up: string[]; down: string[] }>();
  for (const column of existing) {
    const use = uses.find(({ metadata }) => metadata === column.metadata);
    if (!use) continue;
    const others = uses.filter(({ path }) => path !== use.path);
    if (use.foundType !== use.declaredType) {
      checkMove(column, use, others);
      continue;
    }
    // A renamed column may keep its type by giving the name that was derived for it.
    setLoadedFields(column.found, { enumName: column.metadata.enumName });
    const addition = await extendType(column, use, others, run);
    if (addition?.up.length) additions.set(use.declaredType, addition);
  }
  for (const { up, down } of additions.values()) await run.execute(up, down);
  run.skipStatements(renamesTypeToItself);

  const ours = uses.filter((use) => columns.some(({ metadata }) => metadata === use.metadata));
  const created = new Set<string>();
  run.answerTypeLookups(({ entity, column, enumName }, exists) => {
    const type = quoteQualified('postgres', entity.schema, enumName);
    if (!ours.some(({ declaredType }) => declaredType === type)) return exists;
    // A column that is being dropped takes its type along, unless TypeORM believes that there is none.
    if (!entity.columns.some(({ databaseName }) => databaseName === column)) return false;
    // While a migration is generated nothing runs, so the server knows no type that an earlier table has made.
    const isKnown = exists || created.has(type);
    created.add(type);
    return isKnown;
  });
}

function listUses(existing: readonly ExistingColumn[], run: SchemaRun): TypeUse[] {
  const typeOf = (entity: EntityMetadata, column: string, enumName: string | undefined): string =>
    quoteQualified('postgres', entity.schema, enumName ?? derivedTypeName({ table: entity.tableName, column }));
  return run.entities.flatMap((entity) =>
    entity.columns
      .filter(({ type }) => type === 'enum' || type === 'simple-enum')
      .map((metadata) => {
        const { databaseName, enumName } = metadata;
        const found =
          existing.find((column) => column.metadata === metadata)?.found ??
          run.tableOf(entity)?.columns.find(({ name }) => name === databaseName);
        return {
          metadata,
          path: `${entity.tablePath}.${databaseName}`,
          declaredType: typeOf(entity, databaseName, enumName),
          found,
          foundType: found?.enum && typeOf(entity, found.name, found.enumName),
        };
      }),
  );
}

/** TypeORM gives a column another type by creating that and dropping the old one, so both must be its alone. */
function checkMove({ key, name, found, layout }: ExistingColumn, use: TypeUse, others: readonly TypeUse[]): void {
  const types = [use.foundType, use.declaredType];
  const sharer = others.find((other) => types.includes(other.declaredType) || types.includes(other.foundType));
  if (!sharer) return;
  const [column, type] = [quoteName('postgres', found.name), use.declaredType + (layout.isArray ? '[]' : '')];
  refuseColumn(
    key,
    `TypeORM cannot move it from the type ${use.foundType} to ${use.declaredType}, because it shares one of them ` +
      `with ${sharer.path}. Keep the enumName that it has or, in a migration, provide the type and then run: ` +
      `ALTER TABLE ${quoteQualified('postgres', name.schema, name.table)} ALTER ${column} TYPE ${type} USING ${column}::text::${type}`,
  );
}

/** Returns the statements that add the missing labels to a type, and keeps TypeORM from adding them again. */
async function extendType(
  column: ExistingColumn,
  use: TypeUse,
  others: readonly TypeUse[],
  run: SchemaRun,
): Promise<{ up: string[]; down: string[] } | undefined> {
  const { key, found, metadata, retiringChecks } = column;
  const type = use.declaredType;
  const sharers = others.filter(({ declaredType }) => declaredType === type);
  const labels = metadata.enum as string[];
  const dropped = found.enum?.find((label) => !labels.includes(label));
  if (dropped !== undefined && sharers[0]) {
    refuseColumn(
      key,
      `TypeORM cannot drop ${JSON.stringify(dropped)} from the type ${type}, which ${sharers[0].path} uses too. ` +
        'Drop it with enumkit apply --contract.',
    );
  }
  const canRebuild = sharers.length === 0 && retiringChecks.length === 0;
  if (dropped !== undefined || (canRebuild && isAdditionUsed(column, run))) return undefined;
  const up = addLabels(type, column);
  const down = up.length > 0 && canRebuild && run.isDryRun ? await removeLabels(type, column, run) : [];
  setLoadedFields(found, { enum: labels });
  for (const sharer of sharers) {
    // Also TypeORM's own enum columns, which could not change the type alone.
    if (sharer.found && sharer.foundType === type)
      setLoadedFields(sharer.found, { enum: sharer.metadata.enum?.map(String) });
  }
  return { up, down };
}
