import { type BackedCase, encode, isCase, type Scalar } from '@enumkit/core';
import {
  type Check,
  type ColumnDeclaration,
  type ColumnName,
  checkFor,
  type Dialect,
  formatColumnKey,
  isMysqlFamily,
  isSetStorage,
  refuseColumn,
  type StoredValue,
} from '@enumkit/storage';
import { readRequest, requestOf } from './declare.ts';
import { defaultSql } from './defaults.ts';
import { type DocumentColumn, setUpDocumentColumn } from './documents/columns.ts';
import { checkDeclaredOptions, type Declarations } from './internals/declarations.ts';
import { hookKey } from './internals/keys.ts';
import {
  addCheck,
  type ColumnMetadata,
  type EntityMetadata,
  findChildrenByAlias,
  hasForeignKey,
  setColumnFields,
  setDiscriminatorValue,
} from './internals/metadata.ts';
import { derivedTypeName, type Layout, layOut } from './layout.ts';
import { refuseIgnoredDeclaration, refusePlainColumn } from './leftovers.ts';
import { EnumTransformer } from './transformer.ts';

/** An enum column of one table, in one data source. */
export interface TableEnumColumn {
  readonly key: string;
  readonly name: ColumnName;
  readonly entity: EntityMetadata;
  readonly metadata: ColumnMetadata;
  readonly layout: Layout;
  /** A foreign key limits what it can hold. */
  readonly isForeignKey: boolean;
  /** None for a database enum, a set in one value, a column with a foreign key, or `check: false`. */
  readonly check: Check | undefined;
  /** `undefined` for none, and for an expression. `null` where the entity says so. */
  readonly constantDefault: ColumnDeclaration['default'];
}

/** The columns of one data source's tables that enumkit converts. */
export interface Columns {
  readonly enums: readonly TableEnumColumn[];
  readonly documents: readonly DocumentColumn[];
}

/**
 * Gives the enum columns of freshly built metadata their types, conversions and CHECKs, and lists those of tables.
 * Each data source builds its own metadata, so one entity can serve several dialects.
 */
export function setUpColumns(dialect: Dialect, entities: readonly EntityMetadata[], declared: Declarations): Columns {
  const layouts = new Map<ColumnMetadata, Layout | undefined>();
  const defaults = new Map(entities.flatMap(({ columns }) => columns.map((column) => [column, column.default])));
  const documents: DocumentColumn[] = [];
  const layoutOf = (column: ColumnMetadata): Layout | undefined => {
    if (layouts.has(column)) return layouts.get(column);
    const [name, request] = [nameOf(dialect, column), requestOf(column.transformer)];
    if (request) checkDeclaredOptions(column, declared(column));
    const inherited = column.referencedColumn && layoutOf(column.referencedColumn);
    const layout = setUpColumn(dialect, column, inherited);
    layouts.set(column, layout);
    if (request?.holds === 'document') documents.push(setUpDocumentColumn(dialect, name, column, request));
    else if (!layout) refusePlainColumn(formatColumnKey(name), column, declared(column));
    refuseIgnoredDeclaration(formatColumnKey(name), column.entityMetadata, declared(column));
    return layout;
  };

  const enums: TableEnumColumn[] = [];
  for (const entity of entities) {
    for (const metadata of entity.columns) {
      const layout = layoutOf(metadata);
      if (!layout) continue;
      const transformer = metadata.transformer as EnumTransformer;
      if (metadata.isDiscriminator && isCase(entity.discriminatorValue)) {
        setDiscriminatorValue(entity, transformer.write(entity.discriminatorValue));
      }
      if (entity.tableType === 'view' || entity.tableType === 'entity-child') continue;
      const name = nameOf(dialect, metadata);
      const isForeignKey = hasForeignKey(metadata);
      const needsCheck = (layout.kind === 'text' || layout.kind === 'integer') && layout.wantsCheck && !isForeignKey;
      const check = needsCheck ? checkAllowing(name, layout, layout.values) : undefined;
      if (check) addCheck(entity, check);
      const constantDefault = readDefault(transformer, defaults.get(metadata));
      enums.push({ key: formatColumnKey(name), name, entity, metadata, layout, isForeignKey, check, constantDefault });
    }
  }
  entities.forEach(setUpChildren);
  refuseConflicts(enums);
  return { enums, documents: documents.filter(({ entity }) => entity.tableType !== 'view') };
}

/** A column map cannot state an array with a NULL in it. */
function readDefault(transformer: EnumTransformer, given: unknown): ColumnDeclaration['default'] {
  if (typeof given === 'function') return undefined;
  const value = transformer.from(transformer.write(given));
  return Array.isArray(value) && value.includes(null) ? undefined : (value as ColumnDeclaration['default']);
}

function setUpChildren(entity: EntityMetadata): void {
  const column = entity.columns.find(({ isDiscriminator }) => isDiscriminator)?.transformer;
  if (!(column instanceof EnumTransformer)) return;
  findChildrenByAlias(entity, ({ discriminatorValue }) => {
    const member = column.caseStoredAs(discriminatorValue);
    return member ? column.spellingsOf(member).filter((spelling) => spelling !== discriminatorValue) : [];
  });
}

