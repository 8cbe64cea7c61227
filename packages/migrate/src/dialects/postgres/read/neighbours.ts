import { groupBy } from '../../../group-by.ts';
import type { NeighbourNames, Neighbours, WrittenName } from '../../../model/link.ts';
import type { ColumnChange, PostgresColumn, PostgresDefinition } from '../catalogue.ts';
import { arrayLiteral } from '../write/quote.ts';
import { readColumnsWhere, USER_SCHEMAS } from './columns.ts';
import type { Connection } from './connection.ts';
import { definitionsOfRoutines, readRoutines } from './routines.ts';
import { readTables } from './tables.ts';

export async function readPrograms(
  connection: Connection,
  columns: readonly ColumnChange[],
): Promise<PostgresDefinition[]> {
  const routines = await readRoutines(connection);
  if (routines.length === 0) return [];
  const tables = [...(await readTables(connection, columns)).values()].flat();
  return definitionsOfRoutines(routines, new Map(tables.map((table) => [table.id, table])), columns);
}

export async function readNeighbours(
  connection: Connection,
  names: NeighbourNames,
): Promise<Neighbours<PostgresColumn>> {
  const isAmong = (column: string, written: readonly WrittenName[]): string =>
    `${USER_SCHEMAS} AND ${column} = ANY (${arrayLiteral([...new Set(written.map(({ name }) => name))])}::text[])`;
  const columns = await readColumnsWhere(connection, isAmong('c.relname', names.tables));
  const tables = [...groupBy(columns, ({ tableId }) => tableId).values()].map((own) => {
    const { schema, table } = own[0] as PostgresColumn;
    return { schema, name: table, columns: own.map((found) => ({ name: found.column, found })) };
  });
  const routines = await connection.readCatalogue<{ schema: string; name: string }>(`
    SELECT DISTINCT nspname AS schema, proname AS name FROM pg_proc JOIN pg_namespace n ON n.oid = pronamespace
    WHERE ${isAmong('proname', names.routines)}`);
  return { tables, routines };
}
