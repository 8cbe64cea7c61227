import type { Session, SessionOptions } from '../session.ts';
import { capabilitiesOf } from './capabilities.ts';
import type { Mysql } from './catalogue.ts';
import { limits } from './limits.ts';
import { ask } from './read/answers.ts';
import { updateInBatches } from './read/batches.ts';
import { listEnumColumns, readColumns } from './read/columns.ts';
import { openConnection } from './read/connection.ts';
import { classify } from './read/failures.ts';
import { takeLock } from './read/lock.ts';
import { readNeighbours } from './read/neighbours.ts';
import { readPrograms } from './read/programs.ts';
import { countRows } from './read/rows.ts';
import { readSurroundings } from './read/surroundings.ts';
import { write } from './write/plan.ts';
import { settingsFor } from './write/settings.ts';
import { guardUnplanned } from './write/unplanned.ts';

export async function connect(url: string, { lockTimeout, isForFile }: SessionOptions): Promise<Session<Mysql>> {
  const connection = await openConnection(url, lockTimeout);
  return {
    capabilities: capabilitiesOf(connection.flavour),
    readColumns: (columns) => readColumns(connection, columns),
    ask: (questions) => ask(connection, questions),
    readSurroundings: (decision) => readSurroundings(connection, decision),
    readPrograms: (columns) =>
      readPrograms(
        connection,
        columns.map(({ found }) => found.owner),
      ),
    readNeighbours: (names) => readNeighbours(connection, names),
    countRows: (survey) => countRows(connection, survey),
    limits,
    write(work) {
      const settings = settingsFor(connection.flavour, lockTimeout);
      const steps = write(work, settings, isForFile);
      return isForFile ? guardUnplanned(steps, work, settings) : steps;
    },
    listEnumColumns: () => listEnumColumns(connection),
    lock: () => takeLock(connection, lockTimeout),
    execute: async (sql) => void (await connection.run(sql)),
    updateInBatches: (batches) => updateInBatches(connection, batches),
    classify,
    close: connection.close,
  };
}
