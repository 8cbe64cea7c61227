import { groupBy } from '../../../group-by.ts';
import type { NeighbourNames, NeighbourRoutine, Neighbours, NeighbourTable, WrittenName } from '../../../model/link.ts';
import { NUMBER_TYPES } from '../../../sql/functions.ts';
import type { MysqlColumn } from '../catalogue.ts';
import { hasFourByteCharacter, listSql, stringSql } from '../write/quote.ts';
import { readColumns } from './columns.ts';
import { type Connection, isServerError, schemaOf } from './connection.ts';

export async function readNeighbours(connection: Connection, names: NeighbourNames): Promise<Neighbours<MysqlColumn>> {
  const tables: NeighbourTable<MysqlColumn>[][] = [];
  for (const [database, own] of byDatabase(connection, names.tables))
    tables.push(await readTablesIn(connection, database, own));
  const routines: NeighbourRoutine[][] = [];
  for (const [database, own] of byDatabase(connection, names.routines))
    routines.push(await readRoutinesIn(connection, database, own));
  return { tables: tables.flat(), routines: routines.flat() };
}

/** No name can have a 4-byte character, and comparing one with the catalogue fails. */
function byDatabase(connection: Connection, names: readonly WrittenName[]): [database: string, names: string[]][] {
  const possible = names.filter(({ place, name }) => !hasFourByteCharacter(`${place?.schema}${name}`));
  const groups = groupBy(possible, ({ place }) => place?.schema ?? connection.database ?? '');
  return [...groups].map(([database, own]) => [database, own.map(({ name }) => name)]);
}

async function readTablesIn(
  connection: Connection,
  database: string,
  names: readonly string[],
): Promise<NeighbourTable<MysqlColumn>[]> {
  const rows = await connection.rows<[table: string, column: string, type: string]>(
    `SELECT table_name, column_name, data_type FROM information_schema.columns
     WHERE table_schema = ${stringSql(database)} AND table_name IN (${listSql(names)}) ORDER BY ordinal_position`,
  );
  const wanted = rows.map(([table, column]) => ({ schema: database, table, column }));
  // An account that may see only some columns of a table is not shown its definition.
  const found = await readColumns(connection, wanted).catch((error: unknown) => {
    if (isServerError(error)) return [];
    throw error;
  });
  const columns = rows.map(([table, name, type], at) => ({
    table,
    name,
    isNumber: NUMBER_TYPES.has(type),
    found: found[at],
  }));
  const schema = schemaOf(connection, database);
  return [...groupBy(columns, ({ table }) => table)].map(([name, own]) => ({ schema, name, columns: own }));
}

async function readRoutinesIn(
  connection: Connection,
  database: string,
  names: readonly string[],
): Promise<NeighbourRoutine[]> {
  // A function's result has the position 0. A procedure without parameters has no row, and no link either.
  const rows = await connection.rows<[routine: string, position: string, type: string]>(
    `SELECT specific_name, ordinal_position, data_type FROM information_schema.parameters
     WHERE specific_schema = ${stringSql(database)} AND specific_name IN (${listSql(names)})`,
  );
  return [...groupBy(rows, ([name]) => name)].map(([name, own]) => ({
    schema: schemaOf(connection, database),
    name,
    numbers: own
      .filter(([, , type]) => NUMBER_TYPES.has(type))
      .map(([, position]) => (position === '0' ? 'result' : Number(position) - 1)),
  }));
}
