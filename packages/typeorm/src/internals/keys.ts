import { isCase } from '@enumkit/core';
import type { EntityMetadata as TypeormEntity } from 'typeorm';
import type { EnumTransformer } from '../transformer.ts';
import { requireMethod, wrap } from './guard.ts';
import { type ColumnMetadata, typeormColumn } from './metadata.ts';

const hookedKeys = new WeakSet<ColumnMetadata>();

/** TypeORM takes any object in a key's place for an entity or an id map, and would look for the key inside the case. */
export function hookKey(key: ColumnMetadata): void {
  const column = typeormColumn(key);
  if (hookedKeys.has(column)) return;
  hookedKeys.add(column);
  const createValueMap = requireMethod(column, 'createValueMap');
  const transformer = column.transformer as EnumTransformer;
  wrap(column, 'getEntityValue', (read) => (holder, transform) => {
    if (!isCase(holder)) return read(holder, transform);
    // This runs even without `transform`, so that another enum's case is refused.
    const bound = transformer.to(holder);
    return transform ? bound : holder;
  });
  wrap(column, 'getEntityValueMap', (read) => (holder, ...rest) => {
    return isCase(holder) ? createValueMap(column.getEntityValue(holder)) : read(holder, ...rest);
  });
  wrap(column, 'compareEntityValue', (compare) => (entity, other) => compare(entity, transformer.from(other)));
  const { entityMetadata } = column;
  for (const entity of [entityMetadata, ...entityMetadata.childEntityMetadatas]) {
    // Otherwise `create` would copy the `name` and the properties of a case into the row that it stands for.
    for (const other of entity.columns.filter((each) => !each.isPrimary)) {
      wrap(other, 'getEntityValue', (read) => (holder, transform) => {
        return isCase(holder) && !hookedKeys.has(other) ? undefined : read(holder, transform);
      });
    }
    if (entity.primaryColumns.length !== 1 || !column.isPrimary) continue;
    wrap(entity, 'ensureEntityIdMap', (ensure) => (id) => (isCase(id) ? createValueMap(id) : ensure(id)));
  }
}

/** A case in place of a relation is the key of a row. A cascade would try to save it as an entity. */
export function hookCascades(entity: TypeormEntity): void {
  wrap(entity, 'extractRelationValuesFromEntity', (extract) => (holder, relations) => {
    return extract(holder, relations).filter(([, related]) => !isCase(related));
  });
}
