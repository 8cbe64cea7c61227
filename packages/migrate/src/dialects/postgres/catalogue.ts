// What `read/` finds and `write/` works from.

import type { FoundCheck, FoundColumn, FoundType, TypeName } from '../../model/catalogue.ts';
import type { ColumnId } from '../../model/change.ts';
import { type ColumnDecision, changesType, type Decision, type TypeDecision } from '../../model/decision.ts';
import type { Definition, ObjectId } from '../../model/dependent.ts';
import type { ColumnSurroundings, ForeignKey, Surroundings } from '../../model/facts.ts';
import type { Refusal } from '../../model/refusal.ts';
import type { Batches } from '../../model/step.ts';
import type { Survey, Work } from '../../model/work.ts';

export interface PostgresCheck extends FoundCheck {
  /** `CHECK (…)`, as the server prints it. */
  readonly definition: string;
  readonly comment: string | null;
}

export interface PostgresColumn extends FoundColumn {
  readonly schema: string;
  readonly checks: readonly PostgresCheck[];
  /** Those of the user's CHECKs on a native column that only list what is allowed. */
  readonly userLists: readonly PostgresCheck[];
  readonly tableId: number;
  /** It is listed without a schema, so a migration file looks for it on the search path. */
  readonly isFoundByPath?: boolean | undefined;
  /** Its `enumName` has a schema, which a migration file keeps. */
  readonly namesTypeSchema?: boolean | undefined;
  readonly isForeign: boolean;
  readonly isDomain: boolean;
  readonly isGenerated: boolean;
  /** The table that the column is inherited from, for a partition or a child table. */
  readonly parent: string | null;
  /** ` COLLATE …` where the column has a collation of its own, or else nothing. */
  readonly collateClause: string;
  /** As the server prints it. */
  readonly default: string | null;
  /** The default of its domain, which applies where it has none of its own. */
  readonly domainDefault: string | null;
}

export interface PostgresType extends FoundType<PostgresColumn> {
  /** Its own and its array type's. */
  readonly ids: readonly number[];
  /** Gives a type of the same name its comment. */
  readonly restore: readonly string[];
  /** Its owner, where the account lacks that role's rights. */
  readonly otherOwner: string | null;
  /** Why it could not be recreated exactly. */
  readonly problem: string | null;
}

export type ObjectKind =
  | 'view'
  | 'materialized view'
  | 'index'
  | 'check'
  | 'foreign key'
  | 'constraint'
  | 'default'
  | 'generated column'
  | 'trigger'
  | 'rule'
  | 'policy'
  | 'statistics'
  | 'partition key'
  | 'other';

/** An object that the catalogue lists as depending on a column, a type or a view, with the SQL to recreate it. */
export interface CatalogueObject {
  readonly kind: ObjectKind;
  /** Such as `view public.open_orders`. No two have the same. */
  readonly object: ObjectId;
  /** The table or view that it belongs to. `sql` is its name as a statement has it. */
  readonly table: { readonly id: number; readonly schema: string; readonly name: string; readonly sql: string } | null;
  /** Its name without a schema, or the column of a default. A view's is in `table`. */
  readonly name: string | null;
  /** The statement that creates it; for what cannot be recreated, as much of its text as there is. */
  readonly definition: string;
  /** The end of `definition`, where that is a bare expression. */
  readonly expression: string | null;
  /** A view's columns. */
  readonly columns: readonly string[];
  /** `null` where it goes with its parent. */
  readonly drop: string | null;
  /** What `definition` leaves out: comment and state. `keepAccess` sees to what each database has its own of. */
  readonly restore: readonly string[];
  /** The same for an index or a trigger and its copies in partitions, which are dropped together. */
  readonly family: string | null;
  /** A CHECK that has tested every row. */
  readonly isValidated: boolean;
  readonly comment: string | null;
  readonly isOfExtension: boolean;
  /** The server carries it through a change of type by itself. */
  readonly isCarried: boolean;
  /** Why it could not be recreated exactly. */
  readonly problem: string | null;
  /** Why the account may not define it anew. It completes a sentence about the object. */
  readonly denied?: string | null | undefined;
  /** An expression that gives its current definition, for guards. */
  readonly probe: string | null;
  /** Recreating goes by rising depth, and dropping the other way. */
  readonly depth: number;
}

export interface PostgresDefinition extends Definition {
  /** The object whose text this is. Every editable definition has one. */
  readonly source?: CatalogueObject | undefined;
}

