import { readFileSync } from 'node:fs';
import type { ConnectionOptions, SslOptions } from 'mysql2/promise';

/** For an application's pool or the shape of its results. The driver would warn of some, and obey the others. */
const NOT_FOR_MIGRATIONS = [
  ...['connection_limit', 'pool_timeout', 'socket_timeout', 'connect_timeout', 'schema'],
  ...['charset', 'charsetNumber', 'nestTables', 'namedPlaceholders', 'multipleStatements'],
];

/** Reads a URL as mysql2 does, and also Prisma's and the `mysql` client's ways to ask for a socket or for TLS. */
export function driverOptionsOf(url: string): ConnectionOptions {
  const address = new URL(url);
  const take = (name: string): string | undefined => {
    const value = address.searchParams.get(name) ?? undefined;
    address.searchParams.delete(name);
    return value;
  };
  NOT_FOR_MIGRATIONS.forEach(take);
  const socketPath = take('socket');
  const ssl = tlsOf(take('sslaccept') ?? take('ssl-mode') ?? take('sslmode'), take('sslcert') ?? take('ssl-ca'));
  return { uri: address.href, charset: 'utf8mb4', ...(socketPath && { socketPath }), ...(ssl && { ssl }) };
}

function tlsOf(mode: string | undefined, authorityFile: string | undefined): SslOptions | undefined {
  if (mode === undefined ? !authorityFile : /^(disabled?|prefer(red)?)$/i.test(mode)) return undefined;
  const verifies = !/^(accept_invalid_certs|required?)$/i.test(mode ?? '');
  return {
    rejectUnauthorized: verifies,
    verifyIdentity: verifies && !/^verify[-_]ca$/i.test(mode ?? ''),
    ...(authorityFile && { ca: readFileSync(authorityFile) }),
  };
}
