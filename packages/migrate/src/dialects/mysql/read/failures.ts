import type { Failure } from '../../session.ts';
import { GUARD_PREFIX } from '../write/guards.ts';
import { errorNumberOf } from './connection.ts';

const WRONG_VALUE_FOR_VARIABLE = 1231;

const FAILURES: ReadonlyMap<number, Failure> = new Map([
  [1205, 'lock-timeout'],
  [1062, 'stale'], // A unique key has gained a row that a merge collides with.
  [1213, 'stale'], // The victim of a deadlock, rolled back whole.
  [1265, 'stale'], // A row holds a label that the new type lacks.
  [3819, 'stale'], // A row breaks the new CHECK, on MySQL,
  [4025, 'stale'], // and on MariaDB.
]);

export function classify(error: unknown): Failure | undefined {
  const number = errorNumberOf(error);
  const isGuard = number === WRONG_VALUE_FOR_VARIABLE && (error as Error).message.includes(GUARD_PREFIX);
  return isGuard ? 'stale' : FAILURES.get(number);
}
