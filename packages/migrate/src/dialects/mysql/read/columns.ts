import { labelsOfType, readPrintedDefault } from '@enumkit/sql';
import { type ColumnName, integerRange, TEXT_TYPES } from '@enumkit/storage';
import { MigrationError } from '../../../errors.ts';
import { groupBy } from '../../../group-by.ts';
import type { ColumnKind, UserCheck } from '../../../model/catalogue.ts';
import {
  charsetOf,
  generatedFrom,
  type MysqlCheck,
  type MysqlColumn,
  type MysqlTable,
  type TableColumn,
  type TablePart,
} from '../catalogue.ts';
import { labelsIn } from '../write/defaults.ts';
import { nameSql } from '../write/quote.ts';
import { readCheck } from './checks.ts';
import { type Connection, schemaOf } from './connection.ts';
import { idOfPart, isOnExpression } from './definitions.ts';
import { mayHideText, revealText } from './hidden-text.ts';
import { readTables } from './tables.ts';

export async function readColumns(
  connection: Connection,
  columns: readonly ColumnName[],
): Promise<(MysqlColumn | undefined)[]> {
  const schemaFor = ({ schema }: ColumnName): string => schema ?? databaseOf(connection);
  const databases = new Map<string, ReadonlyMap<string, MysqlTable>>();
  for (const [schema, names] of groupBy(columns, schemaFor)) {
    const tables = names.map(({ table }) => table);
    databases.set(schema, await readTables(connection, schema, tables));
  }
  const found: (MysqlColumn | undefined)[] = [];
  for (const name of columns) {
    const table = databases.get(schemaFor(name))?.get(connection.fold(name.table));
    const column = table?.columns.get(name.column.toLowerCase());
    // The server would take another letter case, but drivers match a column map by the spelling in results.
    found.push(
      table && column?.definition.name === name.column ? await readColumn(connection, table, column) : undefined,
    );
  }
  return found;
}

export async function listEnumColumns(connection: Connection): Promise<MysqlColumn[]> {
  const tables = [...(await readTables(connection, databaseOf(connection))).values()];
  const found: MysqlColumn[] = [];
  for (const table of tables.sort((one, other) => (one.name < other.name ? -1 : 1))) {
    for (const each of table.columns.values()) {
      const column = await readColumn(connection, table, each);
      if (column.labels || column.checks.length > 0) found.push(column);
    }
  }
  return found;
}

function databaseOf({ database }: Connection): string {
  if (database !== undefined) return database;
  throw new MigrationError('invalid-config', 'The URL names no database. End it with one, as in mysql://host/shop.');
}

async function readColumn(connection: Connection, owner: MysqlTable, listed: TableColumn): Promise<MysqlColumn> {
  const { dataType, nullable, catalogue } = listed;
  // MySQL prints this for a column that only follows its table, whose collation may differ where a migration file runs.
  const isInherited = listed.definition.collation === ` COLLATE ${owner.collation}`;
  const definition = isInherited ? { ...listed.definition, collation: '' } : listed.definition;
  const kind = kindOf(listed);
  const hasLabels = kind === 'native' || kind === 'set';
  const collation = listed.collation ?? (hasLabels ? 'binary' : kind === 'json' ? 'utf8mb4_bin' : owner.collation);
  const charset = charsetOf(collation);

  const printed = {
    labels: hasLabels ? labelsOfType(definition.type) : undefined,
    constant: kind === 'other' ? undefined : readPrintedDefault(definition.default),
  };
  const where = { database: owner.database, table: owner.name, column: definition.name, kind };
  const revealed = mayHideText(printed, charset) ? await revealText(connection, where, printed) : printed;
  const { labels, constant: text } = revealed ?? printed;
  // ZEROFILL pads it.
  const constant = kind === 'integer' ? text?.replace(/^0+(?=\d)/, '') : text;

  const found = {
    flavour: connection.flavour,
    schema: schemaOf(connection, owner.database),
    table: owner.name,
    column: definition.name,
    type: definition.type,
    kind,
    array: false,
    labels,
    charset,
    collation,
  };
  const constraints: MysqlCheck[] = [];
  const readBy: TablePart[] = [];
  for (const part of listed.readBy) {
    const check = readCheck(found, part);
    if (check) constraints[check.inline ? 'unshift' : 'push'](check);
    else if (part.enforced) readBy.push(part);
  }
  const tested = constraints.find(({ exact, inline, forbids }) => exact && !inline && !forbids);
  const hasNoDefault = definition.default === undefined || definition.default === 'NULL';
  return {
    ...found,
    checks: constraints,
    userChecks: readBy.flatMap((part) => userCheckOf(owner, part)),
    // A non-strict write of an unknown label leaves position 0 in an ENUM, which reads as ''.
    holds: kind === 'native' ? [...new Set([...(labels ?? []), ''])] : (labels ?? tested?.labels),
    defaultLabels: hasNoDefault ? null : constant === undefined ? undefined : labelsIn(kind, constant),
    ignoresCase: collation.endsWith('_ci'),
    maxLength: kind === 'text' ? listed.maxLength : undefined,
    range: integerRange(dataType, definition.type.includes('unsigned')),
    owner,
    readBy,
    hasStoredResults: hasStoredResults(owner, definition.name),
    definition: constraints.some(({ inline }) => inline) ? { ...definition, check: undefined } : definition,
    constant,
    nullable,
    catalogue,
    unreadable: revealed === undefined,
  };
}

function hasStoredResults(owner: MysqlTable, column: string): boolean {
  const isKept = ({ catalogue, readBy }: TableColumn): boolean =>
    catalogue.extra.includes('STORED') || readBy.some(({ kind }) => kind === 'index');
  const readBy = owner.columns.get(column.toLowerCase())?.readBy ?? [];
  return (
    readBy.some(({ kind, sql }) => kind === 'index' && isOnExpression(sql)) ||
    generatedFrom({ owner, column }).some((name) => isKept(owner.columns.get(name) as TableColumn))
  );
}

function userCheckOf(owner: MysqlTable, part: TablePart): UserCheck[] {
  const restricts = part.kind === 'check' || part.kind === 'partitioning';
  return restricts ? [{ object: idOfPart(owner, part), sql: part.sql, isDependent: true }] : [];
}

function kindOf({ dataType, definition: { name, check } }: TableColumn): ColumnKind {
  if (dataType === 'enum') return 'native';
  if (dataType === 'set') return 'set';
  // MariaDB's JSON is text with this CHECK.
  if (dataType === 'json' || check === `json_valid(${nameSql(name)})`) return 'json';
  if (integerRange(dataType)) return 'integer';
  return TEXT_TYPES.some((type) => type === dataType) ? 'text' : 'other';
}
