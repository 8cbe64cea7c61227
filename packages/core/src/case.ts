import { INSPECT } from './brands.ts';
import type { Scalar } from './types.ts';

/** The behaviour that all cases share. Its types are in `case-types.ts`. */
export class Case {
  declare readonly enumName: string;
  declare readonly name: string;
  declare readonly value?: Scalar;

  match(arms: Record<string, unknown>): unknown {
    const key = this.name in arms ? this.name : '_';
    if (!(key in arms)) throw new TypeError(`match has no arm for ${this.enumName}.${this.name}.`);
    const arm = arms[key];
    return typeof arm === 'function' ? arm(this) : arm;
  }

  isOneOf(...cases: unknown[]): boolean {
    return cases.includes(this);
  }

  toJSON(): Scalar {
    if (this.value === undefined) {
      throw new TypeError(`${this.enumName}.${this.name} has no value: encode it with byName(${this.enumName}).`);
    }
    return this.value;
  }

  /** The hook through which `pg` binds an object. */
  toPostgres(): string {
    return `${this.toJSON()}`;
  }

  /** Gives the value itself, so that `Low < High` compares integers as numbers. */
  valueOf(): Scalar {
    return this.value ?? this.name;
  }

  toString(): string {
    return `${this.valueOf()}`;
  }

  /** A tag that copiers such as lodash's `cloneDeep` do not know makes them keep the case. */
  get [Symbol.toStringTag](): string {
    return 'EnumCase';
  }

  [INSPECT](): string {
    return `${this.enumName}.${this.name}`;
  }
}