/** The column's table, or one of its partitions or children. */
export interface ColumnTable {
  readonly id: number;
  readonly schema: string;
  readonly name: string;
  /** Its name as a statement has it. */
  readonly sql: string;
  /** The default that the column has there, as the server prints it. */
  readonly default: string | null;
  /** Statements that set the column's storage and compression again, which a change of type resets. */
  readonly settings: readonly string[];
  /** A table outside this column's tree from which it inherits the column too, and whether that has a CHECK on it. */
  readonly otherParent?: { readonly name: string; readonly hasCheck: boolean } | null | undefined;
}

/** A trigger or a rule that an UPDATE of the column would set off. */
export interface UpdateHook {
  readonly object: ObjectId;
  readonly isRule: boolean;
  readonly disable: string;
  readonly enable: string;
}

export interface PostgresForeignKey extends ForeignKey {
  /** Each with `ONLY` where the key does not reach the table's children. */
  readonly childTable: string;
  readonly parentTable: string;
  /** From each column of the child to the parent's. */
  readonly pairs: readonly (readonly [child: string, parent: string])[];
}

/** A publication or a subscription that has the column's table. */
export interface Replication {
  readonly object: ObjectId;
  readonly sends: boolean;
}

export interface PostgresColumnSurroundings extends ColumnSurroundings {
  /** Present where the database's encoding cannot hold one of its values. */
  readonly unencodable?: Refusal | undefined;
  readonly replication?: readonly Replication[] | undefined;
  readonly tables: readonly ColumnTable[];
  /** In the order in which they can be created. */
  readonly objects: readonly CatalogueObject[];
  readonly hooks: readonly UpdateHook[];
  readonly foreignKeys: readonly PostgresForeignKey[];
}

export interface TypeSurroundings {
  /** What depends on it, apart from tables' columns. Read where it may be dropped, or has an online merge. */
  readonly objects: readonly CatalogueObject[];
  /** Tables' columns that hold it inside a composite, a range or a row. */
  readonly nestedIn: readonly ObjectId[];
  /** The routines whose bodies name the type. The catalogue does not track those. */
  readonly namedBy: readonly ObjectId[];
}

/** A CHECK of the user's that an earlier run edited, and did not get to validate. */
export interface PendingCheck {
  readonly column: ColumnId;
  readonly table: string;
  readonly name: string;
  /** The user's own. */
  readonly comment: string | null;
}

export interface FileSurroundings {
  /** Their objects exist once in a database, so they stay in their schemas. */
  readonly ofExtensions: readonly TypeName[];
}

export interface PostgresSurroundings extends Surroundings<PostgresDefinition> {
  readonly columns: ReadonlyMap<ColumnId, PostgresColumnSurroundings>;
  readonly types: ReadonlyMap<TypeChange, TypeSurroundings>;
  /** From each label that goes to the functions that name it, and that are not known to use a column. */
  readonly functions: ReadonlyMap<string, readonly ObjectId[]>;
  readonly pendingChecks: readonly PendingCheck[];
  /** Schemas that a type is to be in, and that do not exist. */
  readonly missingSchemas: ReadonlySet<string>;
  /** From each probe to what it gave. */
  readonly probed: ReadonlyMap<string, string>;
  readonly lockTimeout: number;
  readonly isApplying?: boolean | undefined;
  /** Present where the steps go into a migration file. */
  readonly file?: FileSurroundings | undefined;
}

export interface PostgresBatches extends Batches {
  /** Around the UPDATE, in each batch's transaction. */
  readonly before: readonly string[];
  readonly after: readonly string[];
  /** A later step adds a CHECK against the aliases, and validates it. */
  readonly isValidatedLater: boolean;
}

export interface PostgresTypes {
  readonly column: PostgresColumn;
  readonly type: PostgresType;
  readonly surroundings: PostgresSurroundings;
}

export type ColumnChange = ColumnDecision<PostgresColumn, PostgresType>;
export type TypeChange = TypeDecision<PostgresColumn, PostgresType>;
export type PostgresDecision = Decision<PostgresColumn, PostgresType>;
export type PostgresSurvey = Survey<PostgresTypes>;
export type PostgresWork = Work<PostgresTypes>;

const NOTHING: PostgresColumnSurroundings = { tables: [], objects: [], hooks: [], foreignKeys: [] };

export function around({ surroundings }: PostgresSurvey, { key }: ColumnChange): PostgresColumnSurroundings {
  return surroundings.columns.get(key) ?? NOTHING;
}

/** Each object once, in the order in which they can be created. */
export function inCreationOrder(objects: Iterable<CatalogueObject>): CatalogueObject[] {
  return [...new Set(objects)].sort((a, b) => a.depth - b.depth || (a.object < b.object ? -1 : 1));
}

/** A foreign table's rows are another server's to move, so one that only shares a type matters only if that is replaced. */
export function isLeftAlone(column: ColumnChange): boolean {
  return column.found.isForeign && !column.isListed && !changesType(column);
}
