import type { Span } from '@enumkit/sql';
import type { ColumnId } from './change.ts';
import type { Link } from './link.ts';

/** An object's kind and name, such as `view public.open_orders`. Refusals show it, and `--accept` takes it. */
export type ObjectId = string;

export interface RelationName {
  /** As `FoundColumn` has it, so absent for the connection's own database on MySQL, and on SQLite. */
  readonly schema?: string | undefined;
  readonly name: string;
}

export type { Span };

export type DependentKind =
  | 'view'
  | 'index'
  | 'check'
  | 'policy'
  | 'generated column'
  | 'default'
  | 'partitioning'
  | 'trigger'
  | 'routine'
  | 'other';

/**
 * How the reader takes `sql`.
 * - `expression`: a bare expression, as of a CHECK, a default or a generated column.
 * - `clauses`: a statement or a part of one, whose expressions stand in brackets or after WHERE, as in CREATE INDEX,
 *   CREATE POLICY, ADD CONSTRAINT, `UNIQUE KEY u ((…))`, PARTITION BY and a trigger's WHEN.
 * - `query`: a SELECT, with or without CREATE VIEW before it.
 * - `program`: the body of a routine, a trigger or an event, or a whole CREATE TRIGGER or CREATE RULE.
 */
export type SqlForm = 'expression' | 'clauses' | 'query' | 'program';

/**
 * An object whose SQL may use a column, as a dialect reports it. Reporting too many does no harm: one without a use
 * has no verdict. A view that only passes the column on must be reported too, for the sake of those that read it.
 */
export interface Definition {
  /** Several definitions may have the same, as a trigger's WHEN and its body do. */
  readonly id: ObjectId;
  readonly kind: DependentKind;
  readonly form: SqlForm;
  readonly sql: string;
  /** The account may know of it, but not read it, so `sql` is empty. */
  readonly isHidden?: boolean | undefined;
  /** The dialect can define it anew from an edited `sql`, and lose nothing. */
  readonly editable: boolean;
  /** Defining it anew rewrites its table. */
  readonly editRewrites?: boolean | undefined;
  /** The table or view whose columns it names bare, and as NEW and OLD. */
  readonly table?: RelationName | undefined;
  /** Where a table without a schema is looked for. Absent where that is not known, so that any schema could be meant. */
  readonly home?: { readonly schema: string | undefined } | undefined;
  /** For a view: its name, and its columns' names in order. The rows that a function `f` may give are a view `f()`. */
  readonly view?: (RelationName & { readonly columns: readonly string[] }) | undefined;
  /** For a default or a generated column: the column of `table` that gets its result. */
  readonly fills?: string | undefined;
  /** For a default: the labels that it gave when the server was asked. */
  readonly gives?: readonly string[] | undefined;
  /** For a routine: its parameters that have a column's named type, which are read as if they were that column. */
  readonly parameters?: readonly { readonly name: string; readonly column: ColumnId }[] | undefined;
  /** For a routine: the name by which others call it. */
  readonly routine?: RelationName | undefined;
  /** For a routine: the names of all its parameters. Where they are not known, any bare name may be one. */
  readonly parameterNames?: readonly string[] | undefined;
  /** For a function with a single result: whether a label that it returns is still of its enum type. */
  readonly returns?: 'enum type' | 'text' | undefined;
  /** The server keeps it parsed, so its constants of an enum type follow a rename, and a rebuild must replace them. */
  readonly isParsed?: boolean | undefined;
}

/**
 * How SQL uses a column.
 * - `passes`: selects or indexes it, tests it for NULL, or compares it with itself.
 * - `equals`, `writes`: compares it with constants, or stores constants in it.
 * - `orders`: `<`, BETWEEN, `min`, `max` and ORDER BY.
 * - `position`: takes a native column for a number.
 * - `counts`: counts the members of a set, of which a merge may leave fewer.
 * - `unknown`: LIKE, a function, a JSON or bit operator, a comparison with another column, anything unread.
 */
