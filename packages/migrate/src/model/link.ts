import type { FoundColumn } from './catalogue.ts';
import type { ColumnId } from './change.ts';

/** A table, a view or a routine as SQL names it. */
export interface WrittenName {
  /** Absent where any schema could be meant. A place without a schema is the connection's own database. */
  readonly place: { readonly schema: string | undefined } | undefined;
  readonly name: string;
}

/** What a changing column meets in SQL, other than a constant. Only the catalogue can tell what it holds. */
export type Counterpart = (
  | /** A column of one of these tables, by its name or by its place from 0. There is no table for a record's field. */
  { readonly kind: 'column'; readonly tables: readonly WrittenName[]; readonly column: string | number }
  /** A routine's parameter, by its place from 0, or else its result. The name may be that of a built-in function. */
  | { readonly kind: 'routine'; readonly routine: WrittenName; readonly parameter?: number | undefined }
  /** A variable or an expression that is numeric. */
  | { readonly kind: 'number' }
) & {
  /** A cast or a function has made text of it, or it is a parameter that is read as text. */
  readonly asText?: boolean | undefined;
};

/** One place where a column is compared with a counterpart, is copied into one, or is filled from one. */
export interface Link {
  readonly column: ColumnId;
  /** `computed` is a copy into a function's result or a generated column, which no row keeps. */
  readonly flow: 'compared' | 'copied' | 'computed' | 'filled';
  readonly counterpart: Counterpart;
  /** It is the label itself, and not text that was made from it. */
  readonly isExact: boolean;
  /** The server takes it for a position if the counterpart is a number. */
  readonly mayBePosition: boolean;
  /** For an INSERT that lists no columns: the link exists only if the column has this place in its table. */
  readonly onlyAt?: number | undefined;
}

/** A table or a view that a link names. */
export interface NeighbourTable<Found extends FoundColumn = FoundColumn> {
  readonly schema: string | undefined;
  readonly name: string;
  /** In the table's order. */
  readonly columns: readonly NeighbourColumn<Found>[];
}

export interface NeighbourColumn<Found extends FoundColumn = FoundColumn> {
  readonly name: string;
  /** Needed only where `Capabilities.exposesPositions`. */
  readonly isNumber?: boolean | undefined;
  /** Absent where its type's labels and its CHECKs cannot be read, as in a view. */
  readonly found: Found | undefined;
}

/** A user's routine that a link names. */
export interface NeighbourRoutine {
  readonly schema: string | undefined;
  readonly name: string;
  /** The places of its numeric parameters, and `result` if that is numeric. Needed as `isNumber` is. */
  readonly numbers?: readonly (number | 'result')[] | undefined;
}

/** What the catalogue has under the names in the links. Reporting too much does no harm. */
export interface Neighbours<Found extends FoundColumn = FoundColumn> {
  readonly tables: readonly NeighbourTable<Found>[];
  readonly routines: readonly NeighbourRoutine[];
}

export type NeighbourNames = { readonly [Kind in keyof Neighbours]: readonly WrittenName[] };
