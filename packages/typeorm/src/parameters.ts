import { type BackedCase, EnumSet, isCase, type Scalar } from '@enumkit/core';
import type { Dialect } from '@enumkit/storage';
import { Bound, Unstorable } from './bound.ts';
import { PARAMETER_PREFIX } from './conditions/sets.ts';
import { isPattern, refusePattern } from './documents/patterns.ts';
import { hasLostOperator } from './internals/generated-sql.ts';
import { SetOperator } from './internals/operators.ts';

/** Replaces the cases in a query's parameter, or in a list of them, with what the driver can bind. */
export function bindParameter(dialect: Dialect, parameter: unknown): unknown {
  if (typeof parameter !== 'object' || parameter === null)
    return isPattern(parameter) ? refusePattern(parameter) : parameter;
  if (Array.isArray(parameter)) return parameter.map((item) => bindParameter(dialect, item));
  if (parameter instanceof Bound) return parameter.stored;
  if (parameter instanceof Unstorable) return parameter.refuse();
  if (isCase(parameter)) return untypedScalar(dialect, (parameter as BackedCase<string, string, Scalar>).toJSON());
  if (parameter instanceof EnumSet) {
    throw new TypeError(
      'An EnumSet parameter does not say how its column stores it. Use HasAll or HasAny, or bind [...set] or set.toMask().',
    );
  }
  return parameter instanceof SetOperator ? refuseWrappedSet() : parameter;
}

/** `Equal` takes over the parameters of a condition on a set, and prints `undefined` in place of its SQL. */
export function checkQuery(sql: string, parameters: object): void {
  if (!hasLostOperator(sql)) return;
  if (Object.keys(parameters).some((name) => name.startsWith(PARAMETER_PREFIX))) refuseWrappedSet();
}

function refuseWrappedSet(): never {
  throw new TypeError(
    'Equal and In cannot compare sets in this storage. Give the set itself or, for one of several, a list of where objects.',
  );
}

/** The column is unknown here, so an integer goes in the form that matches both a number and a label. */
export function untypedScalar(dialect: Dialect, value: Scalar): Scalar | bigint {
  if (typeof value === 'string') return value;
  // MySQL reads a number as a position in an ENUM. SQLite binds one as a real, and `1.0` is not the text `1`.
  return dialect === 'sqlite' ? BigInt(value) : String(value);
}
