import { isSyntax } from '../../sql/syntax.ts';
import type { Connection } from './connection.ts';
import { tokensOf } from './tokens.ts';

/** Whether the account has a privilege on a table or, without one, on the whole server. */
export type Privileges = (privilege: string, database?: string, table?: string) => boolean;

/** Unlike `information_schema`, `SHOW GRANTS` includes what active roles give. */
export async function readPrivileges(connection: Connection): Promise<Privileges> {
  // A server that skips its grant tables permits everything, and fails this.
  const lines = await connection.rows('SHOW GRANTS').catch(() => [['GRANT ALL PRIVILEGES ON *.*']]);
  const grants = lines.flat().flatMap((line) => {
    const tokens = tokensOf(line);
    const on = tokens.findIndex((token) => isSyntax(token, 'on'));
    if (!isSyntax(tokens[0], 'grant') || !isSyntax(tokens[on + 2], '.')) return [];
    const [database, table] = [tokens[on + 1], tokens[on + 3]].map((name) =>
      isSyntax(name, '*') ? undefined : name?.text,
    );
    return [{ privileges: line.slice('GRANT '.length, tokens[on]?.start).trim().split(/, ?/), database, table }];
  });
  return (privilege, database = '', table = '') =>
    grants.some(
      (grant) =>
        (grant.privileges.includes(privilege) || grant.privileges.includes('ALL PRIVILEGES')) &&
        (grant.table === undefined
          ? grant.database === undefined || (database !== '' && asPattern(grant.database).test(database))
          : grant.database === database && grant.table === table),
    );
}

/** A grant on a database names it as LIKE would. */
function asPattern(name: string): RegExp {
  const parts = Array.from(name.matchAll(/\\?(.)/gs), ([part, character = '']) =>
    part === '%' ? '.*' : part === '_' ? '.' : character.replace(/[^\w]/, '\\$&'),
  );
  return new RegExp(`^${parts.join('')}$`, 's');
}
