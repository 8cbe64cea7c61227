import type { ColumnDeclaration, ColumnMap } from '@enumkit/storage';
import type { DataSource } from 'typeorm';
import type { TableEnumColumn } from './columns.ts';
import { enumColumnsOf } from './with-enums.ts';

/**
 * Returns the column map of a data source's entities, for `enumkit/migrate` and the drivers. It does not connect.
 *
 * @example
 * export default defineConfig({ url: process.env.DATABASE_URL, columns: await typeormColumns(dataSource) });
 */
export async function typeormColumns(dataSource: DataSource): Promise<ColumnMap> {
  const map: Record<string, ColumnDeclaration> = {};
  for (const column of await enumColumnsOf(dataSource)) {
    const { key, entity, layout, isForeignKey } = column;
    // A foreign key limits it, and migrate would add the CHECK that TypeORM then drops.
    if (isForeignKey && (layout.kind === 'text' || layout.kind === 'integer')) continue;
    // Where two entities map one table, the one that manages its schema decides.
    if (entity.synchronize || !map[key]) map[key] = declarationOf(column);
  }
  return map;
}

/**
 * A contraction makes the column's default and its type's name what the map says, so the map says only what the entity
 * has asked for.
 *
 * An entity without a `default` has not asked for the database to have none. TypeORM inserts `DEFAULT` for a property
 * that is left out, so a program can rely on a default that only a migration has set. Dropping it would make those
 * inserts fail, or quietly store NULL. `default: null` asks for none.
 *
 * An entity with `synchronize: false` does not own its table, and has asked for no more than an `enumName` that it
 * gives.
 */
function declarationOf({ entity, layout, constantDefault }: TableEnumColumn): ColumnDeclaration {
  if (entity.synchronize)
    return { ...layout.declaration, ...(constantDefault !== undefined && { default: constantDefault }) };
  const { enumName: _derived, ...declaration } = layout.declaration;
  return layout.isTypeNameGiven ? layout.declaration : declaration;
}
