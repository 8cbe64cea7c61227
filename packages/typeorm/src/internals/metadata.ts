import type { Scalar } from '@enumkit/core';
import { type Check, isEnumkitCheck } from '@enumkit/storage';
import type { ColumnType, Driver, EntityMetadata } from 'typeorm';
import { requireFields } from './guard.ts';

export type ColumnMetadata = EntityMetadata['columns'][number];

/** The fields of TypeORM's metadata that the adapter reads or writes, checked once for each entity. */
export function checkMetadata(entity: EntityMetadata): void {
  requireFields(entity, 'columns', 'primaryColumns', 'uniques', 'indices', 'foreignKeys', 'checks', 'relations');
  requireFields(entity, 'tableName', 'tablePath', 'tableType', 'synchronize', 'childEntityMetadatas');
  requireFields(entity, 'ownerColumns', 'inverseColumns');
  for (const column of entity.columns) {
    requireFields(column, 'entityMetadata', 'databaseName', 'propertyPath', 'length', 'unsigned', 'isArray');
    requireFields(column, 'isPrimary', 'isDiscriminator', 'isVirtualProperty');
  }
}

/** What decides a column's SQL type, and converts its values. */
export type ColumnFields = Partial<
  Pick<ColumnMetadata, 'length' | 'unsigned' | 'isArray' | 'transformer' | 'default'>
> & {
  readonly type?: ColumnType | string;
  readonly enum?: readonly Scalar[] | undefined;
  readonly enumName?: string | undefined;
};

export function setColumnFields(column: ColumnMetadata, fields: ColumnFields): void {
  Object.assign(column, fields);
}

export function addCheck(entity: EntityMetadata, { name, expression }: Check): void {
  if (entity.checks.some((check) => check.name === name)) return;
  // TypeORM does not export the class, and reads only these fields once the metadata is built.
  const check = { entityMetadata: entity, target: entity.target, name, givenName: name, expression };
  entity.checks.push(check as EntityMetadata['checks'][number]);
}

export function removeCheck(entity: EntityMetadata, name: string | undefined): void {
  entity.checks = entity.checks.filter((check) => check.name !== name);
}

/** Gives a function that puts back what a schema diff may change. */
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
export function sqlDeclaredBy({ columns, checks, indices }: EntityMetadata, driver: Driver): string[] {
  return [
    ...columns.filter(({ type }) => type === 'enum').map((column) => driver.normalizeDefault(column)),
    ...columns.map(({ asExpression }) => asExpression),
    ...checks.filter(({ name }) => !isEnumkitCheck(name)).map(({ expression }) => expression),
    ...indices.map(({ where }) => where),
  ].filter((sql) => typeof sql === 'string');
}

export function hasForeignKey(column: ColumnMetadata): boolean {
  return column.entityMetadata.foreignKeys.some(({ columns }) => columns.includes(column));
}

/** The columns of the relation or the foreign key that a column is part of, each with the one that it points at. */
export function referenceOf(column: ColumnMetadata): Map<ColumnMetadata, ColumnMetadata> | undefined {
  const { foreignKeys, ownerColumns, inverseColumns } = column.entityMetadata;
  const foreignKey = foreignKeys.find(({ columns }) => columns.includes(column));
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

export function uniqueKeysOf({ primaryColumns, uniques, indices }: EntityMetadata): ColumnMetadata[][] {
  return [primaryColumns, ...[...uniques, ...indices.filter(({ isUnique }) => isUnique)].map(({ columns }) => columns)];
}

export function setDiscriminatorValue(entity: EntityMetadata, stored: unknown): void {
  entity.discriminatorValue = stored as string;
}

/**
 * TypeORM picks the class of a row by searching the children for one whose value is the stored scalar. This lets that
 * search also find a child by its other spellings.
 */
export function findChildrenByAlias(
  entity: EntityMetadata,
  aliasesOf: (child: EntityMetadata) => readonly Scalar[],
): void {
  const children = entity.childEntityMetadatas;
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
