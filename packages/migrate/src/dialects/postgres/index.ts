import { isEnumkitCheck } from '@enumkit/storage';
import type { Failure, Session, SessionOptions } from '../../dialect.ts';
import { type PostgresBatches, updateInBatches } from './batches.ts';
import { openConnection } from './connection.ts';
import { CHANGED_SINCE_PLANNING } from './guard.ts';
import { inspectColumns, listEnumColumns, type PostgresColumn } from './inspect.ts';
import { plan } from './plan.ts';
import { type Survey, survey } from './survey.ts';

/** "enumkit" in ASCII. Every release must take the same lock. */
const RUN_LOCK = '28550423273761140';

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

export async function connect(url: string, options: SessionOptions): Promise<Session> {
  const connection = await openConnection(url, options);
  const session: Session<PostgresColumn, Survey> = {
    dialect: 'postgres',
    inspect: (columns) => inspectColumns(connection, columns),
    listEnumColumns: () => listEnumColumns(connection),
    survey: (columns, phase) => survey(connection, columns, phase, options.lockTimeout),
    plan: (_columns, surveyed, phase) => plan(surveyed, phase),
    async lock() {
      try {
        await connection.execute(`SELECT pg_advisory_lock(${RUN_LOCK})`);
        return true;
      } catch (error) {
        if (classify(error) === 'lock-timeout') return false;
        throw error;
      }
    },
    execute: async (sql) => void (await connection.execute(sql)),
    updateInBatches: (batches) => updateInBatches(connection, batches as PostgresBatches),
    classify,
    close: connection.close,
  };
  return session;
}

function classify(error: unknown): Failure | undefined {
  const { code = '', constraint = '' } = error as { code?: string; constraint?: string };
  const checkViolation = '23514';
  return code === checkViolation && isEnumkitCheck(constraint) ? 'stale' : FAILURES[code];
}
