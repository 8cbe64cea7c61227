import { foldName } from '@enumkit/sql';
import type { FoundCheck, FoundColumn, FoundType } from '../../model/catalogue.ts';
import type { ColumnId } from '../../model/change.ts';
import type { Definition, Span } from '../../model/dependent.ts';
import type { ColumnSurroundings, ForeignKey, Surroundings } from '../../model/facts.ts';
import type { ColumnOf, EditOf } from '../../model/work.ts';
import type { CheckDefinition, ColumnDefinition, TableDefinition } from './table-definition.ts';

export interface SqliteCheck extends FoundCheck {
  readonly definition: CheckDefinition;
}

export interface SqliteColumn extends FoundColumn {
  readonly checks: readonly SqliteCheck[];
  readonly definition: ColumnDefinition;
  readonly tableDefinition: TableDefinition;
  /** What SQLite turns a value into, where it can, before it stores or compares it. */
  readonly affinity: 'text' | 'number' | 'none';
}

/** An index, a trigger or a view. */
export interface SchemaObject {
  readonly type: 'index' | 'trigger' | 'view';
  readonly name: string;
  /** A view is its own table. */
  readonly table: string;
  readonly sql: string;
}

export interface SqliteDefinition extends Definition {
  /** The object that it defines, or the place of its expression in the CREATE TABLE of `table`. */
  readonly source: SchemaObject | Span;
}

export interface SqliteForeignKey extends ForeignKey {
  /** For an outgoing key whose parent exists: each of its columns, with the parent's column that it refers to. */
  readonly pairs?: readonly (readonly [from: string, to: string])[] | undefined;
}

export interface SqliteColumnSurroundings extends ColumnSurroundings {
  readonly foreignKeys: readonly SqliteForeignKey[];
  readonly isInPrimaryKey: boolean;
}

/** What belongs to one table or view. */
export interface Relation {
  /** In the order of their creation, which decides the order in which triggers fire. */
  readonly objects: readonly SchemaObject[];
  /** The query planner has statistics for it. */
  readonly isAnalysed: boolean;
  /** Its `INTEGER PRIMARY KEY`, which is the rowid under another name and has no index. */
  readonly rowidAlias: string | undefined;
  /** The columns of its primary key, in the key's order. */
  readonly primaryKey: readonly string[];
}

export interface SqliteSurroundings extends Surroundings<SqliteDefinition> {
  readonly columns: ReadonlyMap<ColumnId, SqliteColumnSurroundings>;
  /** By folded name. */
  readonly relations: ReadonlyMap<string, Relation>;
  /** With a write-ahead log, a writer stops no reader. */
  readonly hasWal: boolean;
  /** The SQLite that runs the steps has `ALTER TABLE … ADD CONSTRAINT`. */
  readonly altersChecks: boolean;
  /** The tables that have a string in double quotes. While any has, a build that forbids those can rename no table. */
  readonly tablesWithQuotedStrings: readonly string[];
}

export interface Sqlite {
  readonly column: SqliteColumn;
  readonly type: FoundType<SqliteColumn>;
  readonly surroundings: SqliteSurroundings;
}

export type Column = ColumnOf<Sqlite>;
export type Edit = EditOf<Sqlite>;

export function relationOf({ relations }: Pick<SqliteSurroundings, 'relations'>, name: string): Relation {
  return relations.get(foldName(name)) ?? { objects: [], isAnalysed: false, rowidAlias: undefined, primaryKey: [] };
}

export function triggersOf({ objects }: Relation): SchemaObject[] {
  return objects.filter(({ type }) => type === 'trigger');
}

export function foreignKeysOf({ columns }: SqliteSurroundings, { key }: Column): readonly SqliteForeignKey[] {
  return columns.get(key)?.foreignKeys ?? [];
}

export function isObject(source: SqliteDefinition['source']): source is SchemaObject {
  return 'type' in source;
}

export function objectIdOf({ name }: CheckDefinition): string {
  return name === undefined ? 'a CHECK' : `CHECK ${name}`;
}
