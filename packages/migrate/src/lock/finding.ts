import type { Scalar } from '@enumkit/core';
import { showLabel } from '../wording.ts';

export type FindingCode =
  | 'value-unreadable'
  | 'value-removed'
  | 'value-reused'
  | 'storage-changed'
  | 'type-renamed'
  | 'name-changed'
  | 'needs-contraction';

export const FINDING_CODES: readonly FindingCode[] = [
  'value-unreadable',
  'value-removed',
  'value-reused',
  'storage-changed',
  'type-renamed',
  'name-changed',
  'needs-contraction',
];

/** One way in which the code differs from the locked release. */
export interface Finding {
  readonly code: FindingCode;
  /** The two releases cannot run side by side, and the code was not allowed. */
  readonly blocking: boolean;
  readonly enumName: string;
  /** `null` for an enum of the config's `enums`. */
  readonly column: string | null;
  /** The value or alias at fault, if there is one. */
  readonly value: Scalar | null;
  readonly message: string;
  /** What to ship or do first. */
  readonly fix: string;
}

/** A finding before it is tied to its column or enum. */
export type Verdict = Omit<Finding, 'enumName' | 'column'>;

export function showScalar(scalar: Scalar): string {
  return typeof scalar === 'string' ? showLabel(scalar) : String(scalar);
}