export type UseKind = 'passes' | 'equals' | 'orders' | 'position' | 'writes' | 'counts' | 'unknown';

/** A constant in SQL. Its span leaves out any cast. */
export interface Constant extends Span {
  /** One label, or the elements of a Postgres array. */
  readonly labels: readonly string[];
  readonly form: 'string' | 'number' | 'array';
  /** A cast cuts its text to this length. */
  readonly maxLength?: number | undefined;
}

/** What it takes to write a comparison again with other labels. The span is that of its use. */
export type Comparison =
  /** `=`, `<>`, IN and NOT IN. `subject` is the column's side, as written. */
  | { readonly form: 'list' | 'null-safe'; readonly subject: string; readonly negated: boolean }
  /** Neighbouring arms of `CASE column` that have one result. */
  | { readonly form: 'arms'; readonly result: string };

/** An expression that reads only one column of one row, and constants. Its text is the pieces, joined by the column. */
export interface Probe {
  readonly pieces: readonly string[];
}

export interface Use {
  readonly kind: UseKind;
  readonly column: ColumnId;
  readonly span: Span;
  /** The labels in `constants`. */
  readonly labels: readonly string[];
  readonly constants: readonly Constant[];
  /** It sees the column's text, after a cast or a function, and not a value of its enum type. */
  readonly asText: boolean;
  /** False where the name may be another table's column, or a value that may come from elsewhere too. */
  readonly isCertain: boolean;
  /** For `equals`, where labels can be added to it. Without it, they can only be replaced one for one. */
  readonly comparison?: Comparison | undefined;
  /** For `orders`: `order by`, or against one constant `<`, `<=`, `>` or `>=`, with the column on the left. */
  readonly operator?: string | undefined;
  /** For `orders`: a plain ORDER BY, which changes the order of a result and not its rows. */
  readonly isSort?: boolean | undefined;
  /** For `unknown`: not a use as such, but the constants that no other use explains, and that could reach the column. */
  readonly isUnexplained?: boolean | undefined;
  /** For `unknown`: what is compared with the constants is text that was made from the label. */
  readonly isMadeText?: boolean | undefined;
  /** For `unknown`: it is compared with a column whose rows stay as they are. */
  readonly isJoin?: boolean | undefined;
  /** The other changing column that it is compared with, or stored in. */
  readonly partner?: ColumnId | undefined;
  /** The expressions around it that the server could be asked about, from the outermost inwards. */
  readonly probes: readonly Probe[];
}

/** A definition, read. */
export type Dependent<Defined extends Definition = Definition> = Defined & {
  readonly uses: readonly Use[];
  readonly links: readonly Link[];
  /** The very object that the dialect reported. */
  readonly definition: Defined;
};

/** How a definition follows the rows. It exists only where one of the two texts differs from `definition.sql`. */
export interface Edit<Defined extends Definition = Definition> {
  readonly definition: Defined;
  /** The columns whose labels it changes. */
  readonly columns: readonly ColumnId[];
  /** It names each value beside its aliases, so it holds before, while and after the rows move. */
  readonly widened: string;
  /** It names each value in place of its aliases. */
  readonly replaced: string;
  /** False where it is right as it stands, and `replaced` only takes out aliases that it names beside their values. */
  readonly isNeeded: boolean;
}

/** Asks for an expression's result with each of some values in the column's place. */
export interface Question<Column> {
  readonly column: Column;
  readonly probe: Probe;
  /** Each is one label, or the members of an array or a set. */
  readonly values: readonly (readonly string[])[];
  /** Whether the values are to have the column's present type and collation, or those that it is converted to. */
  readonly as: 'found' | 'target';
}

/** For each value, the result as text or `null`. Absent where the server could not work it out. */
export type Answer = readonly (string | null)[] | undefined;
