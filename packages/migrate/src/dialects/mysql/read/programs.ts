import { applyEdits, findClosing, isSyntax, type Token, tokenizeInMode } from '@enumkit/sql';
import type { MysqlDefinition, MysqlTable } from '../catalogue.ts';
import { listSql, nameSql, stringSql, tableSql } from '../write/quote.ts';
import { type Connection, errorNumberOf, relationKey, schemaOf } from './connection.ts';
import { rowsAbout } from './tables.ts';
import { idOf, mentionsSql, NOT_THE_SERVERS, type Relation } from './views.ts';

type ProgramRow = [type: string, database: string, name: string, body: string | null, table: string | null];

/** The database, routine, trigger or event was dropped after it was listed. */
const HAS_GONE = [1049, 1305, 1360, 1539];

/** The triggers of these tables and views, and every database's triggers, routines and events that name one of `relations` or run dynamic SQL. */
export async function readPrograms(connection: Connection, relations: readonly Relation[]): Promise<MysqlDefinition[]> {
  const databases = [...new Set(relations.map(({ database }) => database))];
  const from = (catalogue: string, schema: string, body: string): string =>
    `FROM information_schema.${catalogue} WHERE ${schema} ${NOT_THE_SERVERS}
     AND (${schema} IN (${listSql(databases)}) OR ${databases.map((name) => mentionsSql(body, name)).join(' OR ')})`;
  const queries = [
    `'trigger', trigger_schema, trigger_name, action_statement, event_object_table
     ${from('triggers', 'trigger_schema', 'action_statement')}`,
    `LOWER(routine_type), routine_schema, routine_name, routine_definition, NULL
     ${from('routines', 'routine_schema', 'routine_definition')}`,
    `'event', event_schema, event_name, event_definition, NULL ${from('events', 'event_schema', 'event_definition')}`,
  ];
  const watched = new Set(relations.map(({ database, name }) => relationKey(connection, database, name)));
  const names = new Set([...relations.map(({ name }) => wordsOf(name)[0]), 'execute', 'prepare']);
  const definitions: MysqlDefinition[] = [];
  for (const query of queries) {
    for (const [type, database, name, listed, table] of await connection.rows<ProgramRow>(
      `SELECT ${query} ORDER BY 2, 3`,
    )) {
      const isOwn = table !== null && watched.has(relationKey(connection, database, table));
      // The catalogue drops the escapes in a body's strings, so it can be searched for words, but not read.
      const mayName = names.has(undefined) || wordsOf(listed ?? '').some((word) => names.has(word));
      const body = listed !== null && (isOwn || mayName) ? await readBody(connection, type, database, name) : undefined;
      const id = idOf(connection, type, { database, name });
      if (listed === null && type !== 'trigger')
        definitions.push({ id, kind: 'routine', form: 'program', sql: '', editable: false, isHidden: true });
      if (body === undefined) continue;
      const schema = schemaOf(connection, database);
      definitions.push({
        id,
        kind: type === 'trigger' ? 'trigger' : 'routine',
        form: 'program',
        ...body,
        routine: type === 'function' || type === 'procedure' ? { schema, name } : undefined,
        returns: type === 'function' ? 'text' : undefined,
        editable: false,
        table: table === null ? undefined : { schema, name: table },
        home: { schema },
      });
    }
  }
  return definitions;
}

/** By `relationKey`. */
export function readUpdateTriggers(
  connection: Connection,
  tables: readonly MysqlTable[],
): Promise<Map<string, [name: string][]>> {
  return rowsAbout(
    connection,
    tables,
    (where) => `SELECT event_object_table, trigger_name FROM information_schema.triggers
      WHERE ${where('event_object_schema', 'event_object_table')} AND event_manipulation = 'UPDATE' ORDER BY 2`,
  );
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\w$\u0080-\uffff]+/g) ?? [];
}

async function readBody(
  connection: Connection,
  type: string,
  database: string,
  name: string,
): Promise<Pick<MysqlDefinition, 'sql' | 'parameterNames'> | undefined> {
  const show = `SHOW CREATE ${type.toUpperCase()} ${tableSql({ schema: database, table: name })}`;
  // MariaDB knows the word PACKAGE only in this mode.
  const isPackage = type.startsWith('package');
  if (isPackage) await connection.run("SET @enumkit_mode = @@sql_mode, SESSION sql_mode = 'ORACLE'");
  try {
    const [row = []] = await connection.rows<(string | null)[]>(show);
    const created = row[type === 'event' ? 3 : 2];
    if (!created) return undefined;
    const sql = bodyOf(type, created, row[1] ?? '');
    return { sql, parameterNames: isPackage ? undefined : parameterWordsOf(type, created, row[1] ?? '') };
  } catch (error) {
    if (HAS_GONE.includes(errorNumberOf(error))) return undefined;
    throw error;
  } finally {
    if (isPackage) await connection.run('SET SESSION sql_mode = @enumkit_mode');
  }
}

/**
 * Cuts the body out of what `SHOW CREATE` prints. It is kept as it was written, under the `sql_mode` of that time, so
 * its strings and names are quoted anew, as the catalogue quotes those of everything else.
 */
export function bodyOf(type: string, created: string, sqlMode: string): string {
  const tokens = tokenizeInMode(created, sqlMode.split(','));
  const body = tokens.slice(startOfBody(type, created, tokens));
  const edits = body.flatMap(({ kind, text, start, end }) => {
    if (kind === 'name') return [{ start, end, text: nameSql(text) }];
    return kind === 'string' ? [{ start, end, text: stringSql(text) }] : [];
  });
  return applyEdits(created, edits).slice(body[0]?.start ?? created.length);
}

/** The words of a routine's list of parameters, with those of their types. */
function parameterWordsOf(type: string, created: string, sqlMode: string): string[] {
  if (type === 'trigger' || type === 'event') return [];
  const tokens = tokenizeInMode(created, sqlMode.split(','));
  const open = tokens.findIndex((token) => isSyntax(token, '('));
  return tokens.slice(open + 1, findClosing(tokens, open)).map(({ text }) => text);
}

function startOfBody(type: string, created: string, tokens: readonly Token[]): number {
  if (type === 'event') return tokens.findIndex((token) => isSyntax(token, 'do')) + 1;
  if (type === 'trigger') {
    const row = tokens.findIndex((token, at) => isSyntax(token, 'row') && isSyntax(tokens[at - 1], 'each'));
    return row + (isSyntax(tokens[row + 1], 'follows', 'precedes') ? 3 : 1);
  }
  if (type.startsWith('package')) return 1;
  // After the parameters, each characteristic has a line of its own, indented by four spaces.
  const close = findClosing(
    tokens,
    tokens.findIndex((token) => isSyntax(token, '(')),
  );
  const startsBody = ({ start }: Token, at: number): boolean =>
    at > close &&
    created
      .slice(tokens[at - 1]?.end, start)
      .replaceAll('\n    ', '')
      .includes('\n');
  return Math.max(tokens.findIndex(startsBody), close + 1);
}
