import { foldName } from '@enumkit/sql';
import { readTableDefinition, type TableDefinition } from '../table-definition.ts';
import { type Database, select } from './connection.ts';

export interface Table {
  readonly name: string;
  readonly definition: TableDefinition;
}

const TABLES = `
  SELECT name, sql FROM sqlite_master
  WHERE type = 'table' AND name NOT LIKE 'sqlite\\_%' ESCAPE '\\'
    AND name IN (SELECT name FROM pragma_table_list WHERE schema = 'main' AND type = 'table')
  ORDER BY name`;

/** The user's ordinary tables, by folded name. Each is taken apart when it is first looked at. */
export function readTables(database: Database): Map<string, Table> {
  const tables = select<{ name: string; sql: string }>(database, TABLES).map(({ name, sql }): Table => {
    let definition: TableDefinition | undefined;
    return {
      name,
      get definition() {
        definition ??= readTableDefinition(sql);
        return definition;
      },
    };
  });
  return new Map(tables.map((table) => [foldName(table.name), table]));
}
