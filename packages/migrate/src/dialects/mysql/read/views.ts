import { isSyntax } from '@enumkit/sql';
import { groupBy } from '../../../group-by.ts';
import type { MysqlTable } from '../catalogue.ts';
import { tokensOf } from '../tokens.ts';
import { nameSql, stringSql, tableSql } from '../write/quote.ts';
import { type Connection, isServerError, relationKey, schemaOf } from './connection.ts';
import type { Privileges } from './privileges.ts';
import type { Candidate } from './redefinitions.ts';
import { rowsAbout } from './tables.ts';
import { isAmbiguous, withoutDatabase } from './view-names.ts';

export type Relation = Pick<MysqlTable, 'database' | 'name'>;

interface ListedView extends Relation {
  /** It names every table with its database, but has `?` for a 4-byte character. */
  readonly select: string;
}

export const NOT_THE_SERVERS = "NOT IN ('sys', 'mysql', 'information_schema', 'performance_schema')";

/** Lets an account make a view for another definer. */
const SETS_DEFINER = ['SUPER', 'SET_ANY_DEFINER', 'SET_USER_ID', 'SET USER'];

/** The views over these tables or functions, and the views over those, in every database. */
export async function readViews(
  connection: Connection,
  tables: readonly Relation[],
  may: Privileges,
): Promise<(Candidate & { readonly relation: Relation })[]> {
  const views = await findViews(connection, tables);
  if (views.length === 0) return [];
  const columns = await rowsAbout<[string]>(
    connection,
    views,
    (where) => `SELECT table_name, column_name FROM information_schema.columns
      WHERE ${where('table_schema', 'table_name')} ORDER BY ordinal_position`,
  );
  const [[account = ''] = []] = await connection.rows('SELECT CURRENT_USER()');
  const candidates = [];
  for (const view of views) {
    const { database, name } = view;
    const shown = await showView(connection, view, may);
    const altering = shown && (await alterViewSql(connection, view, shown.sql, account, may));
    const portable = altering && withoutDatabase(connection, altering);
    const statement = portable ?? altering;
    const names = columns.get(relationKey(connection, database, name))?.flat() ?? [];
    candidates.push({
      relation: view,
      definition: {
        id: idOf(connection, 'view', view),
        kind: 'view',
        form: 'query',
        sql: statement ?? shown?.sql ?? view.select,
        editable: false,
        // The server leaves out only the name of the connection's database.
        home: { schema: undefined },
        view: { schema: schemaOf(connection, database), name, columns: names },
      } as const,
      place:
        shown && statement
          ? { database, table: name, name, collations: [shown.collation], isBound: !portable }
          : undefined,
    });
  }
  return candidates;
}

export function idOf(connection: Connection, type: string, { database, name }: Relation): string {
  return `${type} ${schemaOf(connection, database) === undefined ? '' : `${database}.`}${name}`;
}

/** A test for SQL that may name this database. It stops at a backtick, which SQL would double. */
export function mentionsSql(column: string, database: string): string {
  return `LOCATE(${stringSql((database.split('`')[0] as string).toLowerCase())}, LOWER(${column})) > 0`;
}

async function findViews(connection: Connection, tables: readonly Relation[]): Promise<ListedView[]> {
  const keyOf = ({ database, name }: Relation): string => relationKey(connection, database, name);
  const readersByDatabase = new Map<string, ReadonlyMap<string, { readonly view: ListedView }[]>>();
  const reached = new Map<string, Relation | ListedView>(tables.map((table) => [keyOf(table), table]));
  for (const [key, { database }] of reached) {
    if (!readersByDatabase.has(database)) {
      const rows = await connection.rows<[string, string, string]>(
        `SELECT table_schema, table_name, view_definition FROM information_schema.views
         WHERE table_schema ${NOT_THE_SERVERS} 
           AND (table_schema = ${stringSql(database)} OR ${mentionsSql('view_definition', database)}) ORDER BY 1, 2`,
      );
      const reads = rows.flatMap(([schema, name, select]) => {
        const view = { database: schema, name, select };
        return sourcesOf(view).map((source) => ({ view, source }));
      });
      readersByDatabase.set(
        database,
        groupBy(reads, ({ source }) => keyOf(source)),
      );
    }
    for (const { view } of readersByDatabase.get(database)?.get(key) ?? []) reached.set(keyOf(view), view);
  }
  return [...reached.values()].filter((relation) => 'select' in relation);
}

/** The tables and the stored functions that it may name. */
function sourcesOf({ database, select }: ListedView): Relation[] {
  return tokensOf(select).flatMap((token, at, tokens) => {
    if (token.kind === 'name' && select[token.end] === '(') return [{ database, name: token.text }];
    const next = tokens[at + 2];
    return next && isSyntax(tokens[at + 1], '.') ? [{ database: token.text, name: next.text }] : [];
  });
}

async function showView(
  connection: Connection,
  { database, name }: Relation,
  may: Privileges,
): Promise<{ sql: string; collation: string } | undefined> {
  if (!['SELECT', 'SHOW VIEW'].every((privilege) => may(privilege, database, name))) return undefined;
  const rows = await attempt(connection, `SHOW CREATE VIEW ${tableSql({ schema: database, table: name })}`);
  const [, sql, , collation = ''] = rows?.[0] ?? [];
  return sql === undefined ? undefined : { sql, collation };
}

/** The `ALTER VIEW` that would leave the view as it is, if the account may run it. */
async function alterViewSql(
  connection: Connection,
  { database, name }: Relation,
  created: string,
  account: string,
  may: Privileges,
): Promise<string | undefined> {
  if (isAmbiguous(created)) return undefined;
  const tokens = tokensOf(created);
  // A stored function is printed without its database, and would be looked for in the connection's.
  const callsFunction = tokens.some(({ kind, end }) => kind === 'name' && created[end] === '(');
  if (callsFunction && schemaOf(connection, database) !== undefined) return undefined;
  const at = account.lastIndexOf('@');
  const ownDefiner = `DEFINER=${nameSql(account.slice(0, at))}@${nameSql(account.slice(at + 1))} `;
  const definer = tokens.findIndex((token) => isSyntax(token, 'definer'));
  const isOwn = created.startsWith(ownDefiner, tokens[definer]?.start);
  const mayAlter = ['CREATE VIEW', 'DROP'].every((privilege) => may(privilege, database, name));
  if (!mayAlter || !(isOwn || SETS_DEFINER.some((privilege) => may(privilege)))) return undefined;
  // One whose table or definer has gone could not be defined again.
  if (!(await attempt(connection, `SELECT 1 FROM ${tableSql({ schema: database, table: name })} LIMIT 0`)))
    return undefined;
  // Without the clause the view keeps its definer, which may be another where a migration file runs.
  const security = tokens.find((token, place) => place > definer && isSyntax(token, 'sql'));
  return `ALTER${created.slice('CREATE'.length, tokens[definer]?.start)}${created.slice(security?.start)}`;
}

async function attempt(connection: Connection, sql: string): Promise<string[][] | undefined> {
  try {
    return await connection.rows(sql);
  } catch (error) {
    if (isServerError(error)) return undefined;
    throw error;
  }
}
