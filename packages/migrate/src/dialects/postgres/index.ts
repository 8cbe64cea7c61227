import type { Session, SessionOptions } from '../session.ts';
import { CAPABILITIES } from './capabilities.ts';
import type { PostgresBatches, PostgresTypes } from './catalogue.ts';
import { findLimits } from './limits.ts';
import { answer } from './read/answers.ts';
import { updateInBatches } from './read/batches.ts';
import { listEnumColumns, readColumns } from './read/columns.ts';
import { openConnection } from './read/connection.ts';
import { classify } from './read/failures.ts';
import { readNeighbours, readPrograms } from './read/neighbours.ts';
import { countRows } from './read/rows.ts';
import { readSurroundings } from './read/surroundings.ts';
import { readTypes } from './read/types.ts';
import { writeSteps } from './write/plan.ts';

export async function connect(url: string, options: SessionOptions): Promise<Session> {
  const connection = await openConnection(url, options);
  const session: Session<PostgresTypes> = {
    capabilities: CAPABILITIES,
    readColumns: (columns) => readColumns(connection, columns),
    readTypes: (names) => readTypes(connection, names),
    ask: (questions) => answer(connection, questions),
    readSurroundings: (decision) => readSurroundings(connection, decision, options),
    readPrograms: (columns) => readPrograms(connection, columns),
    readNeighbours: (names) => readNeighbours(connection, names),
    countRows: (survey) => countRows(connection, survey),
    limits: findLimits,
    write: writeSteps,
    listEnumColumns: () => listEnumColumns(connection),
    lock: connection.lock,
    execute: async (sql) => void (await connection.execute(sql)),
    updateInBatches: (batches) => updateInBatches(connection, batches as PostgresBatches),
    classify,
    close: connection.close,
  };
  return session;
}
