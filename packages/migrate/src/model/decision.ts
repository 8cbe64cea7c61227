import type { Capabilities } from './capabilities.ts';
import type { FoundColumn, FoundType, TypeName } from './catalogue.ts';
import { type Change, type ColumnId, changeOf, type Moves, type Phase } from './change.ts';
import type { Target } from './target.ts';

/** One column, with what is to happen to it. It may have no change at all. */
export interface ColumnDecision<
  Found extends FoundColumn = FoundColumn,
  Type extends FoundType<Found> = FoundType<Found>,
> {
  readonly key: ColumnId;
  readonly found: Found;
  /** False for a column that the config does not list, and that changes only because it shares a type. */
  readonly isListed: boolean;
  readonly target: Target;
  readonly changes: readonly Change[];
  /** What can be written now, by the type's labels and the CHECKs. Absent where nothing lists labels. */
  readonly accepted: readonly string[] | undefined;
  /** The labels that rows may hold after a contraction: the values, and those of listed columns that share the type. */
  readonly keeps: readonly string[];
  /** The `move-rows` change, for looking up. */
  readonly moves: Moves;
  /** The `rename-labels` change, likewise. */
  readonly renames: Moves;
  /** Rows may hold a label that is not kept, so they have to be counted. It may be true without any change. */
  readonly narrows: boolean;
  /** The named types that it has before and afterwards. */
  readonly from?: TypeDecision<Found, Type> | undefined;
  readonly to?: TypeDecision<Found, Type> | undefined;
}

/** What happens to one named enum type. */
export interface TypeDecision<
  Found extends FoundColumn = FoundColumn,
  Type extends FoundType<Found> = FoundType<Found>,
> {
  /** The name that it has, or is created under. */
  readonly name: TypeName;
  /** It gets this name, once every other change has been made under the old one. */
  readonly newName?: TypeName | undefined;
  /** Absent where it is to be created. */
  readonly found: Type | undefined;
  /** The listed columns that have it afterwards. With none, it is dropped if nothing else needs it. */
  readonly holders: readonly ColumnId[];
  readonly finalLabels: readonly string[];
  /** For the aliases among its labels. */
  readonly moves: Moves;
  /** Those moves that a rename of the label makes. */
  readonly renames: Moves;
  /** A new type takes its place, and every column that has it is rewritten. */
  readonly isRebuilt: boolean;
}

/** All that one phase does, before any row is counted or any dependent read. */
export interface Decision<Found extends FoundColumn = FoundColumn, Type extends FoundType<Found> = FoundType<Found>> {
  readonly phase: Phase;
  readonly capabilities: Capabilities;
  /** The listed columns in the config's order, then those that share their types. */
  readonly columns: readonly ColumnDecision<Found, Type>[];
  readonly types: readonly TypeDecision<Found, Type>[];
}

/** The column gets another type, or a new version of its own, in a statement that also makes its moves. */
export function changesType({ changes, from, to }: ColumnDecision): boolean {
  return from !== to || to?.isRebuilt === true || changes.some(({ kind }) => kind === 'convert');
}

/** A column whose changes may not have been decided yet. */
export type Undecided = Pick<ColumnDecision, 'key' | 'found' | 'target'> &
  Partial<Pick<ColumnDecision, 'changes' | 'to'>>;

/** Tells whether the column is converted to a type that lists its labels, and so sorts in their order. */
export function becomesNative({ changes = [], to, target }: Undecided): boolean {
  const listsLabels = to !== undefined || target.storage === 'native' || target.storage === 'set';
  return listsLabels && changeOf({ changes }, 'convert') !== undefined;
}
