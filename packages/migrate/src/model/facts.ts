import type { ColumnName } from '@enumkit/storage';
import type { ColumnId } from './change.ts';
import type { Definition, ObjectId, RelationName } from './dependent.ts';

/** A foreign key that has the column, at either end. */
export interface ForeignKey {
  readonly object: ObjectId;
  /** The column at the other end, with its `schema` as `FoundColumn` would have it. */
  readonly other: ColumnName;
  /** This column refers to the other. */
  readonly isOutgoing: boolean;
  /** The key does not have the column itself, but this one, which is generated from it. */
  readonly through?: string | undefined;
}

/** Something that an UPDATE of the column would fail on, or get wrong. It matters only if a row holds an alias. */
export interface UpdateObstacle {
  readonly object: ObjectId;
  /** Completes a sentence about the object: `has the column`. */
  readonly problem: string;
  readonly fix: string;
}

/** What the account would need a privilege for. */
export type Need = 'read-rows' | 'update-rows' | 'alter' | 'see-triggers' | 'see-dependents';

export interface MissingPrivilege {
  readonly need: Need;
  /** Completes "Cannot change orders.status: ". */
  readonly problem: string;
  readonly fix: string;
}

/** What stands around one column in the catalogue. */
export interface ColumnSurroundings {
  /** The partitions and child tables that have the column too. */
  readonly alsoIn?: readonly RelationName[] | undefined;
  readonly foreignKeys?: readonly ForeignKey[] | undefined;
  /** Those that would fire if rows were updated. */
  readonly updateTriggers?: readonly ObjectId[] | undefined;
  readonly updateObstacles?: readonly UpdateObstacle[] | undefined;
  readonly missingPrivileges?: readonly MissingPrivilege[] | undefined;
  /** The labels in constant defaults that partitions, children and views have for it. */
  readonly otherDefaults?: readonly string[] | undefined;
}

/** What a dialect reads from the catalogue once the changes are known. It extends this with what its writer needs. */
export interface Surroundings<Defined extends Definition = Definition> {
  /** Each object once, whichever columns it uses. Without the CHECKs in `FoundColumn.checks`. */
  readonly definitions: readonly Defined[];
  readonly columns: ReadonlyMap<ColumnId, ColumnSurroundings>;
  /** What SQL calls the schema that a `FoundColumn` without one is in: MySQL's current database, SQLite's `main`. */
  readonly defaultSchema?: string | undefined;
}

/** How many rows hold a label. */
export interface LabelCount {
  readonly label: string;
  readonly rows: number;
}

/** How many rows an object would not take, once they have moved and it has been edited. */
export interface ObjectCount {
  readonly object: ObjectId;
  readonly rows: number;
}

/** The LIMIT of a count of unknown labels: a text column may have as many as it has rows. */
export const MAX_COUNTED_LABELS = 20;

/** The most rows that an online run reads under one lock where it cannot use batches. That is about one batch's work. */
export const MAX_UNBATCHED_ROWS = 50_000;

/** A query, in any dialect, that gives a row if the quoted table has more. It reads no further. */
export function selectIsLarge(table: string): string {
  return `SELECT 1 AS one FROM ${table} LIMIT 1 OFFSET ${MAX_UNBATCHED_ROWS}`;
}

/** What the rows of one column hold. */
export interface ColumnRows {
  /** The commonest labels that are neither kept nor moved. */
  readonly unknown: readonly LabelCount[];
  /** The aliases that some row holds. Absent where they were not looked for, so that any may be held. */
  readonly heldAliases?: readonly string[] | undefined;
  /** By unique index or key. */
  readonly collisions?: readonly ObjectCount[] | undefined;
  /** By CHECK. */
  readonly rejections?: readonly ObjectCount[] | undefined;
  /** By outgoing foreign key: the rows that would have no parent if this column moved alone. */
  readonly orphans?: readonly ObjectCount[] | undefined;
  /** The table has more than `MAX_UNBATCHED_ROWS`. Looked at only online, where something may rule out batches. */
  readonly isLarge?: boolean | undefined;
  /** The server's reason why the account may not read them all. */
  readonly denied?: string | undefined;
}

/** A column is absent where none of its rows had to be read. */
export type RowFacts = ReadonlyMap<ColumnId, ColumnRows>;
