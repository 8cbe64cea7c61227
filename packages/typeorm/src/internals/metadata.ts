// The rest of the package sees TypeORM's metadata through the two interfaces here, so the compiler keeps it to the
// fields that are checked.

import type { Scalar } from '@enumkit/core';
import { type Check, isEnumkitCheck } from '@enumkit/storage';
import type { ColumnType, EntityMetadata as TypeormEntity, ValueTransformer } from 'typeorm';
import { refuseVersion, requireFields } from './guard.ts';

type TypeormColumn = TypeormEntity['columns'][number];

export interface ColumnMetadata {
  readonly entityMetadata: EntityMetadata;
  readonly databaseName: string;
  readonly propertyPath: string;
  readonly type: ColumnType;
  readonly length: string;
  readonly unsigned: boolean;
  readonly isArray: boolean;
  readonly isPrimary: boolean;
  readonly isNullable: boolean;
  readonly isDiscriminator: boolean;
  readonly isVirtualProperty: boolean;
  readonly referencedColumn: ColumnMetadata | undefined;
  // These are absent unless they are declared. `checkDeclaredOptions` checks them.
  readonly transformer?: ValueTransformer | ValueTransformer[] | undefined;
  readonly default?: unknown;
  readonly enum?: readonly Scalar[] | undefined;
  readonly enumName?: string | undefined;
  readonly charset?: string | undefined;
  readonly collation?: string | undefined;
  readonly asExpression?: string | undefined;
}

export interface EntityMetadata {
  readonly name: string;
  readonly tableName: string;
  readonly tablePath: string;
  readonly tableType: TypeormEntity['tableType'];
  readonly schema?: string | undefined;
  readonly database?: string | undefined;
  readonly synchronize: boolean;
  readonly discriminatorValue?: unknown;
  readonly columns: readonly ColumnMetadata[];
  readonly checks: readonly Check[];
}

function typeormEntity(entity: EntityMetadata): TypeormEntity {
  return entity as TypeormEntity;
}

/** Gives this folder the members that the interface hides. */
export function typeormColumn(column: ColumnMetadata): TypeormColumn {
  return column as TypeormColumn;
}

/** Checks each field that the package reads or writes, wherever this entity must have it. */
export function checkMetadata(entity: TypeormEntity): void {
  requireFields(entity, 'name', 'target', 'tableName', 'tablePath', 'tableType', 'synchronize');
  requireFields(entity, 'columns', 'primaryColumns', 'ownerColumns', 'inverseColumns', 'relations');
  requireFields(entity, 'uniques', 'indices', 'foreignKeys', 'checks', 'childEntityMetadatas', 'inheritanceTree');
  if (entity.tablePath !== entity.tableName && !entity.schema && !entity.database) {
    refuseVersion('schema or database field');
  }
  for (const column of entity.columns) {
    requireFields(column, 'entityMetadata', 'embeddedMetadata', 'referencedColumn', 'databaseName', 'propertyPath');
    requireFields(column, 'length', 'unsigned', 'isArray');
    requireFields(column, 'isPrimary', 'isNullable', 'isDiscriminator', 'isVirtualProperty');
    if (column.isDiscriminator) requireFields(entity, 'discriminatorValue');
  }
  for (const relation of entity.relations) {
    requireFields(relation, 'joinColumns');
    // Those of a many-to-many relation belong to its junction table.
    const own = relation.joinColumns.filter((column) => entity.columns.includes(column));
    for (const column of own) requireFields(column, 'relationMetadata');
  }
  for (const foreignKey of entity.foreignKeys) requireFields(foreignKey, 'columns', 'referencedColumns');
  for (const unique of entity.uniques) requireFields(unique, 'columns');
  for (const index of entity.indices) requireFields(index, 'columns', 'isUnique');
  for (const check of entity.checks) requireFields(check, 'name', 'expression');
}

/** What decides a column's SQL type, and converts its values. */
type ColumnFields = Partial<
  Pick<ColumnMetadata, 'length' | 'unsigned' | 'isArray' | 'transformer' | 'default' | 'enum' | 'enumName'>
> & { readonly type?: ColumnType | string };

export function setColumnFields(column: ColumnMetadata, fields: ColumnFields): void {
  Object.assign(column, fields);
}

