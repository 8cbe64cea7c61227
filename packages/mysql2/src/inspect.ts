import { type DeclaredColumn, quoteScalar } from '@enumkit/storage';

/** What a connection needs to match a result's fields to the column map. */
export interface Session {
  /** The default database, to which a name without a schema refers. */
  readonly database: string | undefined;
  /** The server's `lower_case_table_names`. The case of a column's name never matters. */
  readonly ignoresTableCase: boolean;
}

export interface Inspection {
  readonly session: Session;
  /** Such as `enum('s','m')`, by position in the column map. A column that the server lacks has no entry. */
  readonly columnTypes: ReadonlyMap<number, string>;
}

const SESSION_ROW = -1;

/** Returns the options of one query that reads the session and finds these columns. */
export function inspectionQuery(columns: readonly DeclaredColumn[]): object {
  const text = (name: string): string => quoteScalar('mysql', name);
  // One SELECT for each column, because MariaDB opens every table on the server unless the names are constants.
  const selects = columns.map(
    ({ schema, table, column }, index) =>
      `SELECT ${index}, COLUMN_TYPE, NULL FROM information_schema.COLUMNS ` +
      `WHERE TABLE_SCHEMA = ${schema === undefined ? 'DATABASE()' : text(schema)} ` +
      `AND TABLE_NAME = ${text(table)} AND COLUMN_NAME = ${text(column)}`,
  );
  selects.push(`SELECT ${SESSION_ROW}, @@lower_case_table_names, DATABASE()`);
  return {
    // An explicit LIMIT overrides the session's `sql_select_limit`.
    sql: `${selects.join(' UNION ALL ')} LIMIT ${2 ** 31}`,
    // These override the connection's options.
    rowsAsArray: true,
    nestTables: false,
    typeCast: (_field: unknown, next: () => unknown) => next(),
  };
}

export function readInspection(rows: readonly unknown[][]): Inspection {
  const [, lowerCaseTableNames, database] = rows.find(([index]) => Number(index) === SESSION_ROW) ?? [];
  return {
    session: { database: database?.toString(), ignoresTableCase: String(lowerCaseTableNames) !== '0' },
    columnTypes: new Map(rows.map(([index, type]) => [Number(index), String(type)])),
  };
}
