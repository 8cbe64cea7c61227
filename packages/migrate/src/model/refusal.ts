export type RefusalCode =
  /** Rows hold a label that is neither value nor alias. */
  | 'label-in-use'
  /** The column's default is a label that would go. */
  | 'default-in-use'
  /** An object that depends on the column or its type could not be kept as it is. */
  | 'dependent-object'
  /** A merge would make two rows equal under a unique key. */
  | 'unique-collision'
  /** The server could not keep a value exactly, or tell two apart. */
  | 'unsupported-label'
  | 'incompatible-type'
  | 'value-does-not-fit'
  /** Columns that share a type, or are to, are declared in ways that cannot both hold. */
  | 'conflicting-declarations'
  /** The change cannot be made online. */
  | 'needs-rewrite'
  /** The ORM's schema or migrations have a change that the migration file would pass over. */
  | 'pending-change'
  /** The account may not read or change all that is needed. */
  | 'not-permitted';

/** A reason why a migration will not start. */
export interface Refusal {
  readonly code: RefusalCode;
  readonly column: string;
  /** What was found, and where. */
  readonly message: string;
  /** What to do about it. */
  readonly fix: string;
  /** The label at fault, as text. */
  readonly label?: string | undefined;
  /** How many rows are in the way. */
  readonly rows?: number | undefined;
  /** The object in the way, such as `view open_orders`. */
  readonly object?: string | undefined;
}

/** What a rule has to say. A warning is shown with the first step that changes its column. */
export type Finding = { readonly refusal: Refusal } | { readonly warning: string; readonly column: string };
