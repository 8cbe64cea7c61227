import { findBinary } from './binaries.ts';
import { type Supervised, supervise } from './supervisor.ts';

export function findPgBouncer(): Promise<string | undefined> {
  return findBinary({ binary: 'pgbouncer', version: /PgBouncer/ });
}

/**
 * Starts PgBouncer in transaction mode before the database at `url`. Its database `pooled` has three sessions, which
 * it lends in turn, and `single` has one.
 */
export function startPgBouncer(binary: string, url: string): Promise<Supervised> {
  const { hostname, port: serverPort, pathname, username, password } = new URL(url);
  const secret = password && ` password='${decodeURIComponent(password).replaceAll("'", "''")}'`;
  const target = `host=${hostname} port=${serverPort || 5432} dbname=${pathname.slice(1)} user=${username}${secret}`;
  return supervise(binary, ({ folder, port }) => ({
    init: 'true',
    args: [`${folder}/pgbouncer.ini`],
    files: {
      'pgbouncer.ini': [
        '[databases]',
        `pooled = ${target} pool_size=3`,
        `single = ${target} pool_size=1`,
        '[pgbouncer]',
        'listen_addr = 127.0.0.1',
        `listen_port = ${port}`,
        'unix_socket_dir =',
        'auth_type = any',
        'pool_mode = transaction',
        'server_round_robin = 1',
        '',
      ].join('\n'),
    },
    signal: 'KILL',
    refusesRoot: true,
    url: `postgres://${username}@127.0.0.1:${port}/pooled`,
  }));
}
