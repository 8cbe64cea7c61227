import type { AnyCase, Scalar } from '@enumkit/core';

/**
 * A case on its way into a query, with the scalar that one column stores for it. TypeORM overwrites the values of a
 * find operator with what the transformer gives, so a bare scalar would mislead the next column to use that operator.
 */
export class BoundCase {
  readonly member: AnyCase;
  readonly stored: Scalar;

  constructor(member: AnyCase, stored: Scalar) {
    this.member = member;
    this.stored = stored;
  }

  /** For TypeORM's messages, which print the criteria. */
  toJSON(): Scalar {
    return this.stored;
  }
}
