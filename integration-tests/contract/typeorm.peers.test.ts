import { enumColumn, enumSetColumn, HasAny, typeormColumns, withEnums } from 'enumkit/typeorm';
import { DataSource, EntitySchema, In, Not } from 'typeorm';
import { type AnyRow, optionsFor } from '../typeorm/data-sources.ts';
import type { Filter } from './adapter.ts';
import { describeContract } from './suite.ts';
import type { Table } from './tables.ts';

function entityOf({ name, columns, key }: Table): EntitySchema<AnyRow> {
  const declared = columns.map(({ name, declaration: { enum: enumeration, ...options } }) => {
    const declare = ['native', 'text', 'integer'].includes(options.storage) ? enumColumn : enumSetColumn;
    return [name, declare(enumeration, { ...options, primary: name === key, nullable: name !== key } as never)];
  });
  return new EntitySchema({
    name,
    columns: { id: { type: 'int', primary: key === 'id' }, ...Object.fromEntries(declared) },
  });
}

function whereOf(filter: Filter): AnyRow {
  if ('is' in filter) return { [filter.column]: filter.is };
  if ('isNot' in filter) return { [filter.column]: Not(filter.isNot) };
  if ('has' in filter) return { [filter.column]: HasAny([filter.has]) };
  return { [filter.column]: 'in' in filter ? In(filter.in) : Not(In(filter.notIn)) };
}

describeContract({
  name: 'TypeORM',
  async open(database, tables) {
    const source = withEnums(new DataSource(optionsFor(database, tables.map(entityOf), { poolSize: 2 })));
    const statements: string[] = [];
    source.logger.logQuery = (sql) => void statements.push(sql);
    await source.initialize();
    const repository = (table: string) => source.getRepository<AnyRow>(table);
    return {
      statements,
      insert: (table, row) => repository(table).insert(row),
      find: (table, filter) => repository(table).find({ where: filter && whereOf(filter) }),
      update: async (table, filter, values) => (await repository(table).update(whereOf(filter), values)).affected!,
      columnMap: () => typeormColumns(source),
      close: () => source.destroy(),
    };
  },
});
