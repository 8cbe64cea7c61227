import type { ColumnDeclaration, ColumnMap } from '@enumkit/storage';
import type { DataSource } from 'typeorm';
import { enumColumnsOf } from './with-enums.ts';

/**
 * Gives the column map of a data source's entities, for `enumkit/migrate` and the drivers. It does not connect.
 *
 * @example
 * export default defineConfig({ url: process.env.DATABASE_URL, columns: await typeormColumns(dataSource) });
 */
export async function typeormColumns(dataSource: DataSource): Promise<ColumnMap> {
  const map: Record<string, ColumnDeclaration> = {};
  for (const { key, entity, layout, check } of await enumColumnsOf(dataSource)) {
    // A foreign key guards it, and migrate would add the CHECK that TypeORM then drops.
    if (!check && (layout.kind === 'text' || layout.kind === 'integer')) continue;
    // Where two entities map one table, the one that manages its schema decides.
    if (entity.synchronize || !map[key]) map[key] = layout.declaration;
  }
  return map;
}
