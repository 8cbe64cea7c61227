import type { FoundColumn, FoundType } from './catalogue.ts';
import type { ColumnId } from './change.ts';
import type { Decision } from './decision.ts';
import type { Dependent, Edit } from './dependent.ts';
import type { RowFacts, Surroundings } from './facts.ts';

/** The types that a dialect extends the model's with. They come back to it as it gave them. */
export interface DialectTypes {
  readonly column: FoundColumn;
  readonly type: FoundType;
  readonly surroundings: Surroundings;
}

export type DecisionOf<Own extends DialectTypes> = Decision<Own['column'], Own['type'] & FoundType<Own['column']>>;
export type ColumnOf<Own extends DialectTypes> = DecisionOf<Own>['columns'][number];
export type EditOf<Own extends DialectTypes> = Edit<Own['surroundings']['definitions'][number]>;

/** A decision with what the catalogue has around it, and how the dependents follow. */
export interface Survey<Own extends DialectTypes = DialectTypes> extends DecisionOf<Own> {
  readonly surroundings: Own['surroundings'];
  /** The definitions that use a column, other than to pass it on. */
  readonly dependents: readonly Dependent<Own['surroundings']['definitions'][number]>[];
  /** The columns with a dependent that is right only as long as no row moves. */
  readonly pinned: ReadonlySet<ColumnId>;
  readonly edits: readonly EditOf<Own>[];
}

/** Everything that the rules, a dialect's limits and its writer see. */
export interface Work<Own extends DialectTypes = DialectTypes> extends Survey<Own> {
  readonly rows: RowFacts;
  /** The steps go into a migration file, and so will meet other rows than these. */
  readonly isForFile?: boolean | undefined;
}
