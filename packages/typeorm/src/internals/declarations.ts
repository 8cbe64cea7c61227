// What entities declare and TypeORM's metadata does not keep.

import { type DataSource, type EntitySchema, getMetadataArgsStorage } from 'typeorm';
import { requireFields } from './guard.ts';
import type { ColumnMetadata } from './metadata.ts';

/** A column as one class, or one `EntitySchema`, declares it. */
export interface Declaration {
  readonly owner: string;
  readonly property: string;
  readonly transformer: unknown;
  /** The option as it was given. The metadata has an object's properties in its place. */
  readonly enum: unknown;
  readonly target: unknown;
}

/** Lists the declarations of a column's property in the classes of its table. TypeORM has used the first. */
export type Declarations = (column: ColumnMetadata) => Declaration[];

export function readDeclarations({ options }: DataSource): Declarations {
  const storage = getMetadataArgsStorage();
  requireFields(storage, 'columns');
  const schemas = Object.values(options.entities ?? {}).filter(isEntitySchema);
  const all = [
    ...storage.columns.map(({ target, propertyName, options }) => declare(target, propertyName, options)),
    ...schemas.flatMap(({ options: { target, name, columns } }) =>
      Object.entries(columns).map(([property, options]) => declare(target ?? name, property, options ?? {})),
    ),
  ];
  const byProperty = new Map<string, Declaration[]>();
  for (const each of all) byProperty.set(each.property, [...(byProperty.get(each.property) ?? []), each]);
  return ({ entityMetadata, embeddedMetadata, propertyName, target }) => {
    requireFields(entityMetadata, 'inheritanceTree');
    const targets: unknown[] = embeddedMetadata ? [target] : [entityMetadata.target, ...entityMetadata.inheritanceTree];
    const declarations = (byProperty.get(propertyName) ?? []).filter((each) => targets.includes(each.target));
    return declarations.toSorted((a, b) => Number(b.target === target) - Number(a.target === target));
  };
}

/** As TypeORM tells, which holds where two copies of it are installed. */
function isEntitySchema(entity: unknown): entity is EntitySchema {
  return (entity as Partial<EntitySchema> | undefined)?.['@instanceof'] === Symbol.for('EntitySchema');
}

function declare(target: unknown, property: string, options: { transformer?: unknown; enum?: unknown }): Declaration {
  const owner = typeof target === 'function' ? target.name : String(target);
  return { owner, property, target, transformer: options.transformer, enum: options.enum };
}

/** The class that the property is typed as, where the compiler has emitted it. */
export function propertyTypeOf({ target, propertyName }: ColumnMetadata): unknown {
  const { getMetadata } = Reflect as { getMetadata?(key: string, target: object, property: string): unknown };
  return typeof target === 'function' ? getMetadata?.('design:type', target.prototype, propertyName) : undefined;
}
