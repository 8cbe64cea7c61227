import { type EnumLike, EnumValueError, encode, type Scalar, spellings } from '@enumkit/core';
import type { Shape } from '@enumkit/json';
import { compileShape, Trail } from '@enumkit/json/internal';
import { FindOperator, type ValueTransformer } from 'typeorm';
import { transformOperator } from '../internals/operators.ts';
import type { EnumJsonColumnOptions } from '../options.ts';
import { encodeDocument, enumsIn } from './encode.ts';
import { choiceAt, toPattern } from './patterns.ts';

/** The conversions of one JSON column whose documents hold cases. */
export class DocumentTransformer implements ValueTransformer {
  readonly key: string;
  readonly enums: readonly EnumLike[];
  readonly #shape: Shape;
  readonly #revive: ReturnType<typeof compileShape>;
  readonly #onUnknown: EnumJsonColumnOptions['onUnknown'];

  constructor(key: string, shape: Shape, onUnknown: EnumJsonColumnOptions['onUnknown']) {
    this.key = key;
    this.#shape = shape;
    this.#revive = compileShape(shape);
    this.#onUnknown = onUnknown;
    this.enums = enumsIn(shape);
  }

  /** Takes its own result too. A document is never a string, so a string is text that the driver has not parsed. */
  from(stored: unknown): unknown {
    const isText = typeof stored === 'string';
    const walk = { trail: new Trail({ mayCycle: false }), inPlace: isText, strict: false, onUnknown: this.#onUnknown };
    try {
      return this.#revive(isText ? JSON.parse(stored) : stored, walk);
    } catch (error) {
      if (error instanceof Error) error.message += ` (in ${this.key})`;
      throw error;
    }
  }

  /** Returns what an INSERT or an UPDATE binds. */
  persist(document: unknown): string | null | undefined {
    if (document === null || document === undefined) return document;
    return encodeDocument(this.key, this.#shape, document, (enumeration, member, path) => {
      if (!enumeration.is(member)) throw new EnumValueError(enumeration, member, { column: this.key, path });
      return encode(enumeration, member);
    });
  }

  /** Returns what a condition binds, and what `save` compares where the column is text. */
  to(value: unknown): unknown {
    // Text is what an earlier use of the same operator has left in it, or the SQL of a `Raw`.
    if (typeof value !== 'object' || value === null) return value;
    if (value instanceof FindOperator) return transformOperator(value, this);
    // `Raw` with a function has an empty list for its value.
    if (Array.isArray(value) && value.length === 0) return '[]';
    const choices: Scalar[][] = [];
    const text = encodeDocument(this.key, this.#shape, value, (enumeration, member) => {
      const all = enumeration.is(member) ? [...spellings(enumeration, member)] : [];
      return all.length === 1 ? all[0] : choiceAt(choices.push(all) - 1);
    });
    return toPattern({ column: this.key, text, choices });
  }
}
