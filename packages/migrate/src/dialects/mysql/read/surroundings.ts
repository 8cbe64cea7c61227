import type { DecisionOf } from '../../../model/work.ts';
import type { DecidedColumn, Mysql, MysqlColumnSurroundings, MysqlSurroundings, Spellings } from '../catalogue.ts';
import { movesByUpdate, renamesInPlace } from '../collation.ts';
import { alterationsOf, locksTable, routeOf } from '../write/route.ts';
import { type Connection, relationKey } from './connection.ts';
import { readDefinitions } from './definitions.ts';
import { readForeignKeys } from './foreign-keys.ts';
import { readIndexes } from './indexes.ts';
import { missingPrivileges } from './missing-privileges.ts';
import { readGrants } from './privileges.ts';
import { readUpdateTriggers } from './programs.ts';
import { readServer } from './server.ts';
import { readSpellings } from './spellings.ts';

export async function readSurroundings(
  connection: Connection,
  { phase, columns }: DecisionOf<Mysql>,
): Promise<MysqlSurroundings> {
  const changing = columns.filter(({ changes, narrows }) => changes.length > 0 || narrows);
  // A run may have been interrupted with a column done, and its views not.
  const mayBeNamed = ({ changes, target }: DecidedColumn): boolean =>
    changes.length > 0 || (phase === 'contract' && target.aliases.size > 0);
  const named = phase === 'expand' ? [] : columns.filter(mayBeNamed);
  const defaultSchema = connection.database;
  if (changing.length + named.length === 0) return { definitions: [], columns: new Map(), defaultSchema };

  const grants = await readGrants(connection);
  const server = await readServer(connection);
  const tables = changing.map(({ found }) => found.owner);
  const spellings = await readSpellings(connection, changing);
  const indexes = await readIndexes(connection, tables);
  const triggers = await readUpdateTriggers(connection, phase === 'expand' ? [] : tables);
  const foreignKeys = await readForeignKeys(
    connection,
    changing.map(({ found }) => found),
  );
  const around = (column: DecidedColumn, at: number): MysqlColumnSurroundings => {
    const { found } = column;
    const table = relationKey(connection, found.owner.database, found.table);
    const own = spellings.get(found.collation) as Spellings;
    // A label that is renamed in place takes no UPDATE.
    const moves = movesByUpdate(column, own);
    const updates = moves.size > 0;
    const isGenerated = found.definition.generation !== undefined;
    const problem = 'is generated, so its rows cannot be moved';
    const facts = {
      spellings: own,
      indexes: indexes.get(table) ?? [],
      foreignKeys: foreignKeys[at] ?? [],
      updateTriggers: updates ? triggers.get(table)?.map(([name]) => `trigger ${name}`) : undefined,
      updateObstacles:
        updates && isGenerated
          ? [{ object: `column ${found.column}`, problem, fix: 'Change the column by hand.' }]
          : [],
    };
    // Which rows have to move is not known yet, and makes no difference to the locks.
    const foreseen = {
      ...column,
      ...facts,
      phase,
      renamesInPlace: renamesInPlace(column, own),
      updates: moves,
      movesJointly: false,
    };
    const locks = column.changes.length > 0 && locksTable(foreseen, alterationsOf(routeOf(foreseen)));
    const missing = missingPrivileges(found, grants, server, locks);
    return { ...facts, missingPrivileges: missing.filter(({ need }) => updates || need !== 'update-rows') };
  };
  return {
    definitions: await readDefinitions(connection, named, grants.may),
    columns: new Map(changing.map((column, at) => [column.key, around(column, at)])),
    defaultSchema,
    server,
  };
}
