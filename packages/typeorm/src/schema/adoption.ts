import { isSetStorage, refuseColumn } from '@enumkit/storage';
import type { TableEnumColumn } from '../columns.ts';
import { setLoadedFields } from '../internals/loaded.ts';
import { setColumnFields } from '../internals/metadata.ts';
import type { SchemaRun } from '../internals/schema-run.ts';
import { describeShape, findSizeProblem, type Shape, scalarKindOf, typesFor } from '../sql-types.ts';
import type { ExistingColumn } from './existing.ts';

/** TypeORM changes a column's type or length by dropping the column. This keeps the type that it has, or refuses. */
export function adoptShape(column: ExistingColumn, run: SchemaRun): void {
  const { key, found, layout, metadata } = column;
  const { dialect, kind } = layout;
  // MariaDB reports its JSON as `longtext`, and any other change to the column would then drop it.
  if (dialect === 'mariadb' && found.type === 'longtext' && metadata.type === 'json')
    setLoadedFields(found, { type: 'json' });
  // TypeORM leaves out the usual length of a column that it is about to rename, and then finds the length changed.
  if (found.type === 'varchar' && !found.length) setLoadedFields(found, { length: run.lengthOf({ type: 'varchar' }) });
  // The nameless CHECK of a former `simple-enum` column is replaced by enumkit's, or it would refuse every new case.
  if (dialect === 'sqlite') setLoadedFields(found, { enum: undefined });

  const declared = { ...layout.shape, type: run.typeOf(metadata), length: run.lengthOf(metadata) };
  const isSameArity = found.isArray === layout.isArray;
  if (isSameArity && found.type === declared.type && found.length === declared.length) return;

  if (!isSameArity || !typesFor(dialect, kind).includes(found.type))
    refuseDrop(column, declared, adviseStorage(column));
  if (layout.isShapeGiven) {
    // SQLite copies the rows into a new table.
    if (dialect === 'sqlite') return;
    refuseDrop(column, declared, 'Remove "type" and "length" to keep the column, or alter it in a migration first.');
  }
  const shape = { type: found.type, length: found.length, unsigned: found.unsigned || metadata.unsigned };
  const tooLarge = findSizeProblem(dialect, kind, shape, layout.values);
  if (tooLarge) refuseColumn(key, `${tooLarge} Widen the column in a migration first.`);
  setColumnFields(metadata, shape);
}

/** Stops TypeORM from dropping a column for a reason that {@link adoptShape} does not cover. */
export function forbidDrops(
  columns: readonly Pick<TableEnumColumn, 'key' | 'name' | 'entity' | 'metadata'>[],
  run: SchemaRun,
): void {
  run.beforeDrop((entity, name) => {
    const column = columns.find((each) => each.entity === entity && each.name.column === name);
    // The server computes a generated column again.
    if (!column || column.metadata.asExpression) return;
    refuseColumn(
      column.key,
      'TypeORM would change it by dropping it, with all its data. Alter it in a migration first.',
    );
  });
}

function adviseStorage({ found, layout }: ExistingColumn): string {
  const { dialect, declaration, isArray } = layout;
  const kind = scalarKindOf(dialect, found.type);
  if (kind && found.isArray === isArray) {
    if (declaration.storage === 'array') return `Declare type '${found.type}' to keep the column as it is.`;
    if (!isSetStorage(declaration.storage)) {
      return `Declare storage '${kind}' to keep the column as it is, or convert it in place: enumkit apply --contract.`;
    }
  }
  return 'Declare the storage that it has, or add a column under another name and move the data in a migration.';
}

function refuseDrop({ key, found, layout }: ExistingColumn, declared: Shape, advice: string): never {
  const from = describeShape(found) + (found.isArray ? '[]' : '');
  const to = describeShape(declared) + (layout.isArray ? '[]' : '');
  refuseColumn(key, `TypeORM would change it from ${from} to ${to} by dropping it, with all its data. ${advice}`);
}
