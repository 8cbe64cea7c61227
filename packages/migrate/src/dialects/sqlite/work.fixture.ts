import { parseColumnKey } from '@enumkit/storage';
import type { Work } from '../../model/work.ts';
import { type Scene, stage } from '../../work.fixture.ts';
import type { SchemaObject, Sqlite, SqliteDefinition, SqliteForeignKey, SqliteSurroundings } from './catalogue.ts';
import { describerOf } from './read/columns.ts';
import { type ColumnDefinition, readTableDefinition } from './table-definition.ts';

export interface SqliteScene extends Pick<Scene, 'phase' | 'columns' | 'rows'> {
  /** What stands between the brackets of each CREATE TABLE, by name. */
  readonly tables: Readonly<Record<string, string>>;
  readonly views?: readonly { readonly name: string; readonly columns: readonly string[]; readonly query: string }[];
  readonly foreignKeys?: Readonly<Record<string, readonly SqliteForeignKey[]>>;
  readonly surroundings?: Partial<SqliteSurroundings>;
}

/** The work for a schema that is given as text, through the real decisions. */
export function workOf({ tables, views = [], foreignKeys = {}, surroundings, ...scene }: SqliteScene): Work<Sqlite> {
  const describe = (key: string): Sqlite['column'] => {
    const { table: name, column } = parseColumnKey(key);
    const definition = readTableDefinition(`CREATE TABLE ${name} (${tables[name]})`);
    return describerOf({ name, definition })(definition.columns.get(column) as ColumnDefinition);
  };
  const definitions = views.map(({ name, columns, query }): SqliteDefinition => {
    const source: SchemaObject = { type: 'view', name, table: name, sql: `CREATE VIEW ${name} AS ${query}` };
    const view = { name, columns };
    return {
      id: `view ${name}`,
      kind: 'view',
      form: 'query',
      sql: source.sql,
      editable: true,
      home: { schema: undefined },
      view,
      source,
    };
  });
  const keys = Object.keys(scene.columns);
  const { work } = stage({
    ...scene,
    dialect: 'sqlite',
    definitions,
    found: Object.fromEntries(keys.map((key) => [key, describe(key)])),
    around: Object.fromEntries(keys.map((key) => [key, { foreignKeys: foreignKeys[key] ?? [] }])),
  });
  const own = { relations: new Map(), hasWal: false, altersChecks: true, tablesWithQuotedStrings: [], ...surroundings };
  return { ...work, surroundings: { ...work.surroundings, ...own } } as Work<Sqlite>;
}
