// What an ORM adapter brings to the contract: a few operations, each done through the ORM as its users would.
import type { AnyCase } from 'enumkit';
import type { ColumnMap } from 'enumkit/storage';
import type { Dialect, TestDatabase } from '../servers/index.ts';
import type { Table } from './tables.ts';

export type Row = Record<string, unknown>;

/** What some adapters cannot do. The tests that need it are skipped under its name. */
export type Capability =
  | 'MySQL SET columns'
  | 'arrays that are NULL'
  | 'searching a set in JSON'
  | 'searching a bitmask'
  | 'searching an array'
  | 'a column map';

/** A condition on one column. `has` searches a set or an array. */
export type Filter =
  | { column: string; is: unknown }
  | { column: string; isNot: AnyCase }
  | { column: string; in: AnyCase[] }
  | { column: string; notIn: AnyCase[] }
  | { column: string; has: AnyCase };

export interface Client {
  insert(table: string, row: Row): Promise<unknown>;
  /** Whole rows, in any order. */
  find(table: string, filter?: Filter): Promise<Row[]>;
  /** Gives the number of rows that matched. */
  update(table: string, filter: Filter, values: Row): Promise<number>;
  /** What the adapter gives the CLI. */
  columnMap(): Promise<ColumnMap> | ColumnMap;
  /** The text of every statement that the ORM has sent. */
  readonly statements: readonly string[];
  close(): Promise<unknown>;
}

export interface Adapter {
  readonly name: string;
  /** Gives the reason why the adapter lacks a capability on this server, or nothing. */
  lacks?(capability: Capability, dialect: Dialect): string | false | undefined;
  /** Declares the tables to the ORM. They exist already. */
  open(database: TestDatabase, tables: readonly Table[]): Promise<Client>;
}
