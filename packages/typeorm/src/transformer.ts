import { EnumSet, EnumValueError, type Scalar } from '@enumkit/core';
import { type ColumnCodec, createCodec, isSetStorage } from '@enumkit/storage';
import { FindOperator, type ValueTransformer } from 'typeorm';
import { BoundCase } from './bound-case.ts';
import type { Layout } from './layout.ts';
import { SetOperator } from './operators.ts';
import { type SetCondition, type SetTest, setCondition } from './set-conditions.ts';

/** The conversions of one column of one data source. */
export class EnumTransformer implements ValueTransformer {
  readonly from: ColumnCodec['read'];
  readonly #key: string;
  readonly #layout: Layout;
  readonly #codec: ColumnCodec;
  /** Converts one case, also where the column holds several. */
  readonly #element: ColumnCodec;
  /** One for each scalar, because TypeORM finds a changed column by `===`. */
  readonly #bound: ReadonlyMap<unknown, BoundCase>;
  /** Kept for the same reason: `save` converts the loaded set, and the entity's straight after. */
  #lastEquality: { readonly set: EnumSet; readonly operator: SetOperator<unknown> } | undefined;

  constructor(key: string, layout: Layout) {
    const { declaration, values } = layout;
    const storage = typeof values[0] === 'string' ? 'text' : 'integer';
    this.#key = key;
    this.#layout = layout;
    this.#codec = createCodec(key, declaration);
    this.#element = createCodec(key, { enum: declaration.enum, storage });
    this.#bound = new Map(
      declaration.enum.cases().map((member, index) => [values[index], new BoundCase(member, values[index] as Scalar)]),
    );
    this.from = this.#codec.read;
  }

  /** Gives what an INSERT or an UPDATE binds. */
  write(value: unknown): ReturnType<ColumnCodec['write']> {
    const stored = this.#codec.write(value);
    return this.#layout.kind === 'json' && stored ? JSON.stringify(stored) : stored;
  }

  /** Gives what a condition binds, and what `save` compares to find a change. Writes go through {@link write}. */
  to(value: unknown): unknown {
    if (value === null || value === undefined || typeof value === 'function') return value;
    // TypeORM 0.3 hands over some operators whole.
    if (value instanceof FindOperator) {
      value.transformValue(this);
      return value;
    }
    const { storage } = this.#layout.declaration;
    if (isSetStorage(storage)) {
      const stored = this.#codec.write(value);
      // A list is what `ArrayContains` and its like bring.
      const isBoundAsStored = storage === 'bitmask' || (storage === 'array' && !(value instanceof EnumSet));
      return isBoundAsStored ? stored : this.#equalTo(this.from(stored) as EnumSet);
    }
    // `Any` brings an array to a column of single cases too.
    if (Array.isArray(value)) return value.map((item) => (item === null ? null : this.#bind(item)));
    return this.#layout.isArray ? this.#codec.write(value) : this.#bind(value);
  }

  condition(test: SetTest, cases: Iterable<unknown>): SetCondition {
    const scalars = new Set(Array.from(cases, (member) => this.#bind(member).stored));
    return setCondition(this.#key, this.#layout, test, [...scalars]);
  }

  /** SQL's `=` would miss an equal set whose members were stored in another order. */
  #equalTo(set: EnumSet): SetOperator<unknown> {
    if (!this.#lastEquality?.set.equals(set)) this.#lastEquality = { set, operator: new SetOperator('exactly', set) };
    const { operator } = this.#lastEquality;
    operator.transformValue(this);
    return operator;
  }

  #bind(value: unknown): BoundCase {
    const given = value instanceof BoundCase ? value.member : value;
    return this.#bound.get(this.#element.write(given)) ?? this.#refuse(given);
  }

  #refuse(value: unknown): never {
    throw new EnumValueError(this.#layout.declaration.enum, value, { column: this.#key });
  }
}
