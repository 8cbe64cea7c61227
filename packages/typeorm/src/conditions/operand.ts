import type { Scalar } from '@enumkit/core';
import type { EnumTransformer } from '../transformer.ts';

/** The stored value of a case, then its aliases. */
export type Spellings = readonly [value: Scalar, ...aliases: Scalar[]];

/** Adds a parameter to the statement, and gives its placeholder. */
export type Bind = (value: unknown) => string;

/** An enum column, as one statement names it. */
export interface Operand {
  readonly column: EnumTransformer;
  readonly sql: string;
  readonly bind: Bind;
  /** A wrong estimate of the matching rows could make the server choose a much slower plan. */
  readonly needsEstimate?: boolean;
}

export function allOf(conditions: readonly string[]): string {
  return `(${conditions.join(' AND ')})`;
}

export function anyOf(conditions: readonly string[]): string {
  return `(${conditions.join(' OR ')})`;
}

/** An integer is written out, so that an alias beyond the range of the column's type causes no error. */
export function constant(scalar: Scalar, bind: Bind): string {
  return typeof scalar === 'number' ? String(scalar) : bind(scalar);
}
