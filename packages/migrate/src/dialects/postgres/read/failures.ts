import { isEnumkitCheck } from '@enumkit/storage';
import type { Failure } from '../../session.ts';
import { CHANGED_SINCE_PLANNING } from '../write/guards.ts';

const CHECK_VIOLATION = '23514';

const FAILURES: Readonly<Record<string, Failure>> = {
  '55P03': 'lock-timeout',
  '40P01': 'lock-timeout', // deadlock_detected
  '22P02': 'stale', // a row holds a label that the new type lacks
  '0A000': 'stale', // a new view, trigger or policy reads the column
  '42804': 'stale', // a new default has the old type
  '42883': 'stale', // a new CHECK or index has a literal of the old type
  '2BP01': 'stale', // a new column or object has the type
  [CHANGED_SINCE_PLANNING]: 'stale',
};

export function classify(error: unknown): Failure | undefined {
  const { code = '', constraint = '' } = error as { code?: string; constraint?: string };
  return code === CHECK_VIOLATION && isEnumkitCheck(constraint) ? 'stale' : FAILURES[code];
}
