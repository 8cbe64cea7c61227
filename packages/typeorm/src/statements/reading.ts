import { type Dialect, quoteName } from '@enumkit/storage';
import type { Bind } from '../conditions/operand.ts';
import type { ColumnMetadata, EntityMetadata } from '../internals/metadata.ts';

/** Runs a query of enumkit's own on the connection, and in the transaction, of the statement that it is for. */
export type Read = <Row>(write: (bind: Bind) => string) => Promise<Row[]>;

export function quoteTable(dialect: Dialect, { tablePath, tableName }: EntityMetadata): string {
  const names = dialect === 'sqlite' ? [tableName] : tablePath.split('.');
  return names.map((name) => quoteName(dialect, name)).join('.');
}

export function quoteColumn(dialect: Dialect, { databaseName }: ColumnMetadata): string {
  return quoteName(dialect, databaseName);
}
