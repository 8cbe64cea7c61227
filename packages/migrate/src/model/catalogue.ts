import type { ColumnName } from '@enumkit/storage';

// Throughout migrate a label is a stored scalar as text: the integer 2 is '2'.

/** What a column's type is, or that of its elements. `native` is a database enum; `set` is MySQL's. */
export type ColumnKind = 'native' | 'text' | 'integer' | 'set' | 'json' | 'other';

export interface TypeName {
  readonly schema: string;
  readonly name: string;
}

/** A CHECK on one column that does nothing but list labels. `readLabelCheck` recognises one. */
export interface FoundCheck {
  readonly name: string;
  readonly labels: readonly string[];
  /** It lists what is forbidden, as an online contraction's does (see `retiringCheckName`), not what is allowed. */
  readonly forbids: boolean;
  /** False where older rows may break it, as under Postgres's `NOT VALID`. */
  readonly validated: boolean;
  /** It also accepts other spellings of its labels, because it compares under a collation that ignores letter case. */
  readonly isLoose?: boolean | undefined;
  /** The user wrote it without a name, so the server has made one up or it has none. */
  readonly isUnnamed?: boolean | undefined;
}

/** A condition on the column's values that is the user's to change: a CHECK, a domain's CHECK, or partition bounds. */
export interface UserCheck {
  /** As a refusal names it, such as `constraint own`. */
  readonly object: string;
  /** A boolean expression. It may read other columns too: only the parts that read this one alone are judged. */
  readonly sql: string;
  /** What `sql` calls the column, where that is not its name: `VALUE` in a domain. */
  readonly subject?: string | undefined;
  /** It is among the column's dependents too, so it follows the rows or is refused there. */
  readonly isDependent: boolean;
}

/** A column as the catalogue has it. A dialect extends this with what it needs to write its SQL. */
export interface FoundColumn extends ColumnName {
  /** From `listEnumColumns`, absent where a column map would need none. */
  readonly schema?: string | undefined;
  /** As the server prints it, for messages. */
  readonly type: string;
  readonly kind: ColumnKind;
  /** A Postgres array of `kind`. */
  readonly array: boolean;
  /** Those of a `native` or `set` type, in the server's order. */
  readonly labels?: readonly string[] | undefined;
  /** A named enum type. Columns that have the same one change together. */
  readonly enumType?: TypeName | undefined;
  /**
   * The CHECKs that migrate may replace: on a text or integer column, each that allows a list, whoever made it; on
   * any column, each that `isEnumkitCheck`.
   */
  readonly checks: readonly FoundCheck[];
  /** Every other condition that reads the column. */
  readonly userChecks?: readonly UserCheck[] | undefined;
  /**
   * Every label that a row can hold, where the server guarantees it: by the type, or by a CHECK that has tested each
   * row byte for byte. Absent where a row could hold anything.
   */
  readonly holds?: readonly string[] | undefined;
  /** The collation under which the server compares it. */
  readonly collation?: string | undefined;
  /** That collation takes some different texts for equal, as one that ignores letter case does. */
  readonly ignoresCase?: boolean | undefined;
  /**
   * The labels in a constant default: one, or the members of an array or a `SET`, or the whole text of a bitmask or a
   * JSON document. `null` where there is no default or it is NULL, and absent where it is an expression.
   */
  readonly defaultLabels?: readonly string[] | null | undefined;
  /** The most characters that a text column holds. */
  readonly maxLength?: number | undefined;
  /** It is padded with spaces when read, as Postgres's `char(n)` is, so only a value of `maxLength` comes back whole. */
  readonly isPadded?: boolean | undefined;
  /** The least and the greatest value of an integer column. */
  readonly range?: readonly [number, number] | undefined;
}

/** What exists under the name of an enum type. */
export interface FoundType<Found extends FoundColumn = FoundColumn> extends TypeName {
  /** `null` where it is another kind of type. */
  readonly labels: readonly string[] | null;
  /** Every table's column that holds it, listed or not. Partitions and children follow their parents. */
  readonly columns: readonly Found[];
}

/** The same text for the same column, however its key is spelt. */
export function identityOf({ schema, table, column }: ColumnName): string {
  return JSON.stringify([schema, table, column]);
}

export function identityOfType({ schema, name }: TypeName): string {
  return JSON.stringify([schema, name]);
}
