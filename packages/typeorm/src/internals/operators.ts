import { EnumSet } from '@enumkit/core';
import { FindOperator, type ValueTransformer } from 'typeorm';
import type { SetCondition, SetTest } from '../conditions/sets.ts';
import type { EnumTransformer } from '../transformer.ts';
import { requireFields, requireMethod } from './guard.ts';

/** An override of a member that TypeORM has dropped would never be called. */
export function checkOperators(): void {
  requireFields(FindOperator.prototype, 'transformValue', 'getSql', 'objectLiteralParameters');
}

/** Converts the values inside an operator, as TypeORM does before it reads them. */
export function transformOperator(
  operator: FindOperator<unknown>,
  transformer: ValueTransformer,
): FindOperator<unknown> {
  requireMethod(operator, 'transformValue')(transformer);
  return operator;
}

/** Takes its SQL from the column: TypeORM hands an operator the column's transformer just before it reads it. */
export class SetOperator<C> extends FindOperator<C> {
  readonly #test: SetTest;
  readonly #cases: Iterable<C>;
  #condition: SetCondition | undefined;

  constructor(test: SetTest, cases: Iterable<C>) {
    // A string is iterable too, and 'HS' would quietly become two suits.
    if (typeof cases !== 'object' || !cases?.[Symbol.iterator]) {
      throw new TypeError('HasAll and HasAny take an array of cases or an EnumSet.');
    }
    // A set stays one, because `find` takes the value out of an `Equal` that holds this operator.
    const list = cases instanceof EnumSet ? (cases as Iterable<C>) : [...cases];
    super('raw', list as C);
    this.#test = test;
    this.#cases = list;
  }

  override transformValue(transformer: ValueTransformer | ValueTransformer[]): void {
    this.#condition = (transformer as Partial<EnumTransformer>).condition?.(this.#test, this.#cases);
  }

  override get getSql(): SetCondition['sql'] {
    return this.#requireCondition().sql;
  }

  override get objectLiteralParameters(): SetCondition['parameters'] {
    return this.#requireCondition().parameters;
  }

  #requireCondition(): SetCondition {
    if (this.#condition) return this.#condition;
    throw new TypeError('HasAll and HasAny search only an enum set column, or an enum column with "array".');
  }
}
