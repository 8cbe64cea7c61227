import type { AnyCase, Scalar } from '@enumkit/core';
import type { EnumTransformer } from './transformer.ts';

/**
 * A value on its way into a query, with the scalar that one column stores for it. TypeORM overwrites the values of a
 * find operator with what the transformer gives, so a bare scalar would mislead the next column to use that operator.
 */
export class Bound<Value = unknown> {
  readonly value: Value;
  readonly stored: Scalar;
  /** Private, because TypeORM compares the public fields deeply. */
  readonly #column: EnumTransformer;

  constructor(column: EnumTransformer, value: Value, stored: Scalar) {
    this.value = value;
    this.stored = stored;
    this.#column = column;
  }

  get column(): EnumTransformer {
    return this.#column;
  }

  /** For TypeORM's messages, which print the criteria. */
  toJSON(): Scalar {
    return this.stored;
  }
}

/** A case in a condition. */
export class BoundCase extends Bound<AnyCase> {}

/** A case with aliases in an INSERT or an UPDATE. In a key, it takes the spelling of the row that it stands for. */
export class WrittenCase extends Bound<AnyCase> {}

/** A whole set in a condition on a bitmask, where a member has an alias. */
export class BoundMask extends Bound<readonly AnyCase[]> {}

/**
 * A fallback that the column cannot store, or a set that holds one. `save` may compare it with the loaded value, so
 * the error waits until it is about to be sent.
 */
export class Unstorable {
  readonly names: string;
  readonly #refuse: () => unknown;

  constructor(members: Iterable<AnyCase>, refuse: () => unknown) {
    this.names = Array.from(members, ({ name }) => name).join();
    this.#refuse = refuse;
  }

  refuse(): never {
    this.#refuse();
    throw new TypeError(`The column cannot store ${this.names}.`);
  }
}
