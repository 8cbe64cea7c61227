import type { ScalarStorage } from '@enumkit/storage';
import type { TypeName } from './catalogue.ts';

/**
 * What a run may do.
 * - `expand` adds missing labels and widens CHECKs. No row changes, and nothing that was accepted is refused.
 * - `contract` leaves each column exactly as declared.
 * - `online` contracts without a rewrite: it moves rows in batches and forbids dead labels by a CHECK.
 */
export type Phase = 'expand' | 'contract' | 'online';

/** A column's key: as the column map spells it, or `schema.table.column` for one that only shares a type. */
export type ColumnId = string;

/** From alias to value. */
export type Moves = ReadonlyMap<string, string>;

export type Move = readonly [from: string, to: string];

/** One thing that happens to one column. A column has at most one change of each kind. */
export type Change = { readonly column: ColumnId } & (
  | /** Values that its type lacks or its CHECK refuses. */
  { readonly kind: 'add-labels'; readonly labels: readonly string[] }
  /** Labels of its type or CHECK that are neither value nor alias. An alias goes with its move. */
  | { readonly kind: 'drop-labels'; readonly labels: readonly string[] }
  /** Online: every label that stays in the type and is to be forbidden, aliases included. */
  | { readonly kind: 'retire-labels'; readonly labels: readonly string[] }
  /** The type's labels afterwards. */
  | { readonly kind: 'reorder'; readonly labels: readonly string[] }
  /** The column ends with enumkit's CHECK, which allows exactly these. */
  | { readonly kind: 'set-check'; readonly labels: readonly string[] }
  /** Rows that may hold an alias get its value. */
  | { readonly kind: 'move-rows'; readonly moves: readonly Move[] }
  /** The type's labels are renamed, and no row is touched. */
  | { readonly kind: 'rename-labels'; readonly moves: readonly Move[] }
  /** One label, the members of an array or a set, or `null` for no default. */
  | { readonly kind: 'set-default'; readonly labels: readonly string[] | null }
  /** Its type gets this name, or the column moves to the type of this name. */
  | { readonly kind: 'set-type'; readonly type: TypeName }
  | { readonly kind: 'convert'; readonly to: ScalarStorage }
);

export type ChangeOf<Kind extends Change['kind']> = Extract<Change, { readonly kind: Kind }>;

export function changeOf<Kind extends Change['kind']>(
  { changes }: { readonly changes: readonly Change[] },
  kind: Kind,
): ChangeOf<Kind> | undefined {
  return changes.find((change): change is ChangeOf<Kind> => change.kind === kind);
}
