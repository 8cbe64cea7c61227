import { foldName } from '@enumkit/sql';
import { groupBy } from '../../../group-by.ts';
import type { UpdateObstacle } from '../../../model/facts.ts';
import type { DecisionOf } from '../../../model/work.ts';
import {
  type Column,
  type Relation,
  relationOf,
  type SchemaObject,
  type Sqlite,
  type SqliteColumnSurroundings,
  type SqliteSurroundings,
} from '../catalogue.ts';
import { hasQuotedStrings } from '../standard-sql.ts';
import { type Database, select, selectValue } from './connection.ts';
import { readTableParts, readViewsAndTriggers } from './definitions.ts';
import { placeOf, readForeignKeys } from './foreign-keys.ts';
import { readTables } from './tables.ts';

const OBJECTS = `
  SELECT type, name, tbl_name AS "table", sql FROM sqlite_master WHERE type <> 'table' AND sql IS NOT NULL ORDER BY rowid`;

const PRIMARY_KEYS = `
  SELECT m.name AS "table", c.name AS "column",
    NOT EXISTS (SELECT 1 FROM pragma_index_list(m.name) WHERE origin = 'pk') AS isRowid
  FROM sqlite_master m, pragma_table_info(m.name) c WHERE m.type = 'table' AND m.rootpage > 0 AND c.pk
  ORDER BY c.pk`;

interface KeyColumn {
  readonly table: string;
  readonly column: string;
  readonly isRowid: 0 | 1;
}

const IS_GENERATED: UpdateObstacle = {
  object: 'its own expression',
  problem: 'generates its values',
  fix: 'Change the expression first.',
};

/** `portable` says that the steps may be run by an older SQLite than this one. */
export function readSurroundings(
  database: Database,
  decision: DecisionOf<Sqlite>,
  portable: boolean,
): SqliteSurroundings {
  const tables = readTables(database);
  const objects = select<SchemaObject>(database, OBJECTS);
  const keyColumns = select<KeyColumn>(database, PRIMARY_KEYS);
  const relations = readRelations(database, objects, keyColumns);

  const inPrimaryKey = new Set(keyColumns.map(({ table, column }) => placeOf(table, column)));
  const foreignKeysOf = readForeignKeys(database, tables);
  const around = ({ found }: Column): SqliteColumnSurroundings => ({
    foreignKeys: foreignKeysOf(found),
    isInPrimaryKey: inPrimaryKey.has(placeOf(found.table, found.column)),
    updateObstacles: found.definition.generated ? [IS_GENERATED] : [],
  });

  // An expansion changes no row, so no object can come to mean something else.
  const byTable = groupBy(decision.phase === 'expand' ? [] : decision.columns, ({ found }) => found.table);
  const [major = 0, minor = 0] = selectValue<string>(database, 'SELECT sqlite_version()').split('.').map(Number);
  const indexesOf = (table: string): string[] =>
    relationOf({ relations }, table).objects.flatMap(({ type, sql }) => (type === 'index' ? sql : []));
  return {
    definitions: [
      ...[...byTable].flatMap(([table, columns]) =>
        readTableParts(database, columns as [Column], relationOf({ relations }, table)),
      ),
      ...(byTable.size > 0 ? readViewsAndTriggers(database, objects) : []),
    ],
    columns: new Map(decision.columns.map((column) => [column.key, around(column)])),
    defaultSchema: 'main',
    relations,
    hasWal: selectValue(database, 'PRAGMA journal_mode') === 'wal',
    altersChecks: !portable && (major > 3 || minor >= 53),
    tablesWithQuotedStrings: [...tables.values()]
      .filter(({ name, definition }) => hasQuotedStrings(definition, indexesOf(name)))
      .map(({ name }) => name),
  };
}

function readRelations(
  database: Database,
  objects: readonly SchemaObject[],
  keyColumns: readonly KeyColumn[],
): Map<string, Relation> {
  const names = (sql: string): string[] => select<{ name: string }>(database, sql).map(({ name }) => foldName(name));
  const hasStatistics = names("SELECT name FROM sqlite_master WHERE name = 'sqlite_stat1'").length > 0;
  const analysed = new Set(hasStatistics ? names('SELECT DISTINCT tbl AS name FROM sqlite_stat1') : []);
  const byRelation = groupBy(objects, ({ table }) => foldName(table));
  const keys = groupBy(keyColumns, ({ table }) => foldName(table));
  const relationNamed = (name: string): Relation => ({
    objects: byRelation.get(name) ?? [],
    isAnalysed: analysed.has(name),
    rowidAlias: keys.get(name)?.find(({ isRowid }) => isRowid)?.column,
    primaryKey: keys.get(name)?.map(({ column }) => column) ?? [],
  });
  return new Map([...byRelation.keys(), ...analysed, ...keys.keys()].map((name) => [name, relationNamed(name)]));
}
