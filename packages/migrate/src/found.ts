import type { ColumnName } from '@enumkit/storage';

/** What a column's type is, or that of its elements. `native` is a database enum; `set` is MySQL's. */
export type FoundKind = 'native' | 'text' | 'integer' | 'set' | 'json' | 'other';

/** A CHECK on one column that does nothing but list labels. `readLabelCheck` recognises one. */
export interface FoundCheck {
  readonly name: string;
  readonly labels: readonly string[];
  /** It lists what is forbidden, as an online contraction's does (see `retiringCheckName`), not what is allowed. */
  readonly forbids: boolean;
  /** False where older rows may break it: Postgres's `NOT VALID`. */
  readonly validated: boolean;
}

export function lets(check: FoundCheck, label: string): boolean {
  return check.labels.includes(label) !== check.forbids;
}

/**
 * A column as the catalogue has it. A dialect extends this with what it needs to restate the column.
 * Throughout migrate a *label* is a stored scalar as text: the integer 2 is `'2'`.
 */
export interface FoundColumn extends ColumnName {
  /** From `listEnumColumns`, absent where a column map would need none. */
  readonly schema?: string | undefined;
  /** As the server prints it, for messages. */
  readonly type: string;
  readonly kind: FoundKind;
  /** A Postgres array of `kind`. */
  readonly array: boolean;
  /** Those of a `native` or `set` type, in the server's order. */
  readonly labels?: readonly string[] | undefined;
  /** A Postgres enum type. Columns that have the same one change together. */
  readonly enumType?: { readonly schema: string; readonly name: string } | undefined;
  /**
   * The CHECKs that migrate may replace: on a text or integer column, each that allows a list, whoever made it; on
   * any column, each that `isEnumkitCheck`. Other CHECKs are dependents, and stay.
   */
  readonly checks: readonly FoundCheck[];
  /** CHECKs that list labels too, but are the user's to change: on a native column or a domain, or forbidding. */
  readonly ownChecks?: readonly FoundCheck[] | undefined;
  /** On MySQL, it decides which spellings an ENUM or a SET takes for a label. */
  readonly collation?: string | undefined;
  /** The labels in the default, where it is a constant. For a bitmask or JSON, its text or nothing. */
  readonly defaultLabels?: readonly string[] | undefined;
  /** The most characters that a text column holds. */
  readonly maxLength?: number | undefined;
  /** The least and the greatest value of an integer column. */
  readonly range?: readonly [number, number] | undefined;
}
