import type { Comparison } from '../../compare.ts';
import type { Phase } from '../../dialect.ts';
import { type Respelling, respell } from '../../respelling.ts';
import type { MysqlColumn } from './column.ts';
import type { Connection } from './connection.ts';
import { countDuplicates } from './counts.ts';
import type { Dependent, Handle } from './dependents.ts';
import { partsOf } from './keys.ts';
import type { Privileges } from './privileges.ts';
import { hasFourByteCharacter, nameSql, stringSql, tableSql } from './quote.ts';
import { isIntegerText } from './rows.ts';

export interface Reader extends Comparison<MysqlColumn> {
  readonly dependents: readonly Dependent[];
}

/** A view, CHECK or index that compares columns with aliases, and how its definition follows the rows. */
export interface Restatement {
  readonly object: string;
  readonly handle: Handle;
  readonly readers: readonly Reader[];
  readonly original: string;
  /** It takes either spelling, so it holds before, while and after the rows move. */
  readonly widened: string;
  /** Without the aliases. */
  readonly respelt: string;
  /** What it is left as. Taking an alias out of a CHECK or an index is not worth another copy of the table. */
  readonly final: string;
  /** The collation of a view's literals. */
  readonly collation: string | undefined;
  /** A query for a hash of the definition, and its answer when this was planned. */
  readonly fingerprint: { readonly sql: string; readonly value: string };
  /** The rows that the widened CHECK or index would reject. */
  readonly conflicts: number;
}

/** Lets an account make a view for another definer. */
const SETS_DEFINER = ['SUPER', 'SET_ANY_DEFINER', 'SET_USER_ID', 'SET USER'];

/** Only those that can be restated exactly. The others are judged as they stand. */
export async function readRestatements(
  connection: Connection,
  all: readonly Reader[],
  may: Privileges,
  phase: Phase,
): Promise<Restatement[]> {
  const objects = new Map(all.flatMap(({ dependents }) => dependents.map((each) => [idOf(each.handle), each])));
  const restatements: Restatement[] = [];
  for (const [id, { object, handle, sql }] of objects) {
    const readers = all.filter((it) => canRespell(it) && it.dependents.some((each) => idOf(each.handle) === id));
    if (!handle || readers.length === 0) continue;
    const isView = handle.type === 'view';
    const view = isView ? await readView(connection, handle, may) : undefined;
    const { indexes } = (readers[0] as Reader).found.owner.definition;
    const original = isView
      ? view?.sql
      : handle.type === 'check'
        ? sql
        : indexes.find(({ name }) => name === handle.name)?.sql;
    if (original === undefined) continue;

    const rewrite = (text: string, how: Respelling): string =>
      readers.reduce((each, reader) => respellFor(reader, each, isView, how), text);
    const widened = rewrite(original, 'widen');
    const respelt = rewrite(widened, 'narrow');
    // After an online contraction, MySQL still lets older code write an alias.
    const final = isView && phase === 'contract' ? respelt : widened;
    const charsets = view ? [view.collation] : readers.map(({ found }) => found.charset);
    if ((widened === original && final === original) || !survivesPrinting(widened, charsets)) continue;
    const query = fingerprintSql(connection, handle);
    const [[value = ''] = []] = await connection.rows(`SELECT ${query}`);
    const conflicts = isView ? 0 : await countConflicts(connection, handle, widened);
    const fingerprint = { sql: query, value };
    restatements.push({
      object,
      handle,
      readers,
      original,
      widened,
      respelt,
      final,
      collation: view?.collation,
      fingerprint,
      conflicts,
    });
  }
  return restatements;
}

export function asRestated(dependent: Dependent, all: readonly Restatement[], state: 'respelt' | 'final'): Dependent {
  const restatement = all.find(({ handle }) => idOf(handle) === idOf(dependent.handle));
  return restatement ? { ...dependent, sql: restatement[state] } : dependent;
}

/** Without its database where that is the connection's, so that a migration file runs on one of any name. */
export function placeOf({ handle, readers }: Pick<Restatement, 'handle' | 'readers'>): string {
  return tableSql({ schema: readers[0]?.found.schema, table: handle.table });
}

function idOf(handle: Handle | undefined): string {
  return handle ? JSON.stringify([handle.type, handle.database, handle.table, handle.name]) : '';
}

/** A set is not compared with one label, and an integer column would take any text for 0. */
function canRespell({ found, target }: Reader): boolean {
  return target.aliases.size > 0 && !target.isSet && (found.kind !== 'integer' || target.values.every(isIntegerText));
}