export function checkAllowing(
  name: ColumnName,
  { dialect, isArray, isCollated }: Layout,
  scalars: readonly Scalar[],
): Check {
  return checkFor({ dialect, table: name.table, column: name.column, scalars, array: isArray, isCollated });
}

/** The schema and name of a column's Postgres enum type, if it has one. */
function typeKeyOf({ name, layout }: TableEnumColumn): string | undefined {
  const { enumName } = layout.declaration;
  return enumName && (name.schema ? `${name.schema}.${enumName}` : enumName);
}

function nameOf(dialect: Dialect, { entityMetadata, databaseName }: ColumnMetadata): ColumnName {
  const { schema, database, tableName } = entityMetadata;
  return {
    schema: dialect === 'postgres' ? schema : isMysqlFamily(dialect) ? database : undefined,
    table: tableName,
    column: databaseName,
  };
}

function setUpColumn(dialect: Dialect, column: ColumnMetadata, inherited: Layout | undefined): Layout | undefined {
  const name = nameOf(dialect, column);
  const key = formatColumnKey(name);
  const request = readRequest(key, column);
  if (column.referencedColumn && (request || inherited)) {
    checkRelation(key, column, inherited, request?.declaration.enum);
  }
  const layout = inherited ?? (request && layOut(dialect, name, column, request));
  if (!layout) return undefined;
  if (column.isPrimary || inherited) checkKey(key, layout);

  const transformer = new EnumTransformer(key, layout);
  const { enumName } = layout.declaration;
  setColumnFields(column, {
    ...layout.shape,
    transformer,
    isArray: layout.isArray,
    enum: layout.kind === 'native' || layout.kind === 'set' ? [...layout.values] : undefined,
    // TypeORM reads the derived name back as no name, and would see a change in every diff.
    enumName: enumName === derivedTypeName(name) ? undefined : enumName,
  });
  if (column.default !== undefined && column.default !== null && typeof column.default !== 'function') {
    const stored = transformer.write(column.default) as StoredValue;
    // Written anew each time, because an existing column may keep another type; and once now, to refuse early.
    setColumnFields(column, { default: () => defaultSql(key, dialect, column.type as string, stored) });
    defaultSql(key, dialect, layout.shape.type, stored);
  }
  if (column.isPrimary) hookKey(column);
  if (column.referencedColumn) hookKey(column.referencedColumn);
  return layout;
}

function checkRelation(key: string, column: ColumnMetadata, target: Layout | undefined, declared: unknown): void {
  const referenced = column.referencedColumn as ColumnMetadata;
  const path = `${referenced.entityMetadata.name}.${referenced.propertyPath}`;
  if (!target || (declared && declared !== target.declaration.enum)) {
    refuseColumn(key, `it joins to ${path}, so both must be enum columns of the same enum.`);
  }
  if (target.declaration.enumName && column.entityMetadata.schema !== referenced.entityMetadata.schema) {
    refuseColumn(key, `TypeORM cannot use the enum type of ${path} from another schema. Give it storage 'text'.`);
  }
}

function checkKey(key: string, { declaration, isArray }: Layout): void {
  const { enum: enumeration, storage, onUnknown } = declaration;
  if (isArray || isSetStorage(storage)) refuseColumn(key, 'a key holds one case, not a set or an array.');
  if (onUnknown) refuseColumn(key, 'a key takes no onUnknown: saving such a row would overwrite the fallback’s row.');
  // TypeORM binds keys without their transformer in many places, where a case can only stand for its own value.
  const hasOtherValue = (member: unknown): boolean => {
    const backed = member as BackedCase<string, string, Scalar>;
    return encode(enumeration, backed) !== backed.value;
  };
  if (enumeration.cases().some(hasOtherValue)) {
    refuseColumn(key, 'a key must store the enum’s own values, not those of byName() or mapped().');
  }
}

/** Two declarations of one column, or of one Postgres type, would undo each other in every diff. */
function refuseConflicts(columns: readonly TableEnumColumn[]): void {
  const first = new Map<string, TableEnumColumn>();
  const labelsOf = ({ layout }: TableEnumColumn): string => JSON.stringify([layout.kind, layout.values.toSorted()]);
  for (const column of columns.filter(({ entity }) => entity.synchronize)) {
    const type = typeKeyOf(column);
    for (const target of type ? [`column ${column.key}`, `type ${type}`] : [`column ${column.key}`]) {
      const earlier = first.get(target) ?? column;
      first.set(target, earlier);
      if (labelsOf(earlier) === labelsOf(column)) continue;
      refuseColumn(
        column.key,
        target.startsWith('type')
          ? `it shares the ${target} with ${earlier.key}, which has other values. Give each its own enumName.`
          : 'it is declared twice, with different values. Give each property its own column name.',
      );
    }
  }
}
