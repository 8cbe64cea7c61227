// What entities declare and TypeORM's metadata does not keep.

import { type DataSource, type EntitySchema, getMetadataArgsStorage } from 'typeorm';
import { refuseVersion, requireFields } from './guard.ts';
import { type ColumnMetadata, typeormColumn } from './metadata.ts';

/** The options that the metadata keeps under the same name, and only where they are given. */
const COPIED_OPTIONS = ['default', 'enumName', 'charset', 'collation', 'asExpression'] as const;

type DeclaredOptions = Partial<Record<(typeof COPIED_OPTIONS)[number] | 'transformer' | 'enum', unknown>>;

/** A column as one class, or one `EntitySchema`, declares it. */
export interface Declaration {
  readonly owner: string;
  readonly property: string;
  /** As they were given. Where `enum` is an object, the metadata has only the values of its properties. */
  readonly options: DeclaredOptions;
  readonly target: unknown;
}

/** Lists the declarations of a column's property in the classes of its table. TypeORM has used the first. */
export type Declarations = (column: ColumnMetadata) => Declaration[];

export function readDeclarations({ options }: DataSource): Declarations {
  const storage = getMetadataArgsStorage();
  requireFields(storage, 'columns');
  for (const declared of storage.columns) requireFields(declared, 'target', 'propertyName', 'options');
  const schemas = Object.values(options.entities ?? {}).filter(isEntitySchema);
  const all = [
    ...storage.columns.map(({ target, propertyName, options }) => declare(target, propertyName, options)),
    ...schemas.flatMap(({ options: { target, name, columns } }) =>
      Object.entries(columns).map(([property, options]) => declare(target ?? name, property, options ?? {})),
    ),
  ];
  const byProperty = new Map<string, Declaration[]>();
  for (const each of all) byProperty.set(each.property, [...(byProperty.get(each.property) ?? []), each]);
  return (column) => {
    const { entityMetadata, embeddedMetadata, propertyName, target } = typeormColumn(column);
    const targets: unknown[] = embeddedMetadata ? [target] : [entityMetadata.target, ...entityMetadata.inheritanceTree];
    const declarations = (byProperty.get(propertyName) ?? []).filter((each) => targets.includes(each.target));
    return declarations.toSorted((a, b) => Number(b.target === target) - Number(a.target === target));
  };
}

/** Checks that an enum column's metadata holds each option that was declared with its transformer. */
export function checkDeclaredOptions(column: ColumnMetadata, declarations: readonly Declaration[]): void {
  requireFields(typeormColumn(column), 'target', 'propertyName', 'type');
  const own = declarations.filter(({ options }) => options.transformer === column.transformer);
  for (const option of COPIED_OPTIONS) {
    const isDeclared = own.length > 0 && own.every(({ options }) => options[option]);
    if (isDeclared && column[option] === undefined) refuseVersion(`${option} field`);
  }
}

/** TypeORM's own test, which also works where two copies of it are installed. */
function isEntitySchema(entity: unknown): entity is EntitySchema {
  return (entity as Partial<EntitySchema> | undefined)?.['@instanceof'] === Symbol.for('EntitySchema');
}

function declare(target: unknown, property: string, options: DeclaredOptions): Declaration {
  const owner = typeof target === 'function' ? target.name : String(target);
  return { owner, property, target, options };
}

/** The class that the property is typed as, where the compiler has emitted it. */
export function propertyTypeOf(column: ColumnMetadata): unknown {
  const { target, propertyName } = typeormColumn(column);
  const { getMetadata } = Reflect as { getMetadata?(key: string, target: object, property: string): unknown };
  return typeof target === 'function' ? getMetadata?.('design:type', target.prototype, propertyName) : undefined;
}
