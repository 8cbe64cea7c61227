import type { ColumnName } from '@enumkit/storage';
import { MigrationError } from '../../errors.ts';
import type { FoundKind } from '../../found.ts';
import { readCheck, summarise } from './checks.ts';
import type { MysqlColumn, MysqlTable } from './column.ts';
import type { Connection } from './connection.ts';
import { labelsIn } from './defaults.ts';
import {
  type ColumnDefinition,
  labelsOfType,
  parseTable,
  readConstant,
  repairExpression,
  type TableDefinition,
} from './definition.ts';
import { mayHideText, revealText } from './hidden-text.ts';
import { hasFourByteCharacter, nameSql, stringSql, tableSql } from './quote.ts';

type ColumnRow = [
  name: string,
  dataType: string,
  nullable: string,
  defaultValue: string | null,
  comment: string,
  extra: string,
  collation: string | null,
  maxLength: string | null,
];

interface ReadTable {
  readonly name: string;
  readonly owner: MysqlTable;
  readonly rows: readonly ColumnRow[];
}

const INTEGER_BITS: Readonly<Record<string, number>> = { tinyint: 8, smallint: 16, mediumint: 24, int: 32, bigint: 64 };
const IS_TABLE = "table_type IN ('BASE TABLE', 'SYSTEM VERSIONED')";

export async function inspect(
  connection: Connection,
  columns: readonly ColumnName[],
): Promise<(MysqlColumn | undefined)[]> {
  const tables = new Map<string, ReadTable | undefined>();
  const found: (MysqlColumn | undefined)[] = [];
  for (const { schema = databaseOf(connection), table: name, column } of columns) {
    const key = tableSql({ schema, table: name });
    if (!tables.has(key)) tables.set(key, await readTable(connection, schema, name));
    const table = tables.get(key);
    // The server would take another letter case, but drivers match a column map by the spelling in results.
    const row = table?.rows.find(([candidate]) => candidate === column);
    found.push(table && row && (await readColumn(connection, table, row)));
  }
  return found;
}

export async function listEnumColumns(connection: Connection): Promise<MysqlColumn[]> {
  const database = databaseOf(connection);
  const names = await connection.rows(
    `SELECT table_name FROM information_schema.tables WHERE table_schema = ${stringSql(database)} AND ${IS_TABLE}`,
  );
  const found: MysqlColumn[] = [];
  for (const name of names.flat().sort()) {
    const table = await readTable(connection, database, name);
    for (const row of table?.rows ?? []) {
      const column = await readColumn(connection, table as ReadTable, row);
      if (column.labels || column.checks.length > 0) found.push(column);
    }
  }
  return found;
}

function databaseOf({ database }: Connection): string {
  if (database !== undefined) return database;
  throw new MigrationError('invalid-config', 'The URL names no database. End it with one, as in mysql://host/shop.');
}

async function readTable(connection: Connection, schema: string, table: string): Promise<ReadTable | undefined> {
  if (hasFourByteCharacter(schema + table)) return undefined;
  const isIt = `table_schema = ${stringSql(schema)} AND table_name = ${stringSql(table)}`;
  const [row] = await connection.rows<[string, string, string, string]>(
    `SELECT table_schema, table_name, table_type, table_collation FROM information_schema.tables
     WHERE ${isIt} AND ${IS_TABLE}`,
  );
  if (!row) return undefined;
  const [database, name, type, collation] = row;
  const [[, sql = ''] = []] = await connection.rows(`SHOW CREATE TABLE ${tableSql({ schema, table })}`);
  const rows = await connection.rows<ColumnRow>(
    `SELECT column_name, data_type, is_nullable, column_default, column_comment, extra, collation_name,
       character_maximum_length
     FROM information_schema.columns WHERE ${isIt} ORDER BY ordinal_position`,
  );
  const definition = await withExactChecks(connection, database, parseTable(sql));
  const timestamps = rows.filter(([, , , , , extra]) => /\bon update\b/i.test(extra)).map(([column]) => column);
  return {
    name,
    owner: { database, definition, collation, timestamps, isVersioned: type === 'SYSTEM VERSIONED' },
    rows: rows.filter(([column]) => definition.columns.some((defined) => defined.name === column)),
  };
}

