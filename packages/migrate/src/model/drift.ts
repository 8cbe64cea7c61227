export type DriftCode =
  | 'incompatible-type'
  | 'value-does-not-fit'
  | 'missing-label'
  | 'stored-alias'
  | 'extra-label'
  | 'order'
  | 'storage'
  | 'check'
  | 'type-name'
  | 'default';

/** A difference that a run can be told to leave alone: a kind of drift, or a listed column that the database lacks. */
export type IgnoreCode = DriftCode | 'missing-column';

export const IGNORE_CODES: readonly IgnoreCode[] = [
  'missing-column',
  'incompatible-type',
  'value-does-not-fit',
  'missing-label',
  'stored-alias',
  'extra-label',
  'order',
  'storage',
  'check',
  'type-name',
  'default',
];

export type Ignored = ReadonlySet<IgnoreCode>;

/** One way in which a column differs from the code. */
export interface Drift {
  readonly code: DriftCode;
  /** Its key in the column map. */
  readonly column: string;
  readonly enumName: string;
  /** The code could write what the column refuses. Other drift fails only a strict check. */
  readonly blocking: boolean;
  readonly message: string;
  /** The labels at fault, as text. */
  readonly labels: readonly string[];
  /** The enum's values, in order. */
  readonly expected: readonly string[];
  /** What the column accepts, in order, or `null` where nothing lists it. */
  readonly found: readonly string[] | null;
}
