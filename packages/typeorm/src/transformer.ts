import { EnumValueError, type Scalar } from '@enumkit/core';
import { type ColumnCodec, createCodec, isSetStorage } from '@enumkit/storage';
import { FindOperator, Raw, type ValueTransformer } from 'typeorm';
import { BoundCase } from './bound-case.ts';
import type { Layout } from './layout.ts';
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
    if (this.#layout.kind === 'json') {
      // Equal documents can differ as text, and MySQL would compare the document with a string.
      const { sql, parameters } = this.condition('exactly', this.from(this.#codec.write(value)) as Iterable<unknown>);
      return Raw(sql, parameters);
    }
    if (isSetStorage(this.#layout.declaration.storage)) return this.#codec.write(value);
    // `Any` brings an array to a column of single cases too.
    if (Array.isArray(value)) return value.map((item) => (item === null ? null : this.#bind(item)));
    return this.#layout.isArray ? this.#codec.write(value) : this.#bind(value);
  }

  condition(test: SetTest, cases: Iterable<unknown>): SetCondition {
    const scalars = new Set(Array.from(cases, (member) => this.#bind(member).stored));
    return setCondition(this.#key, this.#layout, test, [...scalars]);
  }

  #bind(value: unknown): BoundCase {
    const given = value instanceof BoundCase ? value.member : value;
    return this.#bound.get(this.#element.write(given)) ?? this.#refuse(given);
  }

  #refuse(value: unknown): never {
    throw new EnumValueError(this.#layout.declaration.enum, value, { column: this.#key });
  }
}
