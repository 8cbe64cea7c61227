import type { ColumnDefinition, TableDefinition } from '@enumkit/sql';
import type { FoundCheck, FoundColumn, FoundType } from '../../model/catalogue.ts';
import type { ColumnId } from '../../model/change.ts';
import type { Definition } from '../../model/dependent.ts';
import type { ColumnRows, ColumnSurroundings, ForeignKey, ObjectCount, Surroundings } from '../../model/facts.ts';
import type { ColumnOf } from '../../model/work.ts';

export type Flavour = 'mysql' | 'mariadb';

/** How the server is set up, as far as a run depends on it. */
export interface Server {
  /** The variable that makes it read-only. */
  readonly readOnlyBy: string | undefined;
  readonly requiresPrimaryKey: boolean;
  /** Absent where the session writes no binary log. */
  readonly binlogFormat: string | undefined;
  readonly isGalera: boolean;
  /** Describes the first node of the Galera cluster, where this is another. */
  readonly firstNode: string | undefined;
}

export interface MysqlCheck extends FoundCheck {
  readonly expression: string;
  /** In a MariaDB column's definition. Only such a CHECK is added without a copy, and then no row is tested. */
  readonly inline: boolean;
  /** False for the note that an online contraction leaves on MySQL. */
  readonly enforced: boolean;
  /** It compares bytes or integers, so it lets no other spelling of a label pass. */
  readonly exact: boolean;
}

/** A part of a table's definition that reads its columns. */
export interface TablePart {
  readonly kind: 'check' | 'index' | 'generated column' | 'default' | 'partitioning';
  /** That of the CHECK or the index, or of the column in whose definition it stands. */
  readonly name: string;
  /** An expression, or the whole line of an index. */
  readonly sql: string;
  /** The columns that it names, in lower case. */
  readonly reads: ReadonlySet<string>;
  readonly isInColumn: boolean;
  /** False only for a CHECK that is `NOT ENFORCED`. */
  readonly enforced: boolean;
}

export interface MysqlTable {
  readonly database: string;
  readonly name: string;
  readonly definition: TableDefinition;
  readonly collation: string;
  readonly engine: string;
  readonly isVersioned: boolean;
  /** Columns with `ON UPDATE`. */
  readonly timestamps: readonly string[];
  /** By name in lower case, since the servers ignore the case of a column's name. */
  readonly columns: ReadonlyMap<string, TableColumn>;
}

export interface TableColumn {
  readonly definition: ColumnDefinition;
  readonly dataType: string;
  readonly nullable: boolean;
  readonly collation: string | undefined;
  readonly maxLength: number;
  /** As `information_schema.columns` has them, for a guard to compare. */
  readonly catalogue: { readonly default: string | null; readonly comment: string; readonly extra: string };
  readonly readBy: readonly TablePart[];
}

export interface MysqlColumn extends FoundColumn, Pick<TableColumn, 'nullable' | 'catalogue'> {
  readonly flavour: Flavour;
  readonly owner: MysqlTable;
  readonly checks: readonly MysqlCheck[];
  /** Whatever else in its table reads it. */
  readonly readBy: readonly TablePart[];
  /** A stored generated column or an index keeps something that was computed from its text. */
  readonly hasStoredResults: boolean;
  /** Its `check` is left out where that is one of `checks`. */
  readonly definition: ColumnDefinition;
  /** The text that the default stores, where it is a constant. */
  readonly constant: string | undefined;
  /** The column's own, or for an integer those that it would get as text. */
  readonly charset: string;
  readonly collation: string;
  /** A `?` in its labels or default may stand for another character, and the account could not find out. */
  readonly unreadable: boolean;
}

/** What a column's character set and collation make of labels. Only the server knows. */
export interface Spellings {
  /** Labels that the character set would turn into `?`. */
  readonly unstorable: ReadonlySet<string>;
  /**
   * The collation finds labels of the same weight equal. An ENUM or a SET can list only one of them. A label that equals
   * no other may be left out, and most are.
   */
  readonly weights: ReadonlyMap<string, string>;
}

export interface Index {
  readonly name: string;
  readonly unique: boolean;
  readonly fullText: boolean;
  /** It is a B-tree, and is not hidden from the optimiser. */
  readonly findsRanges: boolean;
  /** `column` is empty for an expression. */
  readonly parts: readonly { readonly column: string; readonly prefix: number; readonly nullable: boolean }[];
}

export interface MysqlForeignKey extends ForeignKey {
  /** The key may write to the column, which therefore can have no CHECK. */
  readonly writes: boolean;
  /** Each of the key's columns in this table, with the one that it matches in the other. */
  readonly pairs: readonly (readonly [own: string, other: string])[];
  /** The other end, where the account can see it. */
  readonly found: MysqlColumn | undefined;
}

export interface MysqlColumnSurroundings extends ColumnSurroundings {
  readonly spellings: Spellings;
  readonly indexes: readonly Index[];
  readonly foreignKeys: readonly MysqlForeignKey[];
}

/** What it takes to define a view, a CHECK or an index anew. */
export interface Redefinition {
  readonly name: string;
  /** The collation of a view's literals. */
  readonly collation?: string | undefined;
  /** A query for a hash of the definition, and its answer when it was read. */
  readonly fingerprint: { readonly sql: string; readonly value: string };
}

export interface MysqlDefinition extends Definition {
  /** Present where it is `editable`. */
  readonly redefinition?: Redefinition | undefined;
  /** Present where it is a part of a table. */
  readonly part?: TablePart | undefined;
}

export interface MysqlSurroundings extends Surroundings<MysqlDefinition> {
  /** Only the columns that have a change, or whose rows may need one. */
  readonly columns: ReadonlyMap<ColumnId, MysqlColumnSurroundings>;
  /** Absent where no column has. */
  readonly server?: Server | undefined;
}

export interface MysqlRows extends ColumnRows {
  /** By stored generated column: the rows for which this session's time zone gives another value. */
  readonly inOtherZone?: readonly ObjectCount[] | undefined;
  /** For want of a key that tells them apart, one batch would read more than `MAX_UNBATCHED_ROWS`. */
  readonly hasLargeBatch?: boolean | undefined;
}

export interface Mysql {
  readonly column: MysqlColumn;
  readonly type: FoundType;
  readonly surroundings: MysqlSurroundings;
}

export type DecidedColumn = ColumnOf<Mysql>;

/** The name of a collation starts with that of its character set. */
export function charsetOf(collation: string): string {
  return collation.split('_')[0] as string;
}

/** The columns that are generated from this one, also through others, in lower case. */
export function generatedFrom({ owner, column }: Pick<MysqlColumn, 'owner' | 'column'>): string[] {
  const names = new Set([column.toLowerCase()]);
  for (const name of names) {
    for (const part of owner.columns.get(name)?.readBy ?? []) {
      if (part.kind === 'generated column') names.add(part.name.toLowerCase());
    }
  }
  return [...names].slice(1);
}
