import { isSyntax, parseTable, partsOfIndex, readPrintedDefault, type TableDefinition, type Token } from '@enumkit/sql';
import { groupBy } from '../../../group-by.ts';
import type { MysqlTable, TableColumn, TablePart } from '../catalogue.ts';
import { tokensOf } from '../tokens.ts';
import { hasFourByteCharacter, listSql, stringSql, tableSql } from '../write/quote.ts';
import { type Connection, relationKey } from './connection.ts';
import { withExactExpressions } from './exact-expressions.ts';
import { boundsOf } from './partitioning.ts';

type ColumnRow = [
  table: string,
  name: string,
  dataType: string,
  nullable: string,
  defaultValue: string | null,
  comment: string,
  extra: string,
  collation: string | null,
  maxLength: string | null,
];

/** Reads the tables of these names, or else all, of one database. They are keyed as `connection.fold` names them. */
export async function readTables(
  connection: Connection,
  schema: string,
  names?: readonly string[],
): Promise<Map<string, MysqlTable>> {
  const tables = new Map<string, MysqlTable>();
  // No name can have such a character, and comparing one with the catalogue fails.
  const possible = names?.filter((name) => !hasFourByteCharacter(name));
  if (hasFourByteCharacter(schema) || possible?.length === 0) return tables;
  const wanted = possible && new Set(possible.map(connection.fold));
  const where = `table_schema = ${stringSql(schema)}${possible ? ` AND table_name IN (${listSql(possible)})` : ''}`;
  const listed = await connection.rows<[string, string, string, string, string]>(
    `SELECT table_schema, table_name, table_type, table_collation, engine FROM information_schema.tables
     WHERE ${where} AND table_type IN ('BASE TABLE', 'SYSTEM VERSIONED')`,
  );
  const columnRows = await connection.rows<ColumnRow>(
    `SELECT table_name, column_name, data_type, is_nullable, column_default, column_comment, extra, collation_name,
       character_maximum_length
     FROM information_schema.columns WHERE ${where} ORDER BY ordinal_position`,
  );
  const rowsByTable = groupBy(columnRows, ([table]) => table);
  for (const [database, name, type, collation, engine] of listed) {
    // MariaDB's catalogue ignores letter case also where its names do not.
    if (wanted && !wanted.has(connection.fold(name))) continue;
    const [[, sql = ''] = []] = await connection.rows(
      `SHOW CREATE TABLE ${tableSql({ schema: database, table: name })}`,
    );
    const definition = await withExactExpressions(connection, database, name, parseTable(sql));
    const rows = rowsByTable.get(name) ?? [];
    const timestamps = rows.filter(([, , , , , , extra]) => /\bon update\b/i.test(extra)).map(([, column]) => column);
    const isVersioned = type === 'SYSTEM VERSIONED';
    const columns = columnsOf(definition, rows);
    tables.set(connection.fold(name), {
      database,
      name,
      definition,
      collation,
      engine,
      timestamps,
      isVersioned,
      columns,
    });
  }
  return tables;
}

function columnsOf(table: TableDefinition, rows: readonly ColumnRow[]): Map<string, TableColumn> {
  const definitions = new Map(table.columns.map((column) => [column.name, column]));
  const columns = new Map<string, TableColumn & { readonly readBy: TablePart[] }>();
  for (const [, name, dataType, nullable, defaultValue, comment, extra, collation, maxLength] of rows) {
    const definition = definitions.get(name);
    if (!definition) continue;
    columns.set(name.toLowerCase(), {
      definition,
      dataType,
      nullable: nullable === 'YES',
      collation: collation ?? undefined,
      maxLength: Number(maxLength),
      catalogue: { default: defaultValue, comment, extra },
      readBy: [],
    });
  }
  for (const part of partsOf(table)) for (const name of part.reads) columns.get(name)?.readBy.push(part);
  return columns;
}

function partsOf({ columns, checks, indexes, partitioning }: TableDefinition): TablePart[] {
  const part = (
    kind: TablePart['kind'],
    name: string,
    sql: string,
    tokens: readonly Token[] = tokensOf(sql),
  ): TablePart => ({
    kind,
    name,
    sql,
    reads: namesIn(tokens),
    isInColumn: false,
    enforced: true,
  });
  const inColumn = (kind: TablePart['kind'], name: string, sql: string | undefined): TablePart[] =>
    sql === undefined ? [] : [{ ...part(kind, name, sql), isInColumn: true }];
  return [
    ...checks.map(({ name, expression, enforced }) => ({ ...part('check', name, expression), enforced })),
    ...columns.flatMap(({ name, check, generation, default: value }) => [
      ...inColumn('check', name, check),
      ...inColumn('generated column', name, generation),
      ...inColumn('default', name, readPrintedDefault(value) === undefined ? value : undefined),
    ]),
    ...indexes.map(({ name, sql }) => part('index', name, sql, partsOfIndex(sql).flat())),
    ...(partitioning ? boundsOf(partitioning) : []).map(({ condition, keys }) =>
      part('partitioning', '', condition, keys),
    ),
  ];
}

/** The names that may be those of columns, in lower case. MySQL prints a partitioning's columns without quotes. */
export function namesIn(tokens: readonly Token[]): Set<string> {
  const isName = ({ kind }: Token, at: number): boolean =>
    kind === 'name' || (kind === 'word' && !isSyntax(tokens[at + 1], '('));
  return new Set(tokens.filter(isName).map(({ text }) => text.toLowerCase()));
}

/**
 * Asks the catalogue about many tables, with one query for each database. The query selects the table's name first;
 * the rest of each row comes back under the table's `relationKey`.
 */
export async function rowsAbout<Row extends (string | null)[]>(
  connection: Connection,
  tables: readonly Pick<MysqlTable, 'database' | 'name'>[],
  query: (where: (schemaColumn: string, nameColumn: string) => string) => string,
): Promise<Map<string, Row[]>> {
  const result = new Map<string, Row[]>();
  for (const [database, group] of groupBy(tables, (table) => table.database)) {
    const names = listSql(group.map(({ name }) => name));
    const rows = await connection.rows<[string, ...Row]>(
      query((schema, name) => `${schema} = ${stringSql(database)} AND ${name} IN (${names})`),
    );
    for (const [name, own] of groupBy(rows, ([table]) => table)) {
      result.set(
        relationKey(connection, database, name),
        own.map(([, ...row]) => row),
      );
    }
  }
  return result;
}
