import type { MissingPrivilege, Need } from '../../../model/facts.ts';
import type { DecisionOf } from '../../../model/work.ts';
import type {
  DecidedColumn,
  Mysql,
  MysqlColumn,
  MysqlColumnSurroundings,
  MysqlSurroundings,
  Spellings,
} from '../catalogue.ts';
import { movesByUpdate } from '../collation.ts';
import { type Connection, relationKey } from './connection.ts';
import { readDefinitions } from './definitions.ts';
import { readForeignKeys } from './foreign-keys.ts';
import { readIndexes } from './indexes.ts';
import { type Privileges, readPrivileges } from './privileges.ts';
import { readUpdateTriggers } from './programs.ts';
import { readSpellings } from './spellings.ts';

const NEEDS: readonly (readonly [Need, privilege: string, problem: string])[] = [
  ['update-rows', 'UPDATE', 'the account may not update it'],
  ['alter', 'ALTER', 'the account may not alter its table'],
  [
    'see-triggers',
    'TRIGGER',
    'without TRIGGER, the account cannot see whether a trigger would fire for the rows that move',
  ],
  ['see-views', 'SHOW VIEW', 'without SHOW VIEW, the account sees no view that depends on it'],
];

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

  const may = await readPrivileges(connection);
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
    const updates = movesByUpdate(column, own).size > 0;
    const isGenerated = found.definition.generation !== undefined;
    const problem = 'is generated, so its rows cannot be moved';
    return {
      spellings: own,
      indexes: indexes.get(table) ?? [],
      foreignKeys: foreignKeys[at] ?? [],
      updateTriggers: updates ? triggers.get(table)?.map(([name]) => `trigger ${name}`) : undefined,
      updateObstacles:
        updates && isGenerated
          ? [{ object: `column ${found.column}`, problem, fix: 'Change the column by hand.' }]
          : [],
      missingPrivileges: missingPrivileges(found, may).filter(({ need }) => updates || need !== 'update-rows'),
    };
  };
  return {
    definitions: await readDefinitions(connection, named, may),
    columns: new Map(changing.map((column, at) => [column.key, around(column, at)])),
    defaultSchema,
  };
}

function missingPrivileges({ owner, table, column }: MysqlColumn, may: Privileges): MissingPrivilege[] {
  return NEEDS.flatMap(([need, privilege, problem]) => {
    if (may(privilege, owner.database, table, column)) return [];
    return [{ need, problem, fix: `Grant it ${privilege} on ${table}.` }];
  });
}