export function addCheck(entity: EntityMetadata, { name, expression }: Check): void {
  if (entity.checks.some((check) => check.name === name)) return;
  // TypeORM does not export the class, and reads only these fields once the metadata is built.
  const { checks, target } = typeormEntity(entity);
  const check = { entityMetadata: entity, target, name, givenName: name, expression };
  checks.push(check as TypeormEntity['checks'][number]);
}

export function removeCheck(entity: EntityMetadata, name: string | undefined): void {
  Object.assign(entity, { checks: entity.checks.filter((check) => check.name !== name) });
}

/** Returns a function that puts back what a schema diff may change. */
export function rememberMetadata(columns: readonly ColumnMetadata[]): () => void {
  const entities = columns.map(({ entityMetadata }) => entityMetadata);
  const saved: [object, object][] = [
    ...entities.map((entity): [object, object] => [entity, { checks: [...entity.checks] }]),
    ...columns.map((column): [object, object] => {
      const { type, length, unsigned, enumName } = column;
      return [column, { type, length, unsigned, enumName, enum: column.enum }];
    }),
  ];
  return () => {
    for (const [target, fields] of saved) Object.assign(target, fields);
  };
}

/** The SQL in an entity's declaration: defaults, generated columns, CHECKs and the conditions of partial indexes. */
export function sqlDeclaredBy(
  entity: EntityMetadata,
  defaultOf: (column: ColumnMetadata) => string | undefined,
): string[] {
  const { columns, checks, indices } = typeormEntity(entity);
  return [
    ...columns.filter(({ type }) => type === 'enum').map(defaultOf),
    ...columns.map(({ asExpression }) => asExpression),
    ...checks.filter(({ name }) => !isEnumkitCheck(name)).map(({ expression }) => expression),
    ...indices.map(({ where }) => where),
  ].filter((sql) => typeof sql === 'string');
}

function foreignKeyOf(column: TypeormColumn): TypeormEntity['foreignKeys'][number] | undefined {
  return column.entityMetadata.foreignKeys.find(({ columns }) => columns.includes(column));
}

export function hasForeignKey(column: ColumnMetadata): boolean {
  return foreignKeyOf(typeormColumn(column)) !== undefined;
}

/** The columns of the relation or the foreign key that a column is part of, each with the one that it points at. */
export function referenceOf(given: ColumnMetadata): Map<ColumnMetadata, ColumnMetadata> | undefined {
  const column = typeormColumn(given);
  const { ownerColumns, inverseColumns } = column.entityMetadata;
  const foreignKey = foreignKeyOf(column);
  if (foreignKey) {
    return new Map(
      foreignKey.columns.map((each, index) => [each, foreignKey.referencedColumns[index] as ColumnMetadata]),
    );
  }
  const joined = [column.relationMetadata?.joinColumns, ownerColumns, inverseColumns].find((each) =>
    each?.includes(column),
  );
  return joined && new Map(joined.map((each) => [each, each.referencedColumn as ColumnMetadata]));
}

export function uniqueKeysOf(entity: EntityMetadata): ColumnMetadata[][] {
  const { primaryColumns, uniques, indices } = typeormEntity(entity);
  return [primaryColumns, ...[...uniques, ...indices.filter(({ isUnique }) => isUnique)].map(({ columns }) => columns)];
}

export function setDiscriminatorValue(entity: EntityMetadata, stored: unknown): void {
  typeormEntity(entity).discriminatorValue = stored as string;
}

/**
 * TypeORM picks the class of a row by searching the children for one whose value is the stored scalar. This lets that
 * search also find a child by its other spellings.
 */
export function findChildrenByAlias(
  entity: EntityMetadata,
  aliasesOf: (child: EntityMetadata) => readonly Scalar[],
): void {
  const children = typeormEntity(entity).childEntityMetadatas;
  const standIns = children.flatMap((child) =>
    aliasesOf(child).map((value): EntityMetadata => Object.create(child, { discriminatorValue: { value } })),
  );
  if (standIns.length === 0) return;
  const plain = [...children];
  const find = (predicate: (child: EntityMetadata) => unknown): EntityMetadata | undefined => {
    const standIn = plain.find(predicate) ? undefined : standIns.find(predicate);
    return standIn ? Object.getPrototypeOf(standIn) : plain.find(predicate);
  };
  Object.defineProperty(children, 'find', { value: find, configurable: true });
}
