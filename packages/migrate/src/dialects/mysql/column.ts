import type { FoundCheck, FoundColumn } from '../../found.ts';
import type { Flavour } from './connection.ts';
import type { ColumnDefinition, TableDefinition } from './definition.ts';

export interface MysqlCheck extends FoundCheck {
  readonly expression: string;
  /** In a MariaDB column's definition. Only such a CHECK is added without a copy, and then no row is tested. */
  readonly inline: boolean;
  /** False for the note that an online contraction leaves on MySQL. */
  readonly enforced: boolean;
  /** It compares bytes or integers, so it lets no other spelling of a label pass. */
  readonly exact: boolean;
}

export interface MysqlTable {
  readonly database: string;
  readonly definition: TableDefinition;
  readonly collation: string;
  readonly isVersioned: boolean;
  /** Columns with `ON UPDATE`. */
  readonly timestamps: readonly string[];
}

export interface MysqlColumn extends FoundColumn {
  readonly flavour: Flavour;
  readonly owner: MysqlTable;
  /** The CHECKs that migrate may replace, as they are. `checks` has them as `summarise` gives them. */
  readonly constraints: readonly MysqlCheck[];
  /** Its `check` is left out where that is one of `constraints`. */
  readonly definition: ColumnDefinition;
  /** The text that the default stores, where it is a constant. */
  readonly constant: string | undefined;
  /** The column's own, or for an integer those that it would get as text. */
  readonly charset: string;
  readonly collation: string;
  readonly nullable: boolean;
  readonly generated: boolean;
  /** As `information_schema.columns` has them, for a guard to compare. */
  readonly catalogue: { readonly default: string | null; readonly comment: string; readonly extra: string };
  /** A `?` in its labels or default may stand for another character, and the account could not find out. */
  readonly unreadable: boolean;
}
