import { createHash } from 'node:crypto';
import type { Failure, Session, SessionOptions } from '../../dialect.ts';
import { updateInBatches } from './batches.ts';
import type { MysqlColumn } from './column.ts';
import { errorNumberOf, openConnection } from './connection.ts';
import { isGuardFailure } from './guards.ts';
import { inspect, listEnumColumns } from './inspect.ts';
import { plan } from './plan.ts';
import { secondsOf, settingsFor } from './settings.ts';
import { type Survey, survey } from './survey.ts';

const FAILURES: ReadonlyMap<number, Failure> = new Map([
  [1205, 'lock-timeout'],
  [1062, 'stale'], // A unique key has gained a row that a merge collides with.
  [1213, 'stale'], // The victim of a deadlock, rolled back whole.
  [1265, 'stale'], // A row holds a label that the new type lacks.
  [3819, 'stale'], // A row breaks the new CHECK, on MySQL,
  [4025, 'stale'], // and on MariaDB.
]);

export async function connect(url: string, { lockTimeout }: SessionOptions): Promise<Session<MysqlColumn, Survey>> {
  const connection = await openConnection(url, lockTimeout);
  return {
    dialect: connection.flavour,
    inspect: (columns) => inspect(connection, columns),
    listEnumColumns: () => listEnumColumns(connection),
    survey: (columns, phase) => survey(connection, columns, phase),
    plan: (columns, surveyed, phase) => plan(columns, surveyed, phase, settingsFor(lockTimeout)),
    async lock() {
      // Named locks belong to the whole server, and a name has at most 64 characters.
      const database = createHash('sha256').update(connection.database ?? '');
      const name = `enumkit_${database.digest('hex').slice(0, 32)}`;
      return (await connection.rows(`SELECT GET_LOCK('${name}', ${secondsOf(lockTimeout)})`))[0]?.[0] === '1';
    },
    execute: async (sql) => void (await connection.run(sql)),
    updateInBatches: (batches) => updateInBatches(connection, batches),
    classify: (error) => (isGuardFailure(error) ? 'stale' : FAILURES.get(errorNumberOf(error))),
    close: connection.close,
  };
}