function respellFor({ found, target, moves }: Reader, sql: string, isView: boolean, how: Respelling): string {
  const { flavour: dialect, owner, table, column } = found;
  const isInteger = found.kind === 'integer';
  const compared = {
    dialect,
    database: owner.database,
    table,
    column,
    isInteger,
    write: isInteger ? String : stringSql,
  };
  return respell(sql, isView, { ...compared, moves: how === 'narrow' ? target.aliases : moves }, how);
}

/** The servers print a 4-byte character as `?` in places, and other text as UTF-8 whatever it is marked as. */
function survivesPrinting(sql: string, charsets: readonly string[]): boolean {
  if (hasFourByteCharacter(sql) || sql.includes('????')) return false;
  return (
    !/[^\0-\x7f]/.test(sql) ||
    (charsets.every((name) => name.startsWith('utf8')) && !/\b_(?!utf8)[a-z\d]+ ?'/.test(sql))
  );
}

/** The `ALTER VIEW` that would leave the view as it is, if the account may run it. */
async function readView(
  connection: Connection,
  { database, name }: Handle,
  may: Privileges,
): Promise<{ sql: string; collation: string } | undefined> {
  if (!['SELECT', 'SHOW VIEW'].every((privilege) => may(privilege, database, name))) return undefined;
  const view = tableSql({ schema: database, table: name });
  // One whose table or definer has gone could not be defined again.
  if (!(await connection.rows(`SELECT 1 FROM ${view} LIMIT 0`).catch(() => undefined))) return undefined;
  const [[, created = '', , collation = ''] = []] = await connection.rows(`SHOW CREATE VIEW ${view}`);
  // A stored function is printed without its database, and would be looked for in the connection's.
  if (database !== connection.database && created.includes('`(')) return undefined;
  const [[account = ''] = []] = await connection.rows('SELECT CURRENT_USER()');
  const at = account.lastIndexOf('@');
  const ownDefiner = ` DEFINER=${nameSql(account.slice(0, at))}@${nameSql(account.slice(at + 1))} `;
  const isOwn = created.replace(/^CREATE ALGORITHM=\w+/, '').startsWith(ownDefiner);
  const mayAlter = ['CREATE VIEW', 'DROP'].every((privilege) => may(privilege, database, name));
  if (!mayAlter || !(isOwn || SETS_DEFINER.some((privilege) => may(privilege)))) return undefined;
  // A migration file may run under an account of another name.
  const statement = isOwn ? created.replace(ownDefiner, ' DEFINER=CURRENT_USER ') : created;
  return { sql: statement.replace(/^CREATE/, 'ALTER'), collation };
}

function fingerprintSql(connection: Connection, { type, database, table, name }: Handle): string {
  const schema = database === connection.database ? 'DATABASE()' : stringSql(database);
  const isTable = `table_name = ${stringSql(table)}`;
  const [text, source] = {
    view: [
      "CONCAT_WS(' ', REPLACE(view_definition, CONCAT('`', DATABASE(), '`.'), ''), check_option, security_type, " +
        'NULLIF(CAST(definer AS BINARY), CAST(CURRENT_USER() AS BINARY)))',
      `views WHERE table_schema = ${schema} AND ${isTable}`,
    ],
    check: [
      'check_clause',
      `check_constraints WHERE constraint_schema = ${schema} AND constraint_name = ${stringSql(name)}` +
        (connection.flavour === 'mariadb' ? ` AND ${isTable} AND level = 'Table'` : ''),
    ],
    index: [
      'GROUP_CONCAT(non_unique, COALESCE(expression, column_name) ORDER BY seq_in_index)',
      `statistics WHERE table_schema = ${schema} AND ${isTable} AND index_name = ${stringSql(name)}`,
    ],
  }[type];
  // MySQL marks each literal with the character set of whoever last altered the table.
  return `(SELECT SHA2(REGEXP_REPLACE(CONVERT(${text} USING utf8mb4), '_(utf8mb[34]|latin1)', ''), 256) FROM information_schema.${source})`;
}

async function countConflicts(connection: Connection, { type, database, table }: Handle, sql: string): Promise<number> {
  const from = tableSql({ schema: database, table });
  if (type === 'index') return sql.startsWith('UNIQUE') ? countDuplicates(connection, from, partsOf(sql)) : 0;
  return Number((await connection.rows(`SELECT COUNT(*) FROM ${from} WHERE NOT (${sql})`))[0]?.[0]);
}
