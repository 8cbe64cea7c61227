import { type AnyCase, EnumSet, enumOf } from 'enumkit';
import { enumPlugin } from 'enumkit/kysely';
import type { ComparisonOperator } from 'kysely';
import { connect } from '../kysely/connect.ts';
import type { Filter, Row } from './adapter.ts';
import { describeContract } from './suite.ts';

function comparisonOf(filter: Filter): [string, ComparisonOperator, unknown] {
  const { column } = filter;
  if ('is' in filter) return [column, '=', filter.is];
  if ('isNot' in filter) return [column, '!=', filter.isNot];
  if ('in' in filter) return [column, 'in', filter.in];
  if ('notIn' in filter) return [column, 'not in', filter.notIn];
  return [column, '&&', column === 'list' ? [filter.has] : EnumSet.of(enumOf<AnyCase>(filter.has), [filter.has])];
}

describeContract({
  name: 'Kysely',
  lacks: (capability) => capability === 'a column map' && 'the user writes it, and gives it to the plugin',
  async open(database, tables) {
    const columns = Object.fromEntries(
      tables.flatMap((table) => table.columns.map(({ name, declaration }) => [`${table.name}.${name}`, declaration])),
    );
    const statements: string[] = [];
    const db = connect<Record<string, Row>>(database, [enumPlugin(columns)], statements);
    return {
      statements,
      insert: (table, row) => db.insertInto(table).values(row).execute(),
      find(table, filter) {
        const query = db.selectFrom(table).selectAll();
        return (filter ? query.where(...comparisonOf(filter)) : query).execute();
      },
      async update(table, filter, values) {
        const query = db.updateTable(table).set(values);
        return Number((await query.where(...comparisonOf(filter)).executeTakeFirstOrThrow()).numUpdatedRows);
      },
      columnMap: () => columns,
      close: () => db.destroy(),
    };
  },
});