async function withExactChecks(
  connection: Connection,
  database: string,
  table: TableDefinition,
): Promise<TableDefinition> {
  const doubtful = table.checks.filter(({ expression }) => expression.includes('?')).map(({ name }) => stringSql(name));
  if (connection.flavour === 'mariadb' || doubtful.length === 0) return table;
  const rows = await connection.rows<[string, string]>(
    `SELECT constraint_name, check_clause FROM information_schema.check_constraints
     WHERE constraint_schema = ${stringSql(database)} AND constraint_name IN (${doubtful.join(', ')})`,
  );
  const exact = new Map(rows.map(([name, clause]) => [name, repairExpression(clause)]));
  return {
    ...table,
    checks: table.checks.map((check) => ({ ...check, expression: exact.get(check.name) ?? check.expression })),
  };
}

async function readColumn(connection: Connection, table: ReadTable, row: ColumnRow): Promise<MysqlColumn> {
  const [column, dataType, nullable, defaultValue, comment, extra, ownCollation, maxLength] = row;
  const { owner } = table;
  const definition = owner.definition.columns.find(({ name }) => name === column) as ColumnDefinition;
  const kind = kindOf(dataType, definition);
  const hasLabels = kind === 'native' || kind === 'set';
  const collation = ownCollation ?? (hasLabels ? 'binary' : kind === 'json' ? 'utf8mb4_bin' : owner.collation);
  const charset = collation.split('_')[0] as string;

  const printed = {
    labels: hasLabels ? labelsOfType(definition.type) : undefined,
    constant: kind === 'other' ? undefined : readConstant(definition.default),
  };
  const where = { database: owner.database, table: table.name, column, kind };
  const revealed = mayHideText(printed, charset) ? await revealText(connection, where, printed) : printed;
  const { labels, constant: text } = revealed ?? printed;
  // ZEROFILL pads it.
  const constant = kind === 'integer' ? text?.replace(/^0+(?=\d)/, '') : text;

  const found = {
    flavour: connection.flavour,
    schema: owner.database === connection.database ? undefined : owner.database,
    table: table.name,
    column,
    type: definition.type,
    kind,
    array: false,
    labels,
    checks: [],
  };
  const inline = definition.check === undefined ? undefined : readCheck(found, { expression: definition.check });
  const named = owner.definition.checks.map((check) => readCheck(found, check));
  const constraints = [inline, ...named].filter((check) => check !== undefined);
  // Anything else may be a bitmask or JSON, which only the declaration tells.
  const hasLabelDefault = constant !== undefined && (hasLabels || constraints.length > 0);
  return {
    ...found,
    checks: summarise(found, constraints),
    constraints,
    defaultLabels: hasLabelDefault ? labelsIn(constant, kind === 'set' ? kind : 'text') : undefined,
    maxLength: kind === 'text' ? Number(maxLength) : undefined,
    range: rangeOf(dataType, definition.type),
    owner,
    definition: inline ? { ...definition, check: undefined } : definition,
    constant,
    charset,
    collation,
    nullable: nullable === 'YES',
    generated: /(VIRTUAL|STORED) GENERATED/.test(extra),
    catalogue: { default: defaultValue, comment, extra },
    unreadable: revealed === undefined,
  };
}

function kindOf(dataType: string, { name, check }: ColumnDefinition): FoundKind {
  if (dataType === 'enum') return 'native';
  if (dataType === 'set') return 'set';
  // MariaDB's JSON is text with this CHECK.
  if (dataType === 'json' || check === `json_valid(${nameSql(name)})`) return 'json';
  if (Object.hasOwn(INTEGER_BITS, dataType)) return 'integer';
  return /(char|text)$/.test(dataType) ? 'text' : 'other';
}

function rangeOf(dataType: string, type: string): [number, number] | undefined {
  const bits = INTEGER_BITS[dataType];
  if (bits === undefined) return undefined;
  return type.includes('unsigned') ? [0, 2 ** bits - 1] : [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1];
}
