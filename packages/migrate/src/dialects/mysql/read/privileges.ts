import { findKeyword, isSyntax, splitList, type Token } from '@enumkit/sql';
import { groupBy } from '../../../group-by.ts';
import { tokensOf } from '../tokens.ts';
import { type Connection, errorNumberOf, isServerError } from './connection.ts';

/** Whether the account has a privilege on a column, on a table or, with neither, on the whole server. */
export type Privileges = (privilege: string, database?: string, table?: string, column?: string) => boolean;

interface Grant {
  /** MySQL can take a privilege on all databases back for one of them. */
  readonly revokes: boolean;
  /** Each with the columns that it is limited to, if it is. */
  readonly privileges: ReadonlyMap<string, readonly string[] | undefined>;
  readonly database: string | undefined;
  readonly table: string | undefined;
}

const SKIPS_GRANT_TABLES = 1290;
const ALL = 'ALL PRIVILEGES';

export interface Grants {
  readonly may: Privileges;
  /** Why the server would not show them. The account is then taken to have none. */
  readonly failure?: string | undefined;
}

/** Unlike `information_schema`, `SHOW GRANTS` includes what active roles give. */
export async function readGrants(connection: Connection): Promise<Grants> {
  try {
    return { may: privilegesIn((await connection.rows('SHOW GRANTS')).flat(), connection.fold) };
  } catch (error) {
    if (errorNumberOf(error) === SKIPS_GRANT_TABLES) return { may: () => true };
    if (isServerError(error)) return { may: () => false, failure: (error as Error).message };
    throw error;
  }
}

export function privilegesIn(lines: readonly string[], fold: (name: string) => string): Privileges {
  const keyOf = (database = '', table = ''): string => JSON.stringify([fold(database), fold(table)]);
  const grants = lines.flatMap(readGrant);
  const global = grants.filter(({ database }) => database === undefined);
  const onTables = groupBy(
    grants.filter(({ table }) => table !== undefined),
    ({ database, table }) => keyOf(database, table),
  );
  const onDatabases = grants.flatMap((grant) =>
    grant.database === undefined || grant.table !== undefined
      ? []
      : [{ ...grant, pattern: asPattern(fold(grant.database)) }],
  );
  return (privilege, database, table, column = '') => {
    const covers = ({ privileges }: Grant): boolean =>
      privileges.has(ALL) ||
      (privileges.has(privilege) && (privileges.get(privilege)?.includes(column.toLowerCase()) ?? true));
    if (database === undefined) return global.some(covers);
    const here = onDatabases.filter((grant) =>
      grant.revokes ? keyOf(grant.database) === keyOf(database) : grant.pattern.test(fold(database)),
    );
    return (
      (global.some(covers) && !here.some((grant) => grant.revokes && covers(grant))) ||
      [...here, ...(onTables.get(keyOf(database, table)) ?? [])].some((grant) => !grant.revokes && covers(grant))
    );
  };
}

function readGrant(line: string): Grant[] {
  const tokens = tokensOf(line);
  const [on = 0] = findKeyword(tokens, 'on');
  if (!isSyntax(tokens[0], 'grant', 'revoke') || !isSyntax(tokens[on + 2], '.')) return [];
  const nameAt = (at: number): string | undefined => (isSyntax(tokens[at], '*') ? undefined : tokens[at]?.text);
  const privileges = new Map(splitList(tokens.slice(1, on)).map(readPrivilege));
  return [{ revokes: isSyntax(tokens[0], 'revoke'), privileges, database: nameAt(on + 1), table: nameAt(on + 3) }];
}

/** Such as `SHOW VIEW` or `UPDATE (status, note)`. */
function readPrivilege(tokens: readonly Token[]): [name: string, columns: string[] | undefined] {
  const open = tokens.findIndex((token) => isSyntax(token, '('));
  const name = (open < 0 ? tokens : tokens.slice(0, open)).map(({ text }) => text).join(' ');
  const columns = tokens.slice(open).filter(({ kind }) => kind !== 'symbol');
  return [name, open < 0 ? undefined : columns.map(({ text }) => text.toLowerCase())];
}

/** A grant on a database names it as LIKE would. */
function asPattern(name: string): RegExp {
  const parts = Array.from(name.matchAll(/\\?(.)/gs), ([part, character = '']) =>
    part === '%' ? '.*' : part === '_' ? '.' : character.replace(/[^\w]/, '\\$&'),
  );
  return new RegExp(`^${parts.join('')}$`, 's');
}
