import { eq, inArray, ne, notInArray } from 'drizzle-orm';
import { drizzleColumns, oneOf } from 'enumkit/drizzle';
import { builderFor, kitFor, type Loose, openDrizzle } from '../drizzle/dialects.ts';
import type { Filter } from './adapter.ts';
import { describeContract } from './suite.ts';

function whereOf(table: Loose, filter: Filter) {
  const column = table[filter.column];
  if ('is' in filter) return eq(column, filter.is);
  if ('isNot' in filter) return ne(column, filter.isNot);
  if ('has' in filter) return oneOf<Loose>(column, filter.has);
  return 'in' in filter ? inArray(column, filter.in) : notInArray(column, filter.notIn);
}

describeContract({
  name: 'Drizzle',
  async open(database, tables) {
    const { dialect } = database;
    const kit = kitFor(dialect);
    const schema: Record<string, Loose> = {};
    for (const { name, columns } of tables) {
      const builders = columns.map((column) => [column.name, builderFor(dialect, column.declaration)]);
      schema[name] = kit.table(name, { id: kit.integer(), ...Object.fromEntries(builders) });
    }
    const { db, statements, close } = await openDrizzle(database);
    return {
      statements,
      close,
      insert: async (table, row) => db.insert(schema[table]).values(row),
      find: async (table, filter) =>
        db
          .select()
          .from(schema[table])
          .where(filter && whereOf(schema[table], filter)),
      async update(table, filter, values) {
        const result = await db.update(schema[table]).set(values).where(whereOf(schema[table], filter));
        return result.rowCount ?? result.changes ?? result[0].affectedRows;
      },
      columnMap: () => drizzleColumns(schema),
    };
  },
});
