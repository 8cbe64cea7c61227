import { quoteScalar, refuseColumn } from '@enumkit/storage';
import { type TableEnumColumn, typeKeyOf } from '../columns.ts';
import type { SchemaRun } from '../internals.ts';
import { derivedTypeName } from '../layout.ts';
import { type ExistingColumn, quoteQualified } from './existing.ts';

/** TypeORM creates, changes and drops a Postgres enum type once for each column. This does it once for each type. */
export async function manageSharedTypes(
  columns: readonly TableEnumColumn[],
  existing: readonly ExistingColumn[],
  run: SchemaRun,
): Promise<void> {
  const additions = new Set<string>();
  for (const column of existing) {
    const { key, name, found, metadata, layout } = column;
    const { enumName } = layout.declaration;
    const sharer = columns.find((other) => other.key !== key && typeKeyOf(other) === typeKeyOf(column));
    if (!enumName || !sharer || (found.enumName ?? derivedTypeName(name)) !== enumName) continue;
    const labels = metadata.enum as string[];
    const dropped = found.enum?.find((label) => !labels.includes(label));
    if (dropped !== undefined) {
      refuseColumn(
        key,
        `TypeORM cannot drop ${JSON.stringify(dropped)} from the type ${enumName}, which ${sharer.key} uses too. ` +
          'Drop it with enumkit apply --contract.',
      );
    }
    const type = quoteQualified('postgres', name.schema, enumName);
    for (const label of labels.filter((each) => !found.enum?.includes(each))) {
      additions.add(`ALTER TYPE ${type} ADD VALUE IF NOT EXISTS ${quoteScalar('postgres', label)}`);
    }
    found.enum = labels;
  }
  // No way down: Postgres cannot drop a label, and an unused one does no harm.
  for (const sql of additions) await run.execute(sql);

  const created = new Set<string | undefined>();
  run.answerTypeLookups(({ entity, column, enumName }, exists) => {
    const declared = columns.find((each) => each.entity === entity && each.name.column === column);
    if (declared) {
      // While a migration is generated nothing runs, so the server knows no type that an earlier table has made.
      const type = typeKeyOf(declared);
      const isKnown = exists || created.has(type);
      created.add(type);
      return isKnown;
    }
    // A column that is being dropped takes its type along, unless TypeORM believes that there is none.
    const isDropped = !entity.findColumnWithDatabaseName(column);
    const isInUse = columns.some(
      ({ name, layout }) => name.schema === entity.schema && layout.declaration.enumName === enumName,
    );
    return exists && !(isDropped && isInUse);
  });
}
